"""Counting the work and memory that sampling takes, and refusing too much."""

from collections.abc import Callable, Hashable
from typing import TypeVar

from evotex.checks.errors import TooCostlyError
from evotex.rendering.cache import Cache, Entry

Value = TypeVar("Value")

# The most floats that the nodes on one path through the tree may hold at a time.
MAX_LIVE_FLOATS = 120_000_000
# What Python's visit to a node costs, in additions.
VISIT_WORK = 10_000
# What making a picture from an example is charged.
SYNTHESIS_WORK = 3_000_000


class Budget:
    """Work and memory are counted as though nothing were ever reused.

    So whether a program is refused depends on neither the clock nor the cache.
    """

    def __init__(self, allowed_work: int) -> None:
        self.allowed_work = allowed_work
        self.work = 0
        self.live = 0
        self.peak = 0

    def remembered(self, cache: Cache, key: Hashable, make: Callable[[], Value]) -> Value:
        if entry := cache.get(key):
            self.charge(entry.work, entry.floats)
            return entry.value
        work, peak = self.work, self.peak
        self.peak = self.live
        value = make()
        cache.put(key, Entry(value, self.work - work, self.peak - self.live))
        self.peak = max(peak, self.peak)
        return value

    def charge(self, work: int, floats: int = 0) -> None:
        """Count work that is about to be done, and memory that it will hold."""
        self.work += work
        if self.live + floats > self.peak:
            self.peak = self.live + floats
        if self.work > self.allowed_work or self.peak > MAX_LIVE_FLOATS:
            self.refuse()

    def foresee(self, work: int) -> int:
        """Refuse now if about `work` more cannot fit. Once that is done, pass the result to `settle`."""
        if self.work + work > self.allowed_work:
            self.refuse()
        return self.work + work

    def settle(self, foreseen: int) -> None:
        """Charge at least what was foreseen, or a cached result could pass where a fresh one is refused."""
        self.work = max(self.work, foreseen)

    def refuse(self) -> None:
        raise TooCostlyError(
            "The program is too costly to sample. The usual cause is a blur or stamper inside another, "
            "or under a warp that shrinks it greatly."
        )
