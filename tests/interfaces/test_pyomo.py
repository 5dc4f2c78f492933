import io

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import linprog

from tests.interfaces.programs import generic_program
from tests.optional import import_extra, require

pyo = import_extra("pyomo.environ")
import_extra("sparsimplex.interfaces.pyomo")
Ending = pyo.TerminationCondition


def ending_of(model, solver=None, **arguments):
    solver = solver or pyo.SolverFactory("sparsimplex")
    return solver.solve(model, **arguments).solver.termination_condition


def with_suffixes():
    model = pyo.ConcreteModel()
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return model


def model_of(program, sense=pyo.minimize):
    model = with_suffixes()
    model.x = pyo.Var(range(len(program["c"])), bounds=lambda _, j: tuple(program["bounds"][j]))

    def times_x(row):
        return sum(value * model.x[j] for j, value in enumerate(row.tolist()))

    model.cost = pyo.Objective(expr=times_x(program["c"]) + 7, sense=sense)
    model.rows = pyo.ConstraintList()
    for row, limit in zip(program["A_ub"], program["b_ub"], strict=True):
        model.rows.add(times_x(row) + 1 <= limit + 1)
    for row, limit in zip(program["A_eq"], program["b_eq"], strict=True):
        model.rows.add(times_x(row) == limit)
    return model


@pytest.mark.parametrize(("sense", "sign"), [(pyo.minimize, 1), (pyo.maximize, -1)])
@pytest.mark.parametrize("seed", range(3))
def test_values_and_duals_agree_with_scipy(sense, sign, seed):
    program = generic_program(seed)
    model = model_of(program, sense)
    results = pyo.SolverFactory("sparsimplex").solve(model)
    pyo.assert_optimal_termination(results)
    peer, x = linprog(**{**program, "c": sign * program["c"]}), list(model.x.values())
    duals = [sign * model.dual[row] for row in model.rows.values()]
    for ours, theirs in [
        ([model.cost(), results.problem.lower_bound], sign * peer.fun + 7),
        ([v.value for v in x], peer.x),
        ([sign * model.rc[v] for v in x], peer.lower.marginals + peer.upper.marginals),
        (duals, [*peer.ineqlin.marginals, *peer.eqlin.marginals]),
    ]:
        assert_allclose(ours, theirs, atol=1e-8)


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_signs_are_those_of_pyomos_highs_interface(sense):
    import_extra("highspy")
    answers = []
    for name in ("sparsimplex", "appsi_highs"):
        model = model_of(generic_program(0), sense)
        pyo.SolverFactory(name).solve(model)
        duals = [model.dual[row] for row in model.rows.values()]
        answers.append(duals + [model.rc[v] for v in model.x.values()])
    assert_allclose(*answers, atol=1e-8)


def test_repeated_solves_follow_edits():
    model, solver = with_suffixes(), pyo.SolverFactory("sparsimplex")
    model.x, model.y = pyo.Var(within=pyo.NonNegativeReals), pyo.Var(within=pyo.Binary)
    model.most = pyo.Param(initialize=8, mutable=True)
    model.gain = pyo.Objective(expr=model.x, sense=pyo.maximize)
    assert ending_of(model, solver) == Ending.unbounded
    model.y.fix(1)
    model.part = pyo.Block()
    model.part.range = pyo.Constraint(expr=(-5, 2 * model.x * model.y + 2 * model.y, model.most))
    assert ending_of(model, solver) == Ending.optimal
    assert (model.x.value, model.x.stale, model.dual[model.part.range]) == (3, False, 0.5)
    model.most = 1
    assert ending_of(model, solver) == Ending.infeasible
    assert model.x.stale
    assert solver.result.farkas is not None
    model.part.deactivate()
    model.x.setub(9)
    assert (ending_of(model, solver), model.x.value, len(model.dual)) == (Ending.optimal, 9, 0)


def test_models_with_parts_missing():
    model = with_suffixes()
    assert ending_of(model) == Ending.optimal
    model.x, model.unused = pyo.Var(), pyo.Var(within=pyo.Integers, initialize=4)
    model.row = pyo.Constraint(expr=2 * model.x == 3)
    assert (ending_of(model), model.x.value, model.unused.value) == (Ending.optimal, 1.5, 4)
    model.constant = pyo.Objective(expr=5, sense=pyo.maximize)
    assert pyo.SolverFactory("sparsimplex").solve(model).problem.upper_bound == 5
    model.x.fix(1.5)
    assert (ending_of(model), model.dual[model.row]) == (Ending.optimal, 0)
    model.x.fix(2)
    assert ending_of(model) == Ending.infeasible


