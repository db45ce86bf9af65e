"""The primitive registry: one declaration serves the parser, evolution, the docs and the tests."""

import functools
import inspect
import re
import typing
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypedDict, TypeVar, Unpack, overload

from evotex.checks.errors import PluginError
from evotex.language.reserved import RESERVED_NAMES
from evotex.language.types import MATERIAL, SAMPLED_TYPES, TEXTURE, ValueType

Function = TypeVar("Function", bound=Callable[..., Any])


class Parameter(NamedTuple):
    name: str
    type: ValueType
    default: str | None = None
    """Program text for the value, where a program may leave the argument out."""
    typical: tuple[float, float] | None = None
    """The part of the type's range where evolution looks first."""


@dataclass(frozen=True, eq=False)
class Primitive:
    """A function of the language. `primitive` explains the fields."""

    name: str
    function: Callable[..., Any] = field(repr=False)
    parameters: tuple[Parameter, ...]
    returns: ValueType
    family: str
    summary: str
    formula: str
    example: str
    weight: float
    cost: int
    reads_area: bool
    built_in: bool
    texture_places: tuple[int, ...]
    """Which of the parameters are textures."""
    pointwise_places: tuple[int, ...] | None
    """Which of them are mixed point by point, if nothing else makes the result vary."""
    is_warp: bool
    tiling_places: tuple[int, ...] | None
    """If it repeats over the unit square: which of its arguments must too."""
    repeats: int
    """How many of the last parameters may be given again and again."""
    bit: int
    """A power of two that no other primitive in this process has, so that a set of them is one integer."""

    @property
    def signature(self) -> str:
        parts = [
            f"[{each.name}: {each.type.name}]" if each.default else f"{each.name}: {each.type.name}"
            for each in self.parameters
        ]
        return f"{self.name}({', '.join(parts)}{', ...' if self.repeats else ''})"


class Options(TypedDict, total=False):
    """The keywords of `@primitive`."""

    name: str | None
    family: str | None
    example: str
    weight: float
    cost: int
    reads_area: bool
    pointwise: bool | Sequence[str]
    is_warp: bool
    tiles: bool | Sequence[str]
    defaults: Mapping[str, str] | None
    typical: Mapping[str, tuple[float, float]] | None


_declared: dict[str, Primitive] = {}
_built_in: dict[str, Primitive] = {}
_by_bit: list[Primitive] = []
_longer_forms: dict[tuple[Primitive, int], Primitive] = {}


def primitives() -> Mapping[str, Primitive]:
    """Every primitive by name, plugins' too. Importing `evotex.primitives` declares the built-in ones."""
    return _declared


def built_in(name: str) -> Primitive:
    """Ours, even where a plugin has taken the name."""
    return _built_in[name]


def primitives_in(bits: int) -> list[Primitive]:
    found = []
    while bits:
        found.append(_by_bit[bits.bit_length() - 1])
        bits ^= found[-1].bit
    return found


