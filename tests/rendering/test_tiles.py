import numpy as np
import pytest
from PIL import Image

import evotex
from tests import reference
from tests.primitives.cases import ordinary_calls
from tests.support import BUILT_IN, unclipped

TEXTURES = [
    "Gradation(Vec2(-0.5, -0.3), red, Vec2(0.5, 0.4), blue)",
    "SineGrating(53, 1.1)",
    "ColorNoise(0.08, Vec2(1, 1))",
    "Turbulence(0.15, Vec2(1, 1))",
    "Cells(0.08, 1, 1, Vec2())",
]
SLICED = "BrightnessSlice4(blue, white, red, black, 0.4, 0.5, 0.6, 0, Noise(0.2, Vec2(1.3, 1.1)))"
FLAT_COLORED = [
    SLICED,
    f"Twist(1, Vec2(), Invert(Displace(0.1, Noise(0.3, Vec2()), Noise(0.3, Vec2(2, 1)), {SLICED})))",
    "Twist(2, Vec2(), SquareWaveGrating(20, 0.5, 1))",
    "EdgeEnhance(0.02, 1, HardThreshold(0.5, Noise(0.2, Vec2(1.3, 1.1))))",
]
POINTS = reference.view(30, 30) + (0.00131 + 0.00077j)


@pytest.mark.parametrize("text", TEXTURES)
@pytest.mark.parametrize("size", [(256, 256), (97, 61)])
@pytest.mark.parametrize("kind", ["color", "normal"])
def test_the_step_across_a_tiles_wrap_is_like_those_inside(text, size, kind):
    evotex.export(text, "tile.png", size, tile=True, map=kind)
    image = np.asarray(Image.open("tile.png")).astype(int)
    for rows in (image, image.swapaxes(0, 1)):
        steps = np.abs(rows - np.roll(rows, 1, axis=0)).mean(axis=(1, 2))
        assert steps[0] <= steps[1:].max()


@pytest.mark.parametrize("text", TEXTURES[1:])
def test_a_tile_has_no_washed_out_band_and_no_mirror(text):
    tile, plain = evotex.render(text, 256, tile=True), evotex.render(text, 256)
    for band in (np.s_[:, 150:200], np.s_[56:106]):
        assert tile[band].std() > 0.85 * plain[band].std()
    for mirrored in (tile[::-1], tile[:, ::-1]):
        assert np.abs(tile - mirrored).mean() > 0.5 * tile.std()


def test_seamless_repeats_and_is_what_tile_draws():
    program = evotex.parse(f"Seamless({TEXTURES[2]})")
    points = np.linspace(-0.5, 0.5, 50) * (1 + 0.7j)
    assert np.allclose(unclipped(program, points + (2 - 1j)), unclipped(program, points), atol=1e-3)
    assert np.array_equal(evotex.render(TEXTURES[2], 40, tile=True), evotex.render(program, 40, tile=True))


@pytest.mark.parametrize("text", FLAT_COLORED)
def test_flat_colours_stay_flat_where_the_copies_meet(text):
    tile = evotex.render(text, 300, tile=True)
    assert ((tile > 0.02) & (tile < 0.98)).any(axis=2).mean() < 0.003


@pytest.mark.parametrize(
    "text", ["SineGrating(53, 1.1)", "SineGrating(66, 0.2)", "Rotate(0.4, Tint(orange, SineGrating(90, 2)))"]
)
def test_stripes_are_stretched_to_fit_and_stay_one_wave(text):
    red = evotex.render(text, 128, tile=True)[..., 0]
    power = np.abs(np.fft.fft2(red - red.mean())) ** 2
    assert 2 * power.max() > 0.999 * power.sum()


@pytest.mark.parametrize("text", [*TEXTURES[2:], *FLAT_COLORED[:3]])
def test_the_lower_left_stays_as_it_was(text):
    tile, plain = (evotex.render(text, 80, tile=tiles)[52:, :28] for tiles in (True, False))
    assert (np.abs(tile - plain) > 0.01).mean() < 0.005


@pytest.mark.parametrize("text", [*FLAT_COLORED, "Array(Vec2(0.23, 0.03), Vec2(0, 0.17), SoftEdgeSpot(0.02, 0.08))"])
def test_tiles_match_the_reference(text):
    program = evotex.parse(f"Seamless({text})")
    assert np.quantile(np.abs(unclipped(program, POINTS) - reference.sample(program, POINTS, 1 / 40)), 0.98) < 2e-3


@pytest.mark.parametrize("name", [name for name, each in BUILT_IN.items() if each.pointwise_places is not None])
def test_a_pointwise_primitive_can_have_its_inputs_moved_in_its_place(name):
    def twisted(program):
        return evotex.parse(f"Twist(2, Vec2(0.1, 0.2), {program})")

    for program in ordinary_calls(BUILT_IN[name], 2):
        places = program.primitive.pointwise_places
        inputs = tuple(twisted(each) if place in places else each for place, each in enumerate(program.arguments))
        moved_inside = evotex.Program(program.primitive, inputs)
        assert np.array_equal(unclipped(moved_inside, POINTS), unclipped(twisted(program), POINTS))


@pytest.mark.parametrize("name", [name for name, each in BUILT_IN.items() if each.is_warp])
def test_a_warp_leaves_colours_alone(name):
    def recolored(program):
        return evotex.parse(f"BrightnessToHue(0.1, {program})")

    for program in ordinary_calls(BUILT_IN[name], 2):
        inside = evotex.Program(program.primitive, (*program.arguments[:-1], recolored(program.arguments[-1])))
        assert np.array_equal(unclipped(inside, POINTS), unclipped(recolored(program), POINTS))
