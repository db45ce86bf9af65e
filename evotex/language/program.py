"""Programs: immutable trees of primitives."""

from __future__ import annotations

import sys
import threading
import weakref
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from evotex.language.registry import Primitive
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

    __slots__ = ("__weakref__", "area_depth", "arguments", "bound", "cost", "depth", "primitive", "size")

    primitive: Primitive
    arguments: tuple[Argument, ...]
    size: int
    depth: int
    cost: int
    area_depth: int  # How deeply primitives that read an area are nested here.
    bound: list[Any]  # The renderer keeps the arguments' values here.

    def __new__(cls, primitive: Primitive, arguments: tuple[Argument, ...]) -> Program:
        key = (primitive, arguments)
        program = _interned.get(key)
        if program is not None:
            return program
        size, depth, cost, area_depth = 1, 0, primitive.cost, 0
        for argument in arguments:
            if type(argument) is Program:
                size += argument.size
                cost += argument.cost
                if argument.depth > depth:
                    depth = argument.depth
                if argument.area_depth > area_depth:
                    area_depth = argument.area_depth
            else:
                size += 1
        program = object.__new__(cls)
        fill = object.__setattr__
        fill(program, "primitive", primitive)
        fill(program, "arguments", arguments)
        fill(program, "size", size)
        fill(program, "depth", depth + 1)
        fill(program, "cost", cost)
        fill(program, "area_depth", area_depth + primitive.reads_area)
        fill(program, "bound", [])
        with _interning:
            return _interned.setdefault(key, program)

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

_interned: weakref.WeakValueDictionary[tuple[Primitive, tuple[Argument, ...]], Program]
_interned = weakref.WeakValueDictionary()
_interning = threading.Lock()


def calls(program: Program) -> list[Program]:
    """Every call in the program, in the order of its text."""
    found, pending = [], [program]
    while pending:
        call = pending.pop()
        found.append(call)
        pending += [argument for argument in reversed(call.arguments) if type(argument) is Program]
    return found
