"""The commands that make and check runs."""

import contextlib
import functools
import importlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import evotex
from evotex.cli import options
from evotex.runtime.collector import never_collected
from evotex.runtime.cores import available_cores

if TYPE_CHECKING:
    from evotex.experiment.config import Draft
    from evotex.experiment.results import Run


def run_options(command: Callable[..., None]) -> Callable[..., None]:
    """The options of every command that starts a run. They are the keywords of `evolve_draft`."""
    out = click.option(
        "--out", type=options.PATH, metavar="DIR", help="A new or empty folder. By default, one under runs/."
    )
    seed = click.option("--seed", type=int, metavar="N", help="Replace the config's seed.")
    return out(seed(options.assignments(options.workers(options.scheduler(_with_a_head_start(command))))))


def _with_a_head_start(command: Callable[..., None]) -> Callable[..., None]:
    """matplotlib starts on the core that is idle while this process does, and the first worker is ready with it."""

    @functools.wraps(command)
    def started(**choices: Any) -> None:
        if click.get_current_context().obj is not options.OWN_PROCESS:
            return command(**choices)
        from evotex.experiment.curves import started_early

        with contextlib.ExitStack() as stack:
            stack.enter_context(started_early())
            if choices["workers"] != 1 and not choices["scheduler"] and available_cores() > 1:
                from evotex.runtime.helpers import spare_helper

                stack.enter_context(spare_helper("evotex.experiment.runner"))
            with never_collected():
                importlib.import_module("evotex.experiment.runner")
            command(**choices)

    return started


def evolve_draft(
    draft: "Draft",
    out: Path | None,
    seed: int | None,
    assignments: tuple[str, ...],
    workers: int | None,
    scheduler: str | None,
) -> None:
    from evotex.experiment.runner import start

    for assignment in assignments:
        draft.set_from_text(assignment)
    if seed is not None:
        draft.set(["seed"], seed, "--seed")
    _announce(start(draft, out, workers, scheduler))


@click.command()
@click.argument("config")
@run_options
def run(config: str, **choices: Any) -> None:
    """Evolve a gallery. CONFIG is a YAML file, or a preset from `evotex list configs`."""
    from evotex.experiment.config import Draft

    evolve_draft(Draft.of(config), **choices)


@click.command()
@click.argument("kind")
@click.option("--colors", metavar="LIST|FILE", help='Such as "navy,gold,#f4e9cd", a palette file, or a picture.')
@run_options
def make(kind: str, colors: str | None, **choices: Any) -> None:
    """Evolve a gallery of one material. KIND is from `evotex list materials`, or a recipe file."""
    from evotex.experiment.config import Draft
    from evotex.experiment.presets import presets

    draft = Draft.from_file(presets()["material"])
    draft.name = Path(kind).stem
    draft.set(["recipes"], [kind], "make")
    if colors is not None:
        draft.set(["constants", "colors"], colors, "--colors")
    evolve_draft(draft, **choices)


@click.command()
@click.argument("photo", type=options.PATH)
@click.option(
    "--kind",
    "kinds",
    multiple=True,
    metavar="KIND",
    help="What it is, from `evotex list materials`, or a recipe file. May be repeated.",
)
@click.option("--use-photo", is_flag=True, help="Allow materials that are made of the photo's own pixels, too.")
@run_options
def match(photo: Path, kinds: tuple[str, ...], use_photo: bool, **choices: Any) -> None:
    """Evolve a gallery of materials that look like a photo of a surface."""
    from evotex.experiment.config import Draft
    from evotex.experiment.presets import presets

    draft = Draft.from_file(presets()["match_material"])
    draft.name = photo.stem
    draft.set(["fitness", "MatchMaterial", "photo"], str(photo), "match")
    if kinds:
        draft.set(["recipes"], list(kinds), "--kind")
    if use_photo:
        draft.set(["examples"], [str(photo)], "--use-photo")
        draft.set(["recipes"], [*(kinds or ["all"]), "photos"], "--use-photo")
    evolve_draft(draft, **choices)


@click.command()
@click.argument("folder", type=options.PATH, metavar="DIR")
@click.option("--generations", type=int, metavar="N", help="A new total, to extend a finished run.")
@options.workers
@options.scheduler
@options.trust_plugins
def resume(
    folder: Path, generations: int | None, workers: int | None, scheduler: str | None, trust_plugins: bool
) -> None:
    """Finish a run that was stopped, or extend one."""
    _announce(evotex.resume(folder, generations, workers=workers, scheduler=scheduler, trust_plugins=trust_plugins))


def _announce(finished: "Run") -> None:
    click.echo(f"Best fitness {finished.best.fitness:.4f} after {finished.generations} generations.")
    click.echo(f"Best texture: {finished.folder / 'best.png'}")
    click.echo(f"Gallery of {len(finished.gallery)}: {finished.folder / 'report.html'}")


@click.command()
@click.argument("folder", type=options.PATH, metavar="DIR")
@click.option("--rerun", is_flag=True, help="Repeat the whole evolution too.")
@options.workers
@options.trust_plugins
def reproduce(folder: Path, rerun: bool, workers: int | None, trust_plugins: bool) -> None:
    """Render and score a run's textures again, and say what matches."""
    result = evotex.reproduce(folder, rerun=rerun, workers=workers, trust_plugins=trust_plugins)
    for label, lines in (
        ("ok", result.matches),
        ("not checked", result.unchecked),
        ("MISMATCH", result.mismatches),
    ):
        for line in lines:
            click.echo(f"{label}: {line}")
    click.echo(f"{len(result.matches)} match, {len(result.mismatches)} do not.")
    sys.exit(0 if result else 1)