BALANCES = {
    "sum": lambda m, load: sum(m.p.values()) == load,
    "cancelling": lambda m, load: m.p[0] + m.p[1] + m.p[2] - m.demand == 0,
    "nested": lambda m, load: -(m.total - m.demand) / 3 * m.on == 0,
    "switched": lambda m, load: sum(m.on * p for p in m.p.values()) == m.demand,
    "with a free term": lambda m, load: m.total + m.shed == m.demand,
}


@pytest.mark.parametrize("balance", BALANCES.values(), ids=BALANCES)
def test_fixed_values_that_balance_in_decimal_are_feasible(balance):
    for tenths in np.random.default_rng(0).integers(1, 10**5, (20, 3)).tolist():
        model, load = pyo.ConcreteModel(), sum(tenths) / 10
        model.p = pyo.Var(range(3), initialize=lambda _, k, tenths=tenths: tenths[k] / 10)
        model.demand, model.on = pyo.Var(initialize=load), pyo.Var(within=pyo.Binary, initialize=1)
        model.fix_all_vars()
        model.shed = pyo.Var(bounds=(0, None))
        model.total = pyo.Expression(expr=sum(model.p.values()))
        model.balance = pyo.Constraint(expr=balance(model, load))
        model.cost = pyo.Objective(expr=model.total + model.shed)
        results = pyo.SolverFactory("sparsimplex").solve(model)
        assert results.problem.upper_bound == pytest.approx(load)
        model.p[0].fix(model.p[0].value + 0.1)
        assert ending_of(model) == Ending.infeasible


@pytest.mark.parametrize(
    "body",
    [
        lambda x, a, b: x + a * b - a / b + a**2 + pyo.exp(b),
        lambda x, a, b: (a + 2) * (x - b) + (x + a + 1) * b / 4,
        lambda x, a, b: (x + a) ** (b - 1) + abs(a - 2 * b) * x,
    ],
)
def test_fixed_variables_in_any_expression(body):
    model = pyo.ConcreteModel()
    model.x, model.a, model.b = pyo.Var(), pyo.Var(bounds=(0, 9)), pyo.Var(within=pyo.Integers)
    model.a.fix(3)
    model.b.fix(2)
    model.row = pyo.Constraint(expr=body(model.x, model.a, model.b) == body(7, 3, 2))
    model.cost = pyo.Objective(expr=body(model.x, model.a, model.b))
    results = pyo.SolverFactory("sparsimplex").solve(model)
    assert (model.x.value, results.problem.upper_bound) == pytest.approx((7, model.cost()))
    assert (model.a.value, model.b.value, model.a.fixed) == (3, 2, True)


def test_a_block_is_solved_alone():
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(1, 2))
    model.impossible = pyo.Constraint(expr=model.x >= 3)
    model.part = pyo.Block()
    model.part.cost = pyo.Objective(expr=model.x)
    assert (ending_of(model.part), model.x.value) == (Ending.optimal, 1)


def test_solution_is_loaded_later_on_request():
    program = generic_program(1)
    model = model_of(program)
    results = pyo.SolverFactory("sparsimplex").solve(model, load_solutions=False)
    assert (model.x[0].value, len(model.dual)) == (None, 0)
    model.solutions.load_from(results)
    assert model.cost() == pytest.approx(linprog(**program).fun + 7)
    assert len(model.dual) == len(model.rows)
    model.solutions.store_to(results)
    assert results.solution.variable["x[0]"]["Value"] == model.x[0].value


def test_options_limits_and_warm_start(capsys):
    model = model_of(generic_program(2, 60, 40, 10))
    solver = pyo.SolverFactory("sparsimplex", options={"iteration_limit": 3})
    assert solver.available()
    assert (ending_of(model, solver), solver.result.iterations) == (Ending.maxIterations, 3)
    assert ending_of(model, timelimit=0) == Ending.maxTimeLimit
    assert (model.x[0].value, capsys.readouterr().out) == (None, "")
    assert ending_of(model, solver, options={"iteration_limit": None}, tee=True) == Ending.optimal
    assert "Optimal, after" in capsys.readouterr().out
    assert ending_of(model, solver, warmstart=True, keepfiles=False) == Ending.optimal
    assert ending_of(model, solver) == Ending.maxIterations
    solver.options["mipgap"] = 0.1
    with pytest.raises(ValueError, match="no option 'mipgap'"):
        solver.solve(model)
    with pytest.raises(ValueError, match="no argument 'presolve'"):
        ending_of(model, presolve=False)


@pytest.mark.parametrize(
    ("component", "message"),
    [
        (lambda m: pyo.Constraint(expr=m.count >= 1), "count is an integer"),
        (lambda m: pyo.Constraint(expr=m.x[0] * m.x[1] <= 1), "extra is not linear"),
        (lambda m: pyo.SOSConstraint(var=m.x, sos=1), "extra is an active SOSConstraint"),
        (lambda m: pyo.Objective(expr=m.x[0]), "not several: cost, extra"),
    ],
)
def test_what_is_no_linear_program_is_refused_while_active(component, message):
    model = model_of(generic_program(0))
    model.count = pyo.Var(within=pyo.Integers)
    model.extra = component(model)
    with pytest.raises(ValueError, match=message):
        ending_of(model)
    model.extra.deactivate()
    assert ending_of(model) == Ending.optimal


