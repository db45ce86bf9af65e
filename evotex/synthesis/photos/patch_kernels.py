"""The inner loops of the search for patches. A picture here is uint8 of (height, width, 4): RGB, and its edges."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from evotex.kernels.jit import IntTable, Out, OutInts, Stack, f32, helper, i32, kernel, reads, u64

Features = Annotated[NDArray[np.uint8], reads(np.uint8, 3)]
Costs = Annotated[NDArray[np.int32], reads(np.int32, 2)]
Flags = Annotated[NDArray[np.uint8], reads(np.uint8, 1)]

_NEVER = 1 << 60


@kernel
def misfits(out: Out, source: Stack, under: Stack, places: IntTable, rows: Flags) -> None:
    """For every corner in these rows of the source, add the squared error at these places of the patch `under`."""
    for top in range(out.shape[0]):
        total = out[top]
        for place in range(len(places) if rows[top] else 0):
            y, x = places[place, 0], places[place, 1]
            red, green, blue, edge = under[y, x, 0], under[y, x, 1], under[y, x, 2], under[y, x, 3]
            first, second = source[0, top + y, x:], source[1, top + y, x:]
            third, fourth = source[2, top + y, x:], source[3, top + y, x:]
            for i in range(len(total)):
                a, b = first[i] - red, second[i] - green
                c, d = third[i] - blue, fourth[i] - edge
                total[i] += (a * a + b * b) + (c * c + d * d)


@helper
def _error(first: Features, y: int, x: int, second: Features, row: int, column: int) -> int:
    total = i32(0)
    for channel in range(4):
        gap = i32(first[u64(y), u64(x), channel]) - i32(second[u64(row), u64(column), channel])
        total += gap * gap
    return total


@kernel
def best_corner(source: Features, under: Features, places: IntTable, corners: IntTable) -> int:
    """Which of these corners has the least squared error at these places."""
    least, best = _NEVER, 0
    for corner in range(len(corners)):
        total = 0
        for place in range(len(places)):
            y, x = places[place, 0], places[place, 1]
            total += _error(under, y, x, source, corners[corner, 0] + y, corners[corner, 1] + x)
            if total >= least:
                break
        if total < least:
            least, best = total, corner
    return best


@kernel
def seam_errors(out: Out, old: Features, source: Features, top: int, left: int, calm: int) -> None:
    """A difference shows less along an edge, so it is divided by `calm` plus the edges (Kwatra and others, 2003)."""
    for y in range(len(out)):
        first, second, result = old[y].reshape(-1), source[top + y].reshape(-1)[4 * left :], out[y]
        for x in range(len(result)):
            at = u64(4 * x)
            a, b = f32(first[at]) - f32(second[at]), f32(first[at + u64(1)]) - f32(second[at + u64(1)])
            c, edge, other = (
                f32(first[at + u64(2)]) - f32(second[at + u64(2)]),
                f32(first[at + u64(3)]),
                f32(second[at + u64(3)]),
            )
            result[x] = (
                16.0 * ((a * a + b * b) + (c * c + (edge - other) * (edge - other))) / (f32(calm) + edge + other)
            )


@kernel
def cheapest_path(path: OutInts, costs: Costs) -> int:
    """For each row, where the cheapest path from top to bottom leaves it. It may run sideways, and so round a stone."""
    length, depth = costs.shape
    low = min(2, (depth - 1) // 2)  # Room for the blend.
    high, totals = depth - low, np.zeros((length + 1, depth), np.int64)
    for row in range(length):
        own, above, here, running = costs[row], totals[row], totals[row + 1], _NEVER
        for column in range(low, high):
            running = min(running, above[u64(column)]) + own[u64(column)]
            here[u64(column)] = running
        for column in range(high - 2, low - 1, -1):
            running = min(running + own[u64(column)], here[u64(column)])
            here[u64(column)] = running
    column = depth // 2
    for each in range(low, high):
        if totals[length, each] < totals[length, column]:
            column = each
    least = totals[length, column]
    for row in range(length - 1, -1, -1):
        path[row], step = column, 0
        while totals[row + 1, column] - costs[row, column] != totals[row, column]:
            before = totals[row + 1, column] - costs[row, column]
            if step == 0:
                step = -1 if column > low and totals[row + 1, column - 1] == before else 1
            if not low <= column + step < high:
                break
            column += step
    return least
