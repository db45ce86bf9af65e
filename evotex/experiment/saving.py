"""Writing a run's results into its folder."""

import contextlib
import csv
import importlib.metadata
import io
import platform
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from evotex.checks.errors import TooCostlyError
from evotex.evolution.individual import Individual
from evotex.experiment import report
from evotex.experiment.folder import CONFIG, MANIFEST, RunFolder
from evotex.experiment.results import Manifest, Saved
from evotex.experiment.setup import Experiment
from evotex.files.arrays import pixel_hash
from evotex.files.encoders import encoded
from evotex.files.pictures import read_samples
from evotex.files.text import read_bytes, read_text
from evotex.language.printer import one_line, relative_to
from evotex.language.program import Program
from evotex.programs.drawing import paint
from evotex.programs.reading import parse_in, text_for_file
from evotex.rendering.render import Render
from evotex.runtime.cores import available_cores

_LIBRARIES = ("evotex", "deap", "numba", "numpy", "pillow")
_HISTORY_COLUMNS = ("generation", "deme", "best", "mean", "mean_size")


def scored_pixel_hash(program: Program, resolution: int) -> str:
    return pixel_hash(Render(program, resolution).image(threads=1))


def picture_of(program: Program, size: int, samples: int) -> np.ndarray:
    return paint(Render(program, size, samples), threads=1)


def save_one(folder: RunFolder, experiment: Experiment, individual: Individual, stem: str, size: int) -> Saved:
    """Write `stem`.evo, and `stem`.png, which carries the program too."""
    program, resolution, samples = (
        experiment.evaluator.shown(individual.program),
        experiment.config.resolution,
        2,
    )
    try:
        picture = (
            report.drawn_twice(program, size)[0] if size <= report.MOST_ENLARGED else picture_of(program, size, samples)
        )
    except TooCostlyError:
        size, samples = resolution, 1
        picture = picture_of(program, size, samples)
    text = text_for_file(program, folder.file(f"{stem}.evo"))
    folder.write(f"{stem}.evo", text)
    folder.write(f"{stem}.png", encoded(picture, "PNG", text))
    return Saved(
        file=f"{stem}.evo",
        program=one_line(program, relative_to(folder.path)),
        fitness=individual.fitness if experiment.goal else None,
        criteria=individual.criteria,
        pixel_hash=scored_pixel_hash(program, resolution),
        picture=f"{stem}.png",
        picture_size=size,
        picture_samples=samples,  # type: ignore[arg-type]
        picture_hash=pixel_hash(picture),
        operator=individual.operator,
        parents=list(individual.parents),
        family=individual.family,
        credit=individual.credit,
    )


@contextlib.contextmanager
def drawing_ahead(experiment: Experiment) -> Iterator[Callable[[Individual], object]]:
    """Gives a function that starts on an entry's picture, on the core that is idle while the next is being tidied."""
    size, pool = experiment.config.pictures.gallery, ThreadPoolExecutor(1)

    def start(individual: Individual) -> None:
        if size <= report.MOST_ENLARGED and available_cores() > 1:
            pool.submit(report.drawn_twice, experiment.evaluator.shown(individual.program), size)

    try:
        yield start
    finally:
        pool.shutdown(cancel_futures=True)


def save_gallery(folder: RunFolder, experiment: Experiment, gallery: list[Individual]) -> list[Saved]:
    """The best, and then the gallery."""
    sizes = experiment.config.pictures
    jobs = [(gallery[0], "best", sizes.best)]
    jobs += [(each, f"gallery/{number:02}", sizes.gallery) for number, each in enumerate(gallery, 1)]
    pool = ThreadPoolExecutor(min(available_cores(), 8))
    try:
        return list(pool.map(lambda job: save_one(folder, experiment, *job), jobs))
    finally:
        pool.shutdown(cancel_futures=True)


def set_aside_gallery(folder: RunFolder, manifest: Manifest) -> None:
    """Copy the gallery before a longer run replaces it, since people have favourites."""
    for name in _own_files(manifest.gallery):
        copy = name.replace("gallery/", f"gallery-{manifest.generations}/")
        # A copy that is there already was made before an interrupted attempt began to replace the files.
        if folder.has(name) and not folder.has(copy):
            folder.write(copy, read_bytes(folder.file(name), 1 << 30))


def write_summary(
    folder: RunFolder,
    experiment: Experiment,
    saved: Sequence[Saved],
    history: list[dict[str, float]],
    plot: Callable[[], bytes] | None = None,
    **facts: Any,
) -> None:
    """Write all that describes `saved`: the best, and then the gallery. run.json comes last, as the seal."""
    manifest = Manifest(
        versions={name: importlib.metadata.version(name) for name in _LIBRARIES}
        | {"python": platform.python_version()},
        seed=experiment.config.seed,
        resolution=experiment.config.resolution,
        inputs=folder.input_hashes(),
        best=saved[0] if saved else None,
        gallery=list(saved[1:]),
        **facts,
    )
    earlier = Manifest.read(folder).saved if folder.has(MANIFEST) else []
    with ThreadPoolExecutor(2) as readers:
        pictures = [*readers.map(read_samples, [folder.file(entry.picture) for entry in manifest.gallery])]
    if history:
        folder.write("history.csv", _as_csv(history))
    pool = ThreadPoolExecutor(1)
    sheet = pool.submit(lambda: encoded(report.contact_sheet(pictures)))
    pool.shutdown(wait=False)
    curves = _write_view(folder, "fitness.png", plot) if plot else None
    texts = [read_text(folder.file(entry.file)) for entry in manifest.gallery]
    programs = [parse_in(folder.path, entry.program, entry.file) for entry in manifest.gallery]
    config = read_text(folder.file(CONFIG))
    photo = experiment.evaluator.photo.square() if experiment.evaluator.photo else None
    _write_view(
        folder, "report.html", lambda: report.page(manifest, pictures, programs, texts, curves, config, photo).encode()
    )
    _write_view(folder, "gallery.png", sheet.result)
    for name in _own_files(earlier) - _own_files(saved):
        with contextlib.suppress(OSError):
            folder.file(name).unlink()
    folder.write_json(MANIFEST, manifest.model_dump(exclude_defaults=True))


def _write_view(folder: RunFolder, name: str, draw: Callable[[], bytes]) -> bytes | None:
    """A file that only shows the results is not worth losing them for."""
    try:
        content = draw()
    except Exception as error:
        print(f"evotex: {folder.file(name)} could not be drawn: {type(error).__name__}: {error}", file=sys.stderr)
        return None
    folder.write(name, content)
    return content


def _own_files(saved: Sequence[Saved]) -> set[str]:
    names = (name for entry in saved for name in (entry.file, entry.picture))
    return {name for name in names if re.fullmatch(r"(best|gallery/[0-9]+)\.(evo|png)", name)}


def _as_csv(history: list[dict[str, float]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_HISTORY_COLUMNS)
    writer.writerows([round(row[column], 6) for column in _HISTORY_COLUMNS] for row in history)
    return text.getvalue()
