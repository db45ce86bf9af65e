"""Exporting: the form is chosen by the name, and no file is replaced until all are ready."""

import dataclasses
import os
from collections.abc import Callable, Iterable
from pathlib import Path

from evotex.checks.errors import InputError, TooCostlyError
from evotex.checks.limits import Size, width_and_height
from evotex.exporting.formats import FORMATS, MAPS
from evotex.exporting.job import Job, Settings
from evotex.files.atomic import replacing_all
from evotex.files.encoders import PICTURE_SUFFIXES, format_of
from evotex.files.overwriting import refuse_overwriting
from evotex.language.program import ExampleFile, Program, calls
from evotex.programs.drawing import draw_into, to_draw
from evotex.programs.pictures import export_picture
from evotex.programs.reading import as_program, parse_in, program_text_in
from evotex.programs.tiling import tiling
from evotex.rendering.maps import MapStyle
from evotex.rendering.render import Render

PICTURES = tuple(suffix[1:] for suffix in PICTURE_SUFFIXES)
_PICTURE_SIZE = 300


def export(
    program: Program | str | os.PathLike[str],
    path: str | os.PathLike[str],
    size: Size | None = None,
    *,
    threads: int | None = None,
    samples: int = 1,
    tile: bool = False,
    disk: bool = False,
    depth: int = 8,
    map: str = "color",
    strength: float = 1.0,
    convention: str = "opengl",
    controls: bool = False,
    progress: Callable[[int], object] = lambda pixels: None,
) -> None:
    """Write the program in the form that `path` names.

    That is a picture (.png, .jpg, .tif, .exr), a folder of maps, or a model, shader or page that
    `evotex export --help` lists. A PNG carries the program.

    Args, beyond those of `render`:
        program: A Program, its text, or the Path of a program or a picture.
        size: By default 300 for a picture, and 1024 for maps and for the parts of a shader that are baked.
        disk: For a picture, make everything outside the central disk transparent.
        depth: For a picture, 8 or 16 bits a channel.
        map: For a picture, "color", "albedo", "height", "normal", "roughness" or "occlusion".
        strength: For a normal or occlusion map, a factor on the relief.
        convention: For a normal map, "opengl" (green is up) or "directx" (green is down).
        controls: For a shader or a page, make the program's controls uniforms.
        progress: Called with the number of pixels in each finished window.
    """
    form, target = form_of(path), Path(path)
    file = Path(program) if isinstance(program, os.PathLike) else None
    source = source_in(Path(program)) if isinstance(program, os.PathLike) else as_program(program)
    settings = Settings(size, samples, tile, strength, convention, controls, threads, progress)
    if form in PICTURES:
        style = {"disk": disk, "depth": depth, "map": map, "strength": strength, "convention": convention}
        if isinstance(source, Path):
            refuse_overwriting([target], [source], "path")
            export_picture(source, target, size, tile=tile, **style)  # type: ignore[arg-type]
            return
        drawn, size = MapStyle(map, bool(disk), strength, convention), _PICTURE_SIZE if size is None else size
        format_of(target, depth=depth, has_alpha=disk)
        draw_into(target, Render(to_draw(source, size, tile), size, samples), drawn, depth, threads, progress)
    elif (disk, depth, map) != (False, 8, "color"):
        raise InputError(f"{path}: disk, depth and map are for one picture.")
    else:
        name = file.stem if file else target.resolve().name
        export_all(form, [Job(source, target / name if form == MAPS else target, settings)], [file] if file else [])


def form_of(path: str | os.PathLike[str]) -> str:
    """A key of FORMATS, or a picture's suffix."""
    suffix = Path(path).suffix.lower()[1:]
    if suffix in (*PICTURES, *FORMATS) and not os.fspath(path).endswith(("/", os.sep)):
        return suffix
    if not suffix or os.fspath(path).endswith(("/", os.sep)) or os.path.isdir(path):
        return MAPS
    suffixes = ", ".join(f".{each}" for each in (*PICTURES, *FORMATS) if each != MAPS)
    raise InputError(f"{path}: the name must end in one of {suffixes}, or in / for a folder of maps.")


def source_in(file: Path) -> Program | Path:
    """The file's program. If it is a picture that carries none, the file."""
    text = program_text_in(file)
    return file if text is None else parse_in(file.parent, text, str(file))


def export_all(form: str, jobs: Iterable[Job], inputs: Iterable[Path] = ()) -> dict[Path, list[str]]:
    """Each file that was written. With the first of a job's come its notes."""
    written: list[tuple[Path, list[str]]] = []
    read = list(inputs)
    with replacing_all() as put:
        for job in jobs:
            try:
                made = FORMATS[form].make(_prepared(job))
            except TooCostlyError as error:
                raise TooCostlyError(f"{job.target}: {error}") from None
            read += files_of(job.source)
            for place, (path, content) in enumerate(made.files.items()):
                put(path, content)
                written.append((path, [] if place else made.notes))
        refuse_overwriting([path for path, _ in written], read, "place to export to")
    return dict(written)


def files_of(source: Program | Path) -> list[Path]:
    if isinstance(source, Path):
        return [source]
    return [each.path for call in set(calls(source)) for each in call.arguments if isinstance(each, ExampleFile)]


def unheeded(form: str, settings: Settings) -> list[str]:
    """The settings that were changed from their defaults, and that this form has no use for."""
    optional = {name for each in FORMATS.values() for name in each.heeds} - set(FORMATS[form].heeds)
    fields = [each for each in dataclasses.fields(settings) if each.name in optional]
    return [each.name for each in fields if getattr(settings, each.name) != each.default]


def _prepared(job: Job) -> Job:
    settings = job.settings
    MapStyle(strength=settings.strength, convention=settings.convention)
    shape = width_and_height(1 if settings.size is None else settings.size)
    return job._replace(source=tiling(job.source, shape)) if settings.tile and isinstance(job.source, Program) else job
