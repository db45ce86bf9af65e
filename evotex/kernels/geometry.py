"""Small steps that the kernels of warps share."""

from evotex.kernels.jit import Out, helper
from evotex.kernels.vmath import bounded, cos_turns, sin_turns


@helper
def put_point(out: Out, index: int, x: float, y: float) -> None:
    out[0, index] = bounded(x)
    out[1, index] = bounded(y)


@helper
def turned_clockwise(x: float, y: float, turns: float) -> tuple[float, float]:
    sin, cos = sin_turns(turns), cos_turns(turns)
    return cos * x + sin * y, cos * y - sin * x
