"""The script that `curves.py` runs: a run's history in, as a line of JSON, and a PNG out."""

import gc
import json
import os
import sys
from collections import defaultdict

gc.disable()  # The process is brief, and its garbage little.

from matplotlib.backends import backend_agg  # noqa: E402, F401 (savefig would import it only once the run is over)
from matplotlib.figure import Figure  # noqa: E402

_MAX_LEGEND = 10


def plot(history: list[dict[str, float]]) -> Figure:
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
    return figure


if __name__ == "__main__":
    plot(json.loads(input())).savefig(sys.stdout.buffer, format="png", metadata={"Software": None})
    sys.stdout.flush()
    os._exit(0)
