"""The loops behind `Look`. `values` is an image, flattened to red, green, blue, red, ..."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.color import brightness, put_color, to_oklab
from evotex.kernels.jit import (
    BLOCK,
    Floats,
    Ints,
    IntTable,
    Out,
    OutFloats,
    OutInts,
    OutStack,
    Planes,
    Stack,
    f32,
    helper,
    i32,
    kernel,
    reads,
    scratch,
    u32,
    u64,
)
from evotex.kernels.vmath import least, length, most

Mask = Annotated[NDArray[np.int32], reads(np.int32, 1)]

_BLOCK = 12
# A vectorized pass for each of this many is quicker than one pass that cannot be vectorized.
_FEW_BUCKETS = 12
# So many steps fit in 32 bits.
_RUN = 4096


@kernel
def tones(out: Out, values: Floats) -> None:
    for i in range(out.shape[1]):
        red, green, blue = values[3 * i], values[3 * i + 1], values[3 * i + 2]
        top = most(red, most(green, blue))
        out[0, i] = brightness((red, green, blue))
        out[1, i] = (top - least(red, least(green, blue))) / most(top, 1e-6)


@kernel
def lab(out: Out, values: Floats) -> None:
    for i in range(out.shape[1]):
        put_color(out, i, to_oklab((values[3 * i], values[3 * i + 1], values[3 * i + 2])))


@kernel
def count_in_buckets(counts: OutInts, values: Floats) -> None:
    buckets, last = scratch(np.uint32), f32(len(counts) - 1)
    for start in range(0, len(values), BLOCK):
        block = values[start : start + BLOCK]
        for i in range(len(block)):
            buckets[i] = i32(least(most(block[i] * f32(len(counts)), 0.0), last))
        if len(counts) > _FEW_BUCKETS or len(block) < BLOCK:
            for i in range(len(block)):
                counts[buckets[i]] += 1
            continue
        for bucket in range(len(counts)):
            count = i32(0)
            for i in range(BLOCK):
                count = i32(count + i32(buckets[i] == u32(bucket)))
            counts[bucket] += count


@kernel
def spans(out: Out, values: Planes, extremes: Out) -> None:
    height, width, cells = values.shape[0], values.shape[1], len(out)
    lows, highs = extremes[0], extremes[1]
    for band in range(cells):
        for x in range(width):
            lows[x], highs[x] = 1.0, 0.0
        for y in range(band * height // cells, (band + 1) * height // cells):
            for x in range(width):
                lows[x], highs[x] = least(lows[x], values[y, x]), most(highs[x], values[y, x])
        for cell in range(cells):
            low, high = 1.0, 0.0
            for x in range(cell * width // cells, (cell + 1) * width // cells):
                low, high = least(low, lows[x]), most(high, highs[x])
            out[band, cell] = most(high - low, 0.0)


@helper
def _overlap(source: int, target: int, sources: int, targets: int) -> float:
    """The share of a target pixel that a source pixel covers."""
    shared = min((source + 1) * targets, (target + 1) * sources) - max(source * targets, target * sources)
    return f32(shared) * (1.0 / f32(sources))


@helper
def _list_taps(first: OutInts, shares: Out, sources: int, targets: int) -> None:
    """For each target, the first source that it covers, and the shares of that one and the next few."""
    for target in range(targets):
        first[target] = target * sources // targets
        for tap in range(shares.shape[1]):
            shares[target, tap] = most(_overlap(first[target] + tap, target, sources, targets), 0.0)


@helper
def _average(out: OutStack, source: Stack) -> None:
    height, width = source.shape[1], source.shape[2]
    rows, columns = out.shape[1], out.shape[2]
    taps = (width + 2 * columns - 2) // columns
    lines, first = np.zeros((3, width + taps), np.float32), np.empty(columns, np.int64)
    shares = np.empty((columns, taps), np.float32)
    if width != 2 * columns:
        _list_taps(first, shares, width, columns)
    for row in range(rows):
        top = row * height // rows
        for y in range(top, ((row + 1) * height + rows - 1) // rows):
            share = _overlap(y, row, height, rows)
            for channel in range(3):
                for x in range(width):
                    so_far = lines[channel, x]
                    lines[channel, x] = (so_far if y > top else 0.0) + share * source[channel, y, x]
        if width == 2 * columns:
            for channel in range(3):
                for column in range(columns):
                    out[channel, row, column] = 0.5 * (lines[channel, 2 * column] + lines[channel, 2 * column + 1])
            continue
        for column in range(columns):
            light = a = b = 0.0
            for tap in range(taps):
                share, x = shares[column, tap], u64(first[column] + tap)
                light, a, b = light + share * lines[0, x], a + share * lines[1, x], b + share * lines[2, x]
            out[0, row, column], out[1, row, column], out[2, row, column] = light, a, b


@helper
def _halve(out: OutStack, source: Stack) -> None:
    """As `_average`, where each side is just half as long."""
    share = _overlap(0, 0, source.shape[1], out.shape[1])
    for channel in range(3):
        for row in range(out.shape[1]):
            upper, lower, line = source[channel, 2 * row], source[channel, 2 * row + 1], out[channel, row]
            for x in range(len(line)):
                left = (0.0 + share * upper[2 * x]) + share * lower[2 * x]
                line[x] = 0.5 * (left + ((0.0 + share * upper[2 * x + 1]) + share * lower[2 * x + 1]))


@helper
def _level(levels: Floats, layout: IntTable, index: int) -> Stack:
    """Levels lie end to end. A row of `layout` has one's start, end, height and width."""
    return levels[layout[index, 0] : layout[index, 1]].reshape(3, layout[index, 2], layout[index, 3])


