"""The configs and recipes that ship with evotex."""

import importlib.resources
from pathlib import Path


def presets() -> dict[str, Path]:
    return _files("evotex_configs", "*.yaml")


def summary_of(preset: Path) -> str:
    """Its first line, which is a comment."""
    return preset.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")


def bundled_recipes() -> dict[str, Path]:
    return _files("evotex_recipes", "*.yaml")


def bundled_layers() -> dict[str, Path]:
    return _files("evotex_recipes", "layers/*.evo")


def recipe_of_photos() -> Path:
    """It is no kind of material, since it needs examples."""
    return _files("evotex_recipes", "photos/*.yaml")["photos"]


def _files(package: str, pattern: str) -> dict[str, Path]:
    folder = Path(str(importlib.resources.files(package)))
    return {path.stem: path for path in sorted(folder.glob(pattern), key=lambda path: path.stem)}
