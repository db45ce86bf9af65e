import itertools
from collections import Counter

import numpy as np
import pytest

import evotex
from evotex.synthesis import conv_chain, convchain
from tests.support import EXAMPLES


def windows(grid, n, periodic):
    height, width = (side if periodic else side - n + 1 for side in grid.shape)
    padded = np.pad(grid, (0, n), mode="wrap")
    return [padded[y : y + n, x : x + n].tobytes() for y in range(height) for x in range(width)]


def boltzmann(example, shape, colors, n, temperature, symmetry, periodic):
    views = [np.rot90(each, k) for each in (example, np.fliplr(example)) for k in range(4)] if symmetry else [example]
    counts = Counter(window for view in views for window in windows(view, n, periodic))
    weights = {}
    for cells in itertools.product(range(colors), repeat=shape[0] * shape[1]):
        state = np.array(cells, np.uint8).reshape(shape)
        energy = -sum(np.log(counts.get(window, 0.1)) for window in windows(state, n, True))
        weights[state.tobytes()] = np.exp(-energy / temperature)
    total = sum(weights.values())
    return {state: weight / total for state, weight in weights.items()}


@pytest.mark.parametrize(
    ("colors", "shape", "n", "temperature", "symmetry", "periodic", "hashed"),
    [
        (2, (3, 3), 2, 1.5, False, False, False),
        (2, (3, 3), 3, 6, True, True, False),
        (2, (3, 3), 3, 3.5, False, True, True),
        (3, (2, 3), 2, 2.5, False, True, False),
        (3, (2, 3), 2, 2.5, True, False, True),
    ],
)
def test_states_are_visited_with_boltzmanns_frequencies(
    colors, shape, n, temperature, symmetry, periodic, hashed, monkeypatch
):
    if hashed:
        monkeypatch.setattr(conv_chain, "_MAX_LISTED_PATTERNS", 0)
    example = np.random.default_rng(5).integers(0, colors, (5, 6)).astype(np.uint8)
    wanted = boltzmann(example, shape, colors, n, temperature, symmetry, periodic)
    chain, state, seen = conv_chain.Chain(example, colors, n, symmetry, periodic), np.zeros(shape, np.uint8), Counter()
    samples = 60_000
    for seed in range(samples):
        chain.run(state, np.zeros(shape, np.uint8), seed, 3, temperature, temperature)
        seen[state.tobytes()] += 1

    def distance(to):
        return sum(abs(seen[each] / samples - chance) for each, chance in to.items()) / 2

    assert distance(wanted) < 0.055
    # The check can tell: a temperature a third higher does not fit.
    assert distance(boltzmann(example, shape, colors, n, temperature * 1.35, symmetry, periodic)) > 0.08


def share_of_known_patterns(image, maze):
    known = set(windows(maze[..., 0], 3, True))
    return np.mean([window in known for window in windows(image[..., 0], 3, True)])


def test_annealing_beats_quenching():
    maze = evotex.read_image(EXAMPLES / "maze.png")
    options = {"tile": True, "periodic_input": True, "temperature": 0.2, "iterations": 100}
    quenched, annealed = (
        share_of_known_patterns(convchain(maze, 48, anneal_from=heat, **options), maze) for heat in (None, 3)
    )
    assert annealed > max(0.97, quenched)


def test_without_symmetry_stripes_keep_their_direction():
    stripes = np.indices((8, 8))[0] % 2
    plain, turned = (convchain(stripes, 60, symmetry=symmetry) for symmetry in (False, True))
    assert (np.diff(plain, axis=1) != 0).mean() < 0.15
    assert (np.diff(turned, axis=1) != 0).mean() > 0.25


@pytest.mark.parametrize("name", ["maze.png", "bark.png"])
def test_constrained_pixels_stay(name):
    example = evotex.read_image(EXAMPLES / name)
    constraints = np.zeros((20, 30, 4))
    constraints[5:12, 3:25] = 1
    image = convchain(example, (30, 20), constraints=constraints)
    assert (image[5:12, 3:25] == image.max(axis=(0, 1))).all()
    assert image[13:].std(axis=(0, 1)).min() > 0


@pytest.mark.parametrize(("colors", "n"), [(2, 3), (5, 3), (4, 6)])
def test_a_photo_is_reduced_to_the_stated_colours(colors, n):
    image = convchain(evotex.read_image(EXAMPLES / "leaves.png"), 64, colors=colors, n=n, iterations=1)
    assert len(np.unique(image.reshape(-1, 3), axis=0)) == colors
