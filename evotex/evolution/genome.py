"""The DEAP primitive set, and programs as DEAP trees."""

import functools
import operator
import random
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from deap import gp

from evotex.evolution.settings import Constants
from evotex.language.program import Argument, ExampleFile, Program
from evotex.language.registry import Parameter, Primitive
from evotex.language.types import EXAMPLE, NUMBER_TYPES, TEXTURE, ValueType
from evotex.randomness import stream

Tree = Any
"""A `deap.gp.PrimitiveTree`: nodes in prefix order. Trees share nodes, so no node is ever changed.

Once a Genome has seen a tree, `tree.meanings` has the number, example or Program that starts at each node.
"""
Node = Any
Range = tuple[float, float]
ROOT = Parameter("root", TEXTURE)


@functools.cache
def deap_type(value_type: ValueType) -> type:
    """DEAP wants classes. None is a subclass of another, or values would leak between their slots."""
    return type(value_type.name, (), {})


def draw_number(within: Range, generator: Any = random) -> float:
    """The ephemeral constants draw from the global generator, as a user of DEAP expects."""
    return tidied(generator.uniform(*within), within)


def tidied(number: float, within: Range) -> float:
    """Four significant digits, which keep programs short, and within the range."""
    return min(max(float(f"{number:.4g}"), within[0]), within[1]) + 0.0


def _build(primitive: Primitive, *arguments: Argument) -> Program:
    return Program(primitive, tuple(float(each) if isinstance(each, int) else each for each in arguments))


class Genome:
    """The primitives, constants and examples that a run evolves with.

    Attributes:
        colors: Those that most new colours are drawn from, if there are any.
        pset: The `deap.gp.PrimitiveSetTyped`. `deap.gp.compile(tree, pset)` gives a Program.
    """

    def __init__(
        self,
        weights: Mapping[Primitive, float],
        constants: Constants,
        examples: Sequence[ExampleFile],
        colors: Sequence[Sequence[float]] = (),
    ) -> None:
        self.weights = weights
        self.examples = examples
        self.colors = constants.colors or colors
        self.typical_share = constants.typical_share
        self.ranges: dict[ValueType, Range] = {each: getattr(constants, each.name) for each in NUMBER_TYPES}
        self.pset = gp.PrimitiveSetTyped("evotex", [], deap_type(TEXTURE))
        self.primitive_named = {primitive.name: primitive for primitive in weights}
        for primitive in weights:
            self.pset.addPrimitive(functools.partial(_build, primitive), *_deap_types(primitive), name=primitive.name)
        for each, within in self.ranges.items():
            self.pset.addEphemeralConstant(each.name, functools.partial(draw_number, within), deap_type(each))
        self._nodes: dict[Primitive | ExampleFile, Node] = {each: self.pset.mapping[each.name] for each in weights}
        self._example_named: dict[str, ExampleFile] = {}
        for example in examples:
            name = self.node_of(example).name
            self.pset.addTerminal(example, deap_type(EXAMPLE), name=name)

    def node_of(self, meaning: Primitive | ExampleFile) -> Node:
        """A program to start from may hold things outside the set: they are inherited, but never drawn."""
        if meaning not in self._nodes:
            if isinstance(meaning, Primitive):
                self.primitive_named[meaning.name] = meaning
                self._nodes[meaning] = gp.Primitive(meaning.name, *_deap_types(meaning))
            else:
                name = f"example_{len(self._example_named)}"
                self._example_named[name] = meaning
                self._nodes[meaning] = gp.Terminal(name, True, deap_type(EXAMPLE))
        return self._nodes[meaning]

    def constant(self, value_type: ValueType, value: float) -> Node:
        """An instance of the type's ephemeral class, made without drawing a number."""
        kind = self.pset.mapping[value_type.name]
        node = object.__new__(kind)
        node.value = value
        return node

    def usual_range(self, value_type: ValueType, typical: Range | None) -> Range:
        """The typical range, as far as the config's range for the type allows it."""
        low, high = self.ranges[value_type]
        if typical and self.typical_share and max(low, typical[0]) < min(high, typical[1]):
            return max(low, typical[0]), min(high, typical[1])
        return low, high

    def new_constant(self, value_type: ValueType, typical: Range | None) -> Node:
        is_usual = stream.random() < self.typical_share
        return self.constant(
            value_type, draw_number(self.usual_range(value_type, typical if is_usual else None), stream)
        )

    def slots(self, tree: Tree) -> list[Parameter]:
        """For each node, the argument that it fills. A Vec2's numbers take on its typical range."""
        found, pending = [], [ROOT]
        for node in tree:
            slot = pending.pop()
            found.append(slot)
            if node.arity:
                pending += inherited(self.primitive_named[node.name], slot.typical)[::-1]
        return found

    def tree_of(self, program: Program) -> Tree:
        tree = gp.PrimitiveTree([])
        tree.meanings = []
        pending: list[tuple[Argument, ValueType]] = [(program, TEXTURE)]
        while pending:
            value, value_type = pending.pop()
            tree.meanings.append(value)
            if isinstance(value, Program):
                tree.append(self.node_of(value.primitive))
                kinds = [parameter.type for parameter in value.primitive.parameters]
                pending += reversed(list(zip(value.arguments, kinds)))
            else:
                tree.append(self.constant(value_type, value) if isinstance(value, float) else self.node_of(value))
        return tree

    def program_of(self, tree: Tree, parent: Tree = ()) -> Program:
        """The tree's program. Only what differs from `parent` is built, which is seldom more than one path."""
        head = _run_in_common(tree, parent)
        tail = min(_run_in_common(reversed(tree), reversed(parent)), len(tree) - head, len(parent) - head)
        known = getattr(parent, "meanings", [])
        meanings = known[:head] + [None] * (len(tree) - head - tail) + known[len(known) - tail :]
        above = [index for index, old in enumerate(known[:head]) if type(old) is Program and index + old.size > head]
        for index in reversed([*above, *range(head, len(tree) - tail)]):
            node = tree[index]
            if type(node) is not gp.Primitive:
                meanings[index] = self._example_named[node.name] if type(node) is gp.Terminal else node.value
                continue
            arguments, place = [], index + 1
            for _ in range(node.arity):
                arguments.append(argument := meanings[place])
                place += argument.size if type(argument) is Program else 1
            meanings[index] = Program(self.primitive_named[node.name], tuple(arguments))
        if type(tree) is gp.PrimitiveTree:
            tree.meanings = meanings
        return meanings[0]


def _run_in_common(first: Iterable[Node], second: Iterable[Node]) -> int:
    return [*map(operator.is_, first, second), False].index(False)


@functools.lru_cache(maxsize=1024)
def inherited(primitive: Primitive, typical: Range | None) -> tuple[Parameter, ...]:
    return tuple(Parameter(each.name, each.type, None, each.typical or typical) for each in primitive.parameters)


def _deap_types(primitive: Primitive) -> tuple[list[type], type]:
    return [deap_type(parameter.type) for parameter in primitive.parameters], deap_type(primitive.returns)
