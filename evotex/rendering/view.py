"""The view: where pixels lie in the plane, and how samples become pixels."""

from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.color import color_at
from evotex.kernels.jit import Double, Out, Planes, f32, kernel, u64, writes
from evotex.kernels.vmath import clip
from evotex.language.program import Program
from evotex.rendering.points import Field, Points, spread
from evotex.rendering.sampler import Sampler

Image = NDArray[np.float32]
"""(height, width, 3), on [0, 1]."""


class Window(NamedTuple):
    """A rectangle of the pixels of a picture. It may reach past the picture's edges."""

    picture_width: int
    picture_height: int
    left: int
    top: int
    width: int
    height: int

    @classmethod
    def whole(cls, width: int, height: int) -> "Window":
        return cls(width, height, 0, 0, width, height)

    @property
    def pixel(self) -> float:
        return 1 / min(self.picture_width, self.picture_height)

    def centers(self) -> Field:
        """(2, width × height): x and y of each pixel's centre, row by row from the top."""
        xy = np.empty((2, self.width * self.height), np.float32)
        first_x = self.left + 0.5 - self.picture_width / 2
        first_y = self.picture_height / 2 - self.top - 0.5
        _fill_grid(xy, self.width, first_x, first_y, self.pixel)
        return xy


@kernel
def _fill_grid(xy: Out, width: int, first_x: Double, first_y: Double, pixel: Double) -> None:
    for row in range(xy.shape[1] // width):
        xs, ys = xy[0, row * width :], xy[1, row * width :]
        y = f32((first_y - row) * pixel)
        for column in range(width):
            xs[column] = f32((first_x + column) * pixel)
            ys[column] = y


@kernel
def _interleave(out: Annotated[NDArray[np.float32], writes(np.float32, 1)], planes: Planes) -> None:
    for i in range(planes.shape[1]):
        red, green, blue = color_at(planes, i)
        out[3 * i] = clip(red)
        out[3 * i + 1] = clip(green)
        out[3 * i + 2] = clip(blue)


def as_colors(field: Field, size: int) -> NDArray[np.float32]:
    """A field as clipped colours of (size, 3)."""
    out = np.empty(3 * size, np.float32)
    _interleave.unchecked(out, spread(field, size))
    return out.reshape(size, 3)


@kernel
def _block_means(out: Out, lines: Planes, side: int, channels: int) -> None:
    # A square is summed from every pixel of a line, though few are wanted, since that loop vectorizes.
    totals = np.empty(lines.shape[1] - (side - 1) * channels, np.float32)
    for row in range(len(out)):
        for i in range(len(totals)):
            totals[i] = 0.0
        for place in range(side * side):
            line = lines[row * side + place // side, place % side * channels :]
            for i in range(len(totals)):
                totals[i] += line[i]
        for channel in range(channels):
            for start in range(0, out.shape[1], channels):
                out[row, u64(start + channel)] = totals[u64(start * side + channel)] / f32(side * side)


def block_means(image: Image, side: int) -> Image:
    """The mean of each square of pixels, summed in a fixed order: NumPy's own depends on the array's shape."""
    height, width, channels = len(image) // side, image.shape[1] // side, image.shape[2]
    lines = np.ascontiguousarray(image, np.float32).reshape(len(image), -1)
    return _block_means.fill((height, width * channels), lines, side, channels).reshape(height, width, channels)


def draw(program: Program, window: Window, sampler: Sampler) -> Image:
    at = Points(window.centers(), window, window.pixel, sampler)
    return as_colors(sampler.sample(program, at), at.size).reshape(window.height, window.width, 3)
