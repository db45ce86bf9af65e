"""Seamless. Places in a tile are complex too, and 1 + i is its diagonal."""

import itertools

import numpy as np

import evotex
from tests.reference.basics import FORMULAS, R, S, clip, formula, frac
from tests.reference.generators import n

INDEX = np.arange(1024)
PLACES = frac(INDEX * 0.7548776662466927) - 0.5 + 1j * (frac(INDEX * 0.5698402909980532) - 0.5)
OFFSETS = frac(INDEX * 0.6180339887498949) - 0.5 + 1j * (frac(INDEX * 0.4142135623730951) - 0.5)
COPIES = (0, 1, 1j, 1 + 1j)


def scaled(q, across, up):
    return q.real * across + q.imag * up


def gap(first, second):
    return ((first - second) ** 2).sum(axis=0).mean()


def disk(radius):
    points = itertools.starmap(complex, itertools.product(range(-radius, radius + 1), repeat=2))
    return sorted((each for each in points if abs(each) <= radius), key=lambda each: round(abs(each) ** 2))


def fitting(look, step, variance):
    def misfit(trial, count):
        starts = (PLACES[:count] - step) / 2
        return gap(look(starts), look(starts + trial)) / variance

    costs = {step + 0.01 * each: misfit(step + 0.01 * each, 24) + 0.03 * abs(each) for each in disk(10)}
    best = min(costs, key=costs.get)
    if costs[best] > 0.8:
        return step
    for spacing in (0.003, 0.001, 0.0003):
        best = min((best + spacing * each for each in disk(2)), key=lambda trial: misfit(trial, 256))
    return best if misfit(best, 1024) < min(0.2, misfit(step, 1024) - 0.05) else step


def blended(p, size, T):
    width, height = abs(size.real), abs(size.imag)

    def look(q):
        return np.rint(T.fixed(scaled(q, width, 1j * height), 1 / 100).clip(-8, 8) * 4096) / 4096

    here = look(PLACES)
    mean, variance = here.mean(axis=1, keepdims=True), here.var(axis=1).sum() + 2.0**-22
    f = min(1, gap(here, look(PLACES + 0.2 * OFFSETS)) / variance)
    tiny = (0.005 * OFFSETS, -0.005 * OFFSETS, 0.005j * OFFSETS.conj())
    steps = 4096 * np.array([np.linalg.norm(look(PLACES + each) - here, axis=0) for each in tiny])
    h = min(1, (steps**2).sum() / (np.floor(steps).sum() + 1) / 4096 / variance**0.5)
    axes = [step if T.program.area_depth else fitting(look, step, variance) for step in (1, 1j)]
    overlap = [look(scaled(0.625 * PLACES + 0.1875 * (1 + 1j) - copy, *axes)) for copy in COPIES]

    colors, claims = [], []
    for copy in COPIES:
        place = frac(p.real / width + 0.5) - 0.5 + 1j * (frac(p.imag / height + 0.5) - 0.5) - copy
        q = scaled(scaled(place, *axes), width, 1j * height)
        colors.append(T(q))
        window = np.prod([S((0.5 - t) / 0.625) * S((t + 1.125) / 0.625) for t in (place.real, place.imag)], axis=0)
        boldness = np.minimum(2, np.linalg.norm(clip(colors[-1]) - clip(mean), axis=0) / variance**0.5)
        noise = n(R(0.5) * q / (0.15 * min(width, height)))
        claims.append(np.log2(window + 1e-30) + 2 * max(f, h) * noise + (f / 4 + h) * boldness)
    weights = 2 ** ((1 + f + 1000 * h**4) * (claims - np.max(claims, axis=0)))
    weights /= weights.sum(axis=0)
    blend = (weights[:, None] * colors).sum(axis=0)
    lost = 0
    for pairs in ([(0, 1), (2, 3)], [(0, 2), (1, 3)], [(0, 3)], [(1, 2)]):
        share = np.mean([gap(overlap[i], overlap[j]) for i, j in pairs]) / variance
        lost += share * sum(weights[i] * weights[j] for i, j in pairs)
    return blend + f * (np.maximum(1 - lost, 0.1) ** -0.5 - 1) * (blend - mean)


def tiled(p, size, T, program, warps):
    """`warps` are the calls above `program`, the innermost first."""
    primitive, texture = program.primitive, type(T)
    if primitive.is_warp:
        return tiled(p, size, T, program.arguments[-1], [program, *warps])
    if primitive.pointwise_places is None:
        for warp in warps:
            program = evotex.Program(warp.primitive, (*warp.arguments[:-1], program))
        return blended(p, size, texture(program, T.pixel))
    arguments = [
        (lambda q, each=each: tiled(q, size, T, each, warps)) if place in primitive.pointwise_places else T.value(each)
        for place, each in enumerate(program.arguments)
    ]
    return np.broadcast_to(FORMULAS[primitive.name](p, *arguments), (3, len(p)))


@formula
def Seamless(p, size, T):
    return tiled(p, size, T, T.program, [])
