import numpy as np
import pytest

import evotex
from evotex.experiment.presets import bundled_recipes
from evotex.photos.recognition import WEIGHTS, doubts
from tests.photos.support import picture
from tests.support import ROOT
from tools.recognition.training import _slopes

PHOTOS = ROOT.parent / "shared" / "photos"


def likeliest(photo):
    doubted = doubts(evotex.Photo(photo))
    return sorted(doubted, key=doubted.get)


def test_it_knows_its_kinds_in_a_layout_that_it_never_saw():
    with np.load(WEIGHTS) as arrays:
        kinds = arrays["kinds"].tolist()
    assert len(kinds) == 30 and set(kinds) <= bundled_recipes().keys()
    places = [likeliest(np.roll(picture(kind), 37, axis=(0, 1))).index(kind) for kind in kinds]
    assert max(places) < 6 and places.count(0) >= 24


@pytest.mark.skipif(not PHOTOS.is_dir(), reason="The photos are not part of this repository.")
@pytest.mark.parametrize(
    ("name", "kind"),
    [("brick_brown", "bricks"), ("grass", "grass"), ("wood_grain", "wood"), ("fabric_weave", "fabric")],
)
def test_it_knows_real_photos_that_it_never_saw(name, kind):
    assert kind in likeliest(PHOTOS / f"{name}.jpg")[:2]


def test_the_slopes_of_training_are_those_of_its_loss():
    class NoDropout:
        def random(self, shape, *_):
            return np.zeros(shape)

    draw = np.random.default_rng(1)
    weights = [draw.standard_normal(shape) for shape in ((4, 5), (4,), (3, 4), (3,))]
    inputs, right = draw.standard_normal((6, 5)), np.eye(3)[draw.integers(3, size=6)]

    def loss(hidden, hidden_biases, output, output_biases):
        odds = np.maximum(inputs / 0.55 @ hidden.T + hidden_biases, 0) / 0.8 @ output.T + output_biases
        return -((0.95 * right + 0.05 / 3) * (odds - np.log(np.exp(odds).sum(1, keepdims=True)))).sum(1).mean()

    steps = [1e-6 * draw.standard_normal(each.shape) for each in weights]
    predicted = sum((slope * step).sum() for slope, step in zip(_slopes(weights, inputs, right, NoDropout()), steps))
    assert loss(*map(np.add, weights, steps)) - loss(*weights) == pytest.approx(predicted, rel=1e-3)
