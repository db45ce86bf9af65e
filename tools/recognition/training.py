"""Fitting the network, by Adam with dropout and decay (Kingma and Ba, 2015; Loshchilov and Hutter, 2019)."""

from typing import NamedTuple

import numpy as np

from evotex.photos.recognition import Network, standardized

_UNITS, _STEPS, _RENDERS_A_STEP, _PHOTOS_A_STEP = 192, 4000, 128, 64
_RATE, _DECAY = 0.002, 0.3
_KEPT_FEATURES, _KEPT_UNITS = 0.55, 0.8
# Some labels are wrong, and some surfaces could be anything.
_SHARE_OF_DOUBT = 0.05


class Samples(NamedTuple):
    views: np.ndarray
    """(pictures, views, features)."""
    allowed: np.ndarray
    """(pictures, kinds): which would be right. A plain gray wall may be concrete or plaster."""

    def batch(self, count: int, draw: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
        """The pictures of rare kinds come up more often."""
        company = (self.allowed * self.allowed.sum(axis=0)).sum(axis=1) / self.allowed.sum(axis=1)
        chosen = draw.choice(len(company), count, p=company**-0.5 / (company**-0.5).sum())
        return self.views[chosen, draw.integers(self.views.shape[1], size=count)], self.allowed[chosen]


def trained(kinds: np.ndarray, renders: Samples, photos: Samples) -> Network:
    draw = np.random.default_rng(1)
    means, spreads = renders.views.mean(axis=(0, 1)), renders.views.std(axis=(0, 1)) + 1e-4
    shapes = (_UNITS, len(means)), (_UNITS,), (len(kinds), _UNITS), (len(kinds),)
    weights = [0.02 * draw.standard_normal(shape, np.float32) for shape in shapes]
    momenta, squares = [0 * each for each in weights], [0 * each for each in weights]
    for step in range(1, _STEPS + 1):
        batches = renders.batch(_RENDERS_A_STEP, draw), photos.batch(_PHOTOS_A_STEP, draw)
        features, allowed = map(np.concatenate, zip(*batches))
        slopes = _slopes(weights, standardized(features, means, spreads), allowed, draw)
        rate = _RATE * min(4 * step / _STEPS, 4 / 3 * (1 - step / _STEPS))
        for weight, slope, momentum, square in zip(weights, slopes, momenta, squares):
            momentum += 0.1 * (slope - momentum)
            square += 0.01 * (slope * slope - square)
            weight -= rate * (momentum / (np.sqrt(square / (1 - 0.99**step)) + 1e-8) + _DECAY * weight)
    hidden, *rest = weights
    scales = np.abs(hidden).max(axis=1) / 127
    return Network(kinds, means, spreads, np.rint(hidden / scales[:, None]).astype(np.int8), scales, *rest)


def _slopes(
    weights: list[np.ndarray], inputs: np.ndarray, allowed: np.ndarray, draw: np.random.Generator
) -> list[np.ndarray]:
    """Of the loss, which is −log of the chance that is given to all the allowed kinds together."""
    hidden, hidden_biases, output, output_biases = weights
    inputs = inputs * (draw.random(inputs.shape, np.float32) < _KEPT_FEATURES) / _KEPT_FEATURES
    sums = inputs @ hidden.T + hidden_biases
    gates = ((sums > 0) & (draw.random(sums.shape) < _KEPT_UNITS)) / np.float32(_KEPT_UNITS)
    odds = (sums * gates) @ output.T + output_biases
    chances = np.exp(odds - odds.max(axis=1, keepdims=True)) + 1e-20
    wanted = chances * allowed / (chances * allowed).sum(axis=1, keepdims=True)
    wanted += _SHARE_OF_DOUBT * (1 / wanted.shape[1] - wanted)
    errors = (chances / chances.sum(axis=1, keepdims=True) - wanted) / len(inputs)
    inner = errors @ output * gates
    return [inner.T @ inputs, inner.sum(axis=0), errors.T @ (sums * gates), errors.sum(axis=0)]
