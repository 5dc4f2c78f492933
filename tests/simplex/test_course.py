"""Starts, and changes of course. Each is judged by counts, which repeat exactly."""

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import BasisStatus, Model, solve, verify
from sparsimplex.form.problem import problem_of
from sparsimplex.generators import generate
from sparsimplex.simplex.engine import Engine
from sparsimplex.watching.watch import Stopped, Watch
from tests.random_models import highs_answer


def engine_for(model, iteration_limit=None):
    engine = Engine(problem_of(model))
    engine.configure("auto", (1e-7, 1e-7), 0, Watch(None, iteration_limit))
    return engine


def test_the_crash_breaks_a_long_chain():
    steps = 1000
    stocks = sp.eye(steps) - sp.eye(steps, k=-1)
    c = np.r_[np.zeros(steps), np.ones(steps)]
    model = Model(c, sp.hstack((stocks, -sp.eye(steps))), -1, -1, 0, 5)
    engine = engine_for(model, iteration_limit=0)
    engine.begin_cold("dual")
    with pytest.raises(Stopped):
        engine.run()
    basic = engine.warm_start().statuses[:steps] == BasisStatus.BASIC
    gaps = np.flatnonzero(np.r_[True, ~basic, True])
    assert basic.sum() > 0.9 * steps
    assert np.diff(gaps).max() < 100


def partitioning(seed, rows=300, cols=9000, total=np.inf):
    """Crews that cover each of `rows` flights once, and are at most `total`."""
    rng = np.random.default_rng(seed)
    flights = (rng.integers(rows, size=(cols, 1)) + rng.integers(1, 12, (cols, 6)).cumsum(1)) % rows
    A = sp.csc_array((np.ones(6 * cols), (flights.ravel(), np.arange(cols).repeat(6))))
    A = sp.vstack((A, np.ones((1, cols))))
    return Model(rng.uniform(5, 10, cols), A, np.r_[np.ones(rows), 0], np.r_[np.ones(rows), total])


@pytest.mark.parametrize("seed", range(2))
def test_estimated_prices_shorten_the_way_on_a_wide_model(seed):
    model = partitioning(seed)
    result = solve(model, method="dual")
    assert (result.stats["price_estimates"], result.stats["repairs"]) == (1, 0)
    assert result.objective == pytest.approx(highs_answer(model)[1])
    assert result.iterations < 4 * model.shape[0]


def test_a_contradiction_does_not_lean_on_estimated_prices():
    model = partitioning(0, total=49.999)
    result = solve(model, method="dual", presolve=False)
    assert (result.status, verify(model, result).message) == ("infeasible", "")


def test_a_trial_ends_the_dual_only_if_its_violations_do_not_dwindle():
    independent = Model(np.ones(100), sp.eye(100), 1)
    for trial, claim in ((30, "optimal"), (10, None)):
        engine = engine_for(independent)
        engine.begin_cold("dual", trial)
        assert (engine.run(), engine.has_failed_trial()) == (claim, claim is None)


@pytest.mark.parametrize("method", ["primal", "dual"])
@pytest.mark.parametrize("family", ["planning", "l1_fit", "wide_boxed", None])
def test_a_pause_after_every_step_changes_nothing(family, method):
    model, ends = generate(family, 0.5) if family else partitioning(0, 100, 3000), []
    for work in (np.inf, 1):
        engine, watch, pauses = Engine(problem_of(model)), Watch(), 0
        engine.configure("auto", (1e-7, 1e-7), 0, watch)
        engine.begin_cold(method)
        watch.pause_work = work
        while (claim := engine.run()) is None:
            watch.pause_work, pauses = watch.work + work, pauses + 1
        ends.append((claim, watch.iterations, watch.work, engine.solution().values()[0].tobytes()))
    assert ends[0] == ends[1]
    assert (claim, pauses >= watch.iterations > 0) == ("optimal", True)
