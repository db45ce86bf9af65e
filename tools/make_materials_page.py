"""Draw docs/pictures/materials.jpg, and write the table of kinds in docs/materials.md."""

import re
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

import evotex
from evotex.experiment.presets import bundled_recipes
from evotex.experiment.recipe_files import read_recipe
from evotex.files.arrays import to_depth

DOCS = Path(__file__).parents[1] / "docs"
_SIDE, _COLUMNS, _CAPTION = 200, 6, 24


def table() -> str:
    recipes = map(read_recipe, bundled_recipes().values())
    rows = [f"| `{each.name}` | {each.summary} | {', '.join(each.programs).replace('_', ' ')} |\n" for each in recipes]
    return "| Kind | Is | Its programs |\n|---|---|---|\n" + "".join(rows)


def picture() -> Image.Image:
    recipes = [read_recipe(path) for path in bundled_recipes().values()]
    sheet = Image.new("RGB", (_COLUMNS * (_SIDE + 4), -(-len(recipes) // _COLUMNS) * (_SIDE + _CAPTION)), "white")
    for index, recipe in enumerate(recipes):
        left, top = index % _COLUMNS * (_SIDE + 4), index // _COLUMNS * (_SIDE + _CAPTION)
        pixels = to_depth(evotex.render(next(iter(recipe.programs.values())), _SIDE, samples=3))
        sheet.paste(Image.fromarray(pixels), (left, top))
        ImageDraw.Draw(sheet).text((left + 2, top + _SIDE + 2), recipe.name, "black", ImageFont.load_default(14))
    return sheet


if __name__ == "__main__":
    page = DOCS / "materials.md"
    page.write_text(re.sub(r"\| Kind \|.*\n(\|.*\n)*", table(), page.read_text(encoding="utf-8")), encoding="utf-8")
    picture().save(DOCS / "pictures" / "materials.jpg", quality=85)
