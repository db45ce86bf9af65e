from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import evotex
from evotex.files.arrays import to_depth
from evotex.files.encoders import save_picture
from evotex.synthesis import quilt
from evotex.synthesis.photos.maps import PictureMaps
from tests.synthesis.surfaces import badly_lit, noise, sand, unevenness, wall

KINDS = ["albedo", "height", "normal", "roughness", "occlusion"]


@pytest.mark.parametrize("seed", range(6))
def test_a_tiles_maps_move_with_it_and_so_line_up_and_tile(seed):
    tile = to_depth(quilt(wall()[0] if seed % 2 else sand(), 164, seed, tile=True))
    maps, moved = PictureMaps(tile), PictureMaps(np.roll(tile, (40, 70), (0, 1)))
    for kind in KINDS:
        assert np.allclose(np.roll(maps[kind], (40, 70), (0, 1)), moved[kind], atol=0.004), kind


@pytest.mark.parametrize("mortar", [0.75, 0.08])
def test_mortar_lies_low_whether_it_is_pale_or_dark(mortar):
    image, is_mortar = wall()
    image[is_mortar] *= mortar / 0.75
    maps = PictureMaps(to_depth(image))
    for kind in ("height", "occlusion"):
        assert maps[kind][is_mortar].mean() < maps[kind][~is_mortar].mean() - 0.1


def test_the_slope_of_the_light_is_in_neither_the_height_nor_the_albedo():
    maps = PictureMaps(to_depth(badly_lit(sand())))
    assert unevenness(maps.albedo) < 0.02 and unevenness(maps.height) < 0.03


def test_a_deep_gray_picture_is_its_own_height(cli):
    save_picture(Path("in.png"), to_depth(np.indices((40, 60))[0, ..., None] / 39, 16))
    cli("render", "in.png", "--map", "normal", "--strength", 32, "-o", "up.png")
    cli("render", "in.png", "--map", "normal", "--strength", 32, "-o", "down.png", "--convention", "directx")
    # It rises by 45° toward the bottom, so it faces the top.
    assert np.allclose(evotex.read_image("up.png")[1:-1], (0.5, 0.854, 0.854), atol=0.01)
    assert np.allclose(evotex.read_image("down.png")[1:-1], (0.5, 0.146, 0.854), atol=0.01)


def test_render_and_export_give_the_same_maps_at_the_pictures_size(cli):
    Image.fromarray(to_depth(noise(90, 12)[:70, :, None] * sand(90)[:70])).save("rock.jpg")
    assert cli("export", "rock.jpg", "-o", "maps").exit_code == cli("export", "rock.jpg", "-o", "a.glb").exit_code == 0
    for kind in KINDS:
        assert cli("render", "rock.jpg", "--map", kind, "-o", "one.png").exit_code == 0
        one = evotex.read_image("one.png")
        assert one.shape == (70, 90, 3) and one.std() > 0.01
        assert np.allclose(one, evotex.read_image(f"maps/rock_{kind}.png"), atol=0.003)
    evotex.export(Path("rock.jpg"), "tile.png", 64, map="height", tile=True)
    assert evotex.read_image("tile.png").shape == (64, 64, 3)
