"""Write docs/primitives.md and its pictures from the registry."""

import itertools
from pathlib import Path

import numpy as np
from PIL import Image

import evotex
from evotex.evolution.choice import FAMILIES_ON_REQUEST
from evotex.files.arrays import to_depth
from evotex.language.registry import Primitive, primitives
from evotex.primitives import grains, scatter
from evotex.programs.reading import parse_in

ROOT = Path(__file__).parents[1]
PAGE = ROOT / "docs" / "primitives.md"
PICTURES = ROOT / "docs" / "pictures" / "primitives"

# Their docstrings go on to explain what the family's arguments have in common.
_MODULE_THAT_INTRODUCES = {"grains": grains, "scatter": scatter}

_INTRODUCTION = """\
# Primitives

<!-- Written by `make docs` from the primitives' docstrings. Change those, not this. -->

[The language](language.md) explains the notation. An argument in [brackets] may be left out, and † marks a
formula that we chose. The headings are the families that a config can name. Evolution uses those marked \\* only if
a config asks for them, as in `primitives: {include: [grains]}`. The example pictures that some programs use are in
`configs/examples`.
"""


def built_in() -> list[Primitive]:
    return sorted((each for each in primitives().values() if each.built_in), key=lambda each: (each.family, each.name))


def picture(primitive: Primitive) -> np.ndarray:
    return to_depth(
        evotex.render(parse_in(ROOT / "configs" / "examples", primitive.example, primitive.name), 128, samples=2)
    )


def page() -> str:
    families = {family: list(members) for family, members in itertools.groupby(built_in(), lambda each: each.family)}
    parts = [_INTRODUCTION, "| Family | Primitives |\n|---|---|"]
    for family, members in families.items():
        mark = "\\*" if family in FAMILIES_ON_REQUEST else ""
        parts[-1] += f"\n| {family}{mark} | {', '.join(f'[{each.name}](#{each.name.lower()})' for each in members)} |"
    for family, members in families.items():
        parts.append(f"## {family}")
        if family in FAMILIES_ON_REQUEST:
            parts.append("Evolution uses this family only if a config asks for it.")
        if module := _MODULE_THAT_INTRODUCES.get(family):
            parts.append(str(module.__doc__).partition("\n\n")[2])
        for each in members:
            parts += [f"### {each.name}", f"`{each.signature}`"]
            parts.append(each.summary + ("" if each.weight else " Left out of evolution by default."))
            if each.example:
                parts += [
                    f"> {each.formula}",
                    f"![{each.name}](pictures/primitives/{each.name}.jpg)",
                    f"```\n{each.example}\n```",
                ]
    return "\n\n".join(part.strip() for part in parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    PICTURES.mkdir(parents=True, exist_ok=True)
    for each in built_in():
        if each.example:
            Image.fromarray(picture(each)).save(PICTURES / f"{each.name}.jpg", quality=88, subsampling=0)
