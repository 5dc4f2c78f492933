"""optlang's own abstract test cases, and what they leave to each interface."""

import copy
import json
import pickle
from math import isnan

import numpy as np
import pytest
from numpy.testing import assert_allclose

import sparsimplex as sx
from tests.interfaces.programs import textbook_network
from tests.optional import import_extra
from tests.test_pickling import numpy_modules

import_extra("cobra")
optlang = import_extra("optlang")
cases = import_extra("optlang.tests.abstract_test_cases")
ours = import_extra("sparsimplex.interfaces.optlang")

GROWTH = 0.8739215069684305
needs_integers = pytest.mark.xfail(
    reason="solves an integer program", raises=ValueError, strict=True
)


@pytest.fixture(scope="module")
def core_model(tmp_path_factory):
    """optlang's wheel lacks its test model, so it is made from COBRApy's copy of that network."""
    network = textbook_network()
    first = ["PGK", "Biomass_Ecoli_core"]
    reactions = sorted(network.reactions, key=lambda one: [*first, one.id].index(one.id))
    names = {one: "R_" + one.id.replace("_core", "_core_w_GAM") for one in reactions}
    flux = {one: optlang.interface.Variable(names[one], *one.bounds) for one in reactions}
    model = optlang.interface.Model(variables=[*flux.values()])
    for metabolite in network.metabolites:
        balance = sum(one.metabolites[metabolite] * flux[one] for one in metabolite.reactions)
        name = "M_" + metabolite.id.replace("__", "_")
        model.add(optlang.interface.Constraint(balance, 0, 0, name=name))
    model.objective = optlang.interface.Objective(flux[reactions[1]])
    path = tmp_path_factory.mktemp("optlang") / "model.json"
    path.write_text(json.dumps(model.to_json()))
    return path


@pytest.fixture(autouse=True)
def abstract_cases_find_the_model(core_model, monkeypatch):
    monkeypatch.setattr(cases, "TESTMODELPATH", core_model)


def small():
    x, y = ours.Variable("x", 0, 4), ours.Variable("y", 0, 6)
    row = ours.Constraint(3 * x + 2 * y, ub=18, name="labour")
    return ours.Model(objective=ours.Objective(3 * x + 5 * y), constraints=[row]), x, y, row


def optimum(model):
    assert model.optimize() == "optimal"
    return pytest.approx(model.objective.value)


class TestVariable(cases.AbstractVariableTestCase):
    interface = ours
    test_magic = None  # optlang's is empty, and skipped

    def test_get_primal(self):
        assert self.var.primal is None
        model, x, y, _ = small()
        assert x.primal is None
        model.optimize()
        assert (x.primal, y.primal, x.dual, y.dual) == (2, 6, 0, 3)

    def test_changing_variable_names_is_reflected_in_the_solver(self):
        model, x, *_ = small()
        x.name = "doors"
        assert "3 doors" in model.to_lp()
        x.ub = 1
        assert (optimum(model), model.primal_values["doors"]) == (33, 1)


class TestConstraint(cases.AbstractConstraintTestCase):
    interface = ours

    def test_get_primal(self):
        assert self.constraint.primal is None
        model, *_, row = small()
        model.optimize()
        assert (row.primal, row.dual) == (18, 1)


class TestObjective(cases.AbstractObjectiveTestCase):
    interface = ours

    def setUp(self):
        self.model = ours.Model.from_json(json.loads(cases.TESTMODELPATH.read_text()))

    def test_change_direction(self):
        for direction, value in [("min", 0), ("max", GROWTH)]:
            self.model.objective.direction = direction
            assert optimum(self.model) == value


class TestConfiguration(cases.AbstractConfigurationTestCase):
    interface = ours


