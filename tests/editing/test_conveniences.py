import copy
import pickle
from concurrent.futures import ProcessPoolExecutor
from math import inf
from multiprocessing import get_context

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Model, Solver, solve
from sparsimplex.generators import generate

WORKSHOP = Model(
    [3, 5, 1],
    [[1, 0, 1], [0, 2, 1], [3, 2, 1]],
    row_upper=[4, 12, 18],
    maximize=True,
    row_names=["saw", "lathe", "bench"],
    col_names=["door", "window", "shelf"],
)


@pytest.mark.parametrize(
    "cols",
    [
        [0, 2],
        (0, 2),
        range(0, 3, 2),
        np.array([0, 2], np.uint8),
        ["door", "shelf"],
        np.array(["door", "shelf"]),
        ["door", 2],
        [True, False, True],
        np.array([3, 5, 1]) < 4,
        slice(None, None, 2),
    ],
    ids=repr,
)
def test_every_way_to_choose_columns_means_the_same(cols):
    solver = Solver(WORKSHOP)
    solver.set_costs(cols, [7, 8])
    solver.set_col_bounds(cols, upper=[1, 2])
    solver.set_coefficients("lathe", cols, [9, 0])
    assert solver.model.c.tolist() == [7, 5, 8]
    assert solver.model.col_upper.tolist() == [1, inf, 2]
    assert solver.model.A.toarray()[1].tolist() == [9, 2, 0]
    solver.delete_cols(cols)
    assert solver.solve().value("window") == 6


@pytest.mark.parametrize(
    "row",
    [
        [0, 4, 5],
        np.array([0.0, 4, 5]),
        np.array([0.0, 9, 4, 9, 5])[::2],
        {"shelf": 5, 1: 4},
        *(kind([[0.0, 4, 5]]) for kind in (sparse.csr_array, sparse.csc_matrix, sparse.coo_array)),
        sparse.csr_array(([2.0, 4, 3, 0], [2, 1, 2, 0], [0, 4]), (1, 3)),
    ],
    ids=lambda row: type(row).__name__,
)
def test_every_way_to_give_a_row_means_the_same(row):
    solver = Solver(WORKSHOP)
    solver.add_rows(row, upper=8)
    assert (solver.model.A.toarray()[3].tolist(), solver.model.nnz) == ([0, 4, 5], 9)
    if hasattr(row, "T"):
        solver.delete_rows("R3")
        solver.add_cols(0, row.T)
        assert solver.model.A.toarray()[:, 3].tolist() == [0, 4, 5]


def test_one_bound_and_the_objective_change_alone():
    solver = Solver(WORKSHOP)
    solver.set_row_bounds("saw", lower=1)
    assert (solver.model.row_lower[0], solver.model.row_upper[0]) == (1, 4)
    solver.set_objective(maximize=False)
    assert solver.solve().objective == 1
    solver.set_objective({"door": -1}, offset=10)
    assert solver.solve().objective == 6
    with pytest.raises(TypeError, match="lower, upper or both"):
        solver.set_row_bounds("saw")
    assert (WORKSHOP.row_lower[0], WORKSHOP.c[0]) == (-inf, 3)


def test_a_model_that_was_handed_out_never_changes():
    solver = Solver(WORKSHOP)
    solver.set_coefficients(0, 0, 2)
    earlier = solver.model
    solver.set_coefficients(0, 0, 3)
    solver.set_costs(0, 0)
    assert [each.A[0, 0] for each in (WORKSHOP, earlier, solver.model)] == [1, 2, 3]
    assert earlier.c[0] == 3


def test_options_hold_for_one_solve_and_a_basis_goes_back():
    model = generate("planning", 0.2)
    solver = Solver(model)
    assert solver.solve(iteration_limit=3).status == "iteration_limit"
    first = solver.solve()
    solver.set_objective(-abs(model.c))
    assert solver.solve().iterations > 0
    solver.set_objective(model.c)
    assert solver.solve(basis=first.basis).iterations == 0
    assert solver.solve(basis=None).iterations == solve(model).iterations
    with pytest.raises(TypeError, match="'timelimit'"):
        solver.solve(timelimit=1)


@pytest.mark.parametrize(
    "duplicate", [Solver.copy, copy.copy, copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))]
)
def test_a_copy_is_warm_and_its_own(duplicate):
    solver = Solver(generate("planning", 0.2), iteration_limit=5000)
    first = solver.solve()
    solver.add_rows(np.ones(len(first.x)), upper=2 * first.x.sum())
    twin = duplicate(solver)
    solver.set_objective(0.0)
    again = twin.solve()
    assert (again.iterations, again.objective) == (0, pytest.approx(first.objective))
    assert (
        twin.solve(basis=None, method="primal", pricing="bland", presolve=False).iterations <= 5000
    )


def test_a_solver_goes_to_a_process_pool():
    solver = Solver(WORKSHOP)
    first = solver.solve()
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        result = pool.submit(solver.solve).result()
    assert (result.objective, result.iterations) == (first.objective, 0)


def test_replace_checks_and_shares():
    other = WORKSHOP.replace(col_upper=1, maximize=False, name="small")
    assert (other.col_upper.tolist(), other.maximize, other.name) == ([1, 1, 1], False, "small")
    assert other.col_names == WORKSHOP.col_names
    assert np.shares_memory(other.A.data, WORKSHOP.A.data)
    assert WORKSHOP.replace(A=np.eye(3)).nnz == 3
    with pytest.raises(ValueError, match="c has shape"):
        WORKSHOP.replace(c=[1, 2])
    with pytest.raises(TypeError, match="'upper'"):
        WORKSHOP.replace(upper=1)


def test_verbose_prints_the_log_of_that_solve_alone(capsys):
    solve(WORKSHOP, verbose=True)
    assert "Optimal, after" in capsys.readouterr().out
    solver = Solver(WORKSHOP)
    solver.solve(verbose=True)
    solver.solve()
    assert capsys.readouterr().out.count("Optimal, after") == 1
