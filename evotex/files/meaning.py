"""From a file's samples to what they mean: upright, on a known scale, with no holes, and in sRGB if they are colour."""

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import white_of
from evotex.files.decoders.stored import Stored
from evotex.files.profiles import from_linear, to_srgb

# What map tools put in a hole when they do not name a value for it.
_USUAL_MARKS = (-9999, -32767, -32768, -99999, -999999, -(2**31))
_BEYOND_ANY_HEIGHT = 1e30
_SAMPLES_A_SIDE = 256


def interpreted(stored: Stored, is_data: bool) -> np.ndarray:
    """uint8, uint16 or float32 of (height, width, channels): gray or RGB, and then any straight alpha.

    Data keeps its numbers, and a spare channel in the place of alpha. Colour loses an alpha that hides nothing.
    """
    colors, last = stored.values[..., : stored.colors], stored.values[..., stored.colors : stored.colors + 1]
    has_last = stored.has_alpha or (is_data and last.size > 0)
    colors = _without_holes(colors, stored.no_data)
    if stored.is_premultiplied and not (is_data and stored.is_linear):
        colors = _straight(colors, last)
    is_color = not is_data and stored.space == "rgb" and holds_color(colors)
    colors = _on_scale(colors, is_color)
    if is_color or stored.space in ("cmyk", "lab"):
        colors = from_linear(colors) if stored.is_linear else to_srgb(colors, stored.space, stored.profile)
    if has_last:
        last = _like(colors, last)
        if is_data or last.min() < white_of(last):
            colors = np.dstack([colors, last])
    turn = stored.orientation if 1 <= stored.orientation <= 8 else 1
    colors = colors.swapaxes(0, 1) if turn > 4 else colors
    return np.ascontiguousarray(colors[:: -1 if turn in (3, 4, 7, 8) else 1, :: -1 if turn in (2, 3, 6, 7) else 1])


def holds_color(rgb: np.ndarray) -> bool:
    """False for what is plainly a map: a gray one, or unit vectors that lean every way round the vertical."""
    if rgb.shape[2] < 3:
        return False
    sample = _sparse(rgb)[..., :3].reshape(-1, 3) / np.float64(white_of(rgb))
    if (sample == sample[:, :1]).all():
        return not (rgb[..., 1:3] == rgb[..., :1]).all()
    vectors = sample if sample.min() < -0.05 else 2 * sample - 1
    is_unit = (np.abs((vectors * vectors).sum(axis=1) - 1) < 0.12) & (vectors[:, 2] >= 0)
    return not (is_unit.mean() > 0.9 and np.abs(vectors[:, :2].mean(axis=0)).max() < 0.15)


def _sparse(values: np.ndarray) -> np.ndarray:
    return values[:: 1 + len(values) // _SAMPLES_A_SIDE, :: 1 + values.shape[1] // _SAMPLES_A_SIDE]


def _is_levels(values: np.ndarray) -> bool:
    return values.dtype in (np.uint8, np.uint16)


def _without_holes(values: np.ndarray, mark: float | None) -> np.ndarray:
    if _is_levels(values) and mark is None:
        return values
    with np.errstate(all="ignore"):
        values = values.astype(np.float32) if values.dtype == np.float16 else values
        holes = np.zeros(values.shape[:2], bool) if mark is None else (values == mark).all(axis=2)
        if values.dtype.kind == "f":
            holes |= ~(np.abs(values) < _BEYOND_ANY_HEIGHT).all(axis=2)
    if mark is None and not holes.all() and (lowest := values[~holes].min()) in _USUAL_MARKS:
        marked = (values == lowest).all(axis=2)
        rest = values[~holes & ~marked]
        if rest.size and rest.min() > 0.9 * lowest:
            holes |= marked
    return filled(values, holes) if holes.any() else values


def filled(values: np.ndarray, holes: NDArray[np.bool_]) -> np.ndarray:
    """With each hole given the mean of the smallest block round it that holds any known pixel."""
    known = np.where(holes[..., None], 0, values).astype(values.dtype)
    if holes.all() or not holes.any():
        return known
    odd = ((0, len(values) % 2), (0, values.shape[1] % 2), (0, 0))
    total, count = (
        sum(padded[row::2, column::2].astype(np.float64) for row in (0, 1) for column in (0, 1))
        for padded in (np.pad(known, odd), np.pad(~holes[..., None], odd))
    )
    coarse = filled(total / np.maximum(count, 1), np.asarray(count)[..., 0] == 0)
    rows, columns = np.nonzero(holes)
    known[rows, columns] = coarse[rows // 2, columns // 2]
    return known


def _straight(colors: np.ndarray, alpha: np.ndarray) -> np.ndarray:
    white = white_of(alpha)
    divided = np.divide(colors, alpha / np.float32(white), out=colors.astype(np.float32), where=alpha > 0)
    return np.rint(divided).clip(0, white).astype(colors.dtype) if _is_levels(colors) else divided


def _on_scale(values: np.ndarray, is_color: bool) -> np.ndarray:
    """Numbers that fit [0, 1] stay, and heights in metres and the like are stretched to fit."""
    if _is_levels(values):
        return values
    low, high = float(values.min()), float(values.max())
    if values.dtype.kind != "f":
        if values.itemsize == 4 and low >= 0 and 2**15 <= high < 2**16:  # 16-bit levels, as Pillow saves them.
            return values.astype(np.uint16)
    elif low >= 0 and high <= 1:
        return values.astype(np.float32, copy=False)
    if is_color:
        # Black stays black, and a highlight is clipped, so that it cannot darken the rest.
        ordered = np.sort(_sparse(values), axis=None)
        middle, top = float(ordered[len(ordered) // 2]), float(ordered[len(ordered) * 999 // 1000])
        low = 0 if ordered[len(ordered) // 20] > -0.05 else low
        high = 1 if middle <= 1 and values.dtype.kind == "f" else high if high <= 2 * top else top
    elif values.shape[2] == 3 and -1.01 < low < 0 and 0.9 < high < 1.01 and not (values == values[..., :1]).all():
        low, high = -1, 1  # Normals, as vectors.
    if high <= low:
        return np.full(values.shape, 0.5, np.float32)
    return ((values.astype(np.float64) - low) / (high - low)).clip(0, 1).astype(np.float32)


def _like(colors: np.ndarray, alpha: np.ndarray) -> np.ndarray:
    """Alpha on the colours' scale. It has a scale of its own, and is never stretched with them."""
    if alpha.dtype == colors.dtype and _is_levels(alpha):
        return alpha
    numbers = np.nan_to_num(alpha.astype(np.float64))
    is_share = alpha.dtype.kind == "f" and np.median(_sparse(numbers)) <= 1 and numbers.max() < 255
    share = (numbers / (1 if is_share else max(numbers.max(), 1))).clip(0, 1)
    return (np.rint(share * white_of(colors)) if _is_levels(colors) else share).astype(colors.dtype)
