"""All the demes together: what each is asked to do, migration round the ring, and the shared archive."""

import random
from dataclasses import dataclass, field
from typing import TypeVar

from evotex.evolution import gallery
from evotex.evolution.deme import FAILURES_KEPT
from evotex.evolution.individual import Record, descriptor_of
from evotex.evolution.messages import Outcome, Task
from evotex.evolution.racing.standings import standings, varied
from evotex.evolution.settings import Settings

Card = TypeVar("Card")

_MATES_IN_A_RACE = 12


@dataclass(frozen=True)
class Islands:
    """The whole state of a run between two epochs, as plain data."""

    generation: int = -1
    demes: list[list[Record]] = field(default_factory=list)
    archive: list[Record] = field(default_factory=list)
    """Good and different individuals, the best first. The gallery is chosen from them."""
    history: list[dict[str, float]] = field(default_factory=list)
    failure_count: int = 0
    failures: list[dict[str, str]] = field(default_factory=list)

    @property
    def best(self) -> float:
        latest = [record for deme in self.demes for record in deme if "family" in record]
        return max((record["fitness"] for record in latest or self.archive[:1]), default=0.0)

    def tasks(self, settings: Settings, start_from: list[str]) -> list[Task]:
        """The next epoch of each deme."""
        if settings.race.runners:
            return self._heats(settings, start_from)
        count, first = settings.population.demes, self.generation + 1
        last = min(self.generation + settings.migration.interval, settings.generations) if first else 0
        demes = migrated(self.demes, settings.migration.migrants if self.generation > 0 else 0)
        elites = self._elites(settings)
        return [
            Task(
                deme=deme,
                first=first,
                last=last,
                residents=demes[deme] if first else [],
                start_from=[] if first else _dealt(start_from, deme, count),
                elites=_dealt(elites, deme, count),
                best=self.best,
            )
            for deme in range(count)
        ]

    def _heats(self, settings: Settings, start_from: list[str]) -> list[Task]:
        count, generation, runners = settings.population.demes, self.generation + 1, settings.race.runners
        going_on = runners[min(generation, len(runners)) - 1]
        # Where there are many places, most kinds are hopeless, and the likeliest has several programs worth a try.
        of_one_kind = max(2, going_on // 4)
        leaders = varied(self.archive, lambda record: record["family"], going_on, of_one_kind)
        return [
            Task(
                deme=deme,
                first=generation,
                last=generation,
                residents=_dealt(leaders, deme, count),
                start_from=[] if generation else start_from[deme::count],
                elites=self.archive[:_MATES_IN_A_RACE],
                best=self.best,
            )
            for deme in range(count)
        ]

    def _elites(self, settings: Settings) -> list[Record]:
        """The gallery as it might become, shuffled. Effort spread over the whole archive would perfect nothing."""
        if not self.archive or not settings.gallery.parent_share:
            return []
        count = max(3 * settings.gallery.size // 2, 4 * settings.population.demes)
        contenders = [(record["fitness"], descriptor_of(record)) for record in self.archive]
        chosen = gallery.most_different(contenders, count, self.best * settings.gallery.min_score)
        random.Random(f"{settings.seed} {self.generation}").shuffle(chosen)
        return [self.archive[index] for index in chosen]

    def after(self, outcomes: list[Outcome], settings: Settings) -> "Islands":
        """The state once the epochs are done. `outcomes` is in the order of the demes."""
        finds = [find for outcome in outcomes for find in outcome["finds"]]
        rows = [row for outcome in outcomes for row in outcome["history"]]
        return Islands(
            generation=int(rows[-1]["generation"]),
            demes=[outcome["residents"] for outcome in outcomes],
            archive=standings(self.archive, finds) if settings.race.runners else self._archive(outcomes, settings),
            history=self.history + sorted(rows, key=lambda row: row["generation"]),
            failure_count=self.failure_count + sum(outcome["failure_count"] for outcome in outcomes),
            failures=(self.failures + [each for outcome in outcomes for each in outcome["failures"]])[:FAILURES_KEPT],
        )

    def _archive(self, outcomes: list[Outcome], settings: Settings) -> list[Record]:
        archive, waiting = self.archive, []
        best = max([self.best, *(find["fitness"] for outcome in outcomes for find in outcome["finds"])])
        for outcome in outcomes:
            waiting += outcome["finds"]
            if len(waiting) > 256 or outcome is outcomes[-1]:
                pool, waiting = archive + waiting, []
                contenders = [(record["fitness"], descriptor_of(record)) for record in pool]
                room = 3 * max(16, settings.gallery.size)
                archive = [pool[index] for index in gallery.survivors(contenders, best, settings.gallery, room)]
        return archive


def _dealt(cards: list[Card], deme: int, demes: int) -> list[Card]:
    """A deme's share, dealt in turn. If there are too few to go round, they are dealt again."""
    return cards[deme::demes] or cards[deme % max(1, len(cards)) :][:1]


def migrated(demes: list[list[Record]], migrants: int) -> list[list[Record]]:
    """Copies of each deme's best replace the next deme's worst, by index. A deme's own best always stays."""
    if len(demes) < 2 or not migrants:
        return demes
    rankings = [sorted(range(len(deme)), key=lambda index: -deme[index]["fitness"]) for deme in demes]
    result = [list(deme) for deme in demes]
    for target, ranking in enumerate(rankings):
        for evicted, arriving in zip(ranking[:0:-1], rankings[target - 1][:migrants]):
            result[target][evicted] = demes[target - 1][arriving]
    return result
