"""Textures from a photo at its full resolution. Each point is worked out alone, and none aliases.

Both read the tile that `evotex synth photo` would make: evenly lit, and closed on whole courses.
"""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.color import Color
from evotex.kernels.jit import IntTable, Out, Planes, f32, helper, i32, kernel, reads, scratch, u64
from evotex.kernels.periodic import byte_of, fade, lot_of, pair_bits, seed_bits, whole
from evotex.kernels.vmath import clip, floor, frac, least, log2, mix, most, nearest, sin_turns
from evotex.language.registry import primitive
from evotex.language.types import BigPosFloat, Fraction, SmallPosFloat
from evotex.primitives.support.photo_tables import PhotoTables, photo_tables
from evotex.rendering.inputs import Example
from evotex.rendering.points import Field, Points

Texels = Annotated[NDArray[np.uint8], reads(np.uint8, 2)]

_FARTHEST = f32(1e7)
# Most points lie in one patch. Work that none of so many neighbours needs is skipped, and the rest has no branch.
_RUN = 32


@helper
def _scale_for(texels_a_pixel: float, count: int) -> float:
    """A little finer than the pixel, since two interpolations blur it further."""
    return least(most(log2(most(texels_a_pixel, 1.0)) - 0.25, 0.0), f32(count - 1))


@helper
def _mixed(share: float, first: Color, second: Color) -> Color:
    return mix(share, first[0], second[0]), mix(share, first[1], second[1]), mix(share, first[2], second[2])


@helper
def _texel(texels: Texels, index: int) -> Color:
    return f32(texels[u64(index), 0]), f32(texels[u64(index), 1]), f32(texels[u64(index), 2])


@helper
def _interpolated(texels: Texels, scales: IntTable, scale: int, u: float, v: float) -> Color:
    start, width, height = scales[scale, 0], scales[scale, 1], scales[scale, 2]
    x, y = frac(u) * f32(width) - 0.5, frac(v) * f32(height) - 0.5
    column, row = i32(floor(x)), i32(floor(y))
    left, right = width - 1 if column < 0 else column, 0 if column + 1 >= width else column + 1
    upper, lower = (
        start + width * (height - 1 if row < 0 else row),
        start + width * (0 if row + 1 >= height else row + 1),
    )
    above = _mixed(x - floor(x), _texel(texels, upper + left), _texel(texels, upper + right))
    below = _mixed(x - floor(x), _texel(texels, lower + left), _texel(texels, lower + right))
    return _mixed(y - floor(y), above, below)


@kernel
def _fetch(out: Out, place: Planes, texels: Texels, scales: IntTable, texels_a_pixel: float) -> None:
    """`place` is across and down the tile, a weight and a tone. Where the weight is 0, the colour may be anything."""
    scale = _scale_for(texels_a_pixel, len(scales))
    finer, share = i32(scale), scale - floor(scale)
    reds, greens, blues = scratch(np.float32), scratch(np.float32), scratch(np.float32)
    for start in range(0, place.shape[1], _RUN):
        count, is_seen = min(_RUN, place.shape[1] - start), False
        u, v, weights, tones = place[0, start:], place[1, start:], place[2, start:], place[3, start:]
        for i in range(count):
            reds[i], greens[i], blues[i] = 0.0, 0.0, 0.0
            is_seen |= weights[i] > 0.0
        if is_seen:
            for i in range(count):
                reds[i], greens[i], blues[i] = _interpolated(texels, scales, finer, u[i], v[i])
        if is_seen and share > 0.0:
            for i in range(count):
                coarser = _interpolated(texels, scales, finer + 1, u[i], v[i])
                reds[i], greens[i], blues[i] = _mixed(share, (reds[i], greens[i], blues[i]), coarser)
        red, green, blue = out[0, start:], out[1, start:], out[2, start:]
        for i in range(count):
            white = 255.0 / tones[i]
            red[i], green[i], blue[i] = reds[i] / white, greens[i] / white, blues[i] / white


@kernel
def _on_copies(out: Out, p: Planes, count: float, aspect: float) -> None:
    across = whole(count, 1.0, 1024.0)
    down = whole(across * aspect, 1.0, 1024.0)
    for i in range(p.shape[1]):
        out[0, i], out[1, i], out[2, i] = frac(p[0, i] + 0.5) * across, frac(0.5 - p[1, i]) * down, 1.0
        out[3, i] = 1.0


