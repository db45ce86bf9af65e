"""Telling from a photo's statistics what kind of material it shows, with a network of one hidden layer.

tools/recognition trains it, and docs/matching.md says on what. Its weights decide races, so they are frozen.
"""

import functools
from pathlib import Path
from typing import NamedTuple

import numpy as np

from evotex.photos.photo import Photo
from evotex.photos.statistics import statistics_of
from evotex.photos.sums import Array

WEIGHTS = Path(__file__).with_name("recognition.npz")
# In spreads. One wild statistic should not outvote the rest.
_FARTHEST = 4
_UNUSED = ("tint_lines",)


class Network(NamedTuple):
    kinds: np.ndarray
    means: np.ndarray
    spreads: np.ndarray
    hidden: np.ndarray
    """(units, features), in bytes. Each row is a share of its entry in `hidden_scales`."""
    hidden_scales: np.ndarray
    hidden_biases: np.ndarray
    output: np.ndarray
    """(kinds, units)."""
    output_biases: np.ndarray

    def log_odds(self, features: np.ndarray) -> np.ndarray:
        """Of each kind, but for a constant. The sums are plain, since BLAS differs between machines."""
        inputs = standardized(features.astype(np.float64), self.means, self.spreads)
        units = np.maximum((self.hidden * inputs).sum(axis=1) * self.hidden_scales + self.hidden_biases, 0)
        return (self.output * units).sum(axis=1) + self.output_biases


def features_of(square: Array) -> np.ndarray:
    """Of an image of (256, 256, 3)."""
    statistics = statistics_of(np.ascontiguousarray(square))
    return np.concatenate([each.ravel() for name, each in statistics.items() if name not in _UNUSED])


def standardized(features: np.ndarray, means: np.ndarray, spreads: np.ndarray) -> np.ndarray:
    return ((features - means) / spreads).clip(-_FARTHEST, _FARTHEST)


def doubts(photo: Photo) -> dict[str, float]:
    """For each bundled kind, the logarithm of how many times likelier the likeliest is."""
    network, square = _network(), photo.square()
    mirrored = [network.log_odds(features_of(square[::down, ::across])) for down in (1, -1) for across in (1, -1)]
    odds = np.array(mirrored).sum(axis=0) / len(mirrored)
    return dict(zip(network.kinds.tolist(), (odds.max() - odds).tolist()))


@functools.cache
def _network() -> Network:
    with np.load(WEIGHTS) as arrays:
        return Network(**arrays)
