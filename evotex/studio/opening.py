"""Finding or making the run folder that a studio works in."""

import contextlib
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from evotex.checks.errors import InputError
from evotex.experiment.config import Draft
from evotex.experiment.folder import CONFIG, RunFolder
from evotex.experiment.inputs import Inputs
from evotex.experiment.presets import presets
from evotex.experiment.results import Manifest
from evotex.experiment.setup import Experiment
from evotex.experiment.stored import stored_draft
from evotex.files.arrays import pixel_hash, to_depth
from evotex.files.encoders import encoded
from evotex.files.pictures import read_samples
from evotex.files.resizing import shrunk_to_fit
from evotex.language.registry import primitives
from evotex.studio.session import Session

_PHOTO_SIDE = 1400
_INHERITED_KEYS = ("seed", "tile", "trees", "constants", "primitives", "examples", "recipes", "plugins", "limits")


@contextlib.contextmanager
def opened(path: Path, backgrounds: Sequence[Path] = (), trust_plugins: bool = False) -> Iterator[Session]:
    """The studio in `path`, locked. For an evolved run, that is a folder of its own inside the run's."""
    photos = [to_depth(shrunk_to_fit(read_samples(photo), _PHOTO_SIDE)) for photo in backgrounds]
    folder = source = RunFolder(path)
    is_evolved = source.has(CONFIG) and bool(Draft.from_file(source.file(CONFIG)).data.get("fitness"))
    if is_evolved:
        folder = RunFolder(source.file("studio"))
    if folder.has(CONFIG):
        held = folder.locked()
    else:
        fresh = Draft.of({"seed": new_seed()})
        held = folder.created(
            Inputs(_inheriting(source, trust_plugins) if is_evolved else Experiment(fresh, goal=[])).files
        )
    with held:
        experiment = Experiment(stored_draft(folder, trust_plugins), goal=[])
        names = [f"backgrounds/{pixel_hash(photo)[:12]}.png" for photo in photos]
        for name, photo in zip(names, photos):
            folder.write(name, encoded(photo))
        session = Session(folder, experiment, names, presets()["camouflage"].parent / "examples" / "leaves.png")
        with contextlib.closing(session.runs):
            yield session


def new_seed() -> int:
    """Each new studio opens on other textures."""
    return int.from_bytes(os.urandom(4))


def _inheriting(run: RunFolder, trust_plugins: bool) -> Experiment:
    """An experiment that starts from the run's gallery. Plugins are needed only if they add primitives."""
    manifest = Manifest.read(run)
    draft = stored_draft(run, trust_plugins=True)
    built_in = [name for name, primitive in primitives().items() if primitive.built_in]
    config = draft.checked()
    adds_primitives = bool(config.plugins) and any(name not in built_in for name in config.primitives.only)
    if adds_primitives and not trust_plugins:
        raise InputError(f"{run.path}: this run's textures need its plugins, which are code. Add --trust-plugins.")
    draft.data = {key: draft.data[key] for key in _INHERITED_KEYS if key in draft.data}
    draft.data["start_from"] = [entry.file for entry in manifest.gallery]
    if not trust_plugins:
        draft.data["plugins"] = []
    return Experiment(draft, goal=[])
