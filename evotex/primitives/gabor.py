"""Sparse Gabor convolution, after Lagae, Lefebvre, Drettakis and Dutré (2009)."""

import numpy as np

from evotex.kernels.hashing import hash_pair, scramble
from evotex.kernels.jit import BLOCK, Out, Planes, f32, interleaved_kernel, scratch, u32
from evotex.kernels.periodic import byte_of
from evotex.kernels.vmath import TURNS_PER_RADIAN, cos_turns, floor, most, sin_turns, to_int
from evotex.language.registry import primitive
from evotex.language.types import BigPosFloat, Fraction, SmallPosFloat, Vec2
from evotex.primitives.warps import shift_and_shrink
from evotex.rendering.points import Field, Points

_WAVELETS_PER_CELL = 8


@interleaved_kernel
def _gabor(out: Out, q: Planes, radians_per_cell: float, angle: float, spread: float) -> None:
    """Cells are two radii wide, so only four of them can reach a point."""
    total, seeds = scratch(np.float32), scratch(np.uint32)
    xs, ys = scratch(np.float32), scratch(np.float32)
    waves, heading = radians_per_cell * TURNS_PER_RADIAN, angle * TURNS_PER_RADIAN
    for start in range(0, q.shape[1], BLOCK):
        qx, qy, result = q[0, start : start + BLOCK], q[1, start : start + BLOCK], out[0, start:]
        for i in range(len(qx)):
            total[i] = 0.0
        for corner in range(4):
            for i in range(len(qx)):
                column, row = floor(qx[i] - 0.5) + f32(corner & 1), floor(qy[i] - 0.5) + f32(corner >> 1)
                xs[i], ys[i], seeds[i] = qx[i] - column, qy[i] - row, hash_pair(to_int(column), to_int(row))
            for wavelet in range(_WAVELETS_PER_CELL):
                for i in range(len(qx)):
                    bits = scramble(seeds[i] + u32(wavelet))
                    x, y = xs[i] - byte_of(bits, 0), ys[i] - byte_of(bits, 1)
                    window = most(0.0, 1.0 - 4.0 * (x * x + y * y))
                    turns = heading + 0.5 * spread * (byte_of(bits, 2) - 0.5)
                    along = x * sin_turns(turns) + y * cos_turns(turns)
                    total[i] += window * window * cos_turns(waves * along + byte_of(bits, 3))
        for i in range(len(qx)):
            result[i] = 0.5 + 0.25 * total[i]


@primitive(
    family="noise",
    cost=130,
    weight=0.6,
    typical={"frequency": (15, 110), "radius": (0.05, 0.3)},
    example="GaborNoise(90, 0.8, 0.25, 0.15, Vec2())",
)
def GaborNoise(
    at: Points,
    frequency: BigPosFloat,
    angle: SmallPosFloat,
    spread: Fraction,
    radius: SmallPosFloat,
    center: Vec2,
) -> Field:
    """Noise of one frequency: combed at spread = 0, and in all directions at 1.

    † ½ + ¼ Σ (1 − |e|²/radius²)²·cos(frequency·(e·a(θ)) + ψ), over wavelets within radius, where e is
    the offset from a wavelet. Each cell of side 2·radius has eight, with hashed place, phase ψ and
    θ within ±spread·π/2 of angle
    """
    q = shift_and_shrink.map(2, at.xy, *center, 2 * radius)
    return _gabor.map(1, q, frequency * 2 * radius, angle, spread)
