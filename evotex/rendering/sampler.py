"""Walking a program: Python visits each node, and a kernel does all the node's samples."""

from __future__ import annotations

import threading
from collections.abc import Callable, Container, Hashable
from typing import Annotated, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from evotex.errors import TooCostlyError
from evotex.kernels.jit import Kernel
from evotex.kernels.vmath import LARGEST
from evotex.language.program import ExampleFile, Program
from evotex.language.types import EXAMPLE, TEXTURE
from evotex.rendering.cache import Cache

Field = NDArray[np.float32]
"""A texture's values: (3, samples), or one row for a gray, or one column for a constant."""

Value = TypeVar("Value")

# More samples than this are taken in pieces, which stay in the CPU's cache.
CHUNK = 1 << 16
# The most floats that the nodes on one path through the tree may hold at a time.
MAX_LIVE_FLOATS = 120_000_000
# What Python's visit to a node costs, in additions.
VISIT_WORK = 10_000
# The pixel size under which layouts are made, so that they are the same at any output size.
LAYOUT_PIXEL = 1 / 300

_LARGEST = float(LARGEST)
_layouts = Cache(96 << 20)
_layouts_lock = threading.RLock()


class Points:
    """The places at which a texture is sampled.

    Attributes:
        x, y: float32 arrays of (size,).
        size: The number of points.
    """

    __slots__ = ("key", "pixel", "sampler", "size", "xy")

    def __init__(self, xy: Field, key: Hashable, pixel: float, sampler: Sampler) -> None:
        self.xy = xy
        self.key = key  # Points with equal keys have equal coordinates and pixel size.
        self.pixel = pixel
        self.sampler = sampler
        self.size: int = xy.shape[1]

    @property
    def x(self) -> Field:
        return self.xy[0]

    @property
    def y(self) -> Field:
        return self.xy[1]

    def moved(self, x: ArrayLike, y: ArrayLike) -> Points:
        """Other points, for sampling a texture somewhere else."""
        return self.elsewhere(finite(np.stack(np.broadcast_arrays(x, y)).reshape(2, -1)))

    def elsewhere(self, xy: Field, key: Hashable = None) -> Points:
        """The points `xy`. Results on them can be reused later only if `key` says what they are."""
        return Points(xy, object() if key is None else (key, self.pixel), self.pixel, self.sampler)

    def warped(self, warp: Kernel, *numbers: float) -> Points:
        """These points, moved by the kernel `warp(out, xy, *numbers)`."""
        key = (warp, numbers, self.key)
        return Points(warp.map(2, self.xy, *numbers), key, self.pixel, self.sampler)

    def steered(self, warp: Kernel, by: tuple[Texture, ...], on: Points, *numbers: float) -> Points:
        """These points, moved by `warp(out, xy, *fields, *numbers)`, where the fields are `by` at `on`."""
        fields = [spread(texture(on), self.size) for texture in by]
        key = (warp, numbers, tuple(texture.program for texture in by), on.key, self.key)
        return Points(warp.map(2, self.xy, *fields, *numbers), key, self.pixel, self.sampler)

    def fixed(self, xy: Field, key: Hashable = None, pixel: float = LAYOUT_PIXEL) -> Points:
        """Points that owe nothing to the render, for making a layout."""
        return Points(xy, object() if key is None else (key, pixel), pixel, self.sampler)

    def once(self, key: Hashable, make: Callable[[], Value]) -> Value:
        """A layout that does not depend on these points, shared by all tiles and renders."""
        with _layouts_lock:
            return self.sampler.remembered(_layouts, key, make)


def finite(values: ArrayLike) -> Field:
    """Any numbers as float32 that kernels can rely on."""
    wide = np.nan_to_num(np.asarray(values, np.float64))
    return np.ascontiguousarray(wide.clip(-_LARGEST, _LARGEST), np.float32)


def spread(field: Field, size: int) -> Field:
    """The field with a column for each sample, if it is a constant."""
    if field.shape[1] == size:
        return field
    full = np.empty((len(field), size), np.float32)
    full[:] = field
    return full


