import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import evotex
from evotex.language.controls import controls, unified, with_controls, with_values
from evotex.language.named import Control
from evotex.language.printer import indented, one_line
from evotex.language.program import with_arguments
from evotex.language.tokens import ParseError

WALL = """
rows = 12 in [6, 20] by 2;
gap = 0.1 in [0, 0.3];
clay = #8C4533 in [#a3583c, orange];
Lit(1, 0.5, Lay(gap, 0.2, 0.4, gap, Bricks(rows, 2, 1, 0, 0, 0.2, 1), Solid(clay, 0.8), Solid(#d6d0c4, 1)))
"""
PLAIN_WALL = (
    "Lit(1, 0.5, Lay(0.1, 0.2, 0.4, 0.1, Bricks(12, 2, 1, 0, 0, 0.2, 1), Solid(#8c4533, 0.8), Solid(#d6d0c4, 1)))"
)


def test_controls_are_kept_and_draw_as_their_values_do():
    program = evotex.parse(WALL)
    assert controls(program) == {
        "gap": Control("gap", 0.1, 0, 0.3),
        "rows": Control("rows", 12, 6, 20, 2),
        "clay": Control(
            "clay", (140 / 255, 69 / 255, 51 / 255), choices=((163 / 255, 88 / 255, 60 / 255), (1, 128 / 255, 0))
        ),
    }
    assert with_controls(program, lambda control: None) is evotex.parse(PLAIN_WALL) is not program
    assert np.array_equal(evotex.render(program, 32), evotex.render(PLAIN_WALL, 32))


def test_a_value_stays_on_its_step_where_the_range_ends_between_two():
    program = evotex.parse("n = 2 in [2, 9] by 4; Veins(n, 1, 1, 1, 1, 1)")
    assert [controls(with_values(program, {"n": each}))["n"].value for each in (-5, 5, 9, 99)] == [2, 6, 6, 6]


def test_hex_is_a_pixel():
    assert evotex.parse("UniformColor(#FF0033)") is evotex.parse("UniformColor(Pixel(1, 0, 0.2))")


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("a = 1 in 0, 2", 10, "expected '\\[' and a range"),
        ("a = 1 in [0, 2", 15, "expected ',' or ']'"),
        ("a = 1 in [2, 0]", 10, "must be \\[low, high]"),
        ("a = 1 in [0,5, 2]", 10, "must be \\[low, high]"),
        ("a = 1 in [red, blue]", 10, "must be \\[low, high]"),
        ("a = 1 in [0, 2] by 0", 20, "the step must be"),
        ("a = red in [blue, 1]", 19, "a colour with others, not number"),
        ("a = Grain() in []", 1, "not Texture"),
        ("a = 1 in [0, 2]; a = 2 in [0, 2]", 18, "is taken"),
        ("texture = 1 in [0, 2]", 1, "is taken"),
        ("a = 1 in [0, 2]; b = 2 * a", 24, "cannot be used on a control"),
        ("a = 1 in [0, 2]; b = -a", 22, "cannot be used on a control"),
        ("a = #f80", 5, "a colour is #rrggbb"),
        ("a = #ff8800ff", 5, "a colour is #rrggbb"),
        ("texture = Solid(red, 1)", 1, "Lit shows a material"),
        ("Ramp(Grain(), 0, red, 1, blue, 2)", 1, "2 more for each further stop"),
        ("Ramp(Grain(), 0, red, 1, blue, red, 2)", 32, "must be of type number"),
    ],
)
def test_a_fault_is_shown_at_its_line_and_column(line, column, cause):
    with pytest.raises(ParseError, match=cause) as caught:
        evotex.parse(f"// A comment.\n{line};\nGrain()")
    assert (caught.value.line, caught.value.column) == (2, column)


# Among them are the names that the printer would choose, and words of the language.
NAMES = ["a", "material", "material2", "layout", "face", "pattern", "in", "by", "pi", "red", "in_a", "a_b", "Lit", "e1"]
numbers = st.floats(-1e9, 1e9) | st.integers(-3, 9)
hexes = st.integers(0, 2**24 - 1).map("#{:06x}".format)


