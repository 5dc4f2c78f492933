"""linopy and PyPSA by name, against HiGHS by name."""

import pickle
from math import isnan

import numpy as np
import pytest
from numpy.testing import assert_allclose

import sparsimplex
from tests.interfaces.test_linopy import linopy, pandas, shipping
from tests.optional import import_extra

plug_in = sparsimplex.interfaces.linopy
pytestmark = pytest.mark.filterwarnings("ignore:.*absent slots", "ignore::FutureWarning")
OPTIMAL, INFEASIBLE = ("ok", "optimal"), ("warning", "infeasible")
WAYS = {"by name": lambda model: model.solve("sparsimplex"), "by function": plug_in.solve}
each_way = pytest.mark.parametrize("solve", WAYS.values(), ids=WAYS)


@pytest.fixture(autouse=True)
def _registered():
    sparsimplex.register("linopy")


def assert_as_highs(ours, theirs):
    assert theirs.solve("highs", output_flag=False) == OPTIMAL
    assert ours.objective.value == pytest.approx(theirs.objective.value)
    assert_allclose(ours.solution.x, theirs.solution.x, atol=1e-8)
    for name in theirs.constraints:
        assert_allclose(ours.dual[name], theirs.dual[name], atol=1e-8)


def open_solver(model, **options):
    return linopy.solvers.Solver.from_name(
        "sparsimplex", model, options=options, track_updates=True
    )


@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize("io_api", [None, "direct", "lp"])
def test_the_answer_is_highs_and_no_file_is_left(sense, io_api, tmp_path, monkeypatch):
    model = shipping(sense)
    model.solver_dir = tmp_path
    with monkeypatch.context() as patches:
        if io_api != "lp":
            patches.setattr(linopy.Model, "to_file", None)
        assert model.solve("sparsimplex", io_api) == OPTIMAL
    assert (model.solver_name, [*tmp_path.iterdir()]) == ("sparsimplex", [])
    assert isinstance(model.solver, linopy.solvers.Solver)
    assert_as_highs(pickle.loads(pickle.dumps(model)), shipping(sense))


def test_files_that_are_asked_for_are_written(tmp_path, capsys):
    model, log = shipping(), tmp_path / "log"
    files = {"problem_fn": tmp_path / "model.lp", "solution_fn": tmp_path / "answer.sol"}
    model.solve("sparsimplex", keep_files=True, log_fn=log, log_to_console=False, **files)
    answer = sparsimplex.read_solution(files["solution_fn"], sparsimplex.read(files["problem_fn"]))
    assert answer.objective == pytest.approx(model.objective.value)
    assert "optimal" in log.read_text()
    assert capsys.readouterr().out == ""
    model.solve("sparsimplex", log_to_console=True)
    assert "optimal" in capsys.readouterr().out


@pytest.mark.parametrize(("argument", "name"), [("basis_fn", "a.bas"), ("solution_fn", "a.sol")])
def test_a_stored_basis_saves_every_pivot(argument, name, tmp_path):
    first, second, path = shipping(), shipping(), tmp_path / name
    with pytest.warns(sparsimplex.SparsimplexWarning, match="warmstart_fn is not used"):
        first.solve("sparsimplex", warmstart_fn=path, keep_files=True, **{argument: path})
    second.solve("sparsimplex", warmstart_fn=path)
    assert second.solver.report.simplex_iterations == 0 < first.solver.report.simplex_iterations
    assert_as_highs(second, shipping())


def test_highs_options_are_taken_and_a_limit_leaves_nothing_stale():
    model = shipping()
    model.solve("sparsimplex", solver="ipm", presolve="off", threads=0, mip_rel_gap=0.1)
    assert model.solver.report.barrier_iterations > 0
    ending = model.solve("sparsimplex", simplex_iteration_limit=0, presolve=False)
    assert ending == ("aborted", "iteration_limit")
    assert isnan(model.objective.value)
    with pytest.raises(ValueError, match="no option 'speed'"):
        model.solve("sparsimplex", speed=3)


def set_sense(model):
    model.objective.sense = "max"


EDITS = {
    "bounds": lambda m: m.variables["x"].update(upper=3.5),
    "sides": lambda m: m.constraints["demand"].update(rhs=m.constraints["demand"].rhs * 0.8),
    "entries": lambda m: m.constraints["contract"].update(
        coeffs=m.constraints["contract"].coeffs * [0.9, 1.7]
    ),
    "costs": lambda m: m.add_objective(
        m.objective.expression - 2.3 * m.variables["x"].loc[3, 2], overwrite=True
    ),
    "sense": set_sense,
}


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_an_update_edits_the_open_solver(edit):
    ours, theirs = shipping(), shipping()
    solver = open_solver(ours)
    before, inner = solver.solve(assign=True).solution.objective, solver.solver_model
    assert solver.solve(ours).report.simplex_iterations == 0
    edit(ours), edit(theirs)
    solver.solve(ours, assign=True, disallow_rebuild=True)
    assert solver.solver_model is inner
    assert ours.objective.value != pytest.approx(before)
    assert_as_highs(ours, theirs)


