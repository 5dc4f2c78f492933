"""The two checks, `verify` and the compiled `Check`, must refuse what is wrong."""

from dataclasses import replace

import numpy as np
import pytest

from sparsimplex import (
    Model,
    Result,
    Solver,
    Status,
    Vertex,
    read_basis,
    solve,
    verify,
    write_basis,
)
from sparsimplex.form.allowances import Precision
from sparsimplex.form.problem import problem_of
from sparsimplex.options import Options
from sparsimplex.proof.answer import Checker
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.watch import Watch

SURE = 3  # the compiled check keeps its grades to itself
SOLVABLE = Model([2, 3], [[1, 1], [1, -1]], [4, -np.inf], [np.inf, 2])
INFEASIBLE = Model([1, 1], [[1, 1], [1, 1]], [3, -np.inf], [np.inf, 1])
UNBOUNDED = Model([-1, 0], [[1, -1]], row_upper=1)


def claimed_optimum(x, duals):
    x, duals, A = np.array(x, float), np.array(duals, float), SOLVABLE.A
    return Result(
        status=Status.OPTIMAL, x=x, duals=duals, objective=SOLVABLE.c @ x, row_activity=A @ x,
        reduced_costs=SOLVABLE.c - A.T @ duals,
    )  # fmt: skip


@pytest.mark.parametrize(
    ("result", "fault"),
    [
        (claimed_optimum([3, 1], [2.5, -0.5]), ""),
        (claimed_optimum([3, 1 - 1e-6], [2.5, -0.5]), "row violation"),
        (claimed_optimum([-1, 5], [2.5, -0.5]), "bound violation"),
        (claimed_optimum([0, 4], [3, 0]), "dual violation"),
        (claimed_optimum([2, 2], [2.5, -0.5]), "dual violation"),
        (claimed_optimum([3, np.nan], [2.5, -0.5]), "x is not a vector of 2 finite numbers"),
        (replace(claimed_optimum([3, 1], [2.5, -0.5]), objective=8.9), "report error"),
        (Result(status=Status.INFEASIBLE, farkas=np.array([1.0, -1])), "certificate violation"),
        (Result(status=Status.INFEASIBLE, farkas=np.zeros(2)), "certificate margin"),
        (Result(status=Status.UNBOUNDED, x=np.array([3.0, 1]), ray=np.ones(2)), "margin"),
        (Result(status=Status.UNBOUNDED, x=np.array([3.0, 1]), ray=-np.ones(2)), "violation"),
        (Result(status=Status.TIME_LIMIT), "claims nothing"),
    ],
)
def test_verify_names_the_fault(result, fault):
    verification = verify(SOLVABLE, result)
    assert verification.ok == (fault == "")
    assert fault in verification.message


def test_a_tiny_coefficient_is_no_rounding_error():
    model = Model([-1, 0], [[2e-10, 1]], row_upper=1)
    claim = Result(status=Status.UNBOUNDED, x=np.zeros(2), ray=np.array([1.0, 0]))
    assert not verify(model, claim).ok
    assert solve(model).objective == pytest.approx(-5e9)


def test_a_small_entry_of_a_ray_is_no_rounding_error():
    model = Model([-1, 0, 0], [[1e-15, -1, 0], [0, 1, 3000]], row_upper=[0, 1])
    claim = Result(status=Status.UNBOUNDED, x=np.zeros(3), ray=np.array([1.0, 1e-15, 0]))
    assert not verify(model, claim).ok
    assert solve(model, presolve=False).objective == pytest.approx(-1e15)


@pytest.mark.parametrize("far", [1e9, 1e15, 1e19])
@pytest.mark.parametrize("options", [{}, {"presolve": False}, {"method": "primal"}])
def test_large_bounds_neither_swamp_the_rows_nor_go_unheeded(far, options, tmp_path):
    contradiction = Model([0, 0], [[1, -1], [1, -1]], [1, -np.inf], [np.inf, 0], -far, far)
    difference = Model([1, -1], [[1, -1]], 1, np.inf, -far, far)
    binding = Model([-1, 0], [[1, -1]], row_upper=0, col_upper=far)
    floor = Model([1, 0], [[1, -1]], 0, col_lower=-far)
    for model, objective in (
        (contradiction, None),
        (difference, 1),
        (binding, -far),
        (floor, -far),
    ):
        result = solve(model, **options)
        assert (result.objective, verify(model, result).message) == (objective, "")
        write_basis(model, result.basis, tmp_path / "far.bas")
        stored = read_basis(tmp_path / "far.bas", model)
        assert stored.col_status.tolist() == result.basis.col_status.tolist()
        if objective is not None:
            assert solve(model, basis=result.basis).iterations == 0
            assert Vertex(model, result.basis).x.tolist() == result.x.tolist()
        solver = Solver(model, **options)
        assert solver.solve().objective == solver.solve().objective == objective


def test_the_certificates_are_the_textbook_ones():
    assert solve(INFEASIBLE).farkas == pytest.approx([1, -1])
    assert solve(UNBOUNDED).ray == pytest.approx([1, 1])


@pytest.mark.parametrize(
    ("model", "status", "others"),
    [
        (SOLVABLE, "optimal", [
            Model([3, 2], SOLVABLE.A, SOLVABLE.row_lower, SOLVABLE.row_upper),
            Model([2, 3], SOLVABLE.A, SOLVABLE.row_lower + 1e-6, SOLVABLE.row_upper),
            Model([2, 3], SOLVABLE.A, SOLVABLE.row_lower - 1e-6, SOLVABLE.row_upper),
            Model([2, 3], SOLVABLE.A, SOLVABLE.row_lower, SOLVABLE.row_upper, col_upper=2.9),
        ]),
        (INFEASIBLE, "infeasible", [
            Model([1, 1], INFEASIBLE.A, INFEASIBLE.row_lower, [np.inf, 3]),
            Model([1, 1], [[1, 1 + 1e-7], [1, 1]], INFEASIBLE.row_lower, INFEASIBLE.row_upper),
        ]),
        (UNBOUNDED, "unbounded", [
            Model([-1, 1], UNBOUNDED.A, row_upper=1),
            Model([-1, 0], [[1, -1 + 1e-7]], row_upper=1),
            Model([-1, 0], UNBOUNDED.A, row_upper=1, col_upper=[np.inf, 1e9]),
        ]),
    ],
)  # fmt: skip
def test_the_compiled_check_refuses_another_models_answer(model, status, others):
    engine = Engine(problem_of(model))
    engine.configure("auto", (1e-7, 1e-7), 0, Watch())
    engine.begin_cold("primal")
    claim = engine.run()
    own, *foreign = [
        Checker(problem := problem_of(checked), None, Options(), Precision(problem)).checked(
            claim, engine.solution(), None
        )
        for checked in (model, *others)
    ]
    assert (own.status, own.grade) == (status, SURE)
    assert not any(answer.status == status and answer.grade for answer in foreign)
