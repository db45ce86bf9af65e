"""What every registered primitive promises."""

import numpy as np
import pytest

import evotex
from evotex.checks.errors import TooCostlyError
from evotex.kernels.vmath import LARGEST
from tests import reference
from tests.primitives.cases import awkward_calls, calls_of, ordinary_calls
from tests.support import BUILT_IN, SURFACES, parse, planes, unclipped

each_primitive = pytest.mark.parametrize("primitive", BUILT_IN.values(), ids=list(BUILT_IN))
each_surface_primitive = pytest.mark.parametrize("primitive", SURFACES.values(), ids=list(SURFACES))
# Off the pixel grid, where no point sits exactly on an edge or an axis.
POINTS = reference.view(48, 40) + (0.00131 + 0.00077j)
WILD_POINTS = np.array([complex(x, y) for x in (0, 1e-30, -0.3, 1, 1e15, -1e15) for y in (0, 0.5, -1e15)])


def assert_matches(found, wanted, program):
    errors = np.abs(found - wanted) / (1 + np.abs(wanted))
    # Rounding puts a rare point on the other side of a hard edge.
    assert np.quantile(errors, 0.99) < 2e-3, program
    assert np.median(errors) < 1e-4, program


@each_primitive
def test_it_matches_the_float64_reference(primitive):
    # The reference takes a second for each pattern that it grows.
    count = 1 if primitive.name == "ReactionDiffusion" else 5
    for program in [*ordinary_calls(primitive, count), *map(parse, filter(None, [primitive.example]))]:
        if "SpotsInCircle" in primitive.name:
            # Pushing crowded spots apart is chaotic, and float32 and float64 part ways.
            program = evotex.Program(primitive, (30.0, 0.05, *program.arguments[2:]))
        assert_matches(unclipped(program, POINTS), reference.sample(program, POINTS, 1 / 40), program)


@each_surface_primitive
def test_each_plane_and_channel_matches_the_reference_in_fine_detail_too(primitive):
    for program in calls_of(primitive, ordinary_calls(primitive, 24 if primitive.name == "Bricks" else 4)):
        for pixel in (1 / 100, 1 / 2000):
            wanted = [row for part in reference.sample(program, POINTS, pixel) for row in np.atleast_2d(part)]
            for found, row in zip(planes(program, POINTS, pixel), wanted, strict=True):
                assert_matches(found, row, program)


@each_surface_primitive
def test_awkward_arguments_give_finite_planes_and_channels_at_any_size(primitive):
    points = np.concatenate([POINTS[::97], WILD_POINTS])
    for program in calls_of(primitive, awkward_calls(primitive)):
        for pixel in (1, 1 / (16 * 16384)):
            assert np.abs(planes(program, points, pixel)).max() <= 1.01 * LARGEST, program


@each_primitive
def test_awkward_arguments_give_finite_values(primitive):
    for program in awkward_calls(primitive):
        for points in (POINTS[::97], WILD_POINTS):
            try:
                values = unclipped(program, points)
            except TooCostlyError:
                assert primitive.parameters[0].name == "count" and program.arguments[0] == 1e30
                continue
            assert np.abs(values).max() <= 1.01 * LARGEST, program


@each_primitive
def test_a_value_does_not_depend_on_which_other_points_are_sampled(primitive):
    for program in ordinary_calls(primitive, 2):
        together = unclipped(program, POINTS)
        for chosen in (slice(None, None, -1), slice(5, None, 131), slice(700, 701)):
            assert np.array_equal(unclipped(program, POINTS[chosen]), together[:, chosen]), program


@each_primitive
def test_it_is_documented(primitive):
    assert primitive.summary.endswith(".")
    if primitive.family != "constructors":
        assert primitive.formula and primitive.example, "A built-in primitive needs a formula and an `example=`."
        assert primitive.name in parse(primitive.example).names()


def test_those_left_out_of_evolution_are_the_diarys():
    left_out = {name for name, each in BUILT_IN.items() if not each.weight} - {"Seamless"}
    assert left_out == {
        "HueOnly",
        "RingedSpot",
        "RingingBar",
        "Grain",
        "ResolutionTest",
        "Monochrome",
        "AddClip01",
        "DifferenceSquared",
        "RemapContrast",
        "AutomaticExposure",
        "DensitySliceTenSteps",
        "DensitySliceTenRamps",
        "Old3x3Blur",
        "SpinBlur",
        "WaveformSweep",
        "ExperimentalRandomStamper",
    }
