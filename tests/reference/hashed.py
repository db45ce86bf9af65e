"""The primitives whose layouts come from a hash."""

import functools
import itertools

import numpy as np

from tests.reference.areas import disk
from tests.reference.basics import B, R, S, a, clip, dot, formula, mix, over, rounded, wallpaper

MASK = 0xFFFFFFFF
GOLDEN = 0x9E3779B9


def scramble(value):
    bits = np.asarray(value).astype(np.int64) & MASK
    bits = (bits ^ bits >> 16) * 0x85EBCA6B & MASK
    bits = (bits ^ bits >> 13) * 0xC2B2AE35 & MASK
    return bits ^ bits >> 16


def hash_pair(first, second):
    return scramble(scramble(first + GOLDEN) + second)


def hash_cell(cell):
    return hash_pair(cell.real, cell.imag)


def uniform(seed, draw):
    return (scramble(seed + (draw + 1) * GOLDEN) >> 8) / 2**24


def cell_of(q):
    return np.floor(q.real) + 1j * np.floor(q.imag)


def around(reach):
    return [complex(i, j) for i, j in itertools.product(range(-reach, reach + 1), repeat=2)]


@formula
def Grain(p):
    return np.array([uniform(hash_cell(cell_of(300 * p)), channel) for channel in range(3)])


def site(cell, jitter):
    bits = hash_cell(cell)
    return cell + (0.5 + 0.5j) + jitter * ((bits % 65536) / 65536 - 0.5 + 1j * (bits // 65536 / 65536 - 0.5))


@formula
def Cells(p, scale, jitter, walls, c):
    q = over(p - c, scale)
    first, second = np.sort([abs(q - site(cell_of(q) + step, clip(jitter))) for step in around(2)], axis=0)[:2]
    return mix(walls, first, second - first)


def spot_field(p, spacing, soft, likelihood, size):
    q = over(p, spacing)
    cells = np.array([cell_of(q) + step for step in around(1)])
    cell = cells[abs(q - site(cells, 0.7)).argmin(axis=0), np.arange(len(q))]
    center = site(cell, 0.7)
    room = np.min([abs(site(cell + step, 0.7) - center) for step in around(1) if step], axis=0) / 2
    radius = room * clip(B(size(center * spacing))) * (uniform(hash_cell(cell), 0) < B(likelihood(center * spacing)))
    cover = S(over(radius - abs(q - center), clip(soft) * radius))
    inside = R(-2 * np.pi * uniform(hash_cell(cell), 1)) * over(q - center, 2 * np.maximum(radius, abs(q - center)))
    return cover, center * spacing, inside


@formula
def LotsOfSpots(p, spacing, soft, likelihood, size, colors):
    cover, center, _ = spot_field(p, spacing, soft, likelihood, size)
    return cover * colors(center)


@formula
def TexturedSpots(p, spacing, soft, likelihood, size, T):
    cover, _, inside = spot_field(p, spacing, soft, likelihood, size)
    return cover * T(inside)


@formula
def GaborNoise(p, frequency, angle, spread, radius, c):
    total = 0
    for step, wavelet in itertools.product(around(1), range(8)):
        cell = cell_of(over(p - c, 2 * radius)) + step
        bits = scramble(hash_cell(cell) + wavelet)
        x, y, turn, phase = (((bits >> shift & 255) + 0.5) / 256 for shift in (0, 8, 16, 24))
        e = p - c - 2 * radius * (cell + x + 1j * y)
        wave = np.cos(frequency * dot(e, a(angle + spread * np.pi * (turn - 0.5))) + 2 * np.pi * phase)
        total = total + clip(1 - abs(e / radius) ** 2) ** 2 * wave
    return 0.5 + 0.25 * total


@formula
def ExperimentalRandomStamper(p, n, angle0, angle1, radius, c, T):
    total = 0
    for seed in hash_pair(np.arange(rounded(n)), 1):
        place = c + radius * np.sqrt(uniform(seed, 0)) * a(2 * np.pi * uniform(seed, 1))
        total = total + T(R(-mix(uniform(seed, 2), angle0, angle1)) * (p - place))
    return total


def spot_layout(n, radius, likelihood, size):
    seeds, running = hash_pair(np.arange(rounded(n)), 2), np.cumsum(np.maximum(B(likelihood.fixed(disk())), 0))
    if not running[-1] or not len(seeds):
        return [], []
    centers = disk()[np.searchsorted(running, uniform(seeds, 0) * running[-1], "right")]
    centers = centers + (uniform(seeds, 1) - 0.5 + 1j * (uniform(seeds, 2) - 0.5)) / 64
    radii, centers = (abs(radius) * clip(B(size.fixed(centers)))).tolist(), centers.tolist()
    for _ in range(40):
        before = list(centers)
        for i in range(len(centers)):
            for j in range(i):
                gap, room = centers[i] - centers[j], min(1, radii[i] + radii[j])
                if abs(gap) < room:
                    push = (1.01 * room - abs(gap)) / 2 * gap / max(abs(gap), 1e-6)
                    centers[i], centers[j] = centers[i] + push, centers[j] - push
        is_settled = centers == before
        centers = [center / max(1, 2 * abs(center)) for center in centers]
        if is_settled:
            break
    return centers, radii


@formula
def ColoredSpotsInCircle(p, n, radius, soft, likelihood, size, colors):
    picture = 0
    for center, outer in zip(*spot_layout(n, radius, likelihood, size)):
        color = colors.fixed(np.array([center])) if colors else 1
        picture = mix(S(over(outer - abs(p - center), clip(soft) * outer)), picture, color)
    return picture


@formula
def SpotsInCircle(p, *arguments):
    return ColoredSpotsInCircle(p, *arguments, None)


@functools.cache
def gray_scott(kill):
    rows, columns = np.indices((128, 128)) // 4
    seeded = uniform(hash_pair(columns, rows), 0) < 0.3
    u, v = np.where(seeded, 0.5, 1.0), np.where(seeded, 0.3, 0.0)

    def laplacian(z):
        sideways = np.roll(z, 1, 1) + np.roll(z, -1, 1)
        slanted = 0.2 * z + 0.05 * sideways
        return 0.2 * sideways + np.roll(slanted, 1, 0) + np.roll(slanted, -1, 0) - z

    for _ in range(2500):
        made = u * v * v
        u, v = u + 0.8 * laplacian(u) - made + 0.037 * (1 - u), v + 0.4 * laplacian(v) + made - (0.037 + kill) * v
    return clip(3.2 * (v - 0.04))


@formula
def ReactionDiffusion(p, scale, pattern, c):
    return wallpaper(gray_scott(0.0645 - 0.006 * rounded(7 * clip(pattern)) / 7)[None], p, scale, c)
