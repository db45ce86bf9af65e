"""The minimum-error cut through an overlap (Efros and Freeman, 2001)."""

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.jit import OutInts, OutIntTable, kernel
from evotex.synthesis.arguments import Bytes

_SKETCH_SIDE = 32


def squared_errors(first: Bytes, second: Bytes) -> NDArray[np.int64]:
    difference = first.astype(np.int64) - second
    difference *= difference
    return difference[..., 0] + difference[..., 1] + difference[..., 2]


def cheapest_path(errors: NDArray[np.int64]) -> NDArray[np.int64]:
    """For each row, a column: the path of least total error that moves at most one column a row."""
    path = np.empty(len(errors), np.int64)
    _trace(path, np.array(errors, np.int64, order="C"))
    return path


def past_the_cut(errors: NDArray[np.int64]) -> NDArray[np.bool_]:
    """True on the path and to its right."""
    return np.arange(errors.shape[1]) >= cheapest_path(errors)[:, None]


@kernel
def _trace(path: OutInts, totals: OutIntTable) -> None:
    rows, last = totals.shape[0], totals.shape[1] - 1
    for row in range(1, rows):
        for column in range(last + 1):
            above = totals[row - 1]
            totals[row, column] += min(above[max(column - 1, 0)], above[column], above[min(column + 1, last)])
    low, high = 0, last
    for row in range(rows - 1, -1, -1):
        best = (low + high) // 2
        for column in range(low, high + 1):
            if totals[row, column] < totals[row, best]:
                best = column
        path[row], low, high = best, max(best - 1, 0), min(best + 1, last)


def wrapped(pixels: Bytes) -> Bytes:
    """The picture, made to tile by overlapping its opposite edges, unless it tiles already."""
    for _ in range(2):
        overlap = pixels.shape[1] // 6
        steps = np.abs(pixels.astype(np.int16) - np.roll(pixels, 1, axis=1)).sum(axis=(0, 2))
        # In a sketch, any step is a usual one. In a photo, the sharpest tenth are features.
        usual = len(steps) - 2 if len(steps) <= _SKETCH_SIDE else len(steps) * 9 // 10
        if overlap > 1 and steps[0] > np.sort(steps[1:])[usual]:
            start, end = pixels[:, :overlap], pixels[:, -overlap:]
            joint = np.where(past_the_cut(squared_errors(start, end))[..., None], start, end)
            pixels = np.hstack([joint, pixels[:, overlap:-overlap]])
        pixels = pixels.swapaxes(0, 1)
    return pixels
