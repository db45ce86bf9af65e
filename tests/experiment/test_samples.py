"""The committed runs were written by a released evotex. They must open, reproduce and resume for ever."""

import shutil

import pytest

import evotex
from tests.support import ROOT

SAMPLES = sorted((ROOT / "runs").glob("sample-*"))
each_sample = pytest.mark.parametrize("folder", SAMPLES, ids=lambda path: path.name)


@each_sample
def test_it_reproduces_from_scratch(folder):
    result = evotex.reproduce(folder, rerun=True, trust_plugins=True, workers=1)
    assert result.mismatches == result.unchecked == [] and len(result.matches) > 3


@each_sample
def test_its_checkpoint_goes_on(folder):
    before = evotex.open_run(shutil.copytree(folder, "copy"))
    assert evotex.resume("copy", before.generations + 1, trust_plugins=True).best.fitness >= before.best.fitness
