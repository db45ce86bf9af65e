import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import evotex
from evotex.evolution.evaluator import Evaluator
from evotex.evolution.racing.coloring import colored, colorings
from evotex.evolution.settings import Settings
from evotex.evolution.tuning.algebra import gram, solved
from evotex.evolution.tuning.dials import Panel
from evotex.evolution.tuning.tuner import Meter
from evotex.language.controls import controls
from evotex.programs.drawing import paint_maps
from tests.photos.support import material
from tests.support import SMALL_RUN, contents, small_run

RIPPLES = "Tint(Pixel({}, {}, {}), FractalNoise(6, {}, 1, 0, 1))"
ONLY_TUNING = {
    "generations": 2,
    "population": {"demes": 1, "deme_size": 2},
    "tuning": {"evaluations": 30},
    # A hoist changes nothing that could help.
    "variation": dict.fromkeys(Settings().variation.rates, 0) | {"hoist": 1},
}


class Pixels:
    wanted = evotex.render(RIPPLES.format(0.9, 0.4, 0.2, 0.7), 32)

    def __call__(self, candidate):
        return float(np.exp(-(self.residuals(candidate) ** 2).sum()))

    def residuals(self, candidate):
        return (candidate.image - self.wanted) / 10


@given(st.integers(1, 12), st.integers(0, 99))
def test_equations_are_solved_as_numpy_solves_them(count, seed):
    rows = np.random.default_rng(seed).normal(size=(count, 30))
    assert np.allclose(solved(gram(rows), rows[:, 0]), np.linalg.solve(rows @ rows.T, rows[:, 0]))


@given(st.sampled_from(["bricks", "fabric", "grass"]), st.randoms())
def test_any_turn_of_the_dials_gives_a_program_that_reads_back(kind, draw):
    panel = Panel(program := material(kind), controls(program))
    turned = panel.set({dial.key: dial.turned(draw.uniform(-40, 40)) for dial in panel.named + panel.plain})
    assert turned.names() == program.names()
    assert evotex.parse(str(turned)) is turned


def test_plain_numbers_are_tuned_from_a_fitnesss_residuals():
    start = evotex.parse(RIPPLES.format(0.3, 0.8, 0.6, 0.4))
    run = small_run("run", Pixels, start_from=[start] * 2, **ONLY_TUNING)
    assert evotex.score(start, Pixels, 32).fitness < 0.5 and run.best.fitness > 0.97


def test_controls_are_tuned_from_criteria_alone_within_their_ranges():
    def gray(candidate):
        return 1 - abs(float(candidate.image.mean()) - 0.8)

    start = evotex.parse("level = 0.2 in [0.1, 0.6]; Tint(Gray(0.9), UniformColor(Gray(level)))")
    best = small_run("run", gray, start_from=[start] * 2, **ONLY_TUNING).best.program
    assert controls(best)["level"][:4] == ("level", 0.6, 0.1, 0.6)


def test_a_tuned_run_is_the_same_on_workers_and_when_resumed():
    tuned = {"tuning": {"evaluations": 12}}
    whole = small_run("whole", workers=1, **tuned)
    small_run("parts", workers=2, generations=2, **tuned)
    evotex.resume("parts", SMALL_RUN["generations"])
    assert contents("whole").items() <= contents("parts").items()
    assert whole.history != small_run("plain").history


def test_faulty_residuals_are_reported(capsys):
    class Faulty(Pixels):
        def residuals(self, candidate):
            return [float("nan")]

        def __call__(self, candidate):
            return 0.5

    small_run("run", Faulty, **ONLY_TUNING)
    assert "Faulty.residuals returned [nan]" in capsys.readouterr().err


@pytest.mark.parametrize("mortar", [(0.85, 0.85, 0.8), (0.08, 0.08, 0.1)])
def test_colours_are_solved_whether_the_joints_are_light_or_dark(mortar):
    wanted = {"clay": (0.3, 0.4, 0.55), "mortar": mortar, "burn": (0.15, 0.2, 0.3)}
    photo = evotex.render(colored(material("bricks", seed=7), wanted), 128)
    meter = Meter(Evaluator(Settings(), []), 128, lambda: None)
    wall = material("bricks", seed=7)
    errors = [np.abs(evotex.render(each, 128) - photo).mean() for each in colorings(wall, photo, meter)]
    assert min(errors) < 0.025 and np.abs(evotex.render(wall, 128) - photo).mean() > 0.1


def test_no_tuning_leaves_the_normal_map_blank():
    panel = Panel(material("bricks"))
    flattest = panel.set({dial.key: dial.turned(-99) for dial in panel.plain if dial.parameter in ("relief", "depth")})
    assert paint_maps(flattest, 128, {"normal": 8})["normal"][..., :2].std() > 1
