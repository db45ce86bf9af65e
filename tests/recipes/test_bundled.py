"""What every kind of material promises."""

import numpy as np
import pytest

import evotex
from evotex.evolution.materials.adjusting import drawn
from evotex.experiment.presets import bundled_layers, bundled_recipes
from evotex.experiment.recipe_files import read_recipe
from evotex.language.controls import controls, with_values
from evotex.programs.drawing import paint_maps
from evotex.programs.tiling import tiling
from evotex.rendering.channels import channel_program
from evotex.runtime.randomness import stream
from tests.support import ROOT, unclipped
from tools import make_materials_page

RECIPES = {kind: read_recipe(path) for kind, path in bundled_recipes().items()}
each_recipe = pytest.mark.parametrize("recipe", RECIPES.values(), ids=list(RECIPES))
# Multiples of 1/1024, so that a step of one tile is exact in float32.
POINTS = np.random.default_rng(1).integers(-512, 512, (2, 400)).T @ [1, 1j] / 1024 + (1 + 1j) / 4096


def test_the_kinds_that_scripts_may_name_are_there():
    assert {"bricks", "planks", "cobbles", "marble", "fabric", "grass"} <= RECIPES.keys() and len(RECIPES) >= 24
    assert {layer.name for recipe in RECIPES.values() for layer in recipe.layers} == bundled_layers().keys()
    assert make_materials_page.table() in (ROOT / "docs" / "materials.md").read_text(encoding="utf-8")


@each_recipe
def test_every_program_tiles_under_every_layer_and_peels_back(recipe):
    stream.seed(recipe.name)
    for program in map(drawn, recipe.programs.values()):
        for layer in [None, *recipe.layers]:
            layered = layer.put_on(program) if layer else program
            if layer:
                assert not layer.is_on(program), "The program has a control that is named like the layer's."
                assert layer.peeled_from(layered) is program
            assert tiling(layered) is layered and evotex.parse(str(layered)) is layered
            here, there = (unclipped(layered, POINTS + step, 1 / 256) for step in (0, 1 - 2j))
            assert np.quantile(np.abs(here - there), 0.98) < 0.01


@each_recipe
def test_every_program_is_short_and_has_maps_of_its_own(recipe):
    assert recipe.summary
    for name, program in recipe.programs.items():
        assert len(str(program)) < 1500, name
        maps = paint_maps(program, 96, dict.fromkeys(("albedo", "height", "roughness"), 16), threads=1)
        assert all(each.std(axis=(0, 1)).max() > 0 for each in maps.values()), name
        assert np.isin(maps["height"], (0, 65535)).mean() < 0.06, name


@each_recipe
def test_every_control_is_within_its_range_and_changes_something(recipe):
    def looks(program):
        channels = [program, channel_program(program, "roughness")]
        return np.vstack([unclipped(each, POINTS, 1 / 1024) for each in channels])

    for program in recipe.programs.values():
        for name, control in controls(program).items():
            assert (
                control.value in control.choices if control.is_color else control.low <= control.value <= control.high
            )
            ends = [(0, 0, 0), (1, 1, 1)] if control.is_color else [control.low, control.high]
            assert not np.array_equal(*(looks(with_values(program, {name: end})) for end in ends)), name


def test_pale_mortar_lies_low():
    maps = paint_maps(RECIPES["bricks"].programs["common"], 128, {"albedo": 8, "height": 8})
    is_mortar = maps["albedo"][..., 2] > 130
    assert 0.1 < is_mortar.mean() < 0.3
    assert np.quantile(maps["height"][is_mortar], 0.9) < np.quantile(maps["height"][~is_mortar], 0.2)
