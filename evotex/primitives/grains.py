"""Noises and figures for surfaces. Each tiles, and leaves out what is finer than a pixel.

`frequency` counts cells across the grain in one tile. The grain is `stretch` times as long as it is wide, and runs
at `angle`, counter-clockwise from x. Each octave has twice the frequency of the last, and `roughness` times its weight.
"""

import numpy as np

from evotex.kernels.jit import Out, Planes, f32, helper, interleaved_kernel, kernel
from evotex.kernels.periodic import (
    MOST_CELLS,
    Grid,
    fade,
    grid_of,
    neighbour_bits,
    on_grid,
    resolved,
    seed_bits,
    signed_byte,
    wrapped,
)
from evotex.kernels.vmath import (
    TURNS_PER_RADIAN,
    bounded,
    clip,
    floor,
    frac,
    least,
    length,
    mix,
    most,
    nearest,
    sin_cos,
    sin_turns,
)
from evotex.language.registry import primitive
from evotex.language.types import BigPosFloat, Fraction, SmallFloat, SmallPosFloat
from evotex.primitives.tone import gray_of
from evotex.rendering.inputs import Texture
from evotex.rendering.points import Field, Points

_USUAL = {"frequency": (2, 40), "roughness": (0.3, 0.9), "stretch": (1, 3)}
_OCTAVES = 11
_CELLULAR_OCTAVES = 3
_FAINTEST = f32(0.01)


@helper
def _corner(grid: Grid, column: float, row: float, right: float, up: float, x: float, y: float, salt: int) -> float:
    """A random slope, and a random level too, without which the grid would show."""
    bits = neighbour_bits(grid, column, row, right, up, salt)
    return signed_byte(bits, 3) * (x - right) + signed_byte(bits, 2) * (y - up) + 0.4 * signed_byte(bits, 1)


@helper
def _smooth_noise(grid: Grid, px: float, py: float, salt: int) -> float:
    """Its mean is 0, and its spread about 31."""
    qx, qy = on_grid(grid, px, py, salt)
    column, row = floor(qx), floor(qy)
    x, y = qx - column, qy - row
    below = mix(
        fade(x), _corner(grid, column, row, 0.0, 0.0, x, y, salt), _corner(grid, column, row, 1.0, 0.0, x, y, salt)
    )
    above = mix(
        fade(x), _corner(grid, column, row, 0.0, 1.0, x, y, salt), _corner(grid, column, row, 1.0, 1.0, x, y, salt)
    )
    return mix(fade(y), below, above)


@helper
def _first_weight(frequency: float, roughness: float, octaves: int) -> float:
    """The weight with which all the octaves together have the spread of one."""
    total, weight, cells = 1.0, 1.0, most(frequency, 1.0)
    for _ in range(octaves - 1):
        weight, cells = weight * clip(roughness), cells * 2.0
        total += weight * weight * resolved(cells, 0.0)
    return 1.0 / np.sqrt(total)


@interleaved_kernel
def _fractal(
    out: Out,
    p: Planes,
    frequency: float,
    roughness: float,
    stretch: float,
    angle: float,
    seed: float,
    pixel: float,
    is_ridged: bool,
) -> None:
    for i in range(p.shape[1]):
        out[0, i] = 0.5
    cells, weight = most(frequency, 1.0), _first_weight(frequency, roughness, _OCTAVES)
    for octave in range(_OCTAVES):
        gain = (weight - _FAINTEST) * resolved(cells, pixel)
        if gain > 0.0:
            grid, salt = grid_of(cells / most(stretch, 1.0), cells, angle * TURNS_PER_RADIAN), seed_bits(seed, octave)
            for i in range(p.shape[1]):
                value = _smooth_noise(grid, p[0, i], p[1, i], salt)
                out[0, i] += gain * (0.208 - 0.0082 * abs(value) if is_ridged else 0.005 * value)
        cells, weight = cells * 2.0, weight * clip(roughness)


@primitive(cost=25, weight=2, tiles=True, typical=_USUAL, example="FractalNoise(5, 0.75, 2, 0.5, 1)")
def FractalNoise(
    at: Points,
    frequency: BigPosFloat,
    roughness: Fraction,
    stretch: SmallPosFloat,
    angle: SmallFloat,
    seed: BigPosFloat,
) -> Field:
    """Noise from smooth to gritty, with a direction.

    † ½ plus octaves of noise with a random level and slope at each corner of a grid. The spread is about 0.15
    """
    return _fractal.map(1, at.xy, frequency, roughness, stretch, angle, seed, at.pixel, False)


@primitive(cost=25, tiles=True, typical=_USUAL, example="RidgedNoise(5, 0.6, 2, 0.5, 1)")
def RidgedNoise(
    at: Points,
    frequency: BigPosFloat,
    roughness: Fraction,
    stretch: SmallPosFloat,
    angle: SmallFloat,
    seed: BigPosFloat,
) -> Field:
    """Noise with sharp crests.

    † FractalNoise, with each octave folded at 0
    """
    return _fractal.map(1, at.xy, frequency, roughness, stretch, angle, seed, at.pixel, True)


@helper
def _two_nearest(
    found: tuple[float, float], grid: Grid, right: float, up: float, qx: float, qy: float, salt: int
) -> tuple[float, float]:
    bits = neighbour_bits(grid, floor(qx), floor(qy), right, up, salt)
    x = (floor(qx) - qx) + (right + 0.5) + 0.003125 * signed_byte(bits, 3)
    y = (floor(qy) - qy) + (up + 0.5) + 0.003125 * signed_byte(bits, 2)
    squared = x * x + y * y
    return least(found[0], squared), least(found[1], most(found[0], squared))


