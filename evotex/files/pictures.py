"""The one picture reader: any picture as people have it, to the colours that they see."""

import contextlib
import hashlib
import io
import os
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps

from evotex.errors import InputError
from evotex.limits import MAX_PICTURE_PIXELS

Pixels = NDArray[np.float32]
PROGRAM_KEY = "evotex-program"

# EPS is absent because Pillow would run Ghostscript on it.
_FORMATS = (
    "PNG",
    "JPEG",
    "TIFF",
    "GIF",
    "BMP",
    "WEBP",
    "TGA",
    "PPM",
    "AVIF",
    "DDS",
    "JPEG2000",
    "PSD",
    "QOI",
)


@contextlib.contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    """Pillow reads lazily and fails in many ways, so faults anywhere in the block are reported here."""
    Image.init()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(path, formats=[name for name in _FORMATS if name in Image.OPEN]) as image:
                yield image
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _too_large(path) from None
    except Image.UnidentifiedImageError:
        raise InputError(f"{path}: is not a picture that can be read. Save it as PNG, JPEG or TIFF.") from None
    except Exception as error:
        if isinstance(error, OSError) and error.strerror:
            raise InputError(f"{path}: cannot be read: {error.strerror}.") from None
        raise InputError(f"{path}: the picture is damaged or cut short ({error}).") from None


def _too_large(path: Path) -> InputError:
    return InputError(f"{path}: is larger than the limit of 100 megapixels. Crop it or scale it down.")


def read_image(path: str | os.PathLike[str]) -> Pixels:
    """A picture as float32 of (height, width, 3) on [0, 1].

    EXIF rotation is applied, 16-bit and float depth are kept, and what is transparent turns white.
    """
    return as_image(read_samples(Path(path)))


def read_samples(path: Path) -> NDArray[np.uint8 | np.uint16 | np.float32]:
    """As `read_image`, but in the file's own depth."""
    with _opened(path) as image:
        if image.width * image.height > MAX_PICTURE_PIXELS:
            raise _too_large(path)
        deep = _deep_color(path, image)
        if deep is not None:
            return deep
        image.load()
        ImageOps.exif_transpose(image, in_place=True)
        if image.mode == "F" or image.mode.startswith("I"):
            return np.repeat(_deep_gray(image)[..., None], 3, axis=2)
        if image.has_transparency_data:
            image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        return np.asarray(_through_profile(image) if image.mode == "CMYK" else image.convert("RGB"))


def read_with_alpha(path: Path) -> NDArray[np.uint8]:
    """RGBA, for the one use in which transparency means something: constraints."""
    with _opened(path) as image:
        return np.asarray(ImageOps.exif_transpose(image).convert("RGBA"))


def _deep_gray(image: Image.Image) -> NDArray[np.uint16 | np.float32]:
    values = np.asarray(image)
    if image.mode != "F" and values.min() >= 0 and values.max() <= 65535:
        hidden = image.info.get("transparency", -1)
        return np.where(values.astype(np.int32) == hidden, 65535, values).astype(np.uint16)
    return _unit_range(values)


def _unit_range(values: np.ndarray) -> Pixels:
    """Floats as they are if they fit [0, 1]; heights in metres and the like are stretched to fit."""
    numbers = np.nan_to_num(values.astype(np.float64), posinf=0, neginf=0)
    low, high = min(numbers.min(), 0), max(numbers.max(), 1)
    return ((numbers - low) / (high - low)).astype(np.float32)


def _through_profile(image: Image.Image) -> Image.Image:
    if profile := image.info.get("icc_profile"):
        from PIL import ImageCms

        with contextlib.suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            return ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode="RGB") or image
    return image.convert("RGB")


def _deep_color(path: Path, image: Image.Image) -> NDArray[np.uint16] | None:
    """16-bit colour, of which Pillow would keep only the high bytes: decode again for the low ones."""
    modes = [tile.args if isinstance(tile.args, str) else (tile.args or [""])[0] for tile in _tiles(image)]
    if not modes or not all(isinstance(mode, str) and mode[:-1] in ("RGB;16", "RGBA;16") for mode in modes):
        return None
    other_end = modes[0][:-1] + ("L" if modes[0][-1] == "B" else "B")
    with _opened(path) as again:
        again.tile = [  # type: ignore[attr-defined]
            tile._replace(args=other_end if isinstance(tile.args, str) else (other_end, *tile.args[1:]))
            for tile in _tiles(again)
        ]
        high, low = (np.asarray(ImageOps.exif_transpose(half), np.uint16) for half in (image, again))
    values = high << 8 | low
    if values.shape[2] == 3:
        return values
    return (65535 - (65535 - values[..., :3]) * (values[..., 3:] / 65535) + 0.5).astype(np.uint16)


def _tiles(image: Image.Image) -> list:
    return getattr(image, "tile", [])


def looks_like_picture(path: Path) -> bool:
    """By its first bytes where they are telling, and otherwise by its name."""
    with contextlib.suppress(OSError, ValueError), path.open("rb") as file:
        if file.read(4).startswith((b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")):
            return True
    return path.suffix.lower() != ".evo" and Image.registered_extensions().get(path.suffix.lower()) in _FORMATS


def carried_program(path: Path) -> str | None:
    """The program in a PNG that evotex wrote."""
    with _opened(path) as image:
        return image.info.get(PROGRAM_KEY)


def as_image(array: np.ndarray, name: str = "image") -> Pixels:
    """A caller's array as float32 of (height, width, 3) on [0, 1]. It may be gray, uint8 or uint16."""
    values = np.asarray(array)
    if values.ndim == 2:
        values = np.repeat(values[..., None], 3, axis=2)
    if values.ndim != 3 or values.shape[2] != 3 or not values.size or values.dtype.kind not in "biuf":
        raise InputError(f"{name} must be an array of (height, width, 3) or (height, width), not {values.shape}.")
    if values.dtype in (np.uint8, np.uint16):
        return np.divide(values, np.iinfo(values.dtype).max, dtype=np.float32)
    if not 0 <= values.min() <= values.max() <= 1:
        raise InputError(f"{name} must hold numbers on [0, 1], or be uint8 or uint16.")
    return np.ascontiguousarray(values, np.float32)


def to_depth(image: np.ndarray, depth: int = 8) -> np.ndarray:
    """Values on [0, 1] as unsigned integers of 8 or 16 bits, by round(v·largest)."""
    kind = np.uint8 if depth == 8 else np.uint16
    if image.dtype == kind:
        return image
    if image.dtype.kind == "u":
        image = np.divide(image, np.iinfo(image.dtype).max, dtype=np.float32)
    scaled = image * np.float32(np.iinfo(kind).max)
    scaled += np.float32(0.5)
    return scaled.astype(kind)


def pixel_hash(pixels: np.ndarray) -> str:
    """SHA-256 of an array's shape and little-endian values. A file's bytes would vary with its encoder."""
    values = np.ascontiguousarray(pixels, pixels.dtype.newbyteorder("<"))
    digest = hashlib.sha256("x".join(map(str, values.shape)).encode())
    digest.update(values.data)
    return digest.hexdigest()
