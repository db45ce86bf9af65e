"""Pictures as arrays: their channels, depth and hash."""

import hashlib

import numpy as np
from numpy.typing import NDArray

from evotex.checks.errors import InputError

Pixels = NDArray[np.float32]


def white_of(values: np.ndarray) -> int:
    return np.iinfo(values.dtype).max if values.dtype.kind in "iu" else 1


def has_alpha(picture: np.ndarray) -> bool:
    return picture.shape[2] in (2, 4)


def in_color(picture: np.ndarray) -> np.ndarray:
    """With three channels for a gray one, and any alpha after them."""
    return picture if picture.shape[2] > 2 else picture[..., [0, 0, 0, 1][: picture.shape[2] + 2]]


def over_white(picture: np.ndarray) -> np.ndarray:
    """Three channels, of the same type."""
    if has_alpha(picture):
        white, flat = white_of(picture), np.empty_like(picture[..., :-1])
        for top in range(0, len(picture), 256):
            rows = picture[top : top + 256]
            mixed = white - (white - rows[..., :-1].astype(np.float64)) * (rows[..., -1:] / white)
            flat[top : top + 256] = mixed if white == 1 else np.rint(mixed)
        picture = flat
    return picture.repeat(3, axis=2) if picture.shape[2] == 1 else picture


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
    """Values on [0, 1] as unsigned integers of 8 or 16 bits, by round(v·largest); or at 32, as float32."""
    if depth == 32:
        return np.divide(image, white_of(image), dtype=np.float32)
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


def spread_indices(count: int, length: int) -> NDArray[np.int64]:
    """By steps of the golden ratio, since even ones could fall in step with the rows."""
    return (np.arange(count) * 0.6180339887498949 % 1 * length).astype(int)
