"""What users stored with a release opens whole. `write_samples.py` wrote the files, once."""

import pickle
from fractions import Fraction
from math import inf
from pathlib import Path

import numpy as np
import pytest

import sparsimplex as sx

FOLDER = Path(__file__).resolve().parent
RELEASES = ("85fed63", "9f2bf57")
LOWER, BASIC, UPPER, FREE = range(4)

WORKSHOP = {
    "c": [3, 5, 0.1, -0.5, 1, 0, -2],
    "A": [
        [1, 0, 0, 0, 0, 0, 1],
        [3, 2, 1, 0, 0, 0, 0],
        [1, 0, 0, -1, 0, 0, 0],
        [1, 1, 0, 0, 1, 0, 0.25],
    ],
    "row_lower": [-inf, 10, 5, 1],
    "row_upper": [4, 20.5, 5, inf],
    "col_lower": [0, -2, 1.5, -inf, -inf, -inf, -3],
    "col_upper": [inf, 6, 1.5, inf, -1, inf, inf],
    "maximize": True,
    "offset": 7.25,
    "name": "workshop",
    "row_names": ("saw", "bench", "balance", "demand"),
    "col_names": ("door", "window", "shelf", "loan", "scrap", "spare", "hire"),
}
# The LP format holds a row with two bounds as two rows.
WORKSHOP_AS_LP = WORKSHOP | {
    "A": [WORKSHOP["A"][row] for row in (0, 1, 1, 2, 3)],
    "row_lower": [-inf, 10, -inf, 5, 1],
    "row_upper": [4, inf, 20.5, 5, inf],
    "row_names": ("saw", "bench", "bench_upper", "balance", "demand"),
}
CONFLICT = {
    "c": [1, 1],
    "A": [[1, 1], [2, 2]],
    "row_lower": [3, -inf],
    "row_upper": [inf, 1],
    "col_lower": [0, 0],
    "col_upper": [inf, inf],
    "maximize": False,
    "offset": 0,
    "name": "",
    "row_names": None,
    "col_names": None,
}
CONFLICT_AS_FILE = CONFLICT | {"row_names": ("R0", "R1"), "col_names": ("C0", "C1")}
ENDLESS = CONFLICT | {
    "c": [-1, 0],
    "A": [[1, -2]],
    "row_lower": [1],
    "row_upper": [1],
    "row_names": ("zwölf Stück",),
    "col_names": ("long run", "größe"),
}
MODELS = {
    "workshop.mps": WORKSHOP,
    "workshop.mps.gz": WORKSHOP,
    "workshop.lp": WORKSHOP_AS_LP,
    "workshop.pickle": WORKSHOP,
    "conflict.mps": CONFLICT_AS_FILE,
    "conflict.lp": CONFLICT_AS_FILE,
    "conflict.pickle": CONFLICT,
    "endless.pickle": ENDLESS,
}
MODEL_FILES = {f"{release}/{file}": MODELS[file] for release in RELEASES for file in MODELS}
MODEL_FILES["9f2bf57/constant.lp"] = CONFLICT_AS_FILE | {
    "offset": -2.5,
    "col_names": ("Constant", "other"),
}

DEFAULT_OPTIONS = {
    "method": "auto",
    "pricing": "auto",
    "presolve": True,
    "scale": True,
    "basis": None,
    "time_limit": None,
    "iteration_limit": None,
    "primal_tolerance": 1e-7,
    "dual_tolerance": 1e-7,
    "exact": False,
    "callback": None,
    "seed": 0,
    "dualize": None,
    "threads": None,
    "verbose": False,
}
WARM_OPTIONS = DEFAULT_OPTIONS | {
    "method": "dual",
    "pricing": "steepest-edge",
    "presolve": False,
    "scale": False,
    "time_limit": 600,
    "iteration_limit": 500,
    "primal_tolerance": 1e-8,
    "dual_tolerance": 1e-9,
    "seed": 7,
    "dualize": False,
    "threads": 1,
}
EDITED_WORKSHOP = WORKSHOP | {
    "c": [4, 5, 0.1, -0.5, 1, -2],
    "A": [
        [1, 0, 0, 0, 0, 1],
        [3, 2, 1, 0, 0, 0],
        [1, 0, 0, -1, 0, 0],
        [1, 1, 0, 0, 1, 0.25],
        [1, 1, 0, 0, 0, 0],
    ],
    "row_lower": [-inf, 10, 5, 1, -inf],
    "row_upper": [4, 20.5, 5, inf, 100],
    "col_lower": [0, -2, 1.5, -inf, -inf, -3],
    "col_upper": [inf, 5, 1.5, inf, -1, inf],
    "row_names": ("saw", "bench", "balance", "demand", "store"),
    "col_names": ("door", "window", "shelf", "loan", "scrap", "hire"),
}

