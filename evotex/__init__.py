"""Describe a look, and evolve a gallery of procedural textures.

The names listed here are the whole public interface; docs/python.md describes them.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from evotex.drawing import export as export
    from evotex.drawing import render as render
    from evotex.errors import EvotexError as EvotexError
    from evotex.programs import parse as parse

# Each name loads on first use, so that `evotex --help` waits for neither numba nor matplotlib.
_HOMES = {
    "drawing": ["export", "render"],
    "errors": ["EvotexError"],
    "programs": ["parse", "read_program"],
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}
__all__ = sorted(_HOME_OF)


def __getattr__(name: str) -> Any:
    if name not in _HOME_OF:
        raise AttributeError(f"module 'evotex' has no attribute {name!r}")
    module = importlib.import_module(f"evotex.{_HOME_OF[name]}")
    globals()[name] = getattr(module, name)
    return globals()[name]
