"""Programs to and from text and files, with the example pictures that they name."""

import functools
import os
from pathlib import Path

from evotex.checks.errors import InputError, excerpt
from evotex.files.text import read_text
from evotex.language.parser import parse_program
from evotex.language.printer import indented, relative_to
from evotex.language.program import ExampleFile, Program

# A larger example is reduced as it is loaded.
EXAMPLE_SIDE = 512


def parse(text: str) -> Program:
    """The program in `text`. Example pictures are found relative to the working folder."""
    if not isinstance(text, str):
        raise InputError(f"A program must be text, not {excerpt(text)}. For a file, use evotex.read_program.")
    return parse_in(Path(), text, "<text>")


def parse_in(folder: Path, text: str, source_name: str) -> Program:
    return parse_program(text, source_name, functools.partial(load_example, folder))


def as_program(program: Program | str) -> Program:
    return program if isinstance(program, Program) else parse(program)


def read_program(path: str | os.PathLike[str]) -> Program:
    """The program in a `.evo` file, or in a PNG that evotex wrote."""
    file = Path(path)
    text = program_text_in(file)
    if text is None:
        raise InputError(f"{file}: this picture carries no program. Only PNG files written by evotex do.")
    return parse_in(file.parent, text, str(file))


def program_text_in(path: Path) -> str | None:
    """The file's program text, or None if it is a picture with no program."""
    from evotex.files.pictures import carried_program, looks_like_picture

    return carried_program(path) if looks_like_picture(path) else read_text(path)


def text_for_file(program: Program, path: Path) -> str:
    """The program as it must read in the file `path`, for its examples to be found."""
    return indented(program, relative_to(path.parent)) + "\n"


def load_example(folder: Path, name: str, *, in_program: bool = True) -> ExampleFile:
    """A program's example is read as evotex 0.1 read it, since a stored program must keep its pixels.

    A config's is read rightly, and its run keeps the result as a plain PNG, which both readers agree on.
    """
    path = folder / name.replace("\\", "/")
    try:
        status = path.stat()
    except (OSError, ValueError):
        raise InputError(f"there is no example picture at {excerpt(str(path), 300)}.") from None
    return _example(path.resolve(), in_program, status.st_mtime_ns, status.st_size)


@functools.lru_cache(maxsize=32)
def _example(path: Path, in_program: bool, _modified: int, _size: int) -> ExampleFile:
    from evotex.files.arrays import pixel_hash, to_depth
    from evotex.files.first_reader import first_samples
    from evotex.files.pictures import read_samples
    from evotex.files.resizing import shrunk_to_fit

    samples = first_samples(path) if in_program else None
    pixels = to_depth(shrunk_to_fit(read_samples(path) if samples is None else samples, EXAMPLE_SIDE))
    pixels.setflags(write=False)
    return ExampleFile(path, pixel_hash(pixels), pixels)
