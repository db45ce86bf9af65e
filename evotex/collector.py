"""Taming Python's cycle collector, in processes that are evotex's own."""

import atexit
import gc


def collect_garbage_rarely() -> None:
    """numba makes a million long-lived objects, and searching them for cycles is a fifth of a short command."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
