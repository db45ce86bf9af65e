"""Colour spaces: from a picture's own to sRGB, through Little CMS."""

import functools

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import white_of

_D65 = (0.3127, 0.3290, 1.0)
# By their numbers in ITU-T H.273, as HEIC, AVIF and PNG give them: BT.709, BT.2020 and Display P3.
_PRIMARIES = {
    1: (0.64, 0.33, 0.30, 0.60, 0.15, 0.06),
    9: (0.708, 0.292, 0.170, 0.797, 0.131, 0.046),
    12: (0.680, 0.320, 0.265, 0.690, 0.150, 0.060),
}
_LINEAR_TRANSFER = 8
_PIXELS_AT_A_TIME = 1 << 22


@functools.cache
def _srgb_curve() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Even steps of sRGB, and the light of each. Newton's fifth root gives the same bits on any machine."""
    levels = np.arange(4097) / 4096
    base = (levels + 0.055) / 1.055
    root = np.ones_like(base)
    for _ in range(20):
        root = (4 * root + base * base / ((root * root) * (root * root))) / 5
    return levels, np.where(levels <= 0.04045, levels / 12.92, base * base * root)


def from_linear(light: np.ndarray) -> NDArray[np.float32]:
    levels, lights = _srgb_curve()
    return np.interp(light, lights, levels).astype(np.float32)


def to_linear(colors: np.ndarray) -> NDArray[np.float32]:
    return np.interp(colors, *_srgb_curve()).astype(np.float32)


def coded_profile(primaries: int, transfer: int) -> bytes | None:
    """The profile of a colour space that is given by number. None is sRGB, or a space that is not known."""
    if primaries not in _PRIMARIES or (primaries == 1 and transfer != _LINEAR_TRANSFER):
        return None
    import imagecodecs

    curve = _srgb_curve()[transfer != _LINEAR_TRANSFER]
    x, y = _PRIMARIES[primaries][::2], _PRIMARIES[primaries][1::2]
    corners = [number for corner in zip(x, y, (1.0, 1.0, 1.0)) for number in corner]
    table = np.rint(curve * 65535).astype(np.uint16)
    return imagecodecs.cms_profile("rgb", whitepoint=_D65, primaries=corners, transferfunction=table)


def adobe_rgb() -> bytes:
    import imagecodecs

    return imagecodecs.cms_profile("adobergb")


def to_srgb(colors: np.ndarray, space: str, profile: bytes | None) -> np.ndarray:
    """RGB, CMYK or Lab as sRGB of the same type. A damaged profile, or one for another space, is passed over."""
    if space == "lab":
        return _from_lab(colors)
    if profile and _changes_colors(bytes(profile), space):
        return _transformed(colors, space, bytes(profile))
    if space == "rgb":
        return colors
    white = white_of(colors)
    left = (white - colors[..., :3]) * ((white - colors[..., 3:]) / white)
    return (left if white == 1 else np.rint(left)).astype(colors.dtype)


@functools.lru_cache(maxsize=8)
def _changes_colors(profile: bytes, space: str) -> bool:
    """The many profiles of sRGB differ in their rounding, and must change nothing."""
    steps = np.arange(0, 256, 51, dtype=np.uint8)
    probe = np.stack(np.meshgrid(*[steps] * len(space)), axis=-1).reshape(36, -1, len(space))
    try:
        result = _transformed(probe, space, profile)
    except Exception:
        return False
    return space != "rgb" or np.abs(to_linear(result / 255) - to_linear(probe / 255)).max() > 0.012


def _transformed(colors: np.ndarray, space: str, profile: bytes) -> np.ndarray:
    import imagecodecs

    result, srgb = np.empty((*colors.shape[:2], 3), colors.dtype), imagecodecs.cms_profile("srgb")
    # Little CMS shortens deep RGB to a coarse table, which is far off in the shadows of a linear picture.
    flags = imagecodecs.CMS.FLAGS.NOOPTIMIZE if colors.itemsize > 1 else None
    scale = 100 if space == "cmyk" and colors.dtype.kind == "f" else 1  # Its float inks are percentages.
    rows = max(1, _PIXELS_AT_A_TIME // colors.shape[1])
    for top in range(0, len(colors), rows):
        part = np.ascontiguousarray(colors[top : top + rows] * scale)
        result[top : top + rows] = imagecodecs.cms_transform(
            part, profile, srgb, colorspace=space, outcolorspace="rgb", planar=False, flags=flags
        )
    return result.clip(0, 1) if result.dtype.kind == "f" else result


def _from_lab(colors: np.ndarray) -> np.ndarray:
    from PIL import ImageCms

    return _transformed(colors, "lab", ImageCms.ImageCmsProfile(ImageCms.createProfile("LAB")).tobytes())
