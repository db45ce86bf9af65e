import os
import re
import runpy
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest
import yaml

import evotex
from evotex.experiment.config import Config
from evotex.experiment.presets import presets
from evotex.kernels import jit
from evotex.scoring.plugins import fitness_functions
from tests.support import ROOT, needs_posix
from tools import make_reference


def doc(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_reference_of_primitives_is_current():
    assert doc("primitives.md") == make_reference.page(), "Run `make docs`."
    shown = [each for each in make_reference.built_in() if each.example]
    assert {path.stem for path in make_reference.PICTURES.iterdir()} == {each.name for each in shown}
    for each in shown:
        stored = evotex.read_image(make_reference.PICTURES / f"{each.name}.jpg")
        assert np.abs(stored - make_reference.picture(each) / 255).mean() < 0.03, each.name


@needs_posix
def test_the_tutorial_goes_from_a_photo_to_a_shader_and_a_plugin():
    shutil.copy(ROOT / "configs" / "examples" / "bricks.png", "wall.jpg")
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    for language, file, text in re.findall(r'```(\w+)(?: title="(.+)")?\n((?s:.*?))```', doc("tutorial.md")):
        if file:
            Path(file).write_text(text)
        elif language == "sh":
            subprocess.run(["bash", "-e", "-c", text], env=environment, check=True, capture_output=True)
    assert re.search(r"uniform vec3 mortar\b.*source_color", Path("wall.gdshader").read_text())
    assert Path("maps/wall_orm.png").exists()
    run = evotex.open_run("runs/embers")
    assert len(run.gallery) == 12 and run.best.fitness > 0.9
    assert evotex.read_image("tile.png").shape == (1024, 1024, 3)
    assert "Posterize" in Path("runs/flat/best.evo").read_text()


def test_the_example_of_a_built_in_primitive_draws_its_formula(monkeypatch):
    source = re.search(r'```python title="\S+"\n(.*?)```', doc("architecture.md"), re.DOTALL)[1]
    Path("folds.py").write_text(textwrap.dedent(source), encoding="utf-8")
    monkeypatch.setattr(jit, "KERNELS", [])
    monkeypatch.setattr(jit, "file_of", lambda function: None)  # A kept kernel would import its module by name.
    declared = runpy.run_path("folds.py", run_name="evotex.primitives.folds")["Fold"].primitive
    program = evotex.parse(declared.example)
    assert np.allclose(evotex.render(program, 16), abs(evotex.render(program.arguments[1], 16) - 0.5), atol=1e-6)


def test_the_config_page_shows_every_key_with_its_default():
    shown = yaml.safe_load(re.search(r"```yaml\n(.*?)```", doc("config.md").partition("## Every key")[2], re.DOTALL)[1])
    assert shown | {"fitness": None} == Config().model_dump(mode="json")


def test_every_public_name_preset_and_bundled_option_is_documented():
    for name in [*evotex.__all__, *evotex.synthesis.__all__]:
        assert getattr(evotex, name, None) or getattr(evotex.synthesis, name)
        assert re.search(rf"`(synthesis\.)?{name}\b", doc("python.md")), name
    for name in [
        *presets(),
        *fitness_functions(),
        *(each.name for one in fitness_functions().values() for each in one.options),
    ]:
        assert f"`{name}`" in doc("fitness.md"), name


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target
