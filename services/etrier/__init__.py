"""Étrier: continuous integration for reinforced-concrete buildings.

The names in `__all__` are the public Python API. Every module beneath is internal.
"""

import importlib
from typing import TYPE_CHECKING, Any

from etrier.version import VERSION as __version__

if TYPE_CHECKING:
    from etrier.errors import InputError
    from etrier.pipeline import Checked, check

__all__ = ["Checked", "InputError", "__version__", "check"]

_MODULES = {"Checked": "pipeline", "check": "pipeline", "InputError": "errors"}


def __getattr__(name: str) -> Any:
    # On first use, so that a command does not load NumPy just to print its help.
    if name not in _MODULES:
        raise AttributeError(f"module 'etrier' has no attribute {name!r}")
    return getattr(importlib.import_module(f"etrier.{_MODULES[name]}"), name)
