"""How far a recipe had to leave what its kind is like, to come to a photo.

Enough tuning can give cobbles the statistics of chipboard, though nobody would take them for it. But they then have
colours and a size that no cobbles have. docs/matching.md says where the weights come from.
"""

import math

import numpy as np

from evotex.evolution.racing.posing import rows_layout
from evotex.evolution.racing.weathering import with_colors_named
from evotex.evolution.tuning.dials import SIZES, Dial, Panel
from evotex.language.controls import controls
from evotex.language.named import Control
from evotex.language.program import Program
from evotex.photos.photo import Photo

_WEIGHT_OF_COLORS, _WEIGHT_OF_MAIN_COLOR, _WEIGHT_OF_SIZE, _WEIGHT_OF_ROWS = 2.4, 1.35, 0.8, 0.4
_WEIGHT_OF_DOUBT = 0.18
# Fewer may be a crack or a fold.
_PLAINLY_IN_ROWS = 3
# Paint can make anything any colour, so one that is far off is no stranger than one that is a good way off.
_STRANGEST_COLOR = 0.3


def strangeness(posed: Program, recipe: Program, photo: Photo, doubt: float) -> float:
    """It is 0 for the likeliest kind within its own colours and sizes, and weighs as a fitness's loss does."""
    usual, found = controls(with_colors_named(recipe)), controls(posed)
    gaps = [_gap(each, found[name]) for name, each in usual.items() if each.is_color and name in found] or [0.0]
    sizes = [(usual[str(dial.key[0])], dial.value) for dial in Panel(posed).named if dial.parameter in SIZES]
    shares = [min(value / each.low, each.high / value) for each, value in sizes if each.low > 0 and value > 0]
    if (own := _aspect(posed)) and (given := _aspect(recipe)):
        shares.append(min(own.value / given.low, given.high / own.value))
    lacks_rows = max(each or 0 for each in photo.repeat) >= _PLAINLY_IN_ROWS and not rows_layout(posed)
    return (
        _WEIGHT_OF_COLORS * min(math.fsum(gaps) / len(gaps), _STRANGEST_COLOR)
        + _WEIGHT_OF_MAIN_COLOR * min(gaps[0], _STRANGEST_COLOR)
        + _WEIGHT_OF_SIZE * (1 - math.sqrt(min([1.0, *shares])))
        + _WEIGHT_OF_ROWS * lacks_rows
        + _WEIGHT_OF_DOUBT * doubt
    )


def credit_of(oddness: float) -> float:
    """What a runner's score is multiplied by when it is ranked, from its `strangeness` before tuning."""
    return 1 / (1 + oddness / 4)


def _aspect(program: Program) -> Dial | None:
    """How long its cells are and may be, since tiles that are drawn out pass for planks. None outruns its row."""
    panel = Panel(program)
    for dial in panel.named + panel.plain:
        if dial.parameter == "aspect" and (rows := panel.calls_with(dial)[0].arguments[0]):
            lengths = (dial.value, dial.low, dial.high) if dial in panel.named else (dial.value,) * 3
            value, low, high = (max(min(each, float(rows)), 0.1) for each in lengths)  # type: ignore[arg-type]
            return dial._replace(value=value, low=low, high=high)
    return None


def _gap(usual: Control, found: Control) -> float:
    """To the nearest of those listed. A hue counts for more than a shade."""
    red, green, blue = (np.array([usual.value, *usual.choices]) - found.value).T
    return float((abs(red + green + blue) / 6 + abs(red - green) + abs(green - blue)).min())
