"""Layouts of things that are strewn about, and lie on each other.

Each of the `layers` is a grid with its own direction, whose cells hold one thing or none. A thing stays within its
cell, so a layer costs one look. Its lot is also its depth, so that no direction is always on top.
"""

import numpy as np

from evotex.kernels.cells import ALONG, EDGE, LEVEL, LOT, PLANES, V, distinct, put_cell
from evotex.kernels.geometry import turned_clockwise
from evotex.kernels.hashing import scramble
from evotex.kernels.jit import Out, Planes, f32, helper, interleaved_kernel
from evotex.kernels.periodic import (
    MOST_CELLS,
    Grid,
    byte_of,
    grid_of,
    lot_of,
    neighbour_bits,
    on_grid,
    seed_bits,
    whole,
)
from evotex.kernels.vmath import (
    TURNS_PER_RADIAN,
    bearing,
    clip,
    floor,
    frac,
    least,
    length,
    mix,
    most,
)
from evotex.language.registry import primitive
from evotex.language.types import BigPosFloat, Fraction, SmallFloat, SmallPosFloat
from evotex.rendering.inputs import LayoutField
from evotex.rendering.points import Points

_MOST_LAYERS = f32(32)
_NOTHING = f32(-9)
_USUAL = {"count": (4, 24), "layers": (3, 14), "density": (0.3, 1)}
_SHOWN = "Multiply(CellEdge(0.5), CellShade(0))"


@helper
def _clear(out: Out, i: int) -> None:
    """Until `_finish`, LEVEL is the share of the pixel that is bare, and LOT is 1 less for a mere fringe."""
    put_cell(out, i, _NOTHING, _NOTHING, 0.0, 0.0, 1.0, 0.0, 0.0)


@helper
def _heading(angle: float, spread: float, layer: int) -> float:
    """In turns. Steps of the golden ratio spread any number of layers evenly."""
    return frac(angle * TURNS_PER_RADIAN) + clip(spread) * (frac(0.5 + 0.618034 * f32(layer)) - 0.5)


@helper
def _in_cell(grid: Grid, x: float, y: float, salt: int) -> tuple[float, float, int, int]:
    """The place in the cell, on [−1, 1] each way, and two hashes of the cell."""
    qx, qy = on_grid(grid, x, y, salt)
    bits = neighbour_bits(grid, floor(qx), floor(qy), 0.0, 0.0, salt)
    return 2.0 * (qx - floor(qx)) - 1.0, 2.0 * (qy - floor(qy)) - 1.0, bits, scramble(bits)


@helper
def _lay(out: Out, i: int, edge: float, width: float, lot: float, along: float, across: float, pixel: float) -> None:
    """Put a thing down, if it is on top. `edge`, its half-`width` here and `pixel` are in usual half-widths."""
    fringe = np.sqrt(2.0 * width * pixel) - width if width < 0.5 * pixel else 0.5 * pixel
    share = clip((edge + fringe) * (1.0 / pixel))
    rank = lot if edge > 0.0 else (lot - 1.0 if share > 0.0 else _NOTHING)
    top, top_edge, top_along, top_across = out[LOT, i], out[EDGE, i], out[ALONG, i], out[V, i]
    out[LEVEL, i] *= 1.0 - share  # Things that are finer than a pixel overlap within it too.
    out[LOT, i], out[EDGE, i] = most(rank, top), (edge if rank > top else top_edge)
    out[ALONG, i], out[V, i] = (along if rank > top else top_along), (across if rank > top else top_across)


@helper
def _finish(out: Out, i: int, half_length: float, size: float, pixel: float) -> None:
    """In a pixel that is partly bare, the edge is as far out as makes `cover` give that share."""
    bare, lot, along = out[LEVEL, i], frac(out[LOT, i]), out[ALONG, i]
    edge = most(out[EDGE, i], 0.0) if bare <= 0.0 else (0.0 if bare < 1.0 else _NOTHING) - bare * pixel
    # What shows of a deep heap has high lots, so those are spread the widest.
    level = mix(distinct(pixel), 0.55, 0.15 + 0.85 * lot * lot)
    put_cell(out, i, edge, lot, along * half_length, out[V, i] * size, level, size, along)


