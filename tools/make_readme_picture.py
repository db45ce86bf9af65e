"""Draw docs/pictures/gallery.jpg: a row for each thing that people come for. It needs Chromium and the test extra."""

import io
import os
import re
import shutil
import tempfile
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import sync_playwright

import evotex
from evotex.files.arrays import to_depth

ROOT = Path(__file__).parents[1]
_SIDE, _GAP, _CAPTION, _COLUMNS = 200, 6, 30, 6


def drawn(program: evotex.Program) -> Image.Image:
    return Image.fromarray(to_depth(evotex.render(program, _SIDE, samples=3)))


def matched() -> list[Image.Image]:
    pictures = []
    for name in ("bricks", "bark"):
        example = ROOT / "configs" / "examples" / f"{name}.png"
        run = evotex.evolve("match_material", name, fitness={"MatchMaterial": {"photo": example}})
        pictures += [Image.fromarray(to_depth(evotex.resize_image(evotex.read_image(example), _SIDE)))]
        pictures += [drawn(run.best.program)]
    return pictures


def embers() -> list[evotex.Program]:
    """The tutorial's."""
    tutorial = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    for name, text in re.findall(r'title="(embers\.\w+)"\n(.*?)```', tutorial, re.DOTALL):
        Path(name).write_text(text, encoding="utf-8")
    return [entry.program for entry in evotex.evolve("embers.yaml", "embers").gallery]


def on_shapes(programs: list[evotex.Program]) -> list[Image.Image]:
    """As their exported shaders draw them."""
    pictures = []
    with sync_playwright() as playwright:
        arguments = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=arguments)
        page = browser.new_page(viewport={"width": 2 * _SIDE, "height": 2 * _SIDE})
        for program, shape in zip(programs, ["sphere", "cube"] * len(programs)):
            evotex.export(program, "page.html")
            page.goto(Path("page.html").resolve().as_uri())
            page.wait_for_selector("body[data-state=shown]", timeout=120_000)
            page.evaluate("shape => { document.getElementById('panel').hidden = true; viewer.options({shape}) }", shape)
            pictures.append(Image.open(io.BytesIO(page.screenshot(timeout=120_000))).reduce(2))
    return pictures


def sheet(rows: list[list[tuple[str, list[Image.Image]]]]) -> Image.Image:
    picture = Image.new("RGB", (_COLUMNS * (_SIDE + _GAP) - _GAP, len(rows) * (_SIDE + _CAPTION)), "white")
    for index, row in enumerate(rows):
        left, top = 0, index * (_SIDE + _CAPTION)
        for caption, pictures in row:
            ImageDraw.Draw(picture).text((left, top + 8), caption, "#222222", ImageFont.load_default(16))
            for each in pictures:
                picture.paste(each, (left, top + _CAPTION))
                left += _SIDE + _GAP
    return picture


def main() -> None:
    kinds = ("cobbles", "parquet", "roof_tiles", "tread_metal")
    made = [evotex.evolve("material", kind, recipes=kind).best.program for kind in kinds]
    in_palette = [entry.program for entry in evotex.evolve("palette_shapes", "palette").gallery]
    rows = [
        [
            ("Two pictures, each beside the program that matches it", matched()),
            ("A palette", [*map(drawn, in_palette[:2])]),
        ],
        [("Kinds of material", [*map(drawn, made)]), ("A fitness of your own: embers", [*map(drawn, embers()[:2])])],
        [("Exported as shaders", on_shapes([*made, evotex.open_run("bricks").best.program, in_palette[0]]))],
    ]
    sheet(rows).save(ROOT / "docs" / "pictures" / "gallery.jpg", quality=88, subsampling=0)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main()
