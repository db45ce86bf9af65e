"""Choosing a run's gallery from its archive, and tidying the programs in it."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from evotex.checks.errors import EvotexError, PluginError, TooCostlyError
from evotex.evolution.evaluator import Evaluator
from evotex.evolution.gallery import most_different
from evotex.evolution.individual import Codec, Individual, Record, descriptor_of
from evotex.evolution.materials.recipes import Cookbook
from evotex.evolution.pruning import pruned
from evotex.evolution.racing.standings import varied
from evotex.evolution.settings import Gallery
from evotex.language.program import Program, has_material
from evotex.rendering.render import Render
from evotex.runtime.randomness import borrowed_generators

# A cut must hold at a second size too, whose pixels fall between the scored ones.
_SECOND_SIZE = 163
_UNSEEN = 1 / 255
_FITNESS_SLACK = 0.002


def showcase(
    archive: Sequence[Record], settings: Gallery, evaluator: Evaluator, cookbook: Cookbook, codec: Codec
) -> Iterator[Individual]:
    """The gallery's entries. `archive` begins with the run's best."""
    if "family" in archive[0]:
        runners = varied(archive, lambda record: record["family"], settings.size, 1)
        yield from _of_families([*map(codec.individual, runners)], settings, evaluator)
        return
    standard = archive[0]["fitness"] * settings.min_score
    good = [each for each in archive if each["fitness"] >= standard]
    features = [cookbook.features(codec.program(each["program"])) for each in good if cookbook.recipes]
    contenders = [(each["fitness"], descriptor_of(each)) for each in good]
    for index in most_different(contenders, settings.size, standard, features):
        chosen = codec.individual(good[index])
        with borrowed_generators():
            tidied = _tidied(chosen, evaluator, max(standard, chosen.fitness - (_FITNESS_SLACK if index else 0)))
        yield tidied


def _of_families(runners: list[Individual], settings: Gallery, evaluator: Evaluator) -> list[Individual]:
    """The best of each recipe in a race, scored afresh, since those that dropped out early were scored as drafts."""
    scored: dict[Program, Individual] = {}
    with borrowed_generators():
        for runner in runners:
            with contextlib.suppress(PluginError):
                if (fresh := evaluator.evaluate(runner.program)).criteria:
                    scored.setdefault(runner.program, replace(runner, fitness=fresh.fitness, criteria=fresh.criteria))
    if not (ranked := sorted(scored.values(), key=lambda each: -each.fitness * each.credit)):
        raise EvotexError("No program could be scored at the run's resolution.")
    return [each for each in ranked if each.fitness >= ranked[0].fitness * settings.min_score]


def _tidied(individual: Individual, evaluator: Evaluator, least_fitness: float) -> Individual:
    if has_material(individual.program):
        return individual  # What does not show in its lit picture may still be in its maps, or in its finest grain.
    original = evaluator.candidate(individual.program).image
    finer: list[np.ndarray] = []
    result = individual

    def at_second_size(program: Program) -> np.ndarray:
        return Render(evaluator.shown(program), _SECOND_SIZE).image(threads=1)

    def looks_the_same(program: Program) -> bool:
        nonlocal result
        try:
            if np.abs(evaluator.candidate(program).image - original).max() > _UNSEEN:
                return False
            if not finer:
                finer.append(at_second_size(individual.program))
            trial = evaluator.evaluate(program)
            if trial.fitness < least_fitness or np.abs(at_second_size(program) - finer[0]).max() > _UNSEEN:
                return False
        except (PluginError, TooCostlyError):
            return False
        trial.operator, trial.parents = individual.operator, individual.parents
        result = trial
        return True

    pruned(individual.program, looks_the_same)
    return result
