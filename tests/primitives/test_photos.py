import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import evotex
from evotex.files.arrays import to_depth
from evotex.programs.tiling import repeats
from tests.files.layouts import LAYOUTS, RUST
from tests.support import SMALL_RUN
from tests.synthesis.surfaces import course_heights, noise, sand, wall


def saved(image, name="in.png"):
    Image.fromarray(to_depth(image)).save(name)
    return f'Example("{name}")'


def test_endless_keeps_a_skewed_histogram_and_does_not_repeat():
    grain = noise(128, 32) ** 3
    image = evotex.render(f"Endless(0.25, 1, 1, {saved(np.dstack([grain] * 3))})", 512)[..., 0]
    shares = [0.02, 0.25, 0.5, 0.75, 0.98]
    assert np.allclose(np.quantile(image, shares), np.quantile(grain, shares), atol=0.025)
    found = np.fft.irfft2(np.abs(np.fft.rfft2(image - image.mean())) ** 2) / image.size / image.var()
    found[np.ix_(np.arange(-8, 9), np.arange(-8, 9))] = 0
    assert found.max() < 0.1


def test_endless_keeps_courses_whole():
    image = evotex.render(f"Endless(0.5, 0.3, 1, {saved(wall()[0])})", 512)
    assert np.ptp(heights := course_heights(image)[:-1]) <= 3 and abs(heights.mean() - 27.3) < 2


def test_endless_turns_four_floor_tiles_about_and_keeps_their_joints():
    floor = 0.3 + 0.4 * noise(256, 24, 3)[..., None].repeat(3, axis=2)
    is_joint = (np.arange(256) + 3) % 128 < 6
    floor[is_joint] = floor[:, is_joint] = 0.95
    image = evotex.render(f"Endless(0.25, 0.3, 1, {saved(floor)})", 1024)[..., 0]
    assert image[::128].min() > 0.85 and image[:, ::128].min() > 0.85
    faces = image.reshape(8, 128, 8, 128)[:, 8:-8, :, 8:-8].swapaxes(1, 2).reshape(64, -1)
    assert (np.corrcoef(faces)[np.triu_indices(64, 1)] > 0.9).mean() < 0.07  # Shuffling alone gives 0.25.


@pytest.mark.parametrize("text", ["Endless(1, 0.3, 1, {})", "PhotoTile(1, {})", "Scale(0.1, Endless(10, 0.3, 1, {}))"])
def test_it_is_sharp_at_the_photos_size_and_does_not_alias_when_shrunk(text):
    speckle = np.random.default_rng(0).random((1024, 1024, 1)).repeat(3, axis=2)
    program = text.format(saved(speckle))
    assert np.abs(np.diff(evotex.render(program, 1024), axis=1)).mean() > 0.3
    assert evotex.render(program, 64).std() < 2 * speckle.std() / 16


def test_a_photo_is_read_in_its_true_colours():
    LAYOUTS["p3.png"]()
    assert np.abs(evotex.render('PhotoTile(1, Example("p3.png"))', 1)[0, 0] - RUST.mean((0, 1))).max() < 0.04


def test_a_run_of_photos_keeps_them_whole_and_reproduces():
    saved(sand(600), "sand.png"), saved(wall()[0], "wall.png")
    run = evotex.evolve("from_photos", "run", examples=["sand.png", "wall.png"], **SMALL_RUN | {"generations": 2})
    assert sorted(Image.open(each).width for each in Path("run/examples").iterdir()) == [256, 600]
    assert all({"Endless", "PhotoTile"} & {*each.program.names()} and repeats(each.program) for each in run.gallery)
    assert evotex.reproduce("run").mismatches == []


def test_a_photo_that_only_a_layer_uses_is_kept_whole():
    saved(sand(600), "sand.png")
    layer = 'dust_cover = 0.5 in [0, 1]; Stain(white, 1, dust_cover, 1, PhotoTile(1, Example("sand.png")), base)'
    recipe = {"layers": {"dust": layer}, "programs": {"plain": "Lit(1, 0, Solid(red, 1))"}}
    Path("mine.yaml").write_text(json.dumps(recipe))
    evotex.evolve("material", "run", recipes="mine.yaml", **SMALL_RUN | {"generations": 0})
    assert [Image.open(each).width for each in Path("run/examples").iterdir()] == [600]


def test_the_recipe_of_photos_asks_for_some(cli):
    assert "examples=" in cli("make", "photos").stderr
