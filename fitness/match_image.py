"""Programs that paint a given picture."""

import functools
import math
from pathlib import Path
from typing import Annotated

import numpy as np

import evotex

from .likeness import sample_colors

_LEVELS = {"coarse": 4, "medium": 2, "fine": 0}


@evotex.fitness_function
class MatchImage:
    """A picture's own pixels, compared in Oklab at 6, 25 and 100 pixels a side."""

    def __init__(self, *, picture: Annotated[Path, "The picture. Its central square is used."]) -> None:
        image = evotex.read_image(picture)
        self.suggested_colors = sample_colors(image)

        @functools.cache
        def pyramid_at(height: int, width: int) -> tuple[np.ndarray, ...]:
            return evotex.Look(evotex.resize_image(image, (width, height))).pyramid

        self.pyramid_at = pyramid_at

    def __call__(self, candidate: evotex.Candidate) -> dict[str, float]:
        wanted, found = self.pyramid_at(*candidate.image.shape[:2]), candidate.look.pyramid
        return {name: _closeness(wanted[level], found[level]) for name, level in _LEVELS.items()}


def _closeness(wanted: np.ndarray, found: np.ndarray) -> float:
    squares = wanted - found
    squares *= squares
    # Hue and chroma span less than lightness does, and count double to make up for it.
    error = math.sqrt((float(squares[0].sum()) + 4 * float(squares[1:].sum())) / squares[0].size)
    return 1 / (1 + error)
