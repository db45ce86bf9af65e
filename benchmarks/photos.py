"""Tiles and endless textures from the 20 real photos in ../shared, beside G'MIC and the package resynthesizer.

The judge needs what its own docstring lists. A tile is judged after it is rolled by half each way, so that its seams
are in view and no pixel earns anything by having stayed in place.
"""

import functools
import importlib
import resource
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PIL import Image

import evotex
from benchmarks.harness import EVOTEX, ROOT, benchmark, quiet, report, usage
from evotex.files.arrays import to_depth
from evotex.synthesis import photo, quilt

SHARED = ROOT.resolve().parent / "shared"


def _photos() -> list[Path]:
    found = sorted((SHARED / "photos").glob("*.jpg"))
    if not found:
        print("| Skipped: the photos are not part of this repository | | | |")
        sys.exit()
    return found


def _seconds(job: Callable[[], object]) -> tuple[float, object]:
    """CPU time, its children's too, which a busy machine changes little."""
    began = time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    result = job()
    return time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - began, result


def _gmic(pixels: np.ndarray, command: str = "syntexturize_matchpatch") -> np.ndarray:
    Image.fromarray(pixels).save("in.bmp")
    quiet("gmic", "in.bmp", command, f"{len(pixels)},{len(pixels)}", "output", "out.bmp")
    return np.asarray(Image.open("out.bmp").convert("RGB"))


def _resynthesized(pixels: np.ndarray) -> np.ndarray:
    """It only fills holes. So it keeps the middle, and fills a frame an eighth wide with wrapping switched on."""
    from resynthesizer import resynthesize

    frame = len(pixels) // 8
    mask = np.pad(np.zeros((len(pixels) - 2 * frame,) * 2, np.uint8), frame, constant_values=255)
    return np.asarray(resynthesize(Image.fromarray(pixels), Image.fromarray(mask)))


def _beside_peers(label: str, pictures: list[np.ndarray]) -> None:
    sys.path.append(str(SHARED))
    judge = importlib.import_module("judge")

    def features(pixels: np.ndarray) -> object:
        Image.fromarray(to_depth(pixels)).save("seen.bmp")
        return judge.features(judge.load("seen.bmp"))

    methods = {
        "synth photo": lambda pixels: photo(pixels, len(pixels)),
        "quilt": lambda pixels: quilt(pixels, len(pixels), tile=True),
        "G'MIC": _gmic,
        "resynthesizer": _resynthesized,
    }
    photo(pictures[0], 600), quilt(pictures[0], 64)
    seconds, distances = dict.fromkeys(methods, 0.0), dict.fromkeys(methods, 0.0)
    for pixels in pictures:
        wanted = features(pixels)
        seconds["G'MIC"] -= _seconds(functools.partial(_gmic, pixels, "resize"))[0] / len(pictures)
        for name, method in methods.items():
            taken, tile = _seconds(functools.partial(method, pixels))
            seconds[name] += taken / len(pictures)
            rolled = np.roll(np.asarray(tile), len(pixels) // 2, (0, 1))
            distances[name] += judge.distance(wanted, features(rolled)) / len(pictures)
    details = ", ".join(f"{name} {value:.3f}" for name, value in distances.items())
    ours = distances.pop("synth photo")
    report(f"{label}: distance above the best peer's", ours - min(distances.values()), details, at_most=0.01)
    for name in ("G'MIC", "resynthesizer"):
        details = f"{seconds['synth photo']:.3f} s, {seconds[name]:.2f} s"
        report(f"{label}: speed, × {name}", seconds[name] / seconds["synth photo"], details, at_least=4)


@benchmark()
def tiles_beside_peers() -> None:
    _beside_peers("Photos", [to_depth(evotex.read_image(path)) for path in _photos()])


@benchmark()
def cropped_tiles_beside_peers() -> None:
    """Many of the photos tile already, which makes them easy. Four fifths of each does not."""
    pictures = [to_depth(evotex.read_image(path)) for path in _photos()]
    _beside_peers(
        "Crops",
        [each[len(each) // 10 :, len(each) // 10 :][: len(each) * 4 // 5, : len(each) * 4 // 5] for each in pictures],
    )


@benchmark()
def a_camera_photo() -> None:
    """A real photo, enlarged to 24 megapixels and given new grain and a vignette."""
    large = np.asarray(Image.open(_photos()[11]).crop((0, 0, 480, 320)).resize((6000, 4000), Image.Resampling.BICUBIC))
    y, x = np.ogrid[-1:1:4000j, -1:1:6000j]
    light = ((1 + 0.2 * x) * (0.8 - 0.15 * (x * x + y * y))).astype(np.float32)[..., None]
    grain = np.random.default_rng(0).integers(0, 24, light.shape, np.uint8)
    Image.fromarray((large * light + grain).clip(0, 255).astype(np.uint8)).save("in.jpg", quality=92)
    render = functools.partial(evotex.render, "Turbulence(0.3, Vec2())", 4096, 1)
    command = functools.partial(usage, [*EVOTEX, "synth", "photo", "in.jpg", "-o", "out.png", "--size", 2048])
    render(), command()
    (unit, _), (seconds, used) = _seconds(render), _seconds(command)
    report(
        "24 megapixels to 2048², in renders of Turbulence at 4096²",
        seconds / unit,
        f"{seconds:.1f} s, {unit:.2f} s",
        at_most=20,
    )
    report("Its peak memory, MB", used.megabytes, at_most=2000)  # type: ignore[attr-defined]


def highest_peak(image: np.ndarray) -> float:
    """The highest local maximum of the brightness's autocorrelation, at shifts from 5 pixels up to half the side."""
    plane = image.mean(axis=2) - image.mean()
    side, reach = len(plane), len(plane) // 2
    sums = np.fft.irfft2(np.abs(np.fft.rfft2(plane, (2 * side, 2 * side))) ** 2)
    shifts = np.arange(-reach, reach + 1)
    found = sums[np.ix_(shifts, shifts)] / np.outer(side - abs(shifts), side - abs(shifts)) / plane.var()
    around = np.max([np.roll(found, (y, x), (0, 1)) for y in (-1, 0, 1) for x in (-1, 0, 1)], axis=0)
    is_peak = (found == around) & (np.hypot(shifts[:, None], shifts) >= 5)
    return float(found[1:-1, 1:-1][is_peak[1:-1, 1:-1]].max(initial=0))


@benchmark()
def endless_repeats() -> None:
    above = []
    for path in _photos():
        image = evotex.read_image(path)
        own, ours = map(
            highest_peak, (image, evotex.render(f'Endless(0.25, 0.3, 1, Example("{path}"))', 4 * len(image)))
        )
        above += [f"{path.stem} {ours:.2f} against {own:.2f}"] * (ours > own)
    report("Photos whose Endless, over 16 times the area, has a higher peak", len(above), "; ".join(above), at_most=0)
