"""Finding and setting a program's controls. A name stands for one value throughout a program."""

import math
from collections.abc import Callable, Mapping, Sequence

from evotex.checks.errors import InputError
from evotex.language.named import Control, Named, in_bytes
from evotex.language.program import Program


def controls(program: Program) -> dict[str, Control]:
    """By name, in the order of their first use."""
    found: dict[str, Control] = {}
    seen: set[Program] = set()

    def visit(call: Program) -> None:
        seen.add(call)
        # What a layer lies on comes before the layer, as it does in the text.
        lies_on = call.primitive.parameters[-1].name == "base"
        for argument in call.arguments[-1:] + call.arguments[:-1] if lies_on else call.arguments:
            if type(argument) is Named:
                found.setdefault(argument.control.name, argument.control)
            elif type(argument) is Program and argument.has_controls and argument not in seen:
                visit(argument)

    if program.has_controls:
        visit(program)
    return found


def with_values(program: Program, values: Mapping[str, float | Sequence[float]]) -> Program:
    """The program with some controls set. Numbers are brought into range and onto their step, and kept short."""
    changed = {name: settled(control, values[name]) for name, control in controls(program).items() if name in values}
    return with_controls(program, lambda control: changed.get(control.name, control))


def settled(control: Control, value: float | Sequence[float]) -> Control:
    if any(map(math.isnan, value if control.is_color else [value])):  # type: ignore[arg-type]
        raise InputError(f"The control {control.name} must be a number, not NaN.")
    if control.is_color:
        return control._replace(value=in_bytes(value))  # type: ignore[arg-type]
    number, low, high = float(value), control.low, control.high  # type: ignore[arg-type]
    if control.step:
        steps = round((min(max(number, low), high) - low) / control.step)
        number = low + control.step * min(steps, math.floor((high - low) / control.step + 1e-6))
    # A range that is narrow for its size needs more than three digits.
    digits = 9 if control.step else 3 + sum(max(-low, high) > (high - low) * 10**power for power in range(1, 13))
    return control._replace(value=min(max(float(f"{number:.{digits}g}"), low), high) + 0.0)


def unified(program: Program) -> Program:
    """After parts of two programs have been joined: where they share a name, its first use decides."""
    if not program.has_controls:
        return program
    first = controls(program)
    return with_controls(
        program, lambda control: first[control.name] if first[control.name].is_color == control.is_color else None
    )


def with_controls(program: Program, change: Callable[[Control], Control | None]) -> Program:
    """Each control is replaced by `change(control)`, or by its plain value where that is None."""
    done: dict[Program, Program] = {}

    def rebuilt(call: Program) -> Program:
        if call.has_controls and call not in done:
            keeps_color = color_control(call) is not None
            arguments = [
                rebuilt(each) if type(each) is Program else renamed(each, keeps_color) if type(each) is Named else each
                for each in call.arguments
            ]
            done[call] = Program(call.primitive, tuple(arguments))
        return done.get(call, call)

    def renamed(named: Named, keeps_color: bool) -> float:
        # A channel that has been parted from its colour is just a number.
        control = change(named.control) if keeps_color or not named.control.is_color else None
        return float(named) if control is None else named if control is named.control else Named(control, named.channel)

    return rebuilt(program)


def color_control(call: Program) -> Control | None:
    """The control, if the call is a Pixel of one's three channels."""
    first = call.arguments[0] if call.primitive.name == "Pixel" else None
    if type(first) is not Named or not first.control.is_color:
        return None
    is_whole = all(
        type(each) is Named and each.channel == channel and each.control == first.control
        for channel, each in enumerate(call.arguments)
    )
    return first.control if is_whole else None
