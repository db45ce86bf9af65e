import json
import re
from pathlib import Path

import numpy as np
import pytest

import evotex
from evotex.evolution.racing.coloring import colored
from evotex.evolution.racing.restructuring import Restructurer
from evotex.evolution.racing.strangeness import strangeness
from evotex.evolution.tuning.tuner import Trial
from evotex.experiment.presets import bundled_recipes
from evotex.experiment.recipe_files import read_recipe
from evotex.language.controls import controls
from evotex.programs.tiling import repeats
from evotex.runtime.randomness import stream
from tests.photos.support import material, picture, saved
from tests.support import SMALL_RACE, contents

QUICK = [f"--set={key}={json.dumps(value)}" for key, value in SMALL_RACE.items() if key != "recipes"]


def match(out, photo, **changes):
    goal = {"MatchMaterial": {"photo": photo}}
    return evotex.evolve("match_material", out, **SMALL_RACE | {"fitness": goal} | changes)


def test_the_command_finds_the_kind_its_rows_its_direction_and_its_colours(cli):
    wall = colored(material("bricks", rows=8, seed=33), {"clay": (0.35, 0.4, 0.5), "mortar": (0.1, 0.1, 0.1)})
    photo = np.rot90(evotex.render(wall, 128, samples=2))
    kinds = [f"--kind={kind}" for kind in ("granite", "bricks", "wood")]
    assert cli("match", saved(photo, "my wall.png"), *kinds, *QUICK, "--workers=1").exit_code == 0
    run = evotex.open_run(next(Path("runs").glob("my_wall-*")))
    best = run.best.program
    assert {"Bricks", "Turned"} <= set(best.names()) and controls(best)["rows"].value == 8
    assert np.allclose(evotex.render(best, 64).mean((0, 1)), photo.mean((0, 1)), atol=0.03)
    assert repeats(best) and len((run.folder / "best.evo").read_text()) <= 3000
    saved_entries = json.loads((run.folder / "run.json").read_text())["gallery"]
    scores = [entry["fitness"] * entry.get("credit", 1) for entry in saved_entries]
    assert saved_entries[0]["family"].startswith("bricks/") and saved_entries[-1]["credit"] < 0.9
    assert len(scores) == 3 and scores == sorted(scores, reverse=True) and scores[1] < scores[0] - 0.1
    assert sum("Bricks" in entry.program.names() for entry in run.gallery) == 1
    assert re.search(r"The photo.*>bricks/\w+, credit", (run.folder / "report.html").read_text(), re.DOTALL)


def test_a_race_is_the_same_on_workers_and_when_resumed_and_reproduces():
    photo = saved(picture("tiles"))
    settings = {"resolution": 288, "tuning": {"evaluations": 25}}
    match("whole", photo, workers=1, **settings)
    match("parts", photo, workers=2, generations=1, **settings)
    evotex.resume("parts", SMALL_RACE["generations"], workers=1)
    assert contents("whole").items() <= contents("parts").items()
    assert evotex.reproduce("whole")


def test_changes_of_structure_add_what_no_recipe_has():
    Path("plain.evo").write_text("paint = #808080 in []; Lit(1, 0.5, Solid(paint, 1))")
    settings = {"recipes": "plain.evo", "workers": 1, "generations": 1, "tuning": {"evaluations": 150}}
    photo, race = saved(picture("gravel", 128, count=12)), {"runners": 2, "drafts": 1}
    evolved, tuned = (match(str(at), photo, **settings, race=race | {"evolve_from": at}) for at in (1, 99))
    assert evolved.best.fitness > tuned.best.fitness + 0.02


def test_every_change_leaves_a_lit_material_that_tiles_and_reads_back():
    recipes = [read_recipe(bundled_recipes()[kind]) for kind in ("bricks", "grass", "rust", "planks")]
    programs = [program for recipe in recipes for program in recipe.programs.values()]
    restructurer, used = Restructurer(recipes[0].layers, programs, evotex.Photo(picture("wood"))), set()
    stream.seed(1)
    for program in programs:
        for _ in range(12):
            change = restructurer.change(Trial(program, np.zeros(1), 0, picture("rust")))
            used |= {change.operator} if change.program is not program else set()
            program = change.program
            assert program.primitive.name == "Lit" and evotex.parse(str(program)) is program
            assert repeats(program) or change.operator in ("graft", "crossover")
    assert len(used) == 7


def test_a_recipe_is_strange_in_colours_sizes_and_shapes_that_its_kind_never_has():
    def oddness(text, photo="rust", doubt=0):
        recipe = "c = #9a4a32 in [#c2a36c]; n = 8 in [6, 12]; Lit(1, 0, Lay(0, 0, 0, 0, {}, Solid(c, 1), Solid(c, 1)))"
        recipe = recipe.format("Stones(n, 1, 0, 1, 0, 1)" if photo == "bricks" else "Bricks(n, 1, 0, 0, 0, 0, 1)")
        posed = recipe.replace(*text) if text else recipe
        return strangeness(evotex.parse(posed), evotex.parse(recipe), evotex.Photo(picture(photo)), doubt)

    assert oddness(None) == oddness(("c = #9a4a32", "c = #c2a36c")) == oddness(("n = 8", "n = 12")) == 0
    assert 0 < oddness(("c = #9a4a32", "c = #9a5a32")) < oddness(("c = #9a4a32", "c = #2040c0"))
    assert 0 < oddness(("8 in [6, 12]", "16 in [6, 16]")) < oddness(("8 in [6, 12]", "40 in [6, 40]"))
    assert oddness(("Bricks(n, 1", "Bricks(n, 6")) > 0 and oddness(None, "bricks") > 0
    assert 0 < oddness(None, doubt=1) < oddness(None, doubt=5)


def test_only_the_likeliest_kinds_run_and_a_recipe_of_ones_own_always_does():
    Path("mine.evo").write_text("paint = #808080 in []; Lit(1, 0.5, Solid(paint, 1))")
    settings = {"recipes": ["grass", "bricks", "marble", "mine.evo"], "generations": 0, "workers": 1}
    match("run", saved(picture("bricks")), **settings, race={"runners": 8, "kinds": 1})
    archive = json.loads(Path("run/checkpoint.json").read_text())["islands"]["archive"]
    assert {record["family"].partition("/")[0] for record in archive} == {"bricks", "mine"}


def test_a_race_needs_no_photo():
    run = evotex.evolve(SMALL_RACE | {"fitness": {"Palette": {"colors": ["teal"]}}, "resolution": 32}, "run", workers=1)
    first, last = (max(row["best"] for row in run.history if row["generation"] == each) for each in (0, 3))
    assert last > first


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["match", "none.jpg"], "there is no file at"),
        (["match", "notes.txt"], "notes.txt: is not a picture"),
        (["match", "photo.png", "--kind", "brick"], "bricks"),
        (["run", "palette", "--set", "race.runners=4"], "a race needs entrants"),
    ],
)
def test_bad_input_is_refused_before_a_folder_is_made(cli, arguments, message):
    saved(picture("rust"))
    Path("notes.txt").write_text("a wall")
    done = cli(*arguments)
    assert done.exit_code and message in done.output and not Path("runs").exists()
