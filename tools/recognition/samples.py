"""What the network learns from: recipes drawn at random, and photos, each seen as many cameras might see it."""

import functools
import hashlib
import io
import random
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PIL import Image, ImageEnhance

import evotex
from evotex.evolution.materials.adjusting import drawn
from evotex.evolution.materials.recipes import Recipe
from evotex.evolution.racing.weathering import weathering
from evotex.evolution.tuning.dials import SIZES, SWITCHES, Panel
from evotex.experiment.presets import bundled_recipes
from evotex.experiment.recipe_files import read_recipe
from evotex.files.arrays import as_image, to_depth
from evotex.language.controls import controls, with_values
from evotex.photos.framing import evenly_lit
from evotex.photos.recognition import features_of
from evotex.runtime.randomness import stream

_RENDERS, _VIEWS_OF_A_RENDER, _VIEWS_OF_A_PHOTO = 56, 3, 24
_SIDE, _RENDERED_SIDE, _PHOTO_SIDE = 256, 384, 512
_FILTERS = (Image.Resampling.LANCZOS, Image.Resampling.BICUBIC, Image.Resampling.BICUBIC, Image.Resampling.BILINEAR)


def views_of_program(kind: str, name: str) -> np.ndarray:
    """(views, features)."""
    recipe = read_recipe(bundled_recipes()[kind])

    def made() -> list[np.ndarray]:
        stream.seed(f"{kind}/{name}")
        renders = (evotex.render(_variant(recipe, name), _RENDERED_SIDE, threads=1) for _ in range(_RENDERS))
        pictures = (Image.fromarray(to_depth(each)) for each in renders)
        return [_view(each, stream, is_render=True) for each in pictures for _ in range(_VIEWS_OF_A_RENDER)]

    return _remembered(str(recipe.programs[name]), made)


def views_of_photo(folder: Path, path: str) -> np.ndarray:
    """(views, features). The first is the photo as a match sees it. `path` may be ARCHIVE:MEMBER."""

    def made() -> list[np.ndarray]:
        file, _, member = path.partition(":")
        content = zipfile.Path(folder / file, member).read_bytes() if member else (folder / file).read_bytes()
        whole = Image.open(io.BytesIO(content)).convert("RGB")
        side = min(whole.size)
        square = whole.resize((min(side, _PHOTO_SIDE),) * 2, Image.Resampling.LANCZOS, (0, 0, side, side), 2)
        photo, draw = evotex.Photo(np.asarray(square)), random.Random(path)
        picture = Image.fromarray(to_depth(photo.square(photo.side)))
        return [features_of(photo.square()), *(_view(picture, draw) for _ in range(1, _VIEWS_OF_A_PHOTO))]

    return _remembered(path, made)


def _remembered(key: str, made: Callable[[], list[np.ndarray]]) -> np.ndarray:
    """All the samples take ten minutes to make, and a change to a recipe spoils only its own."""
    path = _scratch() / f"{hashlib.sha256(key.encode()).hexdigest()[:20]}.npy"
    if not path.exists():
        np.save(path, np.array(made(), np.float32))
    return np.load(path)


@functools.cache
def _scratch() -> Path:
    folder = Path(tempfile.gettempdir(), "evotex-recognition")
    folder.mkdir(exist_ok=True)
    return folder


def _variant(recipe: Recipe, name: str) -> evotex.Program:
    """Further from the recipe than `make` goes, as real surfaces are."""
    own = recipe.programs[name]
    panel, zoom, values = Panel(drawn(own), controls(own)), 2 ** stream.uniform(-1.2, 1.1), {}
    for dial in panel.named + panel.plain:
        if dial.parameter in SIZES:
            values[dial.key] = min(max(dial.value * zoom * 2 ** stream.gauss(0, 0.2), dial.low, 1), dial.high)
        elif dial.parameter not in SWITCHES and dial in panel.named:
            values[dial.key] = dial.turned(stream.gauss(0, 2 if dial.parameter == "color" else 0.7))
        elif dial.parameter in ("amount", "relief"):
            values[dial.key] = min(max(dial.value * 2 ** stream.gauss(0, 0.5), dial.low), dial.high)
    program = panel.set(values)
    if recipe.layers and stream.random() < 0.25:
        layer = stream.choice(recipe.layers)
        program = layer._replace(program=drawn(layer.program)).put_on(program)
    if stream.random() < 0.3:
        return program
    main, gain = (
        next(each.value for each in controls(program).values() if each.is_color),
        2 ** stream.uniform(-1.5, 0.8),
    )
    color = [abs(channel * gain + stream.gauss(0, 0.04)) for channel in main]
    aged = {"aged_color": color, "aged_opacity": stream.uniform(0.1, 0.55), "aged_stretch": 1}
    return weathering()._replace(program=with_values(drawn(weathering().program), aged)).put_on(program)


def _view(picture: Image.Image, draw: random.Random, is_render: bool = False) -> np.ndarray:
    whole = picture.width
    side = whole * draw.uniform(0.5 if whole > 400 else 0.7, 1) if draw.random() < 0.8 else whole
    x, y, squeeze = draw.uniform(0, whole - side), draw.uniform(0, whole - side), min(1, draw.uniform(0.85, 1.2))
    pixels = draw.randint(110, 220) if draw.random() < 0.15 else _SIDE
    picture = picture.resize((pixels, pixels), draw.choice(_FILTERS), (x, y, x + side, y + side * squeeze))
    picture = picture.resize((_SIDE, _SIDE))
    if draw.random() < 0.25:
        picture = ImageEnhance.Sharpness(picture).enhance(draw.uniform(1, 2.5))
    for turn, chance in (("FLIP_LEFT_RIGHT", 0.5), ("FLIP_TOP_BOTTOM", 0.5), ("TRANSPOSE", 0.35)):
        picture = picture.transpose(Image.Transpose[turn]) if draw.random() < chance else picture
    picture = Image.fromarray(to_depth(_graded(as_image(np.asarray(picture)), draw, is_render)))
    if draw.random() < 0.5:
        picture.save(file := io.BytesIO(), "JPEG", quality=draw.randint(75, 97), subsampling=draw.choice((0, 0, 2)))
        picture = Image.open(file)
    return features_of(evenly_lit(as_image(np.asarray(picture))))


def _graded(image: np.ndarray, draw: random.Random, is_render: bool) -> np.ndarray:
    """In another saturation, contrast, light and exposure, and at times another hue. Recipes are rather bright."""
    image = image[..., draw.sample(range(3), 3)] if draw.random() < 0.12 else image
    gray, mean = (image[..., :1] + image[..., 1:2] + image[..., 2:]) / 3, image[::8, ::8].mean(axis=(0, 1))
    image = gray + (image - gray) * 2 ** draw.gauss(-0.1 * is_render, 0.35)
    image = mean + (image - mean) * 2 ** draw.gauss(0, 0.3)
    light = np.array([2 ** draw.gauss(0, 0.05) for _ in range(3)], np.float32)
    return (image * (light * 2 ** draw.gauss(-0.25 * is_render, 0.35))).clip(0, 1)
