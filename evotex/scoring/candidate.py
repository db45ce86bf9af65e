"""What a fitness function is shown."""

import numpy as np
from numpy.typing import NDArray

from evotex.language.program import Program
from evotex.rendering.population import scattered_pixels
from evotex.rendering.view import Image
from evotex.runtime.lazy import lazy
from evotex.scoring import look_kernels
from evotex.scoring.look import Look


class Candidate:
    """A texture to be scored.

    Attributes:
        image: Read-only float32 of (height, width, 3), on [0, 1].
        program: Its Program, or None when a plain picture is being scored.
        look: Measurements of the image, shared by every fitness function in the list.
    """

    def __init__(
        self, image: Image, program: Program | None = None, _probes: NDArray[np.float32] | None = None
    ) -> None:
        self.image = image.view()
        self.image.setflags(write=False)
        self.program = program
        self.look = Look(self.image)
        self._probes = _probes

    @lazy
    def roughness(self) -> float:
        """How much colours 1/200 apart differ, as a share of how much far ones do: 0 is smooth, 1 is static.

        A program is sampled between its pixels for this, so fine stripes count even where the image shows
        them as broad ones. For a plain picture, neighbouring pixels stand in.
        """
        height, width = self.image.shape[:2]
        colors, pixels = np.ascontiguousarray(self.image, np.float32).reshape(-1, 3), scattered_pixels(height, width)
        probes = self._probes
        if probes is None:
            step = max(1, min(height, width) // 200) * np.where(np.arange(len(pixels)) % 2, 1, width)
            probes = colors[np.minimum(pixels + step, len(colors) - 1)]
        return look_kernels.roughness.unchecked(colors, pixels, probes)
