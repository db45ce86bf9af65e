import math

import numpy as np
import pytest
from PIL import Image, ImageOps

import evotex
from evotex.photos.rhythm import joint_color
from tests.photos.support import picture, saved


def as_a_phone_takes(tile, degrees):
    """Wide, askew, darker to the left, and in a white mount."""
    wall = Image.fromarray((np.tile(tile, (3, 3, 1)) * 255).astype(np.uint8)).rotate(degrees, Image.BICUBIC)
    side, tilt = len(tile), math.radians(abs(degrees))
    high = side * (math.cos(tilt) + math.sin(tilt)) + 6
    view = np.asarray(wall.crop(tuple(round(1.5 * side + each * high) for each in (-0.7, -0.5, 0.7, 0.5))))
    lit = view * np.linspace(0.5, 1.1, view.shape[1])[:, None]
    return np.asarray(ImageOps.expand(Image.fromarray(lit.clip(0, 255).astype(np.uint8)), 25, "white")) / 255


@pytest.mark.parametrize("degrees", [0, 3, -6])
def test_a_phones_photo_is_framed_straightened_and_evenly_lit(degrees):
    photo = evotex.Photo(saved(as_a_phone_takes(picture("bricks", 400, rows=10), degrees)))
    assert math.degrees(math.atan(photo.tilt)) == pytest.approx(-degrees, abs=0.4)
    assert photo.repeat[0] == 10 and abs(photo.side - 400) < 8
    light = photo.square().mean(axis=2)
    assert light[:, :64].mean() == pytest.approx(light[:, -64:].mean(), rel=0.06)
    assert max(edge.mean() for edge in (light[0], light[-1], light[:, 0], light[:, -1])) < 0.75


@pytest.mark.parametrize("kind", ["tiles", "grass", "bricks", "wood"])
def test_a_clean_tile_is_left_whole(kind):
    photo = evotex.Photo(picture(kind))
    assert (photo.side, photo.tilt) == (256, 0)
    assert np.abs(photo.square() - picture(kind)).mean() < 0.025


@pytest.mark.parametrize("rows", [2, 3, 7, 21, 40])
def test_rows_and_columns_are_counted(rows):
    is_joint = (np.arange(1024) * rows / 1024 + 0.3) % 1 < rows / 200 + 0.03
    tiles = np.full((256, 256, 3), 0.6) - 0.4 * is_joint.reshape(256, 4).mean(1)[:, None, None]
    grainy = (tiles + np.random.default_rng(0).normal(0, 0.03, (256, 256, 1))).clip(0, 1)
    found, columns = evotex.Photo(grainy).repeat
    assert found == pytest.approx(rows, rel=0.03) and columns is None
    assert evotex.Photo(grainy.swapaxes(0, 1)).repeat == (None, found)


def test_uneven_courses_are_counted_though_their_mortar_differs_only_in_hue():
    wall = np.random.default_rng(0).normal(0, 0.03, (256, 256, 1)) + (0.7, 0.5, 0.3)
    for top in (10, 50, 118, 160, 228):
        wall[top : top + 4] += (-0.2, 0.03, 0.3)
    photo = evotex.Photo(wall.clip(0, 1))
    assert photo.repeat == (5, None)
    assert joint_color(photo.square()) == pytest.approx((0.5, 0.53, 0.6), abs=0.03)


def test_copies_of_one_patch_are_no_rows():
    photo = evotex.Photo(np.tile(evotex.render("FractalNoise(8, 0.9, 1, 0, 1)", 64), (4, 4, 1)))
    assert photo.repeat == (None, None) and joint_color(photo.square()) is None


@pytest.mark.parametrize("angle", [0.3, 1.0, 2.0, 2.7])
def test_the_grains_direction_is_found(angle):
    photo = evotex.Photo(evotex.render(f"FractalNoise(30, 0.6, 6, {angle}, 1)", 256))
    assert photo.direction == pytest.approx(angle, abs=0.15)


def test_noise_has_neither_repeat_nor_direction():
    photo = evotex.Photo(evotex.render("FractalNoise(12, 0.8, 1, 0, 1)", 256))
    assert (photo.repeat, photo.direction) == ((None, None), None)


@pytest.mark.parametrize("shape", [(16, 16), (17, 900), (2500, 1100)])
@pytest.mark.parametrize("level", [0, 1])
def test_a_blank_picture_of_any_shape_stays_blank(shape, level):
    photo = evotex.Photo(np.full((*shape, 3), level, np.float32))
    assert np.allclose(photo.square(64), level, atol=1e-4) and photo.repeat == (None, None)


def test_a_tiny_picture_is_refused_by_name():
    with pytest.raises(evotex.EvotexError, match="dot.png: is too small"):
        evotex.Photo(saved(np.zeros((8, 40, 3)), "dot.png"))