def test_what_is_no_concrete_model_is_refused():
    with pytest.raises(ValueError, match="create_instance"):
        ending_of(pyo.AbstractModel())
    with pytest.raises(ValueError, match="not str"):
        ending_of("model.lp")


def test_options_as_text_and_arguments_for_file_writers():
    model, solver = model_of(generic_program(2, 60, 40, 10)), pyo.SolverFactory("sparsimplex")
    solver.options["primal_tolerance"] = "1e-8"
    assert ending_of(model, solver, skip_trivial_constraints=True, timelimit="60") == Ending.optimal
    for arguments in (
        {"options_string": "method=primal iteration_limit=3 presolve=off"},
        {"options": {"iteration_limit": "3", "presolve": "False", "scale": 1}},
    ):
        assert ending_of(model, solver, **arguments) == Ending.maxIterations
        assert (solver.result.iterations, "presolve" in solver.result.stats) == (3, False)
    with pytest.raises(ValueError, match=r"time_limit must be .* not 'soon'"):
        solver.solve(model, options={"time_limit": "soon"})


def test_the_slack_suffix():
    model = pyo.ConcreteModel()
    model.slack = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.x = pyo.Var(bounds=(3, 3))
    model.rows = pyo.ConstraintList()
    for row in (model.x + 1 <= 9, model.x >= 1, model.x == 3, (2, model.x, 7), (0, model.x, 4)):
        model.rows.add(row)
    assert ending_of(model) == Ending.optimal
    assert [model.slack[row] for row in model.rows.values()] == [5, -2, 0, 4, -3]


def test_the_factory_of_pyomo_contrib():
    require(import_extra("pyomo.version").version_info >= (6, 11), "the package pyomo>=6.11")
    factory = import_extra("pyomo.contrib.solver.common.factory").SolverFactory
    errors = import_extra("pyomo.contrib.solver.common.util")
    model, expected, log = model_of(generic_program(1)), model_of(generic_program(1)), io.StringIO()
    ending_of(expected)
    results = factory("sparsimplex").solve(model, tee=log, threads=1, time_limit=60)
    assert results.incumbent_objective == pytest.approx(model.cost())
    assert model.cost() == expected.cost()
    assert [*model.dual.values()] == [*expected.dual.values()]
    assert (
        results.solution_loader.get_reduced_costs([model.x[2]])[model.x[2]]
        == expected.rc[expected.x[2]]
    )
    assert "Optimal, after" in log.getvalue()

    stopping = {"solver_options": {"iteration_limit": 0, "presolve": False}}
    with pytest.raises(errors.NoOptimalSolutionError):
        factory("sparsimplex").solve(model, **stopping)
    lenient = factory(
        "sparsimplex", raise_exception_on_nonoptimal_result=False, load_solutions=False
    )
    results = lenient.solve(model, **stopping)
    assert results.termination_condition.name == "iterationLimit"
    with pytest.raises(errors.NoSolutionError):
        results.solution_loader.load_vars()


def test_a_variable_whose_coefficients_are_zero_gets_a_value_in_its_domain():
    model = pyo.ConcreteModel()
    model.price = pyo.Param(initialize=0.0, mutable=True)
    model.x, model.sold = pyo.Var(bounds=(0, 1)), pyo.Var(bounds=(1, 2), initialize=9)
    model.trucks = pyo.Var(within=pyo.Integers, bounds=(1.5, 2.5))
    model.income = pyo.Objective(expr=model.x + model.price * model.sold, sense=pyo.maximize)
    model.row = pyo.Constraint(expr=model.x + model.price * model.trucks <= 5)
    assert (ending_of(model), model.income(), model.trucks.value) == (Ending.optimal, 1, 2)
    assert 1 <= model.sold.value <= 2
    model.sold.setlb(3)
    assert ending_of(model) == Ending.infeasible


def test_the_arguments_of_pyomos_highs_are_taken():
    model = model_of(generic_program(0))
    solver = pyo.SolverFactory("sparsimplex", solver_options={"solver": "ipm"})
    arguments = {"solver_io": None, "raise_exception_on_nonoptimal_result": True}
    assert ending_of(model, solver, **arguments) == Ending.optimal
    assert "barrier" in solver.result.stats
    stop = {"solver_options": {"simplex_iteration_limit": 0, "presolve": "off"}}
    assert ending_of(model, **stop) == Ending.maxIterations
    with pytest.raises(Exception, match="optimal"):
        ending_of(model, **stop, **arguments)
