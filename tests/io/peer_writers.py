"""Has a modelling tool write one model as `model.mps` and `model.lp`, in a process of its own.

    maximise x + 2 y + z - w + 4    1 <= x + z <= 5,  x + y <= 9,  w - x >= -20
    x free, y binary, z <= -2, w integer and at least 0, and an unused column

The optimum of the relaxation is 11. A process of its own keeps OR-Tools apart from highspy.
"""

import sys
from math import inf
from pathlib import Path


def highspy():
    from highspy import Highs

    highs = Highs()
    highs.silent()
    x, y = highs.addVariable(-inf, name="x(1)"), highs.addBinary(name="y")
    z, w = highs.addVariable(-inf, -2, name="z"), highs.addIntegral(name="w")
    highs.addVariable(1, 4, name="unused")
    highs.addConstrs(1 <= x + z <= 5, x + y <= 9, w - x >= -20)
    highs.maximize(x + 2 * y + z - w + 4)
    highs.writeModel("model.mps")
    highs.writeModel("model.lp")


def ortools():
    from ortools.linear_solver.pywraplp import Solver

    solver = Solver.CreateSolver("GLOP")
    x, y = solver.NumVar(-inf, inf, "x[1, 2]"), solver.BoolVar("y")
    z, w = solver.NumVar(-inf, -2, "z"), solver.IntVar(0, inf, "w")
    solver.NumVar(1, 4, "unused")
    solver.Add(x + z <= 5).SetLb(1)
    solver.Add(x + y <= 9)
    solver.Add(w - x >= -20)
    solver.Constraint(-1, inf, "empty")
    solver.Maximize(x + 2 * y + z - w + 4)
    Path("model.mps").write_text(solver.ExportModelAsMpsFormat(False, False))
    Path("model.lp").write_text(solver.ExportModelAsLpFormat(False))


def pulp():
    from pulp import LpMaximize, LpProblem, LpVariable

    problem = LpProblem("sample", LpMaximize)
    variable = getattr(problem, "add_variable", LpVariable)
    x, y = variable("x"), variable("y", cat="Binary")
    z, w = variable("z", None, -2), variable("w", 0, cat="Integer")
    problem += x + 2 * y + z - w + variable("four", 4, 4)  # its writers drop a constant
    for row in (x + z >= 1, x + z <= 5, x + y <= 9, w - x >= -20):
        problem += row
    problem.writeMPS("model.mps")
    problem.writeLP("model.lp")


def pyomo():
    import pyomo.environ as pyo

    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var([1]), pyo.Var(within=pyo.Binary)
    model.z, model.w = pyo.Var(bounds=(None, -2)), pyo.Var(within=pyo.NonNegativeIntegers)
    x, y, z, w = model.x[1], model.y, model.z, model.w
    model.rows = pyo.ConstraintList()
    for row in ((1, x + z, 5), x + y <= 9, w - x >= -20):
        model.rows.add(row)
    model.gain = pyo.Objective(expr=x + 2 * y + z - w + 4, sense=pyo.maximize)
    for name in ("model.mps", "model.lp"):
        model.write(name, io_options={"symbolic_solver_labels": True})


if __name__ == "__main__":
    globals()[sys.argv[1]]()
