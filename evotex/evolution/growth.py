"""Random typed trees, aimed at a size.

DEAP's own generators fail on a set in which some types have only constants and others only operators.
"""

import bisect
import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Generic, TypeVar

from evotex.errors import InputError
from evotex.evolution.genome import Genome, Node, inherited, tidied
from evotex.language.registry import Parameter, Primitive
from evotex.language.types import EXAMPLE, FRACTION, NUMBER_TYPES, PIXEL, TEXTURE, ValueType
from evotex.randomness import stream

Item = TypeVar("Item")

# A texture is given this many nodes before an operator is preferred to a generator.
_GENERATOR_SIZE = 6
_SHARE_OF_OWN_EXAMPLES = 0.85
_SHARE_OF_GIVEN_COLORS = 0.85


class Menu(Generic[Item]):
    """Things to pick from at random, by weight."""

    def __init__(self, weights: Mapping[Item, float]) -> None:
        self.items = [item for item, weight in weights.items() if weight]
        self._running = list(itertools.accumulate(weights[item] for item in self.items))

    def pick(self) -> Item:
        return self.items[bisect.bisect(self._running, stream.random() * self._running[-1], 0, len(self.items) - 1)]


class Grower:
    def __init__(self, genome: Genome) -> None:
        self.genome = genome
        self._pixel = genome.primitive_named.get("Pixel")
        self.least_size = self._least_sizes()
        needed = [each.type for primitive in genome.weights for each in primitive.parameters]
        # A texture may be unreachable only because another type is, so that one is named first.
        for value_type in [*(each for each in needed if each is not TEXTURE), TEXTURE]:
            if value_type not in self.least_size and not (value_type is EXAMPLE and TEXTURE not in self.least_size):
                remedy = "List some `examples`" if value_type is EXAMPLE else "Keep a primitive that makes one"
                raise InputError(f"nothing that is left can make a value of type {value_type.name}. {remedy}.")
        self.cost = {primitive: self._size_with(primitive, self.least_size) for primitive in genome.weights}
        self._menus: dict[tuple[ValueType, int, bool], Menu[Primitive]] = {}

    def _least_sizes(self) -> dict[ValueType, float]:
        sizes: dict[ValueType, float] = dict.fromkeys([*NUMBER_TYPES, *[EXAMPLE][: len(self.genome.examples)]], 1)
        for _ in range(4):  # Each round settles at least one of the four other types.
            for primitive in self.genome.weights:
                if (size := self._size_with(primitive, sizes)) < sizes.get(primitive.returns, math.inf):
                    sizes[primitive.returns] = size
        return sizes

    @staticmethod
    def _size_with(primitive: Primitive, sizes: dict[ValueType, float]) -> float:
        return 1 + sum(sizes.get(parameter.type, math.inf) for parameter in primitive.parameters)

    def grow(self, slot: Parameter, size: float, depth: int) -> list[Node]:
        """A subtree for the slot, of about `size` nodes, in which operators nest at most `depth` deep."""
        if slot.type.is_number:
            return [self.genome.new_constant(slot.type, slot.typical)]
        if slot.type is EXAMPLE and self.genome.examples:
            can_snap = depth > 0 and any(primitive.returns is EXAMPLE for primitive in self.cost)
            if not can_snap or stream.random() < _SHARE_OF_OWN_EXAMPLES:
                return [self.genome.node_of(stream.choice(self.genome.examples))]
        if slot.type not in self.least_size:
            return []  # Only a program to start from can have such a slot.
        if slot.type is PIXEL and self._pixel and self.genome.colors and stream.random() < _SHARE_OF_GIVEN_COLORS:
            return self._color(stream.choice(self.genome.colors))
        primitive = self._menu(slot.type, int(min(size, 60)), depth > 0).pick()
        if primitive is self._pixel and stream.random() < self.genome.typical_share:
            # Darks and lights, muted and vivid. Three independent channels would mostly give middle tones.
            level, vividness = stream.uniform(-0.1, 1.1), 1.2 * stream.random()
            return self._color([level + vividness * (stream.random() - level) for _ in range(3)])
        return self.fill(primitive, slot, size, depth, {})

    def _color(self, channels: Sequence[float]) -> list[Node]:
        values = (tidied(round(float(channel), 3), self.genome.ranges[FRACTION]) for channel in channels)
        return [self.genome.pset.mapping["Pixel"], *(self.genome.constant(FRACTION, value) for value in values)]

    def fill(
        self, primitive: Primitive, slot: Parameter, size: float, depth: int, given: dict[int, list[Node]]
    ) -> list[Node]:
        """A call, with the arguments that are `given` by position, and random ones for the rest."""
        slots = inherited(primitive, slot.typical)
        shares = {
            index: stream.random() + 0.1
            for index, each in enumerate(slots)
            if each.type in (TEXTURE, EXAMPLE) and index not in given
        }
        spare = max(0, size - self.cost[primitive]) / (math.fsum(shares.values()) or 1)
        nodes = [self.genome.node_of(primitive)]
        for index, each in enumerate(slots):
            nodes += given.get(index) or self.grow(
                each, self.least_size[each.type] + spare * shares.get(index, 0), depth - 1
            )
        return nodes

    def _menu(self, value_type: ValueType, size: int, may_nest: bool) -> Menu[Primitive]:
        key = (value_type, size, may_nest)
        if key not in self._menus:
            makers = [primitive for primitive in self.cost if primitive.returns is value_type]
            operators = [each for each in makers if takes_texture(each)]
            leaves = [each for each in makers if each not in operators]
            fitting = [each for each in operators if self.cost[each] <= size + 2]
            menu = fitting if may_nest and fitting and size > _GENERATOR_SIZE + 2 else leaves or makers
            self._menus[key] = Menu({each: self.genome.weights[each] for each in menu})
        return self._menus[key]


def takes_texture(primitive: Primitive) -> bool:
    return any(parameter.type is TEXTURE for parameter in primitive.parameters)
