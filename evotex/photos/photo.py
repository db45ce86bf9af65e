"""A photo of a surface, made ready to be matched."""

import os
from pathlib import Path

import numpy as np

from evotex.checks.errors import InputError
from evotex.checks.limits import whole_number
from evotex.files.arrays import as_image
from evotex.files.pictures import read_samples
from evotex.files.resizing import shrunk_to_fit
from evotex.photos.framing import cut_out, evenly_lit, middle, tilt_of, without_border
from evotex.photos.rhythm import direction_in, rows_in
from evotex.photos.statistics import statistics_of
from evotex.photos.sums import SIDES, Array, opponents
from evotex.runtime.lazy import lazy

_SMALLEST_SIDE = 16
_WORKING_SIDE = 1024
_LARGEST_SQUARE = 2048


class Photo:
    """The surface in a picture: its middle square, without any border, straightened and evenly lit.

    Attributes:
        side: How many of the picture's pixels that square has each way, up to about 1,024.
        tilt: The slope that was taken out, downward to the right.
    """

    def __init__(self, picture: str | os.PathLike[str] | np.ndarray) -> None:
        """`picture` is a file, or an image of (height, width, 3) on [0, 1]."""
        pixels = as_image(picture) if isinstance(picture, np.ndarray) else read_samples(Path(picture))
        shorter, longer = sorted(pixels.shape[:2])
        if shorter < _SMALLEST_SIDE:
            name = "the image" if isinstance(picture, np.ndarray) else os.fspath(picture)
            raise InputError(f"{name}: is too small to show a surface. It needs {_SMALLEST_SIDE} pixels each way.")
        self._image = without_border(as_image(shrunk_to_fit(pixels, _WORKING_SIDE * longer // shorter)))
        self.tilt = tilt_of(self._image)
        self._frame = middle(self._image, self.tilt)
        self.side = round(self._frame.side)
        self._squares: dict[int, Array] = {}

    def square(self, side: int = SIDES[-1]) -> Array:
        """Read-only float32 of (side, side, 3)."""
        if side not in self._squares:
            whole_number("side", side, 1, _LARGEST_SQUARE)
            self._squares[side] = evenly_lit(cut_out(self._image, self._frame, side))
            self._squares[side].setflags(write=False)
        return self._squares[side]

    @lazy
    def repeat(self) -> tuple[int | None, int | None]:
        """How many rows and how many columns it has. Each is None if it has no such lines at fairly even steps."""
        planes = opponents(self.square())
        return rows_in(planes), rows_in(planes.swapaxes(1, 2))

    @lazy
    def direction(self) -> float | None:
        """The angle of its grain in radians, counter-clockwise from x, or None."""
        return direction_in(statistics_of(self.square()))