BASES = {
    "optimal": ([BASIC, UPPER, LOWER, BASIC, UPPER, FREE, LOWER], [BASIC, UPPER, UPPER, BASIC]),
    "stopped": ([LOWER, BASIC, LOWER, BASIC, UPPER, FREE, LOWER], [BASIC, LOWER, UPPER, BASIC]),
}

ABSENT = dict.fromkeys(
    ("objective", "x", "row_activity", "duals", "reduced_costs", "farkas", "ray")
) | dict.fromkeys(("exact_objective", "exact_x", "exact_duals", "exact_farkas", "exact_ray"))
OPTIMAL = {
    "status": "optimal",
    "objective": 50.733333333333334,
    "x": [2.333333333333332, 6, 1.5, -2.666666666666668, -1, 0, -3],
    "row_activity": [-0.6666666666666679, 20.499999999999996, 5, 6.583333333333332],
    "duals": [0, 0.8333333333333333, 0.5, 0],
    "reduced_costs": [0, 3.3333333333333335, -0.7333333333333333, 0, 1, 0, -2],
    "basis": BASES["optimal"],
    "iterations": 1,
    "message": "Optimal",
}
INFEASIBLE = {
    "status": "infeasible",
    "farkas": [1, -0.5],
    "basis": ([BASIC, LOWER], [LOWER, BASIC]),
    "iterations": 1,
    "message": "Infeasible: no point meets all rows and bounds",
}
UNBOUNDED = {
    "status": "unbounded",
    "x": [1, 0],
    "row_activity": [1],
    "ray": [1, 0.5],
    "basis": ([BASIC, LOWER], [UPPER]),
    "iterations": 0,
    "message": "Unbounded: the objective improves without end",
}
STOPPED = {
    "status": "iteration_limit",
    "x": [0, 4.25, 1.5, -5, -1, 0, -3],
    "row_activity": [-3, 10, 5, 2.5],
    "basis": BASES["stopped"],
    "iterations": 1,
    "message": "Stopped at the iteration limit",
}


def fractions(text):
    return tuple(map(Fraction, text.split()))


def proved(result, **fields):
    return result | fields | {"message": f"{result['message']} (proved exactly)"}


EXACT_OPTIMAL = proved(
    OPTIMAL,
    x=[7 / 3, 6, 1.5, -8 / 3, -1, 0, -3],
    row_activity=[-2 / 3, 20.5, 5, 79 / 12],
    duals=[0, 5 / 6, 0.5, 0],
    exact_objective=Fraction(761, 15),
    exact_x=fractions("7/3 6 3/2 -8/3 -1 0 -3"),
    exact_duals=fractions("0 5/6 1/2 0"),
)
RESULTS = {
    "optimal": (WORKSHOP, OPTIMAL),
    "infeasible": (CONFLICT, INFEASIBLE),
    "unbounded": (ENDLESS, UNBOUNDED),
    "stopped": (WORKSHOP, STOPPED),
    "exact_optimal": (WORKSHOP, EXACT_OPTIMAL),
    "exact_infeasible": (CONFLICT, proved(INFEASIBLE, exact_farkas=fractions("1 -1/2"))),
    "exact_unbounded": (
        ENDLESS,
        proved(UNBOUNDED, exact_x=fractions("1 0"), exact_ray=fractions("1 1/2")),
    ),
    "looked_up": (WORKSHOP, OPTIMAL),
}
RESULT_FILES = [f"{name}.pickle" for name in RESULTS]
RESULT_FILES += [f"{name}.sol" for name in RESULTS if name != "looked_up"]
# Releases differ in the last bits of the optimum.
LAST_BITS = {
    "85fed63": {},
    "9f2bf57": {
        "x": [2.3333333333333335, 6, 1.5, -2.6666666666666665, -1, 0, -3],
        "row_activity": [-0.6666666666666665, 20.5, 5, 6.583333333333334],
    },
}

STATISTICS = {
    "factorizations": 1,
    "updates": 1,
    "primal_iterations": 0,
    "basis_repairs": 0,
    "repairs": 0,
    "seconds": dict.fromkeys(
        ("presolve", "setup", "simplex", "postsolve", "check", "exact"), 0.03125
    ),
    "exact": {"bases": 1, "refinements": 0, "pivots": 0},
    "presolve": {
        "singleton_rows": 0,
        "doubleton_equations": 0,
        "decided_rows": 0,
        "fixed_columns": 3,
        "free_singletons": 1,
        "substitutions": 0,
        "dominated_columns": 0,
        "slack_columns": 0,
        "parallel_rows": 0,
        "parallel_columns": 0,
        "tight_rows": 0,
        "rows_removed": 1,
        "columns_removed": 4,
    },
}
ADDED_STATISTICS = {
    "85fed63": {},
    "9f2bf57": {
        "decisions": ["Dual simplex: nothing in the model favours the primal"],
        "exact": STATISTICS["exact"] | {"decimal_pivots": 0, "work": 301},
    },
}


