"""Parts that cannot be a formula, as pictures of the area in which the program reads them."""

import math
from collections.abc import Callable, Collection, Hashable, Mapping
from typing import NamedTuple

import numpy as np
from PIL import Image

from evotex.kernels.jit import STAND_INS
from evotex.language.program import Program
from evotex.rendering.budget import Value
from evotex.rendering.cache import Cache
from evotex.rendering.inputs import Channel, bound_arguments
from evotex.rendering.points import Field, Points, spread
from evotex.rendering.render import allowed_work
from evotex.rendering.sampler import Sampler
from evotex.rendering.view import Window, draw
from evotex.rendering.wallpaper import Wallpaper

CACHE_BYTES = 64 << 20
_PROBE_SIDE = 96
_WINDOW_SIDE = 256
# A picture has 16 bits, which a few wild values must not use up.
_LARGEST_VALUE = 64
# What a smaller picture may lose, on average. An operator above may multiply it.
_TOLERANCE = 0.05 / 255


class Bake(NamedTuple):
    wallpaper: Wallpaper
    width: float
    center: tuple[float, float]
    area: tuple[float, float, float, float]
    """Where it holds, in the part's own plane: left, right, bottom, top."""

    def sample(self, at: Points) -> Field:
        return self.wallpaper.sample(at, self.width, self.center)


class _AsInShader(Sampler):
    """Draws what the shader will. It notes where each part that has no bake yet is read."""

    def __init__(self, program: Program, bakes: Mapping[Program, Bake | None]) -> None:
        super().__init__(Cache(CACHE_BYTES), 1 << 62)
        self.bakes = bakes
        self.bounds: dict[Program, np.ndarray] = {}
        self.exact = _sampler(program, _WINDOW_SIDE**2)

    def sample(self, program: Program, at: Points, channel: Channel | None = None) -> Field:
        if bake := self.bakes.get(program):
            return bake.sample(at)
        if program in self.bakes:
            known = self.bounds.get(program, at.xy[:, :0])
            points = np.hstack([known, at.xy])
            self.bounds[program] = np.stack([points.min(axis=1), points.max(axis=1)], axis=1)
            self.exact.work = 0
            return self.exact.sample(program, Points(at.xy, at.key, at.pixel, self.exact, at.cell))
        if self.bakes and (stand_in := STAND_INS.get(program.primitive.function)):
            return stand_in(at, *bound_arguments(program))
        return super().sample(program, at, channel)

    def remembered(self, cache: Cache, key: Hashable, make: Callable[[], Value]) -> Value:
        # Tables are shared with every render, so they are made from the true parts.
        bakes, self.bakes, self.cache = self.bakes, {}, Cache(CACHE_BYTES)
        try:
            return super().remembered(cache, key, make)
        finally:
            self.bakes, self.cache = bakes, Cache(CACHE_BYTES)


def _sampler(program: Program, pixels: int) -> Sampler:
    return Sampler(Cache(CACHE_BYTES), allowed_work(program, pixels))


def baked_parts(roots: Collection[Program], parts: Collection[Program], view: Window) -> dict[Program, Bake | None]:
    """Each part, over the area that the roots read while they draw the view."""
    shrink = min(1.0, _PROBE_SIDE * view.pixel)
    probe = Window.whole(max(1, round(view.width * shrink)), max(1, round(view.height * shrink)))
    # Spread out until the outermost samples are where the view's own are.
    reach = np.abs(view._replace(width=1, height=1).centers()) / np.abs(probe.centers()).max(axis=1)[:, None].clip(1e-9)
    watcher = _AsInShader(max(roots, key=lambda root: root.cost), dict.fromkeys(parts))
    for root in roots:
        watcher.sample(root, Points(probe.centers() * reach, "probe", probe.pixel, watcher))
    return {part: _baked(part, bounds.astype(float), view) for part, bounds in watcher.bounds.items()}


