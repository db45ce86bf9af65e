"""The goal of Craig Reynolds' first evolution runs (diary, October and November 2009)."""

import math
from typing import Annotated

import numpy as np

import evotex


@evotex.fitness_function
def GrayTheHardWay(
    candidate: evotex.Candidate,
    *,
    brightness: Annotated[evotex.Fraction, "The mean brightness wanted."] = 0.5,
    buckets: Annotated[int, "How many bands of brightness must be equally full."] = 10,
    grid: Annotated[int, "The cells on each side of the grid in which detail is sought."] = 10,
    detail: Annotated[evotex.Fraction, "The range of brightness that counts as detail in a cell."] = 0.02,
    saturation: Annotated[evotex.Fraction, "The least mean saturation."] = 0.1,
) -> dict[str, float]:
    """Middle gray on average, yet with every brightness, detail everywhere, and some colour."""
    if not (1 <= buckets <= 1000 and 1 <= grid <= 1000):
        raise ValueError("buckets and grid must be from 1 to 1000")
    look, pixels = candidate.look, candidate.image.size // 3
    return {
        "gray": max(0.0, 1 - 2 * abs(float(look.brightness.sum()) / pixels - brightness)),
        "histogram": min(1.0, math.fsum([min(share, 1 / buckets) for share in look.histogram(buckets).tolist()])),
        "detail": np.count_nonzero(look.spans(grid) > detail) / (grid * grid),
        "saturation": min(1.0, float(look.saturation.sum()) / pixels / saturation) if saturation else 1.0,
    }
