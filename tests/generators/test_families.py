import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

from sparsimplex.generators import FAMILIES, generate

pytestmark = pytest.mark.parametrize("family", FAMILIES)


@pytest.mark.parametrize(("size", "seed"), [(1e-6, 0), (0.02, 1), (0.1, 2), (0.1, 3), (1, 4)])
def test_another_solver_finds_an_optimum(family, size, seed):
    model = generate(family, size, seed)
    answer = milp(  # on copies, since SciPy 1.11 takes no read-only array
        -model.c if model.maximize else model.c.copy(),
        constraints=LinearConstraint(model.A.copy(), model.row_lower, model.row_upper),
        bounds=Bounds(model.col_lower, model.col_upper),
    )
    assert answer.status == 0, answer.message


@pytest.mark.parametrize("size", [1, 10])
def test_nonzeros_follow_the_size(family, size):
    assert generate(family, size).nnz == pytest.approx(10_000 * size, rel=0.2)


def test_the_seed_decides_the_data(family):
    def data(seed):
        model = generate(family, 0.1, seed)
        return np.concatenate([model.c, model.A.data, model.row_lower, model.row_upper])

    assert np.array_equal(data(1), data(1))
    assert not np.array_equal(data(1), data(2))
