"""Pickles name nothing private of NumPy, so they load under another NumPy than wrote them."""

import copy
import pickle
import pickletools
from dataclasses import replace
from functools import cache
from math import inf

import numpy as np
import pytest

import sparsimplex as sx
from sparsimplex.generators import generate
from tests.released.write_samples import CONFLICT, ENDLESS, WORKSHOP, warm_solver

NUMPY_OPTIONS = {
    "method": np.str_("dual"),
    "presolve": np.False_,
    "time_limit": np.longdouble(60),
    "iteration_limit": np.int64(500),
    "primal_tolerance": np.float32(2**-20),
    "dual_tolerance": np.float64(1e-8),
    "seed": np.uint8(3),
}
SAMPLES = {
    "model": lambda: WORKSHOP.replace(name=np.str_("shop"), offset=np.float64(2)),
    "empty model": lambda: sx.Model([], np.zeros((0, 0))),
    "basis": lambda: sx.solve(WORKSHOP).basis,
    "optimal": lambda: sx.solve(WORKSHOP, **NUMPY_OPTIONS),
    "infeasible": lambda: sx.solve(CONFLICT),
    "unbounded": lambda: sx.solve(ENDLESS),
    "barrier": lambda: sx.solve(generate("planning", 0.05), method="barrier"),
    "NumPy in stats": lambda: replace(sx.solve(WORKSHOP), stats={"a": [{"b": np.int32(1)}]}),
    "cold solver": lambda: sx.Solver(WORKSHOP, **NUMPY_OPTIONS),
    "warm solver": warm_solver,
    "iis": lambda: sx.find_iis(CONFLICT),
    "ranging": lambda: sx.ranging(WORKSHOP, sx.solve(WORKSHOP)),
    "relaxation": lambda: sx.find_relaxation(CONFLICT),
    "path": lambda: sx.parametric_path(WORKSHOP, c={"door": 1}, stop=20),
    "compromise": lambda: sx.solve_in_order(WORKSHOP, [WORKSHOP.c, {"door": 1}]),
    "vertex": lambda: sx.Vertex(WORKSHOP, sx.solve(WORKSHOP).basis),
    "step": lambda: sample("vertex").step(1),
    "verification": lambda: sx.verify(WORKSHOP, sx.solve(WORKSHOP)),
}


@cache
def sample(name):
    return SAMPLES[name]()


def numpy_modules(stream):
    texts = (text for _, text, _ in pickletools.genops(stream) if isinstance(text, str))
    return {text.split()[0] for text in texts if text.startswith("numpy")}


def content(value):
    """Plain data that is equal only if the arrays' types, shapes and entries are."""
    if isinstance(value, np.ndarray):
        return type(value), value.dtype, value.shape, value.tolist()
    if isinstance(value, sx.Solver):
        return content((value.model, value._options.as_dict(), value._warm_start()))
    if isinstance(value, sx.Vertex):
        return content((value.basic, value.basis, value.x))
    if isinstance(value, tuple | list):
        return [*map(content, value)]
    if isinstance(value, dict):
        return {key: content(item) for key, item in value.items()}
    is_record = hasattr(value, "__dict__") and not isinstance(value, sx.Status)
    return (type(value), content(vars(value))) if is_record else value


@pytest.mark.parametrize("protocol", range(2, pickle.HIGHEST_PROTOCOL + 1))
@pytest.mark.parametrize("name", SAMPLES)
def test_a_pickle_is_whole_and_names_nothing_private_of_numpy(name, protocol):
    stream = pickle.dumps(sample(name), protocol)
    assert numpy_modules(stream) <= {"numpy"}
    assert b"sparsimplex.pickling" not in stream
    assert content(pickle.loads(stream)) == content(sample(name))


def test_the_pickles_of_numpy_itself_would_be_noticed():
    for value in (np.ones(2), np.float64(1)):
        assert not numpy_modules(pickle.dumps(value)) <= {"numpy"}


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
@pytest.mark.parametrize("name", SAMPLES)
def test_a_copy_is_whole(name, duplicate):
    assert content(duplicate(sample(name))) == content(sample(name))


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))])
def test_a_restored_result_has_writable_arrays_of_its_own_and_a_model_has_not(duplicate):
    result = sx.Result(status=sx.Status.OPTIMAL, x=np.zeros(1000), duals=np.zeros(4)[::2])
    other = duplicate(result)
    other.x[:] = other.duals[:] = inf
    assert not result.x.any()
    assert not result.duals.any()
    assert not duplicate(WORKSHOP).c.flags.writeable


def test_a_damaged_pickle_is_refused():
    stream = pickle.dumps(sx.Model([1.5], [[1]]))
    with pytest.raises(ValueError, match=r"c\[0\] is inf"):
        pickle.loads(stream.replace(np.float64(1.5).tobytes(), np.float64(inf).tobytes()))
