"""The operators that read many points."""

import numpy as np

from tests.reference.basics import B, a, catmull_rom, clip, formula, interpolated, mix, tent
from tests.reference.colors import RemapContrast


class LatticeTooLargeError(Exception):
    """The reference lays one lattice over all the points, however scattered they are."""


def on_lattice(p, width, T, apply, weight):
    h = np.clip(T.pixel, width / 24, width / 2)
    u, v, margin = p.real / h - 0.5, p.imag / h - 0.5, int(width / h) + 4
    columns, rows = (np.arange(np.floor(each.min()) - margin, each.max() + margin + 1) for each in (u, v))
    if len(columns) * len(rows) > 8_000_000:
        raise LatticeTooLargeError
    nodes = T(((columns[None, :] + 0.5) * h + 1j * (rows[:, None] + 0.5) * h).ravel())
    return interpolated(apply(nodes.reshape(3, len(rows), -1), width / h), u - columns[0], v - rows[0], weight)


def gaussian(planes, reach):
    taps = np.arange(-int(reach) - 1, int(reach) + 2)
    weights = np.exp(-0.5 * (taps / (0.4 * reach)) ** 2) * clip(reach + 0.5 - abs(taps))
    for axis in (1, 2):
        planes = sum(
            weight * np.roll(planes, tap, axis) for tap, weight in zip(taps, weights / weights.sum()) if weight
        )
    return planes


def greatest(planes, reach):
    span, result = range(-int(reach) - 1, int(reach) + 2), planes
    for shift in ((i, j) for i in span for j in span if i * i + j * j <= reach * reach + 1e-6):
        result = np.maximum(result, np.roll(planes, shift, (1, 2)))
    return result


@formula
def Blur(p, w, T):
    return on_lattice(p, w, T, gaussian, catmull_rom) if w > 0 else T(p)


@formula
def EdgeDetect(p, w, T):
    return T(p) - Blur(p, w, T) + 0.5


@formula
def EdgeEnhance(p, w, k, T):
    return mix(-k, T(p), Blur(p, w, T))


@formula
def Dilate(p, w, T):
    return on_lattice(p, w, T, greatest, tent)


@formula
def Erode(p, w, T):
    return on_lattice(p, w, T, lambda planes, reach: -greatest(-planes, reach), tent)


@formula
def Old3x3Blur(p, T):
    return sum(T(p + complex(i, j) / 300) for i in (-1, 0, 1) for j in (-1, 0, 1)) / 9


@formula
def SpinBlur(p, T):
    h = T.pixel / 2
    radii = np.arange(int(abs(p).min() / h), abs(p).max() / h + 2) * h
    means = T(np.outer(radii, a(2 * np.pi * (np.arange(512) + 0.5) / 512)).ravel()).reshape(3, -1, 512).mean(axis=2)
    return np.array([np.interp(abs(p), radii, channel) for channel in means])


def disk():
    steps = (np.arange(64) + 0.5) / 64 - 0.5
    points = (steps[None, :] + 1j * steps[:, None]).ravel()
    return points[abs(points) <= 0.5]


@formula
def AutomaticExposure(p, T):
    levels = B(T.fixed(disk()))
    return RemapContrast(p, levels.min(), levels.max(), T)
