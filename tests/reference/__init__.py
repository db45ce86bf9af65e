"""The language in plain float64 NumPy, written from its formulas: slow, readable, and free of the product's kernels.

Points are complex numbers, x + iy, and colours are arrays of (3, points). A function has its primitive's name.
"""

import numpy as np

from tests.reference import areas, colors, examples, generators, hashed, tiles, warps  # noqa: F401
from tests.reference.basics import FORMULAS

__all__ = ["FORMULAS", "render", "sample", "view"]


def view(width, height):
    x, y = np.meshgrid(np.arange(width) + 0.5 - width / 2, height / 2 - np.arange(height) - 0.5)
    return (x + 1j * y).ravel() / min(width, height)


class Texture:
    def __init__(self, program, pixel):
        self.program, self.pixel = program, pixel

    def __call__(self, p):
        return sample(self.program, p, self.pixel)

    def fixed(self, p, pixel=1 / 300):
        """For layouts, which are the same at any output size."""
        return sample(self.program, p, pixel)

    def value(self, argument):
        return value_of(argument, self.pixel)


def value_of(argument, pixel):
    if isinstance(argument, float):
        return argument
    if hasattr(argument, "pixels"):
        return argument.pixels
    if argument.primitive.returns.name == "Texture":
        return Texture(argument, pixel)
    return FORMULAS[argument.primitive.name](*(value_of(each, pixel) for each in argument.arguments))


def sample(program, p, pixel):
    with np.errstate(all="ignore"):
        result = FORMULAS[program.primitive.name](p, *(value_of(each, pixel) for each in program.arguments))
    return np.broadcast_to(result, (3, len(p)))


def render(program, width, height):
    return sample(program, view(width, height), 1 / min(width, height)).T.reshape(height, width, 3).clip(0, 1)
