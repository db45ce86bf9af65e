"""A picture's edges: whether they meet already, and whether they have a frame. Here those are its top and bottom."""

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import to_depth, white_of

_COLUMNS = 256


def _row_steps(picture: np.ndarray) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """From the row above to each row, going round: the mean size of the steps, and the size of the mean step."""
    stride = 1 + (picture.shape[1] - 1) // _COLUMNS
    values = to_depth(picture[:, ::stride], 16 if picture.itemsize > 1 else 8).reshape(len(picture), -1)
    gaps = np.subtract(values, np.roll(values, 1, axis=0), dtype=np.int32)
    scale = values.shape[1] * white_of(values)
    return np.abs(gaps).sum(axis=1) / scale, np.abs(gaps.sum(axis=1)) / scale


def edges_meet(picture: np.ndarray, percentile: int = 95, slack: float = 1.15) -> bool:
    """Whether the step from bottom to top is no more than `slack` times this percentile of those within."""
    if len(picture) < 3:
        return True
    rank = (len(picture) - 2) * percentile // 100
    size, mean = (each[0] - slack * np.sort(each[1:])[rank] for each in _row_steps(picture))
    return bool(size <= 0 and mean <= 0.004)


def frame_widths(picture: np.ndarray) -> tuple[int, int]:
    """How many rows at the top and the bottom lie beyond a line that has no like within, such as a scan's edge."""
    reach = len(picture) // 40
    if not reach:
        return 0, 0
    means = _row_steps(picture)[1]
    is_line = means > 2.5 * means[reach + 1 : -reach].max() + 0.01
    top, bottom = (np.flatnonzero(each) for each in (is_line[1 : reach + 1], is_line[: -reach - 1 : -1]))
    # One more, for the row into which the line bleeds.
    return int(top.max(initial=-2)) + 2, int(bottom.max(initial=-2)) + 2
