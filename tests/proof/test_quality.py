"""`Result.quality`, and the ways in which a doubt reaches the user."""

import pickle
from dataclasses import astuple, replace
from math import inf

import numpy as np
import pytest

import sparsimplex as sx
from sparsimplex import Model, Quality, SparsimplexWarning, solve, verify
from tests.optional import import_extra, require_package
from tests.shared_models import references
from tests.solving.test_collections import load

pytestmark = pytest.mark.filterwarnings("error::sparsimplex.SparsimplexWarning")

TIMES, READINGS = 1.7e15 + 100 * np.arange(4), np.array([0.2, 1.1, 1.6, 3.3])
LINE = np.column_stack((TIMES, np.ones(4)))
A = np.column_stack((np.vstack((LINE, -LINE)), -np.ones(8)))
SIDES = np.r_[READINGS, -READINGS]
# Its optimum is 1/3, and its intercept of 1e13 leaves the rows three digits.
FIT = Model([0, 0, 1], A, row_upper=SIDES, col_lower=-inf)
DOUBT = r"In doubt: row R\d misses its bound by 0\.0.*; centre or rescale the data"


def warns():
    return pytest.warns(SparsimplexWarning, match=DOUBT)


@pytest.mark.parametrize("reference", references("netlib") + references("everyday"))
def test_ordinary_models_are_sure(reference):
    model = load(reference["path"])
    result = solve(model)
    activity, quality = model.A @ result.x, result.quality
    assert (quality.sure, result.message) == (True, "Optimal")
    missed = np.maximum(model.row_lower - activity, activity - model.row_upper)
    assert (missed <= 1e-6 * (1 + abs(activity))).all()
    assert max(astuple(quality)[2::2]) < 1e-6 > quality.gap


def test_the_figures_of_a_point_are_the_users_own():
    model = Model([1, 1], [[1, 1], [1, -1]], [4, -inf], [inf, -9])
    result = solve(model, iteration_limit=0, presolve=False)
    assert result.x.tolist() == [0, 0]
    assert result.quality == Quality(False, 9, 0.9, 0, 0, None, None, None)


def test_the_figures_of_a_stored_claim(tmp_path):
    model = Model([2, 3], [[1, 1]], 4, col_upper=[inf, 1])
    claim = sx.Result(
        status=sx.Status.OPTIMAL, x=np.array([2.0, 2]), row_activity=np.array([4.0]),
        duals=np.array([1.0]), reduced_costs=np.array([1.0, 2]), objective=10.0,
    )  # fmt: skip
    assert claim.quality is None
    sx.write_solution(model, claim, tmp_path / "claim.sol")
    quality = sx.read_solution(tmp_path / "claim.sol", model).quality
    assert astuple(quality)[1:] == (0, 0, 1, 0.5, 2, 0.5, 6 / 11)


def test_certificates_have_one_and_crossed_bounds_none():
    infeasible = solve(Model([1, 1], [[1, 1], [1, 1]], [3, -inf], [inf, 1]))
    assert infeasible.quality == Quality(True, None, None, None, None, 0, 0, None)
    assert solve(Model([-1, 0], [[1, -1]], row_upper=1)).quality == Quality(True, *[0] * 6, None)
    assert solve(Model([1], [[1]], col_lower=2, col_upper=1)).quality is None


def test_a_missed_row_never_passes_in_silence(tmp_path):
    with warns() as caught:
        result = solve(FIT)
    assert (result.objective, result.quality.sure) == (1 / 3, False)
    assert (str(caught[0].message), caught[0].filename) == (result.message, __file__)
    assert min(result.quality.row_violation, (A @ result.x - SIDES).max()) > 1e-4
    assert verify(FIT, result).ok
    assert "row violation" in verify(FIT, replace(result, message="Optimal")).message
    sx.write_solution(FIT, result, tmp_path / "fit.sol")
    for copy in (pickle.loads(pickle.dumps(result)), sx.read_solution(tmp_path / "fit.sol", FIT)):
        assert (copy.quality, copy.message) == (result.quality, result.message)
    exact = solve(FIT, exact=True).quality
    assert (exact.sure, exact.row_violation > 1e-4) == (True, True)


def test_the_command_reports_the_doubt_once(tmp_path, capsys):
    from sparsimplex.cli.main import main

    sx.write(FIT, tmp_path / "fit.mps")
    assert main([str(tmp_path / "fit.mps")]) == 0
    printed = capsys.readouterr()
    assert (printed.out.count("In doubt: row"), printed.err) == (1, "")


def test_linprog_and_a_solver_say_it():
    with warns():
        assert "In doubt: row" in sx.linprog(FIT.c, A, SIDES, bounds=(None, None)).message
    with warns():
        assert not sx.Solver(FIT).solve().quality.sure


def test_cvxpy_says_it():
    cp = import_extra("cvxpy")
    from sparsimplex.interfaces.cvxpy import Sparsimplex

    x = cp.Variable(3)
    with warns():
        cp.Problem(cp.Minimize(x[2]), [A @ x <= SIDES]).solve(solver=Sparsimplex())


def test_pyomo_says_it():
    require_package("pyomo")
    import pyomo.environ as pyo

    import sparsimplex.interfaces.pyomo  # noqa: F401

    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(3))
    model.rows = pyo.Constraint(range(8), rule=lambda m, i: A[i] @ [*m.x.values()] <= SIDES[i])
    model.cost = pyo.Objective(expr=model.x[2])
    with warns():
        results = pyo.SolverFactory("sparsimplex").solve(model)
    assert "In doubt: row" in results.solver.termination_message


def test_pulp_says_it():
    pulp = import_extra("pulp")
    from sparsimplex.interfaces.pulp import Sparsimplex
    from tests.interfaces.test_pulp import variable

    problem = pulp.LpProblem("fit")
    x = [variable(problem, name) for name in "abc"]
    problem += x[2]
    for row, side in zip(A.tolist(), SIDES.tolist(), strict=True):
        problem += pulp.lpDot(row, x) <= side
    with pytest.warns(SparsimplexWarning, match="In doubt: row"):
        problem.solve(Sparsimplex(msg=False))


def test_linopy_says_it():
    linopy = import_extra("linopy")
    from sparsimplex.interfaces.linopy import solve

    model = linopy.Model()
    x = [model.add_variables(name=name) for name in "abc"]
    for row, side in zip(A.tolist(), SIDES.tolist(), strict=True):
        model.add_constraints(row[0] * x[0] + row[1] * x[1] - x[2] <= side)
    model.add_objective(1 * x[2])
    with warns():
        assert solve(model) == ("ok", "optimal")


def test_optlang_says_it():
    require_package("optlang")
    from sparsimplex.interfaces import optlang

    x, model = [optlang.Variable(name) for name in "abc"], optlang.Model()
    model.add([optlang.Constraint(row @ x, ub=side) for row, side in zip(A, SIDES, strict=True)])
    model.objective = optlang.Objective(x[2], direction="min")
    with pytest.warns(SparsimplexWarning, match="In doubt: row"):
        assert model.optimize() == "optimal"
