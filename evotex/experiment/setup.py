"""A config, made ready to run: its plugins loaded, its pictures read, and every name in it checked."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from evotex.checks.errors import EvotexError, InputError, PluginError, excerpt
from evotex.checks.validation import Places
from evotex.evolution.choice import chosen_weights
from evotex.evolution.deme import FAILURES_IN_A_ROW, Epoch, stopping_error
from evotex.evolution.evaluator import Evaluator
from evotex.evolution.genome import Genome
from evotex.evolution.individual import Codec, Individual
from evotex.evolution.islands import Islands
from evotex.evolution.messages import Outcome, Task
from evotex.evolution.racing.race import Heat
from evotex.evolution.showcase import showcase
from evotex.evolution.variation import Breeder
from evotex.experiment.config import ConfigSource, Draft
from evotex.experiment.recipe_files import recipes_named
from evotex.experiment.results import open_run
from evotex.files.text import read_text
from evotex.language.parser import parse_program
from evotex.language.program import Program
from evotex.language.registry import Primitive, primitives_in
from evotex.programs.reading import load_example, read_program
from evotex.runtime.randomness import borrowed_generators, seed_step
from evotex.scoring.goal import Term, read_goal
from evotex.scoring.plugins import is_portable, load_installed_plugins, plugin_named


class Experiment:
    def __init__(self, draft: Draft, live: Sequence[Callable[..., Any]] = (), goal: list[Term] | None = None) -> None:
        """`goal` stands in for the config's `fitness`: one that is set up already, or [] where a person judges."""
        self.config = config = draft.checked()
        places = draft.places
        load_installed_plugins()
        self.plugins = _each(
            places.at("plugins"), config.plugins, lambda name, at: plugin_named(name, at.origin.folder)
        )
        self.goal = read_goal(config.fitness, places.at("fitness"), self.plugins, live) if goal is None else goal
        examples = _each(
            places.at("examples"),
            config.examples,
            lambda name, at: load_example(Path(), str(at.file(name)), in_program=False),
        )
        self.examples = list({example.digest: example for example in examples}.values())
        groups = _each(places.at("start_from"), config.start_from, _starting_programs)
        self.start_from = [program for group in groups for program in group]
        groups = _each(places.at("recipes"), config.recipes, lambda name, at: recipes_named(name, at, self.examples))
        # By name, so that a user's own bricks replace those that `all` brought in.
        self.recipes = list({recipe.name: recipe for group in groups for recipe in group}.values())
        if config.race.runners and not self.recipes and not self.start_from:
            raise places.at("race", "runners").error("a race needs entrants. List some `recipes`, or `start_from`.")
        from_plugins = [primitive for plugin in self.plugins for primitive in plugin.primitives]
        self.weights = chosen_weights(config.primitives, from_plugins, bool(self.examples), places.at("primitives"))
        colors = [color for term in self.goal for color in term.colors]
        self.evaluator = Evaluator(config, [term.judge for term in self.goal])
        suggest = self.evaluator.suggestion if self.evaluator.advisers else None
        with places.at("primitives").blamed():
            genome = Genome(self.weights, config.constants, self.examples, colors)
            self.breeder = Breeder(genome, config.variation, config.trees, suggest, self.recipes)
        if (smallest := self.breeder.smallest_size) > config.trees.max_size:
            raise places.at("trees", "max_size").error(f"the smallest program has {smallest} nodes.")
        population = config.population.demes * config.population.deme_size
        self.codec = Codec(places.origin.folder, 2 * population + 8 * config.gallery.size + 500)
        self.on_outcome: Callable[[Outcome], object] = lambda outcome: None
        """Told of each epoch that ends in this process."""

    @property
    def live(self) -> list[Callable[..., Any]]:
        """The fitness functions that exist only in this process."""
        return [term.function.target for term in self.goal if term.is_live]

    @property
    def live_primitives(self) -> list[str]:
        return [each.name for each in self.weights if not is_portable(each.function, self.plugins)]

    @property
    def primitives_met(self) -> set[Primitive]:
        """Those that evolution may choose, and those in the programs that it is given."""
        programs = [*self.start_from]
        for recipe in self.recipes:
            programs += [*recipe.programs.values(), *(layer.program for layer in recipe.layers)]
        return {*self.weights, *(each for program in programs for each in primitives_in(program.uses))}

    def try_out(self) -> None:
        """Raise now, before a folder is made, if the fitness fails on every program."""
        with borrowed_generators():
            for attempt in range(FAILURES_IN_A_ROW):
                seed_step(self.config.seed, 0, attempt)
                tree = self.breeder.random_tree()
                try:
                    self.evaluator.evaluate(tree.program)
                    self.breeder.suggested(tree)
                    return
                except PluginError as error:
                    failure = error
        raise stopping_error(str(failure), str(tree.program)) from failure

    def run(
        self,
        task: Task,
        advance: Callable[[float], object] = lambda generations: None,
        after_birth: Callable[[], object] = lambda: None,
    ) -> Outcome:
        if self.config.race.runners:
            outcome = Heat(task, self.config, self.recipes, self.evaluator, self.codec).run(advance, after_birth)
        else:
            outcome = Epoch(task, self.config, self.breeder, self.evaluator, self.codec).run(advance, after_birth)
        if "rest" not in outcome:
            self.on_outcome(outcome)
        return outcome

    def gallery(
        self, islands: Islands, on_chosen: Callable[[Individual], object] = lambda individual: None
    ) -> list[Individual]:
        """The best first. `on_chosen` is told of each as soon as its program is settled."""
        if not islands.archive:
            cause = islands.failures[0]["cause"] if islands.failures else "Raise limits.work_per_pixel."
            raise EvotexError(f"No program could be scored. {cause}")
        shown = []
        for each in showcase(islands.archive, self.config.gallery, self.evaluator, self.breeder.cookbook, self.codec):
            on_chosen(each)
            shown.append(each)
        return sorted(shown, key=lambda each: -each.fitness * each.credit)


def _each(places: Places, items: list[Any], load: Callable[[Any, Places], Any]) -> list[Any]:
    loaded = []
    for index, item in enumerate(items):
        with places.at(index).blamed():
            loaded.append(load(item, places.at(index)))
    return loaded


def _starting_programs(source: object, places: Places) -> list[Program]:
    if isinstance(source, Program):
        return [source]
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"expected a program file or a run's folder, not {excerpt(source)}.")
    path = places.file(os.fspath(source))
    if confine := places.origin.confine:
        # A run's own programs may name only its own pictures.
        beside = Path(source).parent
        return [
            parse_program(
                read_text(path), str(path), lambda name: load_example(Path(), str(confine(str(beside / name))))
            )
        ]
    return [entry.program for entry in open_run(path).gallery] if os.path.isdir(path) else [read_program(path)]


def primitive_set(config: ConfigSource | None = None) -> Any:
    """The `deap.gp.PrimitiveSetTyped` that a config evolves with; by default, the default one.

    `deap.gp.compile(tree, pset)` gives a Program.
    """
    return Experiment(Draft.of({} if config is None else config), goal=[]).breeder.genome.pset
