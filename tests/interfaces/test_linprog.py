import inspect
import logging
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from fractions import Fraction

import numpy as np
import pytest
import scipy.optimize
from numpy.testing import assert_allclose, assert_equal
from scipy import sparse
from scipy.optimize import OptimizeResult, OptimizeWarning

from sparsimplex import linprog
from tests.interfaces.programs import generic_program

pytestmark = pytest.mark.filterwarnings("error")

METHODS = ["highs", "highs-ds", "highs-ipm", "simplex", "Revised Simplex", "interior-point"]
PARTS = ("ineqlin", "eqlin", "lower", "upper")


def assert_same_answer(ours, theirs):
    assert isinstance(ours, OptimizeResult)
    assert (ours.status, ours.success) == (theirs.status, theirs.success)
    assert ours.keys() >= theirs.keys()
    pairs = [(ours[name], theirs[name]) for name in ("x", "fun", "slack", "con")]
    pairs += [(ours[part][name], theirs[part][name]) for part in PARTS for name in theirs[part]]
    for our_value, their_value in pairs:
        if their_value is None:
            assert our_value is None
        else:
            assert np.shape(our_value) == np.shape(their_value)
            assert_allclose(our_value, their_value, atol=1e-8)


def test_signature_is_scipys():
    def described(function):
        parameters = inspect.signature(function).parameters.values()
        return [(parameter.name, parameter.kind, parameter.default) for parameter in parameters]

    theirs = [  # SciPy 1.11 writes the same default as None
        (name, kind, (0, None) if (name, default) == ("bounds", None) else default)
        for name, kind, default in described(scipy.optimize.linprog)
    ]
    assert described(linprog) == theirs


@pytest.mark.parametrize("method", METHODS)
def test_every_field_agrees_with_scipy(method):
    for seed in range(8):
        program = generic_program(seed)
        program["bounds"][0] = program["bounds"][0].mean()
        assert_same_answer(linprog(**program, method=method), scipy.optimize.linprog(**program))


@pytest.mark.parametrize("ub_type", [np.array, sparse.csr_array, sparse.coo_matrix])
@pytest.mark.parametrize("eq_type", [np.ndarray.tolist, sparse.csc_array, sparse.lil_array])
def test_dense_and_sparse_matrices_mix(ub_type, eq_type):
    program = generic_program(1)
    mixed = {**program, "A_ub": ub_type(program["A_ub"]), "A_eq": eq_type(program["A_eq"])}
    assert_same_answer(linprog(**mixed), scipy.optimize.linprog(**program))


@pytest.mark.parametrize(
    "arguments",
    [
        {"c": 2},
        {"c": [[1], [2]], "bounds": [[1], [3]]},
        {"c": [1, 2], "bounds": None},
        {"c": [1, 2], "bounds": []},
        {"c": [1, -2], "bounds": [(-1, None), (np.nan, 3)]},
        {"c": [1, 2], "A_eq": sparse.csr_array([[1, 1]]), "b_eq": 3},
        {"c": [1, 2], "A_ub": np.zeros((0, 2)), "b_ub": []},
        {"c": [1, 2], "integrality": [0, 0]},
        {"c": [-1]},
        {"c": [1], "A_ub": [[1]], "b_ub": [-1]},
        {"c": [1], "bounds": (2, 1)},
        {"c": [1, 1], "A_eq": [[1, 0], [1, 0], [1, 1]], "b_eq": [1, 2, 4]},
        {"c": [1, 1], "A_ub": [[1, 0], [-1, 0], [1, 1]], "b_ub": [1, -2, 4]},
        {"c": [1], "bounds": (np.inf, None)},
        {"c": [1], "bounds": (None, -np.inf)},
        {"c": [1], "A_ub": [[1]], "b_ub": [-1e30], "bounds": (None, None)},
    ],
    ids=str,
)
def test_edge_cases_agree_with_scipy(arguments):
    theirs = {**arguments, "integrality": None}  # SciPy 1.11 takes no list of zeros
    assert_same_answer(linprog(**arguments), scipy.optimize.linprog(**theirs))


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("c", {"c": None}),
        ("c", {"c": []}),
        ("c", {"c": "one"}),
        ("c", {"c": [1, None]}),
        ("c", {"c": [1j, 1]}),
        ("c", {"c": [[1, 2], [3, 4]]}),
        ("A_ub", {"A_ub": [[1, 2], [3]], "b_ub": [1, 2]}),
        ("A_ub", {"A_ub": [[1, np.inf]], "b_ub": [1]}),
        ("A_eq", {"A_eq": sparse.csr_array([[1, np.nan]]), "b_eq": [1]}),
        ("A_eq", {"A_eq": sparse.csr_array([[1, 2, 3]]), "b_eq": [1]}),
        ("b_ub", {"A_ub": [[1, 2]]}),
        ("b_ub", {"A_ub": [[1, 2]], "b_ub": [np.inf]}),
        ("b_eq", {"b_eq": [1]}),
        ("bounds", {"bounds": "wide"}),
        ("bounds", {"bounds": {0: 1}}),
        ("bounds", {"bounds": [(0, 1)] * 3}),
        ("bounds", {"bounds": np.zeros((2, 2, 2))}),
        ("solver", {"method": "fastest"}),
    ],
    ids=str,
)
def test_bad_input_raises_what_scipy_raises(name, arguments):
    arguments = {"c": [1, 2], **arguments}
    with pytest.raises((TypeError, ValueError)) as theirs:
        scipy.optimize.linprog(**arguments)
    with pytest.raises(theirs.type, match=rf"\b{name}\b"):
        linprog(**arguments)


