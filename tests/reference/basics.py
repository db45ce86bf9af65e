"""The notation that the formulas share."""

import numpy as np

FORMULAS = {}


def formula(function):
    FORMULAS[function.__name__] = function
    return function


@formula
def Vec2(x, y):
    return complex(x, y)


@formula
def Pixel(red, green, blue):
    return np.array([[red], [green], [blue]])


@formula
def Gray(level):
    return Pixel(level, level, level)


def clip(t):
    return np.clip(t, 0, 1)


def S(t):
    return (1 - np.cos(np.pi * clip(t))) / 2


def mix(t, first, second):
    return first + t * (second - first)


def rounded(x):
    return np.floor(x + 0.5)


def frac(x):
    return x - np.floor(x)


def over(top, bottom):
    return top / np.where(np.abs(bottom) < 1e-6, np.where(bottom < 0, -1e-6, 1e-6), bottom)


def B(color):
    return (color[0] + color[1] + color[2]) / 3


def R(angle):
    return np.exp(1j * angle)


def a(angle):
    return np.sin(angle) + 1j * np.cos(angle)


def b(angle):
    return np.cos(angle) - 1j * np.sin(angle)


def dot(u, v):
    return u.real * v.real + u.imag * v.imag


def phi(d):
    return np.arctan2(d.real, d.imag)


def catmull_rom(distance):
    t = np.abs(distance)
    return np.where(t < 1, 1.5 * t**3 - 2.5 * t**2 + 1, np.where(t < 2, -0.5 * t**3 + 2.5 * t**2 - 4 * t + 2, 0))


def tent(distance):
    return clip(1 - np.abs(distance))


def interpolated(planes, columns, rows, weight=catmull_rom):
    """Planes of (channels, height, width) at fractional indices, which wrap."""
    total = 0
    for row in (np.floor(rows).astype(int) + step for step in range(-1, 3)):
        for column in (np.floor(columns).astype(int) + step for step in range(-1, 3)):
            values = planes[:, row % planes.shape[1], column % planes.shape[2]]
            total = total + weight(rows - row) * weight(columns - column) * values
    return total


def wallpaper(planes, p, scale, center, is_crisp=False):
    height, width = planes.shape[1:]
    q = over(p - center, scale) * width
    columns, rows = q.real + width / 2 - 0.5, height / 2 - q.imag - 0.5
    return interpolated(planes, rounded(columns), rounded(rows)) if is_crisp else interpolated(planes, columns, rows)
