"""Compiling what a run may draw before it starts, on two cores, so that workers share one compile."""

import contextlib
import importlib
import inspect
import subprocess
import sys
from collections.abc import Iterable, Iterator
from types import CodeType
from typing import TYPE_CHECKING, Any

from evotex.evolution.descriptors import distances
from evotex.kernels.disk_cache import file_of
from evotex.kernels.jit import KERNELS, Kernel
from evotex.language.registry import built_in
from evotex.rendering.view import block_means
from evotex.runtime.collector import collect_rarely
from evotex.runtime.cores import available_cores

if TYPE_CHECKING:
    from evotex.experiment.setup import Experiment

# Another process takes as long to start as a few kernels take to compile.
_WORTH_A_HELPER = 4


def kernels_of(experiment: "Experiment") -> list[Kernel]:
    """Those of each primitive that the run can meet. A kernel that this overlooks is compiled at its first call."""
    met = experiment.primitives_met
    if experiment.config.tile:
        met.add(built_in("Seamless"))
    named = _reached_from([distances, block_means, *(each.function for each in met)])
    if experiment.examples:
        importlib.import_module("evotex.synthesis")
        named |= {each for each in KERNELS if each.function.__module__.startswith("evotex.synthesis")}
    return [each for each in KERNELS if each in named]


def _reached_from(functions: Iterable[Any]) -> set[Any]:
    """The functions, classes and kernels of ours that these name, directly or not."""
    found, pending = set(), list(functions)
    while pending:
        each = inspect.unwrap(pending.pop())
        if each not in found:
            found.add(each)
            if inspect.isfunction(each):
                pending += filter(_is_ours, map(each.__globals__.get, _names_in(each.__code__)))
            elif inspect.isclass(each):
                pending += filter(_is_ours, vars(each).values())
    return found


def _names_in(code: CodeType) -> list[str]:
    inner = [each for each in code.co_consts if isinstance(each, CodeType)]
    return [*code.co_names, *(name for each in inner for name in _names_in(each))]


def _is_ours(thing: Any) -> bool:
    is_helper = hasattr(thing, "py_func")
    return callable(thing) and str(getattr(thing, "__module__", "")).startswith("evotex.") and not is_helper


@contextlib.contextmanager
def compiling(kernels: Iterable[Kernel]) -> Iterator[None]:
    """Once the block has ended, all are in the cache, if there is one.

    numba compiles on one core. Another process starts at once from the far end, and the two meet in the cache.
    """
    missing = [each for each in kernels if (file := file_of(each.function)) and not file.path.exists()]
    with contextlib.ExitStack() as stack:
        if len(missing) >= _WORTH_A_HELPER and available_cores() > 1:
            arguments = [sys.executable, "-P", "-m", __name__, *map(_name_of, reversed(missing))]
            helper = stack.enter_context(subprocess.Popen(arguments, stderr=subprocess.DEVNULL))
            stack.callback(helper.kill)
        yield
        for kernel in missing:
            kernel.load()


def load_kernels(with_synthesis: bool) -> None:
    """Every kernel, for a process that may be asked for anything."""
    for name in ["primitives", "experiment.setup", *["synthesis"] * with_synthesis]:
        importlib.import_module(f"evotex.{name}")
    with compiling(KERNELS):
        pass
    for kernel in KERNELS:
        kernel.load()


def _name_of(kernel: Kernel) -> str:
    return f"{kernel.function.__module__}:{kernel.function.__name__}"


if __name__ == "__main__":
    collect_rarely()
    for module, name in (argument.split(":") for argument in sys.argv[1:]):
        getattr(importlib.import_module(module), name).load()
