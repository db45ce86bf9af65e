"""The synthesizers, beside G'MIC and beside plain compiled loops. The photos are scikit-image's (CC0)."""

import functools
from pathlib import Path

import numba
import numpy as np
from PIL import Image

import evotex
from benchmarks.harness import ROOT, benchmark, medians, quiet, report
from evotex.synthesis import convchain, markov_match, markov_walk, quilt
from evotex.synthesis.matching import MatchIndex


def _photo(name: str, side: int) -> np.ndarray:
    import skimage.data

    return np.dstack([getattr(skimage.data, name)()[:side, :side]] * 3)


@benchmark()
def quilt_beside_gmic() -> None:
    for name in ("brick", "grass", "gravel"):
        photo = _photo(name, 256)
        Image.fromarray(photo).save("in.png")
        ours, start_up, whole = medians(
            functools.partial(quilt, photo, 512),
            lambda: quiet("gmic", "in.png", "resize", "512,512", "output", "out.bmp"),
            lambda: quiet("gmic", "in.png", "syntexturize_matchpatch", "512,512", "output", "out.bmp"),
            repeats=3,
        )
        assert Image.open(Path("out.bmp")).size == (512, 512)
        report(
            f"quilt {name} 512², × G'MIC",
            (whole - start_up) / ours,
            f"{ours:.2f} s, {whole - start_up:.1f} s",
            at_least=4,
        )


@numba.njit
def _weight_around(state: np.ndarray, weights: np.ndarray, x: int, y: int, n: int) -> float:
    product = 1.0
    for top in range(y - n + 1, y + 1):
        for left in range(x - n + 1, x + 1):
            code = 0
            for row in range(n):
                for column in range(n):
                    code = 2 * code + state[(top + row) % state.shape[0], (left + column) % state.shape[1]]
            product *= weights[code]
    return product


@numba.njit
def _plain_chain(state: np.ndarray, weights: np.ndarray, n: int, temperature: float, steps: int) -> None:
    """Metropolis steps that read again, before and after, every window that holds the pixel."""
    for _ in range(steps):
        x, y = np.random.randint(state.shape[1]), np.random.randint(state.shape[0])
        before = _weight_around(state, weights, x, y, n)
        state[y, x] ^= 1
        if (_weight_around(state, weights, x, y, n) / before) ** (1 / temperature) < np.random.random():
            state[y, x] ^= 1


@benchmark()
def convchain_beside_a_plain_loop() -> None:
    maze = evotex.read_image(ROOT / "configs" / "examples" / "maze.png")
    windows = np.lib.stride_tricks.sliding_window_view(maze[..., 0] > 0.5, (3, 3)).reshape(-1, 9)
    weights = np.maximum(np.bincount(windows @ 2 ** np.arange(8, -1, -1), minlength=512), 0.1)
    steps = 20 * 256 * 256
    ours, theirs = medians(
        lambda: convchain(maze, 256, tile=True, iterations=20),
        lambda: _plain_chain(np.random.randint(0, 2, (256, 256), np.uint8), weights, 3, 1.0, steps),
    )
    report(
        "ConvChain step, × a plain loop",
        theirs / ours,
        f"{ours / steps * 1e9:.0f} ns, {theirs / steps * 1e9:.0f} ns",
        at_least=20,
    )


@numba.njit
def _plain_match(classes: np.ndarray, alike: np.ndarray, offsets: np.ndarray, stride: int, side: int) -> np.ndarray:
    """Try every place in the example, and stop counting at the first ring with no match."""
    drawn, places = np.full((side, side), -1), np.flatnonzero(classes < 255)
    known, best = np.empty((len(offsets), 3), np.int64), np.empty(len(places), np.int64)
    for y in range(side):
        for x in range(side):
            count = most = ties = 0
            for ring, dx, dy, offset in offsets:
                if 0 <= x + dx < side and 0 <= y + dy < side and drawn[y + dy, x + dx] >= 0:
                    known[count] = ring, drawn[y + dy, x + dx], offset
                    count += 1
            for place in places:
                total = before_ring = 0
                for i in range(count):
                    if i and known[i, 0] != known[i - 1, 0]:
                        if total == before_ring:
                            break
                        before_ring = total
                    total += alike[known[i, 1], classes[place + known[i, 2]]]
                if total >= most:
                    ties, most = ties if total == most else 0, total
                    best[ties] = place
                    ties += 1
            drawn[y, x] = classes[best[np.random.randint(ties)]]
    return drawn


@benchmark()
def match_beside_brute_force() -> None:
    for name in ("brick", "gravel"):
        photo = _photo(name, 128)
        index = MatchIndex(photo, 4, 0.012)
        plain = functools.partial(
            _plain_match, index.tables[2], index.alike, index.tables[3], index.classes.shape[1], 64
        )
        ours, theirs = medians(functools.partial(markov_match, photo, 64, passes=1), plain, repeats=3)
        report(
            f"markov-match {name}, × brute force",
            theirs / ours,
            f"{ours:.2f} s, {theirs:.1f} s; 128² to 64²",
            at_least=10,
        )


@benchmark()
def growth_with_size() -> None:
    for make, side in ((quilt, 512), (convchain, 128), (markov_match, 64), (markov_walk, 512)):
        jobs = (functools.partial(make, _photo("gravel", 96), size) for size in (side, 4 * side))
        small, large = medians(*jobs, repeats=3)
        report(f"{make.__name__}: time a pixel at 16 × the pixels, ×", large / small / 16, f"{side}² in {small:.2f} s")
