"""Writing pictures, in the format that a file's extension names."""

import io
from pathlib import Path
from typing import BinaryIO

import numpy as np
from PIL import Image, PngImagePlugin

from evotex.checks.errors import InputError
from evotex.files.arrays import has_alpha, over_white, to_depth
from evotex.files.atomic import replacing
from evotex.files.meaning import holds_color
from evotex.files.pictures import PROGRAM_KEY
from evotex.files.profiles import to_linear

_FORMATS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".tif": "TIFF", ".tiff": "TIFF", ".exr": "EXR"}
PICTURE_SUFFIXES = tuple(_FORMATS)
_FRAMES = 48


def format_of(path: Path, *, depth: int = 8, has_alpha: bool = False) -> str:
    """The file's format, or an error if it cannot hold such a picture."""
    name = _FORMATS.get(path.suffix.lower())
    if name is None:
        raise InputError(f"{path}: the name must end in one of {', '.join(_FORMATS)}.")
    if depth not in (8, 16):
        raise InputError(f"depth must be 8 or 16, not {depth!r}.")
    if name == "JPEG" and (depth == 16 or has_alpha):
        raise InputError(f"{path}: JPEG holds neither 16 bits nor transparency. Use .png or .tif.")
    return name


def depth_in(path: Path, depth: int) -> int:
    """The depth to draw at for this file. EXR holds floats, whatever is asked."""
    return 32 if format_of(path) == "EXR" else depth


def save_picture(path: Path, pixels: np.ndarray, program: str | None = None, *, is_data: bool = False) -> None:
    """Write uint8 or uint16 of (height, width, 1 to 4), or float32 to an EXR. A PNG carries `program`."""
    name = format_of(path, depth=min(16, 8 * pixels.itemsize), has_alpha=has_alpha(pixels))
    with replacing(path) as file:
        _exr(file, pixels, is_data) if name == "EXR" else _encode(file, pixels, name, program)


def save_reveal(path: Path, image: np.ndarray, order: np.ndarray) -> None:
    """A GIF in which the image's pixels appear in the given order, at no more than 512 pixels a side."""
    times = np.empty(len(order), np.float32)
    times[order] = np.arange(len(order)) / len(order)
    step = -(-max(image.shape[:2]) // 512)
    times = times.reshape(image.shape[:2])[::step, ::step]
    whole = Image.fromarray(to_depth(over_white(image[::step, ::step]))).quantize(255)
    colors = [*(whole.getpalette() or []), *[0] * 765][:765] + [0, 0, 0]
    frames = []
    for frame in range(1, _FRAMES + 1):
        frames.append(Image.fromarray(np.where(times <= frame / _FRAMES, np.asarray(whole), np.uint8(255))))
        frames[-1].putpalette(colors)
    with replacing(path) as file:
        frames[0].save(
            file, "GIF", save_all=True, append_images=frames[1:], duration=[60] * (_FRAMES - 1) + [1500], loop=0
        )


def encoded(pixels: np.ndarray, name: str = "PNG", program: str | None = None) -> bytes:
    buffer = io.BytesIO()
    _encode(buffer, pixels, name, program)
    return buffer.getvalue()


def _encode(file: BinaryIO, pixels: np.ndarray, name: str, program: str | None) -> None:
    if pixels.dtype == np.uint16:  # Pillow writes no 16-bit colour.
        _deep_png(file, pixels, program) if name == "PNG" else _deep_tiff(file, pixels)
        return
    image = Image.fromarray(pixels[..., 0] if pixels.shape[2] == 1 else pixels)
    notes = PngImagePlugin.PngInfo()
    if program:
        notes.add_itxt(PROGRAM_KEY, program)
    options: dict[str, dict[str, object]] = {
        "PNG": {"pnginfo": notes, "compress_level": 2},
        "JPEG": {"quality": 95, "subsampling": 0},
        "TIFF": {},
    }
    image.save(file, name, **options[name])


def _exr(file: BinaryIO, pixels: np.ndarray, is_data: bool) -> None:
    """Maps keep their numbers. Colour is linear and alpha premultiplied, as the format has it."""
    import OpenEXR

    values, count = to_depth(pixels, 32), pixels.shape[2] - has_alpha(pixels)
    if not is_data and holds_color(values):
        values[..., :3] = to_linear(values[..., :3])
    if not is_data and has_alpha(values):
        values[..., :-1] *= values[..., -1:]
    letters = "YA" if count == 1 else "RGBA"
    channels = {letter: np.ascontiguousarray(plane) for letter, plane in zip(letters, values.transpose(2, 0, 1))}
    buffer = io.BytesIO()  # Its writer would hide why a real file failed.
    OpenEXR.File({"compression": OpenEXR.ZIP_COMPRESSION, "type": OpenEXR.scanlineimage}, channels).write(buffer)
    file.write(buffer.getbuffer())


def _deep_png(file: BinaryIO, pixels: np.ndarray, program: str | None) -> None:
    import png

    height, width, channels = pixels.shape

    class Writer(png.Writer):
        def write_preamble(self, outfile: BinaryIO) -> None:
            super().write_preamble(outfile)
            if program:
                png.write_chunk(outfile, b"iTXt", PROGRAM_KEY.encode() + bytes(5) + program.encode())

    writer = Writer(width, height, greyscale=channels < 3, alpha=channels in (2, 4), bitdepth=16, compression=3)
    writer.write_packed(file, (row.astype(">u2").tobytes() for row in pixels))


def _deep_tiff(file: BinaryIO, pixels: np.ndarray) -> None:
    import tifffile

    channels = pixels.shape[2]
    tifffile.imwrite(
        file,
        pixels[..., 0] if channels == 1 else pixels,
        photometric="minisblack" if channels < 3 else "rgb",
        planarconfig=None if channels == 1 else "contig",
        extrasamples=["unassalpha"] if channels in (2, 4) else None,
        metadata=None,
    )
