"""How a texture looks, in a few whole numbers, and how different two textures look.

Whole numbers make every distance exact, whatever order the sums are taken in.
"""

import functools
import zlib
from collections.abc import Sequence
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from evotex.evolution.materials.adjusting import SEED
from evotex.kernels.jit import Floats, Out, Planes, f32, helper, kernel, reads, scratch, writes
from evotex.kernels.vmath import clip, least, length, most
from evotex.language.controls import controls
from evotex.language.program import Program
from evotex.language.registry import primitives_in
from evotex.language.types import TEXTURE
from evotex.rendering.channels import is_lit
from evotex.scoring.look import Look

Descriptor = bytes
"""Signed bytes: the traits, a thumbnail of the lightness with unit contrast, and which primitives are used."""

Bytes = Annotated[NDArray[np.int8], writes(np.int8, 1)]
AnyTable = Annotated[NDArray[np.float32], reads(np.float32, 2).copy(layout="A")]
AnyRow = Annotated[NDArray[np.float32], reads(np.float32, 1).copy(layout="A")]

_TRAITS = 17
_HUE, _CHROMA, _STRIPES = slice(2, 4), 4, 16
_INGREDIENTS = 128
_FULL_STRIPES = 30
# The eye sorts materials by colour first. Their stripes are what was asked for, and no easy way out.
_SIXTHS_FOR_MATERIALS = np.array([8, 9, 1, 1, 0, 12, 2, 2, 3, 4, 4, 4, 6, 6, 3, 3, 0])


