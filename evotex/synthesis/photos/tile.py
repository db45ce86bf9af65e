"""A tile from a real photo: evenly lit, closed on whole courses, and made from all of it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from evotex.checks.errors import InputError
from evotex.checks.limits import Size, width_and_height
from evotex.files.arrays import to_depth, white_of
from evotex.files.resizing import shrunk_to_fit
from evotex.synthesis.cutouts import as_example
from evotex.synthesis.photos.filters import like
from evotex.synthesis.photos.joining import joined
from evotex.synthesis.photos.patches import Quilter
from evotex.synthesis.photos.resampling import resized
from evotex.synthesis.photos.source import Source

SMALLEST_PHOTO = 16
_DEFAULT_SIDES = (256, 512, 1024, 2048)
# Overlaps use up some of a photo that does not wrap, so the tile spans this share of its side.
_USABLE = 0.88


def photo(
    example: np.ndarray, size: Size | None = None, seed: int = 1, *, avoid: np.ndarray | None = None
) -> NDArray[np.float32]:
    """A seamless tile from a photo of a surface, with its light evened and its courses kept.

    Args:
        size: By default the largest of 256, 512, 1024 and 2048 that fits in the photo. A photo that is larger than
            the tile is scaled down, so that all of it is used; a smaller one keeps its scale.
        avoid: (height, width), true or over half white where the photo is not to be used.
    """
    return to_depth(photo_maps([example], size, seed, avoid=avoid)[0], 32)


def photo_maps(
    maps: Sequence[np.ndarray], size: Size | None = None, seed: int = 1, *, avoid: np.ndarray | None = None
) -> list[np.ndarray]:
    """As `photo` for the first of a material's maps. The others get the same layout, and their light is left alone.

    Each result is RGB or RGBA, as uint8 or uint16 if its map is, and otherwise as float32.
    """
    pictures = [_checked(each) for each in maps]
    if len(shapes := {each.shape[:2] for each in pictures}) != 1:
        raise InputError(f"The maps must have one size, and these have heights and widths of {sorted(shapes)}.")
    shape = pictures[0].shape[:2]
    if min(shape) < SMALLEST_PHOTO:
        raise InputError(f"The photo must be at least {SMALLEST_PHOTO} pixels a side. For a sprite, use convchain.")
    fitting = [side for side in _DEFAULT_SIDES if side <= min(shape)] or _DEFAULT_SIDES[:1]
    width, height = width_and_height(fitting[-1] if size is None else size)
    factor = max(1, min(int(1.05 * _zoom(shape, height, width)), min(shape) // 128))
    longest = -(-max(shape) // factor)
    avoided = shrunk_to_fit(_avoided(avoid, shape)[..., None].view(np.uint8) * 255, longest)[..., 0] > 0
    has_alpha, kind = pictures[0].shape[2] == 4, pictures[0]
    if has_alpha:
        pictures[0] = _premultiplied(to_depth(kind, 32))
    source = Source([shrunk_to_fit(each, longest) for each in pictures], avoided)
    tiles = [resized(each, height, width) for each in tiles_of(source, height, width, seed)]
    if has_alpha:
        tiles[0][..., :3] /= np.maximum(tiles[0][..., 3:], np.float32(1e-6))
        tiles[0] = like(tiles[0] * np.float32(white_of(kind)), kind)
    return tiles


def tiles_of(source: Source, height: int, width: int, seed: int) -> list[np.ndarray]:
    """Tiles of about this shape that hold whole courses, at the source's own scale."""
    if all(source.wraps):
        zoom = max(1, min(source.shape[0] / height, source.shape[1] / width))
    else:
        zoom = _USABLE * _zoom(source.shape, height, width)
        zoom = zoom if zoom > 1.15 else 1  # A little is not worth the blur of resampling.
    factor, canvas = source.factor, []
    for side, courses in zip((height * zoom, width * zoom), source.courses):
        if courses:
            bonds = side / (courses.period * courses.bond)
            # A whole number of bonds is best, unless that would stretch them much.
            unit = courses.period * (courses.bond if abs(round(bonds) / bonds - 1) < 0.13 else 1)
            side = unit * round(side / unit) if side > 0.7 * unit else side
        canvas.append(max(3, round(side / factor)))
    return joined(source, Quilter(source, (canvas[0], canvas[1]), seed).quilted())


def _zoom(shape: tuple[int, ...], height: int, width: int) -> float:
    return float(np.sqrt(shape[0] * shape[1] / (height * width)))


def _checked(picture: np.ndarray) -> np.ndarray:
    values = np.asarray(picture)
    if values.dtype not in (np.uint8, np.uint16) or not values.size:
        return as_example(values)
    values = values[..., None].repeat(3, axis=2) if values.ndim == 2 else values
    return values if values.ndim == 3 and values.shape[2] in (3, 4) else as_example(values)


def _premultiplied(picture: np.ndarray) -> np.ndarray:
    picture[..., :3] *= picture[..., 3:]
    return picture


def _avoided(mask: np.ndarray | None, shape: tuple[int, ...]) -> NDArray[np.bool_]:
    """A mask may be of any size that has the photo's shape."""
    if mask is None:
        return np.zeros(shape, bool)
    values = np.asarray(mask)
    if values.ndim != 2 or not values.size or values.dtype.kind not in "biuf":
        raise InputError(f"avoid must be an array of (height, width), not {values.shape}.")
    if abs(values.shape[0] * shape[1] / (values.shape[1] * shape[0]) - 1) > 0.02:
        raise InputError(f"The mask is {values.shape[1]} × {len(values)}, which is not the photo's shape.")
    rows, columns = (((np.arange(side) + 0.5) * given / side).astype(int) for side, given in zip(shape, values.shape))
    return (values > values.max() / 2)[np.ix_(rows, columns)]
