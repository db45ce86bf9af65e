"""Beside other tools, on one core. docs/performance.md says where the operator sets differ."""

import contextlib
import io
import random
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import evotex
from benchmarks.harness import benchmark, evolved, experiment_of, medians, quiet, report

NODES = 50
TREES = 10
Shape = list["Shape"]


@benchmark()
def turbulence() -> None:
    from pyfastnoiselite.pyfastnoiselite import FastNoiseLite, FractalType, NoiseType

    noise = FastNoiseLite(1)
    noise.noise_type, noise.fractal_type = NoiseType.NoiseType_Perlin, FractalType.FractalType_FBm
    noise.fractal_octaves, noise.frequency = 10, 1 / (0.3 * 512)
    points = np.indices((512, 512), np.float32).reshape(2, -1)
    program = evotex.parse("Turbulence(0.3, Vec2(1, 2))")
    ours, theirs = medians(lambda: evotex.render(program, 512, 1), lambda: noise.gen_from_coords(points), repeats=21)
    report(
        "Turbulence 512², × pyfastnoiselite", theirs / ours, f"{ours * 1e3:.1f} ms, {theirs * 1e3:.0f} ms", at_least=6
    )


def _shape(nodes: int) -> Shape:
    """A random tree of exactly so many nodes, with one or two children each. Every tool gets the same ones."""
    if nodes <= 2 or random.random() < 0.15:
        return [_shape(nodes - 1)] if nodes > 1 else []
    left = random.randint(1, nodes - 2)
    return [_shape(left), _shape(nodes - 1 - left)]


def _written(leaf: Callable[[], str], unary: str, binary: list[str]) -> list[str]:
    def write(shape: Shape) -> str:
        return (random.choice(binary) if len(shape) == 2 else unary).format(*map(write, shape)) if shape else leaf()

    random.seed(1)
    return [write(shape) for shape in [_shape(NODES) for _ in range(TREES)]]


def _numbers(count: int) -> list[float]:
    return [round(random.random(), 4) for _ in range(count)]


def _our_trees(size: int) -> Callable[[], object]:
    def leaf() -> str:
        return "Gradation(Vec2(-{}, -{}), Pixel({}, {}, {}), Vec2({}, {}), Pixel({}, {}, {}))".format(*_numbers(10))

    texts = _written(leaf, "Gamma(0.7, {})", ["Add({}, {})", "Subtract({}, {})", "Multiply({}, {})"])
    programs = list(map(evotex.parse, texts))
    return lambda: [evotex.render(program, size, 1) for program in programs]


def _report_trees(peer: str, size: int, ours: float, theirs: float) -> None:
    rates = " and ".join(f"{TREES * NODES * size * size / seconds / 1e6:.0f}" for seconds in (ours, theirs))
    report(f"50-node trees {size}², × {peer}", theirs / ours, f"{rates} million RGB node-pixels a second", at_least=5)


def _engine(size: int, **options: Any) -> Any:
    import torch
    from tensorgp.engine import Engine

    torch.set_num_threads(1)
    silent = dict.fromkeys(
        ["save_graphics", "save_image_best", "save_image_pop", "save_bests", "save_bests_overall"], False
    )
    with contextlib.redirect_stdout(io.StringIO()):
        return Engine(
            target_dims=[size, size, 3], effective_dims=2, operators={"add", "sub", "mult", "sin"}, device="cpu",
            initial_test_device=False, no_disk=True, minimal_print=True, save_log=False, write_engine_state=False,
            **silent, **options,
        )  # fmt: skip


@benchmark()
def trees_beside_tensorgp() -> None:
    from tensorgp.engine import str_to_tree

    def leaf() -> str:
        return random.choice(["x", "y", "scalar({}, {}, {})".format(*_numbers(3))])

    for size in (128, 512):
        engine = _engine(size, seed=1)
        texts = _written(leaf, "sin({})", ["add({}, {})", "sub({}, {})", "mult({}, {})"])
        population = [{"tree": str_to_tree(text, engine.terminal.set)[1]} for text in texts]
        theirs = lambda engine=engine, population=population: engine.calculate_tensors(population)  # noqa: E731
        _report_trees("tensorgp", size, *medians(_our_trees(size), theirs))


