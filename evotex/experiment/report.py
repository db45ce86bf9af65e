"""What a person looks at after a run: the contact sheet, the curves and the page."""

import base64
import io
import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import jinja2
import numpy as np
from PIL import Image

from evotex.experiment.results import Manifest

_GAP = 6
_BACKGROUND = 24
_MAX_CELL = 256
_MAX_LEGEND = 10


def contact_sheet(pictures: Sequence[np.ndarray]) -> np.ndarray:
    side = min(_MAX_CELL, max((len(picture) for picture in pictures), default=1))
    columns = max(1, min(len(pictures), math.ceil(math.sqrt(1.5 * len(pictures)))))
    step = side + _GAP
    sheet = np.full((-(-len(pictures) // columns) * step + _GAP, columns * step + _GAP, 3), _BACKGROUND, np.uint8)
    for index, picture in enumerate(pictures):
        top, left = (_GAP + step * place for place in divmod(index, columns))
        sheet[top : top + side, left : left + side] = np.asarray(Image.fromarray(picture).resize((side, side)))
    return sheet


def fitness_curves(history: list[dict[str, float]]) -> bytes:
    """A PNG of each deme's best and mean fitness."""
    # A bare Figure needs no display, and leaves the state of a caller's pyplot alone.
    from matplotlib.figure import Figure

    by_deme = defaultdict(list)
    for row in history:
        by_deme[int(row["deme"])].append(row)
    figure = Figure(figsize=(9, 3.6), dpi=100)
    figure.subplots_adjust(left=0.07, right=0.98, bottom=0.14, top=0.9, wspace=0.06)
    panels = figure.subplots(1, 2, sharey=True)
    for panel, column in zip(panels, ("best", "mean")):
        for deme, rows in by_deme.items():
            points = [row["generation"] for row in rows], [row[column] for row in rows]
            panel.plot(*points, linewidth=1.2, marker="o" if len(rows) == 1 else None, label=f"deme {deme}")
        panel.set(title=f"{column.capitalize()} fitness in each deme", xlabel="generation")
        panel.spines[["top", "right"]].set_visible(False)
        panel.locator_params(axis="x", integer=True)
        panel.grid(alpha=0.25)
    panels[0].set(ylabel="fitness", ylim=(0, None))
    if len(by_deme) <= _MAX_LEGEND:
        panels[0].legend(loc="lower right", frameon=False, fontsize="small")
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", metadata={"Software": None})
    return buffer.getvalue()


def page(
    manifest: Manifest,
    pictures: Sequence[np.ndarray],
    programs: Sequence[str],
    curves: bytes | None,
    config: str,
) -> str:
    """report.html, which needs no other file."""
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    return environment.get_template("report.html").render(
        run=manifest,
        cards=list(zip(manifest.gallery, map(_as_jpeg_address, pictures), programs)),
        curves=curves and _address("png", curves),
        config=config,
    )


def _as_jpeg_address(picture: np.ndarray) -> str:
    buffer = io.BytesIO()
    Image.fromarray(picture).save(buffer, "JPEG", quality=88, subsampling=0)
    return _address("jpeg", buffer.getvalue())


def _address(kind: str, content: bytes) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
