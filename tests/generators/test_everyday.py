import numpy as np
import pytest

from sparsimplex import solve, verify
from sparsimplex.generators import EVERYDAY, FAMILIES, generate
from sparsimplex.generators.builder import Builder
from sparsimplex.generators.forms import coefficients, deviations
from tests.random_models import highs_answer

each_family = pytest.mark.parametrize("family", EVERYDAY)


@each_family
@pytest.mark.parametrize(("size", "seed"), [(1e-6, 0), (1e-6, 5), *((0.1, s) for s in range(4))])
def test_the_optimum_is_proven_and_highs_agrees(family, size, seed):
    model = generate(family, size, seed)
    result = solve(model, time_limit=5)
    assert result.status == "optimal"
    assert verify(model, result).ok
    assert highs_answer(model) == ("optimal", pytest.approx(result.objective, rel=1e-6, abs=1e-6))


@each_family
@pytest.mark.parametrize(("size", "seed"), [(1, 0), (1, 1), (1, 2), (1, 3), (10, 0), (10, 1)])
def test_nonzeros_follow_the_size(family, size, seed):
    assert generate(family, size, seed).nnz == pytest.approx(10_000 * size, rel=0.2)


@each_family
def test_the_seed_decides_the_data_and_names_are_distinct(family):
    first, again, other = (generate(family, 0.1, seed) for seed in (1, 1, 2))

    def data(model):
        return np.concatenate([model.c, model.A.data, model.row_lower, model.row_upper])

    assert np.array_equal(data(first), data(again))
    assert not np.array_equal(data(first), data(other))
    for model in (first, other):
        assert (len(set(model.row_names)), len(set(model.col_names))) == model.shape


def test_no_name_is_in_both_registries():
    assert not set(EVERYDAY) & set(FAMILIES)


def test_consecutive_seeds_choose_every_combination():
    chosen = [(b.choose(0, 1), b.choose(0, 1), b.choose(0, 1, 2)) for b in map(Builder, range(12))]
    assert chosen[:2] == [(0, 0, 0), (1, 1, 1)]
    assert len(set(chosen)) == 12


@pytest.mark.parametrize("family", ["kernel_svm", "markov_inventory", "control"])
def test_tails_survive_rounding(family):
    assert 0 < np.abs(generate(family).A.data).min() < 1e-25


def test_every_form_has_the_same_optimum():
    def optimum(parts, copies, bounds_as_rows):
        build = Builder(0)
        build.bounds_as_rows = bounds_as_rows
        rows = deviations(build, "sample", build.normal(30), copies, over=0.2, under=0.8)
        coefficients(build, rows, build.normal((30, 4)), parts, penalty=0.5)
        return solve(build.model("fit")).objective

    optima = [optimum(p, c, as_rows) for p in (1, 2) for c in (1, 2) for as_rows in (False, True)]
    assert optima == pytest.approx([optima[0]] * 8)
