"""Bringing a recipe to a photo's direction, size and colours, before any of its details are tuned."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from evotex.checks.errors import PluginError, TooCostlyError
from evotex.evolution.racing.coloring import colorings, most_missing_color
from evotex.evolution.racing.weathering import weathering, with_colors_named
from evotex.evolution.tuning.dials import SIZES, Dial, Key, Panel
from evotex.evolution.tuning.tuner import Meter, Trial
from evotex.language.controls import with_values
from evotex.language.named import Color, Control
from evotex.language.program import Program, calls, rewritten, texture_at, with_arguments
from evotex.language.registry import built_in
from evotex.photos.photo import Photo
from evotex.photos.rhythm import direction_in
from evotex.scoring.look import Look

_ZOOMS = (1.7, 0.55)
_FINER_ZOOMS = (0.78, 1.3)
_FOREIGN_HUE = 0.08
_FEWEST_THREADS = 12
_FEW_ROWS = 6
# The layouts that have rows, and whether their `aspect` gives their columns.
_IN_ROWS = {"Bricks": True, "Shingles": True, "Weave": False, "Basket": False, "Herringbone": False, "Hexagons": False}


class Poser:
    """It poses one program."""

    def __init__(self, photo: Photo, meter: Meter, homes: Mapping[str, Control], joint: Color | None) -> None:
        """`joint` is the colour of the photo's joints, if it has any."""
        self.photo, self.meter, self.homes, self.joint = photo, meter, homes, joint
        self._is_counted = False

    def placed(self, program: Program) -> Trial | None:
        """In its colours and direction, and at about its size: enough to tell whether it is worth finishing."""
        if not (best := self._best(None, self._colorings(with_colors_named(program)))):
            return None
        given, (rows, columns) = best.program, self.photo.repeat
        counted = []
        # What was measured is trusted over the score of a recipe that is not yet tuned.
        if rows_layout(given):
            turned = _quarter_turned(given)
            level, on_end = (turned, given) if _is_on_end(given) else (given, turned)
            counted = self._with_repeat(level, rows, columns) + self._with_repeat(on_end, columns, rows)
            best = self._best(None, counted) or self._best(best, [turned])
        elif self.photo.direction is not None and (own := self._direction_of(best)) is not None:
            best = self._best(None, [self._turned(given, self.photo.direction - own)]) or best
        self._is_counted = bool(counted)
        if not counted:
            best = self._best(best, self._with_other_rows(best.program))
        best = self._best(best, [self._with_contrast(best)])
        for zoom in _ZOOMS:
            # One step each way, and a second only the way that gained.
            if (zoomed := self._best(best, [self._zoomed(best.program, zoom)])) is not best:
                return zoomed if counted else self._best(zoomed, [self._zoomed(zoomed.program, zoom)])
        return best

    def finished(self, best: Trial) -> Trial:
        """What `placed` gave, at a closer size, and weathered."""
        if not self._is_counted:
            best = self._best(best, [self._zoomed(best.program, zoom) for zoom in _FINER_ZOOMS])
        best = self._best(best, [self._with_contrast(best)])
        aged = [each for program in self._weathered(best) for each in self._colorings(program, tries_joints=False)]
        return self._best(None, aged) or best

    def _direction_of(self, trial: Trial) -> float | None:
        """As it is seen, or if that is faint, as its recipe says."""
        if (seen := direction_in(Look(trial.image).statistics)) is not None:
            return seen
        return next((dial.value for dial in Panel(trial.program).named if dial.parameter == "angle"), None)

    def _weathered(self, trial: Trial) -> list[Program]:
        """With soft patches that run as the photo's grain does, and with hard ones if it has a hue of its own."""
        program, layer, direction = trial.program, weathering(), self.photo.direction
        if layer.is_on(program):
            return [program]
        # Bricks and boards age each in its own way, and their joints stay clean.
        layout = rows_layout(program)
        on_faces = layer._replace(is_for_faces=True)
        if layout and layout.primitive.name != "Weave" and on_faces.put_on(program) is not program:
            layer = on_faces
        color, gap = most_missing_color(trial.image, self.photo.square(self.meter.resolution))
        values: dict[str, Any] = {"aged_color": color}
        if direction is not None:
            angle = direction - math.pi / 2 * (layer.is_for_faces and _is_on_end(program))
            values |= {
                "aged_stretch": 2.5,
                "aged_scale": 8,
                "aged_angle": (angle + math.pi / 2) % math.pi - math.pi / 2,
            }
        hard = values | {"aged_opacity": 0.85, "aged_softness": 0.1, "aged_cover": 0.48}
        choices = (values, hard) if gap > _FOREIGN_HUE else (values,)
        return [layer._replace(program=with_values(layer.program, each)).put_on(program) for each in choices]

    def _colorings(self, program: Program, tries_joints: bool = True) -> list[Program]:
        try:
            return colorings(program, self.photo.square(self.meter.resolution), self.meter, tries_joints, self.joint)
        except (PluginError, TooCostlyError):
            return []

    def _best(self, best: Trial | None, programs: Iterable[Program]) -> Trial:
        trials = [
            best,
            *(self.meter.trial(each) for each in dict.fromkeys(programs) if not best or each is not best.program),
        ]
        return min(filter(None, trials), key=lambda trial: trial.loss, default=None)  # type: ignore[return-value]

    def _with_contrast(self, trial: Trial) -> Program:
        """All its shading and its relief, scaled toward the photo's contrast."""
        images = self.photo.square(self.meter.resolution), trial.image
        wanted, own = (float(np.abs(each[2:, 2:, 1] - each[:-2, :-2, 1]).sum()) + 1 for each in images)
        panel, gain = Panel(trial.program, self.homes), min(max(wanted / own, 0.4), 2.5)
        dials = [
            dial
            for dial in panel.named + panel.plain
            if (panel.calls_with(dial)[0].primitive.name, dial.parameter) in (("Shade", "amount"), ("Lit", "relief"))
        ]
        return panel.set({dial.key: _within(dial, dial.value * gain) for dial in dials})

    def _zoomed(self, program: Program, zoom: float) -> Program:
        panel, spared = Panel(program, self.homes), rows_layout(program) if self._is_counted else None
        sizes = [dial for dial in panel.named + panel.plain if dial.parameter in SIZES]
        return panel.set(
            {dial.key: _within(dial, dial.value * zoom) for dial in sizes if spared not in panel.calls_with(dial)}
        )

    def _with_repeat(self, program: Program, rows: int | None, columns: int | None) -> list[Program]:
        """The layout with so many rows, and its cells as long as they were or as long as the columns say."""
        panel, layout = Panel(program, self.homes), rows_layout(program)
        dials = {dial.parameter: dial for dial in panel.named + panel.plain if layout in panel.calls_with(dial)}
        count = dials.get("rows") or dials.get("count")
        if not layout or not count or not rows:
            return []
        if layout.primitive.name == "Weave" and rows < _FEWEST_THREADS:
            return []  # What was counted is folds or stripes, and not threads.
        sizes = [dial for dial in panel.named + panel.plain if dial.parameter in SIZES]

        def in_rows(number: float) -> dict[Key, float]:
            # The grain grows with the cells, though less.
            zoom = math.sqrt(number / count.value) if count.value > 0 else 1
            return {dial.key: _within(dial, dial.value * zoom) for dial in sizes} | {count.key: _within(count, number)}

        values = [in_rows(rows)]
        if _eighths_turned(program) % 2 or layout.primitive.name == "Basket":
            # Slanting cells, and squares of slats, each show several level lines.
            values += [in_rows(rows / lines) for lines in (2, 3, 4) if rows >= 2 * lines]
        elif _IN_ROWS[layout.primitive.name] and (aspect := dials.get("aspect")):
            # In a running bond, the joints of two rows make twice as many columns.
            counts = [each for each in ((columns, columns / 2) if columns else (1,)) if each <= 1.2 * rows]
            values += [values[0] | {aspect.key: rows / each} for each in counts]
            if not columns:
                # Boards that run right across end together, at the tile's edge.
                values[-1] |= {dials[name].key: 0 for name in ("bond", "uneven_length") if name in dials}
        return [panel.set(each) for each in values]

    def _with_other_rows(self, program: Program) -> list[Program]:
        """A few faint rows are easily missed."""
        panel, layout = Panel(program, self.homes), rows_layout(program)
        rows = next(
            (dial for dial in panel.named if dial.parameter == "rows" and layout in panel.calls_with(dial)), None
        )
        if not rows or rows.value > _FEW_ROWS:
            return []
        return [panel.set({rows.key: count}) for count in range(2, _FEW_ROWS + 1)]

    def _turned(self, program: Program, angle: float) -> Program:
        """A face turns with its cell, so only what lies outside the faces is turned."""
        panel, outside = Panel(program, self.homes), _outside_faces(program)
        dials = [
            dial
            for dial in panel.named + panel.plain
            if dial.parameter == "angle" and any(call in outside for call in panel.calls_with(dial))
        ]
        return panel.set({dial.key: (dial.value + angle + math.pi / 2) % math.pi - math.pi / 2 for dial in dials})


