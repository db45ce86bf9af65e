"""Making any texture tile."""

import numpy as np

from evotex.kernels.color import color_at
from evotex.kernels.geometry import put_point
from evotex.kernels.jit import Out, Planes, f32, helper, kernel
from evotex.kernels.vmath import clip, ease, exp2, frac, length, mix
from evotex.language.registry import primitive
from evotex.language.types import Vec2
from evotex.primitives.noise import unit_noise
from evotex.rendering.sampler import Field, Points, Texture

_SURVEY_SIDE = 32


@kernel
def _into_tile(out: Out, p: Planes, width: float, height: float, left: float, down: float) -> None:
    """Each point's place in the central tile, moved `left` and `down` by whole tiles."""
    for i in range(p.shape[1]):
        x, y = frac(p[0, i] / width + 0.5) - 0.5, frac(p[1, i] / height + 0.5) - 0.5
        put_point(out, i, (x - left) * width, (y - down) * height)


@helper
def _window(place: float) -> float:
    """1 from −½ to −⅛ of a tile, and 0 at ½ and at −1⅛. Copies a tile apart sum to 1."""
    return ease((0.5 - place) * 1.6) * ease((place + 1.125) * 1.6)


@kernel
def _gather(total: Out, p: Planes, colors: Planes, noise: Planes, survey: Planes, width: float, height: float) -> None:
    """Rows of `total`: weighted red, green and blue, the weights, and the squared weights."""
    mean, spread = (survey[0, 0], survey[0, 1], survey[0, 2]), survey[0, 3]
    weights = np.empty(p.shape[1], np.float32)
    for i in range(p.shape[1]):
        red, green, blue = color_at(colors, i)
        boldness = length(length(clip(red) - mean[0], clip(green) - mean[1]), clip(blue) - mean[2])
        weight = _window(p[0, i] / width) * _window(p[1, i] / height) * exp2(5.0 * (noise[0, i] - 0.5))
        weight *= 1.0 + boldness / (2.0 * spread + 0.001)
        weights[i] = weight * weight * weight
    for channel in range(3):
        plane = colors[min(channel, len(colors) - 1)]
        for i in range(p.shape[1]):
            total[channel, i] += weights[i] * (clip(plane[i]) - survey[0, channel])
    for i in range(p.shape[1]):
        total[3, i] += weights[i]
        total[4, i] += weights[i] * weights[i]


@kernel
def _restore_contrast(out: Out, total: Planes, survey: Planes) -> None:
    for channel in range(len(out)):
        for i in range(total.shape[1]):
            out[channel, i] = clip(
                survey[0, channel] + total[channel, i] / mix(0.75, total[3, i], np.sqrt(total[4, i]))
            )


@kernel
def _summarize(out: Out, colors: Planes) -> None:
    """The mean of each clipped channel, and the root mean squared distance from that colour."""
    count, squares = f32(colors.shape[1]), 0.0
    for channel in range(3):
        plane, total = colors[min(channel, len(colors) - 1)], 0.0
        for value in plane:
            total += clip(value)
        out[0, channel] = total / count
        for value in plane:
            squares += (clip(value) - out[0, channel]) * (clip(value) - out[0, channel])
    out[0, 3] = np.sqrt(squares / count)


def _survey(at: Points, texture: Texture, width: float, height: float) -> Field:
    index = np.arange(_SURVEY_SIDE**2)
    # Steps of the golden ratio, since an even grid could fall in step with stripes.
    xy = np.array([((index + 0.5) / len(index) - 0.5) * width, (index * 0.6180339887498949 % 1 - 0.5) * height])
    out = np.empty((1, 4), np.float32)
    _summarize(out, texture.everywhere(at.fixed(xy.astype(np.float32), ("tile survey", width, height))))
    return out


@primitive(
    family="repeats",
    cost=70,
    weight=0,
    reads_area=True,
    defaults={"size": "Vec2(1, 1)"},
    typical={"size": (0.3, 1)},
    example="Scale(0.5, Seamless(Marble(20, 1, 6, 0.4, Vec2(1, 2))))",
)
def Seamless(at: Points, size: Vec2, texture: Texture) -> Field:
    """Makes any texture tile. The tile is centred on the origin, and is 1 × 1 if size is left out.

    † A blend of the clipped texture at the point's place in the tile and one tile left, down, or both.
    Each weight is the cube of a smooth window × 2^(2.5·n) at a scale of 0.15 tiles × (1 + distance from the
    mean colour/2σ), so copies hand over along ragged lines, and bold features stay whole. Deviations from
    the mean are divided by ¼ Σw + ¾ √Σw², which restores contrast (after Heitz and Neyret, 2018)
    """
    width, height = max(abs(size[0]), 1e-6), max(abs(size[1]), 1e-6)
    survey = at.once(("tile survey", texture.program, width, height), lambda: _survey(at, texture, width, height))
    total = np.zeros((5, at.size), np.float32)
    for left, down in ((0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0)):
        copy = at.warped(_into_tile, width, height, left, down)
        colors = texture.everywhere(copy)
        noise = unit_noise(copy, 0.15 * min(width, height), (0.0, 0.0), 0.5)
        _gather(total, copy.xy, colors, noise, survey, width, height)
    return _restore_contrast.map(len(colors), total, survey)
