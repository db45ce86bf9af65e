"""Maxim Gumin's ConvChain: a Markov chain of pictures whose N × N patterns are the example's.

A picture's energy is −Σ log(weight) over its windows, and the chain visits it with probability
proportional to exp(−energy/temperature). Each window keeps a code of its pattern, Σ colour·multiplier,
so a step reads N² codes instead of N⁴ pixels.
"""

import numpy as np
from numpy.typing import NDArray

from evotex.checks.errors import InputError
from evotex.checks.limits import Size, whole_number, width_and_height
from evotex.files.arrays import as_image
from evotex.synthesis import chain_kernels, palette
from evotex.synthesis.arguments import Bytes, as_bytes, real_number, refuse_if_smaller, stream_seed
from evotex.synthesis.cutouts import class_colors, guide, is_cutout

_MAX_COLORS = 64
_SKETCH_COLORS = 8
_MAX_LISTED_PATTERNS = 1 << 20
_MAX_EXAMPLE_PIXELS = 1 << 22

Codes = NDArray[np.int64]


def convchain(
    example: np.ndarray,
    size: Size = 128,
    seed: int = 1,
    *,
    tile: bool = False,
    n: int = 3,
    temperature: float = 1.0,
    iterations: int = 20,
    symmetry: bool = False,
    periodic_input: bool = False,
    colors: int | None = None,
    anneal_from: float | None = None,
    constraints: np.ndarray | None = None,
) -> NDArray[np.float32]:
    """Change pixels at random until the small patterns are the example's. It suits sketches of a few colours.

    Args:
        n: The side of a pattern.
        temperature: Lower is more faithful, and higher more ruined.
        iterations: How many steps for each pixel: Metropolis steps for two colours, and Gibbs for more.
        symmetry: Also count the example's rotations and reflections.
        periodic_input: Take the example to wrap round.
        colors: Reduce the example to this many. By default, a sprite's own, up to 64, and 3 for a photo.
        anneal_from: A temperature to start at, from which it falls evenly to `temperature`.
        constraints: RGBA of the output's size. Its opaque pixels stay fixed, as the nearest colour.
    """
    pixels, (width, height) = guide(example), width_and_height(size)
    n = whole_number("n", n, 2, 8)
    refuse_if_smaller(pixels, 1 if periodic_input else n, "n")
    if pixels.size > 3 * _MAX_EXAMPLE_PIXELS:
        raise InputError("ConvChain reads patterns of a few pixels. Shrink the example to 4 megapixels, or far less.")
    if tile and min(width, height) < n:
        raise InputError(f"A tile must be at least n = {n} pixels a side.")
    last = real_number("temperature", temperature, 0.001, 1000)
    first = last if anneal_from is None else real_number("anneal_from", anneal_from, 0.001, 1000)
    sweeps, stream = whole_number("iterations", iterations, 0, 10_000_000), stream_seed(seed)
    distinct = palette.distinct_colors(pixels)
    count = _default_colors(pixels, distinct) if colors is None else colors
    shades, indices = palette.reduced(pixels, whole_number("colors", count, 1, _MAX_COLORS), distinct)

    # The chain always runs on a torus. For plain output that has a margin, across which no window reaches.
    margin = 0 if tile else n
    state = _first_state(indices, len(shades), height + margin, width + margin, n, stream)
    is_fixed = np.zeros(state.shape, np.uint8)
    if constraints is not None:
        fixed, wanted = _read_constraints(constraints, shades, width, height)
        is_fixed[:height, :width] = fixed
        state[:height, :width][fixed] = wanted[fixed]
    if len(shades) > 1:
        chain = Chain(indices, len(shades), n, symmetry, periodic_input)
        chain.run(state, is_fixed, stream, sweeps, first, last)
    own = class_colors(example, indices, len(shades)) if is_cutout(example) else as_image(shades[None])[0]
    return own[state[:height, :width]]


