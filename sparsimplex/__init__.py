"""A sparse revised simplex solver for linear programs, with a proof for every answer.

Build a `Model` or `read` one, and `solve` it. A `Solver` edits a model and solves it again.
`linprog` stands in for SciPy's, and `register` enters the solver in CVXPY, PuLP, Pyomo, COBRApy,
linopy and PyPSA.

The names in `__all__` are public, as are those plug-ins in `sparsimplex.interfaces` and the command
`sparsimplex.netlib`. Every other module is private. Names are imported on first use.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from sparsimplex.installation.bundles import BundleFinder
from sparsimplex.installation.location import is_compiled, usable_folder
from sparsimplex.installation.version import __version__

if TYPE_CHECKING:
    from sparsimplex.analysis.iis import IIS, find_iis
    from sparsimplex.analysis.lexicographic import Compromise, solve_in_order
    from sparsimplex.analysis.parametric import ParametricPath, parametric_path
    from sparsimplex.analysis.plot import plot_solve
    from sparsimplex.analysis.ranging import Ranging, ranging
    from sparsimplex.analysis.relaxation import Relaxation, find_relaxation
    from sparsimplex.analysis.verify import Verification, verify
    from sparsimplex.analysis.vertex import Step, Vertex
    from sparsimplex.basis import Basis, BasisStatus
    from sparsimplex.editing.solver import Solver
    from sparsimplex.errors import ReadError, SparsimplexWarning
    from sparsimplex.interfaces.linprog import linprog
    from sparsimplex.interfaces.registration import register
    from sparsimplex.io.basis_file import read_basis, write_basis
    from sparsimplex.io.model_file import read, write
    from sparsimplex.io.solution_file import read_solution, write_solution
    from sparsimplex.lu.sparse_lu import SparseLU
    from sparsimplex.model import Model
    from sparsimplex.options import Progress
    from sparsimplex.result import Quality, Result, Status
    from sparsimplex.solving.batch import solve_many
    from sparsimplex.solving.solve import solve

__path__[0] = usable_folder(__path__[0])
if is_compiled(__path__[0]):
    sys.meta_path.insert(0, BundleFinder(import_module(f"{__name__}.native.bundle_index").HOMES))

_HOMES = {
    "Basis": "basis",
    "BasisStatus": "basis",
    "Compromise": "analysis.lexicographic",
    "IIS": "analysis.iis",
    "Model": "model",
    "ParametricPath": "analysis.parametric",
    "Progress": "options",
    "Quality": "result",
    "Ranging": "analysis.ranging",
    "ReadError": "errors",
    "Relaxation": "analysis.relaxation",
    "Result": "result",
    "Solver": "editing.solver",
    "SparseLU": "lu.sparse_lu",
    "SparsimplexWarning": "errors",
    "Status": "result",
    "Step": "analysis.vertex",
    "Verification": "analysis.verify",
    "Vertex": "analysis.vertex",
    "find_iis": "analysis.iis",
    "find_relaxation": "analysis.relaxation",
    "linprog": "interfaces.linprog",
    "parametric_path": "analysis.parametric",
    "plot_solve": "analysis.plot",
    "ranging": "analysis.ranging",
    "read": "io.model_file",
    "read_basis": "io.basis_file",
    "read_solution": "io.solution_file",
    "register": "interfaces.registration",
    "solve": "solving.solve",
    "solve_in_order": "analysis.lexicographic",
    "solve_many": "solving.batch",
    "verify": "analysis.verify",
    "write": "io.model_file",
    "write_basis": "io.basis_file",
    "write_solution": "io.solution_file",
}

__all__ = [
    "IIS",
    "Basis",
    "BasisStatus",
    "Compromise",
    "Model",
    "ParametricPath",
    "Progress",
    "Quality",
    "Ranging",
    "ReadError",
    "Relaxation",
    "Result",
    "Solver",
    "SparseLU",
    "SparsimplexWarning",
    "Status",
    "Step",
    "Verification",
    "Vertex",
    "__version__",
    "find_iis",
    "find_relaxation",
    "linprog",
    "parametric_path",
    "plot_solve",
    "ranging",
    "read",
    "read_basis",
    "read_solution",
    "register",
    "solve",
    "solve_in_order",
    "solve_many",
    "verify",
    "write",
    "write_basis",
    "write_solution",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name == "interfaces":
            return import_module(f"{__name__}.{name}")
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return list(__all__)
