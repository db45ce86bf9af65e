"""Making any texture tile."""

import numpy as np

from evotex.kernels.color import color_at
from evotex.kernels.geometry import put_point
from evotex.kernels.jit import Out, Planes, f32, helper, kernel
from evotex.kernels.vmath import clip, ease, exp2, frac, least, length, mix, power
from evotex.language.registry import primitive
from evotex.language.types import Vec2
from evotex.primitives.noise import unit_noise
from evotex.rendering.sampler import Field, Points, Texture

_SURVEY_POINTS = 1024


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
    mean, spread, fineness = (survey[0, 0], survey[0, 1], survey[0, 2]), survey[0, 3], survey[0, 4]
    weights = np.empty(p.shape[1], np.float32)
    for i in range(p.shape[1]):
        red, green, blue = color_at(colors, i)
        boldness = length(length(clip(red) - mean[0], clip(green) - mean[1]), clip(blue) - mean[2])
        favour = fineness * (4.0 * (noise[0, i] - 0.5) + 0.5 * least(boldness / (spread + 0.001), 2.0))
        weight = _window(p[0, i] / width) * _window(p[1, i] / height) * exp2(favour)
        weights[i] = power(weight, 1.0 + 6.0 * fineness)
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
            out[channel, i] = clip(survey[0, channel] + total[channel, i] / mix(0.5, total[3, i], np.sqrt(total[4, i])))


@kernel
def _summarize(out: Out, colors: Planes) -> None:
    """The mean colour, σ and the fineness, from the survey's points followed by a neighbour of each."""
    squares = steps = 0.0
    for channel in range(3):
        plane, total = colors[min(channel, len(colors) - 1)], 0.0
        for i in range(_SURVEY_POINTS):
            total += clip(plane[i])
        out[0, channel] = total / f32(_SURVEY_POINTS)
        for i in range(_SURVEY_POINTS):
            deviation, step = clip(plane[i]) - out[0, channel], clip(plane[i]) - clip(plane[_SURVEY_POINTS + i])
            squares, steps = squares + deviation * deviation, steps + step * step
    out[0, 3] = np.sqrt(squares / f32(_SURVEY_POINTS))
    out[0, 4] = least(1.0, steps / (squares + 0.001))


def _survey(at: Points, texture: Texture, width: float, height: float) -> Field:
    # Steps of irrational size, since an even grid could fall in step with stripes.
    index = np.arange(_SURVEY_POINTS)
    points = np.array([(index + 0.5) / _SURVEY_POINTS, index * 0.6180339887498949 % 1]) - 0.5
    offsets = 0.2 * (np.array([index * 0.7548776662466927, index * 0.5698402909980532]) % 1 - 0.5)
    xy = np.hstack([points, points + offsets]) * [[width], [height]]
    out = np.empty((1, 5), np.float32)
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
    Each weight is (a smooth window × 2^(f·(2n + ½ min(2, e/σ))))^(1 + 6f). Here n is noise at 0.15 tiles, e
    the distance from the mean colour, σ its spread, and f the fineness: the mean squared step over up to 0.1
    tiles, as a share of σ², up to 1. So fine patterns hand over along ragged lines, and broad ones fade.
    Deviations from the mean are divided by (Σw + √Σw²)/2, which restores contrast (after Heitz and Neyret)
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
