"""What a person looks at after a run: the contact sheet and the page."""

import base64
import functools
import io
import math
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import jinja2
import numpy as np
from PIL import Image

from evotex.checks.errors import TooCostlyError
from evotex.experiment.results import Manifest
from evotex.files.arrays import to_depth
from evotex.language.program import Program
from evotex.programs.drawing import paint_maps
from evotex.rendering.channels import is_lit
from evotex.rendering.render import Render
from evotex.rendering.view import Window
from evotex.runtime.cores import available_cores

_GAP = 6
_BACKGROUND = 24
_MAX_CELL = 256
# Each is drawn for every texture and kept in the page, so they cost every run time and bytes.
MOST_ENLARGED, _LARGEST_MAP = 256, 192
_MAPS = ("albedo", "normal", "height", "roughness", "occlusion")


def contact_sheet(pictures: Sequence[np.ndarray]) -> np.ndarray:
    side = min(_MAX_CELL, max((len(picture) for picture in pictures), default=1))
    columns = max(1, min(len(pictures), math.ceil(math.sqrt(1.5 * len(pictures)))))
    step = side + _GAP
    sheet = np.full((-(-len(pictures) // columns) * step + _GAP, columns * step + _GAP, 3), _BACKGROUND, np.uint8)
    for index, picture in enumerate(pictures):
        top, left = (_GAP + step * place for place in divmod(index, columns))
        sheet[top : top + side, left : left + side] = np.asarray(Image.fromarray(picture).resize((side, side)))
    return sheet


def page(
    manifest: Manifest,
    pictures: Sequence[np.ndarray],
    programs: Sequence[Program],
    texts: Sequence[str],
    curves: bytes | None,
    config: str,
    photo: np.ndarray | None = None,
) -> str:
    """report.html, which needs no other file. `photo` is what the textures were to look like."""
    with ThreadPoolExecutor(min(available_cores(), 8)) as pool:
        closer_looks = list(pool.map(_closer_look, programs, map(len, pictures)))
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    return environment.get_template("report.html").render(
        run=manifest,
        cards=[
            {"entry": entry, "text": text, "picture": large or _as_jpeg_address(picture), "maps": maps}
            for entry, text, picture, (large, maps) in zip(manifest.gallery, texts, pictures, closer_looks)
        ],
        photo=None if photo is None else _as_jpeg_address(to_depth(photo)),
        curves=curves and _address("png", curves),
        config=config,
    )


@functools.lru_cache(maxsize=128)
def drawn_twice(program: Program, side: int) -> tuple[np.ndarray, str]:
    """A gallery's picture, of 2 × 2 samples a pixel, and the page's enlargement, whose pixels are those samples."""
    samples = Render(program, 2 * side).image(threads=1)
    picture = Render(program, side, 2).averaged(samples, Window.whole(side, side))
    return to_depth(picture), _as_jpeg_address(to_depth(samples))


# A studio writes its page again for each texture that is kept.
@functools.lru_cache(maxsize=128)
def _closer_look(program: Program, side: int) -> tuple[str | None, dict[str, str]]:
    """A picture that is larger than the gallery's, if there is room for one, and a material's maps."""
    try:
        maps = (
            paint_maps(program, min(side, _LARGEST_MAP), dict.fromkeys(_MAPS, 8), threads=1) if is_lit(program) else {}
        )
        picture = drawn_twice(program, side)[1] if side <= MOST_ENLARGED else None
    except TooCostlyError:
        return None, {}
    return picture, {name: _as_jpeg_address(pixels) for name, pixels in maps.items()}


def _as_jpeg_address(picture: np.ndarray) -> str:
    buffer = io.BytesIO()
    Image.fromarray(picture[..., 0] if picture.shape[2] == 1 else picture).save(buffer, "JPEG", quality=80)
    return _address("jpeg", buffer.getvalue())


def _address(kind: str, content: bytes) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
