"""Ken Perlin's noise ("Improving Noise", 2002) at z = 0, a block of samples at a time."""

from typing import Annotated, Any

import llvmlite.binding as llvm
import numpy as np
from numpy.typing import NDArray

from evotex.kernels.jit import Floats, f32, helper, i32, reads, stands_in_for, u32
from evotex.kernels.vmath import floor, mix, to_int

# fmt: off
_PERMUTATION = np.array([
    151, 160, 137, 91, 90, 15, 131, 13, 201, 95, 96, 53, 194, 233, 7, 225,
    140, 36, 103, 30, 69, 142, 8, 99, 37, 240, 21, 10, 23, 190, 6, 148,
    247, 120, 234, 75, 0, 26, 197, 62, 94, 252, 219, 203, 117, 35, 11, 32,
    57, 177, 33, 88, 237, 149, 56, 87, 174, 20, 125, 136, 171, 168, 68, 175,
    74, 165, 71, 134, 139, 48, 27, 166, 77, 146, 158, 231, 83, 111, 229, 122,
    60, 211, 133, 230, 220, 105, 92, 41, 55, 46, 245, 40, 244, 102, 143, 54,
    65, 25, 63, 161, 1, 216, 80, 73, 209, 76, 132, 187, 208, 89, 18, 169,
    200, 196, 135, 130, 116, 188, 159, 86, 164, 100, 109, 198, 173, 186, 3, 64,
    52, 217, 226, 250, 124, 123, 5, 202, 38, 147, 118, 126, 255, 82, 85, 212,
    207, 206, 59, 227, 47, 16, 58, 17, 182, 189, 28, 42, 223, 183, 170, 213,
    119, 248, 152, 2, 44, 154, 163, 70, 221, 153, 101, 155, 167, 43, 172, 9,
    129, 22, 39, 253, 19, 98, 108, 110, 79, 113, 224, 232, 178, 185, 112, 104,
    218, 246, 97, 228, 251, 34, 242, 193, 238, 210, 144, 12, 191, 179, 162, 241,
    81, 51, 145, 235, 249, 14, 239, 107, 49, 192, 214, 31, 181, 199, 106, 157,
    184, 84, 204, 176, 115, 121, 50, 45, 127, 4, 150, 254, 138, 236, 205, 93,
    222, 114, 67, 29, 24, 72, 243, 141, 128, 195, 78, 66, 215, 61, 156, 180,
])
_GRADIENTS = np.array([
    (1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0), (1, 0), (-1, 0),
    (0, 1), (0, -1), (0, 1), (0, -1), (1, 1), (0, -1), (-1, 1), (0, -1),
])
# fmt: on

# Words of 32 bits are gathered a vector at a time. Intel's CPUs gain by that, and AMD's lose a tenth or more.
_CORNER: Any = np.uint16 if llvm.get_host_cpu_name().startswith("znver") else np.uint32
CornerTable = Annotated[NDArray[np.integer], reads(_CORNER, 1)]


_PACKED_GRADIENTS = (_GRADIENTS[:, 0] & 3) | (_GRADIENTS[:, 1] & 3) << 2


def _pack_corners() -> CornerTable:
    """For each of 256 × 256 cells, its four gradients, at two signed bits a component.

    One look-up then replaces twelve.
    """
    hashes = _PERMUTATION[_PERMUTATION[(_PERMUTATION[None, :] + np.arange(256)[:, None]) & 255]] & 15
    gradient = _PACKED_GRADIENTS.astype(_CORNER)[hashes]
    row = gradient | np.roll(gradient, -1, axis=1) << 4
    return (row | np.roll(row, -1, axis=0) << 8).ravel()


CORNERS = _pack_corners()


@helper
def _slope(packed: int, corner: int, x: float, y: float) -> float:
    across = i32(i32(packed << (30 - 4 * corner)) >> 30)
    up = i32(i32(packed << (28 - 4 * corner)) >> 30)
    return f32(across) * x + f32(up) * y


@helper
def _fade(t: float) -> float:
    return t * t * t * (t * (t * 6.0 - 15.0) + 10.0)


@helper
def find_corners(packed: NDArray[np.uint32], xs: Floats, ys: Floats, count: int, corners: CornerTable) -> None:
    """Each point's gradients. The look-up has a loop of its own, so that the loops before and after vectorize."""
    for i in range(count):
        packed[i] = u32((to_int(floor(xs[i])) & 255) | (to_int(floor(ys[i])) & 255) << 8)
    for i in range(count):
        packed[i] = corners[packed[i]]


def _pack_hashes() -> NDArray[np.int64]:
    """The permutation in the low byte. Above it are the gradients that a hash and the next one lead to."""
    gradient = _PACKED_GRADIENTS[_PERMUTATION[_PERMUTATION] & 15]
    return _PERMUTATION | gradient << 8 | np.roll(gradient, -1) << 16


_HASHES = _pack_hashes()


@stands_in_for(find_corners)
def _hash_corners(packed: NDArray[np.uint32], xs: Floats, ys: Floats, count: int, corners: CornerTable) -> None:
    """A shader cannot hold 65,536 numbers, so it looks four times in 256."""
    for i in range(count):
        column, row = to_int(floor(xs[i])), to_int(floor(ys[i]))
        left = _HASHES[(_HASHES[column & 255] + row) & 255] >> 8
        right = _HASHES[(_HASHES[(column + 1) & 255] + row) & 255] >> 8
        packed[i] = u32(left | right << 4)


@helper
def perlin(point_x: float, point_y: float, packed: int) -> float:
    """Noise on about [−1, 1], given what `find_corners` found for the point."""
    x, y, bits = point_x - floor(point_x), point_y - floor(point_y), i32(packed)
    across = _fade(x)
    below = mix(across, _slope(bits, 0, x, y), _slope(bits, 1, x - 1.0, y))
    above = mix(across, _slope(bits, 2, x, y - 1.0), _slope(bits, 3, x - 1.0, y - 1.0))
    return mix(_fade(y), below, above)
