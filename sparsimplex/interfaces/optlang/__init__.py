"""The optlang plug-in, which COBRApy takes as `model.solver`: this module, or its name.

An optlang model keeps one `Solver` for its whole life, so every solve after the first is hot.
"""

import sys

from sparsimplex.interfaces.optlang.configuration import Configuration
from sparsimplex.interfaces.optlang.model import Model
from sparsimplex.interfaces.optlang.parts import Constraint, Objective, Variable

__all__ = ["Configuration", "Constraint", "Model", "Objective", "Variable"]

# optlang finds the other classes of an interface in the module of any one.
for _class in (Configuration, Constraint, Model, Objective, Variable):
    _class.__module__ = __name__


def register() -> None:
    from cobra.util.solver import solvers

    solvers["sparsimplex"] = sys.modules[__name__]
