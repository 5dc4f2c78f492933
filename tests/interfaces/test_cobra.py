"""COBRApy on our optlang interface, against the same calls on GLPK."""

import pickle

import pytest
from numpy.testing import assert_allclose

import sparsimplex
from tests.interfaces.programs import textbook_network
from tests.optional import import_extra

cobra = import_extra("cobra")
analysis = import_extra("cobra.flux_analysis")


@pytest.fixture(scope="module")
def textbook():
    return textbook_network()


@pytest.fixture
def pair(textbook):
    ours, theirs = textbook.copy(), textbook.copy()
    ours.solver, theirs.solver = sparsimplex.interfaces.optlang, "glpk"
    assert isinstance(ours.solver.problem, sparsimplex.Solver)
    return ours, theirs


def assert_agree(pair, question):
    assert_allclose(*map(question, pair), atol=1e-6)


def growth_by_knock_out(table):
    return table.growth.set_axis([",".join(sorted(ids)) for ids in table.ids]).sort_index()


def test_flux_balance(pair):
    assert_agree(pair, lambda model: model.optimize().objective_value)
    assert_agree(pair, lambda model: model.optimize().shadow_prices["glc__D_e"])
    assert_agree(pair, lambda model: model.optimize().reduced_costs["EX_glc__D_e"])
    assert_agree(pair, lambda model: analysis.pfba(model).fluxes)
    assert_agree(pair, lambda model: analysis.loopless_solution(model).objective_value)
    assert "Biomass" in pair[0].summary().to_string()


@pytest.mark.parametrize("processes", [1, 2])
def test_variability_and_deletions(pair, processes):
    variability, deletion = analysis.flux_variability_analysis, analysis.single_gene_deletion
    assert_agree(pair, lambda it: variability(it, fraction_of_optimum=0.9, processes=processes))
    assert_agree(pair, lambda it: growth_by_knock_out(deletion(it, processes=processes)))


def test_a_context_undoes_every_kind_of_change(pair):
    def story(model):
        with model:
            model.reactions.EX_o2_e.knock_out()
            model.remove_reactions(["PFL", "LDH_D"])
            model.add_boundary(model.metabolites.pyr_c, type="demand")
            model.reactions.PGI.add_metabolites({"h_c": 1})
            yield model.slim_optimize()
            with model:
                model.objective = "DM_pyr_c"
                model.metabolites.nadh_c.remove_from_model()
                yield model.slim_optimize()
            yield model.slim_optimize()
        yield model.slim_optimize()

    assert_agree(pair, lambda model: list(story(model)))


def test_copies_are_independent_and_go_back_to_glpk(pair):
    model = pair[0]
    growth = model.slim_optimize()
    for twin in (model.copy(), pickle.loads(pickle.dumps(model))):
        assert twin.problem is sparsimplex.interfaces.optlang
        twin.reactions.EX_o2_e.knock_out()
        anaerobic = twin.slim_optimize()
        twin.solver = "glpk"
        assert twin.slim_optimize() == pytest.approx(anaerobic)
        assert model.slim_optimize() == pytest.approx(growth) != anaerobic


def test_tolerances_limits_and_infeasibility(pair):
    model = pair[0]
    model.tolerance = 1e-9
    assert model.solver.configuration.options["dual_tolerance"] == 1e-9
    model.solver.configuration.timeout = 0
    assert (model.slim_optimize(error_value=-1), model.solver.status) == (-1, "time_limit")
    model.solver.configuration.timeout = None
    model.reactions.ATPM.lower_bound = 900
    with pytest.warns(UserWarning, match="infeasible"):
        assert model.optimize().fluxes.isna().all()
    with pytest.raises(cobra.exceptions.Infeasible):
        model.slim_optimize(error_value=None)


def test_by_name_and_with_the_settings_of_optlangs_highs(textbook):
    sparsimplex.register("cobra")
    model = textbook.copy()
    model.solver = "sparsimplex"
    assert model.problem is sparsimplex.interfaces.optlang
    model.solver.configuration.lp_method = "interior point"
    assert model.copy().solver.configuration.options["method"] == "barrier"
    assert model.slim_optimize() == pytest.approx(textbook.slim_optimize())
    with pytest.raises(ValueError, match="lp_method must be one of"):
        model.solver.configuration.lp_method = "guess"
