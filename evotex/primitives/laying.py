"""Filling a layout's cells. Every cell shows a part of the face of its own, turned to lie along it."""

import numpy as np

from evotex.kernels.cells import ALONG, EDGE, LEVEL, LOT, SIZE, U, V, cover, distinct, lot_bits
from evotex.kernels.jit import Out, Planes, kernel
from evotex.kernels.periodic import byte_of
from evotex.kernels.vmath import bounded, clip, frac, least, mix, most
from evotex.language.registry import primitive
from evotex.language.types import Fraction
from evotex.primitives.arithmetic import combined, multiply
from evotex.primitives.support.mixing import mixed
from evotex.rendering.inputs import HEIGHT, Channel, Layout, Material, MaterialField, Texture
from evotex.rendering.points import Field, Points


@kernel
def _onto_face(out: Out, cell: Planes) -> None:
    for i in range(cell.shape[1]):
        out[0, i] = cell[U, i] + (frac(256.0 * cell[LOT, i]) - 0.5)
        out[1, i] = cell[V, i] + (frac(16.0 * cell[LOT, i]) - 0.5)


@kernel
def _covered(out: Out, cell: Planes, gap: float, pixel: float) -> None:
    for i in range(cell.shape[1]):
        out[0, i] = cover(cell[EDGE, i], cell[SIZE, i], gap, pixel)


@primitive(
    family="layouts",
    cost=5,
    weight=3,
    tiles=["layout"],
    example="Inlay(Hexagons(4, 0.6, 1), Tint(orange, SineGrating(200, 0.3)))",
)
def Inlay(at: Points, layout: Layout, face: Texture) -> Field:
    """A layout's cells cut from a texture, on black. It tiles whatever the texture is.

    † The face at the point's offset in its cell, plus a random offset of up to ½ each way for that cell
    """
    colors = face.everywhere(at.inside(layout, _onto_face))
    return combined(multiply, _covered.map(1, layout(at), 0.0, at.pixel), colors)


@kernel
def _laid_height(
    out: Out,
    cell: Planes,
    face: Planes,
    joint: Planes,
    gap: float,
    bevel: float,
    depth: float,
    uneven: float,
    pixel: float,
) -> None:
    steepness, drop, usual_fall = 1.0 / most(bevel, 1e-6), np.sqrt(clip(bevel)), 0.4 * clip(bevel)
    deep, tilt = least(most(depth, -8.0), 8.0), least(most(uneven, -8.0), 8.0)
    for i in range(cell.shape[1]):
        edge, level, bits = cell[EDGE, i], cell[LEVEL, i], lot_bits(cell[LOT, i], 0)
        across = least(most(cell[V, i] / cell[SIZE, i], -2.0), 2.0)
        lean = (byte_of(bits, 1) - 0.5) * cell[ALONG, i] + (byte_of(bits, 2) - 0.5) * across
        outward = 1.0 - clip((edge - most(gap, 0.0)) * steepness)
        fall = mix(distinct(pixel / cell[SIZE, i]), usual_fall, outward * outward)
        rise = (level + tilt * (byte_of(bits, 0) - 0.5 + 0.5 * lean)) * (1.0 - drop * fall)
        share = cover(edge, cell[SIZE, i], gap, pixel)
        out[0, i] = bounded(mix(share, joint[0, i], face[0, i] + deep * rise) - 0.5 * deep)


@primitive(
    family="materials",
    cost=12,
    weight=3,
    tiles=["layout", "joint"],
    typical={"gap": (0, 0.25), "depth": (0.1, 0.7), "uneven": (0, 0.5)},
    example="Lit(1, 0.5, Lay(0.15, 0.2, 0.4, 0.3, Bricks(8, 2.5, 1, 0, 0, 0.2, 1), "
    "Shade(0.25, 0, CellShade(1), Solid(#a0492f, 0.8)), Solid(#d6d0c4, 1)))",
)
def Lay(
    at: Points,
    channel: Channel,
    gap: Fraction,
    bevel: Fraction,
    depth: Fraction,
    uneven: Fraction,
    layout: Layout,
    face: Material,
    joint: Material,
) -> MaterialField:
    """Cells of one material, set in another. It tiles whatever the face is.

    † The face is sampled as in Inlay, and ends `gap` half-widths inside the edge. The joint sinks by depth/2. A cell
    stands depth·level above that, raised and tilted at random by `uneven`, and falls by √bevel of its rise along a
    parabola `bevel` wide. In cells near the size of a pixel, that fall is evened out
    """
    cell, on_face, in_joint = layout(at), face(at.inside(layout, _onto_face), channel), joint(at, channel)
    if channel == HEIGHT:
        return _laid_height.map(1, cell, on_face, in_joint, gap, bevel, depth, uneven, at.pixel)
    return mixed(_covered.map(1, cell, gap, at.pixel), in_joint, on_face)