class TextureInput:
    """A texture argument. Call it on Points for its values there."""

    __slots__ = ("program",)

    def __init__(self, program: Program) -> None:
        self.program = program

    def __call__(self, at: Points) -> Field:
        return at.sampler.sample(self.program, at)

    def everywhere(self, at: Points) -> Field:
        """The values, with a column for each point even if they are constant."""
        return spread(at.sampler.sample(self.program, at), at.size)


class ExampleInput:
    """An example argument. Call it for its pixels, uint8 of (height, width, 3)."""

    __slots__ = ("key", "node")

    def __init__(self, node: Program | ExampleFile) -> None:
        self.node = node
        self.key: Hashable = node.digest if isinstance(node, ExampleFile) else node

    def __call__(self, at: Points) -> NDArray[np.uint8]:
        node = self.node
        if isinstance(node, ExampleFile):
            return node.pixels
        return at.once(node, lambda: node.primitive.function(at, *bound_arguments(node)))


Texture = Annotated[TextureInput, TEXTURE]
Example = Annotated[ExampleInput, EXAMPLE]


def bound_arguments(program: Program) -> list[Any]:
    """The arguments as the primitive's function takes them."""
    if not program.bound:
        values: list[Any] = []
        for each in program.arguments:
            if isinstance(each, float):
                values.append(each if -_LARGEST < each < _LARGEST else _LARGEST if each > 0 else -_LARGEST)
            elif isinstance(each, ExampleFile) or (returns := each.primitive.returns) is EXAMPLE:
                values.append(ExampleInput(each))
            elif returns is TEXTURE:
                values.append(TextureInput(each))
            else:
                values.append(each.primitive.function(*(each.bound or bound_arguments(each))))
        program.bound[:] = values  # All at once, since another thread may be reading it.
    return program.bound


class Sampler:
    """Samples programs on one thread, and refuses when that takes more than `allowed_work`.

    Work and memory are counted as though nothing were ever reused. So whether a program is refused
    depends on neither the clock nor the cache.
    """

    def __init__(self, cache: Cache, allowed_work: int, keep: Container[Program] | None = None) -> None:
        """`keep` holds the subtrees that are worth caching; by default all are."""
        self.cache = cache
        self.allowed_work = allowed_work
        self.keep = keep
        self.work = 0
        self.live = 0
        self.peak = 0

    def sample(self, program: Program, at: Points) -> Field:
        key = (program, at.key) if self.keep is None or program in self.keep else None
        if key and (entry := self.cache.get(key)):
            self.charge(entry[1], entry[2])
            return entry[0]
        primitive, size = program.primitive, at.size
        if size > CHUNK and not program.area_depth:
            return self._sample_in_chunks(program, at)
        work, live, peak = self.work, self.live, self.peak
        self.work = work + primitive.cost * size + VISIT_WORK
        self.live = self.peak = live + 4 * size
        if self.work > self.allowed_work or self.live > MAX_LIVE_FLOATS:
            self.refuse()
        if primitive.built_in:
            field = primitive.function(at, *(program.bound or bound_arguments(program)))
        else:
            from evotex.rendering.plugin_calls import call_plugin_primitive

            field = call_plugin_primitive(program, at)
        if key:
            self.cache.put(key, (field, self.work - work, self.peak - live))
        self.live = live
        if peak > self.peak:
            self.peak = peak
        return field

    def _sample_in_chunks(self, program: Program, at: Points) -> Field:
        whole = np.empty((0, 0), np.float32)
        for start in range(0, at.size, CHUNK):
            xy = np.ascontiguousarray(at.xy[:, start : start + CHUNK])
            piece = self.sample(program, Points(xy, (start, at.key), at.pixel, self))
            if not start:
                whole = np.empty((len(piece), at.size), np.float32)
            whole[:, start : start + CHUNK] = piece
        return whole

    def remembered(self, cache: Cache, key: Hashable, make: Callable[[], Value]) -> Value:
        if entry := cache.get(key):
            self.charge(entry[1], entry[2])
            return entry[0]
        work, peak = self.work, self.peak
        self.peak = self.live
        value = make()
        cache.put(key, (value, self.work - work, self.peak - self.live))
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