@primitive(
    cost=25,
    weight=2,
    reads_area=True,
    tiles=True,
    typical={"count": (1, 3)},
    example='PhotoTile(1, Example("bricks.png"))',
)
def PhotoTile(at: Points, count: BigPosFloat, example: Example) -> Field:
    """The photo as a tile, for a material that must repeat.

    † A whole `count` of copies across the unit square, and the whole number down it that stretches them least.
    It is read linearly between pixels, and between copies that halve in size
    """
    tables = photo_tables(at, example)
    width, height = map(float, tables.scales[0, 1:3])
    place = _on_copies.map(4, at.xy, count, width / height)
    return _fetch.map(3, place, tables.texels, tables.scales, at.pixel * width * max(count, 1.0))


@helper
def _cell_and_weight(along: float, band: float, which: float) -> tuple[float, float]:
    """The first or second of the two cells nearest to a place, and its share. They are blended `band` to each side."""
    cell = nearest(along) - 1.0
    later = fade(clip((along - cell - 1.0) / (2.0 * band) + 0.5))
    return cell + which, later if which > 0.0 else 1.0 - later


@helper
def _shift(lot: float, side: float, stride: float) -> float:
    return nearest(floor(lot * nearest(side / stride)) * stride)


@helper
def _narrowed(band: float, stride: float) -> float:
    """Blending evens out how threads differ and keeps what they share, which makes their repeat plainer."""
    return 0.4 * band if stride > 1.0 else band


@helper
def _relaid(x: float, y: float, is_square: bool, bits: int) -> tuple[float, float]:
    """From a cell's middle, once the cell has been mirrored and turned at random."""
    right, down = -x if byte_of(bits, 3) < 0.5 else x, -y if byte_of(bits, 2) < 0.5 else y
    is_swapped = is_square and byte_of(bits, 1) < 0.5
    return down if is_swapped else right, right if is_swapped else down


@kernel
def _on_patch(
    out: Out, p: Planes, second_row: float, second_column: float, zoom: float, pixel: float,
    softness: float, seed: float, is_turned: bool, is_relaid: bool, height: float, width: float,
    row_cell: float, row_joint: float, row_stride: float, row_is_crisp: float, row_is_banded: float,
    cell: float, joint: float, stride: float, is_crisp: float, is_banded: float,
) -> None:  # fmt: skip
    """Where one of a point's four patches is read, its weight and its tone. If `is_turned`, rows are upright."""
    soft, salt = 0.03 + 0.47 * clip(softness), seed_bits(seed, 0)
    row_band = least(
        most(mix(row_is_crisp, _narrowed(soft, row_stride), 1.0 / row_cell), abs(zoom) * pixel / row_cell), 0.5
    )
    band = least(most(mix(is_crisp, _narrowed(soft, stride), 1.0 / cell), abs(zoom) * pixel / cell), 0.5)
    # Between courses or lines, patches lie straight and in step. In grain they wave, and each row is shifted along.
    row_sway = 0.0 if row_stride > 1.0 or row_is_banded > 0.0 else 0.12
    is_free = 0.0 if stride > 1.0 or is_banded > 0.0 else 1.0
    for i in range(p.shape[1]):
        right, down = (
            least(most(p[0, i] * zoom, -_FARTHEST), _FARTHEST),
            least(most(-p[1, i] * zoom, -_FARTHEST), _FARTHEST),
        )
        x, y = down if is_turned else right, right if is_turned else down
        row, row_weight = _cell_and_weight(
            (y - row_joint) / row_cell + row_sway * sin_turns(0.83 * x / cell), row_band, second_row
        )
        row_bits = pair_bits(-1.0, row, salt + 1)
        column, weight = _cell_and_weight((x - joint) / cell + is_free * byte_of(row_bits, 0), band, second_column)
        tone = 1.0
        if is_relaid:
            bits = pair_bits(column, row, salt + 3)
            middle_x, middle_y = joint + (column + 0.5) * cell, row_joint + (row + 0.5) * row_cell
            x, y = _relaid(x - middle_x, y - middle_y, cell == row_cell, bits)
            x, y, tone = x + middle_x, y + middle_y, 0.95 + 0.1 * byte_of(bits, 0)
        u = (x + _shift(lot_of(pair_bits(column, 0.0 if is_banded > 0.0 else row, salt)), width, stride)) / width
        v = (
            y + _shift(lot_of(pair_bits(0.0 if row_is_banded > 0.0 else column, row, salt + 2)), height, row_stride)
        ) / height
        out[0, i], out[1, i], out[2, i] = v if is_turned else u, u if is_turned else v, row_weight * weight
        out[3, i] = tone


