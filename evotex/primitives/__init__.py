"""The built-in primitives. Importing this package declares those in each of its files.

Once released, a primitive's pixels never change; a better version gets a new name. In formulas,
† marks one that the diary leaves open, and docs/language.md explains the notation.
"""

import importlib
import pkgutil

from evotex.language.registry import primitive as primitive

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