@interleaved_kernel
def _blades(
    out: Out,
    p: Planes,
    count: float,
    stretch: float,
    layers: float,
    density: float,
    angle: float,
    spread: float,
    bend: float,
    seed: float,
    pixel: float,
    is_leaf: bool,
) -> None:
    room = 1.35 if is_leaf else 3.0  # A cell is this many things wide.
    cells = least(most(count, 1.0), 512.0)
    slimness = least(most(stretch, 1.0), MOST_CELLS / cells)
    size = 0.5 / (cells * slimness)
    for i in range(p.shape[1]):
        _clear(out, i)
    for layer in range(int(whole(layers, 1.0, _MOST_LAYERS))):
        grid, salt = grid_of(cells, cells * slimness / room, _heading(angle, spread, layer)), seed_bits(seed, layer)
        for i in range(p.shape[1]):
            s, t, bits, more = _in_cell(grid, p[0, i], p[1, i], salt)
            scale = 0.55 + 0.45 * byte_of(bits, 0)
            along = (s - (1.0 - scale) * (2.0 * byte_of(bits, 1) - 1.0)) / scale
            slant, arc = 2.0 * byte_of(bits, 2) - 1.0, clip(bend) * (2.0 * byte_of(bits, 3) - 1.0)
            middle = slant * (1.0 - abs(arc)) * along + arc * (2.0 * along * along - 1.0)
            across = t * room - (room - scale) * middle
            tip = most(1.0 - along * along, 0.0)
            shape = tip * (0.94 - 0.25 * along) if is_leaf else least(1.0, 2.5 * tip * (0.7 - 0.3 * along))
            width = scale * shape if byte_of(more, 0) < density else 0.0
            _lay(out, i, width - abs(across), width, lot_of(more), along, across, pixel / size)
    for i in range(p.shape[1]):
        _finish(out, i, 0.4 / cells, size, pixel / size)


@primitive(
    cost=70,
    tiles=True,
    typical=_USUAL | {"stretch": (8, 30), "count": (3, 12), "layers": (6, 18)},
    example=f"Inlay(Strands(4, 14, 12, 1, 1.57, 0.3, 0.7, 1), {_SHOWN})",
)
def Strands(
    at: Points,
    count: BigPosFloat,
    stretch: BigPosFloat,
    layers: BigPosFloat,
    density: Fraction,
    angle: SmallFloat,
    spread: Fraction,
    bend: Fraction,
    seed: BigPosFloat,
) -> LayoutField:
    """Grass, straw, fibres or scratches.

    † The longest are 1/count long, and `stretch` times as long as wide. They point within spread·π of `angle`.
    Each of up to 32 layers covers about density/6 of the ground
    """
    return _blades.map(PLANES, at.xy, count, stretch, layers, density, angle, spread, bend, seed, at.pixel, False)


@primitive(
    cost=50,
    weight=0.7,
    tiles=True,
    typical=_USUAL | {"stretch": (1.5, 4), "count": (3, 12)},
    example=f"Inlay(Leaves(4, 2.2, 8, 0.9, 0, 1, 0.6, 1), {_SHOWN})",
)
def Leaves(
    at: Points,
    count: BigPosFloat,
    stretch: SmallPosFloat,
    layers: BigPosFloat,
    density: Fraction,
    angle: SmallFloat,
    spread: Fraction,
    bend: Fraction,
    seed: BigPosFloat,
) -> LayoutField:
    """Leaves, seeds or feathers: pointed at both ends.

    † As Strands, but each layer covers about density/4 of the ground
    """
    return _blades.map(PLANES, at.xy, count, stretch, layers, density, angle, spread, bend, seed, at.pixel, True)


@helper
def _placed(s: float, t: float, bits: int, variety: float) -> tuple[float, float, float]:
    """A round thing's radius, and the offset from its middle in radii."""
    radius = 1.0 - 0.8 * clip(variety) * np.sqrt(byte_of(bits, 0))
    x = (s - (1.0 - radius) * (2.0 * byte_of(bits, 1) - 1.0)) / radius
    y = (t - (1.0 - radius) * (2.0 * byte_of(bits, 2) - 1.0)) / radius
    return radius, x, y


