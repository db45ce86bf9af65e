"""Colours as people write them, and palettes: GIMP's .gpl, Lospec's .hex, Adobe's .ase, and any picture."""

import os
import re
import struct
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageColor

from evotex.checks.errors import InputError, excerpt
from evotex.checks.limits import MAX_TEXT_BYTES
from evotex.files.arrays import spread_indices
from evotex.files.pictures import looks_like_picture, read_with_alpha
from evotex.files.text import read_bytes, read_text

Rgb = tuple[int, int, int]

_MAX_SWATCHES = 64
_PHOTO_COLORS = 6
_SAMPLED_PIXELS = 65_536
# In levels of 255: colours of a photo that differ by less in every channel count as one.
_ALIKE = 14
_ASE_MARK, _ASE_COLOR_BLOCK = b"ASEF", 1
_ASEPRITE_MARK = b"\xe0\xa5"
_D50_WHITE = (0.9642, 1.0, 0.8251)
_XYZ_D50_TO_LINEAR_SRGB = ((3.1339, -1.6169, -0.4906), (-0.9788, 1.9161, 0.0335), (0.0719, -0.2290, 1.4052))


def parse_color(text: str) -> Rgb | None:
    """Any CSS colour, or six hex digits."""
    try:
        red, green, blue = ImageColor.getrgb(f"#{text}" if re.fullmatch("[0-9A-Fa-f]{6}", text) else text)[:3]
    except ValueError:
        return None
    return red, green, blue


def colors_from(given: str | os.PathLike[str], find: Callable[[str], Path] = Path) -> list[str]:
    """Colours as "#rrggbb", from a list such as "teal, #ff8800" or from a palette file, which `find` locates."""
    text = os.fspath(given)
    words = re.findall(r"\w+\([^)]*\)|[^\s,;\[\]\"']+", text)
    colors = list(map(parse_color, words))
    if isinstance(given, str) and colors and all(color and max(color) <= 255 for color in colors):
        return [_as_hex(color) for color in colors if color]
    path = find(text)
    if os.path.lexists(path) and text or os.path.splitext(text)[1][1:].isalpha():
        return read_palette(path)
    fault = next((word for word, color in zip(words, colors) if not color), text)
    raise InputError(f'{excerpt(fault)} is neither a colour, such as "#ff8800" or teal, nor a palette file.')


def read_palette(path: Path) -> list[str]:
    """The colours of a palette file or a picture, as "#rrggbb", each once."""
    if looks_like_picture(path):
        colors = _picture_colors(path)
    elif (content := read_bytes(path, MAX_TEXT_BYTES)).startswith(_ASE_MARK):
        colors = _ase_colors(content, path)
    elif content[4:6] == _ASEPRITE_MARK:
        raise InputError(f"{path}: is an Aseprite sprite, not an Adobe palette. Save its palette as .gpl.")
    else:
        colors = list(_text_colors(path))
    if not colors:
        raise InputError(f"{path}: has no colours.")
    return list(dict.fromkeys(map(_as_hex, colors)))


def _as_hex(color: Sequence[int]) -> str:
    return "#" + bytes(color).hex()


def _text_colors(path: Path) -> Iterator[Rgb]:
    lines = [(number, text) for number, line in enumerate(read_text(path).split("\n"), 1) if (text := line.strip())]
    is_gimps = path.suffix.lower() == ".gpl" or any(_is_gimp_header(line) for _, line in lines)
    has_alpha = any(re.fullmatch(r"channels\s*:\s*rgba", line.lower()) for _, line in lines)
    for number, line in lines:
        if is_gimps and not (_is_gimp_header(line) or re.match(r"#|(name|columns|channels)\s*:", line.lower())):
            levels = line.split()[: 3 + has_alpha]
            if len(levels) < 3 or not all(re.fullmatch("[0-9]{1,3}", each) and int(each) < 256 for each in levels):
                raise InputError(f"{path}:{number}: expected red, green and blue from 0 to 255, not {excerpt(line)}.")
            if all(map(int, levels[3:])):
                yield int(levels[0]), int(levels[1]), int(levels[2])
        elif not is_gimps:
            for word in re.sub(r"(^;|\s;|//|#\s|#$).*", "", line).replace(",", " ").split():
                if not (match := re.fullmatch(r"(?:#|0x)?([0-9a-f]{6})|#([0-9a-f]{3})", word.lower())):
                    raise InputError(
                        f"{path}:{number}: expected a colour such as ff8800, not {excerpt(word)}. "
                        "A palette is a .gpl, .hex or .ase file, or a picture."
                    )
                red, green, blue = ImageColor.getrgb(f"#{match[1] or match[2]}")[:3]
                yield red, green, blue


