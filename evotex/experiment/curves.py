"""The plot of a run's fitness.

matplotlib draws it in a process of its own, since it obeys the user's settings even as it is imported, and a
host's changes to it are global.
"""

import contextlib
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import platformdirs

History = list[dict[str, float]]

_SCRIPT = Path(__file__).resolve().with_name("plotting.py")
_PATIENCE_SECONDS = 600
_early: list[subprocess.Popen[bytes]] = []


@contextlib.contextmanager
def started_early() -> Iterator[None]:
    """The process of the next `plotter` starts now."""
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):  # That one tries again, and reports it.
            _early.append(_started(stack))
        stack.callback(_early.clear)
        yield


@contextlib.contextmanager
def plotter() -> Iterator[Callable[[History], Future[bytes]]]:
    """Gives a function, for one use, that draws a PNG of each deme's best and mean fitness.

    matplotlib starts at once, and later draws, while other work goes on.
    """
    with ThreadPoolExecutor(1) as thread, contextlib.ExitStack() as stack:
        started = thread.submit(_early.pop) if _early else thread.submit(_started, stack)
        try:
            yield lambda history: thread.submit(lambda: _drawn(started.result(), history))
        finally:
            started.exception()  # Waits, so that the stack has the process to end.


def _started(stack: contextlib.ExitStack) -> subprocess.Popen[bytes]:
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("MPL", "MATPLOTLIB"))}
    environment |= {
        "MATPLOTLIBRC": os.devnull,
        "MPLCONFIGDIR": str(platformdirs.user_cache_path("evotex") / "matplotlib"),
        "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
        "OPENBLAS_NUM_THREADS": "1",
    }
    # A matplotlibrc in the working folder would come before all of those.
    pipe, folder = subprocess.PIPE, _SCRIPT.parent
    process = subprocess.Popen(
        [sys.executable, "-P", _SCRIPT], stdin=pipe, stdout=pipe, stderr=pipe, cwd=folder, env=environment
    )
    stack.enter_context(process)
    stack.callback(process.kill)
    return process


def _drawn(process: subprocess.Popen[bytes], history: History) -> bytes:
    # A line, since a forked worker may hold the pipe open.
    picture, complaints = process.communicate(f"{json.dumps(history)}\n".encode(), _PATIENCE_SECONDS)
    if process.returncode:
        raise RuntimeError(complaints.decode(errors="replace").strip().rpartition("\n")[2])
    return picture
