"""A scored program, and its form as plain data."""

import base64
import functools
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from evotex.evolution.descriptors import Descriptor
from evotex.evolution.trees import Tree
from evotex.language.printer import one_line, prints_as_statements, relative_to
from evotex.language.program import Argument, Program
from evotex.programs.reading import parse_in

Record = dict[str, Any]
"""An individual as JSON, for checkpoints and for messages to workers. Its keys are those of `Codec.record`."""

_NODES_REMEMBERED = 300_000


@dataclass(eq=False, slots=True)
class Individual:
    program: Program
    fitness: float
    criteria: dict[str, float]
    descriptor: Descriptor
    """Empty if it scored too low to be worth describing."""
    operator: str = "random"
    parents: tuple[str, ...] = ()
    text: str = field(default="", repr=False)
    tree: Tree | None = field(default=None, repr=False)
    merit: float = 0.0
    """What tournaments compare: the fitness, less a little for each node."""
    family: str = ""
    """In a race, the entrant that it descends from."""
    credit: float = 1.0
    """In a race, how likely a material its family is, whatever tuning makes of it. Rank is by fitness × credit."""


class Codec:
    """Turns individuals into records and back. Examples are named relative to `folder`."""

    def __init__(self, folder: Path, remembered: int) -> None:
        self._namer = relative_to(folder)
        self._known: dict[str, Program] = {}
        self._printed: dict[Program, str] = {}
        self._printed_nodes = 0
        self._remembered = remembered
        self._parse = functools.partial(parse_in, folder, source_name=str(folder))

    def text(self, individual: Individual) -> str:
        if not individual.text:
            program = individual.program
            individual.text = one_line(program, self._namer) if prints_as_statements(program) else self._print(program)
        return individual.text

    def _print(self, node: Argument) -> str:
        """As `one_line`, but a child's text is mostly its parent's, which is remembered branch by branch."""
        if type(node) is not Program:
            return one_line(node, self._namer)
        if (text := self._printed.get(node)) is None:
            self._printed_nodes += node.size
            if self._printed_nodes > _NODES_REMEMBERED:
                self._printed, self._printed_nodes = {}, 0
            text = self._printed[node] = f"{node.primitive.name}({', '.join(map(self._print, node.arguments))})"
        return text

    def record(self, individual: Individual) -> Record:
        self._remember(self.text(individual), individual.program)
        return {
            "program": individual.text,
            "fitness": individual.fitness,
            "criteria": individual.criteria,
            "descriptor": base64.b64encode(individual.descriptor).decode(),
            "operator": individual.operator,
            "parents": list(individual.parents),
        } | ({"family": individual.family, "credit": individual.credit} if individual.family else {})

    def program(self, text: str) -> Program:
        program = self._known.get(text) or self._parse(text)
        self._remember(text, program)
        return program

    def individual(self, record: Record) -> Individual:
        return Individual(
            self.program(record["program"]),
            record["fitness"],
            record["criteria"],
            descriptor_of(record),
            record["operator"],
            tuple(record["parents"]),
            record["program"],
            family=record.get("family", ""),
            credit=record.get("credit", 1.0),
        )

    def _remember(self, text: str, program: Program) -> None:
        # Most of what an epoch is handed came from this process a moment ago, and need not be parsed.
        self._known.pop(text, None)
        self._known[text] = program
        if len(self._known) > self._remembered:
            del self._known[next(iter(self._known))]


def descriptor_of(record: Record) -> Descriptor:
    return base64.b64decode(record["descriptor"])
