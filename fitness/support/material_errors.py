"""How far a texture's `Look.statistics` are from a photo's, as errors that can be tuned away and as criteria."""

from collections.abc import Mapping, Sequence

import numpy as np

import evotex

from .material_weights import WEIGHTS

Statistics = Mapping[str, np.ndarray]

_WHOLE = ("tones", "hues", "patches", "rhythm", "repeat", "straightness", "tint_lines", "areas", "outlines", "islands")
"""These have no row for the finest level."""


class Standard:
    """The statistics that are wanted. Only the coarsest `levels` count, for a photo that has no finer ones."""

    def __init__(self, statistics: Statistics, levels: int = 5) -> None:
        self._values = _in_order(statistics)
        units: list[float] = []
        weights: list[float] = []
        self._spans = {}
        for criterion, parts in WEIGHTS.items():
            start = len(units)
            for name, (unit, by_level) in parts.items():
                rows, columns = statistics[name].shape
                known = len(by_level) - (5 - levels) if name not in _WHOLE else rows
                units += [unit] * (rows * columns)
                weights += [by_level[row] * (row < known) / columns for row in range(rows) for _ in range(columns)]
            self._spans[criterion] = slice(start, len(units))
        self._units, self._roots = np.array(units), np.sqrt(np.array(weights) / 100)

    def errors(self, statistics: Statistics) -> np.ndarray:
        """Signed. A square grows with the square of a small difference, but only in step with a large one."""
        apart = (_in_order(statistics) - self._values) / self._units
        return self._roots * apart / np.sqrt(1 + np.sqrt(1 + apart * apart))

    def losses(self, statistics: Statistics) -> dict[str, float]:
        errors = self.errors(statistics)
        return {criterion: float((errors[span] * errors[span]).sum()) for criterion, span in self._spans.items()}


class Target:
    """What some photos have in common, to be compared with candidates of any size."""

    def __init__(self, photos: Sequence[evotex.Photo]) -> None:
        self._photos = photos
        # A small photo has no grain at the finest levels, and should not ask for none.
        self._levels = 3 + sum(min(each.side for each in photos) >= side for side in (96, 192))
        self._standards: dict[int, Standard] = {}

    def residuals(self, candidate: evotex.Candidate) -> np.ndarray:
        return self._standard(candidate).errors(candidate.look.statistics)

    def criteria(self, candidate: evotex.Candidate) -> dict[str, float]:
        losses = self._standard(candidate).losses(candidate.look.statistics)
        return {name: decayed(loss) for name, loss in losses.items()}

    def _standard(self, candidate: evotex.Candidate) -> Standard:
        # The photo is seen at the candidate's size, so that it has lost as much.
        if (side := min(*candidate.image.shape[:2], 256)) not in self._standards:
            self._standards[side] = Standard(usual([each.square(side) for each in self._photos]), self._levels)
        return self._standards[side]


def usual(images: Sequence[np.ndarray]) -> Statistics:
    found = [evotex.Look(image).statistics for image in images]
    return {name: sum((each[name] for each in found[1:]), found[0][name]) / len(found) for name in found[0]}


def _in_order(statistics: Statistics) -> np.ndarray:
    return np.concatenate([statistics[name].ravel() for parts in WEIGHTS.values() for name in parts], dtype=float)


def decayed(loss: float) -> float:
    """Close to exp(−loss), so that the product of the criteria falls with the sum of the losses."""
    value = 1 / (1 + loss / 1024)
    for _ in range(10):
        value *= value
    return value
