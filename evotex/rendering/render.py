"""Rendering one program at any size, in windows over threads."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from evotex.checks.limits import Size, whole_number, width_and_height
from evotex.language.program import Program, has_material, texture_at
from evotex.rendering.cache import Cache
from evotex.rendering.points import Points
from evotex.rendering.sampler import Sampler
from evotex.rendering.view import Image, Window, as_colors, block_means
from evotex.runtime.cores import available_cores

# What sampling may cost for each pixel, beyond one visit to each node. An addition costs 1.
WORK_PER_PIXEL = 100_000
MAX_SAMPLES = 16

# Seamless samples four copies of a texture, and surveys it. What can be drawn should still tile.
_TILING_WORK = 8
# With its border a window is then one of the sampler's chunks, and its many planes stay near the CPU.
_MATERIAL_SIDE = 176
_WINDOW_CACHE_BYTES = 64 << 20
_MAX_DEFAULT_THREADS = 8

# Freeing one large block raises glibc's threshold for handing memory back to the system. Without
# that, every plane is mapped and faulted in afresh, which costs more than most kernels do.
np.empty(30 << 20, np.uint8)


def allowed_work(program: Program, pixels: int, per_pixel: int | None = None) -> int:
    """Margins and tables cost the same for few pixels as for many, so small windows get more."""
    per_pixel = per_pixel or program.cost + WORK_PER_PIXEL
    return per_pixel * max(pixels, 100 * 100) * (_TILING_WORK if program.primitive.name == "Seamless" else 1)


def repeated_subtrees(program: Program) -> set[Program]:
    """The subtrees that are an argument more than once: nothing else is worth keeping in one render."""
    seen: set[Program] = set()
    repeated: set[Program] = set()
    found = [program]
    for call in found:
        if call in seen:
            repeated.add(call)
            continue
        seen.add(call)
        for place in call.primitive.texture_places:
            found.append(texture_at(call, place))
    return repeated


class Render:
    """A program at a size. Each pixel is the mean of `samples` × `samples` clipped samples."""

    def __init__(self, program: Program, size: Size, samples: int = 1) -> None:
        self.program = program
        self.width, self.height = width_and_height(size)
        self.samples = whole_number("samples", samples, 1, MAX_SAMPLES)
        # A material's channels share their patterns and layouts, though each is an argument only once.
        self._repeated = None if has_material(program) else repeated_subtrees(program)

    def windows(self) -> list[Window]:
        # Each nested blur adds a margin to a window, and margins matter less round a large one.
        usual = _MATERIAL_SIDE if has_material(self.program) else 256
        side = (512 if self.program.area_depth > 2 else usual) // self.samples
        return [
            Window(self.width, self.height, left, top, min(side, self.width - left), min(side, self.height - top))
            for top in range(0, self.height, side)
            for left in range(0, self.width, side)
        ]

    def sampler(self, samples: int) -> Sampler:
        work = allowed_work(self.program, samples)
        return Sampler(Cache(_WINDOW_CACHE_BYTES), work, self._repeated)

    def points(self, window: Window) -> Points:
        """All the window's samples, row by row."""
        fine = Window(*(self.samples * number for number in window))
        return Points(fine.centers(), fine, fine.pixel, self.sampler(fine.width * fine.height))

    def averaged(self, values: Image, window: Window) -> Image:
        """Values of (samples, channels) at the window's `points`, as its pixels."""
        image = values.reshape(self.samples * window.height, self.samples * window.width, -1)
        if self.samples == 1:
            return image
        return block_means(image, self.samples)

    def draw(self, window: Window) -> Image:
        at = self.points(window)
        return self.averaged(as_colors(at.sampler.sample(self.program, at), at.size), window)

    def fill(
        self,
        outs: Sequence[np.ndarray],
        paint: Callable[[Window], Iterable[np.ndarray]],
        threads: int | None = None,
        progress: Callable[[int], object] = lambda pixels: None,
    ) -> None:
        """Put each part of `paint(window)` into its place in one of `outs`, for every window."""

        def do(window: Window) -> int:
            for out, part in zip(outs, paint(window)):
                out[window.top : window.top + window.height, window.left : window.left + window.width] = part
            return window.width * window.height

        default = min(available_cores(), _MAX_DEFAULT_THREADS)
        count = whole_number("threads", default if threads is None else threads, 1, 1024)
        windows = self.windows()
        if count == 1 or len(windows) == 1:
            for window in windows:
                progress(do(window))
            return
        pool = ThreadPoolExecutor(count)
        try:
            for pixels in pool.map(do, windows):
                progress(pixels)
        finally:
            pool.shutdown(cancel_futures=True)

    def image(self, threads: int | None = None) -> Image:
        if len(windows := self.windows()) == 1 and threads in (None, 1):
            return self.draw(windows[0])
        out = np.empty((self.height, self.width, 3), np.float32)
        self.fill([out], lambda window: [self.draw(window)], threads)
        return out
