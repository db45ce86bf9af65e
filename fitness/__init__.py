"""The bundled fitness functions. They are ordinary plugins, which use only evotex's public names.

They keep to +, −, ×, ÷ and square roots, so that their scores are the same on every CPU. The one
arctangent, in a suggestion, is rounded to three decimals.
"""

import importlib
import pkgutil

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
