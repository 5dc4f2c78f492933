"""A small model takes a shorter way in and out. Nothing that a user sees may depend on that."""

import copy
import dataclasses
import pickle

import numpy as np
import pytest
from scipy import optimize
from scipy.sparse import csr_array

from sparsimplex import Model, linprog, solve, verify
from sparsimplex.deferred import state_of
from tests.random_models import highs_answer, random_model

ARRAYS = ("c", "row_lower", "row_upper", "col_lower", "col_upper")
A = np.array([[1.0, 0.0], [0.0, 2.0], [3.0, 2.0]])
SHOP = {"c": [-3, -5], "A": A, "row_upper": [4, 12, 18]}


def is_packed(model):
    return "_source" in state_of(model)


def dense(model):
    arrays = {name: getattr(model, name) for name in ARRAYS}
    return Model(A=model.A.toarray(), maximize=model.maximize, offset=model.offset, **arrays)


def content(model):
    arrays = [getattr(model, name) for name in ARRAYS] + [model.A.data, model.A.indices]
    scalars = model.maximize, repr(model.offset), model.name, model.row_names, model.col_names
    return [(each.tobytes(), each.flags.writeable) for each in arrays], model.shape, scalars


def test_random_models_are_the_same_either_way():
    for seed in range(300):
        general = random_model(seed).replace(name="")
        packed = dense(general)
        assert is_packed(packed) == (general.shape[1] > 0)
        result = solve(packed)
        assert (result.status, result.objective) == pytest.approx(highs_answer(general))
        assert (result.basis, verify(packed, result).ok) == (solve(general).basis, True)
        assert content(packed) == content(general)


@pytest.mark.parametrize(
    "matrix",
    [
        A.tolist(),
        tuple(map(tuple, A.astype(int).tolist())),
        list(A),
        np.asfortranarray(A),
        A[::-1, ::-1].copy()[::-1, ::-1],
        A.astype(np.float32),
        A.astype(np.uint8),
        A.astype(">f8"),
        np.frombuffer(b"-" + A.tobytes(), offset=1).reshape(3, 2),
    ],
)
def test_every_layout_of_a_matrix(matrix):
    model = Model(**SHOP | {"A": matrix})
    assert is_packed(model)
    assert content(model) == content(Model(**SHOP | {"A": csr_array(A)}))


@pytest.mark.parametrize(
    "change",
    [
        {"c": [np.nan, 1]},
        {"c": [np.inf, 1]},
        {"c": [1, 10**400]},
        {"c": [1, "2"]},
        {"c": [[1], [2]]},
        {"c": np.array([1j, 2])},
        {"row_upper": [4, 12]},
        {"row_upper": [4, None, 1]},
        {"row_upper": -np.inf},
        {"row_upper": np.zeros((3, 1))},
        {"col_lower": [0, 1e20]},
        {"offset": np.inf},
        {"maximize": 1},
        {"name": None},
    ],
    ids=str,
)
def test_a_fault_gets_the_same_message(change):
    messages = []
    for matrix in (A, csr_array(A)):
        with pytest.raises(ValueError, match=next(iter(change))) as refusal:
            Model(**SHOP | change | {"A": matrix})
        messages.append(str(refusal.value))
    assert messages[0] == messages[1]


def test_the_arguments_are_copied():
    matrix, costs = A.copy(), np.array([-3.0, -5.0])
    model = Model(costs, matrix, row_upper=[4, 12, 18])
    matrix[:] = costs[:] = 0
    assert (solve(model).objective, model.c.tolist()) == (-36, [-3, -5])


@pytest.mark.parametrize(
    "duplicate",
    [copy.copy, copy.deepcopy, lambda each: pickle.loads(pickle.dumps(each)), dataclasses.replace],
)
def test_a_copy_has_what_was_never_read(duplicate):
    result = duplicate(solve(Model(**SHOP)))
    assert not is_packed(result)
    assert (result.duals.tolist(), result.row_activity.tolist()) == ([0, -1.5, -1], [2, 12, 18])
    assert (result.basis.col_status.tolist(), result.stats["repairs"]) == ([1, 1], 0)


def test_an_attribute_is_made_once():
    model = Model(**SHOP)
    result = solve(model)
    assert (model.c is model.c, result.duals is result.duals) == (True, True)
    assert vars(result).keys() >= {field.name for field in dataclasses.fields(result)} - {"quality"}


def test_equal_options_of_another_type_are_still_refused():
    solve(model := Model(**SHOP), presolve=True, seed=1)
    for options in ({"presolve": 1, "seed": 1}, {"seed": 1.0}, {"seed": [1]}):
        with pytest.raises(ValueError, match="must be"):
            solve(model, **options)


@pytest.mark.parametrize(
    "bounds",
    [None, (0, 3), [(0, 3)], [(None, 1), (2, None)], np.array([[0, 1], [2, 5]]), (-1e30, 1e30)],
    ids=str,
)
@pytest.mark.parametrize("equation", [{}, {"A_eq": [[1, 1]], "b_eq": [4]}])
def test_linprog_has_the_fields_of_scipy(bounds, equation):
    arguments = {"c": [-3, -5], "A_ub": A, "b_ub": [4, 12, 17], "bounds": bounds, **equation}
    ours, theirs = linprog(**arguments), optimize.linprog(**arguments)
    for name in ("x", "fun", "slack", "con"):
        assert ours[name] == pytest.approx(theirs[name])
    for name in ("ineqlin", "eqlin", "lower", "upper"):
        assert ours[name].residual == pytest.approx(theirs[name].residual)
        assert ours[name].marginals == pytest.approx(theirs[name].marginals)