def baked_whole(program: Program, view: Window) -> Bake:
    """Pixel for pixel, and with no margin, so that it repeats as well as the picture would."""
    width, height = view.width * view.pixel, view.height * view.pixel
    planes = _planes(program, (-view.width / 2, view.height / 2), view.width, view.height, view.pixel, view.pixel)
    planes = planes[:, :1, :1] if (planes == planes[:, :1, :1]).all() else planes
    return Bake(Wallpaper(planes.clip(0, 1)), width, (0.0, 0.0), (-width / 2, width / 2, -height / 2, height / 2))


def _baked(part: Program, bounds: np.ndarray, view: Window) -> Bake:
    side = max(view.width, view.height)
    # A power of two times the pixel, so that texels lie on the view's pixels where nothing has moved the part.
    longest = max(np.ptp(bounds, axis=1).max(), 1e-3, 1e-3 * np.abs(bounds).max())
    texel = view.pixel * 2.0 ** math.ceil(math.log2(longest / (1.5 * side * view.pixel)))
    block = 2 ** max(0, int(math.log2(max(side, 64) / 64)))
    first = (np.floor(bounds[:, 0] / texel / block) - 3) * block
    last = (np.ceil(bounds[:, 1] / texel / block) + 3) * block
    width, height = (last - first).astype(int).tolist()
    planes = _planes(part, (first[0], last[1]), width, height, texel, max(texel, view.pixel))
    center = ((first + last) / 2 * texel).tolist()
    area = np.stack([first + 2 * block, last - 2 * block], axis=1).ravel() * texel
    return Bake(Wallpaper(_reduced(planes, block)), width * texel, tuple(center), tuple(area.tolist()))


def _planes(
    program: Program, corner: tuple[float, float], width: int, height: int, texel: float, pixel: float
) -> Field:
    """(channels, height, width), from an upper left corner that is given in texels."""
    planes = np.empty((3, height, width), np.float32)
    for top in range(0, height, _WINDOW_SIDE):
        for left in range(0, width, _WINDOW_SIDE):
            window = planes[:, top : top + _WINDOW_SIDE, left : left + _WINDOW_SIDE]
            rows, columns = np.indices(window.shape[1:]).reshape(2, -1) + [[top + 0.5], [left + 0.5]]
            xy = (np.array([corner[0] + columns, corner[1] - rows]) * texel).astype(np.float32)
            at = Points(xy, "bake", pixel, _sampler(program, len(rows)))
            window[:] = spread(at.sampler.sample(program, at), at.size).reshape(-1, *window.shape[1:])
    return (planes[:1] if (planes == planes[0]).all() else planes).clip(-_LARGEST_VALUE, _LARGEST_VALUE)


def _reduced(planes: Field, most: int) -> Field:
    """As small as it can be made, up to `most` times, with next to no loss. Blurs shrink a great deal."""

    def resized(source: Field, height: int, width: int, method: Image.Resampling) -> Field:
        return np.array([Image.fromarray(plane).resize((width, height), method) for plane in source])

    _, height, width = planes.shape
    while most > 1:
        small = resized(planes, height // most, width // most, Image.Resampling.LANCZOS)
        if np.abs(resized(small, height, width, Image.Resampling.BICUBIC) - planes).mean() < _TOLERANCE:
            return small
        most //= 2
    return planes


def error_of(program: Program, bakes: Mapping[Program, Bake | None], view: Window) -> float:
    """The mean difference that the bakes make to the view, judged on 25 small windows of it."""
    width, height = min(12, view.width), min(12, view.height)
    windows = [
        view._replace(left=int(left), top=int(top), width=width, height=height)
        for left in np.linspace(0, view.width - width, 5)
        for top in np.linspace(0, view.height - height, 5)
    ]
    gaps = [
        draw(program, window, _AsInShader(program, bakes)) - draw(program, window, _sampler(program, _WINDOW_SIDE**2))
        for window in windows
    ]
    return float(np.abs(gaps).mean())
