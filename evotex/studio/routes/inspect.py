"""Inspect: a program's knobs, its shader, its pixels and its exports."""

import io
import tempfile
import zipfile
from pathlib import Path
from typing import Annotated, Any, Literal

import flask
import pydantic

from evotex.checks.errors import InputError, excerpt
from evotex.checks.validation import Section
from evotex.exporting.formats import FORMATS, MAPS
from evotex.exporting.viewer import VIEWER_SCRIPT, viewer_data
from evotex.exporting.writing import export
from evotex.files.encoders import encoded, format_of
from evotex.files.text import tidy
from evotex.programs.drawing import paint
from evotex.programs.tiling import repeats, tiling
from evotex.rendering.channels import is_lit
from evotex.rendering.maps import MapStyle
from evotex.rendering.render import Render
from evotex.studio.guards import body
from evotex.studio.knobs import knobs_of
from evotex.studio.session import Session

_BAKED_SIDE = 640


class _Text(Section):
    program: str


class _Adopt(_Text):
    parent: int | None


class _Shade(_Text):
    tile: bool = False
    shader: bool = True


class _Output(_Text):
    width: int
    height: int
    samples: int = 1
    tile: bool = False
    strength: float = 1.0
    convention: str = "opengl"


class _Draw(_Output):
    depth: int = 8
    map: str = "color"
    format: Literal["png", "jpg", "tif"] = "png"


class _Export(_Output):
    format: str
    name: Annotated[str, pydantic.Field(pattern="^texture(-[0-9]{1,9})?$")] = "texture"
    controls: bool = False


def add_routes(app: flask.Flask, session: Session) -> None:
    @app.get("/viewer.js")
    def viewer() -> flask.Response:
        return flask.Response(VIEWER_SCRIPT.read_bytes(), mimetype="text/javascript")

    @app.get("/api/formats")
    def formats() -> dict[str, Any]:
        return {"formats": [{"name": name, "title": each.title, "heeds": each.heeds} for name, each in FORMATS.items()]}

    @app.post("/api/adopt")
    def adopt() -> dict[str, Any]:
        asked = body(_Adopt)
        return {"id": session.adopt(asked.program, asked.parent)}

    @app.post("/api/inspect")
    def inspect() -> dict[str, Any]:
        asked = body(_Shade)
        program, knobs, pieces = knobs_of(tidy(asked.program), session.parse)
        shown = tiling(program) if asked.tile else program
        return {
            "knobs": knobs,
            "pieces": pieces,
            "is_material": is_lit(program),
            "repeats": repeats(program),
            "viewer": viewer_data(shown, _BAKED_SIDE) if asked.shader else None,
        }

    @app.post("/api/draw")
    def draw() -> flask.Response:
        asked = body(_Draw)
        name = format_of(Path(f"texture.{asked.format}"), depth=asked.depth)
        program, size = session.parse(asked.program), (asked.width, asked.height)
        job = Render(tiling(program, size) if asked.tile else program, size, asked.samples)
        pixels = paint(job, MapStyle(asked.map, False, asked.strength, asked.convention), asked.depth)
        return flask.Response(encoded(pixels, name, session.text(job.program)), mimetype=f"image/{name.lower()}")

    @app.post("/api/export")
    def exported() -> flask.Response:
        asked = body(_Export)
        if asked.format not in FORMATS:
            raise InputError(f"format must be one of {', '.join(FORMATS)}, not {excerpt(asked.format)}.")
        settings = asked.model_dump(include={"tile", *FORMATS[asked.format].heeds})
        with tempfile.TemporaryDirectory() as folder:
            target = Path(folder, asked.name if asked.format == MAPS else f"{asked.name}.{asked.format}")
            export(session.parse(asked.program), target, (asked.width, asked.height), **settings)
            files = {path.name: path.read_bytes() for path in sorted(Path(folder).rglob("*")) if path.is_file()}
        name, content = files.popitem() if len(files) == 1 else (f"{asked.name}-{asked.format}.zip", _zipped(files))
        return flask.send_file(io.BytesIO(content), "application/octet-stream", True, name)


def _zipped(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
