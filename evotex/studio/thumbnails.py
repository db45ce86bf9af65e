"""The pictures on the page's cards."""

import functools
from pathlib import Path

import flask

from evotex.files.arrays import to_depth
from evotex.files.encoders import encoded
from evotex.files.pictures import read_samples
from evotex.files.resizing import shrunk_to_fit
from evotex.language.program import Program, has_material
from evotex.programs.drawing import paint
from evotex.rendering.render import Render

_SIDE, _LONGEST_SIDE = 224, 768
_MOST_PIXELS_TO_OVERSAMPLE = 300 * 300


def thumbnail(program: Program) -> flask.Response:
    """At the width and height that the request asks for, within reason."""
    sides = (flask.request.args.get(name, _SIDE, int) for name in ("width", "height"))
    return _jpeg(_drawn(program, *(min(max(side, 16), _LONGEST_SIDE) for side in sides)))


def photo(path: Path, longest_side: int) -> flask.Response:
    return _jpeg(encoded(to_depth(shrunk_to_fit(read_samples(path), longest_side)), "JPEG"))


@functools.lru_cache(maxsize=512)
def _drawn(program: Program, width: int, height: int) -> bytes:
    # A material fades what is too fine by itself.
    samples = 1 if has_material(program) or width * height > _MOST_PIXELS_TO_OVERSAMPLE else 2
    return encoded(paint(Render(program, (width, height), samples), threads=1), "JPEG")


def _jpeg(content: bytes) -> flask.Response:
    return flask.Response(content, mimetype="image/jpeg")