@helper
def _on_curve(curves: Planes, first: int, channel: int, level: float) -> float:
    place = clip(level) * 254.999
    index = first + i32(place)
    return mix(place - floor(place), curves[u64(index), channel], curves[u64(index + 1), channel])


@helper
def _squares(a: float, b: float, c: float, d: float) -> float:
    return (a * a + b * b) + (c * c + d * d)


@kernel
def _blend(
    out: Out, a: Planes, b: Planes, c: Planes, d: Planes, at_a: Planes, at_b: Planes, at_c: Planes, at_d: Planes,
    scores: Planes, levels: Planes, shared: float, texels_a_pixel: float,
) -> None:  # fmt: skip
    first = 256 * i32(_scale_for(texels_a_pixel, len(scores) // 256) + 0.5)
    values = scratch(np.float32)
    for channel in range(3):
        for start in range(0, a.shape[1], _RUN):
            count, is_blended = min(_RUN, a.shape[1] - start), False
            wa, wb, wc, wd = at_a[2, start:], at_b[2, start:], at_c[2, start:], at_d[2, start:]
            va, vb, vc, vd = a[channel, start:], b[channel, start:], c[channel, start:], d[channel, start:]
            for i in range(count):
                values[i] = (wa[i] * va[i] + wb[i] * vb[i]) + (wc[i] * vc[i] + wd[i] * vd[i])
                is_blended |= _squares(wa[i], wb[i], wc[i], wd[i]) < 1.0
            if is_blended:
                for i in range(count):
                    score = wa[i] * _on_curve(scores, first, channel, va[i])
                    score += wb[i] * _on_curve(scores, first, channel, vb[i])
                    rest = wc[i] * _on_curve(scores, first, channel, vc[i])
                    score += rest + wd[i] * _on_curve(scores, first, channel, vd[i])
                    squares = _squares(wa[i], wb[i], wc[i], wd[i])
                    kept = _on_curve(levels, first, channel, 0.5 + 0.125 * score / np.sqrt(mix(shared, squares, 1.0)))
                    values[i] = mix(clip(8.0 * (1.0 - squares)), values[i], kept) if squares < 1.0 else values[i]
            row = out[channel, start:]
            for i in range(count):
                row[i] = values[i]


def _patches(at: Points, tables: PhotoTables, zoom: float, softness: float, seed: float) -> list[Field]:
    width, height = map(float, tables.scales[0, 1:3])
    is_turned = tables.down.is_free and not tables.across.is_free
    grid = (width, height, *tables.across, *tables.down) if is_turned else (height, width, *tables.down, *tables.across)
    return [
        _on_patch.map(4, at.xy, row, column, zoom, at.pixel, softness, seed, is_turned, tables.has_few_cells, *grid)
        for row in (0.0, 1.0)
        for column in (0.0, 1.0)
    ]


@primitive(
    cost=70,
    weight=4,
    reads_area=True,
    typical={"scale": (0.4, 1.5), "softness": (0.1, 0.6)},
    example='Endless(0.5, 0.3, 1, Example("bricks.png"))',
)
def Endless(at: Points, scale: SmallPosFloat, softness: Fraction, seed: BigPosFloat, example: Example) -> Field:
    """More of the photo in every direction, with no repeat. The photo would be `scale` wide.

    † Patches of PhotoTile, each shifted at random. Where the photo has courses they are shifted by whole courses, and
    meet in its joints; if it has up to nine cells, each is turned, mirrored and toned by up to 5% too. Elsewhere they
    overlap by `softness`, and are blended so as to keep each channel's histogram (Heitz and Neyret, 2018)
    """
    tables = photo_tables(at, example)
    zoom = float(tables.scales[0, 1]) / max(abs(scale), 1e-6)
    places = _patches(at, tables, zoom, softness, seed)
    first, *others = (_fetch.map(3, place, tables.texels, tables.scales, zoom * at.pixel) for place in places)
    return _blend.map(3, first, *others, *places, tables.scores, tables.levels, tables.shared, zoom * at.pixel)
