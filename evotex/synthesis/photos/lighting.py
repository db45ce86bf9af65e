"""The slope and vignette in a photo's light, told from the material's own patches by being smoother than they."""

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import to_depth
from evotex.synthesis.photos.filters import Plane, block_means, blurred, like

_BLOCKS = 16
# The powers of x and y. Light of the second kind is looked for only where there is some of the first.
_SLOPE_AND_VIGNETTE = [(1, 0), (0, 1), (2, 0), (0, 2), (1, 1)]
_FINER = [(x, y) for x in range(5) for y in range(5) if 2 < x + y < 5]
# A fit is taken out in part once it explains a certain share of the blocks' variance, and wholly at this much more.
_DOUBT = 0.2
_LEAST_SPAN = 1.06

Grid = NDArray[np.float64]


class Light:
    """A polynomial, fitted to the 16th root of the brightness. That is as good as a logarithm, and is exact."""

    def __init__(self, picture: np.ndarray, counted: Plane | None = None) -> None:
        """`counted` is how much each pixel of the RGB picture counts, from 0 to 1."""
        self.terms: dict[tuple[int, int], float] = {}
        self.span = 1.0
        """The brightest light over the dimmest."""
        factor = min(picture.shape[:2]) // _BLOCKS
        if factor < 2:
            return
        colors = to_depth(picture[..., :3], 32)
        counted = np.ones(colors.shape[:2], np.float32) if counted is None else counted
        weights = block_means(counted, factor).astype(np.float64)
        if (weights > 0.25).sum() < 40:
            return
        means = block_means(colors * counted[..., None], factor) / np.maximum(weights, 1e-6)[..., None]
        levels = means[..., 0] + means[..., 1] + means[..., 2] + 1e-6
        roots = _steadiest(np.sqrt(np.sqrt(np.sqrt(np.sqrt(np.maximum(means, 0.004))))), means, weights)
        y, x = ((np.arange(count) + 0.5) * (2 * factor / side) - 1 for count, side in zip(roots.shape, colors.shape))
        self._fit(roots / _mean(roots, weights) - 1, weights, x, y)
        light = self._over(x, y)
        self.span = float(light.max() / light.min())
        self._level = _mean(levels, weights) / _mean(levels / light, weights)

    def _fit(self, values: Grid, weights: Grid, x: Grid, y: Grid) -> None:
        for powers, doubtful in ((_SLOPE_AND_VIGNETTE, 0.45), (_FINER, 0.65)):
            every = [(0, 0), *_SLOPE_AND_VIGNETTE, *(powers if powers is _FINER else [])]
            shapes = [_raised(y, down)[:, None] * _raised(x, across) for across, down in every]
            trusted = weights
            for _ in range(3):  # A patch that is far from the fit counts for less each time.
                factors = _least_squares(shapes, values, trusted)
                fit = sum(factor * shape for factor, shape in zip(factors, shapes)) + np.zeros_like(values)
                errors = (values - fit) * (values - fit)
                trusted = weights / (1 + errors / (4 * _mean(errors, trusted) + 1e-12))
            explained = _mean(fit * fit, weights)
            patches = blurred((values - fit) * weights, int(powers is not _FINER), passes=1)
            share = explained / (explained + _mean(patches * patches, weights) + 1e-12)
            strength = min(max((share - doubtful) / _DOUBT, 0), 1)
            for power, factor in zip(every, factors):
                self.terms[power] = self.terms.get(power, 0) + strength * factor
            values = values - strength * fit
            if strength < 1:
                return

    def _over(self, x: Grid, y: Grid) -> Grid:
        root = np.ones((len(y), len(x)))
        for down in range(5):
            row = sum(self.terms.get((across, down), 0) * _raised(x, across) for across in range(5))
            root += _raised(y, down)[:, None] * row
        for _ in range(4):
            root *= root
        return root.clip(0.1, 10)

    def evened(self, picture: np.ndarray) -> np.ndarray:
        """The same picture, at any size, under even light of the same mean. Alpha stays as it is."""
        if self.span < _LEAST_SPAN:
            return picture
        result = picture.copy()
        y, x = ((np.arange(side) + 0.5) * (2 / side) - 1 for side in picture.shape[:2])
        for top in range(0, len(y), 128):
            gain = (self._level / self._over(x, y[top : top + 128])).astype(np.float32)
            result[top : top + 128, :, :3] = like(picture[top : top + 128, :, :3] * gain[..., None], picture)
        return result


def _steadiest(roots: Grid, means: Grid, weights: Grid) -> Grid:
    """Light scales all channels alike, so it shows best in that mix of them in which the material varies least."""
    usable = [0.1 < _mean(means[..., channel], weights) < 0.92 for channel in range(3)]
    mixes = [
        sum(share / 4 * roots[..., channel] for channel, share in enumerate(shares)) + np.zeros_like(weights)
        for shares in np.ndindex(5, 5, 5)
        if shares == (1, 2, 1)
        or (sum(shares) == 4 and all(is_usable or not share for is_usable, share in zip(usable, shares)))
    ]
    return min(mixes, key=lambda mix: _mean(np.square(mix - blurred(mix, 3, passes=1)), weights))


def _raised(values: Grid, power: int) -> Grid:
    return values * _raised(values, power - 1) if power else np.ones_like(values)


def _mean(values: np.ndarray, weights: Grid) -> float:
    return float(np.cumsum(values * weights)[-1] / np.cumsum(weights)[-1])


def _least_squares(shapes: list[Grid], values: Grid, weights: Grid) -> list[float]:
    """By elimination on the normal equations, since LAPACK's last bits vary."""
    rows = np.array([[_mean(shape * other, weights) for other in (*shapes, values)] for shape in shapes])
    for pivot in range(len(rows)):
        rows[pivot] /= rows[pivot, pivot] + 1e-7
        others = np.arange(len(rows)) != pivot
        rows[others] -= rows[others, pivot, None] * rows[pivot]
    return rows[:, -1].tolist()
