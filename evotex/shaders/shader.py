"""A program's shader: traced, baked where it must be, and written as functions."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from evotex.checks.errors import InputError, TooCostlyError
from evotex.checks.limits import Size, width_and_height
from evotex.kernels.vmath import clip
from evotex.language.controls import controls
from evotex.language.named import Control
from evotex.language.program import Program
from evotex.rendering.channels import channel_program
from evotex.rendering.inputs import ALBEDO, HEIGHT, METAL, ROUGHNESS
from evotex.rendering.render import allowed_work
from evotex.rendering.view import Window
from evotex.shaders.baking import Bake, baked_parts, baked_whole, error_of
from evotex.shaders.graph import nodes_in
from evotex.shaders.interface import OWN_NAMES, define_interface
from evotex.shaders.numbers import PinnedError
from evotex.shaders.pictures import Picture, as_picture
from evotex.shaders.tracing import TooLargeError, Tracer
from evotex.shaders.translation.expressions import Code, binary
from evotex.shaders.translation.library import words_in
from evotex.shaders.translation.names import Names
from evotex.shaders.translation.natives import NATIVES
from evotex.shaders.translation.tables import is_picture
from evotex.shaders.writing import written

# Every WebGL 2 has 16 samplers, and engines keep some for themselves.
MOST_PICTURES = 8
# If its baked parts put a shader further than this from the render, the whole program is baked.
_TOLERANCE = 1 / 255
# A bake may be 1.6 times as wide, and twice as high again for its low bytes. Most GPUs take 16,384.
_MOST_BAKED = 4096

Bakes = Mapping[Program, Bake | None]


class Shader(NamedTuple):
    """What every form of shader is made from. A dialect declares the uniforms, tables and pictures."""

    program: Program
    functions: list[str]
    uniforms: dict[str, Control]
    """By their names in the shader, which are the controls' own unless a language keeps those for itself."""
    tables: dict[str, np.ndarray]
    pictures: list[Picture]
    notes: list[str]
    """What the person should know: what was baked, and which controls could not be uniforms."""


def shader_of(
    program: Program, entries: Iterable[str], size: Size, with_controls: bool, most_pictures: int = MOST_PICTURES
) -> Shader:
    """The functions of `interface` that `entries` names, and all that they need.

    Parts that must be baked are made to hold for a picture of `size`.
    """
    view, wanted = Window.whole(*width_and_height(size)), " ".join(entries)
    names, declared = Names(OWN_NAMES), controls(program) if with_controls else {}
    uniforms = {name: names.new(name) for name in declared}
    channels = [channel_program(program, each) for each in (ALBEDO, HEIGHT, ROUGHNESS, METAL)]
    try:
        tracer = _traced(program, channels, uniforms, {})
        if parts := tracer.untraceable:
            _check_bakeable(view)
            tracer = _traced(program, channels, uniforms, baked_parts([program, *channels], parts, view))
        shader = _assembled(program, tracer, wanted, declared)
        is_complete = not tracer.untraceable and len(shader.pictures) <= most_pictures
        if is_complete and (not parts or error_of(program, tracer.bakes, view) <= _TOLERANCE):
            reasons = {part.primitive.name: reason for part, reason in parts.items()}
            return shader._replace(notes=shader.notes + [f"{name} is baked: {why}" for name, why in reasons.items()])
    except (TooLargeError, TooCostlyError):
        pass
    _check_bakeable(view)
    wholes = [program] if channels[0] is program else [program, *channels]
    tracer = _traced(program, channels, {}, {each: baked_whole(each, view) for each in wholes})
    return _assembled(program, tracer, wanted, declared)


def _check_bakeable(view: Window) -> None:
    if max(view.width, view.height) > _MOST_BAKED:
        raise InputError(f"This program has a part to bake, so its shader's size can be at most {_MOST_BAKED}.")


def _traced(program: Program, channels: list[Program], uniforms: Mapping[str, str], bakes: Bakes) -> Tracer:
    """Its library has the shader. A control whose value is needed here and now is no uniform anywhere."""
    baked = {name for part in bakes for name in controls(part)}
    uniforms = {name: uniform for name, uniform in uniforms.items() if name not in baked}
    tracer = Tracer(uniforms, bakes, allowed_work(program, 256 * 256))
    try:
        albedo, *others = map(tracer.trace, channels)
        grays = [
            each if len(each) == 1 else (tracer.symbols.node(_brightness, *each, label="gray"),) for each in others
        ]
        surface = written(tracer.library, "channels", sum(grays, albedo * (3 // len(albedo))))
        # The lit colour reads the channels through that function, so that no step is written twice.
        places = {each: slice(3 + place, 4 + place) for place, each in enumerate(grays)} | {albedo: slice(len(albedo))}
        places = {rows: place for rows, place in places.items() if any(nodes_in(rows))}
        tracer.routines = {
            part: (surface, places[rows]) for part, rows in tracer.at_the_point.items() if rows in places
        }
        color = tracer.trace(program)
    except PinnedError as error:
        return _traced(program, channels, {k: v for k, v in uniforms.items() if v not in error.names}, bakes)
    define_interface(
        tracer.library, program, uniforms, surface, written(tracer.library, "color", color * (3 // len(color)))
    )
    return tracer


def _brightness(*color: Code | float) -> Code:
    red, green, blue = (NATIVES[clip](each) for each in color)
    return binary("/", binary("+", binary("+", red, green), blue), 3.0)


def _assembled(program: Program, tracer: Tracer, wanted: str, declared: Mapping[str, Control]) -> Shader:
    tables, functions = tracer.library.used_by(wanted)
    notes: list[str] = []
    pictures: list[Picture] = []
    areas = {id(bake.wallpaper.planes): _where(part, bake, program) for part, bake in tracer.bakes.items() if bake}
    for name, array in tables.items():
        if is_picture(array):
            holds = areas.get(id(array), f"{tracer.recorder.picture_users.get(name)}, which holds everywhere")
            pictures.append(as_picture(name, f"evotex_baked{len(pictures) + 1}", array, holds))
        elif id(array) in areas and array.std():
            notes.append(f"baked into the shader's text: {areas[id(array)]}")
    used = {word for text in functions for word in words_in(text)}
    uniforms = {uniform: declared[name] for name, uniform in tracer.uniforms.items() if uniform in used}
    if fixed := [name for name in declared if tracer.uniforms.get(name) not in uniforms]:
        notes.append(f"these controls keep their values, and are not uniforms: {', '.join(fixed)}")
    tables = {name: array for name, array in tables.items() if not is_picture(array)}
    return Shader(program, [each.reader for each in pictures] + functions, uniforms, tables, pictures, notes)


def _where(part: Program, bake: Bake, program: Program) -> str:
    left, right, bottom, top = (f"{each:.3g}" for each in bake.area)
    what, plane = ("the whole program", "the") if part is program else (f"{part.primitive.name}(...)", "its own")
    return f"{what}, which holds for x from {left} to {right} and y from {bottom} to {top} in {plane} plane"
