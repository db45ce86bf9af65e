"""Taming Python's cycle collector. numba leaves it a great many long-lived objects to search again and again."""

import contextlib
import gc
from collections.abc import Iterator

_ALLOCATIONS_BETWEEN_SEARCHES = 20_000


@contextlib.contextmanager
def collecting_rarely() -> Iterator[None]:
    callers = gc.get_threshold()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_SEARCHES)
    try:
        yield
    finally:
        gc.set_threshold(*callers)
