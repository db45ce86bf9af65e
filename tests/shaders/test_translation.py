"""Kernels that use more of Python than the built-in ones do. numba's result is the reference."""

from pathlib import Path

import numpy as np
import pytest

import evotex
from evotex.kernels.jit import KERNELS, Kernel, Out, Planes, f32, helper, i32, u32
from evotex.kernels.vmath import floor
from evotex.language.registry import declare
from tests.shaders.compilers import glsl_complaints, hlsl_complaints
from tests.shaders.mesa import gap, shaded

STEPS = np.array([0.1, 0.7, 0.3, 0.9], np.float32)


@helper
def parts(value: float) -> tuple[int, tuple[float, float]]:
    if value < 0.0:
        return -1, (value, 0.25)
    return 1, (0.5, value)


def whole_numbers(out: Out, p: Planes) -> None:
    for i in range(p.shape[1]):
        column = i32(floor(20.0 * p[0, i]))
        out[0, i] = f32(column % 3) / 3.0
        out[1, i] = f32(column // 4) / 8.0 + 0.5
        out[2, i] = STEPS[(u32(column) >> u32(30)) & u32(3)] * (p[1, i] % 0.3)


def branches(out: Out, p: Planes) -> None:
    for i in range(p.shape[1]):
        total, half = 0, p[0, i]
        while abs(half) > 0.02:
            half *= 0.5
            total += half
        for channel in range(3):
            if channel == 1 or -0.1 < p[1, i] < 0.1:
                out[channel, i] = 0.2
                continue
            if p[1, i] > 0.3:  # noqa: SIM108
                light = 0.9
            else:
                light = total + 0.5
            out[channel, i] = light


def swaps(out: Out, p: Planes) -> None:
    for i in range(p.shape[1]):
        sign, (a, b) = parts(p[0, i])
        for _ in range(3):
            a, b = b, a + 0.1 * p[1, i]
        out[0, i], out[1, i], out[2, i] = a, b, 0.5 + 0.25 * sign
        out[0, i], out[1, i] = +out[1, i], out[0, i]


def library_maths(out: Out, p: Planes) -> None:
    for i in range(p.shape[1]):
        out[0, i] = out[1, i] = out[2, i] = np.tanh(p[0, i]) + 0.5


def as_built_in(draw):
    def Made(at: evotex.Points) -> evotex.Field:
        return draw(at)

    Made.__module__ = "evotex.primitives.made"
    return evotex.Program(declare(Made), ())


def program_of(function):
    kernel = Kernel(function)
    KERNELS.remove(kernel)
    return as_built_in(lambda at: kernel.map(3, at.xy))


@pytest.mark.parametrize("function", [whole_numbers, branches, swaps])
def test_a_new_kernel_gets_its_shader_for_nothing(function):
    program = program_of(function)
    assert gap(shaded(program, 47), evotex.render(program, 47)) < 0.01
    text = Path("shader.glsl").read_text()
    evotex.export(program, "shader.hlsl")
    assert "uniform" not in text
    assert not glsl_complaints(text, "300 es") + hlsl_complaints(Path("shader.hlsl").read_text())


@pytest.mark.parametrize(
    "draw",
    [lambda at: at.xy[:1] + np.float32(0.5), lambda at: at.xy[:1].clip(0, 1), lambda at: 2 * at.xy[1:], library_maths],
    ids=range(4),
)
def test_what_cannot_be_translated_is_baked_and_never_wrong(draw):
    program = program_of(draw) if draw is library_maths else as_built_in(draw)
    assert gap(shaded(program, 47), evotex.render(program, 47)) < 0.1
    assert "uniform highp sampler2D" in Path("shader.glsl").read_text()


def test_a_built_in_name_cannot_be_declared_twice():
    as_built_in(lambda at: at.xy[:1])
    with pytest.raises(evotex.EvotexError, match="Made is declared in evotex.primitives.made already"):
        as_built_in(lambda at: at.xy[1:])