def _default_colors(pixels: Bytes, distinct: Bytes) -> int:
    """A dull or gray photo has few colours too, but they lie close together, where an artist's stand apart."""
    if len(distinct) <= _SKETCH_COLORS:
        return len(distinct)
    if len(distinct) > _MAX_COLORS or pixels[..., 0].size < 2 * len(distinct):
        return 3
    gaps = np.abs(distinct[:, None].astype(np.int16) - distinct).max(axis=2)
    return len(distinct) if np.median(np.sort(gaps, axis=1)[:, 1]) > 2 else 3


class Chain:
    """The example's pattern energies, and the means to run the chain on them."""

    def __init__(self, indices: Bytes, colors: int, n: int, symmetry: bool, periodic: bool) -> None:
        self.colors, self.n = colors, n
        # Few enough patterns are listed outright. Otherwise codes are hashes, and only those seen are stored.
        is_listed = colors ** (n * n) <= _MAX_LISTED_PATTERNS
        self.multipliers = colors ** np.arange(n * n) if is_listed else _hash_multipliers(n * n)
        views = [np.rot90(each, turns) for each in (indices, indices.T) for turns in range(4)]
        inside = np.s_[:, :] if periodic else np.s_[: 1 - n, : 1 - n]
        found = [self._codes(view)[inside] for view in views[: 8 if symmetry else 1]]
        seen, counts = np.unique(np.concatenate([codes.ravel() for codes in found]), return_counts=True)
        slots = colors ** (n * n) if is_listed else 1 << (4 * len(seen)).bit_length()
        self.keys = np.zeros(0 if is_listed else slots, np.int64)
        self.energies = np.empty(slots, np.int32)
        chain_kernels.tabulate(self.keys, self.energies, seen, counts)
        patterns = np.arange(slots if is_listed and (colors, n) == (2, 3) else 0)
        self.rises = (self.energies[patterns ^ self.multipliers[:, None]] - self.energies[patterns]).ravel()

    def _codes(self, indices: Bytes) -> Codes:
        """The code of the window whose top left corner is each pixel, wrapping round."""
        codes = np.empty(indices.shape, np.int64)
        chain_kernels.encode(codes, np.ascontiguousarray(indices), self.multipliers, self.n)
        return codes

    def run(self, state: Bytes, is_fixed: Bytes, seed: int, sweeps: int, first: float, last: float) -> None:
        codes = self._codes(state)
        table = (self.multipliers, self.keys, self.energies, self.n)
        for sweep in range(sweeps):
            temperature = first + (last - first) * (sweep / (sweeps - 1) if sweeps > 1 else 1)
            if self.colors == 2:
                chain_kernels.metropolis_sweep(state, codes, is_fixed, *table, seed, sweep, temperature, self.rises)
            else:
                chain_kernels.gibbs_sweep(state, codes, is_fixed, *table, seed, sweep, temperature, self.colors)


def _hash_multipliers(count: int) -> Codes:
    words = [stream_seed(2 * index) << 32 | stream_seed(2 * index + 1) | 1 for index in range(count)]
    return np.array(words, np.uint64).view(np.int64)


def _first_state(indices: Bytes, colors: int, height: int, width: int, n: int, seed: int) -> Bytes:
    # With many colours or large patterns, noise holds hardly a known pattern, so the chain could find no slope.
    state = np.empty((height, width), np.uint8)
    chain_kernels.scatter_blocks(state, indices, 1 if colors <= 2 and n <= 3 else 2 * n, seed)
    return state


def _read_constraints(constraints: np.ndarray, shades: Bytes, width: int, height: int) -> tuple[np.ndarray, Bytes]:
    given = np.asarray(constraints)
    if given.shape != (height, width, 4):
        raise InputError(f"constraints must be RGBA of the output's size, {(height, width, 4)}, not {given.shape}.")
    return as_bytes(given[..., 3])[..., 0] >= 128, palette.nearest_colors(as_bytes(given[..., :3]), shades)
