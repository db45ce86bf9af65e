"""The command that writes textures for engines."""

import os
from collections import Counter
from pathlib import Path
from typing import Any

import click

from evotex.checks.errors import InputError
from evotex.cli import options


class _ListingForms(click.Command):
    def format_epilog(self, context: click.Context, formatter: click.HelpFormatter) -> None:
        from evotex.exporting.formats import FORMATS, MAPS

        with formatter.section("OUT chooses the form"):
            formatter.write_dl(
                [("FOLDER" if key == MAPS else f".{key}", each.summary) for key, each in FORMATS.items()]
            )


@click.command(cls=_ListingForms)
@click.argument("files", nargs=-1, type=options.PATH, metavar="[FILE]...")
@click.option("-e", "--expression", "text", metavar="TEXT", help="Export this program, in place of a file.")
@click.option("-o", "--out", required=True, metavar="OUT", help="A folder, or a file whose suffix names the form.")
@click.option("--format", "form", metavar="SUFFIX", help="What to put into a folder, in place of maps: glb, html...")
@click.option("--size", type=options.SizeType(), help="Of maps, and of a shader's baked parts: 1024, or 1024x512.")
@click.option(
    "--convention",
    type=click.Choice(["opengl", "directx"], case_sensitive=False),
    default="opengl",
    show_default=True,
    help="For a folder of maps: whether the normal's green points up (OpenGL) or down (DirectX).",
)
@click.option("--controls", is_flag=True, help="Make the program's controls a shader's uniforms, or a page's sliders.")
@click.option("--tile", is_flag=True, help="Make the texture tile seamlessly.")
@click.option("--samples", default=1, metavar="N", help="Average N x N samples in each pixel of the maps.")
@click.option("--strength", default=1.0, show_default=True, help="A factor on the maps' relief.")
@click.option("--threads", type=int, metavar="N", help="By default, the machine's cores.")
@options.plugins
def export(
    files: tuple[Path, ...], text: str | None, out: str, form: str | None, plugins: tuple[str, ...], **given: Any
) -> None:
    """Write maps, a model or a shader for an engine.

    A FILE is a program, a picture, or a run or other folder of programs.
    """
    if bool(files) == (text is not None):
        raise click.UsageError("Give either files or -e TEXT.")
    from evotex.exporting.formats import MAPS
    from evotex.exporting.job import Job, Settings
    from evotex.exporting.writing import export_all, source_in, unheeded
    from evotex.programs.reading import parse

    files = tuple(each for file in files for each in (_programs_in(file) if os.path.isdir(file) else [file]))
    form, is_folder = _form(out, form, len(files))
    stems = [file.stem for file in files] or ["texture"]
    for stem, count in Counter(stems).items():
        if count > 1:
            raise InputError(f"{count} of the files are named {stem}, and would be exported under one name.")
    targets = [Path(out, stem if form == MAPS else f"{stem}.{form}") if is_folder else Path(out) for stem in stems]
    options.load_plugins(plugins)
    sources, settings = [source_in(file) for file in files] or [parse(text or "")], Settings(**given)
    jobs = [Job(source, target, settings) for source, target in zip(sources, targets)]
    for name in unheeded(form, settings):
        click.echo(f"--{name} has no effect on {'a folder of maps' if form == MAPS else '.' + form}.", err=True)
    for path, notes in export_all(form, _counted(jobs), files).items():
        click.echo(path)
        for note in notes:
            click.echo(f"  {note}", err=True)


def _programs_in(folder: Path) -> list[Path]:
    """A run's gallery, or the folder's own programs."""
    found = sorted(folder.glob("gallery/*.evo")) or sorted(folder.glob("*.evo"))
    if not found:
        raise InputError(f"{folder}: has no .evo programs, and no gallery of them.")
    return found


def _form(out: str, wanted: str | None, count: int) -> tuple[str, bool]:
    """The form, and whether OUT is a folder."""
    from evotex.exporting.formats import FORMATS, MAPS
    from evotex.exporting.writing import PICTURES, form_of

    named, wanted = form_of(out), wanted and wanted.lower().lstrip(".")
    if named in PICTURES:
        raise InputError(f"{out}: for one picture, use `evotex render`. For all the maps, give a folder.")
    if wanted not in (None, *FORMATS):
        raise InputError(f"--format must be one of {', '.join(FORMATS)}, not {wanted!r}.")
    if named != MAPS and (count > 1 or wanted not in (None, named)):
        raise InputError(f"{out}: is one .{named} file. Give a folder, and --format {wanted or named}.")
    return wanted or named, named == MAPS


def _counted(jobs: list[Any]) -> Any:
    from tqdm import tqdm

    return tqdm(jobs, unit="texture", delay=1, leave=False, disable=None if len(jobs) > 1 else True)
