"""sparsimplex in the terms of other libraries. Importing this package imports none of them.

The plug-ins are public, and each loads on first use. `linprog` is public as `sparsimplex.linprog`.
"""

from importlib import import_module
from types import ModuleType

PLUG_INS = ("cvxpy", "linopy", "optlang", "pulp", "pyomo")


def __getattr__(name: str) -> ModuleType:
    if name not in PLUG_INS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module(f"{__name__}.{name}")
