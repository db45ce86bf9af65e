import json
import random
from pathlib import Path

import numpy as np
import pytest

import evotex
from tests.support import WARM_PLUGIN, command, contents, small_run

OPTIONS_PLUGIN = '''
from __future__ import annotations
from typing import Annotated, Literal
import evotex

@evotex.fitness_function
class Probe:
    """Shows what it was given."""
    def __init__(self, *, rate: Annotated[float, "How fast."] = 1, count=1, on: bool = True, word: str = "",
                 share: evotex.Fraction = 0.5, level: Literal[1, 2] = 1, color: evotex.Color = "teal", anything=None):
        self.given = repr((rate, count, on, word, share, level, color, anything))
    def __call__(self, candidate):
        return {self.given: 1}
'''


def probed(cli, options):
    Path("probe.py").write_text(OPTIONS_PLUGIN)
    Path("a.evo").write_text("Grain()")
    Path("a.yaml").write_text(
        "plugins: [probe.py]\nfitness:\n  - Probe:\n" + "".join(f"      {line}\n" for line in options)
    )
    return cli("score", "a.evo", "--config", "a.yaml", "--json")


def test_options_are_read_as_meant(cli):
    options = [
        "rate: 1e-3",
        "count: 010",
        "on: no",
        "word: no",
        "level: 2",
        "color: '#ff0000'",
        "anything: [1e3, 16:9, '7']",
    ]
    [given] = json.loads(probed(cli, options).stdout)["criteria"]
    assert given == "(0.001, 10, False, 'no', 0.5, 2, (1.0, 0.0, 0.0), [1000.0, '16:9', '7'])"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("rate: 16:9", "rate: must be a valid number, not '16:9'"),
        ("rate: 0,5", "with a point"),
        ("rate: nan", "finite"),
        ("rat: 1", "Did you mean rate?"),
        ("count: 2026-13-45", "count: must be a valid integer"),
        ("share: 1.5", "less than or equal to 1"),
        ("color: #ff8800", "in quotes"),
        ("color: blurple", "must be a colour"),
    ],
)
def test_a_bad_option_is_refused_with_its_line(cli, line, cause):
    result = probed(cli, ["on: yes", line])
    assert result.exit_code == 2 and "a.yaml:5: " in result.stderr and cause in result.stderr


def test_list_shows_a_plugins_options(cli):
    Path("probe.py").write_text(OPTIONS_PLUGIN)
    shown = cli("list", "fitness", "--plugin", "probe.py").stdout
    for text in (
        "Shows what it was given.",
        "rate: float = 1  How fast.",
        "share: Fraction",
        "colors: list[Color] (required)",
    ):
        assert text in shown


def test_a_list_multiplies_and_records_each_criterion_by_name():
    def half(candidate):
        return {"gray": 0.5}

    alone = evotex.score("ColorNoise(0.2, Vec2())", "GrayTheHardWay")
    both = evotex.score("ColorNoise(0.2, Vec2())", ["GrayTheHardWay", half, "NoStatic"])
    assert both.criteria == alone.criteria | {"half.gray": 0.5, "NoStatic": 1}
    assert both.fitness == alone.fitness / 2


@pytest.mark.parametrize("result", [np.nan, 1.01, -0.1, None, "1", {}, {"a": np.inf}, np.ones(2), [0.5]])
def test_a_fitness_that_is_always_wrong_stops_at_once_and_leaves_no_folder(result):
    calls = []
    with pytest.raises(evotex.EvotexError, match=r"(?s)<lambda> returned.*The last program was: \w+\("):
        small_run("run", lambda candidate: calls.append(1) or result)
    assert len(calls) <= 30 and not Path("run").exists()


def test_an_occasional_failure_is_reported_with_its_program_and_the_run_goes_on(capsys):
    def fragile(candidate):
        if candidate.program.size % 4 == 0:
            candidate.image[0] = 0
        return float(candidate.image.std())

    run = small_run("run", fragile)
    manifest = json.loads(Path("run/run.json").read_text())
    first = manifest["failures"][0]
    assert run.best.fitness > 0 and 0 < manifest["failure_count"] < manifest["evaluations"]
    assert "read-only (test_plugins.py:" in first["cause"] and evotex.parse(first["program"]).size % 4 == 0
    assert first["program"] in capsys.readouterr().err


def test_a_fitness_that_breaks_later_stops_the_run():
    calls = []
    with pytest.raises(evotex.EvotexError, match="Every program fails"):
        small_run(
            "run",
            lambda candidate: calls.append(1) or 0.5 / (len(calls) < 30),
            generations=50,
            migration={"interval": 10},
        )
    assert len(calls) < 70


def test_a_plugin_cannot_disturb_the_random_stream_nor_a_run_the_callers():
    def plain(candidate):
        return float(candidate.image.std())

    def meddling(candidate):
        random.seed()
        np.random.seed()
        return plain(candidate)

    random.seed(3)
    np.random.seed(3)
    small_run("plain", plain)
    assert (random.random(), np.random.random()) == (random.Random(3).random(), np.random.RandomState(3).random())
    small_run("meddled", meddling)
    assert contents("plain/gallery") == contents("meddled/gallery")


