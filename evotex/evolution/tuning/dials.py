"""The numbers of a program that tuning may move, and how far one turn moves each."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from evotex.language.controls import controls
from evotex.language.named import Color, Control, Named, in_bytes
from evotex.language.program import Argument, Program, calls
from evotex.language.registry import Parameter

Key = tuple[str | int, int]
"""A control's name and which of a colour's axes; or a call's number in the program and an argument's place."""

SIZES = ("count", "frequency", "rows")
"""The parameters that say how many of something there are to a tile."""
SWITCHES = ("seed", "bond", "eighths", "over", "under")
"""The parameters whose neighbouring values have nothing in common."""

# A lit picture hardly shows these, so tuning would move them at random, and spoil the maps.
_UNSEEN = {("Solid", "roughness"), ("Surface", "roughness"), ("Scuff", "amount"), ("Metal", "metalness")}
# A photo in flat light would take these to 0, and leave the normal map blank.
_LEAST = {"relief": 0.15, "depth": 0.1}
_TURN = 0.2
_REACH_OF_PLAIN = 0.8
_TURN_OF_SIZES = 0.2
_TURN_OF_ANGLES = 0.16
_COLOR_TURNS = ((0.05, 0.05, 0.05), (0.02, -0.014, 0.0), (0.005, 0.005, -0.028))
# How far past each end of its recipe's range a control may go, as a share of that range.
_OVERREACH = 1.0


class Dial(NamedTuple):
    key: Key
    parameter: str
    value: float
    low: float
    high: float
    turn: float
    step: float = 0.0
    home: float | None = None
    """Where its recipe has it, if tuning should lean that way."""

    def turned(self, turns: float) -> float:
        change = turns * self.turn
        # A size falls by a ratio, as it rises.
        is_shrinking = self.parameter in SIZES and change < 0 < self.value
        value = self.value * self.value / (self.value - change) if is_shrinking else self.value + change
        if self.step:
            value = self.value + self.step * round((value - self.value) / self.step)
        return min(max(value, self.low), self.high)

    def turns_to(self, value: float) -> float:
        is_shrinking = self.parameter in SIZES and 0 < value < self.value
        return (value - self.value) * (self.value / value if is_shrinking else 1) / self.turn


class Panel:
    """A program's dials: one for each control or plain number, and three for a colour. Copies of a call move as one."""

    def __init__(self, program: Program, homes: Mapping[str, Control] | None = None) -> None:
        """Controls keep to their ranges, but those in `homes` may leave the ranges that they have there."""
        self.program, self._controls = program, controls(program)
        self._calls = list(dict.fromkeys(calls(program)))
        self.named: list[Dial] = []
        self.plain: list[Dial] = []
        self._users: dict[Key | str | int, list[Program]] = {}
        for number, call in enumerate(self._calls):
            for place, (argument, parameter) in enumerate(zip(call.arguments, call.primitive.parameters)):
                if _is_unseen(call, parameter):
                    continue
                if type(argument) is float:
                    self.plain.append(_plain_dial((number, place), argument, parameter))
                    self._users[number, place] = [call]
                elif type(argument) is Named:
                    name = argument.control.name
                    if name not in self._users:
                        self.named += _named_dials(self._controls[name], parameter, (homes or {}).get(name))
                    self._users.setdefault(name, []).append(call)

    def calls_with(self, dial: Dial) -> list[Program]:
        return self._users.get(dial.key) or self._users[dial.key[0]]

    def set(self, values: Mapping[Key, float]) -> Program:
        """The program with the dials of these keys at these values."""
        changed = {name: self._control_at(name, values) for name, _ in values if type(name) is str}
        numbers, done = {call: number for number, call in enumerate(self._calls)}, {}

        def argument_at(call: Program, place: int, old: Argument) -> Argument:
            if type(old) is Program:
                return rebuilt(old)
            if type(old) is Named:
                return Named(changed[old.control.name], old.channel) if old.control.name in changed else old
            return _short(values[key]) if (key := (numbers[call], place)) in values else old

        def rebuilt(call: Program) -> Program:
            if call not in done:
                arguments = [argument_at(call, place, each) for place, each in enumerate(call.arguments)]
                if call.primitive.name == "Pixel" and tuple(arguments) != call.arguments:
                    arguments = [_short(each) if type(each) is float else each for each in arguments]
                done[call] = Program(call.primitive, tuple(arguments))
            return done[call]

        return rebuilt(self.program)

    def _control_at(self, name: str, values: Mapping[Key, float]) -> Control:
        control = self._controls[name]
        if isinstance(control.value, tuple):
            return control._replace(value=_moved(control.value, [values.get((name, axis), 0) for axis in range(3)]))
        value = values[name, 0]
        if control.step:
            value = control.low + control.step * round((value - control.low) / control.step)
            value = float(f"{value if value > 0 or control.low <= 0 else control.low:.9g}")
        else:
            value = _short(value)
        return control._replace(value=value, low=min(control.low, value), high=max(control.high, value))


def _is_unseen(call: Program, parameter: Parameter) -> bool:
    if parameter.name == "angle" and call.primitive.family == "grains":
        named = dict(zip((each.name for each in call.primitive.parameters), call.arguments))
        return type(stretch := named.get("stretch")) is float and stretch <= 1
    return (call.primitive.name, parameter.name) in _UNSEEN


def _short(value: float) -> float:
    return float(f"{value:.3g}") + 0.0


def _moved(color: Color, turns: list[float]) -> Color:
    first, second, third = ([amount * part for part in axis] for amount, axis in zip(turns, _COLOR_TURNS))
    return in_bytes(channel + a + b + c for channel, a, b, c in zip(color, first, second, third))


def _plain_dial(key: Key, value: float, parameter: Parameter) -> Dial:
    low, high = parameter.type.range
    start, end = parameter.typical or (low, high)
    low = _LEAST.get(parameter.name, low)
    turn = _turn(parameter, value, _REACH_OF_PLAIN * (end - start))
    return Dial(key, parameter.name, value, min(low, value), max(high, value), turn)


def _named_dials(control: Control, parameter: Parameter, home: Control | None) -> Iterator[Dial]:
    if isinstance(control.value, tuple):
        yield from (Dial((control.name, axis), "color", 0, -99, 99, 1) for axis in range(3))
        return
    low, high, usual = control.low, control.high, home if home and not home.is_color else control
    width = usual.high - usual.low
    if home and parameter.name not in SWITCHES:
        least, most = parameter.type.range
        is_free = parameter.name in (*SIZES, "angle")
        least, most = (1 if parameter.name in SIZES else least), most
        low = min(low, least if is_free else max(least, usual.low - _OVERREACH * width))
        high = max(high, most if is_free else min(most, usual.high + _OVERREACH * width))
    if turn := max(_turn(parameter, control.value, width), control.step):
        usual_value = _home(parameter, usual.value) if home and isinstance(usual.value, float) else None
        yield Dial((control.name, 0), parameter.name, control.value, low, high, turn, control.step, usual_value)


def _turn(parameter: Parameter, value: float, width: float) -> float:
    if parameter.name in SIZES and value > 0:
        return _TURN_OF_SIZES * value
    return _TURN_OF_ANGLES if parameter.name == "angle" else _TURN * width


def _home(parameter: Parameter, value: float) -> float | None:
    return None if parameter.name in (*SIZES, "angle") else value
