"""Who leads a race, who runs next, and who is shown at the end. A family's name is `recipe/program/copy`."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from evotex.evolution.individual import Record

Runner = TypeVar("Runner")


def standings(earlier: Sequence[Record], latest: Sequence[Record]) -> list[Record]:
    """The best of each family: those that have just run, best first, and then the rest, whose scores may be drafts'."""
    best: dict[str, Record] = {}
    for record in [*sorted(latest, key=lambda record: -record["fitness"] * record["credit"]), *earlier]:
        best.setdefault(record["family"], record)
    return [*best.values()]


def varied(ranked: Sequence[Runner], family_of: Callable[[Runner], str], count: int, alike: int) -> list[Runner]:
    """The first `count`, in their order, but with more than `alike` of one recipe only if there are no others."""
    recipes = [recipe_of(family_of(each)) for each in ranked]
    places = sorted(range(len(ranked)), key=lambda place: recipes[:place].count(recipes[place]) >= alike)
    return [ranked[place] for place in sorted(places[:count])]


def recipe_of(family: str) -> str:
    return family.partition("/")[0]
