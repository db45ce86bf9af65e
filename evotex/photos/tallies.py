"""Kernels that sum over planes. A plane's size is a multiple of BLOCK, and it is summed in as many columns."""

import numpy as np

from evotex.kernels.jit import BLOCK, Out, OutFloats, Planes, f32, helper, i32, kernel, scratch, u64
from evotex.kernels.vmath import length, most

SHAPES = 6
STRENGTHS = 3
CUTS = (-1.6, -0.7, 0.0, 0.7, 1.6)


@helper
def _mean(sums: OutFloats, count: int) -> float:
    for half in (128, 64, 32, 16, 8, 4, 2, 1):
        upper = sums[half:]
        for i in range(half):
            sums[i] += upper[i]
    return sums[0] / f32(count)


@kernel
def moments(out: Out, planes: Planes) -> None:
    """For each plane, the means of √|x|, |x|, x² and x|x|."""
    roots, sizes, squares, leans = scratch(np.float32), scratch(np.float32), scratch(np.float32), scratch(np.float32)
    count = planes.shape[1]
    for plane in range(len(planes)):
        for i in range(BLOCK):
            roots[i] = sizes[i] = squares[i] = leans[i] = 0.0
        for start in range(0, count, BLOCK):
            values = planes[plane, start:]
            for i in range(BLOCK):
                size = abs(values[i])
                roots[i] += np.sqrt(size)
                sizes[i] += size
                squares[i] += size * size
                leans[i] += size * values[i]
        out[plane, 0], out[plane, 1] = _mean(roots, count), _mean(sizes, count)
        out[plane, 2], out[plane, 3] = _mean(squares, count), _mean(leans, count)


@kernel
def products(out: Out, first: Planes, second: Planes) -> None:
    """The mean product of each of the first planes with each of the second."""
    sums, count = scratch(np.float32), first.shape[1]
    for row in range(len(first)):
        for column in range(len(second)):
            for i in range(BLOCK):
                sums[i] = 0.0
            for start in range(0, count, BLOCK):
                a, b = first[row, start:], second[column, start:]
                for i in range(BLOCK):
                    sums[i] += a[i] * b[i]
            out[row, column] = _mean(sums, count)


@kernel
def agreement(out: OutFloats, pooled: Planes) -> None:
    """Of averaged `orientations`: the means of the steepness, its square, the vector's length, its x and its y."""
    count = pooled.shape[1]
    sums = np.zeros((5, BLOCK), np.float32)
    for start in range(0, count, BLOCK):
        steepness, x, y = pooled[0, start:], pooled[1, start:], pooled[2, start:]
        for i in range(min(BLOCK, count)):
            sums[0, i] += steepness[i]
            sums[1, i] += steepness[i] * steepness[i]
        for i in range(min(BLOCK, count)):
            sums[2, i] += length(x[i], y[i])
        for i in range(min(BLOCK, count)):
            sums[3, i] += x[i]
            sums[4, i] += y[i]
    for index in range(5):
        out[index] = _mean(sums[index], count)


@helper
def _shape(steps: Planes, i: int, usual: float) -> int:
    """Slope, light blob, dark blob, light line, dark line or saddle; and whether it is faint, usual or strong."""
    slope = length(steps[0, i], steps[1, i]) + 0.7 * length(steps[2, i], steps[3, i])
    bulge = steps[4, i] + steps[5, i] + 0.5 * (steps[6, i] + steps[7, i])
    twist = 2.0 * length(steps[4, i] - steps[5, i], 0.5 * (steps[6, i] - steps[7, i]))
    slope, blob, line = 1.1 * slope, abs(bulge), 0.70710678 * (abs(bulge) + twist)
    best = most(most(slope, blob), most(line, twist))
    is_dark = 1.0 if bulge < 0.0 else 0.0
    kind = 0.0 if best == slope else 1.0 + is_dark if best == blob else 3.0 + is_dark if best == line else 5.0
    return i32(3.0 * kind + (0.0 if best < 1.4 * usual else 1.0 if best < 5.0 * usual else 2.0))


