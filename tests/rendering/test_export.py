import numpy as np
import png
import pytest
import tifffile
from PIL import Image

import evotex
from tests.support import unclipped

RAMP = "Tint(Pixel(1, 0.7, 0.4), SawtoothGrating(2 * pi, pi / 2))"
BUMP = "SoftEdgeSpot(0, 0.45)"
TEXTURES = [
    "Gradation(Vec2(-0.5, -0.3), red, Vec2(0.5, 0.4), blue)",
    "SineGrating(53, 1.1)",
    "ColorNoise(0.08, Vec2(1, 1))",
    "Turbulence(0.15, Vec2(1, 1))",
    "Cells(0.08, 1, 1, Vec2())",
]


def exported(text, name="out.png", size=64, **options):
    evotex.export(text, name, size, **options)
    return np.asarray(Image.open(name)).astype(int)


def test_eight_bits_round_and_a_png_carries_its_program():
    assert np.array_equal(exported(RAMP), np.floor(evotex.render(RAMP, 64) * 255 + 0.5))
    assert evotex.read_program("out.png") == evotex.parse(RAMP)


@pytest.mark.parametrize(("name", "kind"), [("a.JPG", "JPEG"), ("a.jpeg", "JPEG"), ("a.tif", "TIFF"), ("a.png", "PNG")])
def test_the_extension_chooses_the_format(name, kind):
    assert np.abs(exported(BUMP, name) - 255 * evotex.render(BUMP, 64)).mean() < 1
    assert Image.open(name).format == kind


def test_a_disk_is_transparent_outside():
    alpha = exported(RAMP, size=(200, 100), disk=True)[..., 3]
    assert (alpha[50, 100], alpha[50, 40], alpha[3, 60]) == (255, 0, 0)
    assert alpha.sum() / 255 == pytest.approx(np.pi * 50**2, rel=0.002)


def test_sixteen_bit_colour_has_every_level():
    wanted = np.floor(evotex.render(RAMP, (1000, 1000))[0].astype(np.float64) * 65535 + 0.5)
    evotex.export(RAMP, "deep.png", 1000, depth=16)
    evotex.export(RAMP, "deep.tif", 1000, depth=16)
    first_row = np.reshape(next(iter(png.Reader("deep.png").read()[2])), (-1, 3))
    for row in (first_row, tifffile.imread("deep.tif")[0]):
        assert np.abs(row - wanted).max() <= 1
        assert len(np.unique(row[:, 2])) == 1000
    assert evotex.read_program("deep.png") == evotex.parse(RAMP)


def test_height_is_the_brightness():
    assert np.abs(exported(RAMP, map="height") - 255 * evotex.render(RAMP, 64).mean(axis=2)).max() <= 0.501


def test_a_flat_height_points_straight_out():
    for convention in ("opengl", "directx"):
        assert (exported("UniformColor(orange)", map="normal", convention=convention) == (128, 128, 255)).all()


def test_normals_lean_away_from_a_bump_and_the_convention_flips_only_green():
    opengl, directx = (exported(BUMP, map="normal", strength=5, convention=each) for each in ("opengl", "directx"))
    assert opengl[32, 46, 0] > 160 and opengl[17, 32, 1] > 160
    assert np.array_equal(opengl[..., ::2], directx[..., ::2])
    assert np.abs(opengl[..., 1] + directx[..., 1] - 255).max() <= 1


@pytest.mark.parametrize("size", [100, 700])
def test_a_slope_gives_the_same_normal_at_any_size(size):
    # The height rises by 1 over the picture's width, and strength 32 makes that as tall as it is wide.
    normal = exported("SawtoothGrating(2 * pi, pi / 2)", size=size, map="normal", strength=32)[5, size // 4]
    assert np.abs(normal - 127.5 * (1 + np.array([-1, 0, 1]) / 2**0.5)).max() <= 1


@pytest.mark.parametrize("text", TEXTURES)
@pytest.mark.parametrize("size", [(256, 256), (97, 61)])
@pytest.mark.parametrize("kind", ["color", "normal"])
def test_the_step_across_a_tiles_wrap_is_like_those_inside(text, size, kind):
    image = exported(text, size=size, tile=True, map=kind)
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


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.jpg", {"disk": True}),
        ("a.jpg", {"depth": 16}),
        ("a.webm", {}),
        ("a.png", {"map": "bump"}),
        ("a.png", {"strength": np.nan}),
    ],
)
def test_what_a_file_cannot_hold_is_refused_and_nothing_is_written(name, options, tmp_path):
    with pytest.raises(evotex.EvotexError):
        evotex.export(BUMP, name, **options)
    assert not list(tmp_path.iterdir())
