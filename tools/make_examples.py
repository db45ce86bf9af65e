"""Draw the example pictures in configs/examples. They are our own, and need no credit.

Presets' results depend on these pixels, so the pictures are committed, and this is run only to add one.
"""

import math
import random
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter

import evotex
from evotex.files.arrays import to_depth

FOLDER = Path(__file__).parents[1] / "configs" / "examples"
Rgb = tuple[int, int, int]


def rendered(program: str, side: int) -> Image.Image:
    return Image.fromarray(to_depth(evotex.render(program, side, samples=2)))


def shaded(color: Rgb, factor: float) -> tuple[int, ...]:
    return tuple(min(255, int(channel * factor)) for channel in color)


def weathered(image: Image.Image, side: int) -> Image.Image:
    grime = "Add(UniformColor(gray(0.62)), Tint(gray(0.6), Brownian(0.06, Vec2(3, 1))))"
    return ImageChops.multiply(image.resize((side, side), Image.Resampling.LANCZOS), rendered(grime, side))


def bark() -> Image.Image:
    return rendered(
        """
        plates = Displace(0.07, Brownian(0.15, Vec2(1, 2)), Brownian(0.1, Vec2(5, 2)),
                          Stretch(3.5, pi/2, Vec2(), Cells(0.11, 1, 1, Vec2())));
        wood = SoftMatte(Stretch(5, pi/2, Vec2(), Furbulence(0.05, Vec2(2, 7))),
                         UniformColor(Pixel(0.27, 0.18, 0.12)), UniformColor(Pixel(0.7, 0.6, 0.48)));
        SoftMatte(Gamma(0.7, SoftThreshold(0, 0.35, plates)), UniformColor(Pixel(0.08, 0.05, 0.04)), wood)
        """,
        192,
    )


def leaves() -> Image.Image:
    colors = [(96, 122, 48), (140, 150, 62), (186, 140, 52), (150, 92, 42), (70, 92, 44), (110, 80, 44)]
    image = Image.new("RGB", (900, 900), (34, 28, 18))
    pen = ImageDraw.Draw(image)
    for count in range(1500):
        x, y, angle, reach = (
            random.uniform(0, 900),
            random.uniform(0, 900),
            random.uniform(0, 7),
            random.uniform(22, 46),
        )
        outline = [
            (t / 8, side * 0.42 * (1 - (t / 8) ** 2)) for side in (1, -1) for t in range(-8 * side, 8 * side, side)
        ]
        sin, cos = reach * math.sin(angle), reach * math.cos(angle)
        points = [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in outline]
        color = shaded(random.choice(colors), 0.5 + 0.75 * count / 1500)
        pen.polygon([(u + 4, v + 5) for u, v in points], (26, 22, 14))
        pen.polygon(points, color)
        pen.line([points[0], points[16]], shaded(color, 1.25), 2)
    return weathered(image, 300)


def bricks() -> Image.Image:
    image = Image.new("RGB", (768, 768), (205, 198, 182))
    pen = ImageDraw.Draw(image)
    for row in range(12):
        for column in range(-1, 6):
            x, y = column * 144 + 72 * (row % 2) + random.randint(-4, 4), row * 64
            color = shaded(random.choice([(176, 78, 54), (160, 70, 52), (188, 98, 64)]), random.uniform(0.8, 1.12))
            pen.rounded_rectangle((x + 5, y + 5, x + 139, y + 59), 6, shaded(color, 0.6))
            pen.rounded_rectangle((x + 5, y + 5, x + 136, y + 55), 6, color)
    return weathered(image, 192)


def maze() -> Image.Image:
    image = Image.new("RGB", (16, 16), (28, 42, 72))
    seen, trail = {(0, 0)}, [(0, 0)]
    while trail:
        x, y = trail[-1]
        steps = [(dx, dy) for dx, dy in ((1, 0), (0, 1), (-1, 0), (0, -1)) if ((x + dx) % 8, (y + dy) % 8) not in seen]
        if not steps:
            trail.pop()
            continue
        dx, dy = random.choice(steps)
        for along in range(3):
            image.putpixel(((2 * x + along * dx) % 16, (2 * y + along * dy) % 16), (240, 232, 210))
        trail.append(((x + dx) % 8, (y + dy) % 8))
        seen.add(trail[-1])
    return image


def sunset() -> Image.Image:
    image = rendered("Gradation(Vec2(0, 0.6), Pixel(0.2, 0.15, 0.45), Vec2(0, -0.2), Pixel(1, 0.55, 0.2))", 512)
    pen = ImageDraw.Draw(image)
    pen.ellipse((230, 180, 390, 340), (255, 232, 160))
    for level, color, phase in ((335, (110, 50, 80), 0), (400, (36, 22, 52), 2)):
        ridge = [(x, level + 26 * math.sin(x / 85 + phase)) for x in range(0, 520, 8)]
        pen.polygon([*ridge, (512, 512), (0, 512)], color)
    return image.filter(ImageFilter.GaussianBlur(2)).resize((128, 128), Image.Resampling.LANCZOS)


if __name__ == "__main__":
    for draw in (bark, leaves, bricks, maze, sunset):
        random.seed(1)
        if not (path := FOLDER / f"{draw.__name__}.png").exists():
            draw().save(path, optimize=True)
