"""A photo and its maps, made ready for patches to be cut from: trimmed, evenly lit, level and measured."""

import numpy as np
from numpy.typing import NDArray

from evotex.files.arrays import to_depth, white_of
from evotex.files.meaning import filled, holds_color
from evotex.synthesis.photos.borders import edges_meet, frame_widths
from evotex.synthesis.photos.courses import Courses, find_courses, find_lines, find_slope
from evotex.synthesis.photos.filters import Wraps, block_means, brightness
from evotex.synthesis.photos.lighting import Light
from evotex.synthesis.photos.resampling import sheared

_STUDIED_SIDE = 640
_PLAINLY_UNEVEN = 1.3


def study_factor(picture: np.ndarray) -> int:
    """How many times smaller a picture is studied: a power of two, which divides the usual sizes."""
    return 1 << ((min(picture.shape[:2]) - 1) // _STUDIED_SIDE).bit_length()


def studied(picture: np.ndarray) -> NDArray[np.uint8]:
    factor = study_factor(picture)
    return to_depth(picture if factor == 1 else block_means(picture, factor) / np.float32(white_of(picture)))


def is_unevenly_lit(picture: np.ndarray) -> bool:
    """Of an RGB photo. A gray one that is deep is a height, and a small one a sprite: neither has any light."""
    if picture.shape[2] != 3 or min(picture.shape[:2]) < 128 or (picture.itemsize > 1 and not holds_color(picture)):
        return False
    return Light(studied(picture)).span > _PLAINLY_UNEVEN


class Source:
    """The first of `maps` is the photo, RGB or RGBA. Pairs are (down, across), as the arrays' axes are."""

    def __init__(self, maps: list[np.ndarray], avoided: NDArray[np.bool_]) -> None:
        self.maps, self.avoided = list(maps), avoided
        self._trim()
        self._study()
        small = block_means(self.small, step := max(1, min(self.small.shape[:2]) // 64)) / np.float32(255)
        counted = (block_means(self.blocked, step) == 0) * (small[..., 3] if small.shape[2] == 4 else np.float32(1))
        if (evened := Light(small, counted).evened(self.maps[0])) is not self.maps[0]:
            self.maps[0] = evened
            self._study()
        self._level()
        self.courses = [found and found.scaled(self.factor) for found in map(find_courses, self.planes)]
        self.lines = [find_lines(each) for each in self.planes]
        self.wraps: Wraps = self._close(0), self._close(1)

    def _study(self) -> None:
        """At the studied size: the photo, what is avoided, and the brightness by rows and by columns."""
        self.factor = study_factor(self.avoided)
        self.small = studied(self.maps[0])
        self.blocked = block_means(self.avoided, self.factor) > 0
        plane = brightness(self.small)
        plane = filled(plane[..., None], self.blocked)[..., 0] if self.blocked.any() else plane
        self.planes = plane, np.ascontiguousarray(plane.T)

    @property
    def shape(self) -> tuple[int, ...]:
        return self.avoided.shape

    def _trim(self) -> None:
        if self.maps[0].shape[2] == 4:
            return
        (top, bottom), (left, right) = (frame_widths(self.maps[0].swapaxes(0, axis)) for axis in (0, 1))
        inside = np.s_[top : self.shape[0] - bottom, left : self.shape[1] - right]
        self.maps, self.avoided = [each[inside] for each in self.maps], self.avoided[inside]

    def _slope(self, axis: int) -> float:
        plane = self.planes[axis]
        slope = find_slope(plane)
        if not slope or edges_meet(self.maps[0].swapaxes(0, 1 - axis)):
            return 0.0
        return slope if self._can_shear(axis, slope) and find_courses(sheared(plane[..., None], slope)[..., 0]) else 0.0

    def _can_shear(self, axis: int, slope: float) -> bool:
        return min(self.shape) >= 64 and 0 < abs(slope) * self.shape[1 - axis] < self.shape[axis] / 3

    def _level(self) -> None:
        """Courses that slant, as they do when the camera is not quite level, could never close."""
        down, across = self._slope(0), self._slope(1)
        # Two shears make a turn.
        for axis, slope in enumerate((down or -across, across or -down)):
            if self._can_shear(axis, slope):
                *self.maps, avoided = (
                    sheared(each.swapaxes(0, axis), slope).swapaxes(0, axis)
                    for each in (*self.maps, self.avoided[..., None].astype(np.float32))
                )
                self.avoided = avoided[..., 0] > 0
                self._study()

    def _close(self, axis: int) -> bool:
        """Whether the photo wraps along an axis already, and on whole courses. If so, their period is made exact."""
        courses: Courses | None = self.courses[axis]
        # Where there are courses, the edge may be a joint, which is as sharp as anything within.
        if not edges_meet(self.maps[0].swapaxes(0, axis), 100 if courses else 95):
            return False
        if courses:
            count = self.shape[axis] / courses.period
            if abs(count - round(count)) > 0.08 + 0.004 * count:
                return False
            self.courses[axis] = courses._replace(
                period=self.shape[axis] / round(count), bond=1 if round(count) % 2 else courses.bond
            )
        return True
