import numpy as np
import pytest
from numpy.testing import assert_allclose

import sparsimplex
from tests.interfaces.programs import generic_program
from tests.optional import import_extra

cp = import_extra("cvxpy")
Sparsimplex = import_extra("sparsimplex.interfaces.cvxpy").Sparsimplex


def problem_of(program, sense=cp.Minimize, loosening=0.0):
    x = cp.Variable(len(program["c"]))
    lower, upper = program["bounds"].T
    constraints = [
        program["A_ub"] @ x <= program["b_ub"] + loosening,
        program["A_eq"] @ x == program["b_eq"],
        x >= lower,
        x <= upper,
    ]
    return cp.Problem(sense(program["c"] @ x + 7), constraints)


def answer(problem, solver):
    value = problem.solve(solver=solver)
    assert problem.status == cp.OPTIMAL
    parts = [value, problem.solution.opt_val, *(v.value for v in problem.variables())]
    parts += [constraint.dual_value for constraint in problem.constraints]
    return np.concatenate([np.ravel(part) for part in parts])


@pytest.mark.parametrize("sense", [cp.Minimize, cp.Maximize])
@pytest.mark.parametrize("seed", range(3))
def test_values_and_duals_agree_with_scipy(sense, seed):
    problem = problem_of(generic_program(seed), sense)
    assert_allclose(answer(problem, Sparsimplex()), answer(problem, cp.SCIPY), atol=1e-7)


def test_matrix_variables_attributes_and_atoms():
    target = np.random.default_rng(0).normal(size=(3, 4))
    X, y = cp.Variable((3, 4), bounds=[-0.5, 0.5]), cp.Variable(nonneg=True)
    objective = cp.sum(cp.abs(X - target)) + cp.max(X) + y
    problem = cp.Problem(cp.Minimize(objective), [cp.sum(X, axis=0) + y == 1])
    assert_allclose(problem.solve(solver=Sparsimplex()), problem.solve(solver=cp.SCIPY))


def test_infeasible_gives_a_certificate_as_duals():
    x = cp.Variable(2)
    problem = cp.Problem(cp.Minimize(x[0]), [cp.sum(x) == 3, 2 * x <= 2])
    assert problem.solve(solver=Sparsimplex()) == np.inf
    assert (problem.status, x.value) == (cp.INFEASIBLE, None)
    equation, inequalities = (constraint.dual_value for constraint in problem.constraints)
    assert_allclose(equation + 2 * inequalities, 0, atol=1e-12)
    assert np.all(inequalities >= 0)
    assert 3 * equation + 2 * inequalities.sum() < 0


@pytest.mark.parametrize(("sense", "value"), [(cp.Minimize, -np.inf), (cp.Maximize, np.inf)])
def test_unbounded(sense, value):
    problem = cp.Problem(sense(cp.Variable()))
    assert problem.solve(solver=Sparsimplex()) == value
    assert problem.status == cp.UNBOUNDED


def test_constant_objective_constant_constraint_and_unused_entry():
    x, limit = cp.Variable(2), cp.Parameter(value=2.0)
    problem = cp.Problem(cp.Maximize(5), [x[0] == 1, cp.Constant(1) <= limit, 0 * x[1] <= 1])
    assert problem.solve(solver=Sparsimplex()) == 5
    assert_allclose(x.value, [1, 0])
    limit.value = 0.0
    problem.solve(solver=Sparsimplex())
    assert problem.status == cp.INFEASIBLE
    assert cp.Problem(cp.Minimize(3)).solve(solver=Sparsimplex()) == 3


def test_warm_start_survives_a_new_solver_object():
    loosening = cp.Parameter(value=0.0)
    problem = problem_of(generic_program(2, 60, 40, 10), loosening=loosening)
    problem.solve(solver=Sparsimplex())
    loosening.value = 0.05
    warm_value = problem.solve(solver=Sparsimplex())
    warm = problem.solver_stats.num_iters
    assert problem.solve(solver=Sparsimplex(), warm_start=False) == pytest.approx(warm_value)
    assert warm < problem.solver_stats.num_iters / 2


def test_options_and_limits(capsys):
    problem = problem_of(generic_program(3, 60, 40, 10))
    best = problem.solve(solver=Sparsimplex())
    with pytest.warns(UserWarning, match="inaccurate"):
        problem.solve(solver=Sparsimplex(method="dual", iteration_limit=3))
    assert (problem.status, problem.solver_stats.num_iters) == (cp.USER_LIMIT, 3)
    assert np.isnan(problem.constraints[0].dual_value).all()
    assert capsys.readouterr().out == ""
    value = problem.solve(solver=Sparsimplex(iteration_limit=3), iteration_limit=None, verbose=True)
    assert value == pytest.approx(best)
    assert problem.solver_stats.extra_stats.status == "optimal"
    assert "Optimal, after" in capsys.readouterr().out
    with pytest.raises(ValueError, match="no option 'max_iters'"):
        problem.solve(solver=Sparsimplex(), max_iters=3)
    with pytest.raises(ValueError, match="method must be"):
        Sparsimplex(method="fastest")