def describe(look: Look, program: Program) -> Descriptor:
    levels = look.pyramid
    out = np.empty(_TRAITS + levels[3].size // 3, np.int8)
    _describe.unchecked(out, levels[1].reshape(3, -1), levels[3].reshape(3, -1), *look.energy(), look.stripiness)
    return _of_material(out, program) if is_lit(program) else out.tobytes() + _ingredients(program.uses)


def _of_material(described: NDArray[np.int8], program: Program) -> Descriptor:
    """A wall with other bricks in each place is the same wall, so it has no thumbnail. Its controls tell its recipe."""
    traits = described[:_TRAITS].astype(int)
    traits[_HUE] *= traits[_CHROMA]
    out = np.zeros_like(described)
    out[:_TRAITS] = (traits * _SIXTHS_FOR_MATERIALS // 6).clip(-127, 127)
    amounts = bytearray(_INGREDIENTS)
    for control in controls(program).values():
        if control.name != SEED:
            amounts[zlib.crc32(f"{control.name} {control.low} {control.high}".encode()) % _INGREDIENTS] = 4
    amounts[0] = 14  # All materials are kin, or two recipes that came to one look would count as far apart.
    return out.tobytes() + amounts


@functools.lru_cache(maxsize=4096)
def _ingredients(used: int) -> bytes:
    amounts = bytearray(_INGREDIENTS)
    for primitive in primitives_in(used):
        if primitive.returns is TEXTURE:
            # Generators give a texture its character, more than what is done to them.
            amounts[zlib.crc32(primitive.name.encode()) % _INGREDIENTS] |= 1 if primitive.texture_places else 2
    return bytes(amounts)


@helper
def _byte(value: float) -> np.int8:
    return np.int8(np.rint(least(most(value, -127.0), 127.0)))


@helper
def _color_traits(out: Bytes, lab: Planes) -> None:
    """Every trait is scaled so that about 30 is a plain difference."""
    share = 1.0 / f32(lab.shape[1])
    light = a = b = chroma = 0.0
    for i in range(lab.shape[1]):
        light, a, b = light + share * lab[0, i], a + share * lab[1, i], b + share * lab[2, i]
        chroma += share * length(lab[1, i], lab[2, i])
    squares = cubes = fourths = colorfulness = 0.0
    for i in range(lab.shape[1]):
        offset = lab[0, i] - light
        square = offset * offset
        squares, cubes, fourths = squares + square, cubes + square * offset, fourths + square * square
        colorfulness += share * length(lab[1, i] - a, lab[2, i] - b)
    variance = share * squares + 1e-4
    contrast = np.sqrt(variance)
    out[0], out[1] = _byte(150.0 * (light - 0.5)), _byte(200.0 * contrast)
    # Hue counts by its direction, so that a small accent or a pale tint tells textures apart too.
    out[2], out[3] = _byte(18.0 * a / (chroma + 0.005)), _byte(18.0 * b / (chroma + 0.005))
    out[4], out[5] = _byte(250.0 * chroma), _byte(250.0 * colorfulness)
    # Light marks on dark or dark on light, and two tones or many.
    out[6] = _byte(30.0 * least(most(share * cubes / (variance * contrast), -1.5), 1.5))
    out[7] = _byte(40.0 * np.sqrt(least(share * fourths / (variance * variance), 5.0)))


@helper
def _pattern_traits(out: Bytes, steps: Planes, color: Floats, sharpness: Floats) -> None:
    """Scale, direction and sharpness. Detail in colour counts as detail."""
    levels = scratch(np.float32)
    for level in range(5):
        levels[level] = 0.25 * (steps[level, 0] + steps[level, 1] + steps[level, 2] + steps[level, 3]) + color[level]
    # Ratios near their limits mean no detail at all, so the traits stop telling such pictures apart.
    out[8] = _byte(170.0 * (least(levels[0] / (levels[1] + 1e-3), 1.0) - 0.5))
    out[9] = _byte(70.0 * (least(levels[1] / (levels[2] + 1e-3), 1.3) - 0.5))
    out[10] = _byte(30.0 * least(levels[2] / (levels[3] + 1e-3), 1.8))
    total = steps[1, 0] + steps[1, 1] + steps[1, 2] + steps[1, 3] + 1e-3
    upright, slanted = (steps[1, 0] - steps[1, 1]) / total, (steps[1, 2] - steps[1, 3]) / total
    # Stripes at another angle are still stripes, so the angle counts for little.
    out[11] = _byte(70.0 * least(length(upright, slanted), 0.3))
    out[12], out[13] = _byte(15.0 * upright), _byte(15.0 * slanted)
    out[14] = _byte(45.0 * (least(sharpness[0], 2.6) - 1.5))
    out[15] = _byte(60.0 * color[1] / (levels[1] + 1e-3))


@helper
def _thumbnail(out: Bytes, lightness: Floats) -> None:
    mean = squares = 0.0
    for value in lightness:
        mean += value / f32(len(lightness))
    for value in lightness:
        squares += (value - mean) * (value - mean)
    for i in range(len(lightness)):
        out[_TRAITS + i] = _byte((lightness[i] - mean) * 127.0 / most(np.sqrt(squares), 1e-3))


@kernel
def _describe(
    out: Bytes, lab: Planes, small: Planes, steps: AnyTable, color: AnyRow, sharpness: AnyRow, stripiness: float
) -> None:
    _color_traits(out, lab)
    _pattern_traits(out, steps, color, sharpness)
    out[_STRIPES] = _byte(f32(_FULL_STRIPES) * clip((stripiness - 0.3) / 0.45))
    _thumbnail(out, small[0])


def distances(descriptors: Sequence[Descriptor]) -> NDArray[np.float32]:
    """(n, n): how different each pair looks. Twins are under about 5 apart, and strangers over 40."""
    table = np.frombuffer(b"".join(descriptors), np.int8).reshape(len(descriptors), -1).astype(np.float32)
    parts = table[:, :_TRAITS], table[:, _TRAITS:-_INGREDIENTS], table[:, -_INGREDIENTS:]
    traits, layouts, ingredients = (part @ part.T for part in parts)
    out = np.empty_like(traits)
    _combine(out, traits, layouts, ingredients, table[:, _STRIPES].copy())
    return out


@helper
def _cosine(products: Planes, lengths: Floats, row: int, column: int) -> float:
    return least(1.0, (abs(products[row, column]) + 1.0) / np.sqrt(lengths[row] * lengths[column]))


@kernel
def _combine(out: Out, traits: Planes, layouts: Planes, ingredients: Planes, stripes: Floats) -> None:
    """From the dot products of each part of the descriptors."""
    own = np.empty((3, len(out)), np.float32)
    for i in range(len(out)):
        own[0, i], own[1, i], own[2, i] = traits[i, i], layouts[i, i] + 1.0, ingredients[i, i] + 1.0
    for row in range(len(out)):
        for column in range(len(out)):
            apart = np.sqrt(own[0, row] + own[0, column] - 2.0 * traits[row, column])
            # One layout in other colours is still nearly a twin, so likeness of layout also discounts the traits.
            unlike = 1.0 - _cosine(layouts, own[1], row, column)
            apart = apart * (0.4 + 0.6 * unlike) + 20.0 * unlike
            # Most goals are easiest to meet with stripes, and a person tires of them.
            apart *= 1.0 - 0.65 * least(stripes[row], stripes[column]) / f32(_FULL_STRIPES)
            # The eye knows one motif at any scale or in any colour, and the traits do not. The recipe does.
            kinship = _cosine(ingredients, own[2], row, column)
            out[row, column] = apart * (1.0 - 0.7 * kinship * kinship)
