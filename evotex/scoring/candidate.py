"""What a fitness function is shown."""

import functools

import numpy as np
from numpy.typing import ArrayLike

from evotex.errors import InputError
from evotex.language.program import Program
from evotex.rendering.population import PopulationRenderer
from evotex.rendering.view import Image
from evotex.scoring.look import Look


class Candidate:
    """A texture to be scored.

    Attributes:
        image: Read-only float32 of (height, width, 3), on [0, 1].
        program: Its Program, or None when a plain picture is being scored.
    """

    def __init__(
        self, image: Image, program: Program | None = None, renderer: PopulationRenderer | None = None
    ) -> None:
        self.image = image.view()
        self.image.setflags(write=False)
        self.program = program
        self._renderer = renderer

    @functools.cached_property
    def look(self) -> Look:
        """Measurements of the image, shared by every fitness function in the list."""
        return Look(self.image)

    def colors_at(self, points: ArrayLike) -> Image:
        """The colours, (n, 3), at points of (n, 2): x and y, where the image's shorter side spans −½ to ½.

        A program is sampled exactly there, between pixels too. A plain picture gives its nearest pixels.
        """
        xy = np.ascontiguousarray(np.transpose(points), np.float32)
        if xy.ndim != 2 or len(xy) != 2 or not xy.size or not np.abs(xy).max() < 1e15:
            raise InputError(f"points must be finite numbers in the shape (n, 2), not {np.shape(points)}.")
        if self.program is not None and self._renderer is not None:
            return self._renderer.colors_at(self.program, xy, xy.tobytes())
        height, width = self.image.shape[:2]
        x, y = xy * min(height, width)
        return self.image[
            (height / 2 - y).clip(0, height - 1).astype(int), (width / 2 + x).clip(0, width - 1).astype(int)
        ]