def _is_gimp_header(line: str) -> bool:
    return line.lower().split() == ["gimp", "palette"]


def _ase_colors(content: bytes, path: Path) -> list[Rgb]:
    """After the header come blocks of a type and a length. A colour's has a UTF-16 name, a model and floats."""
    colors, at = [], 12
    try:
        for _ in range(struct.unpack_from(">I", content, 8)[0]):
            kind, length = struct.unpack_from(">HI", content, at)
            block, at = content[at + 6 : at + 6 + length], at + 6 + length
            if kind == _ASE_COLOR_BLOCK:
                model_at = 2 + 2 * struct.unpack_from(">H", block)[0]
                model = block[model_at : model_at + 4].strip().upper()
                count = {b"GRAY": 1, b"RGB": 3, b"LAB": 3, b"CMYK": 4}[model]
                shares = _as_srgb(model, struct.unpack_from(f">{count}f", block, model_at + 4))
                red, green, blue = (min(max(round(255 * each), 0), 255) for each in shares)
                colors.append((red, green, blue))
    except (struct.error, KeyError, ValueError, OverflowError):
        raise InputError(f"{path}: the palette is damaged or cut short, at colour {len(colors) + 1}.") from None
    return colors


def _as_srgb(model: bytes, values: Sequence[float]) -> Sequence[float]:
    if model == b"CMYK":  # The file names no inks, so they are taken as ideal.
        return [(1 - ink) * (1 - values[3]) for ink in values[:3]]
    if model != b"LAB":
        return [*values] * (3 // len(values))
    middle = (100 * values[0] + 16) / 116
    roots = (middle + values[1] / 500, middle, middle - values[2] / 200)
    xyz = [white * (t**3 if t > 6 / 29 else (t - 4 / 29) * 108 / 841) for white, t in zip(_D50_WHITE, roots)]
    linear = [sum(weight * each for weight, each in zip(row, xyz)) for row in _XYZ_D50_TO_LINEAR_SRGB]
    return [12.92 * each if each < 0.0031308 else 1.055 * each ** (1 / 2.4) - 0.055 for each in linear]


def _picture_colors(path: Path) -> list[Rgb]:
    """Swatches or a sprite give their own colours, in reading order. A photo gives its main ones, commonest first."""
    with_alpha = read_with_alpha(path).reshape(-1, 4)
    pixels = with_alpha[with_alpha[:, 3] >= 128, :3]
    if not len(pixels):
        return []
    if Image.fromarray(pixels[None]).getcolors(_MAX_SWATCHES):
        changes = pixels[np.append(True, (pixels[1:] != pixels[:-1]).any(axis=1))]
        return [tuple(each) for each in changes[np.sort(np.unique(changes, axis=0, return_index=True)[1])].tolist()]
    sample = pixels[spread_indices(_SAMPLED_PIXELS, len(pixels))]
    reduced = Image.fromarray(sample[None]).quantize(_PHOTO_COLORS, Image.Quantize.MAXCOVERAGE, kmeans=100)
    found, counts = np.unique(np.asarray(reduced.convert("RGB"))[0], axis=0, return_counts=True)
    colors: list[Rgb] = []
    for count, color in sorted(zip(counts.tolist(), found.tolist()), reverse=True):
        if count > _SAMPLED_PIXELS / 100 and all(np.abs(np.subtract(color, each)).max() > _ALIKE for each in colors):
            colors.append(tuple(color))
    return colors