def test_integer_and_nonlinear_problems_are_refused():
    whole, real = cp.Variable(integer=True), cp.Variable(2)
    with pytest.raises(cp.SolverError, match="mixed-integer"):
        cp.Problem(cp.Minimize(whole), [whole >= 0.5]).solve(solver=Sparsimplex())
    with pytest.raises(cp.SolverError):
        cp.Problem(cp.Minimize(cp.sum_squares(real))).solve(solver=Sparsimplex())


PIECEWISE_LINEAR = {
    "pos": lambda e: cp.sum(cp.pos(1 - e)),
    "neg": lambda e: cp.sum(cp.neg(e - 1)),
    "abs": lambda e: cp.sum(cp.abs(e - 1)),
    "norm1": lambda e: cp.norm1(e - 1),
    "norm_inf": lambda e: cp.norm_inf(e - np.arange(e.size) / 9),
    "max": lambda e: cp.max(1 - e),
    "min": lambda e: -cp.min(e - 1),
    "maximum": lambda e: cp.sum(cp.maximum(1 - e, 2 * e - 5, 0.5)),
    "minimum": lambda e: -cp.sum(cp.minimum(e, 1)),
    "sum_largest": lambda e: cp.sum_largest(1 - e, 7),
    "sum_smallest": lambda e: -cp.sum_smallest(e - 1, 7),
    "scalene": lambda e: cp.sum(cp.scalene(e - 1, 2, 3)),
    "tv": lambda e: cp.tv(e - np.arange(e.size)),
    "cvar": lambda e: cp.cvar(1 - e, 0.7),
}


@pytest.mark.parametrize("attributes", [{}, {"nonneg": True}, {"bounds": [-2, np.inf]}], ids=str)
@pytest.mark.parametrize("atom", PIECEWISE_LINEAR)
def test_piecewise_linear_atoms_agree_with_clarabel(atom, attributes):
    random = np.random.default_rng(1)
    X = random.normal(size=(30, 4))
    y = np.sign(X @ [1, 2, 0, -1] + random.normal(size=30))
    w, b = cp.Variable(4, **attributes), cp.Variable()
    problem = cp.Problem(cp.Minimize(PIECEWISE_LINEAR[atom](cp.multiply(y, X @ w + b))))
    ours = problem.solve(solver=Sparsimplex())
    w.value = b.value = None  # with values, CVXPY 1.9 fails to compile `cvar`
    assert ours == pytest.approx(problem.solve(solver=cp.CLARABEL), abs=1e-6)


def test_crossed_variable_bounds_give_a_certificate_too():
    least = cp.Parameter(value=3)
    x = cp.Variable(bounds=[least, 1])
    problem = cp.Problem(cp.Minimize(x), [x <= 7])
    assert problem.solve(solver=Sparsimplex()) == np.inf
    assert problem.constraints[0].dual_value == 0


def test_by_name_with_nested_options_and_a_warm_start(tmp_path):
    sparsimplex.register("cvxpy")
    problem, path = problem_of(generic_program(0)), tmp_path / "model.mps"
    expected = answer(problem_of(generic_program(0)), cp.HIGHS)
    for options in (
        {"sparsimplex_options": {"method": "barrier"}},
        {"highs_options": {"solver": "ipm"}, "mip_rel_gap": 0.1, "write_model_file": path},
    ):
        problem.solve(solver="sparsimplex", warm_start=False, **options)
        assert "barrier" in problem.solver_stats.extra_stats.stats
    assert sparsimplex.solve(sparsimplex.read(path)).objective == pytest.approx(problem.value - 7)
    assert_allclose(answer(problem, "SPARSIMPLEX"), expected, atol=1e-7)
    assert problem.solver_stats.num_iters == 0
    assert_allclose(answer(problem, Sparsimplex()), expected, atol=1e-7)


def test_a_variable_with_no_coefficient_gets_a_value_within_its_bounds():
    x, price = cp.Variable(2, bounds=[1, 9]), cp.Parameter(2, value=[3, 0])
    cp.Problem(cp.Maximize(price @ x)).solve(solver=Sparsimplex())
    assert x.value[0] == 9
    assert 1 <= x.value[1] <= 9
