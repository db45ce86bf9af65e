"""The command that shows what there is to use."""

import itertools
import textwrap
from collections.abc import Iterator

import click

from evotex.cli import options


@click.command("list")
@click.argument("what", type=click.Choice(["primitives", "fitness", "configs", "materials"]))
@options.plugins
def list_(what: str, plugins: tuple[str, ...]) -> None:
    """Show the primitives, the fitness functions, the preset configs or the kinds of material."""
    if what in ("primitives", "fitness"):
        options.load_plugins(plugins)
    click.echo(
        "\n".join(
            {"primitives": _primitives, "fitness": _fitness, "configs": _configs, "materials": _materials}[what]()
        ).strip()
    )


def _primitives() -> Iterator[str]:
    import evotex.programs  # noqa: F401
    from evotex.language.registry import primitives

    ordered = sorted(primitives().values(), key=lambda each: (each.family, each.name))
    for family, members in itertools.groupby(ordered, key=lambda each: each.family):
        yield f"\n{family}"
        for each in members:
            yield f"  {each.signature}"
            yield f"      {each.summary}{'' if each.weight else ' (Left out of evolution by default.)'}"


def _fitness() -> Iterator[str]:
    from evotex.scoring.fitness import REQUIRED
    from evotex.scoring.options import type_name
    from evotex.scoring.plugins import fitness_functions

    for name, function in sorted(fitness_functions().items()):
        yield f"\n{name}"
        yield textwrap.indent(function.doc.replace("\n\n", "\n"), "  ")
        for option in function.options:
            default = " (required)" if option.default is REQUIRED else f" = {option.default!r}"
            yield f"    {option.name}: {type_name(option.annotation)}{default}  {option.help}".rstrip()


def _configs() -> Iterator[str]:
    from evotex.experiment.presets import presets, summary_of

    for name, path in presets().items():
        yield f"{name:20} {summary_of(path)}"


def _materials() -> Iterator[str]:
    from evotex.experiment.presets import bundled_recipes
    from evotex.files.yaml_text import read_yaml

    for name, path in bundled_recipes().items():
        yield f"{name:20} {read_yaml(path.read_text(encoding='utf-8'), str(path))[0].get('summary', '')}"