@helper
def _along_row(
    found: tuple[float, float], grid: Grid, up: float, qx: float, qy: float, salt: int
) -> tuple[float, float]:
    left = _two_nearest(found, grid, -1.0, up, qx, qy, salt)
    middle = _two_nearest(left, grid, 0.0, up, qx, qy, salt)
    return _two_nearest(middle, grid, 1.0, up, qx, qy, salt)


@interleaved_kernel
def _cellular(
    out: Out, p: Planes, frequency: float, roughness: float, stretch: float, angle: float, seed: float, pixel: float
) -> None:
    for i in range(p.shape[1]):
        out[0, i] = 0.5
    cells, weight = most(frequency, 1.0), _first_weight(frequency, roughness, _CELLULAR_OCTAVES)
    for octave in range(_CELLULAR_OCTAVES):
        gain = (weight - _FAINTEST) * resolved(1.5 * cells, pixel)
        if gain > 0.0:
            grid, salt = grid_of(cells / most(stretch, 1.0), cells, angle * TURNS_PER_RADIAN), seed_bits(seed, octave)
            for i in range(p.shape[1]):
                qx, qy = on_grid(grid, p[0, i], p[1, i], salt)
                below = _along_row((1.0, 1.0), grid, -1.0, qx, qy, salt)
                level = _along_row(below, grid, 0.0, qx, qy, salt)
                first, second = _along_row(level, grid, 1.0, qx, qy, salt)
                out[0, i] += gain * (0.22 - 0.5 * first / most(second, 1e-9))
        cells, weight = cells * 2.0, weight * clip(roughness)


@primitive(cost=40, tiles=True, typical=_USUAL, example="CellularNoise(8, 0.4, 1, 0, 1)")
def CellularNoise(
    at: Points,
    frequency: BigPosFloat,
    roughness: Fraction,
    stretch: SmallPosFloat,
    angle: SmallFloat,
    seed: BigPosFloat,
) -> Field:
    """Cushions with creases between them, after Steven Worley.

    † ½ plus three octaves of 0.22 − ½(F₁/F₂)², for the distances to the two nearest sites of a grid, up to one cell
    """
    return _cellular.map(1, at.xy, frequency, roughness, stretch, angle, seed, at.pixel)


@kernel
def _veins(out: Out, noise: Planes, width: float, frequency: float, pixel: float) -> None:
    wanted = 0.1 * clip(width)
    drawn = length(wanted, 0.25 * pixel * least(most(frequency, 1.0), MOST_CELLS))
    for i in range(noise.shape[1]):
        away = (noise[0, i] - 0.5) / drawn
        out[0, i] = (wanted / drawn) / (1.0 + away * away)


@primitive(cost=27, tiles=True, typical=_USUAL | {"frequency": (2, 10)}, example="Veins(0.15, 3, 0.55, 2.5, 0.8, 1)")
def Veins(
    at: Points,
    width: Fraction,
    frequency: BigPosFloat,
    roughness: Fraction,
    stretch: SmallPosFloat,
    angle: SmallFloat,
    seed: BigPosFloat,
) -> Field:
    """Thin wandering white lines with a haze beside them, as in marble.

    † 1/(1 + ((FractalNoise − ½)/(width/10))²). Where that is thinner than a pixel it is drawn wider and fainter
    """
    noise = _fractal.map(1, at.xy, frequency, roughness, stretch, angle, seed, at.pixel, False)
    return _veins.map(1, noise, width, frequency, at.pixel)


@helper
def _phase(x: float, y: float, bent: float, rings: float, sin: float, cos: float) -> float:
    return nearest(-rings * sin) * x + nearest(rings * cos) * y + rings * bent


@kernel
def _rings(
    out: Out, p: Planes, bend: Planes, count: float, angle: float, figure: float, sharpness: float, pixel: float
) -> None:
    sin, cos = sin_cos(angle)
    rings, sway = least(most(count, 1.0), MOST_CELLS), least(most(figure, -8.0), 8.0)
    busy = rings * (1.0 + 2.0 * abs(sway))
    drop = least(most(0.5 - 0.45 * clip(sharpness), busy * pixel), 0.5)
    contrast = resolved(2.0 * busy, pixel)
    for i in range(p.shape[1]):
        x, y, bent = wrapped(p[0, i]), wrapped(p[1, i]), sway * (least(most(bend[0, i], -8.0), 8.0) - 0.5)
        # Two slower waves give good years and bad ones.
        slow = sin_turns(_phase(x, y, bent, 0.23 * rings, sin, cos))
        quick = sin_turns(_phase(x, y, bent, 0.41 * rings, sin, cos) + 0.3)
        t = frac(_phase(x, y, bent, rings, sin, cos) + 0.25 * slow + 0.15 * quick)
        late = least(t / (1.0 - drop), (1.0 - t) / drop)
        out[0, i] = bounded(0.5 + contrast * (0.33333334 - late * late) * (0.5 + 0.18 * quick))


@primitive(
    cost=12,
    tiles=True,
    typical={"count": (5, 50), "figure": (0.1, 0.8)},
    example="WoodRings(14, 1.57, 0.6, 0.8, FractalNoise(3, 0.3, 3, 1.57, 1))",
)
def WoodRings(
    at: Points, count: BigPosFloat, angle: SmallFloat, figure: Fraction, sharpness: Fraction, bend: Texture
) -> Field:
    """Growth rings, or ripples: uneven lines that darken slowly and end sharply.

    † About `count` lines to the tile, running at `angle`, and moved sideways by figure·(B(bend) − ½)
    """
    return _rings.map(1, at.xy, gray_of(bend.everywhere(at)), count, angle, figure, sharpness, at.pixel)
