"""What the photo primitives read: a tile of the example at every scale, its histograms, and how its patches lie."""

import functools
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import to_depth
from evotex.files.pictures import read_samples
from evotex.files.resizing import shrunk_to_fit
from evotex.language.program import ExampleFile
from evotex.rendering.budget import SYNTHESIS_WORK
from evotex.rendering.inputs import Example
from evotex.rendering.points import Points

PHOTO_SIDE = 4096
# The kernels spell these two out, since their cache does not see this file change.
LEVELS = 256
SCORE_SPAN = 4.0
"""The inverse histograms run over ± this many standard deviations."""

_FEW_CELLS = 9.5


class Axis(NamedTuple):
    """How patches lie along one axis of the tile. Lengths are in its pixels."""

    cell: float
    joint: float
    """Where a cell starts."""
    stride: float
    """A patch is shifted by a whole number of these."""
    is_crisp: float
    """1 if patches meet in a joint, and 0 if they are blended."""
    is_banded: float
    """1 if a whole band of patches must be shifted alike, since its lines are unevenly spaced."""

    @property
    def is_free(self) -> bool:
        return self.stride <= 1 and not self.is_banded


class PhotoTables(NamedTuple):
    texels: NDArray[np.uint8]
    """(count, 3): each scale's rows, after those of the scale before, which is twice as large."""
    scales: NDArray[np.int64]
    """For each scale: its first texel, its width and its height, and 0."""
    scores: NDArray[np.float32]
    """(scales·LEVELS, 3): each level's place in a normal distribution."""
    levels: NDArray[np.float32]
    """The reverse."""
    down: Axis
    across: Axis
    shared: float
    """The share of the variance that is the same in every patch, since it lies in the courses."""

    @property
    def has_few_cells(self) -> bool:
        """Whether it is so few whole cells, such as floor tiles, that shuffling alone would show each too often."""
        count = int(self.scales[0, 1] * self.scales[0, 2]) / (self.down.cell * self.across.cell)
        return bool(self.down.is_crisp and self.across.is_crisp) and count < _FEW_CELLS

    @property
    def nbytes(self) -> int:
        return self.scores.nbytes + self.levels.nbytes  # The texels are held by `_of_file`, or are few.


def whole_pixels(path: Path) -> NDArray[np.uint8]:
    """An example as the photo primitives see it: in its true colours, and hardly reduced."""
    return to_depth(shrunk_to_fit(read_samples(path), PHOTO_SIDE))


def photo_tables(at: Points, example: Example) -> PhotoTables:
    node = example.node

    def make() -> PhotoTables:
        at.sampler.charge(SYNTHESIS_WORK)
        return _of_file(node.path, node.digest) if isinstance(node, ExampleFile) else tables_of(example(at))

    return at.once((photo_tables, node), make)


@functools.lru_cache(maxsize=16)
def _of_file(path: Path, _digest: str) -> PhotoTables:
    return tables_of(whole_pixels(path))


def tables_of(pixels: NDArray[np.uint8]) -> PhotoTables:
    from evotex.synthesis.photos.lattice import tile_and_lattice
    from evotex.synthesis.photos.resampling import resized

    tile, axes, shared = tile_and_lattice(pixels)
    pyramid = [tile]
    while max(pyramid[-1].shape[:2]) > 1:
        pyramid.append(resized(pyramid[-1], *((side + 1) // 2 for side in pyramid[-1].shape[:2])))
    starts = np.cumsum([0, *(each.size // 3 for each in pyramid)])
    scales = np.array([(start, each.shape[1], len(each), 0) for start, each in zip(starts, pyramid)], np.int64)
    curves = np.array([[_histogram(each[..., channel]) for channel in range(3)] for each in pyramid], np.float32)
    scores, levels = (np.ascontiguousarray(curves[:, :, way].swapaxes(1, 2).reshape(-1, 3)) for way in (0, 1))
    texels = np.concatenate([each.reshape(-1, 3) for each in pyramid])
    return PhotoTables(texels, scales, scores, levels, Axis(*axes[0]), Axis(*axes[1]), shared)


def _histogram(values: NDArray[np.uint8]) -> tuple[np.ndarray, np.ndarray]:
    counts = np.bincount(values.ravel(), minlength=LEVELS)
    present = np.flatnonzero(counts)
    ranks = ((np.cumsum(counts) - counts / 2) / values.size)[present]
    # Tukey's lambda distribution at ⅛ is nearly normal, and needs only square roots.
    low, high = (np.sqrt(np.sqrt(np.sqrt(each))) for each in (ranks, 1 - ranks))
    scores = 5.4 * (low - high)
    steps = (np.arange(LEVELS) * (2 / (LEVELS - 1)) - 1) * SCORE_SPAN
    return _between(np.arange(LEVELS), present, scores), _between(steps, scores, present / 255)


def _between(wanted: np.ndarray, known: np.ndarray, values: np.ndarray) -> np.ndarray:
    """As np.interp, whose compiled arithmetic may be fused on some processors."""
    after = np.searchsorted(known, wanted).clip(0, len(known) - 1)
    before = (after - 1).clip(0)
    share = ((wanted - known[before]) / np.maximum(known[after] - known[before], 1e-9)).clip(0, 1)
    return values[before] + share * (values[after] - values[before])
