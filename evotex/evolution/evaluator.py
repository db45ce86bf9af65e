"""From a program to a scored individual."""

from collections.abc import Sequence

from evotex.drawing import tiling
from evotex.errors import TooCostlyError
from evotex.evolution.descriptors import describe
from evotex.evolution.individual import Individual
from evotex.evolution.settings import Settings
from evotex.language.program import Program
from evotex.rendering.population import PopulationRenderer
from evotex.scoring.candidate import Candidate
from evotex.scoring.scorer import Judge, score_with


class Evaluator:
    def __init__(self, settings: Settings, judges: Sequence[Judge]) -> None:
        self.judges = judges
        self.tiles = settings.tile
        limits = settings.limits
        self.renderer = PopulationRenderer(settings.resolution, limits.cache_mb << 20, limits.work_per_pixel)

    def shown(self, program: Program) -> Program:
        """The program as it is scored and archived."""
        return tiling(program) if self.tiles else program

    def candidate(self, program: Program) -> Candidate:
        shown = self.shown(program)
        image, probes = self.renderer.sample(shown)
        return Candidate(image, shown, probes)

    def evaluate(self, program: Program, describe_from: float = 0.0) -> Individual:
        """Raises PluginError. Call it with the random generators borrowed."""
        try:
            candidate = self.candidate(program)
            fitness, criteria = score_with(self.judges, candidate)
        except TooCostlyError:
            return unscored(program)
        return Individual(
            program, fitness, criteria, describe(candidate.look, program) if fitness >= describe_from else b""
        )


def unscored(program: Program) -> Individual:
    return Individual(program, 0.0, {}, b"")
