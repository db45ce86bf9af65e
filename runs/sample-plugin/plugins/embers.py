import evotex


@evotex.fitness_function
def Embers(candidate: evotex.Candidate, *, dark: evotex.Fraction = 0.65) -> dict[str, float]:
    """Mostly dark, with hot colour scattered through it."""
    red, green, blue = candidate.image.transpose(2, 0, 1)
    return {
        "dark": 1 - abs((candidate.look.brightness < 0.2).mean() - dark),
        "hot": min(1, 0.01 + 5 * (red - (green + 2 * blue) / 2).clip(0).mean()),
        "scattered": min(1, 0.1 + (candidate.look.spans(6) > 0.25).mean()),
    }
