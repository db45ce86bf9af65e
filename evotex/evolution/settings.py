"""The settings of evolution. Each is a key of the config; docs/config.md describes them."""

from typing import Annotated, Self

import pydantic
from pydantic import Field

from evotex.checks.limits import MAX_PROGRAM_DEPTH, MAX_PROGRAM_NODES
from evotex.checks.validation import OneOrMore, Section, Whole
from evotex.language import types
from evotex.scoring.options import Color

Share = Annotated[float, Field(ge=0, le=1)]
Weight = Annotated[float, Field(ge=0, le=1e6)]
Names = Annotated[list[str], OneOrMore]


def _in_order(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] > pair[1]:
        raise ValueError("must be [low, high]")
    return pair


_Bound = Annotated[float, Field(ge=-1e9, le=1e9)]
_Size = Annotated[Whole, Field(ge=1, le=MAX_PROGRAM_NODES)]
Range = Annotated[tuple[_Bound, _Bound], pydantic.AfterValidator(_in_order)]


class Population(Section):
    demes: Annotated[Whole, Field(ge=1, le=1000)] = 5
    deme_size: Annotated[Whole, Field(ge=2, le=100_000)] = 20

    @pydantic.model_validator(mode="after")
    def _fits_in_memory(self) -> Self:
        if self.demes * self.deme_size > 100_000:
            raise ValueError("demes × deme_size must be at most 100,000")
        return self


class Selection(Section):
    tournament: Annotated[Whole, Field(ge=1, le=1000)] = 3
    size_penalty: Annotated[float, Field(ge=0, le=1)] = 0.0002


class Migration(Section):
    interval: Annotated[Whole, Field(ge=1)] = 10
    migrants: Annotated[Whole, Field(ge=0)] = 1


class Variation(Section):
    """All but the last are the relative rates of the operators."""

    crossover: Weight = 0.25
    jiggle: Weight = 0.3
    redraw: Weight = 0.08
    subtree: Weight = 0.14
    point: Weight = 0.08
    insert: Weight = 0.08
    shrink: Weight = 0.05
    hoist: Weight = 0.02
    suggested: Weight = 0.12
    newcomer: Weight = 0.0
    adjust: Weight = 0.0
    layer: Weight = 0.0
    peel: Weight = 0.0
    mingle: Weight = 0.0
    jiggle_size: Share = 0.12

    @property
    def rates(self) -> dict[str, float]:
        return self.model_dump(exclude={"jiggle_size"})

    @pydantic.model_validator(mode="after")
    def _has_an_operator(self) -> Self:
        if not any(self.rates.values()):
            raise ValueError("at least one operator must have a rate above 0")
        return self


class Trees(Section):
    initial_size: Annotated[tuple[_Size, _Size], pydantic.AfterValidator(_in_order)] = (12, 50)
    max_size: _Size = 100
    max_depth: Annotated[Whole, Field(ge=2, le=MAX_PROGRAM_DEPTH - 1)] = 17
    max_layers: Annotated[Whole, Field(ge=0, le=20)] = 2


class Constants(Section):
    Fraction: Range = types.FRACTION.range
    SmallFloat: Range = types.SMALL_FLOAT.range
    SmallPosFloat: Range = types.SMALL_POS_FLOAT.range
    BigPosFloat: Range = types.BIG_POS_FLOAT.range
    KernelWidth: Range = types.KERNEL_WIDTH.range
    typical_share: Share = 0.95
    colors: Annotated[list[Color], Field(max_length=256)] = []


class PrimitiveChoice(Section):
    only: Names = []
    include: Names = []
    exclude: Names = []
    weights: dict[str, Weight] = {}


class Gallery(Section):
    size: Annotated[Whole, Field(ge=1, le=500)] = 24
    parent_share: Share = 0.7
    min_score: Share = 0.9


class Tuning(Section):
    evaluations: Annotated[Whole, Field(ge=0, le=1_000_000)] = 0


class Race(Section):
    runners: Annotated[list[Annotated[Whole, Field(ge=1, le=1000)]], OneOrMore] = []
    kinds: Annotated[Whole, Field(ge=1)] = 12
    drafts: Annotated[Whole, Field(ge=0)] = 2
    evolve_from: Annotated[Whole, Field(ge=1)] = 3
    characters: Annotated[Whole, Field(ge=1)] = 3000


class Limits(Section):
    cache_mb: Annotated[Whole, Field(ge=0, le=1_000_000)] = 96
    work_per_pixel: Annotated[Whole, Field(ge=100, le=100_000)] = 4000


class Settings(Section):
    seed: Annotated[Whole, Field(ge=0, lt=2**64)] = 1
    generations: Annotated[Whole, Field(ge=0, le=10_000_000)] = 100
    resolution: Annotated[Whole, Field(ge=8, le=2048)] = 100
    tile: bool = False
    population: Population = Population()
    selection: Selection = Selection()
    migration: Migration = Migration()
    variation: Variation = Variation()
    tuning: Tuning = Tuning()
    race: Race = Race()
    trees: Trees = Trees()
    constants: Constants = Constants()
    primitives: PrimitiveChoice = PrimitiveChoice()
    gallery: Gallery = Gallery()
    limits: Limits = Limits()
