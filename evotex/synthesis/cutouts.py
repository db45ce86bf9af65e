"""Examples with alpha. A method works on a flat guide, and its choices are then carried out on the RGBA."""

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import Pixels, as_image, to_depth
from evotex.synthesis.arguments import Bytes, as_bytes


def is_cutout(example: np.ndarray) -> bool:
    return np.ndim(example) == 3 and np.shape(example)[2] == 4


def as_example(example: np.ndarray) -> Pixels:
    """As `as_image`, but RGBA keeps its four channels."""
    if not is_cutout(example):
        return as_image(example, "example")
    values = np.asarray(example)
    return np.dstack([as_image(values[..., :3], "example"), as_image(values[..., 3], "example")[..., 0]])


def guide(example: np.ndarray) -> Bytes:
    """uint8 RGB. A cut-out is laid over the corner of the colour cube that is farthest from its own colours."""
    if not is_cutout(example):
        return as_bytes(example)
    pixels = to_depth(as_example(example))
    colors, alpha = pixels[..., :3].astype(np.int32), pixels[..., 3:].astype(np.int32)
    seen = pixels[pixels[..., 3] >= max(1, alpha.max() // 2)][:, :3]
    seen = seen[:: 1 + len(seen) // 65536].astype(np.int32)
    corners = 255 * np.array(list(np.ndindex(2, 2, 2)), np.int32)
    backdrop = max(corners, key=lambda corner: np.abs(seen - corner).sum(axis=1).min(initial=765))
    return ((colors * alpha + backdrop * (255 - alpha) + 127) // 255).astype(np.uint8)


def class_colors(example: np.ndarray, classes: NDArray[np.integer], count: int) -> Pixels:
    """The mean RGBA of each class of a cut-out's pixels, in which a hidden colour counts for nothing."""
    pixels, owners = as_example(example).reshape(-1, 4).astype(np.float64), classes.ravel()
    cover = np.bincount(owners, pixels[:, 3], count)
    colors = [np.bincount(owners, each * pixels[:, 3], count) / np.maximum(cover, 1e-12) for each in pixels.T[:3]]
    alpha = cover / np.maximum(np.bincount(owners, minlength=count), 1)
    return np.stack([*colors, alpha], axis=1).clip(0, 1).astype(np.float32)
