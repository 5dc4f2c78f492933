"""These run on PuLP 3 and on PuLP 4, which needs a newer Python than 3.11."""

import warnings
from math import isnan

import pytest
from numpy.testing import assert_allclose
from scipy.optimize import linprog

from tests.interfaces.programs import generic_program
from tests.optional import import_extra

pulp = import_extra("pulp")
Sparsimplex = import_extra("sparsimplex.interfaces.pulp").Sparsimplex

pytestmark = pytest.mark.filterwarnings("error::DeprecationWarning")

NOT_SOLVED, OPTIMAL, INFEASIBLE, UNBOUNDED = 0, 1, -1, -2
IS_PULP_4 = hasattr(pulp, "LpSolveStatus")


def variable(problem, *arguments):
    return getattr(problem, "add_variable", pulp.LpVariable)(*arguments)


def constraints_of(problem):
    constraints = problem.constraints
    return constraints() if callable(constraints) else list(constraints.values())


def status_of(problem, solver=None):
    outcome = problem.solve(solver or Sparsimplex(msg=False))
    return outcome.status if IS_PULP_4 else outcome


def problem_of(program, sense=pulp.LpMinimize):
    problem = pulp.LpProblem("generic", sense)
    x = [variable(problem, f"x{j}", *pair) for j, pair in enumerate(program["bounds"].tolist())]
    problem += pulp.lpDot(program["c"].tolist(), x) + 7
    for row, limit in zip(program["A_ub"].tolist(), program["b_ub"].tolist(), strict=True):
        problem += pulp.lpDot(row, x) <= limit
    for row, limit in zip(program["A_eq"].tolist(), program["b_eq"].tolist(), strict=True):
        problem += pulp.lpDot(row, x) == limit
    return problem, x


@pytest.mark.parametrize(("sense", "sign"), [(pulp.LpMinimize, 1), (pulp.LpMaximize, -1)])
@pytest.mark.parametrize("seed", range(3))
def test_values_and_duals_agree_with_scipy(sense, sign, seed):
    program = generic_program(seed)
    problem, x = problem_of(program, sense)
    assert status_of(problem) == OPTIMAL
    peer, rows = linprog(**{**program, "c": sign * program["c"]}), constraints_of(problem)
    assert pulp.value(problem.objective) == pytest.approx(sign * peer.fun + 7)
    for ours, theirs in [
        ([v.varValue for v in x], peer.x),
        ([sign * v.dj for v in x], peer.lower.marginals + peer.upper.marginals),
        ([sign * row.pi for row in rows], [*peer.ineqlin.marginals, *peer.eqlin.marginals]),
        ([row.slack for row in rows], [*peer.slack, *peer.con]),
    ]:
        assert_allclose(ours, theirs, atol=1e-8)


@pytest.mark.parametrize(("sense", "sign"), [(pulp.LpMinimize, 1), (pulp.LpMaximize, -1)])
def test_signs_are_those_of_pulps_default_solver(sense, sign):
    problem = pulp.LpProblem("signs", sense)
    x, y = variable(problem, "x", 0), variable(problem, "y", 0)
    problem += sign * (2 * x + 3 * y)
    problem += x + y >= 4
    problem += x >= 1
    assert status_of(problem) == OPTIMAL
    rows = [(row.pi, row.slack) for row in constraints_of(problem)]
    assert (rows, y.dj) == ([(sign * 2, 0), (0, -3)], sign)


def test_repeated_solves_follow_edits_and_leave_nothing_stale():
    problem, solver = pulp.LpProblem("edited", pulp.LpMaximize), Sparsimplex(msg=False)
    x = variable(problem, "x", 0)
    problem += x
    assert status_of(problem, solver) == UNBOUNDED
    problem += 2 * x <= 6
    assert (status_of(problem, solver), x.varValue) == (OPTIMAL, 3)
    x.lowBound = 4
    assert status_of(problem, solver) == INFEASIBLE
    assert solver.result.farkas is not None
    (row,) = constraints_of(problem)
    assert all(value is None or isnan(value) for value in (x.varValue, x.dj, row.pi, row.slack))
    x.lowBound = 1
    assert (status_of(problem, solver), x.varValue, row.pi) == (OPTIMAL, 3, 0.5)


@pytest.mark.parametrize("constant", [None, 0, 5])
def test_objective_without_variables(constant):
    problem = pulp.LpProblem("feasibility")
    if constant is not None:
        problem += pulp.lpSum([]) + constant
    assert status_of(problem) == OPTIMAL
    x = variable(problem, "x")
    problem += 2 * x == 3
    assert (status_of(problem), x.varValue) == (OPTIMAL, 1.5)
    assert constant is None or pulp.value(problem.objective) == constant


@pytest.mark.parametrize(("least", "status"), [(-1, OPTIMAL), (1, INFEASIBLE)])
def test_constraint_without_variables_and_unused_variable(least, status):
    problem = pulp.LpProblem("empty_row")
    x, unused = variable(problem, "x", 1), variable(problem, "unused", 2, 3)
    problem += x
    problem += pulp.lpSum([]) >= least
    assert status_of(problem) == status
    assert unused.varValue is None or 2 <= unused.varValue <= 3


