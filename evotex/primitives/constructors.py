"""The constructors of points and colours."""

from evotex.language import types
from evotex.language.registry import primitive
from evotex.language.types import Fraction, SmallFloat, SmallPosFloat

# For `defaults`: a centre that a program leaves out is the origin.
AT_ORIGIN = {"center": "Vec2(0, 0)"}
# For `typical`: the part of the plane that a picture shows, and a little more.
IN_VIEW = (-0.7, 0.7)


@primitive(cost=0, defaults={"x": "0", "y": "0"})
def Vec2(x: SmallFloat, y: SmallFloat) -> types.Vec2:
    """A point or a displacement. Vec2() is the origin."""
    return x, y


@primitive(cost=0, weight=4)
def Pixel(red: Fraction, green: Fraction, blue: Fraction) -> types.Pixel:
    """A colour."""
    return red, green, blue


@primitive(cost=0, typical={"level": (0, 1.5)})
def Gray(level: SmallPosFloat) -> types.Pixel:
    """A gray. Above 1, it lets Tint brighten."""
    return level, level, level
