"""What several test modules need."""

import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import evotex
from evotex.experiment.config import Draft
from evotex.experiment.presets import presets
from evotex.experiment.setup import Experiment
from evotex.language.registry import primitives
from evotex.programs.reading import parse_in
from evotex.rendering.cache import Cache
from evotex.rendering.points import Points, spread
from evotex.rendering.sampler import Sampler
from evotex.runtime.randomness import stream

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "configs" / "examples"
DIARY = ROOT.parent / "shared" / "diary"
needs_diary = pytest.mark.skipif(not DIARY.is_dir(), reason="The diary's programs are not part of this repository.")
needs_posix = pytest.mark.skipif(os.name != "posix", reason="It uses signals, links or resource limits.")

BUILT_IN = {name: each for name, each in primitives().items() if each.built_in}
SURFACES = {name: each for name, each in BUILT_IN.items() if each.tiling_places is not None}
EVOTEX = [sys.executable, "-m", "evotex"]
SMALL_RUN = {
    "generations": 6,
    "resolution": 32,
    "population": {"demes": 3, "deme_size": 6},
    "migration": {"interval": 2},
    "gallery": {"size": 4, "min_score": 0.3},
    "pictures": {"best": 32, "gallery": 24},
}
SMALL_RACE = {
    "recipes": ["tiles", "wood"],
    "generations": 3,
    "resolution": 128,
    "population": {"demes": 2},
    "race": {"runners": [4, 2], "drafts": 1, "evolve_from": 2},
    "tuning": {"evaluations": 50},
    "gallery": {"size": 3, "min_score": 0},
    "pictures": {"best": 32, "gallery": 24},
}
RACES = [name for name, path in presets().items() if "\nrace:" in path.read_text(encoding="utf-8")]
WARM_PLUGIN = '''
import evotex

@evotex.fitness_function
def Warm(candidate: evotex.Candidate, *, red: float = 0.7) -> dict[str, float]:
    """Mostly red, and not flat."""
    image = candidate.image
    return {"red": 1 - abs(image[..., 0].mean() - red), "contrast": min(1, 4 * image.std())}

@evotex.primitive(weight=8)
def Checker(at: evotex.Points, side: evotex.Fraction, texture: evotex.Texture) -> evotex.Field:
    """A texture and its negative, in squares."""
    return abs((at.x // side + at.y // side) % 2 - texture(at))
'''


def parse(text):
    """With the shipped example pictures at hand."""
    return parse_in(EXAMPLES, text, "<test>")


def unclipped(program, points, pixel=1 / 40):
    """(3, n): a program's raw values at complex points."""
    sampler = Sampler(Cache(1 << 24), 10**9)
    at = Points(np.array([points.real, points.imag], np.float32), object(), pixel, sampler)
    return np.broadcast_to(spread(sampler.sample(program, at), at.size), (3, at.size))


def planes(program, points, pixel):
    """As `unclipped`, but also a layout's seven planes, or a material's albedo, height, roughness and metal."""
    kind = program.primitive.returns.name
    if kind == "Texture":
        return unclipped(program, points, pixel)
    sampler = Sampler(Cache(1 << 24), 10**9)
    at = Points(np.array([points.real, points.imag], np.float32), object(), pixel, sampler)
    if kind == "Layout":
        return sampler.sample(program, at)
    rows = {"albedo": 3, "height": 1, "roughness": 1, "metal": 1}
    return np.vstack([np.broadcast_to(sampler.sample(program, at, name), (rows[name], at.size)) for name in rows])


def whole_set_breeder():
    config = {"primitives": {"include": list(BUILT_IN)}, "examples": [EXAMPLES / "maze.png", EXAMPLES / "sunset.png"]}
    return Experiment(Draft.of(config), goal=[]).breeder


def random_programs(count, seed):
    breeder = whole_set_breeder()
    stream.seed(seed)
    return [breeder.random_tree().program for _ in range(count)]


def small_run(out, fitness="GrayTheHardWay", **changes):
    return evotex.evolve(SMALL_RUN | {"fitness": fitness}, out, **changes)


def command(*arguments, cwd=None, env=None, memory_gb=None, file_bytes=None):
    """The real command, in a process of its own."""

    def limit():
        import resource

        if memory_gb:
            resource.setrlimit(resource.RLIMIT_AS, (int(memory_gb * 2**30),) * 2)
        if file_bytes:
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes,) * 2)

    return subprocess.run(
        [*EVOTEX, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=os.environ | (env or {}),
        preexec_fn=limit if memory_gb or file_bytes else None,
        timeout=500,
    )


def contents(folder):
    """Every file of a run, by name."""
    files = (path for path in Path(folder).rglob("*") if path.is_file() and path.name != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def wait_until(condition):
    deadline = time.monotonic() + 200
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
