"""The operators that read many points."""

import numpy as np

from tests.reference.basics import B, R, S, a, catmull_rom, clip, formula, frac, interpolated, mix, tent
from tests.reference.colors import RemapContrast
from tests.reference.generators import n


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


@formula
def Seamless(p, size, T):
    width, height, index = abs(size.real), abs(size.imag), np.arange(1024)
    x, y = (index + 0.5) / 1024 - 0.5, frac(index * 0.6180339887498949) - 0.5
    dx, dy = (0.2 * (frac(index * step) - 0.5) for step in (0.7548776662466927, 0.5698402909980532))
    survey, beside = (clip(T.fixed((x + k * dx) * width + 1j * (y + k * dy) * height)) for k in (0, 1))
    f = min(1, ((survey - beside) ** 2).sum() / (1024 * survey.var(axis=1).sum() + 0.001))
    mean, sigma = survey.mean(axis=1, keepdims=True), np.sqrt(survey.var(axis=1).sum())
    weights, deviations = [], []
    for left, down in ((0, 0), (1, 0), (0, 1), (1, 1)):
        u, v = frac(p.real / width + 0.5) - 0.5 - left, frac(p.imag / height + 0.5) - 0.5 - down
        q = u * width + 1j * v * height
        window = np.prod([S((0.5 - t) / 0.625) * S((t + 1.125) / 0.625) for t in (u, v)], axis=0)
        deviations.append(clip(T(q)) - mean)
        boldness = np.minimum(2, np.linalg.norm(deviations[-1], axis=0) / (sigma + 0.001))
        favour = 2 * n(R(0.5) * q / (0.15 * min(width, height))) + boldness / 2
        weights.append((window * 2 ** (f * favour)) ** (1 + 6 * f))
    total = sum(weight * deviation for weight, deviation in zip(weights, deviations))
    return clip(mean + total / (0.5 * sum(weights) + 0.5 * np.linalg.norm(weights, axis=0)))