@kernel
def shapes(out: OutFloats, steps: Planes, usual: float) -> None:
    """The shares of the Basic Image Features of Crosier and Griffin (2010), from `differences`."""
    codes, count = scratch(np.int32), steps.shape[1]
    tally, stride = np.zeros((4, SHAPES * STRENGTHS), np.int32), max(1, count >> 14)
    # Of a large plane some rows will do, if they do not fall in step with a layout.
    for block in range(count // BLOCK // stride):
        start = u64((block * stride + block * 7 // 3 % stride) * BLOCK)
        for i in range(BLOCK):
            codes[i] = _shape(steps, start + u64(i), usual)
        for i in range(BLOCK):
            tally[i & 3, np.uint32(codes[i])] += 1
    for code in range(len(out)):
        out[code] = f32((tally[0, code] + tally[1, code] + tally[2, code] + tally[3, code]) * stride) / f32(count)


@kernel
def regions(out: Out, plane: Planes, unit: float) -> None:
    """Above each of CUTS units: the share of the area, the length of the outline, and islands less holes."""
    side = len(plane)
    for index, cut in enumerate(CUTS):
        level, area, outline, corners = f32(cut) * unit, i32(0), i32(0), i32(0)
        for y in range(side - 1):
            upper, lower = plane[y], plane[y + 1]
            for x in range(side - 1):
                a, b = i32(upper[x] > level), i32(upper[x + 1] > level)
                c, d = i32(lower[x] > level), i32(lower[x + 1] > level)
                inside = i32(a + b + c + d)
                area, outline = i32(area + a), i32(outline + (a ^ b) + (a ^ c))
                corners = i32(corners + i32(inside == 1) - i32(inside == 3))
        share = 1.0 / f32((side - 1) * (side - 1))
        out[index, 0], out[index, 1], out[index, 2] = f32(area) * share, f32(outline) * share, f32(corners) * share


@kernel
def profiles(out: Out, plane: Planes) -> None:
    """The means of each row and of each column, and then those of the absolute values."""
    side = len(plane)
    out[:] = 0.0
    signed, absolute = out[1], out[3]
    for y in range(side):
        row, total, size = plane[y], i32(0), i32(0)
        for x in range(side):
            signed[x] += row[x] / f32(side)
            absolute[x] += abs(row[x]) / f32(side)
        for x in range(side):
            whole = i32(row[x] * 65536.0)  # Whole numbers can be added in any order.
            total, size = i32(total + whole), i32(size + abs(whole))
        out[0, y], out[2, y] = f32(total) / f32(65536 * side), f32(size) / f32(65536 * side)


@kernel
def powers(out: Out, signals: Planes, waves: Planes) -> None:
    """The power of each signal at each frequency. `waves` is (samples, cosines and then sines)."""
    count = out.shape[1]
    sums = np.empty(2 * count, np.float32)
    for index in range(len(signals)):
        sums[:] = 0.0
        for sample in range(signals.shape[1]):
            value, wave = signals[index, sample], waves[sample]
            for i in range(2 * count):
                sums[i] += value * wave[i]
        for i in range(count):
            out[index, i] = sums[i] * sums[i] + sums[count + i] * sums[count + i]


@kernel
def project(out: Out, planes: Planes, axes: Planes, count: int) -> None:
    """The colours of scattered pixels, along each axis."""
    for i in range(out.shape[1]):
        pixel = (i * 40503) & (count - 1)
        a, b, c = planes[0, pixel], planes[1, pixel], planes[2, pixel]
        for axis in range(len(axes)):
            out[axis, i] = axes[axis, 0] * a + axes[axis, 1] * b + axes[axis, 2] * c


@kernel
def autocorrelations(out: Out, signals: Planes) -> None:
    """The mean product of each signal with itself, so many samples on."""
    count = signals.shape[1]
    out[:] = 0.0
    for index in range(len(signals)):
        signal, sums = signals[index], out[index]
        for sample in range(count):
            value, later = signal[sample], signal[sample:]
            for lag in range(min(len(sums), len(later))):
                sums[lag] += value * later[lag]
        for lag in range(len(sums)):
            sums[lag] /= f32(count - lag)
