"""Colour maths for kernels. Colours are planes of (3, samples), or (1, samples) for a gray."""

from evotex.kernels.jit import Out, Planes, f32, f64, helper
from evotex.kernels.vmath import SMALLEST_DIVISOR, bounded, clip, divisor, frac, least, most

Color = tuple[float, float, float]

_THIRD = f64(1 / 3)


@helper
def color_at(planes: Planes, index: int) -> Color:
    last = planes.shape[0] - 1
    return planes[0, index], planes[last >> 1, index], planes[last, index]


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
