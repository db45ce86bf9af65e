"""How a texture looks, in a few whole numbers, and how different two textures look.

Whole numbers make every distance exact, whatever order the sums are taken in.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.jit import Floats, OutInts, Planes, kernel
from evotex.kernels.vmath import most
from evotex.scoring.look import Look

Descriptor = bytes
"""Signed bytes: the traits, and then a thumbnail of the lightness with unit contrast."""

_TRAITS = 14
_THUMBNAIL_NORM = 127
# Two unrelated layouts are as far apart as this much difference in a trait.
_LAYOUT_DISTANCE = 45


def describe(look: Look) -> Descriptor:
    """Colour, contrast, scale, direction and sharpness, each scaled so that about 30 is a plain difference."""
    energy = look.energy()
    steps = energy.lightness.tolist()
    levels = [math.fsum(level) / 4 + color for level, color in zip(steps, energy.color.tolist())]
    total = math.fsum(levels) + 1e-3
    right, down, falling, rising = (steps[1][way] + steps[2][way] for way in range(4))
    spread = right + down + falling + rising + 1e-3
    upright, slanted = (right - down) / spread, (falling - rising) / spread
    moments = np.empty(7 + look.pyramid[3][0].size, np.int64)
    _moments(moments, look.pyramid[2].reshape(3, -1), look.pyramid[3][0].reshape(-1))
    traits = [
        *moments[:7].tolist(),
        260 * (levels[0] / total - 0.15),
        200 * ((levels[3] + levels[4]) / total - 0.45),
        90 * math.sqrt(upright * upright + slanted * slanted),
        50 * upright,
        50 * slanted,
        45 * (float(energy.sharpness[0]) - 1.5),
        50 * math.sqrt(total),
    ]
    return np.concatenate([np.clip(traits, -127, 127), moments[7:]]).astype(np.int8).tobytes()


@kernel
def _moments(out: OutInts, lab: Planes, thumbnail: Floats) -> None:
    count = np.float32(lab.shape[1])
    light = a = b = light_squares = a_squares = b_squares = chroma = 0.0
    for i in range(lab.shape[1]):
        light, a, b = light + lab[0, i], a + lab[1, i], b + lab[2, i]
        light_squares += lab[0, i] * lab[0, i]
        a_squares, b_squares = a_squares + lab[1, i] * lab[1, i], b_squares + lab[2, i] * lab[2, i]
        chroma += np.sqrt(lab[1, i] * lab[1, i] + lab[2, i] * lab[2, i])
    light, a, b, chroma = light / count, a / count, b / count, chroma / count
    out[0] = 200.0 * (light - 0.5)
    out[1] = 300.0 * np.sqrt(most(light_squares / count - light * light, 0.0))
    # Hue counts by its direction, so that a small accent or a pale tint tells textures apart too.
    out[2], out[3] = 32.0 * a / (chroma + 0.005), 32.0 * b / (chroma + 0.005)
    out[4] = 300.0 * chroma
    out[5] = 250.0 * np.sqrt(most(a_squares / count - a * a, 0.0))
    out[6] = 250.0 * np.sqrt(most(b_squares / count - b * b, 0.0))
    mean = squares = 0.0
    for value in thumbnail:
        mean += value / np.float32(len(thumbnail))
    for value in thumbnail:
        squares += (value - mean) * (value - mean)
    for i in range(len(thumbnail)):
        out[7 + i] = np.rint((thumbnail[i] - mean) * np.float32(_THUMBNAIL_NORM) / most(np.sqrt(squares), 1e-3))


def distances(descriptors: Sequence[Descriptor]) -> NDArray[np.float64]:
    """(n, n): how different each pair looks. Twins are under about 15 apart, and strangers over 60."""
    table = np.frombuffer(b"".join(descriptors), np.int8).reshape(len(descriptors), -1).astype(np.float32)
    traits, layouts = table[:, :_TRAITS], table[:, _TRAITS:]
    products = (traits @ traits.T).astype(np.float64)
    squares = products.diagonal()
    apart = np.sqrt(squares[:, None] + squares[None, :] - 2 * products)
    overlap = np.abs(layouts @ layouts.T).astype(np.float64)
    norms = overlap.diagonal() + 1
    unlike = (1 - (overlap + 1) / np.sqrt(norms[:, None] * norms[None, :])).clip(0)
    # One layout in other colours is still nearly a twin, so likeness of layout also discounts the traits.
    return apart * (0.4 + 0.6 * unlike) + _LAYOUT_DISTANCE * unlike
