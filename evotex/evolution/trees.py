"""DEAP trees that know the program at each node, so that an edit costs only the path to it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from deap import gp

from evotex.language.program import Argument, Program
from evotex.language.registry import Parameter
from evotex.language.types import TEXTURE

Node = Any
"""A `deap.gp.Primitive`, `Terminal` or ephemeral constant. Trees share nodes, so none is ever changed."""
ROOT = Parameter("root", TEXTURE)
_NO_MORE = 1 << 62


class Tree(gp.PrimitiveTree):
    """Nodes in prefix order. `meanings` has the number, example or Program that starts at each."""

    def __init__(self, nodes: Iterable[Node] = (), meanings: list[Any] | None = None) -> None:
        list.__init__(self, nodes)
        self.meanings = meanings or []

    @property
    def program(self) -> Program:
        return self.meanings[0]

    def branch(self, index: int) -> "Tree":
        end = index + _size(self.meanings[index])
        return Tree(self[index:end], self.meanings[index:end])

    def branches_below(self, index: int) -> list["Tree"]:
        """A branch for each argument of the call at `index`."""
        found = []
        for _ in range(self[index].arity):
            found.append(self.branch(index + 1))
            index += len(found[-1])
        return found

    def edited(self, indices: Sequence[int], edit: "Edit") -> "Tree":
        """A copy in which `edit(index, slot)` replaces the branch at each index, unless it gives an empty tree.

        The indices rise, and none is inside another's branch. `slot` is the argument that the branch fills.
        """
        copy = Tree(self, self.meanings.copy())
        copy._edit(self, 0, ROOT, [_NO_MORE, *reversed(indices)], edit)
        return copy

    def grafted(self, index: int, branch: "Tree") -> "Tree":
        return self.edited([index], lambda index, slot: branch)

    def _edit(self, original: "Tree", index: int, slot: Parameter, waiting: list[int], edit: "Edit") -> Argument:
        old, here = original.meanings[index], index + len(self) - len(original)
        if index == waiting[-1]:
            if branch := edit(waiting.pop(), slot):
                span = slice(here, here + _size(old))
                list.__setitem__(self, span, branch)  # DEAP's own would check the whole branch again.
                self.meanings[span] = branch.meanings
            return self.meanings[here]
        arguments, end = list(old.arguments), index + 1
        for position, argument in enumerate(old.arguments):
            start, end = end, end + _size(argument)
            if waiting[-1] < end:
                inner = within(old.primitive.parameters[position], slot)
                arguments[position] = self._edit(original, start, inner, waiting, edit)
        self.meanings[here] = new = Program(old.primitive, tuple(arguments))
        return new


Edit = Callable[[int, Parameter], Tree]


def within(parameter: Parameter, outer: Parameter) -> Parameter:
    """A Vec2's numbers take on the typical range of the argument that it fills."""
    if parameter.typical or not outer.typical:
        return parameter
    return Parameter(parameter.name, parameter.type, None, outer.typical)


def _size(meaning: Argument) -> int:
    return meaning.size if type(meaning) is Program else 1