def test_a_rebuild_keeps_the_basis_if_it_fits():
    ours, theirs = shipping(), shipping()
    solver = open_solver(ours)
    assert solver.solve().report.simplex_iterations > 0
    inner = solver.solver_model
    ours.assign_coords(shop=np.arange(10, 15))
    assert solver.solve(ours).report.simplex_iterations == 0
    assert solver.solver_model is not inner
    ours = shipping()
    for model in (ours, theirs):
        model.add_constraints(model.variables["x"].sel(plant=0).sum() <= 3, name="new")
    solver.solve(ours, assign=True)
    assert_as_highs(ours, theirs)


def test_an_update_of_a_scaled_model_is_in_the_right_units():
    model = linopy.Model()
    x = model.add_variables(0, 5, name="x", scaling=100)
    row = model.add_constraints(x >= 1, scaling=0.1)
    model.add_objective(3 * x)
    solver = open_solver(model)
    solver.solve()
    row.update(rhs=2)
    solver.solve(model, assign=True)
    assert (x.solution.item(), row.dual.item()) == pytest.approx((2, 3))


@each_way
@pytest.mark.parametrize("freeze", [False, True])
@pytest.mark.parametrize(("least", "ending"), [(1, INFEASIBLE), (-1, OPTIMAL)])
def test_a_row_of_zeros_counts(solve, freeze, least, ending):
    model = linopy.Model()
    x = model.add_variables(0, 5, name="x")
    row = model.add_constraints(0 * x >= least, freeze=freeze)
    model.add_objective(1 * x)
    assert solve(model) == ending
    if ending == INFEASIBLE:
        assert plug_in.find_conflict(model) == ([row.labels.item()], {}, True, True)


def test_other_solvers_get_the_model_as_before():
    model = shipping()
    row = model.add_constraints(0 * model.variables["x"].loc[0, 1] >= -1)
    model.solve("highs", output_flag=False)
    assert (row.vars == -1).all()


@each_way
def test_what_is_masked_or_unused_does_no_harm(solve):
    model, steps = linopy.Model(), pandas.RangeIndex(2, name="step")
    never = pandas.Series(False, steps)
    x, idle = model.add_variables(1, 5, [steps], name="x"), model.add_variables(2, 3, name="idle")
    on = model.add_variables(coords=[steps], binary=True, mask=never)
    model.add_variables(0, 9, [steps], integer=True, mask=never)
    model.add_variables(1, 9, [steps], semi_continuous=True, mask=never)
    model.add_constraints(on >= 1)  # absent with its variables
    model.add_constraints(x <= np.inf)
    model.add_objective(x.sum())
    assert model.constraints.label_index.n_active_cons == 2
    assert (solve(model), model.objective.value) == (OPTIMAL, 2)
    assert 2 <= idle.solution.item() <= 3


def test_integers_are_refused_also_in_an_update():
    model = shipping()
    solver = open_solver(model)
    model.add_variables(0, 3, integer=True, name="trucks")
    for solve in (solver.solve, WAYS["by name"]):
        with pytest.raises(ValueError, match="trucks is an integer variable"):
            solve(model)


def test_an_indicator_constraint_is_refused_even_if_its_switch_is_relaxed():
    model = shipping()
    on = model.add_variables(binary=True, name="on")
    model.add_indicator_constraints(on, 1, model.variables["x"].sum() <= 1, name="shut")
    on.relax()
    with pytest.raises(ValueError, match="shut is an indicator constraint"):
        plug_in.solve(model)


def test_the_conflict_is_in_linopys_labels():
    model = shipping()
    x, contract = model.variables["x"], model.constraints["contract"]
    solver = open_solver(model)
    with pytest.raises(ValueError, match="feasible"):
        plug_in.find_conflict(solver)
    cap = model.add_constraints(x.loc[0, 1] <= 1, name="cap")
    x.update(upper=x.upper.where(x.labels != x.labels.loc[1, 0], 1))
    assert solver.solve(model).status.termination_condition.value == "infeasible"
    rows = [contract.labels.item(), cap.labels.item()]
    expected = rows, {x.labels.loc[1, 0].item(): "upper"}, True, True
    assert plug_in.find_conflict(solver) == plug_in.find_conflict(model) == expected
    assert "contract" in model.constraints.format_labels(rows)
    assert not plug_in.find_conflict(model, time_limit=0).irreducible
    solver.close()
    for use in (plug_in.find_conflict, type(solver).solve):
        with pytest.raises(ValueError, match="the solver is closed"):
            use(solver)


def test_pypsas_rolling_horizon_has_the_costs_of_highs():
    import_extra("pypsa").options.general.allow_network_requests = False
    from benchmarks.rolling_horizon import AGREEMENT, WEEK, grid, roll

    ours, theirs = (
        roll(grid(2 * WEEK + 24, 3), solver_name=name)[0] for name in ("sparsimplex", "highs")
    )
    assert len(ours) == 3
    assert_allclose(ours, theirs, rtol=AGREEMENT)
