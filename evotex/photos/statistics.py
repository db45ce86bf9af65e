"""What a surface is like, wherever its parts lie: about a thousand numbers, from a pyramid of its picture.

The kinds follow Portilla and Simoncelli (2000), with measures of shape added, since those tell materials apart.
docs/matching.md says what each is.
"""

import numpy as np

from evotex.photos import filters, tallies
from evotex.photos.filters import logarithms
from evotex.photos.sums import FAINT, PROFILE_SIDE, Array, Sums, flat, halved, new

Statistics = dict[str, np.ndarray]
"""By name. Most have a row for each level, coarsest first, so a smaller picture has the same rows but the last."""

_COLOR_AXES = np.array(
    [(1, 0, 0), (0, 1, 0), (0, 0, 1), (0.6, 0.8, 0), (0.6, -0.8, 0), (0.6, 0, 0.8), (0.6, 0, -0.8)]
    + [(0, 0.7, 0.7), (0, 0.7, -0.7)],
    np.float32,
)
_QUANTILES = np.array([0.004, 0.02, 0.07, 0.18, 0.33, 0.5, 0.67, 0.82, 0.93, 0.98, 0.996])
_FIRST_FREQUENCIES = np.array([1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 22, 27, 33, 40, 49]) - 1
_FIRST_LAGS = np.array([3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 24, 29, 37, 47, 58])
_LAGS = 72
_STRONGEST_LINES = [-1, -3, -7, -15, -31]
_FAINT_TINT = 0.004


def statistics_of(image: Array) -> Statistics:
    """Of an image of (side, side, 3), where the side is 128 or 256."""
    sums = Sums(image)
    found = _of_colors(sums) | _of_details(sums) | _of_steps(sums.steps) | _of_shapes(sums)
    return found | _of_profiles(sums.profiles) | {"tint_lines": _tint_lines(sums.pyramid[3][1:])}


def _log_moments(moments: Array) -> tuple[np.ndarray, ...]:
    """Size; how much of the plane is flat; how far its strongest parts stand out; and which way they lean."""
    roots, sizes, squares, leans = (moments[..., index] for index in range(4))
    low, size, high = logarithms(np.stack([roots * roots, sizes, np.sqrt(squares)]) + FAINT)
    return size, size - low, high - size, leans / (squares + FAINT * FAINT)


def _correlations(products: Array) -> np.ndarray:
    spreads = np.sqrt(products.diagonal(0, 1, 2)) + FAINT
    return products / (spreads[:, :, None] * spreads[:, None])


def _quantiles(planes: Array, count: int) -> np.ndarray:
    along = new(len(_COLOR_AXES), count)
    tallies.project(along, flat(planes), _COLOR_AXES, planes[0].size)
    along.sort()
    return along[:, (_QUANTILES * count).astype(int)]


def _of_colors(sums: Sums) -> Statistics:
    quantiles = np.stack([_quantiles(sums.pyramid[1], 1024), _quantiles(sums.pyramid[3], 4096)])
    broad = halved(sums.pyramid[0])
    levels = [flat(each) for each in (halved(broad), broad, sums.pyramid[0])]
    spreads = [np.abs(each - each.sum(1)[:, None] / each.shape[1]).sum(1) / each.shape[1] for each in levels]
    return {
        "tones": quantiles[:, 0],
        "hues": quantiles[:, 1:].reshape(2, -1),
        "patches": logarithms(np.stack(spreads) + 2 * FAINT),
    }


def _of_details(sums: Sums) -> Statistics:
    size, _, peaks, lean = _log_moments(sums.details)
    # What is left of each tint once the luma is known, and of the second once the first is too.
    luma = sums.tints[:, :1, :1] + 1e-9
    left = sums.tints[:, 1:, 1:] - sums.tints[:, 1:, :1] * sums.tints[:, :1, 1:] / luma
    red, yellow, both = left[:, 0, 0], left[:, 1, 1], left[:, 0, 1]
    own = np.stack([red, yellow, (red * yellow - both * both) / (np.abs(red + yellow) + 1e-9)], 1)
    busy = _correlations(sums.busy)[:, 0, 1:]
    return {
        "tint_size": size[:, 1:],
        "tint_alone": logarithms(np.sqrt(np.abs(own)) + FAINT / 2),
        "tint_shape": np.hstack([peaks[:, 1:], lean[:, 1:]]),
        "tint_links": _correlations(sums.tints)[:, (0, 0, 1), (1, 2, 2)],
        "busy_colors": busy[:, :3],
        "sharpness": busy[:, 3:],
        "spots": logarithms(np.abs(sums.tails) + 2 * FAINT),
    }


