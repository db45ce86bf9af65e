"""Programs: immutable trees of primitives."""

from __future__ import annotations

import functools
import sys
import threading
import weakref
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from evotex.language.registry import Primitive
from evotex.language.types import TEXTURE
from evotex.limits import MAX_PROGRAM_DEPTH

# Parsing, printing and sampling recurse, up to ten frames for each level of a program.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 1000 + 10 * MAX_PROGRAM_DEPTH))


@dataclass(frozen=True)
class ExampleFile:
    """The picture behind `Example("bark.jpg")`."""

    path: Path
    digest: str
    pixels: Any = field(compare=False, repr=False)


class Program:
    """A texture program. It is immutable and hashable, and `str()` gives its text.

    Equal programs are one object, so comparing them and looking them up in a cache costs nothing.

    Attributes:
        size: The number of nodes, numbers included, with variables written out.
        depth: The number of calls on the longest path from the root.
    """

    primitive: Primitive
    arguments: tuple[Argument, ...]
    size: int
    depth: int
    cost: int
    area_depth: int  # How deeply primitives that read an area are nested here.
    textures: frozenset[Primitive]  # The primitives here that give a texture.
    bound: list[Any]  # The renderer keeps the arguments' values here.

    def __new__(cls, primitive: Primitive, arguments: tuple[Argument, ...]) -> Program:
        key = (primitive, arguments)
        if (reference := _interned.get(key)) and (program := reference()):
            return program
        size, depth, cost, area_depth = 1, 0, primitive.cost, 0
        textures = frozenset([primitive] if primitive.returns is TEXTURE else [])
        for argument in arguments:
            if type(argument) is Program:
                size += argument.size
                cost += argument.cost
                if argument.depth > depth:
                    depth = argument.depth
                if argument.area_depth > area_depth:
                    area_depth = argument.area_depth
                if argument.textures:
                    textures |= argument.textures
            else:
                size += 1
        program = object.__new__(cls)
        program.__dict__.update(
            primitive=primitive,
            arguments=arguments,
            size=size,
            depth=depth + 1,
            cost=cost,
            area_depth=area_depth + primitive.reads_area,
            textures=textures,
            bound=[],
        )
        with _interning:
            if (reference := _interned.get(key)) and (rival := reference()):
                return rival
            _interned[key] = weakref.ref(program, functools.partial(_forget, key))
        return program

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A Program is immutable.")

    def __delattr__(self, name: str) -> None:
        raise AttributeError("A Program is immutable.")

    def __deepcopy__(self, memo: object) -> Program:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        import evotex
        from evotex.language.printer import one_line

        return evotex.parse, (one_line(self, lambda file: str(file.path)),)

    def __str__(self) -> str:
        from evotex.language.printer import indented

        return indented(self)

    def __repr__(self) -> str:
        return f"evotex.parse({str(self)!r})"

    def _repr_png_(self) -> bytes:
        from evotex.drawing import thumbnail

        return thumbnail(self)

    def names(self) -> list[str]:
        """The name of each call in the program, in the order of its text."""
        return [call.primitive.name for call in calls(self)]


Argument = Program | float | ExampleFile

_Key = tuple[Primitive, tuple[Argument, ...]]
# By hand, since a WeakValueDictionary took a twentieth of a run.
_interned: dict[_Key, weakref.ref[Program]] = {}
_interning = threading.RLock()


def _forget(key: _Key, reference: weakref.ref[Program], table: dict = _interned, lock: Any = _interning) -> None:
    """The defaults outlive the module's globals, for programs that die as Python exits."""
    with lock:
        if table.get(key) is reference:
            del table[key]


def calls(program: Program) -> list[Program]:
    """Every call in the program, in the order of its text."""
    found, pending = [], [program]
    while pending:
        call = pending.pop()
        found.append(call)
        pending += [argument for argument in reversed(call.arguments) if type(argument) is Program]
    return found