def _within(dial: Dial, value: float) -> float:
    return min(max(value, dial.low), dial.high)


def _outside_faces(program: Program) -> set[Program]:
    found, pending = set(), [program]
    while pending:
        call = pending.pop()
        if call.primitive is not built_in("Lit"):
            found.add(call)
        pairs = zip(call.primitive.parameters, call.arguments)
        pending += [each for parameter, each in pairs if type(each) is Program and parameter.name != "face"]
    return found


def rows_layout(program: Program) -> Program | None:
    return next((call for call in calls(program) if call.primitive.built_in and call.primitive.name in _IN_ROWS), None)


def _is_on_end(program: Program) -> bool:
    return _eighths_turned(program) == 2


def _eighths_turned(program: Program) -> int:
    layout = rows_layout(program)
    turns = [call for call in calls(program) if call.primitive is built_in("Turned") and layout in calls(call)]
    return round(turns[0].arguments[0]) % 4 if turns else 0  # type: ignore[arg-type]


def _quarter_turned(program: Program) -> Program:
    layout = rows_layout(program)

    def turn(call: Program) -> Program:
        if call.primitive is not built_in("Turned"):
            return Program(built_in("Turned"), (2.0, call)) if call is layout else call
        inner = texture_at(call, 1)
        if inner.primitive is not call.primitive:
            return call
        eighths = (call.arguments[0] + 2.0) % 4  # type: ignore[operator]
        return with_arguments(inner, {0: eighths}) if eighths else texture_at(inner, 1)

    return rewritten(program, turn)