def test_inputs_are_kept_and_outputs_are_writable():
    arguments = {**generic_program(0), "options": {"disp": False, "maxiter": 1e3}}
    before = deepcopy(arguments)
    answer = linprog(**arguments)
    assert_equal(arguments, before)
    arrays = [answer.x, *(array for part in PARTS for array in answer[part].values())]
    assert all(array.flags.writeable for array in arrays)
    assert "<Basis" in repr(answer)


def test_a_later_call_starts_from_the_basis():
    program = generic_program(2, 60, 40, 10)
    first = linprog(**program)
    assert linprog(**program, options={"basis": first.basis}).nit == 0
    program["b_ub"] += 0.05
    warm = linprog(**program, options={"basis": first.basis})
    assert warm.nit < first.nit / 2
    assert_same_answer(warm, scipy.optimize.linprog(**program))
    with pytest.raises(ValueError, match="basis is for 50 rows and 60 columns"):
        linprog([1], options={"basis": first.basis})
    with pytest.raises(ValueError, match="basis must be a Basis"):
        linprog([1], options={"basis": [0]})


def test_limits():
    program = generic_program(3, 60, 40, 10)
    stopped = linprog(**program, options={"maxiter": 4})
    assert (stopped.status, stopped.nit, stopped.x) == (1, 4, None)
    assert linprog(**program, options={"basis": stopped.basis}).success
    assert linprog(**program, method="simplex", options={"maxiter": 4}).x.shape == (60,)
    late = linprog(**program, options={"time_limit": 0})
    assert (late.status, late.message) == (1, "Time limit reached.")


def test_options_reach_the_solver():
    def solved(method, **options):
        return linprog(**generic_program(4, 60, 40, 10), method=method, options=options)

    rules = [{"simplex_dual_edge_weight_strategy": rule} for rule in ("dantzig", "steepest")]
    assert solved("highs-ds", **rules[0]).nit != solved("highs-ds", **rules[1]).nit
    assert solved("simplex", bland=True).nit > solved("simplex", tol=1e-12, rr=False).nit
    nearly = {"c": [1], "A_ub": [[1]], "b_ub": [-1e-5]}
    assert linprog(**nearly).status == 2
    assert linprog(**nearly, options={"primal_feasibility_tolerance": 1e-3}).status == 0


def test_interior_point_methods_use_the_barrier_and_maxiter_stops_it():
    program = generic_program(4, 60, 40, 10)
    program["c"][:] = 0  # the barrier then ends far from every vertex
    whole = linprog(**program, method="highs-ipm")
    assert (whole.nit > 2, whole.crossover_nit > 0) == (True, True)
    for method in ("highs-ipm", "interior-point"):
        stopped = linprog(**program, method=method, options={"maxiter": 2})
        assert (stopped.status, stopped.nit) == (1, 2)


def test_callback_sees_every_pivot_in_the_callers_terms():
    program, seen = generic_program(5), []
    answer = linprog(**program, callback=lambda state: seen.append(state) or True)
    assert answer.success
    assert [state.nit for state in seen] == [*range(1, answer.nit + 1), answer.nit]
    assert [state.complete for state in seen] == [False] * answer.nit + [True]
    for state in seen:
        assert_allclose(state.fun, program["c"] @ state.x)
        assert_allclose(state.slack, program["b_ub"] - program["A_ub"] @ state.x, atol=1e-9)
        assert_allclose(state.con, program["b_eq"] - program["A_eq"] @ state.x, atol=1e-9)
    with pytest.raises(ZeroDivisionError):
        linprog(**program, callback=lambda state: 1 / 0)


def test_integers_are_refused_or_relaxed():
    arguments = {"c": [-1], "A_ub": [[2]], "b_ub": [3], "integrality": 1}
    with pytest.raises(NotImplementedError, match="integrality"):
        linprog(**arguments)
    for method in METHODS[1:]:
        with pytest.warns(OptimizeWarning, match="Ignoring `integrality`"):
            assert linprog(**arguments, method=method).fun == -1.5


@pytest.mark.parametrize(
    "arguments",
    [
        {"options": {"bland": True}},
        {"options": {"maxiter": "many"}},
        {"integrality": 1, "method": "highs-ds"},
    ],
    ids=str,
)
def test_warnings_point_at_the_caller(arguments):
    with pytest.warns(OptimizeWarning) as caught:
        assert linprog([1], **arguments).success
    assert [warning.filename for warning in caught] == [__file__]


def test_disp_prints_each_log_once_and_restores_the_logger(capsys):
    log = logging.getLogger("sparsimplex")
    before = log.level, list(log.handlers)
    program = generic_program(6, 60, 40, 10)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda k: linprog(**program, options={"disp": k % 2}), range(16)))
    assert capsys.readouterr().out.count("Optimal") == 8
    assert (log.level, log.handlers) == before


@pytest.mark.parametrize("method", ["simplex", "revised simplex", "interior-point"])
def test_the_legacy_methods_give_an_unbounded_program_the_value_minus_infinity(method):
    result = linprog([-1, 1], [[0, 1]], [3], method=method)
    assert (result.status, result.fun) == (3, -np.inf)


def test_the_objective_is_computed_in_doubled_precision_on_every_platform():
    """Its terms cancel in 21 digits, which is more than any `longdouble` of x86 holds."""
    c, x = [0.1, -1228.77, -0.1], [3e19 + 4096, 1 / 3, 3e19]
    exact = sum(Fraction(cost) * Fraction(value) for cost, value in zip(c, x, strict=True))
    assert linprog(c, bounds=[(value, value) for value in x]).fun == pytest.approx(
        float(exact), rel=1e-11
    )
