import numpy as np
import pytest

import evotex
from evotex import synthesis
from evotex.synthesis import match_kernels
from evotex.synthesis.color_walk import walk
from evotex.synthesis.matching import MatchIndex
from tests.support import EXAMPLES

ALL = [synthesis.quilt, synthesis.convchain, synthesis.markov_match, synthesis.markov_walk]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("passes", [1, 2])
def test_the_matcher_continues_a_tiling_pattern_exactly(seed, passes):
    rng = np.random.default_rng(seed)
    motif = rng.permutation(35).reshape(5, 7) / 40 + 0.1 if seed % 2 else np.kron(np.eye(2), np.ones((2, 2)))
    image = synthesis.markov_match(np.tile(motif, (5, 5)), (61, 47), seed, passes=passes, tolerance=0.005)[..., 0]
    endless = np.tile(motif, (20, 20)).astype(np.float32)
    assert any(np.array_equal(image, endless[y : y + 47, x : x + 61]) for y, x in np.ndindex(motif.shape))


def ring_counts(index, known, rings):
    """The source text's search, by brute force: each example pixel's count of matches."""
    height, width = (side - 2 * rings for side in index.classes.shape)
    total, alive = np.zeros((height, width), int), np.ones((height, width), bool)
    for ring in range(1, rings + 1):
        matches = [
            index.alike[color][index.classes[rings + dy : rings + dy + height, rings + dx : rings + dx + width]]
            for (dx, dy), color in known.items()
            if max(abs(dx), abs(dy)) == ring
        ]
        if matches:
            total += alive * np.sum(matches, axis=0)
            alive &= np.any(matches, axis=0)
    return total


@pytest.mark.parametrize(("rings", "tolerance"), [(1, 0.03), (3, 0.01), (4, 0.05), (7, 0.2)])
def test_the_index_picks_only_what_brute_force_ranks_first(rings, tolerance):
    example = (evotex.resize_image(evotex.read_image(EXAMPLES / "leaves.png"), (37, 29)) * 255).astype(np.uint8)
    index = MatchIndex(example, rings, tolerance)
    flat, stride = index.classes.ravel(), index.classes.shape[1]
    rng = np.random.default_rng(rings)
    # Random surroundings match nothing fully; then the first pixel drawn must be one of the closest.
    for trial in range(40):
        sources = rng.choice(np.flatnonzero(flat < 255), (15, 15))
        sources[rng.random((15, 15)) < trial / 40] = -1
        row = 2 * (trial % 7)
        before = sources.copy()
        match_kernels.scan(sources, *index.tables, np.zeros(15, np.int64), row, row + 1, False, trial, 0)
        for x in range(15):
            known = {(u - x, v - row): flat[source] for (v, u), source in np.ndenumerate(before) if source >= 0}
            counts = ring_counts(index, known, rings)
            y, column = divmod(sources[row, x], stride)
            assert counts[y - rings, column - rings] == counts.max()
            before[row, x] = sources[row, x]


@pytest.mark.parametrize("neighbours", [4, 8])
@pytest.mark.parametrize("directional", [False, True])
def test_the_walks_transitions_have_the_examples_frequencies(neighbours, directional):
    rng = np.random.default_rng(1)
    levels = (np.indices((12, 15))[1] + (rng.random((12, 15)) < 0.3)) % 3
    result = walk(levels / 2, (400, 300), 3, False, 16, neighbours, directional)
    assert np.array_equal(np.sort(result.order), np.arange(120_000))
    painted, children = (result.image[..., 0] * 2).round().astype(int).ravel(), result.order[1:]
    parents = result.parents[children]
    steps = [(dy, dx) for dy in (-1, 0, 1) for dx in (-1, 0, 1) if (dy or dx) and (neighbours == 8 or not (dy and dx))]
    wanted, found = np.zeros((2, len(steps), 3, 3))
    for way, (dy, dx) in enumerate(steps):
        for (y, x), level in np.ndenumerate(levels):
            if 0 <= y + dy < 12 and 0 <= x + dx < 15:
                wanted[way, level, levels[y + dy, x + dx]] += 1
        is_this_way = children - parents == 400 * dy + dx
        np.add.at(found[way], (painted[parents[is_this_way]], painted[children[is_this_way]]), 1)
    assert found.sum() == len(children)
    wanted = wanted if directional else wanted.sum(axis=0)
    assert np.abs(found / found.sum(-1, keepdims=True) - wanted / wanted.sum(-1, keepdims=True)).max() < 0.03


@pytest.mark.parametrize("make", ALL)
def test_a_seed_decides_the_result(make):
    bark = evotex.resize_image(evotex.read_image(EXAMPLES / "bark.png"), 40)
    first, again, other = (make(bark, size=(50, 31), seed=seed) for seed in (1, 1, 2))
    assert (first.shape, first.dtype) == ((31, 50, 3), np.float32)
    assert np.array_equal(first, again) and not np.array_equal(first, other)


@pytest.mark.parametrize("make", ALL)
@pytest.mark.parametrize("size", [(64, 64), (97, 61)])
def test_tiles_wrap_and_plain_output_does_not(make, size):
    smooth = evotex.render("ColorNoise(0.25, Vec2(1, 1))", 40)

    def step_across_the_wrap(tile):
        images = np.array([make(smooth, size, seed, tile=tile) for seed in range(8)])
        steps = [np.abs(images - np.roll(images, 1, axis)).swapaxes(0, axis).mean(axis=(1, 2, 3)) for axis in (1, 2)]
        return max(each[0] / each[1:].max() for each in steps)

    assert step_across_the_wrap(True) < 1.15 < step_across_the_wrap(False)


@pytest.mark.parametrize("make", ALL)
@pytest.mark.parametrize("shape", [(9, 9), (1, 1), (2, 30)])
def test_a_tiny_or_flat_example_works_or_says_what_to_do(make, shape):
    try:
        assert np.allclose(make(np.full((*shape, 3), 0.4), 12), 0.4, atol=0.003)
    except evotex.EvotexError as error:
        assert shape != (9, 9) and "larger example" in str(error)


@pytest.mark.parametrize("make", ALL)
@pytest.mark.parametrize(
    "example", [np.zeros((4, 4, 2)), np.full((4, 4, 3), np.nan), np.full((4, 4, 3), 200.0), "bark.png"]
)
def test_what_is_no_picture_is_refused(make, example):
    with pytest.raises(evotex.EvotexError, match="example"):
        make(example, 8)


def test_a_small_jiggle_does_not_synthesize_again(monkeypatch):
    calls, real = [], synthesis.markov_walk
    monkeypatch.setattr(synthesis, "markov_walk", lambda *given, **options: calls.append(1) or real(*given, **options))
    for constants in ("1, 0.4, 0.3", "1.2, 0.42, 0.31", "1, 0.9, 0.3"):
        evotex.render(f"MarkovWalk({constants}, Vec2(), Snapshot(ColorNoise(0.3, Vec2())))", 300)
    assert len(calls) == 2
