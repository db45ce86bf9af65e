"""Other Python processes that work for this one, and end with it."""

import contextlib
import importlib
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator

import loky
import psutil

from evotex.runtime.collector import collect_rarely, never_collected

_spares: list[loky.ProcessPoolExecutor] = []


def helper_process() -> loky.ProcessPoolExecutor:
    """loky starts a fresh interpreter, as threads require, without running the caller's script."""
    if _spares:
        return _spares.pop()
    # Idle BLAS threads spin, and would take a core from another worker.
    single = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    return loky.ProcessPoolExecutor(1, initializer=_begin, initargs=(os.getpid(),), env=single)


@contextlib.contextmanager
def spare_helper(module: str) -> Iterator[None]:
    """Imports the module, both here and in the next `helper_process`, which starts now."""
    # Only Linux forks safely, and only without threads. Elsewhere each process imports for itself, side by side.
    if sys.platform == "linux" and threading.active_count() == 1:
        _import(module)
        forking = multiprocessing.get_context("fork")
        spare = loky.ProcessPoolExecutor(1, context=forking, initializer=_begin, initargs=(os.getpid(),))
    else:
        spare = helper_process()
    _spares.append(spare)
    try:
        spare.submit(_import, module)
        _import(module)
        yield
    finally:
        if spare in _spares:
            _spares.remove(spare)
            spare.shutdown(kill_workers=True)


def has_spare_helper() -> bool:
    return bool(_spares)


def _import(module: str) -> None:
    with never_collected():
        importlib.import_module(module)


def _begin(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole group, and is the parent's to handle.
    threading.Thread(target=_follow_parent_out, args=(parent,), daemon=True).start()
    collect_rarely()
    # loky would take a cache that fills for a leak, and replace the process. A fork is too late for its variable.
    loky.process_executor._MAX_MEMORY_LEAK_SIZE = 1 << 62


def _follow_parent_out(parent: int) -> None:
    """After `kill -9`, the parent has no chance to end its workers."""
    # Not by os.getppid(), which on Windows goes on naming a parent that has died.
    with contextlib.suppress(psutil.NoSuchProcess):
        process = psutil.Process(parent)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.2)
    os._exit(1)
