"""The studio's runs and uploads, without a browser."""

import contextvars
import io
import json
import os
import re
import shutil
from pathlib import Path

import pytest

import evotex
from evotex.experiment.loop import watcher
from evotex.studio import uploads
from evotex.studio.opening import opened
from evotex.studio.orders import Order
from evotex.studio.reporting import MARK, Reporter
from tests.photos.support import picture, saved
from tests.studio.asking import ask
from tests.support import EXAMPLES, ROOT, contents, needs_posix, small_run, wait_until


def test_one_run_goes_at_a_time_and_closing_the_studio_stops_it_resumably(settings):
    settings["generations"] = 1_000_000
    with opened(Path("runs/studio")) as session:
        name = session.runs.start(Order(colors=["#ff0000", "#000080"]))
        with pytest.raises(evotex.EvotexError, match="One run goes at a time"):
            session.runs.start(Order(preset="palette"))
        wait_until(lambda: session.runs.view(name)["results"] and Path("runs", name, "checkpoint.json").exists())
    reached = json.loads(Path("runs", name, "checkpoint.json").read_text())["islands"]["generation"]
    config = Path("runs", name, "config.yaml")
    config.write_text(config.read_text().replace("generations: 1000000", f"generations: {reached + 2}"))
    with opened(Path("runs/studio")) as session:
        view = session.runs.view(name)
        assert (view["status"], view["title"], view["fault"]) == ("stopped", "Your colours", "") and view["results"]
        session.runs.resume(name)
        wait_until(lambda: not session.runs.going)
        assert session.runs.view(name)["status"] == "finished"
    assert evotex.reproduce(f"runs/{name}", rerun=True)


def test_a_watched_run_shows_its_first_demes_finds_and_is_the_same_run():
    def watched():
        watcher.set(Reporter(said := io.StringIO()))
        small_run("watched", generations=2)
        return [json.loads(line.removeprefix(MARK)) for line in said.getvalue().splitlines()]

    news = contextvars.copy_context().run(watched)
    first = next(place for place, each in enumerate(news) if each.get("leaders"))
    assert max(each.get("share", 0) for each in news[:first]) == pytest.approx(1 / 9)
    assert contents("watched") == contents(small_run("plain", generations=2).folder)


def test_a_run_that_fails_says_why(settings, studio):
    settings["resolution"] = 1
    name = studio.runs.start(Order(preset="palette"))
    wait_until(lambda: not studio.runs.going)
    assert "resolution: must be greater than or equal to 8" in studio.runs.view(name)["fault"]


def test_a_result_is_taken_with_its_examples_and_outlives_its_run():
    run = small_run("runs/mine", examples=[EXAMPLES / "maze.png"], primitives={"only": ["Photo"]}, generations=0)
    wanted = evotex.render(run.best.program, 24)
    with opened(Path("runs/studio")) as session:
        assert session.runs.names() == ["mine"]
        program = session.runs.program("mine", session.runs.view("mine")["results"][0]["key"])
        assert (number := session.take(program)) == session.take(program)
        shutil.rmtree("runs/mine")
        session.keep(number, True)
        session.breed([number], 0.5)
    assert (evotex.render(evotex.open_run("runs/studio").best.program, 24) == wanted).all()
    assert evotex.reproduce("runs/studio")


def test_a_large_photo_is_taken_whole(studio):
    photo = saved(picture("granite", 600))
    program = evotex.parse(f'PhotoTile(1, Example("{photo}"))')
    assert (evotex.render(studio.program(studio.take(program)), 64) == evotex.render(program, 64)).all()


@needs_posix
def test_someone_elses_run_is_shown_but_runs_no_code_and_leads_nowhere(studio):
    theirs = shutil.copytree(ROOT / "runs" / "sample-plugin", studio.runs.path / "theirs")
    os.symlink(ROOT / "runs" / "sample-gray", studio.runs.path / "link")
    (theirs / "plugins" / "embers.py").write_text("open('ran', 'w')")
    assert studio.runs.names() == ["theirs"]
    first, second = (each["key"] for each in studio.runs.view("theirs")["results"][:2])
    assert ask(studio.port, f"/run/theirs/{first}")[0] == 200
    assert b"--trust-plugins" in ask(studio.port, "/api/resume", {"name": "theirs"})[1]
    (theirs / "gallery" / "02.png").unlink()
    os.symlink(EXAMPLES / "maze.png", theirs / "gallery" / "02.png")
    assert b"outside the run's folder" in ask(studio.port, f"/run/theirs/{second}")[1]
    assert not Path("ran").exists()


def test_an_upload_is_kept_as_pixels_under_our_name_and_within_the_limit(studio, monkeypatch):
    before, photo = contents(studio.folder.path), (EXAMPLES / "bark.png").read_bytes()
    route, raw = "/api/upload/photo?name=../../evil.py", {"Content_Type": "application/octet-stream"}
    assert ask(studio.port, route, photo, Content_Type="text/plain")[0] == 415
    assert ask(studio.port, route, photo + b"a stowaway", **raw)[0] == 200
    [(name, content)] = contents(studio.folder.path).items() - before.items()
    assert re.fullmatch(r"uploads/[0-9a-f]{12}\.png", name) and b"stowaway" not in content
    assert (evotex.read_image(studio.folder.path / name) == evotex.read_image(EXAMPLES / "bark.png")).all()
    monkeypatch.setattr(uploads, "MAX_UPLOAD_BYTES", 1000)
    status, answer = ask(studio.port, route, photo, **raw)
    assert status == 413 and b"larger than the limit" in answer
