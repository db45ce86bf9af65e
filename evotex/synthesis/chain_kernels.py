"""ConvChain's inner loops. Energies are whole numbers of 1/65536 bits, so their sums are exact."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.hashing import hash_pair, scramble, uniform
from evotex.kernels.jit import (
    BLOCK,
    Ints,
    OutInts,
    OutIntTable,
    f32,
    helper,
    i32,
    i64,
    kernel,
    reads,
    scratch,
    u32,
    u64,
    writes,
)
from evotex.kernels.vmath import exp2, log2

Grid = Annotated[NDArray[np.uint8], reads(np.uint8, 2)]
OutGrid = Annotated[NDArray[np.uint8], writes(np.uint8, 2)]
Energies = Annotated[NDArray[np.int32], reads(np.int32, 1)]

_UNITS_PER_BIT = f32(65536)
# A pattern that the example lacks has the weight 0.1.
_UNSEEN = 217706


@helper
def _slot(keys: Ints, energies: Energies, code: int) -> int:
    """Where a code's energy is. With no keys the code is the slot; otherwise this is a hash table."""
    if len(keys) == 0:
        return u64(code)
    slot = (code >> 24) & (len(keys) - 1)
    while energies[slot] != _UNSEEN and keys[slot] != code:
        slot = (slot + 1) & (len(keys) - 1)
    return u64(slot)


@kernel
def tabulate(
    keys: OutInts, energies: Annotated[NDArray[np.int32], writes(np.int32, 1)], seen: Ints, counts: Ints
) -> None:
    for slot in range(len(energies)):
        energies[slot] = _UNSEEN
    for i in range(len(seen)):
        place = _slot(keys, energies, seen[i])
        energies[place] = -np.rint(_UNITS_PER_BIT * log2(f32(counts[i])))
        if len(keys):
            keys[place] = seen[i]


@kernel
def encode(codes: OutIntTable, state: Grid, multipliers: Ints, n: int) -> None:
    height, width = state.shape
    for y in range(height):
        for x in range(width):
            codes[y, x] = 0
        for place in range(n * n):
            row, shift = state[(y + place // n) % height], place % n % width
            for x in range(width):
                codes[y, x] += multipliers[place] * i64(row[x + shift - (width if x + shift >= width else 0)])


@kernel
def scatter_blocks(state: OutGrid, example: Grid, side: int, seed: int) -> None:
    """Fill with randomly chosen squares of the example."""
    for y in range(state.shape[0]):
        for x in range(state.shape[1]):
            block = hash_pair(hash_pair(seed, -1 - y // side), x // side)
            top, left = i64(block) % len(example), i64(scramble(block)) % example.shape[1]
            state[y, x] = example[(top + y % side) % len(example), (left + x % side) % example.shape[1]]


@helper
def _aim(windows: OutInts, lefts: OutInts, y: int, height: int, width: int, n: int) -> None:
    """For each place in a window, where the row of codes starts, and how far left the window's corner is."""
    for place in range(n * n):
        windows[place], lefts[place] = (y - place // n) % height * width, place % n


@helper
def _window(windows: Ints, lefts: Ints, place: int, x: int, width: int) -> int:
    column = x - lefts[place]
    return u64(windows[place] + (column + width if column < 0 else column))


@helper
def _draw(columns: OutInts, chances: NDArray[np.float32], stream: int, start: int, count: int, width: int) -> None:
    """Steps go to random pixels of one row after another, which keeps a large picture's memory in the cache."""
    for i in range(count):
        columns[i] = (i64(scramble(u32(stream) + u32(start + i))) * width) >> 32
        chances[i] = uniform(stream, start + i)


@kernel
def metropolis_sweep(
    state: OutGrid, grid: OutIntTable, is_fixed: Grid, multipliers: Ints, keys: Ints, energies: Energies,
    n: int, seed: int, sweep: int, temperature: float, rises: Energies,
) -> None:  # fmt: skip
    """For n = 3, the usual case, `rises` lists what a flip at each place of each pattern adds to the energy."""
    (height, width), codes = state.shape, grid.reshape(-1)
    windows, lefts, columns, chances = scratch(np.int64), scratch(np.int64), scratch(np.int64), scratch(np.float32)
    for y in range(height):
        _aim(windows, lefts, y, height, width, n)
        for start in range(0, width, BLOCK):
            count = min(BLOCK, width - start)
            _draw(columns, chances, hash_pair(hash_pair(seed, sweep), y), start, count, width)
            for i in range(count):
                # A step is taken with probability 2^(−rise/T): that is, when the rise is below this.
                chances[i] = -temperature * _UNITS_PER_BIT * log2(chances[i] + 2.9802322e-08)
            for i in range(count):
                x = columns[i]
                sign, rise = 1 - 2 * i64(state[y, u64(x)]), i32(0)
                if len(rises) and x >= 2:
                    for row in range(3):
                        for left in range(3):
                            place = 3 * row + left
                            rise += rises[u64(512 * place + codes[u64(windows[3 * row] + x - left)])]
                else:
                    for place in range(n * n):
                        code = codes[_window(windows, lefts, place, x, width)]
                        after = energies[_slot(keys, energies, code + sign * multipliers[place])]
                        rise += after - energies[_slot(keys, energies, code)]
                if f32(rise) < chances[i] and not is_fixed[y, u64(x)]:
                    state[y, u64(x)] ^= 1
                    for place in range(n * n):
                        codes[_window(windows, lefts, place, x, width)] += sign * multipliers[place]


@kernel
def gibbs_sweep(
    state: OutGrid, grid: OutIntTable, is_fixed: Grid, multipliers: Ints, keys: Ints, energies: Energies,
    n: int, seed: int, sweep: int, temperature: float, colors: int,
) -> None:  # fmt: skip
    (height, width), codes = state.shape, grid.reshape(-1)
    windows, lefts, columns, chances = scratch(np.int64), scratch(np.int64), scratch(np.int64), scratch(np.float32)
    blanks, totals, running = scratch(np.int64), scratch(np.int64), scratch(np.float32)
    for y in range(height):
        _aim(windows, lefts, y, height, width, n)
        for start in range(0, width, BLOCK):
            count = min(BLOCK, width - start)
            _draw(columns, chances, hash_pair(hash_pair(seed, sweep), y), start, count, width)
            for i in range(count):
                x = columns[i]
                if is_fixed[y, x]:
                    continue
                old, lowest = i64(state[y, x]), 1 << 40
                for place in range(n * n):
                    blanks[place] = codes[_window(windows, lefts, place, x, width)] - old * multipliers[place]
                for color in range(colors):
                    total = 0
                    for place in range(n * n):
                        total += energies[_slot(keys, energies, blanks[place] + color * multipliers[place])]
                    totals[color], lowest = total, min(lowest, total)
                weight = 0.0
                for color in range(colors):
                    weight += exp2(f32(lowest - totals[color]) / (_UNITS_PER_BIT * temperature))
                    running[color] = weight
                new = 0
                while new < colors - 1 and running[new] <= chances[i] * weight:
                    new += 1
                if new != old:
                    state[y, x] = new
                    for place in range(n * n):
                        codes[_window(windows, lefts, place, x, width)] = blanks[place] + new * multipliers[place]
