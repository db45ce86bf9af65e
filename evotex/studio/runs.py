"""The runs that a studio starts and shows. One goes at a time."""

import contextlib
import hashlib
import itertools
import os
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pydantic

from evotex.checks.errors import EvotexError, InputError, excerpt
from evotex.checks.validation import Places, checked
from evotex.experiment.checkpoint import Checkpoints
from evotex.experiment.folder import CONFIG, MANIFEST, RunFolder
from evotex.experiment.results import Manifest
from evotex.experiment.stored import stored_draft
from evotex.language.parser import parse_program
from evotex.language.program import Program
from evotex.programs.reading import load_example
from evotex.programs.tiling import tiling
from evotex.runtime.shell import command_line
from evotex.studio.job import Job
from evotex.studio.orders import Order, command_for, titled
from evotex.studio.reporting import leaders
from evotex.studio.state import STATE

STARTED = "started.json"


class _Started(pydantic.BaseModel):
    title: str
    words: list[str]
    photo: str | None = None


_STARTED = pydantic.TypeAdapter(dict[str, _Started])


class Result(NamedTuple):
    program: str
    fitness: float | None
    picture: str | None = None
    """Its file in the run's folder, once the run has finished."""

    @property
    def key(self) -> str:
        return hashlib.sha256(repr((self.program, self.picture)).encode()).hexdigest()[:16]


class Runs:
    """They lie in the `runs` folder that the studio is in, or else in one inside it."""

    def __init__(self, studio: RunFolder) -> None:
        self._studio, self._lock = studio, threading.RLock()
        above = (each for each in studio.path.parents[:2] if each.name == "runs")
        self.path = next(above, None) or studio.file("runs")
        stored = studio.read_json(STARTED).get("runs") if studio.has(STARTED) else {}
        self._started = checked(_STARTED, stored, Places.within(str(studio.file(STARTED))))
        self._job: Job | None = None
        self._spare: Job | None = None
        self._seen: dict[tuple[str, str], Result] = {}
        self._keeps_warm = self._is_closed = False

    def keep_warm(self) -> None:
        """From now on, have a process waiting for the next run."""
        self._keeps_warm = True
        self.tend()

    def tend(self) -> bool:
        """Start that process, if it is due. True once it is ready."""
        with self._lock:
            if self._keeps_warm and not (self.going or self._is_closed or self._spare):
                self._spare = Job()
            return bool(self._spare and self._spare.is_ready)

    @property
    def going(self) -> Job | None:
        return self._job if self._job and self._job.is_alive else None

    def start(self, order: Order) -> str:
        title, stem, words = command_for(order, self._studio)
        with self._turn() as job:
            seed = next(each for each in itertools.count(1) if not os.path.lexists(self.path / f"{stem}-seed{each}"))
            name, words = f"{stem}-seed{seed}", [*words, "--seed", str(seed)]
            started = self._started | {name: _Started(title=title, words=words, photo=order.photo)}
            self._studio.write_json(STARTED, {"runs": _STARTED.dump_python(started)})
            self._started = started
            job.begin(name, [*words, f"--out={self.path / name}"])
        return name

    def resume(self, name: str) -> None:
        folder = self._folder(name)
        stored_draft(folder, trust_plugins=False)
        with self._turn() as job:
            job.leaders = [(each.program, each.fitness or 0) for each in self._results(name)]
            job.begin(name, ["resume", "--", str(folder.path)])

    @contextlib.contextmanager
    def _turn(self) -> Iterator[Job]:
        with self._lock:
            if self.going or self._is_closed:
                raise InputError("One run goes at a time. Stop the one that is going, or let it finish.")
            for old in (self._job, None if self._spare and self._spare.is_alive else self._spare):
                if old:
                    old.close()
            job = self._spare = self._spare if self._spare and self._spare.is_alive else Job()
            yield job
            self._job, self._spare = job, None
            self._seen.clear()

    def stop(self) -> None:
        if job := self.going:
            job.stop()

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for job in filter(None, (self._job, self._spare)):
                job.close()

    def names(self) -> list[str]:
        """The latest first. Studios are not among them."""
        found = []
        for config in self.path.glob(f"*/{CONFIG}"):
            with contextlib.suppress(OSError):
                if not config.parent.is_symlink() and not (config.parent / STATE).exists():
                    found.append((config.stat().st_mtime, config.parent.name))
        job = self._job
        latest = [job.name] if job and (job.is_alive or job.fault) else []
        return list(dict.fromkeys(latest + [name for _, name in sorted(found, reverse=True)]))

    def _folder(self, name: str) -> RunFolder:
        if name not in self.names():
            raise InputError(f"There is no run named {excerpt(name)}.")
        return RunFolder(self.path / name)

    def summary(self, name: str) -> dict[str, Any]:
        job = self._job if self._job and self._job.name == name else None
        if job and job.is_alive:
            status = "stopping" if job.is_stopping else "going"
        else:
            status = "finished" if (self.path / name / MANIFEST).is_file() else "stopped"
        title = self._started[name].title if name in self._started else titled(name.rpartition("-seed")[0] or name)
        return {"name": name, "title": title, "status": status, "share": job.share if job else None}

    def view(self, name: str) -> dict[str, Any]:
        folder, started = self._folder(name), self._started.get(name)
        summary, job = self.summary(name), self._job
        fault, results = job.fault if job and job.name == name else "", []
        try:
            results = self._results(name)
        except EvotexError as error:
            fault = str(error)
        # A picture may be asked for just after a better one has taken its place.
        self._seen.update({(name, each.key): each for each in results})
        return summary | {
            "folder": str(folder.path),
            "command": command_line("evotex", *(started.words if started else ["run", folder.path / CONFIG])),
            "photo": started and started.photo,
            "fault": fault,
            "room": job.room if job and job.is_alive and job.name == name else 0,
            "results": [{"key": each.key, "fitness": each.fitness} for each in results],
        }

    def _results(self, name: str) -> list[Result]:
        folder, job = self._folder(name), self.going
        if job and job.name == name:
            return [Result(*each) for each in job.leaders]
        if folder.has(MANIFEST):
            return [Result(each.program, each.fitness, each.picture) for each in Manifest.read(folder).gallery]
        if not folder.has(CONFIG):
            return []
        settings = stored_draft(folder, trust_plugins=True).checked()  # Checking loads no plugin.
        return [Result(*each) for each in leaders(Checkpoints(folder).load().archive, settings)]

    def result(self, name: str, key: str) -> Result:
        found = self._seen.get((name, key)) or next((each for each in self._results(name) if each.key == key), None)
        if found is None:
            raise InputError("That texture is no longer in the run's gallery.")
        return found

    def program(self, name: str, key: str) -> Program:
        folder, result = self._folder(name), self.result(name, key)
        program = parse_program(result.program, name, lambda file: load_example(Path(), str(folder.file(file))))
        return tiling(program) if not result.picture and stored_draft(folder, True).checked().tile else program

    def file(self, name: str, file: str) -> Path:
        return self._folder(name).file(file)