@kernel
def pyramid(levels: OutFloats, layout: IntTable, lab: Stack, first: int) -> None:
    """Fills the levels from `first` on."""
    for index in range(first, len(layout)):
        out, source = _level(levels, layout, index), _level(levels, layout, index - 1) if index else lab
        if source.shape[1] == 2 * out.shape[1] and source.shape[2] == 2 * out.shape[2]:
            _halve(out, source)
        else:
            _average(out, source)


@helper
def _fixed(step: float) -> int:
    """Whole numbers add up the same in any order, so their sums can be both vectorized and exact."""
    return i32(least(abs(step), 4.0) * 65536.0)


@helper
def _level_steps(out: OutFloats, planes: Floats, width: int, mask: Mask) -> None:
    """One loop over all the rows, since a row alone is too short for vectors."""
    pixels = len(planes) // 3
    totals, count = (0, 0, 0, 0, 0, 0), 0
    for start in range(0, pixels - width - 1, _RUN):
        light, a, b, counted = planes[start:], planes[pixels + start :], planes[2 * pixels + start :], mask[start:]
        below, a_below, b_below = light[width:], a[width:], b[width:]
        right = down = falling = rising = color = run = i32(0)
        squares = 0
        for x in range(min(_RUN, pixels - width - 1 - start)):
            across, under, kept = light[x + 1] - light[x], below[x] - light[x], counted[x]
            tint = abs(a[x + 1] - a[x]) + abs(a_below[x] - a[x]) + abs(b[x + 1] - b[x]) + abs(b_below[x] - b[x])
            right, down = i32(right + (_fixed(across) & kept)), i32(down + (_fixed(under) & kept))
            falling = i32(falling + (_fixed(below[x + 1] - light[x]) & kept))
            rising = i32(rising + (_fixed(below[x] - light[x + 1]) & kept))
            color, run = i32(color + (_fixed(tint) & kept)), i32(run - kept)
            squares += i32(i32(least(across * across + under * under, 4.0) * 268435456.0) & kept)
        totals = (
            totals[0] + right, totals[1] + down, totals[2] + falling,
            totals[3] + rising, totals[4] + color, totals[5] + squares,
        )  # fmt: skip
        count += run
    unit = 1.0 / (65536.0 * f32(max(count, 1)))
    for way in range(4):
        out[way] = f32(totals[way]) * unit * (1.0 if way < 2 else 0.70710678)
    mean = 0.5 * (out[0] + out[1])
    out[4] = f32(totals[4]) * unit * 0.5
    out[5] = np.sqrt(f32(totals[5]) * unit / 8192.0) / most(mean, 1e-4)


@kernel
def steps(table: Out, levels: Floats, layout: IntTable, mask: Mask) -> None:
    """A row for each level: the four steps in lightness, the step in colour, and the sharpness.

    `mask` is laid out as `levels` is, and is −1 at the pixels to count and 0 elsewhere.
    """
    for index in range(len(layout)):
        start, end = layout[index, 0], layout[index, 1]
        _level_steps(table[index], levels[start:end], layout[index, 3], mask[start:end])


@kernel
def distances(out: OutFloats, first: Floats, second: Floats, layout: IntTable) -> None:
    for index in range(len(layout)):
        count, total = layout[index, 2] * layout[index, 3], 0
        for channel in range(3):
            start, squares = layout[index, 0] + channel * count, 0
            these, those = first[start:], second[start:]
            for i in range(count):
                squares += i32(least((these[i] - those[i]) * (these[i] - those[i]), 4.0) * 268435456.0)
            total += 4 * squares if channel else squares
        out[index] = np.sqrt(f32(total) / (268435456.0 * f32(count)))


@kernel
def project(out: Out, colors: Planes, pixels: Ints) -> None:
    for i in range(len(pixels)):
        # a and b vary less than L does, and a shift of hue is as plain to see.
        light, a, b = colors[0, pixels[i]], 3.0 * colors[1, pixels[i]], 3.0 * colors[2, pixels[i]]
        out[0, i], out[1, i], out[2, i] = light, a, b
        out[3, i], out[4, i] = 0.577 * (light + a + b), 0.577 * (light + a - b)
        out[5, i], out[6, i] = 0.577 * (light - a + b), 0.577 * (light - a - b)


@kernel
def roughness(colors: Planes, pixels: Ints, probes: Planes) -> float:
    near = far = 0.0
    for i in range(len(pixels)):
        other = i + 1 if i + 1 < len(pixels) else 0
        for channel in range(3):
            near += abs(colors[pixels[i], channel] - probes[i, channel])
            far += abs(colors[pixels[i], channel] - probes[other, channel])
    return least(1.0, near / (far + 1.0))


@kernel
def alignment(lightness: Planes) -> float:
    aligned = total = 0.0
    for top in range(0, lightness.shape[0] - _BLOCK, _BLOCK):
        for left in range(0, lightness.shape[1] - _BLOCK, _BLOCK):
            across = along = both = 0.0
            for y in range(top, top + _BLOCK):
                here, below = lightness[y, left:], lightness[y + 1, left:]
                for x in range(_BLOCK):
                    falling, rising = below[x + 1] - here[x], below[x] - here[x + 1]
                    across, along, both = across + falling * falling, along + rising * rising, both + falling * rising
            strength = np.sqrt(across + along) + 1e-4
            aligned, total = aligned + length(across - along, 2.0 * both) / strength, total + strength
    return aligned / total
