import numpy as np
import png
import pytest
import tifffile
from PIL import Image

import evotex

RAMP = "Tint(Pixel(1, 0.7, 0.4), SawtoothGrating(2 * pi, pi / 2))"
BUMP = "SoftEdgeSpot(0, 0.45)"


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
