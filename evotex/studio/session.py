"""What a person can do in the studio. Every change is saved before it is answered."""

import contextlib
import copy
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pydantic

from evotex.checks.errors import InputError, excerpt
from evotex.checks.validation import Places, checked
from evotex.evolution.individual import Individual
from evotex.experiment.folder import MANIFEST, RunFolder
from evotex.experiment.inputs import MAX_FILE_BYTES, example_name
from evotex.experiment.results import Manifest
from evotex.experiment.saving import save_one, write_summary
from evotex.experiment.setup import Experiment
from evotex.files.pictures import read_image
from evotex.files.resizing import resize_image
from evotex.files.text import read_bytes
from evotex.language.parser import parse_program
from evotex.language.printer import indented, one_line, relative_to
from evotex.language.program import ExampleFile, Program
from evotex.programs.reading import load_example
from evotex.runtime.randomness import borrowed_generators, seed_step
from evotex.studio.offspring import Lock, Nursery
from evotex.studio.prey import PREY_SIZE, placed
from evotex.studio.runs import Runs
from evotex.studio.state import STATE, State, Texture

GRID_SIZE = 16
PREY_COUNT = 10
CAUGHT_COUNT = 5
_PREY_CHANGE = 0.6
_UNDO_DEPTH = 200


class Session:
    def __init__(self, folder: RunFolder, experiment: Experiment, photos: list[str], default_photo: Path) -> None:
        self.folder, self.experiment, self.default_photo = folder, experiment, default_photo
        self._namer = relative_to(folder.path)
        self._lock = threading.RLock()
        self._nursery = Nursery(
            experiment.breeder.genome, experiment.config.trees, experiment.evaluator, experiment.recipes
        )
        self.runs = Runs(folder)
        self.state = State()
        if folder.has(STATE):
            self.state = checked(
                pydantic.TypeAdapter(State), folder.read_json(STATE), Places.within(str(folder.file(STATE)))
            )
        with self._changing(counts=False) as state:
            if photos:
                self._lay_out_on(photos)
            if not state.grids:
                state.origins = [self._add(program, [], "start_from") for program in experiment.start_from]
                shown = state.origins[:GRID_SIZE]
                state.grids = [shown + self._brood(self._nursery, shown, GRID_SIZE - len(shown), 0.5)]
        self._save_kept()

    @contextlib.contextmanager
    def _changing(self, counts: bool = True) -> Iterator[State]:
        """A change that fails, or cannot be saved, leaves everything as it was."""
        with self._lock, borrowed_generators():
            before = self.state
            self.state = before.model_copy(update={key: copy.copy(value) for key, value in before})
            self.state.steps += counts
            seed_step(self.experiment.config.seed, 0, self.state.steps)
            try:
                yield self.state
                del self.state.grids[:-_UNDO_DEPTH], self.state.rounds[:-_UNDO_DEPTH]
                self.folder.write_json(STATE, self.state.model_dump(), indent=None)
            except BaseException:
                self.state = before
                raise

    def parse(self, text: str) -> Program:
        return parse_program(text, "program", self._own_example)

    def _own_example(self, name: str) -> ExampleFile:
        own = [each for each in self.folder.input_names() if each.startswith("examples/")]
        if name.removeprefix("../") not in own:
            raise InputError(f"the studio reads only this run's examples: {', '.join(own) or 'it has none'}.")
        return load_example(Path(), str(self.folder.file(name.removeprefix("../"))))

    def texture(self, number: int) -> Texture:
        if not 0 <= number < len(self.state.textures):
            raise InputError(f"There is no texture {excerpt(number)}.")
        return self.state.textures[number]

    def program(self, number: int) -> Program:
        return self.parse(self.texture(number).program)

    def text(self, program: Program) -> str:
        return indented(program, self._namer)

    def _add(self, program: Program, parents: list[int], operator: str) -> int:
        self.state.textures.append(Texture(program=one_line(program, self._namer), parents=parents, operator=operator))
        return len(self.state.textures) - 1

    def _brood(
        self, nursery: Nursery, parents: Sequence[int], count: int, change: float, lock: Lock = None
    ) -> list[int]:
        children = nursery.brood([self.program(number) for number in parents], count, change, lock)
        return [self._add(each.program, [parents[index] for index in each.parents], each.operator) for each in children]

    def breed(self, favourites: list[int], change: float, lock: Lock = None) -> None:
        """Favourites keep their places, and their offspring fill the rest. With none, start afresh."""
        chosen = list(dict.fromkeys(favourites))
        if len(chosen) >= GRID_SIZE:
            raise InputError(f"Pick at most {GRID_SIZE - 1}, to leave room for offspring.")
        with self._changing() as state:
            grid = state.grids[-1]
            arrivals = [number for number in chosen if number not in grid]
            arrivals += self._brood(self._nursery, chosen, GRID_SIZE - len(chosen), change, lock)
            state.grids.append([number if number in chosen else arrivals.pop(0) for number in grid])

    def undo(self, view: str) -> None:
        with self._changing() as state:
            history = state.grids if view == "breed" else state.rounds
            del history[max(1, len(history) - 1) :]

    def adopt(self, text: str, parent: int | None) -> int:
        """A typed program's id: its parent's, if it is unchanged."""
        program = self.parse(text)
        if parent is not None and program is self.program(parent):
            return parent
        with self._changing():
            return self._add(program, [] if parent is None else [parent], "edit")

    def take(self, program: Program) -> int:
        """The id of a program from a run. Its examples are copied, so that the studio outlives that run."""

        def copied(example: ExampleFile) -> str:
            # A run's copy is as large as its programs need. One that is here already may have been reduced.
            name, content = example_name(example), read_bytes(example.path, MAX_FILE_BYTES)
            if not self.folder.has(name) or self.folder.file(name).stat().st_size < len(content):
                self.folder.write(name, content)
            return name

        with self._changing(counts=False) as state:
            own = self.parse(one_line(program, copied))
            texts = [each.program for each in state.textures]
            text = one_line(own, self._namer)
            return texts.index(text) if text in texts else self._add(own, [], "start_from")

    def keep(self, number: int, is_kept: bool) -> None:
        self.texture(number)
        with self._changing(counts=False) as state:
            state.kept = [each for each in state.kept if each != number] + [number] * is_kept
            self._save_kept()

    def photo(self, round_number: int) -> Path:
        names = self.state.photos
        return self.folder.file(names[round_number % len(names)]) if names else self.default_photo

    def use_photo(self, name: str) -> None:
        with self._changing(counts=False):
            self._lay_out_on([name])

    def _lay_out_on(self, photos: list[str]) -> None:
        if photos != (state := self.state).photos:
            state.photos = photos
            state.rounds = [
                placed([prey.id for prey in each.prey], each.number, self.photo(each.number))
                for each in state.rounds[-1:]
            ]

    def hunt(self, caught: list[int] | None) -> None:
        """Replace the caught prey with offspring of the others. With None, release new ones."""
        with self._changing() as state:
            number, survivors = 0, []
            if caught is not None:
                living = [prey.id for prey in state.rounds[-1].prey] if state.rounds else []
                if len(set(caught) & set(living)) != CAUGHT_COUNT or len(caught) != CAUGHT_COUNT:
                    raise InputError(f"Catch {CAUGHT_COUNT} of the prey that are on the photo.")
                number, survivors = state.rounds[-1].number + 1, [each for each in living if each not in caught]
            # New colours come from the photo, or the first twenty rounds would only be about finding them.
            genome = copy.copy(self._nursery.genome)
            genome.colors = resize_image(read_image(self.photo(number)), 48).reshape(-1, 3).tolist()
            nursery = Nursery(genome, self._nursery.trees, self._nursery.evaluator, self.experiment.recipes)
            born = self._brood(nursery, survivors, PREY_COUNT - len(survivors), _PREY_CHANGE)
            state.rounds.append(placed(survivors + born, number, self.photo(number)))

    def _save_kept(self) -> None:
        """Make the run's gallery the kept textures. The latest is the best."""
        folder, sizes = self.folder, self.experiment.config.pictures
        earlier = Manifest.read(folder).gallery if folder.has(MANIFEST) else []
        have = {entry.file: entry for entry in earlier if folder.has(entry.file) and folder.has(entry.picture)}
        jobs = [(number, "best", sizes.best) for number in self.state.kept[-1:]]
        jobs += [(number, f"gallery/{number:04}", sizes.gallery) for number in reversed(self.state.kept)]
        saved = [
            have.get(f"{stem}.evo") or save_one(folder, self.experiment, self._individual(number), stem, size)
            for number, stem, size in jobs
        ]
        facts = {"generations": self.state.steps, "evaluations": len(self.state.textures), "stopped_by": "person"}
        write_summary(folder, self.experiment, saved, [], None, kind="studio", failure_count=0, failures=[], **facts)

    def _individual(self, number: int) -> Individual:
        texture = self.texture(number)
        parents = tuple(self.texture(parent).program for parent in texture.parents)
        return Individual(self.program(number), 0.0, {}, b"", texture.operator, parents)

    def view(self) -> dict[str, Any]:
        """What the page shows."""
        with self._lock:
            state = self.state
        return {
            "folder": str(self.folder.path),
            "texture_count": len(state.textures),
            "grid": state.grids[-1],
            "origins": state.origins,
            "kept": state.kept,
            "round": state.rounds[-1].model_dump() if state.rounds else None,
            "can_undo": {"breed": len(state.grids) > 1, "hunt": len(state.rounds) > 1},
            "has_own_photos": bool(state.photos),
            "prey_size": PREY_SIZE,
            "to_catch": CAUGHT_COUNT,
        }
