"""Measurements of a picture that are fast, and the same on every CPU."""

import functools
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from evotex.errors import InputError
from evotex.rendering.population import PROBES, scattered_pixels
from evotex.scoring import look_kernels

Array = NDArray[np.float32]

# The shorter side of each level of the pyramid.
LEVEL_SIDES = (100, 50, 25, 12, 6)
_QUANTILES = 16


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
        if np.ndim(image) != 3 or np.shape(image)[2] != 3 or not np.size(image):
            raise InputError(f"image must have the shape (height, width, 3), not {np.shape(image)}.")
        self._values = np.ascontiguousarray(image, np.float32).reshape(-1)
        self._shape = np.shape(image)[:2]
        self._energies: dict[bool, Energy] = {}

    def _planes(self, rows: int, fill: Any) -> Array:
        out = np.empty((rows, len(self._values) // 3), np.float32)
        fill(out, self._values)
        out.setflags(write=False)
        return out.reshape(rows, *self._shape)

    @functools.cached_property
    def _tones(self) -> Array:
        return self._planes(2, look_kernels.tones)

    @property
    def brightness(self) -> Array:
        """(height, width): the mean of red, green and blue."""
        return self._tones[0]

    @property
    def saturation(self) -> Array:
        """(height, width): as in HSV."""
        return self._tones[1]

    @functools.cached_property
    def lab(self) -> Array:
        """(3, height, width): Oklab's lightness L on [0, 1], and its a and b within about ±0.3."""
        return self._planes(3, look_kernels.lab)

    @functools.cached_property
    def pyramid(self) -> tuple[Array, ...]:
        """`lab`, averaged to shorter sides of 100, 50, 25, 12 and 6, whatever the image's own size."""
        levels = [self.lab]
        shorter = min(self._shape)
        for side in LEVEL_SIDES:
            shape = (3, *(min(length * side // shorter, 8 * side) for length in self._shape))
            level = levels[-1]
            if shape != level.shape:
                level = np.empty(shape, np.float32)
                look_kernels.average(level, levels[-1], np.empty((1, levels[-1].shape[2] + 1), np.float32))
                level.setflags(write=False)
            levels.append(level)
        return tuple(levels[1:])

    @functools.cached_property
    def stripiness(self) -> float:
        """How well nearby edges line up: about 0.2 for blobs, and 1 for stripes, straight or bent."""
        return look_kernels.alignment(self.pyramid[1][0])

    def histogram(self, buckets: int = 10) -> NDArray[np.float64]:
        """(buckets,): the share of the pixels in each equal band of brightness."""
        counts = np.zeros(max(1, buckets), np.int64)
        look_kernels.count_in_buckets(counts, self.brightness.reshape(-1))
        return counts / self.brightness.size

    def spans(self, cells: int = 10) -> Array:
        """(cells, cells): the range of brightness in each cell of a grid."""
        out = np.empty((max(1, cells),) * 2, np.float32)
        look_kernels.spans(out, self.brightness, np.empty((2, self._shape[1]), np.float32))
        return out

    def energy(self, *, disk: bool = False) -> Energy:
        """Detail by scale and direction, in the whole image or in its central disk."""
        if disk not in self._energies:
            levels = len(LEVEL_SIDES)
            steps, others = np.empty((levels, 4), np.float32), np.empty((2, levels), np.float32)
            for index, level in enumerate(self.pyramid):
                look_kernels.steps(steps, others, index, level, disk)
            steps.setflags(write=False)
            others.setflags(write=False)
            self._energies[disk] = Energy(steps, others[0], others[1])
        return self._energies[disk]

    def color_profile(self, *, disk: bool = False) -> Array:
        """(7, 16): quantiles of the colours along seven directions in Oklab.

        The mean absolute difference of two profiles is a sliced Wasserstein distance: how far the
        colours of one picture must move to become those of the other, wherever they lie.
        """
        along = np.empty((7, PROBES), np.float32)
        look_kernels.project(along, self.lab.reshape(3, -1), scattered_pixels(*self._shape, disk))
        along.sort()
        step = PROBES // _QUANTILES
        return along[:, step // 2 :: step]