def test_a_plugins_primitive_is_parsed_drawn_and_evolved_only_where_it_is_listed():
    Path("warm.py").write_text(WARM_PLUGIN)
    small_run("with", "Warm", plugins=["warm"])
    small_run("without")
    assert "Checker" in Path("with/checkpoint.json").read_text()
    assert "Checker" not in Path("without/checkpoint.json").read_text()
    assert evotex.render("Checker(0.5, UniformColor(red))", 2).tolist() == [
        [[0, 1, 1], [1, 0, 0]],
        [[1, 0, 0], [0, 1, 1]],
    ]
    assert np.isfinite(evotex.render("Blur(Checker(0, Grain()))", 8)).all()


def test_a_pointwise_plugin_is_applied_after_tiling_and_a_false_claim_of_shape_is_refused():
    def Halves(at: evotex.Points, level: evotex.Fraction, texture: evotex.Texture) -> evotex.Field:
        return texture(at) > level

    def Flat(at: evotex.Points) -> evotex.Field:
        return at.x

    evotex.primitive(pointwise=True)(Halves)
    tiled = evotex.render("Halves(0.5, Noise(0.2, Vec2()))", 50, tile=True)
    assert np.array_equal(tiled, evotex.render("Noise(0.2, Vec2())", 50, tile=True) > 0.5)
    for function, options in ((Halves, {"pointwise": ["level"]}), (Flat, {"is_warp": True})):
        with pytest.raises(evotex.EvotexError, match=function.__name__):
            evotex.primitive(**options)(function)


def test_a_plugin_may_sample_a_texture_at_no_points():
    @evotex.primitive
    def Nowhere(at: evotex.Points, texture: evotex.Texture) -> evotex.Field:
        assert texture(at.moved(at.x[:0], at.y[:0])).shape == (3, 0)
        return texture(at)

    text = "Blur(0.02, Tint(orange, Noise(0.2, Vec2())))"
    assert np.array_equal(evotex.render(f"Nowhere({text})", 20), evotex.render(text, 20))


@pytest.mark.parametrize("text", ["Seamless({})", "ExperimentalRandomStamper(6, 0, 1, 0.5, Vec2(), {})"])
def test_a_plugin_may_give_a_gray_for_some_points_and_colours_for_others(text):
    @evotex.primitive
    def Even(at: evotex.Points) -> evotex.Field:
        return np.tile(0.1 * at.x + 0.1, (3, 1))

    @evotex.primitive
    def Fickle(at: evotex.Points) -> evotex.Field:
        return Even(at)[: 3 if at.x.mean() > -0.1 else 1]

    assert np.array_equal(*(evotex.render(text.format(name), 20) for name in ("Fickle()", "Even()")))


def test_primitives_that_break_the_rules_are_refused_by_name():
    def Noise(at): ...

    def Vague(at, size: float): ...

    @evotex.primitive
    def Lopsided(at):
        return at.x[:3]

    for attempt, cause in (
        (lambda: evotex.primitive(Noise), "built in"),
        (lambda: evotex.primitive(Vague), "Vague must annotate `size`"),
        (lambda: evotex.render("Lopsided()", 4), "Lopsided must return"),
    ):
        with pytest.raises(evotex.EvotexError, match=cause):
            attempt()


@pytest.mark.parametrize(
    ("source", "cause"), [("x = (", "SyntaxError"), ("\n\n1 / 0", "(bad.py:3)"), ("raise SystemExit", "SystemExit")]
)
def test_a_plugin_that_cannot_load_is_named(cli, source, cause):
    Path("bad.py").write_text(source)
    result = cli("list", "fitness", "--plugin", "bad.py")
    assert result.exit_code == 2 and "bad.py" in result.stderr and cause in result.stderr


def test_plugins_load_from_a_package_and_from_an_entry_point(tmp_path):
    site = tmp_path / "site"
    (site / "warmth").mkdir(parents=True)
    (site / "warmth" / "__init__.py").write_text(WARM_PLUGIN)
    Path("a.evo").write_text("Checker(0.2, UniformColor(red))")
    scoring, environment = ("score", "a.evo", "--fitness", "Warm: {red: 0.5}"), {"PYTHONPATH": str(site)}
    assert command(*scoring, env=environment).returncode == 2
    assert "red" in command(*scoring, "--plugin", "warmth", env=environment).stdout
    (site / "warmth-1.dist-info").mkdir()
    (site / "warmth-1.dist-info" / "METADATA").write_text("Name: warmth\nVersion: 1\n")
    (site / "warmth-1.dist-info" / "entry_points.txt").write_text("[evotex.plugins]\nwarmth = warmth\nbroken = gone\n")
    done = command(*scoring, env=environment)
    assert "red" in done.stdout and "skipping the installed plugin broken" in done.stderr
