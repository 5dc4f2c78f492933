"""The Pyomo plug-in: importing it registers "sparsimplex" with both of Pyomo's solver factories.

Every solve reads the model afresh.
"""

from contextlib import suppress

from pyomo.opt import SolverFactory

from sparsimplex.interfaces.pyomo.classic import Sparsimplex

__all__ = ["Sparsimplex"]

DESCRIPTION = "The sparsimplex LP solver, in memory"


def register() -> None:
    if "sparsimplex" in SolverFactory:
        return
    SolverFactory.register("sparsimplex", doc=DESCRIPTION)(Sparsimplex)
    with suppress(ImportError):  # an older Pyomo has another draft of this interface
        from pyomo.contrib.solver.common.factory import SolverFactory as ContribFactory

        from sparsimplex.interfaces.pyomo.contrib import ContribSolver

        # It gives the other factory a wrapper too, which must not take the first one's name.
        ContribFactory.register("sparsimplex", "sparsimplex_v2", DESCRIPTION)(ContribSolver)


register()
