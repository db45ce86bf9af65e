"""Running stretches on this machine: in this process, or in a pool of others."""

import os
import signal
import threading
import time
from collections.abc import Callable
from concurrent.futures import as_completed
from pathlib import Path
from typing import Any, Protocol

from evotex.errors import EvotexError
from evotex.evolution.deme import Outcome, Task
from evotex.experiment.config import Draft
from evotex.experiment.folder import CONFIG
from evotex.experiment.setup import Experiment

Advance = Callable[[int], object]
"""Told how many more generations of one deme are done."""

_POOL_RESTARTS = 3


class Workers(Protocol):
    def run(self, tasks: list[Task], advance: Advance) -> list[Outcome]:
        """The outcomes, in the order of the tasks."""

    def close(self) -> None: ...


class ThisProcess:
    def __init__(self, experiment: Experiment) -> None:
        self.experiment = experiment

    def run(self, tasks: list[Task], advance: Advance) -> list[Outcome]:
        return [self.experiment.run(task, lambda: advance(1)) for task in tasks]

    def close(self) -> None:
        pass


class ProcessPool:
    """loky starts fresh interpreters, as threads require, without running the caller's script again in each."""

    def __init__(self, count: int, folder: Path, live: list[Callable[..., Any]]) -> None:
        self._count = count
        self._start_up = (os.getpid(), folder.resolve(), live)
        self._seconds: dict[int, float] = {}
        self._pool = self._start()

    def _start(self) -> Any:
        import loky

        # Idle BLAS threads spin, and would take a core from another worker.
        single = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
        return loky.ProcessPoolExecutor(self._count, initializer=_begin, initargs=self._start_up, env=single)

    def run(self, tasks: list[Task], advance: Advance) -> list[Outcome]:
        from loky import BrokenProcessPool

        done: dict[int, Outcome] = {}
        for _ in range(_POOL_RESTARTS):
            # The slowest go first, so that no worker is left with a long one at the end.
            waiting = sorted(tasks, key=lambda task: -self._seconds.get(task["deme"], 0))
            try:
                futures = {self._pool.submit(_run, task): task for task in waiting if task["deme"] not in done}
                for future in as_completed(futures):
                    task = futures[future]
                    done[task["deme"]], self._seconds[task["deme"]] = future.result()
                    advance(task["last"] - task["first"] + 1)
                return [done[task["deme"]] for task in tasks]
            except BrokenProcessPool:
                self.close()
                self._pool = self._start()
        raise EvotexError(f"A worker process died {_POOL_RESTARTS} times on the same work; memory may be short.")

    def close(self) -> None:
        self._pool.shutdown(kill_workers=True)


_here: dict[str, Any] = {}


def _begin(parent: int, folder: Path, live: list[Callable[..., Any]]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole group, and is the parent's to handle.
    threading.Thread(target=_follow_parent_out, args=(parent,), daemon=True).start()
    _here.update(folder=folder, live=live)


def _follow_parent_out(parent: int) -> None:
    """After `kill -9`, the parent has no chance to end its workers."""
    while os.name != "posix" or os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)


def _run(task: Task) -> tuple[Outcome, float]:
    if "experiment" not in _here:
        _here["experiment"] = Experiment(Draft.from_file(_here["folder"] / CONFIG), _here["live"])
    began = time.monotonic()
    return _here["experiment"].run(task), time.monotonic() - began
