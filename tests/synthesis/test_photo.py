from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

import evotex
from evotex.files.arrays import pixel_hash, to_depth
from evotex.files.encoders import save_picture
from evotex.files.pictures import read_picture
from evotex.synthesis import photo, photo_maps, quilt, quilt_maps
from evotex.synthesis.photos.patch_kernels import cheapest_path
from tests.support import EXAMPLES
from tests.synthesis.surfaces import badly_lit, course_heights, noise, sand, seam, unevenness, wall


def places_in(side):
    """A map whose pixels say where they came from."""
    return np.dstack([*np.indices((side, side)), np.zeros((side, side))]).astype(np.uint16)


@pytest.mark.parametrize("size", [256, 400, (300, 150)])
def test_a_badly_lit_photo_gives_an_even_tile(size):
    tile = photo(badly_lit(sand()), size)
    assert unevenness(tile) < 0.025 < unevenness(badly_lit(sand())) / 4 and seam(tile) <= 1


def test_the_materials_own_patches_are_kept():
    blotched = sand() * (0.55 + 0.7 * noise(256, 12, 3))[..., None]
    assert unevenness(photo(badly_lit(blotched))) > 0.7 * unevenness(blotched)


@pytest.mark.parametrize(("size", "slope"), [(256, 0), (200, 0), (370, 0), (256, 0.05)])
@pytest.mark.parametrize("is_upright", [False, True])
def test_the_tile_closes_on_whole_courses(size, slope, is_upright):
    turned = (lambda image: image.swapaxes(0, 1)) if is_upright else (lambda image: image)
    heights = course_heights(turned(photo(turned(badly_lit(wall(slope=slope)[0])), size)))
    assert np.abs(heights - heights.mean()).max() <= 2.5 and 20 < heights.mean() < 32


def test_it_uses_most_of_the_photo_and_little_of_it_twice():
    def share_used(make, size):
        places = make([sand(), places_in(256)], size)[1].astype(int)
        return len(np.unique(places[..., 0] * 256 + places[..., 1])) / 256**2

    assert share_used(photo_maps, 256) > 0.8 and share_used(photo_maps, 384) > max(0.7, share_used(quilt_maps, 384))


def test_a_photo_that_tiles_does_not_just_come_round_again():
    tile = photo(quilt(sand(), 128, tile=True), 256)
    assert np.abs(tile - np.roll(tile, 128, 1)).mean() > 0.5 * np.abs(tile - np.roll(tile, 50, 1)).mean()


def test_a_large_photo_is_scaled_down_and_its_maps_stay_in_line():
    large = to_depth(np.asarray(Image.fromarray(to_depth(wall()[0])).resize((1500, 1400))), 16)
    tile, negative = photo_maps([large, 65535 - large], 700)
    assert np.corrcoef(tile.ravel(), negative.ravel())[0, 1] < -0.98
    assert np.ptp(heights := course_heights(tile / 65535)) < 8 and len(heights) in (8, 9, 10)


def test_what_is_avoided_does_not_appear(cli):
    image, mask = to_depth(sand()), np.zeros((128, 128, 4), np.uint8)
    image[100:160, 80:150], mask[50:80, 40:75, 3] = (0, 0, 255), 255
    Image.fromarray(image).save("in.png")
    Image.fromarray(mask).save("painted.png")
    Image.fromarray(mask[..., 3]).save("white.png")
    for options, is_there in ([[], True], [["--avoid", "painted.png"], False], [["--avoid", "white.png"], False]):
        assert cli("synth", "photo", "in.png", "-o", "out.png", *options).exit_code == 0
        assert (evotex.read_image("out.png")[..., 2].max() > 0.5) == is_there
    Image.new("L", (64, 64), 255).save("all.png")
    Image.new("L", (64, 32)).save("wide.png")
    for name, cause in (("all.png", "Too little"), ("wide.png", "shape"), ("out.png", "one of the inputs")):
        assert cause in cli("synth", "photo", "in.png", "-o", "out.png", "--avoid", name).stderr


def test_depth_alpha_and_packed_channels_are_kept(cli):
    is_leaf = noise(256, 20) > 0.5
    save_picture(Path("in.png"), to_depth(np.where(is_leaf[..., None], np.dstack([sand(), is_leaf]), (0, 0, 1, 0)), 16))
    save_picture(Path("packed.png"), np.dstack([0 * is_leaf, is_leaf * 255, ~is_leaf * 255, 0 * is_leaf]).astype("u1"))
    assert cli("synth", "photo", "in.png", "-o", "out.png", "--also", "packed.png", "map.png").exit_code == 0
    tile, packed = read_picture(Path("out.png")), read_picture(Path("map.png"), is_data=True)
    assert len(np.unique(tile[..., 0])) > 2000 and tile[tile[..., 3] > 0][:, 2].max() < 0.45 * 65535
    assert not packed[..., ::3].any() and np.abs(packed[..., 1] / 255 - tile[..., 3] / 65535).max() < 0.01


def test_quilt_says_when_the_light_is_uneven(cli):
    for image, is_told in ((sand(), False), (wall()[0], False), (badly_lit(sand()), True)):
        Image.fromarray(to_depth(image)).save("in.png")
        assert ("synth photo" in cli("synth", "quilt", "in.png", "-o", "out.png", "--size", 32).stderr) == is_told


@settings(max_examples=25)
@given(*[st.sampled_from([16, 17, 31, 70, 130])] * 2, *[st.sampled_from([1, 2, 5, 33, 100])] * 2, st.integers(0, 3))
def test_any_photo_gives_any_size(rows, columns, width, height, kind):
    image = [sand(130), wall(130, 9.3)[0], np.zeros((130, 130)), noise(130, 130) > 0.5][kind][:rows, :columns]
    tile = photo(image, (width, height))
    assert tile.shape == (height, width, 3) and tile.dtype == np.float32 and 0 <= tile.min() <= tile.max() <= 1


@given(st.integers(0, 999))
@settings(max_examples=20)
def test_the_cut_is_the_cheapest(seed):
    costs = np.random.default_rng(seed).integers(0, 50, (7, 10), np.int32)
    inner, totals = costs[:, 2:-2], np.zeros(6)
    for row in inner:
        totals = [min(totals[a] + row[min(a, b) : max(a, b) + 1].sum() for a in range(6)) for b in range(6)]
    assert cheapest_path(np.empty(7, np.int64), costs) == min(totals)


def test_a_seeds_pixels_never_change():
    bricks = to_depth(evotex.read_image(EXAMPLES / "bricks.png"))[9:, :-20]
    dimmed = (bricks * np.arange(150, 150 + bricks.shape[1])[:, None] // 512).astype(np.uint8)
    assert [pixel_hash(photo(dimmed, (300, 200), seed))[:12] for seed in (1, 2)] == ["d02661eb6ac4", "b39e74ea8434"]
