"""Files that are dropped on the page. Only their pixels or colours are kept, under a name of ours."""

import contextlib
import re
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from evotex.checks.errors import InputError, excerpt
from evotex.experiment.folder import RunFolder
from evotex.files.arrays import over_white, pixel_hash, to_depth
from evotex.files.encoders import encoded
from evotex.files.palettes import read_palette
from evotex.files.pictures import read_picture

MAX_UPLOAD_BYTES = 200_000_000
_PHOTO_SIDE = 2048


def store_photo(studio: RunFolder, content: IO[bytes], label: str) -> str:
    """The name that the photo goes by."""
    with _as_file(content, label) as path:
        pixels = to_depth(over_white(read_picture(path, fit=_PHOTO_SIDE)))
    name = pixel_hash(pixels)[:12]
    studio.write(f"uploads/{name}.png", encoded(pixels))
    return name


def photo_file(studio: RunFolder, name: str) -> str:
    """Its place within the studio's folder."""
    if not re.fullmatch("[0-9a-f]{12}", name) or not studio.has(f"uploads/{name}.png"):
        raise InputError(f"There is no photo {excerpt(name)}. Drop it again.")
    return f"uploads/{name}.png"


def palette_in(content: IO[bytes], label: str) -> list[str]:
    with _as_file(content, label) as path:
        return read_palette(path)


@contextlib.contextmanager
def _as_file(content: IO[bytes], label: str) -> Iterator[Path]:
    """`label` is the user's name for the file. It appears in messages, and only a plain suffix of it is used."""
    suffix = re.search(r"\.[A-Za-z0-9]{1,5}\Z", label)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"upload{suffix[0] if suffix else ''}")
        with path.open("wb") as file:
            shutil.copyfileobj(content, file)
        try:
            yield path
        except InputError as error:
            raise InputError(str(error).replace(str(path), label[:100])) from None
