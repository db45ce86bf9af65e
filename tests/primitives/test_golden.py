"""Released primitives never change a bit of their pixels.

golden.json maps program text to a hash. Only ever add to it, with `python -m tools.add_golden_hashes`.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import evotex
from evotex.experiment.presets import presets
from evotex.files.arrays import pixel_hash
from tests.support import BUILT_IN, RACES, ROOT, SMALL_RACE, SMALL_RUN, parse

GOLDEN = Path(__file__).with_name("golden.json")


def golden_hash(text):
    return pixel_hash(evotex.render(parse(text), (61, 47), threads=1))[:20]


def changed_programs():
    return [text for text, recorded in json.loads(GOLDEN.read_text()).items() if golden_hash(text) != recorded]


def test_every_primitive_has_golden_hashes():
    assert {name for text in json.loads(GOLDEN.read_text()) for name in parse(text).names()} == set(BUILT_IN)


def test_every_primitives_tile_has_one_too():
    recorded = json.loads(GOLDEN.read_text())
    assert [
        each.name for each in BUILT_IN.values() if each.example and f"Seamless({each.example})" not in recorded
    ] == []


def test_pixels_have_not_changed():
    assert changed_programs() == []


def run_every_preset(folder):
    for name in presets():
        settings = SMALL_RACE | {"resolution": 288} if name in RACES else SMALL_RUN | {"resolution": 44}
        evotex.evolve(name, Path(folder, name), workers=1, **settings)


@pytest.mark.timeout(1200)  # It compiles every kernel again.
def test_a_cpu_with_no_vector_extensions_gives_the_same_pixels_and_the_same_runs(tmp_path):
    from numpy._core._multiarray_umath import __cpu_dispatch__

    script = f"""
import numba
from tests.primitives.test_golden import changed_programs, run_every_preset
assert numba.config.CPU_NAME == "generic"
assert changed_programs() == []
run_every_preset({str(tmp_path / "generic")!r})
"""
    plain = {"NUMBA_CPU_NAME": "generic", "NPY_DISABLE_CPU_FEATURES": " ".join(__cpu_dispatch__)}
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, env=os.environ | plain, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    run_every_preset("native")
    for name in presets():
        for file in ("run.json", "checkpoint.json"):
            assert Path("generic", name, file).read_text() == Path("native", name, file).read_text(), name
