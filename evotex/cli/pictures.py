"""The commands that draw and score single textures."""

import contextlib
import json
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click

import evotex
from evotex.checks.errors import InputError, TooCostlyError
from evotex.cli import options


@click.command()
@click.argument("files", nargs=-1, type=options.PATH, metavar="[FILE]...")
@click.option("-e", "--expression", "text", metavar="TEXT", help="Draw this program, in place of a file.")
@click.option("-o", "--out", required=True, metavar="OUT", help="A .png, .jpg, .tif or .exr file, or a folder.")
@click.option(
    "--size",
    type=options.SizeType(),
    default="300",
    show_default=True,
    help="Or 640x480. A plain picture keeps its own.",
)
@click.option("--disk", is_flag=True, help="Make all but the central disk transparent.")
@click.option("--samples", default=1, metavar="N", help="Average N x N samples in each pixel, against aliasing.")
@click.option("--threads", type=int, metavar="N", help="By default, the machine's cores.")
@click.option("--tile", is_flag=True, help="Make the picture tile seamlessly.")
@click.option("--depth", type=click.Choice([8, 16]), default=8, show_default=True, help="Bits a channel.")
@click.option(
    "--map",
    type=click.Choice(["color", "albedo", "height", "normal", "roughness", "occlusion"]),
    default="color",
    show_default=True,
)
@click.option("--strength", default=1.0, show_default=True, help="How steep a normal map is.")
@click.option(
    "--convention",
    type=click.Choice(["opengl", "directx"], case_sensitive=False),
    default="opengl",
    show_default=True,
    help="Whether a normal map's green points up (OpenGL) or down (DirectX).",
)
@click.option(
    "--format", "suffix", type=click.Choice(["png", "jpg", "tif", "exr"]), default="png", help="For a folder."
)
@options.plugins
def render(
    files: tuple[Path, ...],
    text: str | None,
    out: str,
    size: tuple[int, int],
    suffix: str,
    samples: int,
    threads: int | None,
    plugins: tuple[str, ...],
    **style: Any,
) -> None:
    """Draw programs. A FILE is a .evo program, or a PNG that evotex wrote; or with --map, any picture."""
    if bool(files) == (text is not None):
        raise click.UsageError("Give either program files or -e TEXT.")
    from evotex.exporting.writing import export, files_of, source_in
    from evotex.files.overwriting import refuse_overwriting

    targets = _targets(files, out, suffix)
    options.load_plugins(plugins)
    # Every file is read first, so that a fault in one leaves nothing half done.
    sources = [source_in(file) for file in files] or [evotex.parse(text or "")]
    refuse_overwriting(targets, [*files, *(file for source in sources for file in files_of(source))])
    if not _is_given("map") and (plain := next((each for each in sources if isinstance(each, Path)), None)):
        raise InputError(f"{plain}: this picture carries no program to draw. For a map of it, add --map normal.")
    with _progress(len(sources) * size[0] * size[1]) as advance:
        for name, source, target in zip(files or ["-e"], sources, targets):
            wanted = None if isinstance(source, Path) and not _is_given("size") else size
            try:
                export(source, target, wanted, samples=samples, threads=threads, progress=advance, **style)
            except TooCostlyError as error:
                raise TooCostlyError(f"{name}: {error}") from None
    click.echo("\n".join(map(str, targets)))


def _is_given(option: str) -> bool:
    return click.get_current_context().get_parameter_source(option) is not click.core.ParameterSource.DEFAULT


def _targets(files: tuple[Path, ...], out: str, suffix: str) -> list[Path]:
    from evotex.files.encoders import PICTURE_SUFFIXES

    is_folder = os.path.isdir(out) or out.endswith(("/", os.sep))
    if len(files) > 1 and not is_folder and Path(out).suffix.lower() in PICTURE_SUFFIXES:
        raise InputError(f"{out}: several programs need a folder to go into.")
    stems = [file.stem for file in files] or ["texture"]
    return [Path(out, f"{stem}.{suffix}") for stem in stems] if is_folder or len(files) > 1 else [Path(out)]


@contextlib.contextmanager
def _progress(pixels: int) -> Iterator[Callable[[int], object]]:
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from tqdm import tqdm

    with tqdm(total=pixels, unit="px", unit_scale=True, delay=1, leave=False) as bar:
        yield bar.update


@click.command()
@click.argument("file", type=options.PATH)
@click.option(
    "--fitness",
    "names",
    multiple=True,
    metavar="NAME",
    help='A name, or "Name: {option: value}". Repeat to multiply.',
)
@click.option("--config", metavar="CONFIG", help="Score by this config's fitness instead.")
@options.assignments
@click.option("--size", type=int, metavar="N", help="The side of the square scored: 100, or a picture's own size.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@options.plugins
def score(
    file: Path,
    names: tuple[str, ...],
    config: str | None,
    assignments: tuple[str, ...],
    size: int | None,
    as_json: bool,
    plugins: tuple[str, ...],
) -> None:
    """Score a program, or any picture."""
    if bool(names) == bool(config):
        raise click.UsageError("Give either --fitness or --config.")
    from evotex.experiment.config import Draft
    from evotex.experiment.setup import Experiment
    from evotex.files.yaml_text import read_yaml
    from evotex.programs.reading import program_text_in
    from evotex.scoring.single import score_by

    draft = Draft.of(config or {})
    if names:
        draft.set(["fitness"], [read_yaml(name, "--fitness")[0] for name in names], "--fitness")
        draft.set(["plugins"], list(plugins), "--plugin")
    else:
        options.load_plugins(plugins)
    for assignment in assignments:
        draft.set_from_text(assignment)
    experiment = Experiment(draft)
    if program_text_in(file) is None:
        result = score_by(experiment.goal, evotex.read_image(file), size)
    else:
        program = experiment.evaluator.shown(evotex.read_program(file))
        result = score_by(experiment.goal, program, experiment.config.resolution if size is None else size)
    if as_json:
        click.echo(json.dumps(result._asdict()))
        return
    click.echo(f"{result.fitness:.4f}  fitness")
    for name, value in result.criteria.items():
        click.echo(f"  {value:.4f}  {name}")
