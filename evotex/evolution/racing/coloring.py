"""Solving for the colours that give a material a photo's. They need no search, since its picture is linear in them."""

import numpy as np

from evotex.evolution.tuning.algebra import dots, gram, solved
from evotex.evolution.tuning.tuner import Meter
from evotex.language.controls import controls, with_controls
from evotex.language.named import Color, in_bytes
from evotex.language.program import Program, calls, texture_at
from evotex.rendering.population import scattered_pixels
from evotex.rendering.view import Image
from evotex.runtime.randomness import stream

# Three sets of perpendicular axes. Matching the spread along each in turn matches the whole (Pitié and others, 2005).
_FRAMES = (
    np.array([(0.57735, 0.57735, 0.57735), (0.70711, -0.70711, 0), (0.40825, 0.40825, -0.8165)]),
    np.array([(0.57735, 0.57735, 0.57735), (0.70711, 0, -0.70711), (-0.40825, 0.8165, -0.40825)]),
    np.eye(3),
)
_ROUNDS = 9
_DARK, _LIGHT = (0.2, 0.2, 0.2), (0.6, 0.6, 0.6)
# Holds a colour that covers little near where it started.
_INERTIA = 0.002


def colors_in(image: Image) -> np.ndarray:
    """(3, samples), from all over it."""
    return np.ascontiguousarray(image.reshape(-1, 3)[scattered_pixels(*image.shape[:2])].T, np.float64)


def colorings(
    program: Program, photo: Image, meter: Meter, tries_joints: bool = True, joint: Color | None = None
) -> list[Program]:
    """The program in the photo's colours: with its lights and darks as they are, and with its joints turned round.

    If the colour of the photo's joints is known, the program's are given that instead.
    """
    given = {name: each.value for name, each in controls(program).items() if each.is_color}
    if not given:
        return [program]
    dark = dict.fromkeys(given, _DARK)
    pictures = [meter.evaluator.candidate(colored(program, each), meter.resolution).image for each in
                (dark, *(dark | {name: _LIGHT} for name in given))]  # fmt: skip
    base, *raised = map(colors_in, pictures)
    shares = (np.array(raised) - base).swapaxes(0, 1) / (_LIGHT[0] - _DARK[0])
    rest, wanted = base - _DARK[0] * shares.sum(axis=1), colors_in(photo)
    starts = [np.array([*given.values()]).T]
    place, held = _place_of_joint(program, [*given]), {}
    if joint and place:
        held = {place: joint}
    elif tries_joints and len(given) > 1:
        starts.append(_turned_round(starts[0], place or 1))
    found = [_solved(start, shares, rest, wanted, held) for start in starts]
    return [colored(program, dict(zip(given, map(in_bytes, colors.T)))) for colors in found]


def _place_of_joint(program: Program, names: list[str]) -> int | None:
    """Which of the colours its joints have. It is never the first, which is the main one."""
    joints = [texture_at(call, -1) for call in calls(program) if call.primitive.name == "Lay"]
    return next((names.index(name) for joint in joints for name in controls(joint) if name in names[1:]), None)


def _turned_round(colors: np.ndarray, index: int) -> np.ndarray:
    """One colour as much darker than the first as it was lighter, or the other way."""
    main, own, turned = colors[:, 0].sum() + 0.1, colors[:, index].sum() + 0.1, colors.copy()
    turned[:, index] = (colors[:, index] + 0.03) * (0.35 if own > main else 1.9) * main / own
    return turned


def colored(program: Program, colors: dict[str, Color]) -> Program:
    """The colours that suited the recipe are dropped."""
    return with_controls(
        program, lambda each: each._replace(value=colors[each.name], choices=()) if each.name in colors else each
    )


def _solved(
    colors: np.ndarray, shares: np.ndarray, rest: np.ndarray, wanted: np.ndarray, held: dict[int, Color]
) -> np.ndarray:
    """`colors` is (3, colours), and `shares` (3, colours, samples): how much of each a sample has."""

    def picture(colors: np.ndarray) -> np.ndarray:
        return rest + (shares * colors[..., None]).sum(axis=1)

    count = wanted.shape[1]
    start = colors = colors * ((wanted.sum(axis=1) + 1) / (picture(colors).sum(axis=1) + 1))[:, None]
    inertia = np.full(colors.shape[1], _INERTIA * count)
    for index, color in held.items():
        start[:, index], inertia[index] = color, count
    inverses = np.array([solved(gram(each) + np.diag(inertia), np.eye(len(each))) for each in shares])
    for turn in range(_ROUNDS):
        axes, now = _FRAMES[turn % len(_FRAMES)], picture(colors)
        along, goals = ((axes[..., None] * each).sum(axis=1) for each in (now, wanted))
        moves = np.empty_like(along)
        np.put_along_axis(moves, along.argsort(kind="stable"), np.sort(goals) - np.sort(along), axis=1)
        pushes = dots(shares, (axes.T[..., None] * moves).sum(axis=1)[:, None]) + inertia * (start - colors)
        colors = (colors + dots(inverses, pushes[:, None])).clip(0, 1)
    return colors


def missing_color(image: Image, photo: Image) -> Color:
    """One of the photo's colours, most likely one that is far from all of the image's."""
    wanted = colors_in(photo)
    drawn = wanted[:, stream.sample(range(wanted.shape[1]), stream.choice((2, 16, 64)))]
    return in_bytes(drawn[:, _gaps(drawn, image).argmax()])


def most_missing_color(image: Image, photo: Image) -> tuple[Color, float]:
    """Of the photo's colours, one of the few that are farthest from all of the image's, and how far it is."""
    gaps = _gaps(wanted := colors_in(photo), image)
    chosen = gaps.argsort(kind="stable")[-12]
    return in_bytes(wanted[:, chosen]), float(gaps[chosen])


def _gaps(colors: np.ndarray, image: Image) -> np.ndarray:
    """A hue counts for more than a shade, which other dials can give."""
    apart = colors[:, :, None] - colors_in(image)[:, None, :128]
    shade = apart.sum(axis=0) / 3
    return (np.abs(apart - shade).sum(axis=0) + 0.5 * np.abs(shade)).min(axis=1)
