"""Running stretches on this machine: in this process, or in a pool of others."""

import os
import signal
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from pathlib import Path
from typing import Any, Protocol

from evotex.errors import EvotexError
from evotex.evolution.deme import Outcome, Task
from evotex.experiment.config import Draft
from evotex.experiment.folder import CONFIG
from evotex.experiment.setup import Experiment

Advance = Callable[[int], object]
"""Told how many more generations of one deme are done."""

_MAX_DEATHS = 3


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
        self._start_up = (os.getpid(), folder.resolve(), live)
        self._seconds: dict[int, float] = {}
        self._last_worker: dict[int, int] = {}
        # An executor each, so that a deme can go back to the worker that has its programs parsed already.
        self._workers = [self._start() for _ in range(count)]

    def _start(self) -> Any:
        import loky

        # Idle BLAS threads spin, and would take a core from another worker.
        single = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
        return loky.ProcessPoolExecutor(1, initializer=_begin, initargs=self._start_up, env=single)

    def run(self, tasks: list[Task], advance: Advance) -> list[Outcome]:
        from loky import BrokenProcessPool

        # The slowest go first, so that no worker is left with a long one at the end.
        waiting = sorted(tasks, key=lambda task: -self._seconds.get(task["deme"], 0))
        running: dict[Future[tuple[Outcome, float]], tuple[int, Task]] = {}
        idle, deaths = list(range(len(self._workers))), Counter[int]()
        done: dict[int, Outcome] = {}
        while waiting or running:
            while waiting and idle:
                worker = idle.pop()
                task = next((each for each in waiting if self._last_worker.get(each["deme"]) == worker), waiting[0])
                waiting.remove(task)
                running[self._submit(worker, task)] = worker, task
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                worker, task = running.pop(future)
                idle.append(worker)
                try:
                    done[task["deme"]], self._seconds[task["deme"]] = future.result()
                    advance(task["last"] - task["first"] + 1)
                except BrokenProcessPool:
                    waiting.append(task)
                    deaths[task["deme"]] += 1
                    if deaths[task["deme"]] == _MAX_DEATHS:
                        raise EvotexError(
                            f"A worker died {_MAX_DEATHS} times on the same work; memory may be short."
                        ) from None
        return [done[task["deme"]] for task in tasks]

    def _submit(self, worker: int, task: Task) -> Future[tuple[Outcome, float]]:
        from loky import BrokenProcessPool

        self._last_worker[task["deme"]] = worker
        try:
            return self._workers[worker].submit(_run, task)
        except BrokenProcessPool:
            self._workers[worker].shutdown(kill_workers=True)
            self._workers[worker] = self._start()
            return self._workers[worker].submit(_run, task)

    def close(self) -> None:
        for worker in self._workers:
            worker.shutdown(kill_workers=True)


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
