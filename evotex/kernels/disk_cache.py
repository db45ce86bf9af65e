"""Where compiled kernels are kept between processes."""

import contextlib
import functools
import hashlib
import os
import pickle
import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import llvmlite
import numba
import platformdirs
from numba.core import event, serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.registry import cpu_target
from numba.core.runtime import rtsys

from evotex.checks.errors import EvotexError
from evotex.files.atomic import write_file

_DIGEST_BYTES = 32


@functools.cache
def cache_folder(source_file: str) -> Path | None:
    """A writable folder named for all that the file's kernels are made from, if there is one.

    numba's own cache looks only at the kernel's own file, and would keep the old body of a shared helper.
    """
    machine = cpu_target.target_context.codegen().magic_tuple()
    digest = hashlib.sha256(f"{sys.version} {numba.__version__} {llvmlite.__version__} {machine}".encode())
    root = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("evotex")
    try:
        for path in _sources(Path(source_file)):
            digest.update(_read(path))
        folder = Path(root, f"{Path(source_file).stem}-{digest.hexdigest()[:16]}")
        if not folder.is_absolute() and not os.environ.get("NUMBA_CACHE_DIR"):
            return None  # There is no home folder, and "~" was left as it is.
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


_read = functools.cache(Path.read_bytes)


def _sources(path: Path) -> list[Path]:
    """The file, and those of this package that it imports, directly or not."""
    found = [path]
    for source in found:
        for name in re.findall(rb"^from evotex\.kernels\.(\w+) import", _read(source), re.MULTILINE):
            if (imported := Path(__file__).with_name(f"{name.decode()}.py")) not in found:
                found.append(imported)
    return found


def keep(path: Path, content: bytes) -> None:
    with contextlib.suppress(EvotexError):  # A full disk must not stop a render.
        write_file(path, hashlib.sha256(content).digest() + content)


def read_sound(path: Path) -> bytes:
    """What `keep` wrote, or nothing if it is missing or damaged."""
    try:
        whole = path.read_bytes()
    except OSError:
        return b""
    content = whole[_DIGEST_BYTES:]
    return content if hashlib.sha256(content).digest() == whole[:_DIGEST_BYTES] else b""


class KernelFile(NullCache):
    """One kernel's machine code, in the place of numba's own cache.

    That one readies the whole compiler before it reads anything, and is tied to the place of the install.
    """

    def __init__(self, path: Path) -> None:
        self.path = path

    def load_overload(self, signature: Any, context: Any) -> Any:
        if not (content := read_sound(self.path)):
            return None  # Damaged machine code must never run. It is compiled again, and replaced.
        rtsys.initialize(context)
        return CompileResult._rebuild(context, *pickle.loads(content))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        assert not compiled.library.has_dynamic_globals, "A large table must be an argument, or its address is stored."
        keep(self.path, serialize.dumps(compiled._reduce()))


def file_of(function: Callable[..., Any]) -> KernelFile | None:
    folder = cache_folder(function.__code__.co_filename)
    return KernelFile(folder / f"{function.__name__}.kernel") if folder else None


class _Announcer(event.Listener):
    """Says, once, why the first use on a machine is slow."""

    has_spoken = False

    def on_start(self, _: object) -> None:
        if not self.has_spoken:
            self.has_spoken = True
            print("evotex: compiling kernels for this machine; later runs reuse them.", file=sys.stderr)

    def on_end(self, _: object) -> None:
        pass


announcer = _Announcer()