def _of_steps(steps: Array) -> Statistics:
    size, flatness, peaks, lean = _log_moments(steps)
    contrast = size[:, 0].reshape(-1, 2, 4).sum(2) / 4
    overall = contrast.sum(1, keepdims=True) / 2
    return {
        "contrast": contrast,
        "slope": np.hstack([overall[1:] - overall[:-1], contrast[1:, 1:] - contrast[1:, :1]]),
        "directions": size[:, 0] - contrast.repeat(4, 1),
        "flatness": flatness[:, 0],
        "peaks": peaks[:, 0],
        "edge_lean": lean[:, :2, :4].reshape(-1, 8),
        "line_lean": lean[:, :2, 4:].reshape(-1, 8),
        "short_runs": size[:, 1] - size[:, 0],
        "long_runs": size[:, 2] - size[:, 1],
        "run_peaks": peaks[:, 1:].reshape(-1, 16),
        "run_lean": lean[:, 2],
    }


def _of_shapes(sums: Sums) -> Statistics:
    steepness, squares, aligned, x, y = (sums.pools[..., index] for index in range(5))
    area, outline, islands = (sums.regions[..., index] for index in range(3))
    unit = steepness + FAINT
    heading = np.stack([x[:, 0], y[:, 0]], 1) / unit[:, :1]
    alignment = aligned / unit
    return {
        "heading": heading,
        "alignment": logarithms(alignment + 0.05),
        "bending": alignment[:, :-1] - alignment[:, 1:],
        "clumping": logarithms(np.sqrt(np.maximum(squares - steepness * steepness, 0)) / unit + 0.05),
        "shapes": np.sqrt(sums.shapes),
        "areas": np.sqrt(area * (1 - area)),
        "outlines": outline / (2 * area * (1 - area) + 0.02),
        "islands": islands / (outline + 0.02),
    }


def _of_profiles(profiles: Array) -> Statistics:
    """Of the level edges summed along each row, and the upright ones down each column: signed, and then absolute."""
    signals = profiles[(0, 1, 0, 1), (0, 1, 2, 3)]
    units = signals[2:].sum(1, keepdims=True) / PROFILE_SIDE + FAINT
    signals[2:] -= (np.roll(signals[2:], 2, 1) + np.roll(signals[2:], -2, 1)) / 2
    signals /= np.vstack([units, units])
    # A photo's own edges cut its outer joints in two.
    signals[:, :3] = signals[:, -3:] = 0
    spectra, echoes = new(4, PROFILE_SIDE // 2 - 1), new(4, _LAGS)
    tallies.powers(spectra, signals, filters.waves(PROFILE_SIDE, spectra.shape[1], PROFILE_SIDE))
    tallies.autocorrelations(echoes, signals)
    bands = np.add.reduceat(spectra, _FIRST_FREQUENCIES, axis=1)
    # Each band takes a little of its neighbours, so that a count that is nearly right is nearer than a wrong one.
    bands[:, 1:-1] += 0.15 * (bands[:, :-2] + bands[:, 2:])
    echoes = np.maximum.reduceat(echoes, _FIRST_LAGS, axis=1).clip(0) / (echoes[:, :1] + 0.03)
    return {
        "rhythm": logarithms(np.sqrt(bands) / PROFILE_SIDE + 0.06).reshape(2, -1),
        "repeat": echoes.reshape(2, -1),
        "straightness": logarithms(np.sort(np.abs(signals))[:, _STRONGEST_LINES] + 0.3).reshape(2, -1),
    }


def _tint_lines(tints: Array) -> np.ndarray:
    """The strongest level and upright steps in hue that run right across. Mortar may be no darker than its stones."""
    profiles = np.stack([tints.sum(axis=2), tints.sum(axis=1)])[..., 2:-2] / PROFILE_SIDE
    steps = np.sort(np.abs(profiles[..., 2:] - profiles[..., :-2]))
    return logarithms(steps[..., _STRONGEST_LINES[1:4]].reshape(2, -1) + _FAINT_TINT)
