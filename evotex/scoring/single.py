"""Scoring one texture or picture, outside any run."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from evotex.checks.limits import whole_number
from evotex.checks.validation import Places
from evotex.files.arrays import as_image
from evotex.files.resizing import resize_image
from evotex.language.program import Program
from evotex.programs.reading import as_program
from evotex.rendering.population import PopulationRenderer
from evotex.rendering.render import WORK_PER_PIXEL
from evotex.runtime.randomness import borrowed_generators
from evotex.scoring.candidate import Candidate
from evotex.scoring.goal import Term, read_goal
from evotex.scoring.scorer import Score, score_with

DEFAULT_SIZE = 100
_MAX_SIZE = 2048


def score(texture: Program | str | np.ndarray, fitness: Any, size: int | None = None) -> Score:
    """A texture's fitness and criteria.

    Args:
        texture: A Program, its text, or an image of (height, width, 3) on [0, 1].
        fitness: As in a config: a name, {name: options}, a callable, or a list of those.
        size: The side of the square that is scored. By default 100, and for an image its own size.
    """
    return score_by(read_goal(fitness, Places.within("").at("fitness"), []), texture, size)


def score_by(goal: Sequence[Term], texture: Program | str | np.ndarray, size: int | None) -> Score:
    side = whole_number("size", DEFAULT_SIZE if size is None else size, 1, _MAX_SIZE)
    if isinstance(texture, np.ndarray):
        image = as_image(texture)
        candidate = Candidate(image if size is None else resize_image(image, side))
    else:
        program = as_program(texture)
        image, probes = PopulationRenderer(side, 0, program.cost + WORK_PER_PIXEL).sample(program)
        candidate = Candidate(image, program, probes)
    with borrowed_generators():
        return score_with([term.judge for term in goal], candidate)
