"""Borrowing the global random generators, which DEAP and many plugins draw from."""

import contextlib
import random
import threading
from collections.abc import Iterator

import numpy as np

_lock = threading.RLock()


@contextlib.contextmanager
def borrowed_generators() -> Iterator[None]:
    """One thread at a time may seed them, and the caller gets back the state that it had."""
    with _lock:
        states = random.getstate(), np.random.get_state()
        try:
            yield
        finally:
            random.setstate(states[0])
            np.random.set_state(states[1])


def seed_step(seed: int, deme: int, step: int) -> None:
    """Every step has its own stream, so nothing that happened before, in any process, can shift it."""
    random.seed((seed << 64) | (deme << 48) | step)


def seed_plugins() -> None:
    """A fitness that draws random numbers gets the same ones each time, so that its scores reproduce."""
    random.seed(0)
    np.random.seed(0)
