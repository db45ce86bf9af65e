"""Kernels that make one square plane from another. Beyond its border, a plane repeats its last pixels."""

import functools

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.jit import Floats, Out, OutFloats, OutStack, Planes, Stack, f32, helper, kernel
from evotex.kernels.vmath import cos_turns, length, log2, most, sin_turns


@kernel
def opponents(out: Out, colors: Floats) -> None:
    """From interleaved red, green and blue to planes of luma, red less green, and yellow less blue."""
    for i in range(out.shape[1]):
        red, green, blue = colors[3 * i], colors[3 * i + 1], colors[3 * i + 2]
        out[0, i] = 0.3 * red + 0.55 * green + 0.15 * blue
        out[1, i] = red - green
        out[2, i] = 0.5 * (red + green) - blue


@kernel
def halve(out: OutStack, planes: Stack) -> None:
    """By the weights 1 3 3 1, so that a line counts the same wherever it falls."""
    side = planes.shape[1]
    row = np.empty(side + 2, np.float32)
    for plane in range(len(planes)):
        for y in range(side // 2):
            a, b = planes[plane, max(2 * y - 1, 0)], planes[plane, 2 * y]
            c, d = planes[plane, 2 * y + 1], planes[plane, min(2 * y + 2, side - 1)]
            for x in range(side):
                row[x + 1] = (a[x] + d[x]) + 3.0 * (b[x] + c[x])
            row[0], row[side + 1] = row[1], row[side]
            halved = out[plane, y]
            for x in range(side // 2):
                halved[x] = 0.015625 * ((row[2 * x] + row[2 * x + 3]) + 3.0 * (row[2 * x + 1] + row[2 * x + 2]))


@kernel
def pad(out: Out, plane: Planes) -> None:
    """Adds one pixel all round."""
    side = len(plane)
    for y in range(side + 2):
        row, wider = plane[min(max(y - 1, 0), side - 1)], out[y]
        for x in range(side):
            wider[x + 1] = row[x]
        wider[0], wider[side + 1] = row[0], row[side - 1]


@kernel
def differences(out: OutStack, padded: Planes) -> None:
    """Eight planes: the first and then the second difference across level, upright, falling and rising lines."""
    side = out.shape[1]
    for y in range(side):
        above, row, below = padded[y], padded[y + 1], padded[y + 2]
        _across(out[0, y], out[4, y], above[1:], row[1:], below[1:])
        _across(out[1, y], out[5, y], row[2:], row[1:], row)
        _across(out[2, y], out[6, y], above[2:], row[1:], below)
        _across(out[3, y], out[7, y], above, row[1:], below[2:])


@helper
def _across(edge: OutFloats, line: OutFloats, before: Floats, middle: Floats, after: Floats) -> None:
    for x in range(len(edge)):
        edge[x] = before[x] - after[x]
    for x in range(len(line)):
        line[x] = (middle[x] - before[x]) + (middle[x] - after[x])


@kernel
def detail(out: OutStack, planes: Stack) -> None:
    """How far each pixel stands above its four neighbours."""
    side = planes.shape[1]
    for plane in range(len(planes)):
        for y in range(side):
            above, row, below = planes[plane, max(y - 1, 0)], planes[plane, y], planes[plane, min(y + 1, side - 1)]
            result = out[plane, y]
            for x in range(side - 2):
                result[x + 1] = row[x + 1] - 0.25 * ((above[x + 1] + below[x + 1]) + (row[x] + row[x + 2]))
            result[0], result[side - 1] = result[1], result[side - 2]


@kernel
def sum_of_four(out: OutFloats, values: Floats, step: int) -> None:
    """The mean of four values that are `step` apart. The end of the array goes on at its start."""
    size = len(values)
    second, third, fourth = values[step:], values[2 * step :], values[3 * step :]
    for i in range(len(fourth)):
        out[i] = 0.25 * ((values[i] + second[i]) + (third[i] + fourth[i]))
    for i in range(len(fourth), size):
        near = values[i] + values[(i + step) & (size - 1)]
        out[i] = 0.25 * (near + (values[(i + 2 * step) & (size - 1)] + values[(i + 3 * step) & (size - 1)]))


@kernel
def orientations(out: Out, steps: Planes) -> None:
    """From `differences`: the slope's steepness, and a vector of that length at twice the angle of the edge."""
    for i in range(steps.shape[1]):
        up = 0.5 * steps[0, i] + 0.25 * (steps[2, i] + steps[3, i])
        right = 0.5 * steps[1, i] + 0.25 * (steps[2, i] - steps[3, i])
        steepness = length(up, right)
        share = 1.0 / most(steepness, 1e-9)
        out[0, i], out[1, i], out[2, i] = steepness, (up * up - right * right) * share, -2.0 * up * right * share


@kernel
def above_surroundings(out: Out, plane: Planes, reach: int) -> None:
    """The plane less its mean over a square that reaches so many pixels each way."""
    side, share = len(plane), 1.0 / f32((2 * reach + 1) * (2 * reach + 1))
    sums = np.empty(side + 2 * reach, np.float32)
    middle = sums[reach : reach + side]
    for y in range(side):
        middle[:] = 0.0
        for near in range(y - reach, y + reach + 1):
            row = plane[min(max(near, 0), side - 1)]
            for x in range(side):
                middle[x] += row[x]
        sums[:reach], sums[reach + side :] = middle[0], middle[side - 1]
        result, own = out[y], plane[y]
        for x in range(side):
            result[x] = own[x]
        for shift in range(2 * reach + 1):
            shifted = sums[shift:]
            for x in range(side):
                result[x] -= share * shifted[x]


@kernel
def _logarithms(values: OutFloats) -> None:
    for i in range(len(values)):
        values[i] = log2(values[i])


def logarithms(values: np.ndarray) -> NDArray[np.float32]:
    """To base 2, of positive values. NumPy's own differ between machines."""
    result = np.array(values, np.float32, order="C")
    _logarithms(result.reshape(-1))
    return result


@kernel
def _waves(out: Out, period: float) -> None:
    count = out.shape[1] // 2
    for sample in range(len(out)):
        for i in range(count):
            turns = f32(sample * (i + 1)) / period
            out[sample, i], out[sample, count + i] = cos_turns(turns), sin_turns(turns)


@functools.cache
def waves(samples: int, count: int, period: int) -> NDArray[np.float32]:
    """(samples, 2·count): the cosines and then the sines that make 1 to `count` turns in `period` samples."""
    table = np.empty((samples, 2 * count), np.float32)
    _waves(table, period)
    return table
