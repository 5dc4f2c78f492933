"""linopy and PyPSA, against the same models on HiGHS."""

from math import isnan

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.optional import import_extra

linopy = import_extra("linopy")
pandas = import_extra("pandas")
solve = import_extra("sparsimplex.interfaces.linopy").solve

pytestmark = pytest.mark.filterwarnings("ignore:.*absent slots")  # linopy's next defaults


def shipping(sense="min"):
    """With a masked variable, a masked constraint and a removed one, which leave gaps in labels."""
    random, model = np.random.default_rng(3), linopy.Model()
    plants, shops = pandas.RangeIndex(4, name="plant"), pandas.RangeIndex(5, name="shop")

    def table(values):
        return pandas.DataFrame(values, plants, shops)

    model.add_variables(name="unwanted")
    model.remove_variables("unwanted")
    x = model.add_variables(0, 9, [plants, shops], name="x", mask=~table(np.eye(4, 5, dtype=bool)))
    model.add_constraints(x.sum() >= 0, name="removed")
    supply = pandas.Series(random.uniform(6, 9, 4), plants)
    model.add_constraints(x.sum("shop") <= supply, name="supply", mask=supply < supply.max())
    model.add_constraints(
        x.sum("plant") == pandas.Series(random.uniform(3, 6, 5), shops), name="demand"
    )
    model.add_constraints(x.loc[0, 1] + x.loc[1, 0] >= 2.5, name="contract")
    model.remove_constraints("removed")
    model.add_objective((table(random.uniform(1, 5, (4, 5))) * x).sum(), sense=sense)
    return model


@pytest.mark.parametrize("sense", ["min", "max"])
def test_values_and_duals_agree_with_highs(sense):
    ours, theirs = shipping(sense), shipping(sense)
    assert solve(ours) == theirs.solve("highs", log_to_console=False) == ("ok", "optimal")
    assert ours.objective.value == pytest.approx(theirs.objective.value)
    assert_allclose(ours.solution.x, theirs.solution.x, atol=1e-9)
    for name in ("supply", "demand", "contract"):
        assert_allclose(ours.dual[name], theirs.dual[name], atol=1e-9)


def test_without_an_optimum_nothing_stale_is_left():
    model = shipping()
    solve(model)
    assert solve(model, iteration_limit=0, presolve=False) == ("aborted", "iteration_limit")
    model.add_constraints(model.variables["x"].sum() <= 1)
    assert solve(model) == ("warning", "infeasible") == (model.status, model.termination_condition)
    assert isnan(model.objective.value)
    assert "solution" not in model.variables["x"].data


def test_a_model_without_constraints():
    model = linopy.Model()
    x = model.add_variables(lower=2)
    model.add_objective(3 * x)
    assert (solve(model), x.solution.item()) == (("ok", "optimal"), 2)
    model.objective.sense = "max"
    assert solve(model) == ("warning", "unbounded")


def test_what_is_no_linear_program_is_refused():
    model = shipping()
    with pytest.raises(ValueError, match="no option 'solver_name'"):
        solve(model, solver_name="highs")
    model.add_objective((model.variables["x"] ** 2).sum(), overwrite=True)
    with pytest.raises(ValueError, match="quadratic"):
        solve(model)
    model.add_variables(binary=True, name="open")
    with pytest.raises(ValueError, match="open is a binary variable"):
        solve(model)


@pytest.mark.filterwarnings("ignore::FutureWarning")  # of PyPSA's next defaults
def test_pypsa_gets_dispatch_and_nodal_prices():
    pypsa = import_extra("pypsa")
    pypsa.options.general.allow_network_requests = False

    def grid():
        network = pypsa.Network(snapshots=range(3))
        network.add("Bus", ["coast", "city", "hills"])
        for ends, capacity in [
            (("coast", "city"), 55),
            (("city", "hills"), 90),
            (("hills", "coast"), 90),
        ]:
            network.add(
                "Line", "-".join(ends), bus0=ends[0], bus1=ends[1], x=0.1, r=0.01, s_nom=capacity
            )
        network.add("Generator", "wind", bus="coast", p_nom=150, marginal_cost=2)
        network.add(
            "Generator", "gas", bus="city", p_nom_extendable=True, capital_cost=7, marginal_cost=60
        )
        network.add("Load", "homes", bus="city", p_set=[40, 100, 130])
        return network

    ours, theirs = grid(), grid()
    theirs.optimize(solver_name="highs", log_to_console=False)
    assert solve(ours.optimize.create_model()) == ("ok", "optimal")
    ours.optimize.assign_solution()
    ours.optimize.assign_duals()
    ours.optimize.post_processing()
    assert ours.objective == pytest.approx(theirs.objective)
    assert_allclose(ours.generators_t.p, theirs.generators_t.p, atol=1e-8)
    assert_allclose(ours.buses_t.marginal_price, theirs.buses_t.marginal_price, atol=1e-8)
    assert ours.buses_t.marginal_price.loc[1].tolist() == pytest.approx([2, 60, 31])
