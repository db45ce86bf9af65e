"""A picture that carries no program, where a program's maps are asked for."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from evotex.checks.errors import InputError
from evotex.checks.limits import Size, width_and_height
from evotex.files.arrays import has_alpha, in_color, over_white, to_depth
from evotex.files.encoders import depth_in, format_of, save_picture
from evotex.files.pictures import read_picture
from evotex.rendering.maps import MapStyle

_LARGEST_OWN_SIDE = 8192


def picture_maps(
    source: Path,
    size: Size | None,
    kinds: Mapping[str, int],
    *,
    tile: bool = False,
    strength: float = 1.0,
    convention: str = "opengl",
) -> dict[str, np.ndarray]:
    """As `paint_maps`. They have the picture's size by default. With `tile`, `synth photo` comes first."""
    from evotex.synthesis import photo_maps
    from evotex.synthesis.photos.maps import PictureMaps

    for kind in kinds:
        MapStyle(kind, False, strength, convention)
    shape = None if size is None else width_and_height(size)
    picture = read_picture(
        source, fit=min(_LARGEST_OWN_SIDE, 4 * max(shape)) if shape and not tile else _LARGEST_OWN_SIDE
    )
    if tile:
        try:
            (picture,) = photo_maps([in_color(picture)], size)
        except InputError as error:
            raise InputError(f"{source}: {error}") from None
    maps = PictureMaps(picture, shape, strength, convention)
    return {kind: to_depth(maps[kind], depth) for kind, depth in kinds.items()}


def export_picture(
    source: Path,
    path: Path,
    size: Size | None,
    *,
    tile: bool = False,
    disk: bool = False,
    depth: int = 8,
    map: str = "color",
    strength: float = 1.0,
    convention: str = "opengl",
) -> None:
    """Write one map of a picture."""
    is_flat = format_of(path, depth=depth) == "JPEG"
    if disk:
        raise InputError(f"{source}: this picture carries no program, and only a program can be drawn as a disk.")
    kinds = {map: depth_in(path, depth)}
    pixels = picture_maps(source, size, kinds, tile=tile, strength=strength, convention=convention)[map]
    save_picture(
        path, over_white(pixels) if is_flat and has_alpha(pixels) else pixels, is_data=map not in ("color", "albedo")
    )
