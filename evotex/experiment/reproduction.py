"""Checking that a run's results are what it says they are."""

import contextlib
import os
from dataclasses import dataclass, field

from evotex.checks.errors import EvotexError, InputError
from evotex.evolution.islands import Islands
from evotex.experiment.folder import MANIFEST, RunFolder
from evotex.experiment.loop import Loop, check_workers
from evotex.experiment.results import Manifest, Saved
from evotex.experiment.saving import picture_of, scored_pixel_hash
from evotex.experiment.setup import Experiment
from evotex.experiment.stored import Live, callables, stored_draft
from evotex.files.arrays import pixel_hash
from evotex.files.pictures import read_samples
from evotex.language.program import Program
from evotex.language.tokens import ParseError
from evotex.programs.reading import parse_in, read_program
from evotex.runtime.randomness import borrowed_generators
from evotex.scoring.goal import MissingCallableError

# The bundled functions are exact. This leaves room for a plugin that uses a library's sine or sum.
_SCORE_TOLERANCE = 1e-6


@dataclass
class Reproduction:
    """What `reproduce` found, a line each. It is true if nothing differs."""

    matches: list[str] = field(default_factory=list)
    mismatches: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return not self.mismatches


def reproduce(
    folder: str | os.PathLike[str],
    *,
    rerun: bool = False,
    trust_plugins: bool = False,
    workers: int | None = None,
    fitness: Live = None,
    progress: bool = True,
) -> Reproduction:
    """Render and score a run's textures again, and with `rerun` repeat its evolution too. Nothing is written.

    The other arguments are those of `resume`.
    """
    place = RunFolder(folder)
    manifest = Manifest.read(place)
    draft = stored_draft(place, trust_plugins)
    result = Reproduction(mismatches=place.changed_inputs(manifest.inputs))
    if result.mismatches:
        for entry in manifest.saved:
            with contextlib.suppress(ParseError):  # It needs the very example or plugin that is at fault.
                result.mismatches += _file_faults(place, entry, _recorded_program(place, entry))
        result.unchecked.append("The pixels and scores, since what they were made from has changed.")
        return result
    result.matches += [f"{name}: is unchanged." for name in manifest.inputs]
    draft.update({"generations": manifest.generations, "stop": {"fitness": None, "seconds": None}}, MANIFEST)
    try:
        experiment = Experiment(draft, callables(fitness), goal=[] if manifest.kind == "studio" else None)
    except MissingCallableError:
        if rerun:
            raise
        experiment = Experiment(draft, goal=[])
        result.unchecked.append("The scores, which came from a Python callable. Pass it to evotex.reproduce.")
    for entry in manifest.saved:
        faults = _faults(place, manifest, entry, experiment)
        result.mismatches += faults
        if not faults:
            result.matches.append(
                f"{entry.file}: program, pixels{', scores' * bool(experiment.goal)} and picture match."
            )
    if rerun and manifest.kind == "studio":
        result.unchecked.append("The evolution, since a person made its choices.")
    elif rerun:
        check_workers(experiment, workers, None)
        _rerun(Loop(experiment, place, workers, None, progress), manifest, result)
    return result


def _recorded_program(folder: RunFolder, entry: Saved) -> Program:
    return parse_in(folder.path, entry.program, str(folder.file(MANIFEST)))


def _file_faults(folder: RunFolder, entry: Saved, program: Program) -> list[str]:
    faults = []
    for name in (entry.file, entry.picture):
        path = folder.file(name)
        try:
            if name == entry.picture and pixel_hash(read_samples(path)) != entry.picture_hash:
                faults.append(f"{name}: the picture has been changed.")
            elif read_program(path) is not program:
                faults.append(f"{name}: the program has been changed.")
        except InputError as error:
            faults.append(f"{name}: {str(error).removeprefix(f'{path}:').strip()}")
    return faults


def _faults(folder: RunFolder, manifest: Manifest, entry: Saved, experiment: Experiment) -> list[str]:
    program = _recorded_program(folder, entry)
    faults = _file_faults(folder, entry, program)
    try:
        picture = picture_of(program, entry.picture_size, entry.picture_samples)
        if (scored_pixel_hash(program, manifest.resolution), pixel_hash(picture)) != (
            entry.pixel_hash,
            entry.picture_hash,
        ):
            faults.append(f"{entry.file}: now renders to other pixels than {MANIFEST} records.")
        if experiment.goal:
            faults += _score_faults(program, entry, experiment)
    except EvotexError as error:
        faults.append(f"{entry.file}: {error}")
    return faults


def _score_faults(program: Program, entry: Saved, experiment: Experiment) -> list[str]:
    with borrowed_generators():
        again = experiment.evaluator.evaluate(program)
    then, now = (
        [("fitness", entry.fitness), *entry.criteria.items()],
        [("fitness", again.fitness), *again.criteria.items()],
    )
    if [name for name, _ in then] != [name for name, _ in now]:
        return [f"{entry.file}: is now scored by other criteria."]
    return [
        f"{entry.file}: {name} was {old}, and is now {new}."
        for (name, old), (_, new) in zip(then, now)
        if old is None or not abs(old - new) <= _SCORE_TOLERANCE
    ][:1]


def _rerun(loop: Loop, manifest: Manifest, result: Reproduction) -> None:
    gallery = loop.experiment.gallery(loop.run(Islands()))
    found = [loop.experiment.evaluator.shown(each.program) for each in gallery]
    recorded = [_recorded_program(loop.folder, entry) for entry in manifest.gallery]
    if found == recorded:
        result.matches.append(f"The rerun of {manifest.generations} generations gave the same gallery.")
        return
    differing = [
        entry.file
        for entry, old, new in zip(manifest.gallery, recorded, [*found, *[None] * len(recorded)])
        if old is not new
    ]
    result.mismatches.append(
        f"The rerun gave another gallery: {', '.join(differing) or 'it is longer'}. "
        f"The run was made with evotex {manifest.versions.get('evotex')}."
    )
