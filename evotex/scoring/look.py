"""Measurements of a picture that are fast, and the same on every CPU."""

import functools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from evotex.checks.errors import InputError
from evotex.files.resizing import resize_image
from evotex.photos.statistics import Statistics, statistics_of
from evotex.photos.sums import SIDES
from evotex.rendering.population import PROBES, scattered_pixels
from evotex.runtime.lazy import lazy
from evotex.scoring import look_kernels

Array = NDArray[np.float32]

# The shorter side of each level of the pyramid.
LEVEL_SIDES = (100, 50, 25, 12, 6)
_QUANTILES = np.arange(17) * (PROBES - 1) // 16


class Energy(NamedTuple):
    """How much neighbouring pixels differ, at each of the pyramid's five levels, finest first.

    Attributes:
        lightness: (5, 4). The mean step in L to the right, down, and along the two diagonals.
        color: (5,). The mean step in a and b.
        sharpness: (5,). Root mean square over mean of the steps in L: about 1.25 for soft noise, and
            more for flat areas with hard edges.
    """

    lightness: Array
    color: Array
    sharpness: Array


class Look:
    """Measurements of an image of (height, width, 3) on [0, 1]. Each is made once, when first asked for."""

    def __init__(self, image: Array) -> None:
        colors = np.ascontiguousarray(image, np.float32)
        if colors.shape[2:] != (3,) or not colors.size:
            raise InputError(f"image must have the shape (height, width, 3), not {colors.shape}.")
        self._values, self._shape = colors.ravel(), colors.shape[:2]
        self._energies: dict[bool, Energy] = {}

    @lazy
    def _tones(self) -> Array:
        look_kernels.tones.unchecked(tones := np.empty((2, len(self._values) // 3), np.float32), self._values)
        tones.setflags(write=False)
        return tones.reshape(2, *self._shape)

    @property
    def brightness(self) -> Array:
        """(height, width): the mean of red, green and blue."""
        return self._tones[0]

    @property
    def saturation(self) -> Array:
        """(height, width): as in HSV."""
        return self._tones[1]

    @lazy
    def lab(self) -> Array:
        """(3, height, width): Oklab's lightness L on [0, 1], and its a and b within about ±0.3."""
        count, shapes = len(self._values), _shapes(*self._shape)
        # At the usual resolution it is the pyramid's first level, and is made in that place.
        self._room = np.empty(shapes[-1][1] if self._shape == shapes[0][2:] else count, np.float32)
        look_kernels.lab.unchecked(lab := self._room[:count].reshape(3, -1), self._values)
        lab.setflags(write=False)
        return lab.reshape(3, *self._shape)

    @lazy
    def _levels(self) -> Array:
        lab, shapes = self.lab, _shapes(*self._shape)
        is_level = self._shape == shapes[0][2:]
        levels = self._room if is_level else np.empty(shapes[-1][1], np.float32)
        look_kernels.pyramid.unchecked(levels, _layout(*self._shape), lab, int(is_level))
        levels.setflags(write=False)
        return levels

    @lazy
    def pyramid(self) -> tuple[Array, ...]:
        """`lab`, averaged to shorter sides of 100, 50, 25, 12 and 6, whatever the image's own size."""
        levels = self._levels
        return tuple([levels[start:end].reshape(3, down, across) for start, end, down, across in _shapes(*self._shape)])

    @lazy
    def stripiness(self) -> float:
        """How well nearby edges line up: about 0.2 for blobs, and 1 for stripes, straight or bent."""
        return look_kernels.alignment.unchecked(self.pyramid[1][0])

    @lazy
    def statistics(self) -> Statistics:
        """What the middle square is like as a surface, seen at 256 a side, or at 128 if it has no more than that."""
        image, side = self._values.reshape(*self._shape, 3), SIDES[-1 if min(self._shape) > SIDES[-2] else -2]
        return statistics_of(image if self._shape == (side, side) else resize_image(image, side))

    def histogram(self, buckets: int = 10) -> NDArray[np.float64]:
        """(buckets,): the share of the pixels in each equal band of brightness."""
        counts, values = np.zeros(max(1, buckets), np.int64), self._tones[0].ravel()
        look_kernels.count_in_buckets.unchecked(counts, values)
        return counts / len(values)

    def spans(self, cells: int = 10) -> Array:
        """(cells, cells): the range of brightness in each cell of a grid."""
        out = np.empty((max(1, cells),) * 2, np.float32)
        look_kernels.spans.unchecked(out, self.brightness, np.empty((2, self._shape[1]), np.float32))
        return out

    def energy(self, *, disk: bool = False) -> Energy:
        """Detail by scale and direction, in the whole image or in its central disk."""
        if disk not in self._energies:
            table = np.empty((len(LEVEL_SIDES), 6), np.float32)
            look_kernels.steps.unchecked(table, self._levels, _layout(*self._shape), _counted(*self._shape, disk))
            table.setflags(write=False)
            self._energies[disk] = Energy(table[:, :4], table[:, 4], table[:, 5])
        return self._energies[disk]

    def distances(self, other: "Look") -> Array:
        """(5,): at each level of the pyramid, the root mean square distance to another picture of the same shape.

        Oklab's a and b span less than its lightness does, and count double to make up for it.
        """
        layout, out = _layout(*self._shape), np.empty(len(LEVEL_SIDES), np.float32)
        if other._shape != self._shape:
            raise InputError(f"other must be of a picture of the shape {self._shape}, not {other._shape}.")
        look_kernels.distances(out, self._levels, other._levels, layout)
        return out

    def color_profile(self, *, disk: bool = False) -> Array:
        """(7, 17): quantiles of the colours, from the least to the greatest, along seven directions in Oklab.

        The mean absolute difference of two profiles is a sliced Wasserstein distance: how far the
        colours of one picture must move to become those of the other, wherever they lie.
        """
        along = np.empty((7, PROBES), np.float32)
        look_kernels.project(along, self.lab.reshape(3, -1), scattered_pixels(*self._shape, disk))
        along.sort()
        return along[:, _QUANTILES]


@functools.lru_cache(maxsize=16)
def _shapes(height: int, width: int) -> list[tuple[int, int, int, int]]:
    """Each level's start and end in one array, and its height and width."""
    rows, start = [], 0
    for side in LEVEL_SIDES:
        down, across = (min(length * side // min(height, width), 8 * side) for length in (height, width))
        rows.append((start, start + 3 * down * across, down, across))
        start = rows[-1][1]
    return rows


@functools.lru_cache(maxsize=16)
def _layout(height: int, width: int) -> NDArray[np.int64]:
    return np.array(_shapes(height, width), np.int64)


@functools.lru_cache(maxsize=16)
def _counted(height: int, width: int, disk: bool) -> NDArray[np.int32]:
    """The mask of `look_kernels.steps`: the pixels, in the disk or not, with neighbours below and to the right."""
    mask = np.zeros(_shapes(height, width)[-1][1], np.int32)
    for start, _, down, across in _shapes(height, width):
        for y in range(down - 1):
            chord = math.isqrt(max(0, min(down, across) ** 2 - (2 * y + 2 - down) ** 2)) if disk else across
            margin = max(0, (across - chord) // 2)
            mask[start + y * across :][margin : across - 1 - margin] = -1
    return mask
