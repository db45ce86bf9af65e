"""A run's folder: making it, locking it, and never reaching outside it."""

import contextlib
import hashlib
import itertools
import json
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import filelock

from evotex.checks.errors import EvotexError, InputError, excerpt
from evotex.files.arrays import pixel_hash
from evotex.files.atomic import PARTIAL_FILES, write_file
from evotex.files.pictures import read_samples
from evotex.files.text import read_text

FORMAT = 2
CONFIG = "config.yaml"
MANIFEST = "run.json"
_LOCK = ".lock"
_INPUT_FOLDERS = ("examples", "files", "plugins", "recipes", "start")
_MAX_JSON_BYTES = 2_000_000_000


class RunFolder:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)

    @classmethod
    def unused(cls, name: str) -> "RunFolder":
        """A new folder under runs/."""
        for number in itertools.count(1):
            path = Path("runs", name if number == 1 else f"{name}-{number}")
            with _reporting(path), contextlib.suppress(FileExistsError):
                if os.path.lexists(path.parent) and not path.parent.is_dir():
                    raise InputError(f"{path.parent}: is not a folder. Choose another with --out.")
                path.mkdir(parents=True)
                break
        return cls(path)

    def file(self, name: str) -> Path:
        """A path in the folder. Names come from files that anyone may have written, so each is checked."""
        path = self.path / name
        if "\0" in name or not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.path)):
            raise InputError(f"{self.path}: the name {excerpt(name)} leads outside the run's folder.")
        return path

    def has(self, name: str) -> bool:
        return os.path.isfile(self.file(name))

    def write(self, name: str, content: str | bytes) -> None:
        write_file(self.file(name), content)

    def write_json(self, name: str, data: Mapping[str, Any], indent: int | None = 1) -> None:
        self.write(name, json.dumps({"format": FORMAT, **data}, indent=indent) + "\n")

    def read_json(self, name: str) -> dict[str, Any]:
        path = self.file(name)
        try:
            data = json.loads(read_text(path, _MAX_JSON_BYTES))
        except (ValueError, RecursionError) as error:
            raise InputError(f"{path}:{getattr(error, 'lineno', 1)}: the file is damaged: it is not JSON.") from None
        version = data.pop("format", None) if isinstance(data, dict) else None
        if not isinstance(version, int) or version < 1:
            raise InputError(f"{path}: the file is damaged: it has no format number.")
        if version > FORMAT:
            raise InputError(f"{path}: has format {version}, and this evotex reads up to {FORMAT}. Upgrade evotex.")
        return data

    def refuse_if_used(self) -> None:
        with _reporting(self.path):
            if os.path.lexists(self.path) and (not self.path.is_dir() or set(os.listdir(self.path)) - {_LOCK}):
                raise InputError(
                    f"{self.path}: already exists and is not an empty folder. "
                    "Choose another --out, or use `evotex resume` to go on with a run."
                )

    @contextlib.contextmanager
    def created(self, files: Mapping[str, bytes]) -> Iterator[None]:
        """Fill a new folder and hold its lock. If filling fails, it is left empty, for another try."""
        self.refuse_if_used()
        with self.locked():
            self.refuse_if_used()
            try:
                for name, content in files.items():
                    self.write(name, content)
            except BaseException:
                for name in [*files, *_INPUT_FOLDERS]:
                    with contextlib.suppress(OSError):
                        (os.rmdir if name in _INPUT_FOLDERS else os.unlink)(self.path / name)
                raise
            yield

    @contextlib.contextmanager
    def locked(self) -> Iterator[None]:
        """The system frees the lock when its process ends, however it ends."""
        lock = filelock.FileLock(self.file(_LOCK), blocking=False, thread_local=False)
        with _reporting(self.path):
            self.path.mkdir(parents=True, exist_ok=True)
            try:
                lock.acquire()
            except filelock.Timeout:
                raise EvotexError(f"{self.path}: another evotex process is writing this run.") from None
        try:
            for leftover in [*self.path.glob(PARTIAL_FILES), *self.path.glob(f"gallery*/{PARTIAL_FILES}")]:
                with contextlib.suppress(OSError):
                    self.file(str(leftover.relative_to(self.path))).unlink()
            yield
        finally:
            lock.release()

    def input_names(self) -> list[str]:
        paths = (path for folder in _INPUT_FOLDERS for path in self.file(folder).glob("[!.]*") if path.is_file())
        return sorted(path.relative_to(self.path).as_posix() for path in paths)

    def input_hash(self, name: str) -> str:
        """Of an example's pixels, and of any other input's bytes, with a text's line ends as LF."""
        if name.startswith("examples/"):
            return pixel_hash(read_samples(self.file(name)))
        return _file_hash(self.file(name), b"\n")

    def _still_has_hash(self, name: str, recorded: str) -> bool:
        """Git may have converted a text's line ends, and the first release hashed them as they stood."""
        hashes = (_file_hash(self.file(name), line_end) for line_end in (None, b"\r\n"))
        return self.input_hash(name) == recorded or recorded in hashes

    def input_hashes(self) -> dict[str, str]:
        return {name: self.input_hash(name) for name in self.input_names()}

    def changed_inputs(self, hashes: Mapping[str, str]) -> list[str]:
        """A line for each input that is no longer what it was."""
        faults = []
        for name, recorded in hashes.items():
            if not self.has(name):
                faults.append(f"{name}: is missing.")
                continue
            with contextlib.suppress(InputError, OSError):
                if self._still_has_hash(name, recorded):
                    continue
            faults.append(f"{name}: has been changed.")
        return faults


def _file_hash(path: Path, line_end: bytes | None) -> str:
    """With every line ended by `line_end`, if there is one and this is text. As for git, text has no early NUL."""
    with path.open("rb") as file:
        is_text = b"\0" not in file.read(8000)
        file.seek(0)
        if line_end is None or not is_text:
            return hashlib.file_digest(file, "sha256").hexdigest()
        digest = hashlib.sha256()
        for line in file:
            digest.update(line[:-1].removesuffix(b"\r") + line_end if line.endswith(b"\n") else line)
        return digest.hexdigest()


@contextlib.contextmanager
def _reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise EvotexError(f"{path}: cannot be written: {error.strerror or error}.") from None