def test_options_limits_and_warm_start(capsys):
    problem, x = problem_of(generic_program(2, 60, 40, 10))
    limited = Sparsimplex(msg=False, method="primal", iteration_limit=3).copy()
    stopped = pulp.LpSolveStatus.IterationLimit if IS_PULP_4 else NOT_SOLVED
    assert (status_of(problem, limited), limited.result.iterations) == (stopped, 3)
    late = pulp.LpSolveStatus.TimeLimit if IS_PULP_4 else NOT_SOLVED
    assert status_of(problem, Sparsimplex(msg=False, timeLimit=0)) == late
    assert (x[0].varValue, capsys.readouterr().out) == (None, "")
    for warm in (False, True):
        solver = Sparsimplex(warmStart=warm)
        assert [status_of(problem, solver), status_of(problem, solver)] == [OPTIMAL] * 2
        assert (solver.result.iterations == 0) == warm
    problem += x[0] <= 100
    assert status_of(problem, solver) == OPTIMAL
    assert "Optimal, after" in capsys.readouterr().out
    with pytest.raises(ValueError, match="no option 'colour'"):
        Sparsimplex(colour=0.1)


def test_integers_are_refused_unless_relaxed():
    problem = pulp.LpProblem("whole")
    count = variable(problem, "count", 0, 9, pulp.LpInteger)
    problem += count
    problem += 2 * count >= 1
    with pytest.raises(pulp.PulpSolverError, match="count is an integer variable"):
        status_of(problem)
    assert (status_of(problem, Sparsimplex(mip=False, msg=False)), count.varValue) == (OPTIMAL, 0.5)


def test_special_ordered_sets_are_refused():
    problem, x = problem_of(generic_program(0))
    if IS_PULP_4:
        problem.add_sos_group(import_extra("pulp._rustcore").SosKind.Sos1, "set", {x[0]: 1})
    else:
        problem.sos1["set"] = {x[0]: 1}
    with pytest.raises(pulp.PulpSolverError, match="special ordered sets"):
        status_of(problem)


def test_the_usual_arguments_of_pulps_solvers(tmp_path, capsys):
    problem, _ = problem_of(generic_program(2, 60, 40, 10))
    log = tmp_path / "solve.log"
    usual = {"threads": 0, "keepFiles": True, "gapRel": 0.01, "gapAbs": None, "presolve": None}
    assert status_of(problem, Sparsimplex(logPath=str(log), options=[], **usual)) == OPTIMAL
    assert ("Optimal, after" in log.read_text(), capsys.readouterr().out) == (True, "")
    for options in (
        ["iteration_limit 3", "--presolve=off"],
        {"iteration_limit": "3"},
        [("iteration_limit", 3)],
    ):
        solver = Sparsimplex(msg=False, method="primal", options=options)
        status_of(problem, solver)
        assert (solver.result.status, solver.result.iterations) == ("iteration_limit", 3)
    with pytest.raises(ValueError, match="a name and a value"):
        Sparsimplex(options=["primal"])


def test_pulp_finds_the_solver_by_name():
    stored = Sparsimplex(msg=False, timeLimit=9, method="dual", options=["seed 3"]).toDict()
    solver = pulp.getSolverFromDict(dict(stored))  # PuLP 2 takes the name out
    assert (type(solver), solver.toDict()) == (Sparsimplex, stored)
    assert status_of(problem_of(generic_program(0))[0], solver) == OPTIMAL


@pytest.mark.parametrize(("most", "status"), [(9, OPTIMAL), (1, INFEASIBLE)])
def test_sequential_solve(most, status):
    problem = pulp.LpProblem("sequence")
    x, y = variable(problem, "x", 1), variable(problem, "y", 1, 4)
    problem += x + y <= most
    outcomes = problem.sequentialSolve([1.0 * x, -1.0 * y], solver=Sparsimplex(msg=False))
    assert [outcome.status if IS_PULP_4 else outcome for outcome in outcomes] == [status] * 2
    assert status != OPTIMAL or (x.varValue, y.varValue) == (1, 4)


def test_the_arguments_of_pulps_highs_are_taken():
    arguments = {"callbackTuple": None, "gapRel": 0.1, "threads": 1, "presolve": "off"}
    solver = pulp.getSolver("SPARSIMPLEX", msg=False, random_seed=3, **arguments)
    problem_of(generic_program(0))[0].solve(solver, method="barrier")
    assert (solver.result.status, "barrier" in solver.result.stats) == ("optimal", True)


@pytest.mark.parametrize(("most", "status"), [(2.5, OPTIMAL), (1.75, INFEASIBLE)])
def test_an_integer_variable_with_no_coefficient_gets_a_whole_value(most, status):
    problem = pulp.LpProblem("idle")
    x, idle = variable(problem, "x", 1), variable(problem, "idle", 1.5, most, pulp.LpInteger)
    problem += 1.0 * x
    if not IS_PULP_4:
        with warnings.catch_warnings(action="ignore"):  # PuLP 3.3 deprecates its only way
            problem.addVariable(idle)
    assert status_of(problem) == status
    assert status != OPTIMAL or idle.varValue == 2