@interleaved_kernel
def _chips(
    out: Out,
    p: Planes,
    count: float,
    stretch: float,
    layers: float,
    density: float,
    variety: float,
    rounding: float,
    seed: float,
    pixel: float,
) -> None:
    cells = least(most(count, 1.0), 1024.0)
    slimness = least(most(stretch, 1.0), MOST_CELLS / cells)
    size = 0.5 / (cells * slimness)
    for i in range(p.shape[1]):
        _clear(out, i)
    for layer in range(int(whole(layers, 1.0, _MOST_LAYERS))):
        grid, salt = grid_of(cells, cells * slimness, _heading(0.0, 1.0, layer)), seed_bits(seed, layer)
        for i in range(p.shape[1]):
            s, t, bits, more = _in_cell(grid, p[0, i], p[1, i], salt)
            radius, along, across = _placed(s, t, bits, variety)
            x, y = turned_clockwise(along, across, byte_of(bits, 3))
            cuts = scramble(more)
            # Five sides at uneven angles, four of them cut in by chance.
            sides = least(0.5 + 0.4 * byte_of(cuts, 0) - x, 0.5 + 0.4 * byte_of(cuts, 1) - (0.17 * x + 0.985 * y))
            sides = least(sides, 0.5 + 0.4 * byte_of(cuts, 2) + (0.87 * x - 0.5 * y))
            sides = least(
                sides, least(0.5 + 0.4 * byte_of(cuts, 3) + (0.64 * x + 0.77 * y), 0.75 - (0.42 * x - 0.91 * y))
            )
            distance = length(x, y)
            egg = 0.9 - distance * (1.0 + 0.1 * x * least(distance, 1.0)) - 0.25 * byte_of(cuts, 0) * y * y
            shape = least(mix(clip(rounding), sides, egg), 1.0 - distance)
            width = radius if byte_of(more, 0) < density else 0.0
            edge = radius * shape if width > 0.0 else _NOTHING
            _lay(out, i, edge, 0.7 * width, lot_of(more), along, radius * across, pixel / size)
    for i in range(p.shape[1]):
        _finish(out, i, 0.4 / cells, size, pixel / size)


@primitive(
    cost=60,
    tiles=True,
    typical=_USUAL | {"stretch": (1, 2.5)},
    example=f"Inlay(Chips(5, 1.3, 6, 0.9, 0.6, 0.1, 1), {_SHOWN})",
)
def Chips(
    at: Points,
    count: BigPosFloat,
    stretch: SmallPosFloat,
    layers: BigPosFloat,
    density: Fraction,
    variety: Fraction,
    rounding: Fraction,
    seed: BigPosFloat,
) -> LayoutField:
    """Gravel, flakes and crystals; at rounding 1, pebbles and speckles.

    † Uneven pentagons that round into eggs, lying every way. The largest are 1/count long, and the smallest
    1 − 0.8·variety of that
    """
    return _chips.map(PLANES, at.xy, count, stretch, layers, density, variety, rounding, seed, at.pixel)


@interleaved_kernel
def _blossoms(
    out: Out,
    p: Planes,
    count: float,
    layers: float,
    density: float,
    variety: float,
    petals: float,
    notch: float,
    seed: float,
    pixel: float,
) -> None:
    cells = least(most(count, 1.0), 1024.0)
    size, lobes = 0.5 / cells, whole(petals, 1.0, 64.0)
    for i in range(p.shape[1]):
        _clear(out, i)
    for layer in range(int(whole(layers, 1.0, _MOST_LAYERS))):
        grid, salt = grid_of(cells, cells, _heading(0.0, 1.0, layer)), seed_bits(seed, layer)
        for i in range(p.shape[1]):
            s, t, bits, more = _in_cell(grid, p[0, i], p[1, i], salt)
            radius, x, y = _placed(s, t, bits, variety)
            between = 2.0 * frac(lobes * bearing(x, y) + byte_of(bits, 3)) - 1.0
            reach, distance = 1.0 - 0.9 * clip(notch) * between * between, length(x, y)
            width = radius if byte_of(more, 0) < density else 0.0
            edge = radius * (reach - distance) if width > 0.0 else _NOTHING
            _lay(
                out, i, edge, 0.7 * width, lot_of(more), 2.0 * distance - 1.0, radius * distance * between, pixel / size
            )
    for i in range(p.shape[1]):
        _finish(out, i, 0.5 * size, size, pixel / size)


@primitive(
    cost=50,
    weight=0.4,
    tiles=True,
    typical=_USUAL | {"layers": (1, 6), "density": (0.1, 0.7), "petals": (4, 12)},
    example="Inlay(Blossoms(4, 3, 0.6, 0.6, 6, 0.5, 1), Multiply(CellEdge(0.2), CellLength()))",
)
def Blossoms(
    at: Points,
    count: BigPosFloat,
    layers: BigPosFloat,
    density: Fraction,
    variety: Fraction,
    petals: BigPosFloat,
    notch: Fraction,
    seed: BigPosFloat,
) -> LayoutField:
    """Flowers, clover or lichen: disks with notches between their petals.

    † Sized as Chips. CellLength runs from the middle to the rim, and CellWidth from the middle of a petal to its sides
    """
    return _blossoms.map(PLANES, at.xy, count, layers, density, variety, petals, notch, seed, at.pixel)
