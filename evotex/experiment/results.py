"""A finished run, as run.json describes it."""

import csv
import functools
import io
import os
from pathlib import Path
from typing import Annotated, Literal

import pydantic

from evotex.checks.errors import InputError
from evotex.checks.validation import Places, checked
from evotex.experiment.folder import CONFIG, MANIFEST, RunFolder
from evotex.files.text import read_bytes, read_text
from evotex.language.program import Program
from evotex.programs.reading import read_program

_Side = Annotated[int, pydantic.Field(ge=1, le=2048)]


class Saved(pydantic.BaseModel):
    """One program in run.json."""

    file: str
    program: str
    fitness: float | None
    criteria: dict[str, float]
    pixel_hash: str
    picture: str
    picture_size: _Side
    picture_samples: Literal[1, 2]
    picture_hash: str
    operator: str
    parents: list[str]
    family: str = ""
    credit: float = 1.0


class Manifest(pydantic.BaseModel):
    """run.json. It holds no time and no path, so that one seed always gives the same file."""

    kind: Literal["evolution", "studio"]
    versions: dict[str, str]
    seed: int
    generations: Annotated[int, pydantic.Field(ge=0)]
    stopped_by: str
    evaluations: int
    resolution: _Side
    inputs: dict[str, str]
    failure_count: int
    failures: list[dict[str, str]]
    best: Saved | None
    gallery: list[Saved]

    @classmethod
    def read(cls, folder: RunFolder) -> "Manifest":
        if not folder.has(MANIFEST):
            hint = " If the run was stopped, `evotex resume` finishes it." if folder.has(CONFIG) else ""
            raise InputError(f"{folder.path}: there is no finished run here: {MANIFEST} is missing.{hint}")
        places = Places.within(str(folder.file(MANIFEST)))
        manifest = checked(pydantic.TypeAdapter(cls), folder.read_json(MANIFEST), places)
        for name in [*manifest.inputs, *(name for each in manifest.saved for name in (each.file, each.picture))]:
            folder.file(name)  # Refuses one that leads outside.
        return manifest

    @property
    def saved(self) -> list[Saved]:
        return [self.best, *self.gallery] if self.best else self.gallery


class Entry:
    """A texture in a run's gallery.

    Attributes:
        path: Its `.evo` file.
        fitness: Its score, or None if a person chose it in the studio.
        criteria: The factors of that score, by name.
        parents: The text of the programs that it was bred from.
    """

    def __init__(self, folder: RunFolder, saved: Saved) -> None:
        self.path = folder.file(saved.file)
        self.fitness = saved.fitness
        self.criteria = saved.criteria
        self.parents = saved.parents
        self._picture = folder.file(saved.picture)

    @functools.cached_property
    def program(self) -> Program:
        return read_program(self.path)

    def __repr__(self) -> str:
        return f"<Entry {self.path}, fitness {self.fitness}>"

    def _repr_png_(self) -> bytes:
        return read_bytes(self._picture, 1 << 30)


class Run:
    """A finished run.

    Attributes:
        folder: Where it is.
        gallery: Good and different textures, the best first. A match ranks them by their kind too.
        generations: How many it ran for.
    """

    def __init__(self, folder: RunFolder) -> None:
        self._folder = folder
        self._manifest = Manifest.read(folder)
        self.folder: Path = folder.path
        self.generations = self._manifest.generations
        self.gallery = [Entry(folder, each) for each in self._manifest.gallery]

    @functools.cached_property
    def best(self) -> Entry:
        if self._manifest.best is None:
            raise InputError(f"{self.folder}: nothing has been kept in this run yet.")
        return Entry(self._folder, self._manifest.best)

    @functools.cached_property
    def history(self) -> list[dict[str, float]]:
        """The rows of history.csv."""
        if not self._folder.has("history.csv"):
            return []
        rows = csv.DictReader(io.StringIO(read_text(self._folder.file("history.csv"), 1 << 31)))
        try:
            return [{name: float(value) for name, value in row.items()} for row in rows]
        except (TypeError, ValueError):
            raise InputError(f"{self.folder / 'history.csv'}:{rows.line_num}: expected numbers.") from None

    def __repr__(self) -> str:
        return f"<Run {self.folder}, {len(self.gallery)} in the gallery>"

    def _repr_png_(self) -> bytes | None:
        return read_bytes(self._folder.file("gallery.png"), 1 << 30) if self.gallery else None


def open_run(folder: str | os.PathLike[str]) -> Run:
    """A finished run. None of its plugins is loaded."""
    return Run(RunFolder(folder))
