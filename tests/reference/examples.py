"""The example primitives: the documented call of each synthesizer, laid over the plane.

The synthesizers themselves are checked against brute force in tests/synthesis.
"""

import numpy as np

from evotex import synthesis
from evotex.synthesis.seams import wrapped
from tests.reference.basics import clip, formula, rounded, wallpaper


def pick(fraction, *choices):
    return choices[min(int(clip(fraction) * len(choices)), len(choices) - 1)]


def fit(pixels, side):
    k = int(np.ceil(max(pixels.shape[:2]) / side))
    height, width = len(pixels) // k, pixels.shape[1] // k
    return rounded(pixels[: height * k, : width * k].reshape(height, k, width, k, 3).mean(axis=(1, 3))).astype(np.uint8)


@formula
def Snapshot(T):
    steps = (np.arange(48) + 0.5) / 48 - 0.5
    colors = T.fixed((steps[None, :] - 1j * steps[:, None]).ravel(), 1 / 48)
    return rounded(255 * clip(colors)).T.reshape(48, 48, 3).astype(np.uint8)


@formula
def Photo(p, scale, c, example):
    return wallpaper(wrapped(example).transpose(2, 0, 1) / 255, p, scale, c)


@formula
def Quilt(p, scale, patch, seed, c, example):
    small = fit(example, 192)
    side = max(4, int(min(small.shape[:2]) * pick(patch, 0.2, 0.3, 0.45)))
    tile = synthesis.quilt(small, min(256, 2 * max(small.shape)), pick(seed, 0, 1, 2, 3), tile=True, patch=side)
    return wallpaper(tile.transpose(2, 0, 1), p, scale, c)


@formula
def ConvChain(p, scale, temperature, seed, c, example):
    heat = pick(temperature, 1, 2.5, 4, 5.5)
    tile = synthesis.convchain(fit(example, 48), 64, pick(seed, 0, 1, 2, 3), tile=True, temperature=heat, iterations=12)
    return wallpaper(tile.transpose(2, 0, 1), p, scale, c, is_crisp=True)


@formula
def MarkovMatch(p, scale, rings, seed, c, example):
    options = {"pattern_size": pick(rings, 1, 2, 3), "passes": 1, "tolerance": 0.02}
    tile = synthesis.markov_match(fit(example, 64), 80, pick(seed, 0, 1, 2, 3), tile=True, **options)
    return wallpaper(tile.transpose(2, 0, 1), p, scale, c)


@formula
def MarkovWalk(p, scale, bucket, seed, c, example):
    size = pick(bucket, 8, 16, 32)
    tile = synthesis.markov_walk(fit(example, 128), 128, pick(seed, 0, 1, 2, 3), tile=True, bucket_size=size)
    return wallpaper(tile.transpose(2, 0, 1), p, scale, c)