def lengthened(declared: Primitive, count: int) -> Primitive:
    """The form of a primitive that takes `count` arguments, if it has one; or else the primitive."""
    extra = count - len(declared.parameters)
    if not declared.repeats or extra <= 0 or extra % declared.repeats:
        return declared
    parameters = declared.parameters + declared.parameters[-declared.repeats :] * (extra // declared.repeats)
    return _longer_forms.setdefault((declared, count), replace(declared, parameters=parameters))


def reinstate(declared: Primitive) -> None:
    """Give a name back to a plugin's primitive, which another plugin's may have taken since."""
    _declared[declared.name] = declared


def declare(
    function: Callable[..., Any],
    *,
    name: str | None = None,
    family: str | None = None,
    example: str = "",
    weight: float = 1.0,
    cost: int = 10,
    reads_area: bool = False,
    pointwise: bool | Sequence[str] = False,
    is_warp: bool = False,
    tiles: bool | Sequence[str] = False,
    defaults: Mapping[str, str] | None = None,
    typical: Mapping[str, tuple[float, float]] | None = None,
) -> Primitive:
    """Register `function`, as `primitive` describes."""
    name = name or function.__name__
    is_ours = function.__module__.startswith("evotex.")
    if not is_ours and name in RESERVED_NAMES:
        raise PluginError(f"The primitive {name} is built in. Give yours another name.")
    if is_ours and name in _built_in:
        raise PluginError(f"The primitive {name} is declared in {_built_in[name].function.__module__} already.")
    if not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", name):
        raise PluginError(f"The primitive name {name!r} must be ASCII letters, digits and underscores.")
    annotations = inspect.get_annotations(function, eval_str=True)
    returns = _value_type(annotations.get("return")) or TEXTURE
    names = list(inspect.signature(function).parameters)
    # Whatever is sampled takes the sample points first; the constructors of Vec2 and Pixel do not.
    if names and _value_type(annotations.get(names[0])) is None:
        names = names[2 if returns is MATERIAL else 1 :]  # A material is told which channel is wanted, too.
    elif returns is TEXTURE:
        raise PluginError(f"The primitive {name} must take the sample points, `at: evotex.Points`, first.")
    if has_more := is_ours and names[-1:] == ["more"]:
        names.pop()
    parameters = []
    for each in names:
        value_type = _value_type(annotations.get(each))
        if value_type is None:
            raise PluginError(
                f"The primitive {name} must annotate `{each}` with a type of the language, "
                "such as evotex.Fraction, evotex.Vec2 or evotex.Texture."
            )
        parameters.append(Parameter(each, value_type, (defaults or {}).get(each), (typical or {}).get(each)))
    # A released plugin with such a slip must still load.
    if is_ours and (unknown := {*(defaults or {}), *(typical or {})} - set(names)):
        raise PluginError(f"The primitive {name} has no parameter {min(unknown)}.")
    places = {each.name: index for index, each in enumerate(parameters) if each.type is TEXTURE}
    mixed = list(places if isinstance(pointwise, bool) else pointwise)
    if not places.keys() >= set(mixed):
        raise PluginError(f"The primitive {name} must give `pointwise` as True, or as a list of its textures' names.")
    if is_warp and not places:
        raise PluginError(f"The primitive {name} cannot be a warp, since it takes no texture.")
    inputs = {each.name: index for index, each in enumerate(parameters) if each.type in SAMPLED_TYPES}
    repeating = list(inputs if isinstance(tiles, bool) else tiles)
    if not inputs.keys() >= set(repeating):
        raise PluginError(f"The primitive {name} must give `tiles` as True, or as a list of its textures' names.")
    summary, _, formula = inspect.cleandoc(function.__doc__ or "").partition("\n\n")
    _declared[name] = Primitive(
        name=name,
        function=function,
        parameters=tuple(parameters),
        returns=returns,
        family=family or (function.__module__.rpartition(".")[2] if is_ours else "plugins"),
        summary=" ".join(summary.split()),
        formula=" ".join(formula.split()),
        example=example,
        weight=weight,
        cost=cost,
        reads_area=reads_area,
        built_in=is_ours,
        texture_places=tuple(places.values()),
        pointwise_places=tuple(places[each] for each in mixed) if pointwise else None,
        is_warp=is_warp,
        tiling_places=tuple(inputs[each] for each in repeating) if tiles else None,
        repeats=2 if has_more else 0,
        bit=1 << len(_by_bit),
    )
    _by_bit.append(_declared[name])
    if is_ours:
        _built_in[name] = _declared[name]
    return _declared[name]


@overload
def primitive(function: Function, /) -> Function: ...
@overload
def primitive(**options: Unpack[Options]) -> Callable[[Function], Function]: ...
def primitive(function: Any = None, /, **options: Unpack[Options]) -> Any:
    """Declare a primitive: `@primitive`, or `@primitive(weight=2, example="...")`.

    The annotations give the types. The docstring's first paragraph is the summary, and the rest is the formula.

    Args:
        name: The name in programs; by default the function's.
        family: The group that a config can name; by default the module's name, or "plugins".
        example: A program that shows the primitive.
        weight: How often evolution picks it. With 0 it is left out unless a config includes it.
        cost: The work of one sample, where an addition is 1.
        reads_area: Whether one result depends on its inputs at many points.
        pointwise: Whether a result depends only on its textures' colours at that point, and never on where the
            point is. A list names the textures of which that is true, where the others are lookup tables.
        is_warp: Whether the result is its last texture's colour at some other point.
        tiles: Whether the result repeats over the unit square if its inputs do. A list names those that must.
        defaults: Program text for each argument that a program may leave out.
        typical: For a number or a Vec2, the range in which evolution draws most values.
    """
    if function is None:
        return functools.partial(primitive, **options)
    function.primitive = declare(function, **options)
    return function


def _value_type(annotation: object) -> ValueType | None:
    return next((part for part in typing.get_args(annotation) if isinstance(part, ValueType)), None)
