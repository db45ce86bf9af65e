"""The matcher's inner loops. `MatchIndex` explains the bits."""

from typing import Annotated

import numpy as np
from numba.extending import intrinsic
from numpy.typing import NDArray

from evotex.kernels.hashing import hash_pair
from evotex.kernels.jit import Ints, IntTable, OutIntTable, helper, i64, kernel, reads, u64

Words = NDArray[np.uint64]
Bits = Annotated[Words, reads(np.uint64, 2)]

# Counts have this many binary digits, a plane of bits each: 224 neighbours at most.
_DIGITS = 8
_BEST, _ALIVE, _RING, _CARRY = range(_DIGITS, _DIGITS + 4)
_DENSE_NEIGHBOURS = 5


@intrinsic
def _ones(typing_context: object, word: object) -> object:
    return word(word), lambda context, builder, signature, arguments: builder.ctpop(arguments[0])  # type: ignore[operator]


@helper
def _shifted(row: Words, word: int, shift: int) -> int:
    # In two steps, since a shift by 64 is undefined.
    return row[u64(word)] >> u64(shift) | row[u64(word + 1)] << u64(1) << u64(63 - shift)


@helper
def _perfect_matches(best: Words, live: NDArray[np.int64], bits: Bits, guard: int, known: IntTable, count: int) -> int:
    """The places that match every neighbour. Returns how many words have any; `live` lists those words."""
    words = len(best)
    for word in range(words):
        best[word] = bits[len(bits) - 1, u64(guard + word)]
    for neighbour in range(min(count, _DENSE_NEIGHBOURS)):
        row, shift = bits[known[neighbour, 1], guard + (known[neighbour, 2] >> 6) :], known[neighbour, 2] & 63
        for word in range(words):
            best[word] &= _shifted(row, word, shift)
    left = 0
    for word in range(words):
        live[u64(left)] = word
        left += best[word] != 0
    for neighbour in range(_DENSE_NEIGHBOURS, count):
        row, shift = bits[known[neighbour, 1], guard + (known[neighbour, 2] >> 6) :], known[neighbour, 2] & 63
        kept = 0
        for i in range(left):
            word = live[i]
            best[u64(word)] &= _shifted(row, word, shift)
            live[u64(kept)] = word
            kept += best[u64(word)] != 0
        left = kept
    return left


@helper
def _closest_matches(
    planes: Words, live: NDArray[np.int64], bits: Bits, guard: int, known: IntTable, count: int
) -> int:
    """As `_perfect_matches`, for the places with the highest count, which is added up 64 places at a time."""
    words = planes.shape[1]
    best, alive, ring, carry = planes[_BEST], planes[_ALIVE], planes[_RING], planes[_CARRY]
    for word in range(words):
        best[word] = alive[word] = bits[len(bits) - 1, u64(guard + word)]
        ring[word] = 0
    digits = 0
    for neighbour in range(count):
        if neighbour and known[neighbour, 0] != known[neighbour - 1, 0]:
            for word in range(words):
                alive[word], ring[word] = ring[word], 0
        row, shift = bits[known[neighbour, 1], guard + (known[neighbour, 2] >> 6) :], known[neighbour, 2] & 63
        for word in range(words):
            matches = _shifted(row, word, shift) & alive[word]
            carry[word] = matches
            ring[word] |= matches
        if neighbour + 1 == 1 << digits:
            for word in range(words):
                planes[digits, word] = 0
            digits += 1
        for digit in range(digits):
            plane = planes[digit]
            for word in range(words):
                plane[word], carry[word] = plane[word] ^ carry[word], plane[word] & carry[word]
    for digit in range(digits - 1, -1, -1):
        plane, any_have_it = planes[digit], u64(0)
        for word in range(words):
            any_have_it |= best[word] & plane[word]
        if any_have_it:
            for word in range(words):
                best[word] &= plane[word]
    left = 0
    for word in range(words):
        live[u64(left)] = word
        left += best[word] != 0
    return left


@helper
def _pick(best: Words, live: NDArray[np.int64], left: int, chance: int) -> int:
    """One of the set bits, evenly, by 32 random bits."""
    total = 0
    for i in range(left):
        total += i64(_ones(best[live[i]]))
    rank, i = (i64(chance) * total) >> 32, 0
    while rank >= i64(_ones(best[live[i]])):
        rank -= i64(_ones(best[live[i]]))
        i += 1
    word = best[live[i]]
    for _ in range(rank):
        word &= word - u64(1)
    return 64 * live[i] + i64(_ones(~word & (word - u64(1))))


@kernel
def scan(
    sources: OutIntTable, bits: Bits, guard: int, classes: Annotated[NDArray[np.uint8], reads(np.uint8, 1)],
    offsets: IntTable, wave: Ints, first: int, last: int, wraps: bool, seed: int, number: int,
) -> None:  # fmt: skip
    """Draw rows `first` to `last` of pass `number`. Rows run left and right in turn, and passes down and up."""
    height, width = sources.shape
    planes = np.empty((_DIGITS + 4, bits.shape[1] - 2 * guard), np.uint64)
    live = np.empty(planes.shape[1], np.int64)
    known = np.empty((len(offsets), 3), np.int64)  # A drawn neighbour's ring, class of colour and offset.
    for row in range(first, last):
        stream = hash_pair(hash_pair(seed, number), row)
        for step in range(width):
            x = width - 1 - step if row & 1 else step
            if wraps:
                x = (x + row // 2) % width  # So that rows do not all close at one column.
            y = ((height - 1 - row if number & 1 else row) + wave[x]) % height
            count = 0
            for neighbour in range(len(offsets)):
                u, v = x + offsets[neighbour, 1], y + offsets[neighbour, 2]
                if not (0 <= u < width and 0 <= v < height):
                    if not wraps:
                        continue
                    u, v = u % width, v % height
                if sources[v, u] >= 0:
                    known[count, 0], known[count, 2] = offsets[neighbour, 0], offsets[neighbour, 3]
                    known[count, 1] = classes[sources[v, u]]
                    count += 1
            left = _perfect_matches(planes[_BEST], live, bits, guard, known, count)
            if not left:
                left = _closest_matches(planes, live, bits, guard, known, count)
            sources[y, x] = _pick(planes[_BEST], live, left, hash_pair(stream, step))
