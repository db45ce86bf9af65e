"""The picture reader: any picture as people have it, to the colours that they see."""

import contextlib
import io
import os
from pathlib import Path
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from evotex.checks.errors import InputError
from evotex.files.arrays import Pixels, as_image, has_alpha, in_color, over_white, to_depth, white_of
from evotex.files.decoders import common, exr, heif, netpbm, png
from evotex.files.decoders.stored import Stored
from evotex.files.faults import decoding
from evotex.files.first_reader import Samples, first_samples, is_first_copy
from evotex.files.meaning import interpreted
from evotex.files.resizing import shrunk_to_fit

PROGRAM_KEY = "evotex-program"

_TIFF_MARKS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_OTHER_SUFFIXES = (".png", ".heic", ".heif", ".hif", ".exr", ".pbm", ".pgm", ".ppm", ".pnm", ".pam", ".pfm")


def read_image(path: str | os.PathLike[str]) -> Pixels:
    """A picture as sRGB, in float32 of (height, width, 3) on [0, 1].

    Its orientation and colour profile are applied, its depth is kept, and what is transparent turns white.
    A JPEG of over 100 megapixels comes at a quarter or an eighth of its width.
    """
    return as_image(read_samples(Path(path)))


def read_samples(path: Path) -> Samples:
    """As `read_image`, but in the file's own depth."""
    if is_first_copy(path) and (samples := first_samples(path)) is not None:
        return samples
    return over_white(read_picture(path))


def read_picture(path: Path, *, is_data: bool = False, fit: int | None = None, is_whole: bool = False) -> Samples:
    """(height, width, 1 to 4) in the file's own depth: gray or RGB, and then any alpha.

    Args:
        is_data: It is a map, such as a height or packed channels: no profile applies, and a fourth channel is kept.
        fit: Shrink it, if need be, to this many pixels on its longer side.
        is_whole: Refuse a JPEG that is too large to decode at the size that is asked for.
    """
    with decoding(path), path.open("rb") as file:
        stored = _decoded(file if file.seekable() else io.BytesIO(file.read()))
        if is_whole and stored.reduction > 1 and not fit:
            raise InputError(f"{path}: is larger than the limit of 100 megapixels. Shrink it: --shrink 2048 does that.")
        picture = interpreted(stored, is_data)
    return shrunk_to_fit(picture, fit, has_alpha=not is_data and has_alpha(picture)) if fit else picture


def _decoded(file: BinaryIO) -> Stored:
    head = file.read(12)
    file.seek(0)
    if head.startswith(_TIFF_MARKS):
        from evotex.files.decoders import tiff

        return tiff.decode(file)
    if _is_heif(head):
        return heif.decode(file)
    if netpbm.MARK.match(head):
        return netpbm.decode(file)
    return (png if head.startswith(png.MARK) else exr if head.startswith(exr.MARK) else common).decode(file)


def _is_heif(head: bytes) -> bool:
    return head[4:8] == b"ftyp" and head[8:12] in heif.BRANDS


def read_with_alpha(path: Path) -> NDArray[np.uint8]:
    """RGBA of 8 bits."""
    picture = to_depth(in_color(read_picture(path)))
    return picture if has_alpha(picture) else np.pad(picture, ((0, 0), (0, 0), (0, 1)), constant_values=255)


def read_mask(path: Path) -> NDArray[np.bool_]:
    """True where the picture is painted, if it is partly clear, and otherwise where it is light."""
    picture = read_picture(path)
    marks = picture[..., -1] if has_alpha(picture) else picture.max(axis=2)
    return marks > max(marks.max() / 2, white_of(picture) / 8)


def _first_bytes(path: Path) -> bytes:
    """Nothing from a pipe, whose bytes could not be read a second time."""
    with contextlib.suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(12)
    return b""


def looks_like_picture(path: Path) -> bool:
    """By its first bytes where they are telling, and otherwise by its name."""
    head, suffix = _first_bytes(path), path.suffix.lower()
    if head.startswith((png.MARK[:4], b"\xff\xd8\xff", exr.MARK, *_TIFF_MARKS)) or _is_heif(head):
        return True
    return suffix != ".evo" and (
        suffix in _OTHER_SUFFIXES or Image.registered_extensions().get(suffix) in common.FORMATS
    )


def carried_program(path: Path) -> str | None:
    """The program in a PNG that evotex wrote, wherever an editor has since moved its chunk."""
    with decoding(path), path.open("rb") as file:
        whole = file if file.seekable() else io.BytesIO(file.read())
        return png.text_under(whole, PROGRAM_KEY) if whole.read(len(png.MARK)) == png.MARK else None
