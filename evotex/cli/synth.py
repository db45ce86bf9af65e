"""The commands that make more of an example picture."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from evotex.checks.errors import InputError
from evotex.cli import options


@click.group()
def synth() -> None:
    """Make more of an example picture, in one of five ways."""


def _synthesizer(name: str, size: str | None) -> Callable[[Callable[..., None]], click.Command]:
    shared = [
        click.argument("example", type=options.PATH),
        click.option(
            "-o", "--out", required=True, type=options.PATH, metavar="OUT", help="A .png, .jpg, .tif or .exr file."
        ),
        click.option(
            "--size",
            type=options.SizeType(),
            default=size,
            show_default=True,
            help="256, or 640x480." if size else "By default, what fits the photo, up to 2048.",
        ),
        click.option("--seed", default=1, show_default=True),
        # `photo` always tiles, and lets people ask for that as they would of the others.
        click.option("--tile", is_flag=True, help="Make the output wrap.", hidden=not size),
        click.option("--shrink", type=click.IntRange(1), metavar="N", help="First shrink the example to fit N pixels."),
    ]

    def declare(function: Callable[..., None]) -> click.Command:
        for option in reversed(shared):
            function = option(function)
        return synth.command(name)(function)

    return declare


def _check_outputs(inputs: list[Path | None], outputs: list[Path]) -> None:
    from evotex.files.overwriting import refuse_overwriting

    refuse_overwriting(outputs, filter(None, inputs), "name")


def _read(path: Path, out: Path, shrink: int | None, *, is_data: bool = False) -> Any:
    """RGB or RGBA."""
    from evotex.files.arrays import has_alpha, in_color, over_white
    from evotex.files.encoders import format_of
    from evotex.files.pictures import read_picture

    is_flat = format_of(out) == "JPEG"
    picture = read_picture(path, is_data=is_data, fit=shrink, is_whole=True)
    if is_flat and is_data and has_alpha(picture) and (picture[..., -1] != picture.max()).any():
        raise InputError(f"{out}: JPEG cannot hold the fourth channel of {path}. Use .png or .tif.")
    return over_white(picture) if is_flat else in_color(picture)


def _save(out: Path, image: Any, like: Any, *, is_data: bool = False) -> None:
    """As deep as the example `like`, where the format allows."""
    from evotex.files.arrays import to_depth
    from evotex.files.encoders import depth_in, format_of, save_picture

    depth = depth_in(out, 16 if like.itemsize > 1 and format_of(out) != "JPEG" else 8)
    is_gray = depth > 8 and like.shape[2] == 3 and (like == like[..., :1]).all()
    save_picture(out, to_depth(image[..., :1] if is_gray else image, depth), is_data=is_data)
    click.echo(out)


def _lay_out_alike(
    make: Callable[..., Any], pairs: list[tuple[Path, Path]], shrink: int | None, **settings: Any
) -> list[Any]:
    """The first pair is the example and its output, and the others are maps. Gives the pictures as they were read."""
    maps = [_read(source, target, shrink, is_data=place > 0) for place, (source, target) in enumerate(pairs)]
    for place, result in enumerate(_run(make, pairs[0][0], maps, **settings)):
        _save(pairs[place][1], result, maps[place], is_data=place > 0)
    return maps


def _run(make: Callable[..., Any], example: Path, pixels: Any, **settings: Any) -> Any:
    try:
        return make(pixels, **settings)
    except InputError as error:
        hint = " --shrink 128 does that." if "Shrink" in str(error) else ""
        raise InputError(f"{example}: {error}{hint}") from None


_also = click.option(
    "--also", type=(options.PATH, options.PATH), multiple=True, metavar="MAP OUT", help="Lay out another map alike."
)


@_synthesizer("photo", None)
@click.option(
    "--avoid",
    type=options.PATH,
    metavar="MASK",
    help="Leave out what is white in this picture, or painted on a clear one.",
)
@_also
def photo(
    example: Path,
    out: Path,
    shrink: int | None,
    avoid: Path | None,
    also: tuple[tuple[Path, Path], ...],
    tile: bool,
    **settings: Any,
) -> None:
    """Make a tile of a photo: evenly lit, and closed on whole courses."""
    from evotex.files.pictures import read_mask
    from evotex.synthesis import photo_maps

    pairs = [(example, out), *also]
    _check_outputs([avoid, *(source for source, _ in pairs)], [target for _, target in pairs])
    # It shrinks a large photo itself, so one that is past the limit need not be refused.
    _lay_out_alike(photo_maps, pairs, shrink or sys.maxsize, avoid=avoid and read_mask(avoid), **settings)


@_synthesizer("quilt", "512")
@click.option("--patch", type=int, help="The side of a patch. By default, a third of the example's.")
@click.option("--overlap", type=int, help="By default, a quarter of a patch.")
@click.option("--candidates", type=int, help="Take the best of this many random patches. By default, search well.")
@_also
def quilt(example: Path, out: Path, shrink: int | None, also: tuple[tuple[Path, Path], ...], **settings: Any) -> None:
    """Join patches where they differ least. For a photo as it is."""
    from evotex.synthesis import quilt_maps
    from evotex.synthesis.photos.source import is_unevenly_lit

    pairs = [(example, out), *also]
    _check_outputs([source for source, _ in pairs], [target for _, target in pairs])
    picture = _lay_out_alike(quilt_maps, pairs, shrink, **settings)[0]
    if is_unevenly_lit(picture):
        click.echo(f"{example}: its light is uneven, which can show as bands. `evotex synth photo` evens it.", err=True)


@_synthesizer("convchain", "128")
@click.option("-n", "--n", "n", default=3, show_default=True, help="The side of a pattern.")
@click.option("--temperature", default=1.0, show_default=True, help="Lower is more faithful.")
@click.option("--iterations", default=20, show_default=True, help="Steps for each pixel.")
@click.option("--symmetry", is_flag=True, help="Count rotations and reflections too.")
@click.option("--periodic-input", is_flag=True, help="Take the example to wrap.")
@click.option("--colors", type=int, help="Reduce to this many. By default, a sprite's own, or 3.")
@click.option("--anneal-from", type=float, metavar="T", help="Cool from this temperature.")
@click.option(
    "--constraints", type=options.PATH, metavar="PICTURE", help="Its opaque pixels stay fixed. Sets the size."
)
def convchain(example: Path, out: Path, shrink: int | None, constraints: Path | None, **settings: Any) -> None:
    """Match the smallest patterns. For sketches of a few colours."""
    from evotex import synthesis
    from evotex.files.pictures import read_with_alpha

    _check_outputs([example, constraints], [out])
    pixels = _read(example, out, shrink)
    if constraints:
        fixed = settings["constraints"] = read_with_alpha(constraints)
        if fixed[..., 3].min() >= 128:
            raise InputError(f"{constraints}: has no transparent pixels, so all would be fixed. Erase the free ones.")
        if click.get_current_context().get_parameter_source("size") is click.core.ParameterSource.DEFAULT:
            settings["size"] = fixed.shape[1], fixed.shape[0]
    _save(out, _run(synthesis.convchain, example, pixels, **settings), pixels)


@_synthesizer("markov-match", "128")
@click.option("--pattern-size", default=4, show_default=True, help="How many rings are compared.")
@click.option("--tolerance", default=0.012, show_default=True, help="Colours match within this distance in Oklab.")
@click.option("--passes", default=2, show_default=True, help="Later passes take out the first one's drift.")
def markov_match(example: Path, out: Path, shrink: int | None, **settings: Any) -> None:
    """Copy pixel by pixel from the best match. For small patterns."""
    from evotex import synthesis

    _check_outputs([example], [out])
    pixels = _read(example, out, shrink)
    _save(out, _run(synthesis.markov_match, example, pixels, **settings), pixels)


@_synthesizer("markov-walk", "256")
@click.option("--bucket-size", default=16, show_default=True, help="Channel values this close count as one.")
@click.option("--neighbours", "--neighbors", type=click.Choice([4, 8]), default=4, show_default=True)
@click.option("--directional", is_flag=True, help="Learn each direction separately.")
@click.option("--animation", type=options.PATH, metavar="GIF", help="Also save the walk as it happens.")
def markov_walk(example: Path, out: Path, shrink: int | None, animation: Path | None, **settings: Any) -> None:
    """Wander through the example's colours. For mottles."""
    from evotex.files.encoders import save_reveal
    from evotex.synthesis.color_walk import walk

    _check_outputs([example], [out, animation] if animation else [out])
    if animation and animation.suffix.lower() != ".gif":
        raise InputError(f"{animation}: the animation's name must end in .gif.")
    pixels = _read(example, out, shrink)
    result = _run(walk, example, pixels, **settings)
    _save(out, result.image, pixels)
    if animation:
        save_reveal(animation, result.image, result.order)
        click.echo(animation)