@benchmark()
def trees_beside_evolvotron() -> None:
    def node(kind: str, inside: str = "") -> str:
        return f"<f><type>Function{kind}</type>{inside}</f>"

    def numbers(values: list[float]) -> str:
        return "".join(f"<p>{value}</p>" for value in values)

    def leaf() -> str:
        return random.choice([node("Identity"), node("Sin"), node("Constant", numbers(_numbers(3)))])

    # Its sine takes no argument, so the sine of a subtree needs one more node, which is not counted.
    trees = _written(leaf, node("ComposePair", "{}" + node("Sin")), [node("Add", "{}{}"), node("Multiply", "{}{}")])
    identity = numbers([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1] * 2)
    head = '<?xml version="1.0"?><evolvotron-image-function version="0.7.1" zsweep="sinusoidal" projection="planar">'
    files = [f"{head}{node('Top', identity + tree)}</evolvotron-image-function>".encode() for tree in trees]

    def theirs(size: str) -> Callable[[], object]:
        return lambda: [quiet("evolvotron_render", "-s", size, "out.ppm", input=file) for file in files]

    ours, start_up, whole = medians(_our_trees(512), theirs("1x1"), theirs("512x512"), repeats=5)
    assert Path("out.ppm").stat().st_size > 3 * 512 * 512
    _report_trees("evolvotron", 512, ours, whole - start_up)


@benchmark()
def run_beside_tensorgp() -> None:
    import torch

    target = evotex.render("ColorNoise(0.5, Vec2())", 128)
    generations, our_sizes, their_sizes = 20, [], []

    def our_fitness(candidate: evotex.Candidate) -> float:
        our_sizes.append(candidate.program)
        return 1 - float(np.sqrt(np.square(candidate.image - target).mean()))

    def their_fitness(population: list[dict], tensors: list[Any], **_: object) -> tuple[list[dict], int]:
        for individual, tensor in zip(population, tensors):
            individual["fitness"] = float(torch.sqrt(torch.square(tensor - torch.from_numpy(target)).mean()))
            their_sizes.append(individual["nodes"])
        return population, min(range(len(population)), key=lambda index: population[index]["fitness"])

    rates: list[list[float]] = [[], []]
    for seed in (1, 2, 3):
        # Sizes here count every number. With no shrinking, trees stay at about as many textures as theirs have nodes.
        experiment = experiment_of(
            our_fitness,
            seed=seed,
            generations=generations,
            resolution=128,
            primitives={"only": ["Add", "Subtract", "Multiply", "Gradation", "SineGrating", "UniformColor"]},
            trees={"initial_size": (100, 220), "max_size": 400},
            selection={"size_penalty": 0},
            variation={"shrink": 0, "hoist": 0},
        )
        engine = _engine(
            128, seed=seed, fitness_func=their_fitness, max_tree_depth=8, min_init_depth=4, max_init_depth=7
        )
        for rate, sizes, run in zip(
            rates, (our_sizes, their_sizes), (lambda e=experiment: evolved(e), lambda e=engine: e.run(generations))
        ):
            before, began = len(sizes), time.perf_counter()
            with contextlib.redirect_stdout(io.StringIO()):
                run()
            rate.append((len(sizes) - before) / (time.perf_counter() - began))
    ours, theirs = map(statistics.median, rates)
    textures = statistics.mean(
        sum(name not in ("Vec2", "Pixel", "Gray") for name in each.names()) for each in our_sizes
    )
    details = f"{ours:.0f} and {theirs:.0f} individuals a second; {textures:.0f} and {statistics.mean(their_sizes):.0f} nodes a tree"
    report("Whole run 128², × tensorgp", ours / theirs, details, at_least=8)
