"""Draw the pictures of docs/synthesis.md: each example, beside what is made from it."""

from pathlib import Path

import numpy as np
from PIL import Image

import evotex
from evotex import synthesis
from evotex.files.arrays import to_depth
from evotex.programs.reading import parse_in
from evotex.synthesis.photos.maps import PictureMaps

ROOT = Path(__file__).parents[1]


def strip(name: str, zoom: int, *images: np.ndarray) -> None:
    enlarged = [Image.fromarray(to_depth(image.repeat(zoom, axis=0).repeat(zoom, axis=1))) for image in images]
    sheet = Image.new("RGB", (sum(each.width + 12 for each in enlarged) - 12, enlarged[-1].height), "white")
    left = 0
    for each in enlarged:
        sheet.paste(each, (left, 0))
        left += each.width + 12
    sheet.save(ROOT / "docs" / "pictures" / f"{name}.jpg", quality=88, subsampling=0)


if __name__ == "__main__":
    bricks, bark, maze, sunset = (
        evotex.read_image(ROOT / "configs" / "examples" / f"{name}.png")
        for name in ("bricks", "bark", "maze", "sunset")
    )
    small_bricks, small_bark = evotex.resize_image(bricks, 64), evotex.resize_image(bark, 64)
    strip(
        "quilt",
        1,
        bricks,
        synthesis.quilt(bricks, (420, 300)),
        np.tile(synthesis.quilt(bark, 150, tile=True), (2, 2, 1)),
    )
    wall = np.tile(synthesis.photo(bricks, 384), (2, 2, 1))
    wall = np.asarray(Image.fromarray(to_depth(wall)).rotate(3, Image.Resampling.BICUBIC))[200:500, 200:500] / 255
    wall *= np.linspace(0.5, 1, 300)[:, None]
    tile = synthesis.photo(wall, 300)
    twice = evotex.resize_image(np.tile(tile, (2, 2, 1)), 300)
    endless = evotex.render(parse_in(ROOT / "configs" / "examples", 'Endless(0.4, 0.3, 1, Example("bricks.png"))', ""))
    strip("photo", 1, wall, twice, PictureMaps(to_depth(tile)).normal, endless)
    heats = [{"temperature": 0.5, "anneal_from": 2.5, "iterations": 60}, {}, {"temperature": 6}]
    strip("convchain", 4, maze, *(synthesis.convchain(maze, 64, symmetry=True, **heat) for heat in heats))
    strip(
        "markov-match",
        2,
        small_bricks,
        synthesis.markov_match(small_bricks),
        small_bark,
        synthesis.markov_match(small_bark),
    )
    strip(
        "markov-walk",
        1,
        sunset,
        synthesis.markov_walk(sunset),
        synthesis.markov_walk(sunset, neighbours=8, directional=True),
    )