@pytest.fixture(params=RELEASES)
def release(request):
    return request.param


def load(file, model=None):
    path = FOLDER / file
    if path.suffix == ".pickle":
        return pickle.loads(path.read_bytes())
    reader = {".sol": sx.read_solution, ".bas": sx.read_basis}.get(path.suffix)
    return reader(path, model) if reader else sx.read(path)


def plain(value):
    if isinstance(value, sx.Basis):
        return value.col_status.tolist(), value.row_status.tolist()
    if hasattr(value, "toarray"):
        value = value.toarray()
    return value.tolist() if isinstance(value, np.ndarray) else value


def content(stored, names):
    return {name: plain(getattr(stored, name)) for name in names}


@pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning")  # of the offset in MPS
@pytest.mark.parametrize(("file", "expected"), MODEL_FILES.items(), ids=MODEL_FILES)
def test_a_model_opens_whole(file, expected):
    model = load(file)
    assert isinstance(model, sx.Model)
    assert content(model, expected) == expected
    assert sx.verify(model, sx.solve(model)).ok


@pytest.mark.parametrize("ending", [".bas", "_basis.pickle"])
@pytest.mark.parametrize("name", BASES)
def test_a_basis_opens_whole_and_starts_a_solve(release, name, ending):
    model = sx.Model(**WORKSHOP)
    basis = load(f"{release}/{name}{ending}", model)
    assert plain(basis) == BASES[name]
    start = sx.solve(model, basis=basis, iteration_limit=0)
    assert start.x.tolist() == pytest.approx(RESULTS[name][1]["x"])
    assert sx.solve(model, basis=basis).objective == pytest.approx(761 / 15)


@pytest.mark.parametrize("file", RESULT_FILES)
def test_a_result_opens_whole_and_its_proof_holds(release, file):
    arguments, fields = RESULTS[Path(file).stem]
    model = sx.Model(**arguments)
    result = load(f"{release}/{file}", model)
    names = {key: arguments[key] for key in ("row_names", "col_names")}
    expected = ABSENT | names | fields | {"seconds": 0.25}
    if fields is OPTIMAL:
        expected |= LAST_BITS[release]
    assert isinstance(result, sx.Result)
    assert content(result, expected) == expected
    assert result.status is sx.Status(fields["status"])
    assert sx.verify(model, result).ok == (fields is not STOPPED)
    assert sx.solve(model, basis=result.basis).status == sx.solve(model).status


@pytest.mark.parametrize("file", ["optimal.sol", "optimal.pickle", "looked_up.pickle"])
def test_a_result_finds_values_by_name(release, file):
    result = load(f"{release}/{file}", sx.Model(**WORKSHOP))
    assert (result.value("window"), result.reduced_cost("hire")) == (6, -2)
    assert (result.activity("balance"), result.dual("balance")) == (5, 0.5)


def test_a_pickled_result_keeps_its_statistics(release):
    assert load(f"{release}/exact_optimal.pickle").stats == STATISTICS | ADDED_STATISTICS[release]


def test_a_cold_solver_opens_whole():
    solver = load("9f2bf57/cold_solver.pickle")
    assert content(solver.model, WORKSHOP) == WORKSHOP
    assert content(solver._options, DEFAULT_OPTIONS) == DEFAULT_OPTIONS
    assert repr(solver).startswith("<Solver: cold")
    assert solver.solve().objective == pytest.approx(761 / 15)


def test_a_warm_solver_opens_whole_and_goes_on_from_its_basis():
    solver = load("9f2bf57/warm_solver.pickle")
    assert content(solver.model, EDITED_WORKSHOP) == EDITED_WORKSHOP
    assert content(solver._options, WARM_OPTIONS) == WARM_OPTIONS
    weights = [1 / 9, 1, 1, 10 / 9, 1, 1, 10 / 9, 1, 1, 10 / 9, 1]
    assert solver._warm_start().weights.tolist() == pytest.approx(weights)
    result = solver.solve()
    assert (result.iterations, result.objective) == (0, pytest.approx(50.4))
    assert sx.verify(solver.model, result).ok
    solver.set_row_bounds("store", upper=7)
    assert solver.solve().objective == pytest.approx(sx.solve(solver.model).objective)


def test_every_release_is_opened():
    assert {path.parent.name for path in FOLDER.glob("*/workshop.mps")} == set(RELEASES)
