"""Rendering many related programs at one small size, with their shared subtrees computed once."""

from collections.abc import Hashable

import numpy as np
from numpy.typing import NDArray

from evotex.language.program import Program
from evotex.rendering.cache import Cache
from evotex.rendering.sampler import Field, Points, Sampler
from evotex.rendering.tiles import allowed_work
from evotex.rendering.view import Image, Window, as_colors, draw


class PopulationRenderer:
    """Gives the pixels that `evotex.render` gives, for one thread."""

    def __init__(self, resolution: int, cache_bytes: int, work_per_pixel: int) -> None:
        self.window = Window.whole(resolution, resolution)
        self.cache = Cache(cache_bytes)
        self.allowed_work = allowed_work(resolution * resolution, work_per_pixel)

    def image(self, program: Program) -> Image:
        return draw(program, self.window, Sampler(self.cache, self.allowed_work), often=True)

    def colors_at(self, program: Program, xy: Field, key: Hashable) -> NDArray[np.float32]:
        """Clipped colours of (points, 3). `key` stands for `xy` in the cache."""
        sampler = Sampler(self.cache, self.allowed_work)
        at = Points(xy, key, self.window.pixel, sampler)
        return as_colors(sampler.sample(program, at), at.size)