@pytest.mark.filterwarnings("ignore:Cloning with LP formats")
class TestModel(cases.AbstractModelTestCase):
    interface = ours

    @needs_integers
    def test_binary_variables(self):
        super().test_binary_variables()

    @needs_integers
    def test_integer_variable_dual(self):
        super().test_integer_variable_dual()

    @needs_integers
    def test_integer_constraint_dual(self):
        super().test_integer_constraint_dual()

    @needs_integers
    def test_integer_batch_duals(self):
        super().test_integer_batch_duals()

    @needs_integers
    def test_implicitly_convert_milp_to_lp(self):
        super().test_implicitly_convert_milp_to_lp()

    def test_optimize_milp(self):
        model, x, *_ = small()
        x.type = "binary"
        with pytest.raises(ValueError, match="x is an integer variable"):
            model.optimize()
        x.type = "continuous"
        assert optimum(model) == 33

    def test_a_pickle_names_nothing_private_of_numpy(self):
        self.model.variables[0].ub = np.float64(500)
        self.model.configuration.timeout = np.int64(30)
        self.model.optimize()
        assert numpy_modules(pickle.dumps(self.model)) == {"numpy"}

    def test_pickle_ability(self):
        self.model.optimize()
        twin = pickle.loads(pickle.dumps(self.model))
        assert twin.problem.solve().iterations == 0
        assert optimum(twin) == GROWTH
        assert twin.constraints[3].expression.free_symbols <= set(twin.variables)

    def test_config_gets_copied_too(self):
        settings = self.model.configuration
        settings.verbosity, settings.timeout, settings.tolerances.feasibility = 1, 30, 1e-9
        twin = copy.copy(self.model).configuration
        assert (twin.verbosity, twin.timeout, twin.tolerances.feasibility) == (1, 30, 1e-9)
        with pytest.raises(ValueError, match="primal_tolerance"):
            twin.tolerances.feasibility = 1
        assert twin.tolerances.feasibility == 1e-9

    def test_init_from_existing_problem(self):
        plain = sx.Model([1, 2], [[1, 1]], 3, col_upper=2, offset=5, col_names=["a b", "c"])
        model = ours.Model(problem=plain)
        assert (optimum(model), model.primal_values) == (9, {"a_b": 2, "c": 1})

    def test_add_non_cplex_conform_variable(self):
        name = "12x!!@#5_3"
        self.model.add(ours.Variable(name, lb=-666, ub=666))
        assert pickle.loads(pickle.dumps(self.model)).variables[name].lb == -666

    def test_change_of_constraint_is_reflected_in_low_level_solver(self):
        model, x, _, row = small()
        row += x + 2 * ours.Variable("z", 0.5) + 1
        assert (optimum(model), row.primal) == (33, 18)

    def test_constraint_set_problem_to_None_caches_the_latest_expression_from_solver_instance(self):
        model, x, y, row = small()
        row.set_linear_coefficients({x: 6})
        model.remove(row)
        assert (optimum(model), row.problem) == (42, None)
        assert float((row.expression - 6 * x - 2 * y).expand()) == 0
        model.add(row)
        assert optimum(model) == 33

    def test_change_of_objective_is_reflected_in_low_level_solver(self):
        model, x, *_ = small()
        old, model.objective = model.objective, ours.Objective(x + 1, direction="min")
        old.direction = "max"
        assert (optimum(model), old.value) == (1, None)

    def test_change_variable_bounds(self):
        for variable in self.model.variables:
            variable.set_bounds(-42, 42)
        self.model.update()
        assert set(self.model.problem.model.col_upper) == {42}

    def test_change_constraint_bounds(self):
        model, *_, row = small()
        row.ub = 12
        assert optimum(model) == 30

    def test_iadd_objective(self):
        model, x, *_ = small()
        model.objective += 2 * x + 1
        assert optimum(model) == 41

    def test_imul_objective(self):
        model, *_ = small()
        model.objective *= 2
        assert optimum(model) == 72

    def test_set_copied_objective(self):
        self.model.objective = copy.copy(self.model.objective)
        assert optimum(self.model) == GROWTH

    def test_timeout(self):
        self.model.configuration.timeout = 0
        assert self.model.optimize() == "time_limit"
        assert isnan(self.model.objective.value)

    def test_set_linear_coefficients_objective(self):
        model, x, *_ = small()
        model.objective.set_linear_coefficients({x: 0})
        assert optimum(model) == 30

    def test_set_linear_coefficients_constraint(self):
        model, x, _, row = small()
        with pytest.raises(ValueError, match="nan"):
            row.set_linear_coefficients({x: np.nan})
        with pytest.raises(LookupError, match="stranger"):
            row.set_linear_coefficients({ours.Variable("stranger"): 1})
        assert (optimum(model), row.get_linear_coefficients([x])) == (36, {x: 3})


def test_an_answer_outlives_edits():
    model, x, y, row = small()
    model.optimize()
    model.remove(x)
    model.add(z := ours.Variable("z"))
    model.update()
    assert (y.primal, row.dual, x.primal, isnan(z.primal)) == (6, 1, None, True)


@pytest.mark.parametrize("seed", range(5))
def test_any_edits_agree_with_a_model_built_afresh(seed):
    random, model = np.random.default_rng(seed), ours.Model()

    def some_terms():
        return {x: random.integers(-3, 4) for x in model.variables if random.random() < 0.4}

    for step in range(120):
        edit, rows, cols = random.integers(7), model.constraints, model.variables
        if edit < 2 or len(cols) < 3:
            model.add(ours.Variable(f"x{step}", -random.integers(3), random.integers(1, 5)))
        elif edit == 2 or len(rows) < 2:
            total = sum(value * x for x, value in some_terms().items())
            model.add(ours.Constraint(total, -1, random.integers(6), name=f"r{step}"))
        elif edit == 3:
            rows[random.integers(len(rows))].set_linear_coefficients(some_terms())
        elif edit == 4:
            model.objective.set_linear_coefficients(some_terms())
        else:
            parts = cols if edit == 5 else rows
            model.remove(parts[random.integers(len(parts))])
        if step % 8 == 0:
            peer = optlang.glpk_interface.Model.clone(model)
            assert (model.optimize(), peer.optimize()) == ("optimal", "optimal")
            assert_allclose(model.objective.value, peer.objective.value, atol=1e-9)
