from pathlib import Path

import numpy as np
import png
import pytest
import tifffile
from PIL import Image

import evotex
from evotex.files.resizing import shrunk_to_fit
from tests.support import command, needs_posix

RAMP = np.linspace(0, 1, 600).reshape(20, 30)
COLORS = np.dstack([RAMP, RAMP[::-1], 1 - RAMP])


@pytest.mark.parametrize("name", ["a.png", "a.tif"])
def test_sixteen_bit_gray_keeps_its_levels(name):
    Image.fromarray((RAMP * 65535).round().astype(np.uint16)).save(name)
    assert np.allclose(evotex.read_image(name), RAMP[..., None], atol=1e-5)


def test_sixteen_bit_colour_keeps_its_levels():
    deep = (COLORS * 65535).round().astype(np.uint16)
    png.from_array(deep.reshape(20, -1).tolist(), "RGB;16").save("a.png")
    tifffile.imwrite("little.tif", deep, photometric="rgb")
    tifffile.imwrite("big.tif", deep, photometric="rgb", byteorder=">")
    tifffile.imwrite("zipped.tif", deep, photometric="rgb", compression="zlib")
    tifffile.imwrite("planes.tif", deep.transpose(2, 0, 1), photometric="rgb", planarconfig="separate")
    for name in ("a.png", "little.tif", "big.tif", "zipped.tif", "planes.tif"):
        assert np.allclose(evotex.read_image(name), COLORS, atol=1e-5), name


def test_float_tiffs_are_not_rounded_and_heights_in_metres_are_stretched():
    tifffile.imwrite("gray.tif", RAMP.astype(np.float32))
    tifffile.imwrite("color.tif", COLORS.astype(np.float32), photometric="rgb")
    tifffile.imwrite("metres.tif", (RAMP * 900 - 100).astype(np.float32))
    for name, wanted in (("gray.tif", RAMP[..., None]), ("color.tif", COLORS), ("metres.tif", RAMP[..., None])):
        assert np.allclose(evotex.read_image(name), wanted, atol=1e-6)


@pytest.mark.parametrize("name", ["a.jpg", "a.png", "a.tif"])
def test_exif_rotation_is_applied(name):
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.fromarray((COLORS * 255).round().astype(np.uint8)).save(name, exif=exif)
    assert np.abs(evotex.read_image(name) - np.rot90(COLORS, -1)).mean() < 0.02


@pytest.mark.parametrize(
    ("mode", "name"), [("P", "a.png"), ("P", "a.gif"), ("CMYK", "a.tif"), ("CMYK", "a.jpg"), ("RGB", "a.bmp")]
)
def test_palettes_and_cmyk_give_their_colours(mode, name):
    Image.new("RGB", (8, 8), (255, 102, 0)).convert(mode).save(name)
    assert np.allclose(evotex.read_image(name), (1, 0.4, 0), atol=0.01)


def test_colours_hidden_under_transparency_do_not_come_through():
    Image.fromarray(np.array([[[255, 0, 0, 0], [0, 0, 0, 255], [0, 0, 0, 51]]], np.uint8)).save("a.png")
    png.from_array([[65535, 0, 0, 0, 0, 0, 0, 65535, 0, 0, 0, 13107]], "RGBA;16").save("deep.png")
    for name in ("a.png", "deep.png"):
        assert np.allclose(evotex.read_image(name), np.array([1, 0, 0.8])[:, None])


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.tif"])
def test_a_truncated_file_is_named_at_once(name):
    Image.fromarray(np.random.default_rng(0).integers(0, 255, (64, 64, 3), np.uint8)).save(name)
    Path(name).write_bytes(Path(name).read_bytes()[:1500])
    with pytest.raises(evotex.EvotexError, match=f"{name}: the picture is damaged"):
        evotex.read_image(name)


@needs_posix
@pytest.mark.parametrize("side", [10_001, 40_000])
def test_a_giant_picture_is_refused_before_it_is_decoded(side):
    with open("giant.png", "wb") as file:
        header = side.to_bytes(4) * 2 + bytes([8, 2, 0, 0, 0])
        png.write_chunks(file, [(b"IHDR", header), (b"IDAT", bytes(99)), (b"IEND", b"")])
    done = command("synth", "quilt", "giant.png", "-o", "out.png", memory_gb=1)
    assert done.returncode == 2 and "100 megapixels" in done.stderr


def test_resizing_averages_the_middle():
    image = np.random.default_rng(0).random((12, 20, 3), np.float32)
    assert np.allclose(evotex.resize_image(image, 4), image[:, 4:16].reshape(4, 3, 4, 3, 3).mean((1, 3)))
    assert np.allclose(evotex.resize_image(image, (15, 9)).mean(), image.mean())
    assert np.allclose(shrunk_to_fit(image, 5), image.reshape(3, 4, 5, 4, 3).mean((1, 3)))


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_deep_tiff_is_turned_as_pillow_turns_a_plain_one(orientation):
    for name, kind in (("plain.tif", np.uint8), ("deep.tif", np.uint16)):
        values = (COLORS * np.iinfo(kind).max).round().astype(kind)
        tifffile.imwrite(name, values, photometric="rgb", compression="zlib", extratags=[(274, "H", 1, orientation)])
    assert np.allclose(evotex.read_image("deep.tif"), evotex.read_image("plain.tif"), atol=0.003)
