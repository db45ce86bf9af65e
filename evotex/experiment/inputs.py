"""The files that make a run's folder self-contained: its config, and copies of all that the config names."""

import contextlib
import hashlib
import re
from pathlib import Path
from typing import Any

import pydantic_core
import yaml

from evotex.evolution.materials.recipes import Recipe
from evotex.experiment.folder import CONFIG
from evotex.experiment.recipe_files import recipe_text
from evotex.experiment.setup import Experiment
from evotex.files.encoders import encoded
from evotex.files.first_reader import is_first_copy
from evotex.files.text import read_bytes
from evotex.files.yaml_text import Bare, guess_types
from evotex.language.printer import indented
from evotex.language.program import ExampleFile
from evotex.primitives.support.photo_tables import whole_pixels
from evotex.scoring.goal import LIVE_PREFIX, Term
from evotex.scoring.options import with_paths

MAX_FILE_BYTES = 1_000_000_000


class Inputs:
    """`files` maps a name within the folder to its content. The config comes last."""

    def __init__(self, experiment: Experiment) -> None:
        self.files: dict[str, bytes] = {}
        config = experiment.config
        self._keeps_photos_whole = any(each.built_in and each.family == "photos" for each in experiment.primitives_met)
        data = config.model_dump(mode="json", exclude={"fitness", "start_from"})
        # Spelled out, so that a later release's new primitives and defaults cannot change this run.
        weights = {primitive.name: float(weight) for primitive, weight in experiment.weights.items()}
        left_out = [name for name in ("Gray", "Pixel", "Vec2") if name not in weights]
        data["primitives"] = {"only": list(weights), "include": [], "exclude": left_out, "weights": weights}
        data["plugins"] = [self._plugin(plugin.name, plugin.source) for plugin in experiment.plugins]
        data["examples"] = [self.example(example) for example in experiment.examples]
        data["start_from"] = [
            self._add(f"start/{number:02}.evo", indented(program, lambda file: f"../{self.example(file)}") + "\n")
            for number, program in enumerate(experiment.start_from, 1)
        ]
        data["recipes"] = [self._recipe(recipe) for recipe in experiment.recipes]
        self._add(CONFIG, config_text({"fitness": [self._term(term) for term in experiment.goal]} | data))

    def _add(self, name: str, content: str | bytes) -> str:
        self.files[name] = content.encode() if isinstance(content, str) else content
        return name

    def _recipe(self, recipe: Recipe) -> str:
        name = f"recipes/{plain_name(recipe.name)}"
        while f"{name}.yaml".lower() in map(str.lower, self.files):
            name += "_"
        return self._add(f"{name}.yaml", recipe_text(recipe, lambda file: f"../{self.example(file)}"))

    def _plugin(self, name: str, source: bytes | None) -> str:
        if source is None:
            return name
        plain = f"plugins/{plain_name(Path(name).stem)}.py"
        # Names that differ only in case are one file on Windows and macOS.
        is_taken = any(each.lower() == plain.lower() and self.files[each] != source for each in self.files)
        return self._add(f"plugins/{_by_content(Path(name), source)}.py" if is_taken else plain, source)

    def example(self, example: ExampleFile) -> str:
        """Kept as a PNG of the pixels that were used, since JPEG decoders differ in the last bit."""
        name = example_name(example)
        if name not in self.files:
            self._add(name, encoded(whole_pixels(example.path) if self._keeps_photos_whole else example.pixels))
        return name

    def _file(self, path: Path) -> str:
        content = read_bytes(path, MAX_FILE_BYTES)
        # The length of the tag says which reader a picture is for.
        stem = _by_content(path, content, 10 if is_first_copy(path) else 12)
        return self._add(f"files/{stem}.{plain_name(path.suffix[1:])}", content)

    def _term(self, term: Term) -> dict[str, Any]:
        options = {}
        for name, value in term.options.items():
            # A default that YAML cannot hold stays the function's own business.
            with contextlib.suppress(pydantic_core.PydanticSerializationError):
                options[name] = pydantic_core.to_jsonable_python(with_paths(value, self._file))
                if isinstance(value, float) and not abs(value) < float("inf"):
                    del options[name]
        return {LIVE_PREFIX * term.is_live + term.function.name: options}


def plain_name(name: str) -> str:
    """Safe as part of a file's name on any system: some change accented letters when a folder is copied."""
    return re.sub(r"[^\w-]+", "_", name, flags=re.ASCII)[:40] or "file"


def _tagged(stem: str, digest: str, digits: int = 10) -> str:
    return f"{plain_name(stem.removesuffix('-' + digest[:digits]))}-{digest[:digits]}"


def example_name(example: ExampleFile) -> str:
    return f"examples/{_tagged(example.path.stem, example.digest)}.png"


def _by_content(path: Path, content: bytes, digits: int = 10) -> str:
    return _tagged(path.stem, hashlib.sha256(content).hexdigest(), digits)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True


def _represent_text(dumper: _Dumper, text: str) -> yaml.Node:
    is_plain = text.isascii() and guess_types(Bare(text)) == text
    return dumper.represent_scalar("tag:yaml.org,2002:str", str(text), None if is_plain else '"')


_Dumper.add_representer(str, _represent_text)
_Dumper.add_representer(Bare, _represent_text)


def config_text(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, default_flow_style=None, width=100)
