"""Drawing a program: to an array, or to a file."""

from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np

from evotex.checks.limits import Size
from evotex.files.arrays import to_depth
from evotex.files.encoders import depth_in, encoded, save_picture
from evotex.language.program import Program
from evotex.programs.reading import as_program, text_for_file
from evotex.programs.tiling import tiling
from evotex.rendering.maps import MapStyle, WindowMaps, channel_programs
from evotex.rendering.render import Render
from evotex.rendering.view import Image, Window

Progress = Callable[[int], object]


def render(
    program: Program | str,
    size: Size = 300,
    threads: int | None = None,
    *,
    samples: int = 1,
    tile: bool = False,
) -> Image:
    """The program's pixels, as float32 of (height, width, 3) on [0, 1].

    Args:
        program: A Program, or its text.
        size: One side of a square, or (width, height).
        threads: How many to use; by default, the machine's cores. It never changes a pixel.
        samples: Average this many × this many samples in each pixel, against aliasing.
        tile: Make the picture tile seamlessly.
    """
    return Render(to_draw(program, size, tile), size, samples).image(threads)


def draw_into(file: Path, job: Render, style: MapStyle, depth: int, threads: int | None, progress: Progress) -> None:
    """A PNG carries the program."""
    save_picture(file, paint(job, style, depth_in(file, depth), threads, progress), text_for_file(job.program, file))


def paint(
    job: Render,
    style: MapStyle = MapStyle(),  # noqa: B008 (it is frozen)
    depth: int = 8,
    threads: int | None = None,
    progress: Progress = lambda pixels: None,
) -> np.ndarray:
    return _painted(job, [style], [depth], threads, progress)[0]


def paint_maps(
    program: Program,
    size: Size,
    kinds: Mapping[str, int],
    *,
    samples: int = 1,
    strength: float = 1.0,
    convention: str = "opengl",
    threads: int | None = None,
    progress: Progress = lambda pixels: None,
) -> dict[str, np.ndarray]:
    """Several maps in one pass. `kinds` gives the depth of each, and may have "metal" too."""
    styles = [MapStyle(kind, False, strength, convention) for kind in kinds]
    return dict(zip(kinds, _painted(Render(program, size, samples), styles, [*kinds.values()], threads, progress)))


def _painted(
    job: Render, styles: list[MapStyle], depths: list[int], threads: int | None, progress: Progress
) -> list[np.ndarray]:
    """Integer pixels, converted window by window so that no float copy of the whole is ever held."""
    programs = channel_programs(job.program)
    outs = [
        np.empty((job.height, job.width, style.channels), {8: np.uint8, 16: np.uint16, 32: np.float32}[depth])
        for style, depth in zip(styles, depths)
    ]

    def parts(window: Window) -> list[np.ndarray]:
        maps = WindowMaps(job, programs, window)
        return [to_depth(style.paint(maps), depth) for style, depth in zip(styles, depths)]

    job.fill(outs, parts, threads, progress)
    return outs


def thumbnail(program: Program) -> bytes:
    """A PNG, for a notebook."""
    return encoded(paint(Render(program, 256, samples=2)))


def to_draw(program: Program | str, size: Size, tile: bool) -> Program:
    return tiling(as_program(program), size) if tile else as_program(program)
