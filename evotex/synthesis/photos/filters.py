"""Plain filters on arrays of (height, width) or (height, width, channels)."""

import functools
import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import white_of
from evotex.kernels.jit import Ints, Out, Planes, f32, f64, kernel, u64

Plane = NDArray[np.float32]
Whole = Sequence[int] | np.ndarray
Wraps = tuple[bool, bool]
"""Whether the top meets the bottom, and whether the left meets the right."""


def brightness(picture: np.ndarray) -> Plane:
    """On [0, 1], from RGB of any depth."""
    red, green, blue = (picture[..., channel].astype(np.float32) for channel in range(3))
    return (red + green + green + blue) * np.float32(0.25 / white_of(picture))


def like(values: np.ndarray, model: np.ndarray) -> np.ndarray:
    """Floats on the scale of `model`, in its type."""
    values = values.clip(0, white_of(model))
    return (values + np.float32(0.5) if model.dtype.kind == "u" else values).astype(model.dtype)


def padded(values: np.ndarray, axis: int, before: int, after: int, wraps: bool) -> np.ndarray:
    widths = [(before, after) if each == axis else (0, 0) for each in range(values.ndim)]
    return np.pad(values, widths, "wrap" if wraps else "symmetric")


def window(values: np.ndarray, corner: Whole, size: Whole) -> np.ndarray:
    """A rectangle of a picture, which goes on round its edges."""
    rows = values[corner[0] : corner[0] + size[0]]
    if corner[0] < 0 or len(rows) < size[0]:
        rows = values.take(np.arange(size[0]) + corner[0], axis=0, mode="wrap")
    left = corner[1] % values.shape[1]
    return np.concatenate([rows[:, left : left + size[1]], rows[:, : max(left + size[1] - values.shape[1], 0)]], axis=1)


def put_window(values: np.ndarray, corner: Whole, part: np.ndarray) -> None:
    (top, left), (height, width) = np.mod(corner, values.shape[:2]), values.shape[:2]
    for y, rows in ((top, part[: height - top]), (0, part[height - top :])):
        for x, piece in ((left, rows[:, : width - left]), (0, rows[:, width - left :])):
            values[y : y + len(piece), x : x + piece.shape[1]] = piece


@kernel
def _blur_down(out: Out, values: Planes, rows: Ints, width: int) -> None:
    totals = np.zeros(values.shape[1], np.float64)
    for place in range(len(rows)):
        entering = values[rows[place]]
        for i in range(len(totals)):
            totals[i] += entering[i]
        if place >= width - 1:
            leaving, result = values[rows[place - width + 1]], out[place - width + 1]
            for i in range(len(totals)):
                result[i] = f32(totals[i]) / f32(width)
                totals[i] -= leaving[i]


@kernel
def _blur_across(out: Out, values: Planes, columns: Ints, width: int, channels: int) -> None:
    for row in range(len(values)):
        for channel in range(channels):
            line, result, total = values[row, channel:], out[row, channel:], f64(0)
            for place in range(width - 1):
                total += line[u64(columns[place])]
            for place in range(len(columns) - width + 1):
                entering = f64(line[u64(columns[u64(place + width - 1)])])
                result[u64(place * channels)] = f32(total + entering) / f32(width)
                total += entering - line[u64(columns[place])]


@functools.lru_cache(maxsize=64)
def _places(count: int, radius: int, wraps: bool, stride: int) -> NDArray[np.int64]:
    return stride * padded(np.arange(count, dtype=np.int64), 0, radius, radius, wraps)


def box_blurred(values: np.ndarray, radius: int, axis: int, wraps: bool = False) -> Plane:
    flat = np.ascontiguousarray(values, np.float32).reshape(len(values), -1)
    out, count = np.empty_like(flat), values.shape[axis]
    if axis:
        channels = flat.shape[1] // count
        _blur_across(out, flat, _places(count, radius, wraps, channels), 2 * radius + 1, channels)
    else:
        _blur_down(out, flat, _places(count, radius, wraps, 1), 2 * radius + 1)
    return out.reshape(values.shape)


def blurred(values: np.ndarray, radius: int, wraps: Wraps = (False, False), passes: int = 2) -> Plane:
    for axis in (0, 1) * passes:
        values = box_blurred(values, radius, axis, wraps[axis])
    return values


def block_means(values: np.ndarray, factor: int) -> Plane:
    """What is left over at the bottom and right is dropped."""
    if factor == 1:
        return values.astype(np.float32, order="C")
    height, width = (side // factor for side in values.shape[:2])
    rows = values[: height * factor : factor].astype(np.float32, order="C")
    for start in range(1, factor):
        rows += values[start : height * factor : factor]
    means = np.empty((height, width, *values.shape[2:]), np.float32)
    _block_columns(means.reshape(height, -1), rows.reshape(height, -1), factor, math.prod(values.shape[2:]))
    return means


@kernel
def _block_columns(out: Out, rows: Planes, factor: int, channels: int) -> None:
    for row in range(len(out)):
        for column in range(out.shape[1] // channels):
            for channel in range(channels):
                total = 0.0
                for step in range(factor):
                    total += rows[row, u64((column * factor + step) * channels + channel)]
                out[row, u64(column * channels + channel)] = total / f32(factor * factor)


def steps(plane: np.ndarray, axis: int, wraps: bool = False) -> Plane:
    """The size of the difference between each pixel's two neighbours."""
    wider = padded(plane, axis, 1, 1, wraps).swapaxes(0, axis)
    return np.abs(wider[2:] - wider[:-2]).swapaxes(0, axis)
