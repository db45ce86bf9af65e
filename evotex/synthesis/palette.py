"""Reducing a picture to a few colours, by k-means in Oklab."""

from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import spread_indices
from evotex.kernels.color import put_color, to_oklab
from evotex.kernels.jit import BLOCK, Out, Planes, f32, kernel, reads, scratch, writes
from evotex.kernels.vmath import least
from evotex.synthesis.arguments import Bytes

_SAMPLE = 4096
_ROUNDS = 8
_PIXELS_AT_A_TIME = 1 << 20


class Palette(NamedTuple):
    colors: Bytes
    """(count, 3)"""
    indices: Bytes
    """(height, width): each pixel's colour."""


def distinct_colors(pixels: Bytes) -> Bytes:
    flat = pixels.reshape(-1, 3)
    packed = np.unique(flat[:, 0].astype(np.uint32) << 16 | flat[:, 1].astype(np.uint32) << 8 | flat[:, 2])
    return np.stack([packed >> 16, packed >> 8, packed], axis=1).astype(np.uint8)


def reduced(pixels: Bytes, count: int, distinct: Bytes | None = None) -> Palette:
    """At most `count` colours, up to 256. A picture that has no more than that keeps its own exactly."""
    colors = distinct_colors(pixels) if distinct is None else distinct
    if len(colors) > count:
        flat = pixels.reshape(-1, 3)
        sample = flat[spread_indices(min(_SAMPLE, len(flat)), len(flat))]
        colors = _cluster(sample, count)
    return Palette(colors, nearest_colors(pixels, colors))


def oklab(colors: Bytes) -> NDArray[np.float32]:
    """(3, n), from colours of (n, 3)."""
    out = np.empty((3, len(colors)), np.float32)
    _convert(out, np.ascontiguousarray(colors))
    return out


def nearest_colors(pixels: Bytes, colors: Bytes) -> Bytes:
    flat, centers = pixels.reshape(-1, 3), oklab(colors)
    indices = np.empty(len(flat), np.uint8)
    for start in range(0, len(flat), _PIXELS_AT_A_TIME):
        part = slice(start, start + _PIXELS_AT_A_TIME)
        _assign(indices[part], oklab(flat[part]), centers)
    return indices.reshape(pixels.shape[:-1])


def _cluster(sample: Bytes, count: int) -> Bytes:
    distinct = distinct_colors(sample)
    by_lightness = distinct[np.argsort(oklab(distinct)[0], kind="stable")]
    count = min(count, len(distinct))
    colors = by_lightness[(2 * np.arange(count) + 1) * len(distinct) // (2 * count)]
    for _ in range(_ROUNDS):
        owners = nearest_colors(sample, colors)
        sizes = np.bincount(owners)
        sums = np.stack([np.bincount(owners, channel) for channel in sample.T], axis=1)
        colors = (sums[sizes > 0] / sizes[sizes > 0, None] + 0.5).astype(np.uint8)
    return colors


@kernel
def _convert(out: Out, colors: Annotated[Bytes, reads(np.uint8, 2)]) -> None:
    for i in range(len(colors)):
        put_color(out, i, to_oklab((f32(colors[i, 0]) / 255.0, f32(colors[i, 1]) / 255.0, f32(colors[i, 2]) / 255.0)))


@kernel
def _assign(indices: Annotated[Bytes, writes(np.uint8, 1)], lab: Planes, centers: Planes) -> None:
    nearest, owner = scratch(np.float32), scratch(np.float32)
    for start in range(0, len(indices), BLOCK):
        light, a, b = lab[0, start : start + BLOCK], lab[1, start:], lab[2, start:]
        for i in range(len(light)):
            nearest[i], owner[i] = 99.0, 0.0
        for center in range(centers.shape[1]):
            for i in range(len(light)):
                x, y, z = light[i] - centers[0, center], a[i] - centers[1, center], b[i] - centers[2, center]
                squared, so_far = x * x + y * y + z * z, owner[i]
                owner[i] = f32(center) if squared < nearest[i] else so_far
                nearest[i] = least(squared, nearest[i])
        for i in range(len(light)):
            indices[start + i] = owner[i]
