"""A material's maps, guessed from one picture of it. They line up with the picture, and tile if it does."""

import numpy as np

from evotex.files.arrays import has_alpha, in_color, to_depth
from evotex.rendering.channels import RELIEF
from evotex.rendering.maps import normals
from evotex.runtime.lazy import lazy
from evotex.synthesis.photos.borders import edges_meet
from evotex.synthesis.photos.courses import find_courses, total
from evotex.synthesis.photos.filters import Plane, Wraps, blurred, brightness, padded, steps
from evotex.synthesis.photos.lighting import Light
from evotex.synthesis.photos.resampling import resized
from evotex.synthesis.photos.source import studied

# Each band of detail: how many of its radii span the picture, and its weight. A wide mark is likelier to be a shape.
_BANDS = ((512, 0.2), (256, 0.45), (128, 0.8), (64, 1.0), (32, 0.9), (16, 0.5))
# The spread of brightness under which a picture is taken to be nearly flat.
_FLAT = 0.035


class PictureMaps:
    """Each map is float32 of (height, width, channels) on [0, 1]. A gray picture of over 8 bits is its own height."""

    def __init__(
        self,
        picture: np.ndarray,
        size: tuple[int, int] | None = None,
        strength: float = 1.0,
        convention: str = "opengl",
    ) -> None:
        """`size` is the (width, height) to which the picture is stretched."""
        picture = in_color(picture)
        # Generous, since a tile that is taken for none gets a seam, and the reverse only a slightly wrong border.
        self.wraps: Wraps = edges_meet(picture, 100, 1.3), edges_meet(picture.swapaxes(0, 1), 100, 1.3)
        self._is_height = picture.itemsize > 1 and (picture[..., 1:3] == picture[..., :1]).all()
        self._relief, self._convention = strength * RELIEF, convention
        self.color = (
            to_depth(picture, 32) if size is None else resized(to_depth(picture, 32), size[1], size[0], self.wraps)
        )
        self._side = min(self.color.shape[:2])

    def __getitem__(self, kind: str) -> Plane:
        return getattr(self, kind)

    def _blurred(self, plane: Plane, radii_across: int) -> Plane:
        return blurred(plane, max(1, round(self._side / radii_across)), self.wraps)

    @lazy
    def _evened(self) -> Plane:
        is_lit = not (self._is_height or all(self.wraps) or has_alpha(self.color))
        return Light(studied(self.color)).evened(self.color) if is_lit else self.color

    @lazy
    def _shade(self) -> Plane:
        """The brightness, but with pale joints made dark, since mortar lies low."""
        plane, small = brightness(self._evened), brightness(studied(self._evened))
        if any(each and each.is_pale for each in map(find_courses, (small, np.ascontiguousarray(small.T)))):
            # Above the faces' own colours. They differ from one another, so their marks count for less.
            rank = np.sort(small, axis=None)
            face, pale = rank[len(rank) // 2], rank[len(rank) * 95 // 100]
            mortar = ((plane - face) / max(pale - face, np.float32(0.15)) * 2 - np.float32(0.6)).clip(0, 1)
            plane = np.float32(0.4) * np.minimum(plane, face) - np.float32(0.3) * mortar
        return plane - np.float32(0.5) * (1 - self.color[..., 3]) if has_alpha(self.color) else plane

    @lazy
    def height(self) -> Plane:
        if self._is_height:
            return self.color[..., :1]
        finer, level = self._shade, np.zeros_like(self._shade)
        for radii_across, weight in _BANDS:
            coarser = self._blurred(finer, radii_across)
            band = finer - coarser
            # A bright mark is more often a colour than a bump, while a dark one is often a crack.
            level += np.float32(weight) * band / (1 + np.float32(12) * np.maximum(band, 0))
            finer = coarser
        sample = level[:: 1 + self._side // 256]
        mean = total(sample) / sample.size
        spread = float(np.sqrt(total(np.square(sample - np.float32(mean))) / sample.size))
        level = (level - np.float32(mean)) / np.float32(2.5 * (spread + _FLAT))
        return (np.float32(0.5) + np.float32(0.5) * level / np.sqrt(1 + level * level))[..., None]

    @lazy
    def normal(self) -> Plane:
        wider = padded(padded(self.height[..., 0], 0, 1, 1, self.wraps[0]), 1, 1, 1, self.wraps[1])
        return normals(wider, self._relief * self._side / 2, self._convention)

    @lazy
    def _depth(self) -> Plane:
        """How far each point lies below the ground near it and far from it, over their distances."""
        level = self.height[..., 0]
        near, far = (np.maximum(self._blurred(level, count) - level, 0) for count in (128, 32))
        return (np.float32(90) * near + np.float32(50) * far)[..., None]

    @lazy
    def occlusion(self) -> Plane:
        return np.reciprocal(1 + np.float32(abs(self._relief)) * self._depth, dtype=np.float32)

    @lazy
    def albedo(self) -> Plane:
        """With the slope of the light taken out, and some of the shade in the hollows."""
        albedo = self._evened.copy()
        if not self._is_height:
            shaded = brightness(albedo) < self._blurred(brightness(albedo), 32)
            albedo[..., :3] *= 1 + np.float32(0.3 * RELIEF) * self._depth * shaded[..., None]
        return albedo.clip(0, 1)

    @lazy
    def roughness(self) -> Plane:
        """Rougher where the grain is busy, and in the hollows."""
        plane = brightness(self._evened)
        grain = self._blurred(steps(plane, 0, self.wraps[0]) + steps(plane, 1, self.wraps[1]), 256)[..., None]
        busy = np.float32(0.45) * grain / (grain + np.float32(0.06))
        return (np.float32(0.4) + busy + np.float32(0.3) * (np.float32(0.5) - self.height)).clip(0, 1)

    @lazy
    def metal(self) -> Plane:
        return np.zeros_like(self.height)
