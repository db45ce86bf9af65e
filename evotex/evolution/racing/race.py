"""A race of recipes: each is a family that is improved by itself, and after every generation fewer go on.

This is successive halving (Jamieson and Talwalkar, 2016). A heat is a deme's part of one generation and, like any
epoch, a pure function of the settings and its task.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from evotex.checks.errors import PluginError
from evotex.evolution.deme import FAILURES_KEPT
from evotex.evolution.evaluator import Evaluator, unscored
from evotex.evolution.individual import Codec, Individual
from evotex.evolution.materials.adjusting import drawn
from evotex.evolution.materials.recipes import Recipe
from evotex.evolution.messages import Outcome, Task
from evotex.evolution.racing.coaching import Coach
from evotex.evolution.racing.posing import Poser
from evotex.evolution.racing.restructuring import Restructurer
from evotex.evolution.racing.standings import recipe_of, varied
from evotex.evolution.racing.strangeness import credit_of, strangeness
from evotex.evolution.racing.weathering import weathering
from evotex.evolution.settings import Settings
from evotex.evolution.tuning.tuner import Meter, Trial
from evotex.language.controls import controls
from evotex.language.named import Control
from evotex.language.program import Program
from evotex.photos.photo import Photo
from evotex.photos.recognition import doubts
from evotex.photos.rhythm import joint_color
from evotex.runtime.collector import collecting_rarely
from evotex.runtime.randomness import borrowed_generators, seed_step

_DRAFTS_FOR_ONE = 3
_POSED_FOR_A_RUNNER = 1.5
_TICKS = 16
_SMALLEST_SIDE = 128


class _Placed(NamedTuple):
    family: str
    poser: Poser
    trial: Trial
    oddness: float


class Heat:
    def __init__(
        self, task: Task, settings: Settings, recipes: Sequence[Recipe], evaluator: Evaluator, codec: Codec
    ) -> None:
        self.task, self.settings, self.recipes, self.evaluator, self.codec = task, settings, recipes, evaluator, codec
        self.generation = task["first"]
        self.is_draft = self.generation < settings.race.drafts
        self.budget = settings.tuning.evaluations * (_DRAFTS_FOR_ONE if self.is_draft else 1)
        self._ticks = 0
        self.programs = {
            f"{recipe.name}/{name}": program for recipe in recipes for name, program in recipe.programs.items()
        }

    def run(self, advance: Callable[[float], object], after_each: Callable[[], object]) -> Outcome:
        resolution = self.settings.resolution
        side = max(resolution // (4 if self.is_draft else 2), min(resolution, _SMALLEST_SIDE))
        self.meter = Meter(self.evaluator, side, lambda: self._tick(advance, after_each))
        with borrowed_generators(), collecting_rarely():
            runners = self._improved() if self.generation else self._founded()
        advance(1 - self._ticks / _TICKS)
        scores = [each.fitness for each in runners] or [0.0]
        row = {"generation": self.generation, "deme": self.task["deme"], "best": max(scores)}
        row |= {"mean": math.fsum(scores) / len(scores), "trials": self.meter.count + len(runners)}
        records = [self.codec.record(each) for each in runners]
        return Outcome(
            residents=records,
            finds=[record for record in records if record["descriptor"]],
            history=[row | {"mean_size": sum(each.program.size for each in runners) / len(scores)}],
            failure_count=len(self.meter.failures),
            failures=[
                {"cause": str(error), "program": self.codec.text(unscored(program))}
                for error, program in self.meter.failures[:FAILURES_KEPT]
            ],
        )

    def _tick(self, advance: Callable[[float], object], after_each: Callable[[], object]) -> None:
        """A heat is long, so the bar moves within it."""
        if self._ticks < min(self.meter.count * _TICKS // max(self.budget, 1), _TICKS - 1):
            self._ticks += 1
            advance(1 / _TICKS)
        after_each()

    def _seed(self, place: int) -> None:
        seed_step(self.settings.seed, self.task["deme"], self.generation << 20 | place)

    def _founded(self) -> list[Individual]:
        """This deme's share of the recipes' programs. If they are few, each runs again, with its controls drawn."""
        photo = self.evaluator.photo
        doubted = self._doubts(photo) if photo else {}
        families, programs = [each for each in self.programs if not photo or recipe_of(each) in doubted], {}
        count = max(len(families), self.settings.race.runners[0]) if families else 0
        for place in range(self.task["deme"], count, self.settings.population.demes):
            self._seed(place)
            family, copy = families[place % len(families)], place // len(families)
            programs[f"{family}/{copy}"] = drawn(self.programs[family]) if copy else self.programs[family]
        runners = self._posed(programs, photo, doubted) if photo else []
        runners = runners or [self._scored(program, family, "recipe") for family, program in programs.items()]
        for place, text in enumerate(self.task["start_from"]):
            family = f"start_from {self.task['deme']} {place}//0"
            runners.append(self._scored(self.codec.program(text), family, "start_from"))
        return runners

    def _doubts(self, photo: Photo) -> dict[str, float]:
        """The recipes that may run, and how unlike the photo each is. One that is not bundled is never doubted."""
        seen = doubts(photo)
        known = sorted((each.name for each in self.recipes if each.name in seen), key=seen.__getitem__)
        own = {each.name: 0.0 for each in self.recipes if each.name not in seen}
        return own | {name: seen[name] - seen[known[0]] for name in known[: self.settings.race.kinds]}

    def _posed(self, programs: dict[str, Program], photo: Photo, doubted: dict[str, float]) -> list[Individual]:
        """Those that promise most, once all have been placed."""
        placed, runners, joint = list[_Placed](), [], joint_color(photo.square())
        for family, program in programs.items():
            recipe = self.programs[_program_of(family)]
            poser = Poser(photo, self.meter, self._homes(recipe), joint)
            if trial := poser.placed(program):
                oddness = strangeness(trial.program, recipe, photo, doubted[recipe_of(family)])
                placed.append(_Placed(family, poser, trial, oddness))
        room = math.ceil(_POSED_FOR_A_RUNNER * self.settings.race.runners[0] / self.settings.population.demes)
        placed.sort(key=lambda each: each.trial.loss + each.oddness)
        for_the_gallery = varied(placed, lambda each: each.family, self.settings.gallery.size, 1)
        for family, poser, trial, oddness in {each.family: each for each in placed[:room] + for_the_gallery}.values():
            runners.append(entrant := self._scored(poser.finished(trial).program, family, "recipe"))
            entrant.credit = credit_of(oddness)
        return runners

    def _improved(self) -> list[Individual]:
        race, runners = self.settings.race, []
        mates = [self.codec.program(record["program"]) for record in self.task["elites"]]
        evolves = self.generation >= race.evolve_from
        for place, record in enumerate(self.task["residents"]):
            self._seed(place)
            runner = self.codec.individual(record)
            homes = self._homes(self.programs.get(_program_of(runner.family)))
            layers = [
                each for recipe in self.recipes if runner.family.startswith(f"{recipe.name}/") for each in recipe.layers
            ]
            restructurer = Restructurer(layers, mates, self.evaluator.photo) if evolves else None
            coach = Coach(self.meter, homes, restructurer, self.settings)
            until = self.budget * (place + 1) // len(self.task["residents"])
            program = (coach.drafted if self.is_draft else coach.trained)(runner.program, until)
            runners.append(self._scored(program, runner.family, coach.operator))
            runners[-1].parents, runners[-1].credit = (record["program"],), runner.credit
        return runners

    def _homes(self, own: Program | None) -> dict[str, Control]:
        """The controls as the recipes have them."""
        layers = {each.name: each.program for recipe in self.recipes for each in recipe.layers}
        sources = [weathering().program, *layers.values(), *([own] if own else [])]
        return {name: control for program in sources for name, control in controls(program).items()}

    def _scored(self, program: Program, family: str, operator: str) -> Individual:
        try:
            individual = self.evaluator.evaluate(program, resolution=self.meter.resolution if self.is_draft else None)
        except PluginError as error:
            individual = unscored(program)
            self.meter.failures.append((error, program))
        individual.family, individual.operator = family, operator
        return individual


def _program_of(family: str) -> str:
    return family.rpartition("/")[0]
