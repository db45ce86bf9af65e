"""Finding the part of a photo that can best be cut into what is laid already."""

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import spread_indices
from evotex.runtime.lazy import lazy
from evotex.synthesis.photos import patch_kernels
from evotex.synthesis.photos.filters import Wraps, block_means, blurred, brightness, padded, steps, window
from evotex.synthesis.photos.reuse import Pair
from evotex.synthesis.photos.spans import Span
from evotex.synthesis.quilting import TO_THE_LEFT

_COARSE_SIDE = 100
_CANDIDATES = 14
_PLACES = 400
# What it costs to cover a whole overlap, beside the usual error.
_THRIFT = 0.6


def extended(values: np.ndarray, wraps: Wraps) -> np.ndarray:
    """Where the photo wraps, a patch may lie across its edge."""
    more = min(values.shape[:2]) * 3 // 4
    return window(values, (0, 0), [side + more * each for side, each in zip(values.shape, wraps)])


class Search:
    def __init__(self, colors: NDArray[np.uint8], wraps: Wraps, is_mending: bool) -> None:
        """If `is_mending`, what is laid is the photo itself, and a patch should cover as little of it as it can."""
        self.thrift = _THRIFT if is_mending else 0.0
        plane = brightness(colors) * np.float32(255)
        edges = blurred(steps(plane, 0, wraps[0]) + steps(plane, 1, wraps[1]), 1, wraps, passes=1).clip(0, 255)
        self.calm = 1 + 2 * int(np.median(edges[::5, ::5]))
        self.step = max(1, min(plane.shape) // _COARSE_SIDE)
        features = np.empty((*plane.shape, 4), np.uint8)
        for channel, values in enumerate((*colors.transpose(2, 0, 1), edges)):
            features[..., channel] = values
        self.features = extended(features, wraps)

    @lazy
    def coarse(self) -> NDArray[np.float32]:
        means = padded(padded(block_means(self.features, self.step), 0, 0, 1, False), 1, 0, 1, False)
        return np.ascontiguousarray(means.transpose(2, 0, 1))

    def best(
        self,
        under: np.ndarray,
        spans: tuple[Span, Span],
        corners: list[Pair],
        allowed: np.ndarray,
        costs: np.ndarray,
        cell: int,
    ) -> tuple[Pair, NDArray[np.uint8]]:
        """The best corner, of these and any that is allowed, and which pixels its cut leaves new.

        `costs` is what each corner costs beside its cut, on a grid of `cell` pixels.
        """
        rows, columns = (np.arange(0, side, self.step) // cell for side in allowed.shape)
        is_laid = spans[0].overlapped()[:, None] | spans[1].overlapped()
        corners = corners + self._candidates(under, is_laid, allowed, costs[rows[:, None], columns])
        cuts = [self.cut(under, *spans, corner) for corner in corners]
        usual = sorted(cost for cost, _ in cuts)[len(cuts) // 2] + 1
        best = np.argmin([cost / usual + costs[y // cell, x // cell] for (cost, _), (y, x) in zip(cuts, corners)])
        return corners[best], cuts[best][1]

    def _candidates(self, under: np.ndarray, is_laid: np.ndarray, allowed: np.ndarray, costs: np.ndarray) -> list[Pair]:
        """The best few places at a coarse scale, each then slid to its best pixel."""
        step = self.step
        if min(is_laid.shape) < step:
            return [tuple(np.argwhere(allowed)[0].tolist())]
        # Courses may allow only rows that lie between the coarse ones.
        is_open = block_means(np.pad(allowed, ((step // 2, step), (step // 2, step))), step) > 0
        is_open = is_open[: len(costs), : costs.shape[1]]
        scores, small = np.zeros(costs.shape, np.float32), block_means(under, step)
        inside = is_laid[step // 2 :: step, step // 2 :: step][: len(small), : small.shape[1]]
        patch_kernels.misfits(
            scores, self.coarse, small, spread_over(inside, _PLACES), is_open.any(axis=1).view(np.uint8)
        )
        open_scores = scores[is_open]
        good = np.partition(open_scores, len(open_scores) // 100)[len(open_scores) // 100] + 1 if is_open.any() else 1
        scores = np.where(is_open, scores / good + costs / 2, np.inf)
        places, found = spread_over(is_laid, _PLACES), list[Pair]()
        nudges = np.argwhere(np.ones((step | 1,) * 2)) - step // 2
        while len(found) < _CANDIDATES and scores.min() < np.inf:
            y, x = divmod(int(scores.argmin()), costs.shape[1])
            scores[max(y - 2, 0) : y + 3, max(x - 2, 0) : x + 3] = np.inf
            corners = np.minimum(np.maximum(nudges + (y * step, x * step), 0), np.subtract(allowed.shape, 1))
            corners = np.ascontiguousarray(corners[allowed[corners[:, 0], corners[:, 1]]])
            found.append(tuple(corners[patch_kernels.best_corner(self.features, under, places, corners)].tolist()))
        return found or [tuple(np.argwhere(allowed)[0].tolist())]

    def cut(self, under: np.ndarray, rows: Span, columns: Span, corner: Pair) -> tuple[int, NDArray[np.uint8]]:
        errors, is_new, cost = np.empty(under.shape[:2], np.float32), np.ones(under.shape[:2], np.uint8), 0
        patch_kernels.seam_errors(errors, under, self.features, *corner, self.calm)
        # A cut that squeezes between two joints would leave a sliver, so what differs near it counts too.
        errors += blurred(errors, max(1, min(rows.overlap, columns.overlap) // 5), passes=1)
        for side, depth in enumerate((columns.before, columns.after, rows.before, rows.after)):
            if depth:
                strip, mask = (TO_THE_LEFT[side](each)[:, :depth] for each in (errors, is_new))
                path = np.empty(len(strip), np.int64)
                whole = strip.astype(np.int32, order="C")
                whole += np.arange(depth, 0, -1) ** 2 * int(self.thrift * whole.sum()) // (whole.size * depth**2)
                cost += patch_kernels.cheapest_path(path, whole)
                mask &= np.arange(depth) >= path[:, None]
        return cost, is_new


def spread_over(mask: np.ndarray, count: int) -> NDArray[np.int64]:
    """Up to `count` of the mask's places."""
    places = np.flatnonzero(mask)
    if len(places) > count:
        places = places[np.sort(spread_indices(count, len(places)))]
    return np.stack(np.divmod(places, mask.shape[1]), axis=1)
