"""The configs that ship with evotex."""

import importlib.resources
from pathlib import Path


def presets() -> dict[str, Path]:
    folder = Path(str(importlib.resources.files("evotex_configs")))
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}