@st.composite
def texts(draw):
    first, second, paint = draw(st.permutations(NAMES))[:3]
    lines = [f"{paint} = {draw(hexes)} in [{', '.join(draw(st.lists(hexes, max_size=3)))}]"]
    for name in (first, second):
        step = draw(st.sampled_from(["", " by 1", " by 1e-5"]))
        lines.append(f"{name} = {draw(numbers)} in {sorted([draw(numbers), draw(numbers)])}{step}")
    # N is a number, and so on. The first form of each ends the growth.
    forms = {
        "N": ["0.5", first, second, "-1e-7"],
        "C": [paint, "#0a0b0c", "Gray(<N>)", "Pixel(<N>, 0, <N>)"],
        "T": ["Veins(<N>, 1, 1, 1, 1, 1)", "Lit(1, <N>, <M>)", "Ramp(<T>, 0, <C>, <N>, <C>, 1, <C>)", "Add(<T>, <T>)"],
        "M": [
            "Solid(<C>, 1)",
            "Lay(0, 0, 0, 0, <L>, <M>, <M>)",
            "Layer(1, 1, 1, 1, <T>, <M>, <M>)",
            "Bumps(1, <T>, <M>)",
        ],
        "L": ["Hexagons(<N>, 0, 1)", "Roughen(<N>, <T>, <L>)", "Turned(1, <L>)"],
    }

    def grown(kind, depth):
        parts = (draw(st.sampled_from(forms[kind])) if depth > 0 or kind == "N" else forms[kind][0]).split("<")
        return parts[0] + "".join(grown(part[0], depth - 1) + part[2:] for part in parts[1:])

    return ";\n".join([*lines, f"Add({grown('T', 2)}, Lit(1, 1, {grown('M', 3)}))"])


@settings(max_examples=150)
@given(texts())
def test_a_program_comes_back_from_its_text_and_its_pickle(text):
    program = evotex.parse(text)
    assert evotex.parse(one_line(program)) is evotex.parse(indented(program)) is program
    assert pickle.loads(pickle.dumps(program)) is program
    assert evotex.parse(f"Max({program}, {program})").arguments == (program, program)


def test_an_arguments_own_names_end_with_it():
    program = evotex.parse("a = Grain(); Add(a = Invert(a); a, a)")
    assert program is evotex.parse("Add(Invert(Grain()), Grain())")


def test_values_are_set_everywhere_in_range_and_on_their_step():
    program = with_values(evotex.parse(WALL), {"rows": 14.9, "gap": 7, "clay": (2, 0.2, -1), "absent": 1})
    wanted = WALL.replace("= 12", "= 14").replace("= 0.1", "= 0.3").replace("#8C4533", "#ff3300")
    assert program is evotex.parse(wanted)


def test_a_value_is_short_but_can_move_within_a_narrow_range():
    program = evotex.parse("wide = 0.5 in [0, 1]; narrow = 1000 in [1000, 1001]; Noise(wide, Vec2(narrow, 0))")
    found = controls(with_values(program, {"wide": 0.123456, "narrow": 1000.654321}))
    assert (found["wide"].value, found["narrow"].value) == (0.123, 1000.65)


@pytest.mark.parametrize("values", [{"gap": np.nan}, {"rows": np.nan}, {"clay": (0, np.nan, 0)}])
def test_a_value_must_be_a_number(values):
    with pytest.raises(evotex.EvotexError, match=f"{next(iter(values))}.*must be a number"):
        with_values(evotex.parse(WALL), values)


def test_where_joined_programs_share_a_name_its_first_use_decides():
    first = evotex.parse("a = 1 in [0, 2]; b = red in []; Tint(b, Noise(a, Vec2()))")
    second = evotex.parse("a = 5 in [4, 6]; b = 3 in [0, 4]; Noise(a, Vec2(b, 0))")
    joined = unified(with_arguments(evotex.parse("Add(Grain(), Grain())"), {0: first, 1: second}))
    assert joined is evotex.parse(f"Add({first}, a = 1 in [0, 2]; Noise(a, Vec2(3, 0)))")


def test_a_channel_that_is_parted_from_its_colour_is_a_plain_number():
    program = evotex.parse("c = #ff0033 in []; UniformColor(c)")
    changed = with_arguments(program, {0: with_arguments(program.arguments[0], {1: 0.5})})
    assert unified(changed) is evotex.parse("UniformColor(Pixel(1, 0.5, 0.2))")
