"""Colour maths for kernels. Colours are planes of (3, samples), or (1, samples) for a gray."""

import numpy as np

from evotex.kernels.jit import Floats, Out, Planes, f32, f64, helper, i32
from evotex.kernels.vmath import SMALLEST_DIVISOR, bounded, clip, divisor, frac, least, most

Color = tuple[float, float, float]

_THIRD = f64(1 / 3)


@helper
def color_at(planes: Planes, index: int) -> Color:
    last = planes.shape[0] - 1
    return planes[0, index], planes[last >> 1, index], planes[last, index]


@helper
def plane_of(planes: Planes, channel: int) -> Floats:
    return planes[min(channel, len(planes) - 1)]


@helper
def put_color(out: Out, index: int, color: Color) -> None:
    out[0, index] = color[0]
    out[1, index] = color[1]
    out[2, index] = color[2]


@helper
def brightness(color: Color) -> float:
    """In float64, so that a gray's brightness is exactly its value, however it is stored."""
    return f32((f64(color[0]) + f64(color[1]) + f64(color[2])) * _THIRD)


@helper
def with_brightness(channel: float, present: float, wanted: float) -> float:
    """One channel of a colour whose brightness changes. Black has no colour to scale, and turns gray."""
    return bounded(wanted if abs(present) < SMALLEST_DIVISOR else channel / divisor(present) * wanted)


@helper
def to_hsv(color: Color) -> Color:
    red, green, blue = color
    value = most(red, most(green, blue))
    spread = value - least(red, least(green, blue))
    rise = green - blue if value == red else (blue - red if value == green else red - green)
    start = 0.0 if value == red else (2.0 if value == green else 4.0)
    has_hue = (spread > 0.0) & (value != 0.0)
    # The spread is no ordinary divisor: the rise never exceeds it, and the faintest tint has a hue.
    hue = frac((start + rise / most(spread, 1e-37)) * 0.16666667)
    return (hue if has_hue else 0.0), (spread / divisor(value) if has_hue else 0.0), value


@helper
def from_hsv(hue: float, saturation: float, value: float) -> Color:
    sixths = hue * 6.0
    return (
        bounded(value * (1.0 - saturation * clip(2.0 - abs(sixths - 3.0)))),
        bounded(value * (1.0 - saturation * clip(abs(sixths - 2.0) - 1.0))),
        bounded(value * (1.0 - saturation * clip(abs(sixths - 4.0) - 1.0))),
    )


@helper
def _linear_light(value: float) -> float:
    """A cubic close to the sRGB curve."""
    return value * (0.0125229 + value * (0.6821711 + value * 0.305306))


@helper
def _cube_root(value: float) -> float:
    """Two of Halley's steps from a guess made of the bits."""
    x = most(value, 1e-9)
    root = i32(i32(f32(f32(x).view(np.int32)) * 0.33333334) + 0x2A514067).view(np.float32)
    for _ in range(2):
        cube = root * root * root
        root *= (cube + 2.0 * x) / (2.0 * cube + x)
    return root


@helper
def to_oklab(color: Color) -> Color:
    """Björn Ottosson's Oklab, in which distance follows how different colours look."""
    red, green, blue = _linear_light(color[0]), _linear_light(color[1]), _linear_light(color[2])
    long = _cube_root(0.41222147 * red + 0.53633254 * green + 0.05144599 * blue)
    medium = _cube_root(0.2119035 * red + 0.6806995 * green + 0.10739696 * blue)
    short = _cube_root(0.08830246 * red + 0.28171884 * green + 0.6299787 * blue)
    return (
        0.21045426 * long + 0.79361779 * medium - 0.00407205 * short,
        1.9779985 * long - 2.4285922 * medium + 0.45059371 * short,
        0.02590404 * long + 0.78277177 * medium - 0.80867577 * short,
    )
