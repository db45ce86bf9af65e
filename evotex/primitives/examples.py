"""Textures made from an example picture, which repeat seamlessly over the plane.

Each rounds its constants to a few effective values, and its synthesis is cached on those; so a
small jiggle does not start it again. One copy is `scale` wide, and centred on `center`.
The synthesizers load on first use, since most programs need none.
"""

from collections.abc import Callable, Sequence
from typing import Annotated, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import as_image, to_depth
from evotex.files.resizing import shrunk_to_fit
from evotex.language.registry import primitive
from evotex.language.types import EXAMPLE, Fraction, SmallPosFloat, Vec2
from evotex.rendering.budget import SYNTHESIS_WORK
from evotex.rendering.inputs import Example, Texture
from evotex.rendering.points import Field, Points
from evotex.rendering.view import Window, as_colors
from evotex.rendering.wallpaper import Wallpaper

Bytes = NDArray[np.uint8]
Choice = TypeVar("Choice")

_SNAPSHOT = Window.whole(48, 48)
_SEEDS = range(4)
_SIZES = {"scale": (0.7, 2.5)}
_SPOTS = "Snapshot(BrightnessSlice4(black, blue, orange, white, 0.2, 0.35, 0.5, 0, Cells(0.2, 1, 0, Vec2())))"


def _chosen(fraction: float, choices: Sequence[Choice]) -> Choice:
    return choices[min(max(int(fraction * len(choices)), 0), len(choices) - 1)]


def _wallpaper(at: Points, example: Example, side: int, make: Callable[..., np.ndarray], **options: Any) -> Wallpaper:
    """`make(pixels, **options)`, on the example shrunk to fit `side`."""

    def synthesize() -> Wallpaper:
        at.sampler.charge(SYNTHESIS_WORK)
        return Wallpaper(as_image(make(shrunk_to_fit(example(at), side), **options)).transpose(2, 0, 1))

    return at.once((make, example.key, *options.values()), synthesize)


@primitive(cost=0, weight=0.3, reads_area=True, example=f"Photo(0.5, Vec2(), {_SPOTS})")
def Snapshot(at: Points, texture: Texture) -> Annotated[Bytes, EXAMPLE]:
    """An example made from any texture, so that evolution can invent its own.

    † The central unit square, at 48 × 48 pixels of 8 bits
    """
    view = at.fixed(_SNAPSHOT.centers(), _SNAPSHOT, _SNAPSHOT.pixel)
    return to_depth(as_colors(texture(view), view.size)).reshape(_SNAPSHOT.height, _SNAPSHOT.width, 3)


@primitive(cost=40, reads_area=True, typical=_SIZES, example='Photo(0.7, Vec2(), Example("leaves.png"))')
def Photo(at: Points, scale: SmallPosFloat, center: Vec2, example: Example) -> Field:
    """The example itself, repeated.

    † Unless they meet already, opposite edges overlap by a sixth and are joined by the minimum-error cut
    """
    from evotex.synthesis.seams import wrapped

    return _wallpaper(at, example, 512, wrapped).sample(at, scale, center)


def _quilted(pixels: Bytes, share: float, seed: int) -> np.ndarray:
    shorter = min(pixels.shape[:2])
    patch = min(shorter, max(4, int(shorter * share)))
    from evotex.synthesis import quilt_maps

    return quilt_maps([pixels], min(256, 2 * max(pixels.shape[:2])), seed, tile=True, patch=patch)[0]


@primitive(
    cost=40, weight=1.5, reads_area=True, typical=_SIZES, example='Quilt(1, 0.6, 0, Vec2(), Example("bark.png"))'
)
def Quilt(at: Points, scale: SmallPosFloat, patch: Fraction, seed: Fraction, center: Vec2, example: Example) -> Field:
    """Patches of the example, joined where they differ least.

    † quilt, from at most 192 pixels to a tile of twice that, up to 256. patch picks 0.2, 0.3 or 0.45 of
    the example's side, and seed one of four
    """
    options = {"share": _chosen(patch, (0.2, 0.3, 0.45)), "seed": _chosen(seed, _SEEDS)}
    return _wallpaper(at, example, 192, _quilted, **options).sample(at, scale, center)


def _chained(pixels: Bytes, temperature: float, seed: int) -> np.ndarray:
    is_tiny = min(pixels.shape[:2]) < 3
    from evotex.synthesis import convchain
    from evotex.synthesis.palette import distinct_colors

    colors = own if (own := len(distinct_colors(pixels))) <= 8 else 3
    return convchain(
        pixels, 64, seed, tile=True, temperature=temperature, iterations=12, periodic_input=is_tiny, colors=colors
    )


@primitive(cost=20, reads_area=True, typical=_SIZES, example='ConvChain(1, 0.1, 0, Vec2(), Example("maze.png"))')
def ConvChain(
    at: Points, scale: SmallPosFloat, temperature: Fraction, seed: Fraction, center: Vec2, example: Example
) -> Field:
    """Square pixels in a few colours, with the example's smallest patterns.

    † convchain with n = 3 and 12 iterations, from at most 48 pixels to a tile of 64. temperature picks 1,
    2.5, 4 or 5.5, and seed one of four
    """
    options = {"temperature": _chosen(temperature, (1.0, 2.5, 4.0, 5.5)), "seed": _chosen(seed, _SEEDS)}
    return _wallpaper(at, example, 48, _chained, **options).sample(at, scale, center, is_crisp=True)


@primitive(cost=40, reads_area=True, typical=_SIZES, example='MarkovMatch(1, 0.9, 0, Vec2(), Example("bricks.png"))')
def MarkovMatch(
    at: Points, scale: SmallPosFloat, pattern_size: Fraction, seed: Fraction, center: Vec2, example: Example
) -> Field:
    """The example, regrown pixel by pixel.

    † markov_match in one pass, from at most 64 pixels to a tile of 80. pattern_size picks 1, 2 or 3 rings,
    and seed one of four
    """
    options = {"size": 80, "pattern_size": _chosen(pattern_size, (1, 2, 3)), "seed": _chosen(seed, _SEEDS)}
    from evotex.synthesis import markov_match

    paper = _wallpaper(at, example, 64, markov_match, tile=True, passes=1, tolerance=0.02, **options)
    return paper.sample(at, scale, center)


@primitive(
    cost=40,
    weight=0.6,
    reads_area=True,
    typical={"scale": (1.5, 5)},
    example='MarkovWalk(1.5, 0, 0, Vec2(), Example("sunset.png"))',
)
def MarkovWalk(
    at: Points, scale: SmallPosFloat, bucket: Fraction, seed: Fraction, center: Vec2, example: Example
) -> Field:
    """A mottle of the example's colours.

    † markov_walk with four neighbours, from at most 128 pixels to a tile of 128. bucket picks a size of 8, 16
    or 32, and seed one of four
    """
    options = {"size": 128, "bucket_size": _chosen(bucket, (8, 16, 32)), "seed": _chosen(seed, _SEEDS)}
    from evotex.synthesis import markov_walk

    return _wallpaper(at, example, 128, markov_walk, tile=True, **options).sample(at, scale, center)
