"""How often a surface repeats, and which way its grain runs."""

import numpy as np

from evotex.photos import filters
from evotex.photos.statistics import Statistics
from evotex.photos.sums import Array, opponents

_PLAIN_REPEAT = 0.14
_BY_CHANCE = 0.2
_LONGEST_COMB = 4
_PLAIN_JOINT, _WIDEST_JOINT = 1.2, 18
_FEWEST_GAPS, _MOST_UNEVEN, _MOST_COPIES = 2, 2.6, 4
_ANGLES = 120
_PLAIN_GRAIN = 0.12


def rows_in(planes: Array) -> int | None:
    """How many rows the level lines of luma and two tints make, to the nearest whole number, if they make any."""
    echoed, joints = _rows_by_echo(planes[0]), _joints_in(planes)
    gaps = np.diff(joints)
    # Uneven courses have no echo, and those that are light and dark in turn have it at every second one.
    if len(gaps) >= _FEWEST_GAPS and gaps.max() <= _MOST_UNEVEN * gaps.min() and gaps.sum() >= planes.shape[1] / 2:
        return max(echoed or 0, round(planes.shape[1] * len(gaps) / int(gaps.sum())))
    # A picture that was made of a few copies has an echo too.
    return echoed if joints or (echoed or 0) > _MOST_COPIES else None


def joint_color(image: Array) -> tuple[float, float, float] | None:
    """Of the lines that run right across it, level or upright, if it has a few."""
    planes = opponents(image)
    for view, lines in ((planes, image), (planes.swapaxes(1, 2), image.swapaxes(0, 1))):
        if len(joints := _joints_in(view)) > _FEWEST_GAPS:
            means = np.ascontiguousarray(lines, np.float64).sum(axis=1) / lines.shape[1]
            oddness = np.abs(means - np.sort(means, axis=0)[len(means) // 2]).sum(axis=1)
            # A step is at a joint's edge, and its colour is purest a little way in.
            starts = [max(0, each - 3) for each in joints]
            middles = [start + int(oddness[start : start + 9].argmax()) for start in starts]
            return tuple((means[middles].sum(axis=0) / len(middles)).tolist())
    return None


def _joints_in(planes: Array) -> list[int]:
    """The heights at which a step keeps its sign right across, far more than at most."""
    steps = np.ascontiguousarray(planes[:, 2:] - planes[:, :-2], np.float64)
    means = steps.sum(axis=2) / steps.shape[2]
    scatter = np.square(steps - means[..., None]).sum(axis=2).sum(axis=1) / steps[0].size
    strengths = np.sqrt((means * means / (scatter[:, None] + 4e-6)).sum(axis=0))
    ordered = np.sort(strengths)
    least = max(_PLAIN_JOINT, 3.5 * ordered[len(ordered) // 2], 0.3 * ordered[-3])
    joints: list[int] = []
    for row in np.argsort(-strengths, kind="stable")[: np.count_nonzero(strengths > least)].tolist():
        if all(abs(row - other) > _WIDEST_JOINT for other in joints):
            joints.append(row)
    return sorted(joints)


def _rows_by_echo(luma: Array) -> int | None:
    side = len(luma)
    steps = np.ascontiguousarray(luma[2:] - luma[:-2], np.float64)
    # A joint shows in the signed steps, and a change from one plank's tone to the next only in the absolute ones.
    likeness = (_autocorrelation(steps.sum(axis=1)) + _autocorrelation(_local(np.abs(steps).sum(axis=1)))) / 2
    scores: dict[float, float] = {}
    period = 2.5
    while period < 0.52 * side:
        lags = period * np.arange(1, max(1, min(_LONGEST_COMB, int(0.6 * side / period))) + 1)
        peaks = _between(likeness, lags) - _between(likeness, lags - period / 2).clip(0)
        scores[period] = (float(peaks.sum()) - _BY_CHANCE) / len(lags)
        period *= 1.004
    best = max(scores.values())
    if best < _PLAIN_REPEAT:
        return None
    # Every multiple of the true period scores well too.
    shortest = next(period for period, score in scores.items() if score > 0.7 * best)
    return round(side / max((each for each in scores if shortest <= each < 1.15 * shortest), key=scores.__getitem__))


def _local(profile: np.ndarray, reach: int = 12) -> np.ndarray:
    padded = np.pad(profile, reach, mode="reflect")
    return profile - sum(padded[shift : shift + len(profile)] for shift in range(2 * reach + 1)) / (2 * reach + 1)


def _autocorrelation(profile: np.ndarray) -> np.ndarray:
    centred, count = profile - profile.sum() / len(profile), len(profile)
    sums = np.array([(centred[lag:] * centred[: count - lag]).sum() / (count - lag / 2) for lag in range(count)])
    return sums / (sums[0] + 1e-6)


def _between(values: np.ndarray, places: np.ndarray) -> np.ndarray:
    below = places.astype(int)
    return values[below] + (places - below) * (values[below + 1] - values[below])


def direction_in(statistics: Statistics) -> float | None:
    """The angle of the grain in radians, counter-clockwise from x and from 0 up to π, if it has one."""
    x, y = statistics["heading"][1:4].sum(axis=0) / 3
    if x * x + y * y < _PLAIN_GRAIN * _PLAIN_GRAIN:
        return None
    cos, sin = filters.waves(_ANGLES, 1, _ANGLES).T
    return int((x * cos + y * sin).argmax()) * np.pi / _ANGLES
