"""What the presets find. The runs are exact, so these figures are the same on any machine."""

import functools
import os
import shutil
import statistics
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

import evotex
from benchmarks.clock import Clock
from benchmarks.harness import benchmark, evolved, experiment_of, report
from evotex.evolution import evaluator
from evotex.files.arrays import to_depth
from evotex.runtime.randomness import stream
from evotex.scoring.single import score_by

GOALS = ["gray_the_hard_way", "gray_with_accent", "palette", "match_texture", "match_image", "camouflage"]
_SHORT_GENERATIONS = 25


def _in_parallel(function: Callable[..., Any], *arguments: Iterable[Any]) -> list[Any]:
    with ProcessPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return list(pool.map(function, *arguments))


def _best(seed: int) -> float:
    return evolved(experiment_of(GOALS[0], seed=seed)).best


@benchmark(cores=2)
def the_diarys_experiment() -> None:
    bests = _in_parallel(_best, range(1, 11))
    report(
        "Of seeds 1 to 10, those that reach 0.98",
        sum(best >= 0.98 for best in bests),
        f"from {min(bests):.3f} to {max(bests):.3f}",
        at_least=9,
    )


def _gallery(goal: str, seed: int) -> tuple[int, float, float]:
    run = evotex.evolve(goal, f"{goal}-{seed}", seed, workers=1, progress=False)
    if keep := os.environ.get("KEEP_RUNS"):
        shutil.copytree(run.folder, Path(keep, run.folder.name), dirs_exist_ok=True)
    terms = experiment_of(goal).goal
    losses = [entry.fitness - score_by(terms, entry.program, 400).fitness for entry in run.gallery]
    return len(run.gallery), run.gallery[-1].fitness / run.best.fitness, statistics.median(losses)


def _wrap_step(path: Path, size: tuple[int, int], tile: bool = True) -> float:
    image = to_depth(evotex.render(evotex.read_program(path), size, 1, tile=tile)).astype(int)
    steps = [np.abs(rows - np.roll(rows, 1, axis=0)).mean(axis=(1, 2)) for rows in (image, image.swapaxes(0, 1))]
    return max(each[0] / max(each[1:].max(), 1e-9) for each in steps)


@benchmark(cores=2)
def galleries() -> None:
    """Set KEEP_RUNS to a folder's absolute path, to look at the contact sheets afterwards."""
    results = _in_parallel(_gallery, [goal for goal in GOALS for _ in range(3)], [1, 2, 3] * len(GOALS))
    for index, goal in enumerate(GOALS):
        sizes, shares, losses = zip(*results[3 * index : 3 * index + 3])
        details = f"the weakest has {min(shares):.3f} of the best; median loss at 400² at most {max(losses):.3f}"
        report(f"{goal}: gallery entries, fewest of seeds 1 to 3", min(sizes), details, at_least=24)
    files = [path for goal in GOALS for path in sorted(Path(f"{goal}-1").glob("gallery/*.evo"))[:20:2]]
    for size in ((256, 256), (97, 61)):
        ratios = _in_parallel(functools.partial(_wrap_step, size=size), files)
        untiled = _in_parallel(functools.partial(_wrap_step, size=size, tile=False), files)
        details = (
            f"it is {statistics.median(ratios):.2f} of the largest inside at the median, {max(ratios):.2f} at most; "
            f"any one line is the largest in {len(files) * (1 / size[0] + 1 / size[1]):.1f} by chance; "
            f"untiled, {sum(ratio > 1 for ratio in untiled)} fail, at a median of {statistics.median(untiled):.1f}"
        )
        report(
            f"Of {len(files)} evolved tiles at {size[0]} × {size[1]}, those whose wrap is the largest step",
            sum(ratio > 1 for ratio in ratios),
            details,
            at_most=0,
        )


def _evolved_and_random(goal: str, seed: int) -> tuple[float, float, float]:
    experiment, clock = experiment_of(goal, seed=seed, generations=_SHORT_GENERATIONS), Clock()
    with clock.watching([(experiment.evaluator.renderer, "sample", "rendering"), (evaluator, "score_with", "scoring")]):
        best = evolved(experiment).best
    cost = clock.seconds["scoring"] / clock.seconds["rendering"]
    population = experiment.config.population
    stream.seed(seed)
    # Random search gets the same head start from the fitness that evolution's newcomers do.
    programs = [
        experiment.breeder.suggested(experiment.breeder.random_tree()).program
        for _ in range((_SHORT_GENERATIONS + 1) * population.demes * population.deme_size)
    ]
    return best, max(experiment.evaluator.evaluate(program, 2).fitness for program in programs), cost


@benchmark(cores=2)
def evolution_against_random_search() -> None:
    for goal in GOALS:
        ours, theirs, costs = np.array(_in_parallel(_evolved_and_random, [goal] * 10, range(1, 11))).T
        details = f"median best {np.median(ours):.3f} and {np.median(theirs):.3f}"
        report(f"{goal}: of 10 seeds, those where evolution beats random search", (ours > theirs).sum(), details)
        report(f"{goal}: scoring's time, × rendering's", np.median(costs), at_most=1)
