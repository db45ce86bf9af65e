"""Train the network that tells a photo's kind: `python -m tools.recognition FOLDER [OUT]`.

FOLDER has the Debian 12 packages that labels.csv names, unpacked by `dpkg-deb -x`. Its labels are model-labelled.
The released weights decide stored runs, so a better network needs a new name, as a better primitive does.
"""

import csv
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

from evotex.experiment.presets import bundled_recipes
from evotex.experiment.recipe_files import read_recipe
from evotex.photos.recognition import WEIGHTS, Network
from tools.recognition.samples import views_of_photo, views_of_program
from tools.recognition.training import Samples, trained

_HELD_OUT = ("ufoai-textures", "sweethome3d")


def _accuracy(network: Network, photos: Samples) -> str:
    ranks = [
        int(allowed[(-network.log_odds(views[0])).argsort()].argmax()) for views, allowed in zip(*photos, strict=True)
    ]
    return ", ".join(f"in the first {count}: {np.mean(np.array(ranks) < count):.0%}" for count in (1, 3, 12))


def main(folder: Path, out: Path) -> None:
    with Path(__file__).with_name("labels.csv").open(encoding="utf-8", newline="") as file:
        labels = list(csv.DictReader(file))
    kinds = np.array([*bundled_recipes()])
    programs = [(kind, name) for kind, path in bundled_recipes().items() for name in read_recipe(path).programs]
    with ProcessPoolExecutor() as pool:
        seen = np.array([*pool.map(views_of_photo, [folder] * len(labels), [each["path"] for each in labels])])
        drawn = np.array([*pool.map(views_of_program, *zip(*programs))])
    renders = Samples(drawn, np.array([kinds == kind for kind, _ in programs]))
    photos = Samples(seen, np.array([np.isin(kinds, each["kinds"].split()) for each in labels]))
    is_held = np.array([each["package"] in _HELD_OUT for each in labels])
    others, held = (Samples(photos.views[which], photos.allowed[which]) for which in (~is_held, is_held))
    print(f"Trained on {len(others.views)} pictures, for {len(held.views)} from other packages a right kind is")
    print(_accuracy(trained(kinds, renders, others), held))
    np.savez_compressed(out, **trained(kinds, renders, photos)._asdict())


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]) if sys.argv[2:] else WEIGHTS)
