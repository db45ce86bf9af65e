import copy
import math
import pickle
import subprocess
import sys

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import evotex
from evotex.language.printer import one_line
from tests.support import BUILT_IN, random_programs


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("Twist (2.4, Vec2 (0.6, 2.9), Noise (.2, Vec2 ()));", "Twist(2.4, Vec2(0.6, 2.9), Noise(0.2, Vec2(0, 0)))"),
        ("// a\nGrain /* b\n c */ (\xa0) // d", "Grain()"),
        ("SineGrating(2 + 3 * (4 - 1) / 2, -+-0.96f)", "SineGrating(6.5, 0.96)"),
        ("SineGrating(8 / 4 / 2 - 1 - 1, 1e-5)", "SineGrating(-1, 1e-05)"),
        ("SineGrating(-0.0, pi/2)", f"SineGrating(0, {math.pi / 2})"),
        ("a = Grain(); texture = Invert(a); Monochrome(a);", "Invert(Grain())"),
        ("k = 2; k = k * k; c = orange; t = Tint(c, SineGrating(k, 0))", "Tint(Pixel(1, 0.5, 0), SineGrating(4, 0))"),
        (
            "Gradation(Vec2(), gray(.2), Vec2(), Pixel::gray(3))",
            "Gradation(Vec2(0, 0), Gray(0.2), Vec2(0, 0), Gray(3))",
        ),
        ("UniformColor(gray90)", "UniformColor(Gray(0.9))"),
        ("Blur(Ring(7, Grain()))", "Blur(0.005, Ring(7, Vec2(0, 0), Grain()))"),
        ("BrightnessToHue(RingedSpot())", "BrightnessToHue(0, RingedSpot(Vec2(0, 0)))"),
    ],
)
def test_the_diarys_syntax(text, plain):
    assert one_line(evotex.parse(text)) == plain


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ("Invert(\n  Turbulance(1, Vec2()))", "2:3", "Did you mean Turbulence?"),
        ("spot = Grain();\nInvert(spto)", "2:8", "Did you mean spot?"),
        ("UniformColor(oragne)", "1:14", "Did you mean orange?"),
        ("Noise(1)", "1:1", "Noise(scale: SmallPosFloat, center: Vec2) takes 2"),
        ("Noise(0,5, Vec2())", "1:1", "Decimals are written with a point"),
        ("Tint(Grain(), red)", "1:6", "must be of type Pixel, not Texture"),
        ("Invert(Grain()", "1:15", "found the end"),
        ("Grain() Grain()", "1:9", "expected ';'"),
        ("Grain() + Grain()", "1:9", "Add"),
        ("Invert(Grain)", "1:8", "needs brackets"),
        ("SineGrating(1/0, 0)", "1:14", "division by zero"),
        ("SineGrating(1e999, 0)", "1:13", "too large"),
        ("Grain() /* oops", "1:9", "no closing"),
        ("Vec2()", "1:1", "must be of type Texture"),
        ("  // nothing\n", "1:1", "no program"),
        ('Photo(1, Vec2(), Example("gone.png"))', "1:26", "gone.png"),
        ("__import__('os')", "1:12", "unexpected character"),
    ],
)
def test_errors_give_the_place_and_the_cause(text, place, cause):
    with pytest.raises(evotex.EvotexError) as caught:
        evotex.parse(text)
    assert str(caught.value).startswith(f"<text>:{place}: ")
    assert cause in str(caught.value)


def test_printing_indents_long_programs_and_parses_back():
    programs = random_programs(200, seed=2)
    assert any("\n  " in str(program) for program in programs)
    for program in programs:
        assert evotex.parse(str(program)) is program


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_number_survives_printing_bit_for_bit(number):
    printed = str(evotex.parse(f"SineGrating({number!r}, 0)"))
    assert evotex.parse(printed).arguments[0].hex() == (number + 0.0).hex()


_PIECES = [*BUILT_IN, *'(((),,,);=+-*/"\n ', "Example", "1", ".5e", "pi", "red", "x", "Vec2()", "Grain()", "/*", "//"]


@settings(max_examples=600)
@given(st.one_of(st.text(), st.lists(st.sampled_from(_PIECES)).map("".join)))
@example('Photo(1, Vec2(), Example("\0"))')
@example('Photo(1, Vec2(), Example("' + "a" * 5000 + '"))')
@example("-" * 100_000 + "1")
def test_any_text_gives_a_program_or_an_evotex_error(text):
    try:
        program = evotex.parse(text)
    except evotex.EvotexError as error:
        assert str(error).startswith("<text>:")
    else:
        assert evotex.parse(str(program)) is program


def test_the_deepest_and_the_largest_programs_print_and_render():
    deep = evotex.parse("Invert(" * 199 + "Grain()" + ")" * 199)
    wide = "t = Noise(0.12345678901234567, Vec2());" + "t = Min(t, t);" * 11 + "Invert(" * 180 + "t" + ")" * 180
    for program in (deep, evotex.parse(wide)):
        assert evotex.parse(str(program)) is program
        assert evotex.render(program, 8).std() > 0
    with pytest.raises(evotex.EvotexError, match="limit of 200"):
        evotex.parse(f"Invert({deep})")


def test_a_program_is_an_immutable_value():
    program = evotex.parse("Noise(1, Vec2())")
    assert {program: 1}[evotex.parse("Noise(1.0, Vec2(0, 0))")] == 1
    assert program != evotex.parse("Noise(1.0000000001, Vec2())")
    assert copy.deepcopy(program) == pickle.loads(pickle.dumps(program)) == program
    assert program._repr_png_().startswith(b"\x89PNG")
    with pytest.raises(AttributeError):
        program.arguments = ()


def test_the_language_needs_no_numba_and_help_needs_no_library():
    script = (
        "import sys, evotex.cli; assert not {'numpy', 'numba', 'matplotlib', 'pydantic'} & set(sys.modules);"
        "import evotex.language.parser, evotex.language.printer; assert 'numba' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
