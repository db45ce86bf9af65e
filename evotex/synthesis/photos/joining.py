"""Laying chosen patches into a tile at full size, so that their cuts do not show."""

import numpy as np

from evotex.files.arrays import white_of
from evotex.synthesis.photos.filters import Plane, blurred, brightness, like, put_window, window
from evotex.synthesis.photos.patches import Patch
from evotex.synthesis.photos.search import spread_over
from evotex.synthesis.photos.source import Source

# The largest step in level that is smoothed away across a cut. A larger one is an edge between two things.
_LARGEST_STEP = 0.1
_SEAM_PLACES = 2000


def joined(source: Source, patches: list[Patch]) -> list[np.ndarray]:
    """A tile of each map. Steps in level are smoothed in the photo and in gray maps; packed channels are only cut."""
    factor, (down, across) = source.factor, patches[0][:2]
    tiles = [
        np.zeros((down.around * factor, across.around * factor, each.shape[2]), each.dtype) for each in source.maps
    ]
    is_levelled = [
        each.shape[2] == 3 and (not place or _is_smooth_gray(each)) for place, each in enumerate(source.maps)
    ]
    for patch in patches:
        start, size = (patch.rows.start * factor, patch.columns.start * factor), np.multiply(patch.is_new.shape, factor)
        corner, is_cut = np.multiply(patch.corner, factor), not patch.is_new.all()
        if is_cut:
            is_laid = _enlarged(patch.rows.overlapped()[:, None] | patch.columns.overlapped(), factor)
            old = blurred(_enlarged(1 - patch.is_new, factor), factor // 2 + 1, passes=1) * is_laid
            corner = _slid(source, corner, window(tiles[0], start, size), old) if factor > 1 else corner
        for tile, picture, levels in zip(tiles, source.maps, is_levelled):
            new = window(picture, corner, size)
            if is_cut:
                gaps = np.subtract(window(tile, start, size), new, dtype=np.float32)
                change = old[..., None] * gaps
                if levels:
                    change += _levelling(gaps[::factor, ::factor], patch, _LARGEST_STEP * white_of(new), factor, old)
                new = like(new + change, new)
            put_window(tile, start, new)
    return tiles


def _is_smooth_gray(picture: np.ndarray) -> bool:
    sample = picture[:: 1 + len(picture) // 128]
    return bool((sample == sample[..., :1]).all()) and len(np.unique(sample)) > 16


def _enlarged(values: np.ndarray, factor: int) -> np.ndarray:
    return values.repeat(factor, axis=0).repeat(factor, axis=1) if factor > 1 else values


def _slid(source: Source, corner: np.ndarray, under: np.ndarray, old: Plane) -> np.ndarray:
    """A patch was placed at the studied scale, and now slides to its best pixel."""
    places, room = spread_over((old > 0.01) & (old < 0.99), _SEAM_PLACES), np.subtract(source.shape, old.shape)
    wanted = brightness(under[places[:, 0], places[:, 1]])

    def misfit(moved: np.ndarray) -> int:
        rows, columns = ((places + moved) % source.shape).T
        return int((np.abs(brightness(source.maps[0][rows, columns]) - wanted) * 65536).astype(np.int64).sum())

    reach = min(source.factor, 4)
    tries = corner + np.argwhere(np.ones((2 * reach + 1,) * 2)) - reach
    return min([corner, *np.where(source.wraps, tries, tries.clip(0, room))], key=misfit)


def _levelling(gaps: Plane, patch: Patch, limit: float, factor: int, old: Plane) -> Plane:
    """What turns the mean step along the cut into a gentle ramp, which dies away toward the patch's border."""
    was_old = (1 - patch.is_new).astype(np.float32)
    near = blurred(was_old, 1, passes=1)
    is_laid = patch.rows.overlapped()[:, None] | patch.columns.overlapped()
    seam = (near * (1 - near) * is_laid)[..., None]
    radius = max(1, min(patch.rows.overlap, patch.columns.overlap) // 5)
    step = blurred(gaps.clip(-limit, limit) * seam, radius) / (blurred(seam, radius) + np.float32(1e-4))
    down, across = (np.minimum(np.arange(side), np.arange(side)[::-1]) / radius for side in was_old.shape)
    step *= np.minimum(down[:, None], across).clip(0, 1).astype(np.float32)[..., None]
    return _enlarged(step, factor) * (_enlarged(blurred(was_old, radius), factor) - old)[..., None]
