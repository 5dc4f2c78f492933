"""The solvers behind one interface: the constructor reads, `solve` alone is timed, `answer` asks.

Each runs on one thread with no log. A solver's library is imported only when it is used, because
OR-Tools bundles a HiGHS that must not meet `highspy` in one process.
"""

import ctypes
import ctypes.util
import importlib.metadata
import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, Protocol


class Answer(NamedTuple):
    status: str  # "optimal", "infeasible", "unbounded", or the solver's word for anything else
    objective: float | None = None
    iterations: int | None = None
    proven: bool | None = None  # whether `verify` accepts it; only our answers carry a proof


class Loaded(Protocol):
    def solve(self) -> None: ...
    def answer(self) -> Answer: ...


class Sparsimplex:
    """Options are those of `sparsimplex.solve`."""

    def __init__(self, path: str, options: dict[str, Any]) -> None:
        from sparsimplex import read, solve

        self.model, self.options, self.solver = read(path), {"threads": 1} | options, solve

    def solve(self) -> None:
        self.result = self.solver(self.model, **self.options)

    def answer(self) -> Answer:
        from sparsimplex import verify

        result = self.result
        proven = verify(self.model, result).ok
        return Answer(str(result.status), result.objective, result.iterations, proven)


class Highs:
    """Options are those of `Highs.setOptionValue`. Iterations of every method are added up."""

    def __init__(self, path: str, options: dict[str, Any]) -> None:
        import highspy

        if options.get("solver") == "hipo":
            _require_hipo()
        self.highs = highspy.Highs()
        usual = {"output_flag": False, "threads": 1, "solver": "simplex", "solve_relaxation": True}
        for name, value in (usual | options).items():
            if self.highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
                raise ValueError(f"HiGHS refuses the option {name}={value!r}")
        if self.highs.readModel(path) == highspy.HighsStatus.kError:
            raise ValueError("HiGHS cannot read the file")

    def solve(self) -> None:
        self.highs.run()

    def answer(self) -> Answer:
        status = self.highs.modelStatusToString(self.highs.getModelStatus()).lower()
        info = self.highs.getInfo()
        interior = max(0, info.ipm_iteration_count) + max(0, info.crossover_iteration_count)
        iterations = info.simplex_iteration_count + interior
        return Answer(status, info.objective_function_value, iterations)


def _require_hipo() -> None:
    """With extras of another version, HiGHS takes the option and silently runs its simplex."""
    versions = [importlib.metadata.version(name) for name in ("highspy", "highspy-extras")]
    if versions[0] != versions[1]:
        raise ImportError("HiPO needs highspy and highspy-extras in the same version")


class Clp:
    """Takes no options."""

    STATUSES = ("optimal", "infeasible", "unbounded")

    def __init__(self, path: str, options: dict[str, Any]) -> None:
        if options:
            raise ValueError("Clp is raced with its default options only")
        self.clp = _clp_library()
        self.model = ctypes.c_void_p(self.clp.Clp_newModel())
        self.clp.Clp_setLogLevel(self.model, 0)
        if self.clp.Clp_readMps(self.model, path.encode(), 0, 0) != 0:
            raise ValueError("Clp cannot read the file")
        with open(path, "rb") as file:  # Clp's reader ignores this section
            if re.search(rb"^OBJSENSE\s+MAX", file.read(4096), re.MULTILINE):
                self.clp.Clp_setOptimizationDirection(self.model, ctypes.c_double(-1))

    def solve(self) -> None:
        self.clp.Clp_initialSolve(self.model)

    def answer(self) -> Answer:
        code = self.clp.Clp_status(self.model)
        status = self.STATUSES[code] if 0 <= code < len(self.STATUSES) else f"status {code}"
        objective = self.clp.Clp_objectiveValue(self.model)
        iterations = self.clp.Clp_numberIterations(self.model)
        self.clp.Clp_deleteModel(self.model)
        return Answer(status, objective, iterations)


@cache
def _clp_library() -> ctypes.CDLL:
    name = ctypes.util.find_library("Clp")
    if name is None:
        raise ImportError("no libClp; on Debian it is in the package coinor-libclp1")
    library = ctypes.CDLL(name)
    library.Clp_newModel.restype = ctypes.c_void_p
    library.Clp_objectiveValue.restype = ctypes.c_double
    return library


class Glop:
    """Options are fields of `GlopParameters`. This interface does not tell the iterations."""

    def __init__(self, path: str, options: dict[str, Any]) -> None:
        from ortools.linear_solver.python import model_builder

        self.model = model_builder.Model()
        if not self.model.import_from_mps_file(path):
            raise ValueError("GLOP cannot read the file")
        for col in range(self.model.num_variables):
            self.model.helper.set_var_integrality(col, False)
        self.solver = model_builder.Solver("glop")
        if options:
            fields = " ".join(f"{name}:{value}" for name, value in options.items())
            self.solver.set_solver_specific_parameters(fields)

    def solve(self) -> None:
        self.status = self.solver.solve(self.model).name.lower()

    def answer(self) -> Answer:
        optimal = self.status == "optimal"
        return Answer(self.status, float(self.solver.objective_value) if optimal else None)


SOLVERS: dict[str, Callable[[str, dict[str, Any]], Loaded]] = {
    "sparsimplex": Sparsimplex,
    "highs": Highs,
    "clp": Clp,
    "glop": Glop,
}
