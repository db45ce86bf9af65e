"""Create: what there is to start from, uploads, and the runs."""

from typing import Any

import flask

from evotex.checks.errors import InputError
from evotex.checks.validation import Section
from evotex.experiment.presets import presets, summary_of
from evotex.studio import thumbnails, uploads
from evotex.studio.guards import body
from evotex.studio.offspring import kinds
from evotex.studio.orders import MAX_COLORS, Order, titled
from evotex.studio.session import Session

_PHOTO_SIDE, _COVER_SIDE, _RESULT_SIDE = 512, 128, 768
# Their results on our own example pictures show nothing that the page's kinds do not.
_OFFERED_OTHERWISE = ("material", "match_material", "match_texture", "camouflage_material")


class _Run(Section):
    name: str


class _Result(_Run):
    key: str


def add_routes(app: flask.Flask, session: Session) -> None:
    runs = session.runs

    @app.get("/api/menu")
    def menu() -> dict[str, Any]:
        summaries = {name: summary_of(path).partition(". ")[0] for name, path in presets().items()}
        return {
            "kinds": [{"name": name, "title": titled(name), "summary": each.summary} for name, each in kinds().items()],
            "presets": [
                {"name": name, "title": titled(name), "summary": summary.rstrip(".")}
                for name, summary in summaries.items()
                if name not in _OFFERED_OTHERWISE
            ],
            "max_colors": MAX_COLORS,
            "max_upload_bytes": uploads.MAX_UPLOAD_BYTES,
        }

    @app.get("/kind/<name>")
    def kind(name: str) -> flask.Response:
        if name not in kinds():
            flask.abort(404)
        return thumbnails.thumbnail(next(iter(kinds()[name].programs.values())))

    @app.post("/api/upload/<any(photo, palette):what>")
    def upload(what: str) -> dict[str, Any]:
        request = flask.request
        # Another site's form cannot send this type, even from a browser too old to say where it comes from.
        if request.mimetype != "application/octet-stream":
            flask.abort(415)
        request.max_content_length, label = uploads.MAX_UPLOAD_BYTES, request.args.get("name") or "The file"
        if what == "photo":
            return {"photo": uploads.store_photo(session.folder, request.stream, label)}
        if len(colors := uploads.palette_in(request.stream, label)) > MAX_COLORS:
            raise InputError(f"{label[:100]}: has {len(colors)} colours, and a run takes up to {MAX_COLORS}.")
        return {"colors": colors}

    @app.get("/upload/<name>")
    def uploaded(name: str) -> flask.Response:
        return thumbnails.photo(session.folder.file(uploads.photo_file(session.folder, name)), _PHOTO_SIDE)

    @app.get("/api/runs")
    def all_runs() -> dict[str, Any]:
        return {"runs": [runs.summary(name) for name in runs.names()], "is_ready": runs.tend()}

    @app.get("/api/run/<name>")
    def run(name: str) -> dict[str, Any]:
        return runs.view(name)

    @app.get("/run/<name>/cover")
    def cover(name: str) -> flask.Response:
        return thumbnails.photo(runs.file(name, "best.png"), _COVER_SIDE)

    @app.get("/run/<name>/<key>")
    def result(name: str, key: str) -> flask.Response:
        # Its own file can be shown even if the program needs a plugin, which is not loaded.
        if picture := runs.result(name, key).picture:
            return thumbnails.photo(runs.file(name, picture), _RESULT_SIDE)
        return thumbnails.thumbnail(runs.program(name, key))

    @app.post("/api/start")
    def start() -> dict[str, Any]:
        return {"name": runs.start(body(Order))}

    @app.post("/api/stop")
    def stop() -> dict[str, Any]:
        body(Section)
        runs.stop()
        return {}

    @app.post("/api/resume")
    def resume() -> dict[str, Any]:
        runs.resume(body(_Run).name)
        return {}

    @app.post("/api/take")
    def take() -> dict[str, Any]:
        asked = body(_Result)
        return {"id": session.take(runs.program(asked.name, asked.key))}
