"""The network simplex, against HiGHS and against flows whose optimum is planted."""

import pickle

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Model, Solver, ranging, solve, verify
from sparsimplex.generators import generate
from tests.network.models import (
    disguised,
    incidence,
    planted_flow,
    random_network,
    random_potentials,
)
from tests.random_models import highs_answer


def by_network(result):
    """Whether it alone has found the answer."""
    return result.stats.get("network_iterations") == result.iterations


def assert_agrees(model, result, expected):
    assert (result.status, result.objective) == pytest.approx(expected, abs=1e-7)
    assert verify(model, result).message == ""


@pytest.mark.parametrize("largest", [6, 40])
def test_random_networks_of_every_status(largest):
    statuses, alone = set(), 0
    for seed in range(300):
        model = random_network(seed, largest)
        expected = highs_answer(model)
        for copy in (model, disguised(model, seed)):
            result = solve(copy, method="network")
            assert_agrees(copy, result, expected)
            alone += by_network(result)
        statuses.add(result.status)
    assert statuses == {"optimal", "infeasible", "unbounded"}
    assert alone >= 594


def test_a_model_whose_dual_is_a_network():
    statuses = set()
    for seed in range(200):
        model = random_potentials(seed, 30)
        result = solve(model)
        assert_agrees(model, result, highs_answer(model))
        if "Dualising: the dual is a network" in result.stats["decisions"] and by_network(result):
            statuses.add(result.status)
    assert {"optimal", "unbounded"} <= statuses


@pytest.mark.parametrize("seed", range(3))
def test_auto_finds_a_disguised_flow_with_real_data(seed):
    model, cost = planted_flow(seed, 2000, 12_000)
    result = solve(model := disguised(model, seed))
    assert by_network(result)
    assert_agrees(model, result, ("optimal", cost))


def test_auto_finds_the_network_that_presolve_leaves():
    flow, cost = planted_flow(0, 100, 600)
    solver = Solver(flow)
    solver.add_rows(np.eye(600)[:50], upper=20)  # singleton rows, which never bind
    result = solve(solver.model)
    assert by_network(result)
    assert_agrees(solver.model, result, ("optimal", cost))


def test_a_long_path_needs_next_to_no_pivot():
    nodes = 20_000
    supply = np.r_[1.0, np.zeros(nodes - 2), -1.0]
    path = incidence(np.arange(nodes - 1), np.arange(1, nodes), nodes)
    result = solve(Model(2.0, path, supply, supply))
    assert (result.objective, by_network(result)) == (2.0 * (nodes - 1), True)
    assert result.iterations <= 2


def test_a_long_chain_is_left_to_another_method():
    """The cheap hours supply the dear ones, so each pivot's cycle is as long as the horizon."""
    hours = 40_000
    price = (
        2.0 + np.sin(9.0 * np.arange(hours) / hours) + np.random.default_rng(0).random(hours) / 9
    )
    stock = incidence(np.arange(1, hours + 1), np.arange(hours), hours)
    A = sparse.hstack((stock, sparse.eye(hours)))
    model = Model(np.r_[np.zeros(hours), price], A, 1, 1, 0, np.repeat([np.inf, 4], hours))
    result = solve(model)
    assert result.stats["decisions"][-1].endswith("the cold start has finished first")
    assert (result.status, verify(model, result).message) == ("optimal", "")


def test_ranging_and_hot_starts_go_on_from_its_basis():
    model, _ = planted_flow(1, 200, 1500)
    result = solve(model)
    assert solve(model, basis=pickle.loads(pickle.dumps(result)).basis).iterations == 0
    assert ranging(model, result) is not None
    solver = Solver(model)
    assert by_network(solver.solve())
    solver.set_costs(int(np.argmax(result.x)), 50.0)
    again = solver.solve()
    assert_agrees(solver.model, again, highs_answer(solver.model))
    assert again.iterations < result.iterations / 10


def test_it_can_be_stopped_and_resumed():
    model, cost = planted_flow(2, 200, 1500)
    stopped = solve(model, iteration_limit=100)
    assert (stopped.status, stopped.iterations, by_network(stopped)) == ("iteration_limit", 100, 1)
    assert_agrees(model, solve(model, basis=stopped.basis), ("optimal", cost))
    assert solve(model, time_limit=0).status == "time_limit"


def test_a_callback_sees_each_pivot():
    model, seen = planted_flow(3, 30, 150)[0], []

    def look(now):
        seen.append((now.iteration, now.method, now.objective - model.c @ now.x))
        return now.iteration == 20

    assert solve(model, method="network", callback=look).status == "interrupted"
    assert seen == [(k, "network", pytest.approx(0, abs=1e-9)) for k in range(1, 21)]


@pytest.mark.parametrize(
    ("last", "words"),
    [([1, 1, 1], "column c has 3 entries"), ([1, 0, -2], "entries of column c do not cancel")],
)
def test_another_model_is_refused_by_its_column(last, words):
    A = np.column_stack(([1, -1, 0], [0, 1, -1], last))
    model = Model([-1, -1, -1], A, -1, 1, 0, 5, col_names=["a", "b", "c"])
    with pytest.raises(ValueError, match=words):
        solve(model, method="network", presolve=False)
    with pytest.raises(ValueError, match="needs a network"):
        solve(generate("planning", 0.1), method="network")
