"""Checks that the synthesizers share."""

import hashlib
from numbers import Real

import numpy as np
from numpy.typing import NDArray

from evotex.checks.errors import InputError, excerpt
from evotex.checks.limits import whole_number
from evotex.files.arrays import as_image, to_depth

Bytes = NDArray[np.uint8]


def as_bytes(example: np.ndarray) -> Bytes:
    """The example as uint8 of (height, width, 3)."""
    values = np.asarray(example)
    is_ready = values.dtype == np.uint8 and values.ndim == 3 and values.shape[2] == 3 and values.size
    return np.ascontiguousarray(values if is_ready else to_depth(as_image(values, "example")))


def stream_seed(seed: int) -> int:
    """32 well-mixed bits, so that neighbouring seeds share nothing."""
    number = whole_number("seed", seed, 0, 2**64 - 1)
    return int.from_bytes(hashlib.sha256(str(number).encode()).digest()[:4], "little")


def real_number(name: str, value: object, low: float, high: float) -> float:
    if not isinstance(value, Real) or not low <= float(value) <= high:
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {excerpt(value)}.")
    return float(value)


def refuse_if_smaller(example: np.ndarray, side: int, name: str) -> None:
    if min(example.shape[:2]) < side:
        raise InputError(
            f"The example is {example.shape[1]} × {example.shape[0]}, which is smaller than {name} = {side}. "
            f"Lower {name}, or use a larger example."
        )
