import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

import evotex
from evotex.synthesis import quilt, quilt_maps
from evotex.synthesis.seams import cheapest_path, wrapped
from tests.support import EXAMPLES


@given(arrays(np.int64, st.tuples(st.integers(1, 5), st.integers(1, 4)), elements=st.integers(0, 9)))
def test_the_cut_is_the_best_of_all_connected_paths(errors):
    rows = np.arange(len(errors))
    paths = [
        path
        for path in itertools.product(range(errors.shape[1]), repeat=len(errors))
        if (abs(np.diff(path)) <= 1).all()
    ]
    found = cheapest_path(errors)
    assert tuple(found) in paths
    assert errors[rows, found].sum() == min(errors[rows, list(path)].sum() for path in paths)


@pytest.mark.parametrize("seed", range(3))
def test_courses_of_bricks_stay_straight(seed):
    green = quilt(evotex.read_image(EXAMPLES / "bricks.png"), (500, 200), seed)[..., 1]
    is_mortar = (green > 0.45).mean(axis=1)
    # A course is 16 pixels high. If courses wandered, no row would be mortar from end to end.
    assert (is_mortar > 0.9).sum() >= 200 // 16
    assert ((is_mortar > 0.4) & (is_mortar < 0.7)).sum() <= 2


def test_more_candidates_fit_better():
    bark = evotex.read_image(EXAMPLES / "bark.png")
    roughness = [
        np.square(np.diff(quilt(bark, 300, patch=20, overlap=2, candidates=n), axis=0)).mean() for n in (1, 300)
    ]
    assert roughness[1] < 0.8 * roughness[0]


def test_further_maps_get_the_same_layout_and_keep_their_depth():
    bark = evotex.read_image(EXAMPLES / "bark.png")
    places = np.arange(192 * 192, dtype=np.uint16).reshape(192, 192)
    color, where = quilt_maps([bark, places], (150, 90), 4, tile=True)
    assert where.dtype == np.uint16
    assert np.array_equal(color, bark.reshape(-1, 3)[where])
    assert np.array_equal(color, quilt(bark, (150, 90), 4, tile=True))
    with pytest.raises(evotex.EvotexError, match="one size"):
        quilt_maps([bark, places[1:]])


@given(st.integers(1, 70), st.integers(1, 70), st.integers(1, 20), st.booleans(), st.integers(0, 99))
def test_every_pixel_is_laid_at_any_size(width, height, patch, tile, seed):
    example = np.random.default_rng(0).random((40, 45, 3))
    _, places = quilt_maps(
        [example, np.arange(1800).reshape(40, 45)], (width, height), seed, tile=tile, patch=patch, candidates=1
    )
    assert places.shape == (height, width)
    # A pixel that was never laid would point at the example's first.
    assert (places == 0).sum() <= 2 + width * height / 200


def test_a_photo_is_made_to_wrap_and_a_tiling_sketch_is_left_alone():
    maze, leaves = ((evotex.read_image(EXAMPLES / name) * 255).astype(np.uint8) for name in ("maze.png", "leaves.png"))
    assert np.array_equal(wrapped(maze), maze)
    for rows in (wrapped(leaves).astype(int), wrapped(leaves).swapaxes(0, 1).astype(int)):
        steps = np.abs(rows - np.roll(rows, 1, axis=0)).mean(axis=(1, 2))
        assert steps[0] <= steps[1:].max()
