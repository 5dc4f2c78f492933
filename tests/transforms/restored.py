"""What every transform owes: an optimum and a basis of the original, with no repair."""

import numpy as np

from sparsimplex import Basis, BasisStatus, solve, verify


def assert_restored(model, result):
    """The postsolved point is optimal, and is the basic solution of the postsolved basis."""
    assert (result.status, result.stats["repairs"]) == ("optimal", 0)
    assert verify(model, result).message == ""
    basis = Basis(result.basis.col_status, result.basis.row_status)
    status = np.r_[basis.col_status, basis.row_status]
    value = np.r_[result.x, result.row_activity]
    bound = np.select(
        [status == BasisStatus.LOWER, status == BasisStatus.UPPER, status == BasisStatus.FREE],
        [np.r_[model.col_lower, model.row_lower], np.r_[model.col_upper, model.row_upper], 0],
        value,
    )
    np.testing.assert_allclose(value, bound, atol=1e-8)
    again = solve(model, basis=basis)
    assert (again.iterations, again.stats["basis_repairs"]) == (0, 0)
