"""Seeded small LPs that are hard in the ways that small LPs can be, and HiGHS as their oracle."""

import highspy
import numpy as np

from sparsimplex import Model

SETTINGS = [
    {"method": "primal"},
    {"method": "primal", "presolve": False},
    {"method": "dual", "presolve": False},
    {"method": "dual", "pricing": "devex"},
    {"method": "dual", "pricing": "dantzig", "presolve": False, "scale": False},
    {"method": "primal", "pricing": "devex", "scale": False},
    {"method": "primal", "pricing": "dantzig", "presolve": False},
    {"pricing": "partial", "presolve": False},
    {"pricing": "bland", "presolve": False},
    {"dualize": True},
    {"dualize": True, "presolve": False},
]


def random_bounds(rng, centre, weights):
    """Lower only, upper only, boxed, fixed or free, around (and often at) `centre`."""
    kind = rng.choice(5, len(centre), p=np.array(weights) / sum(weights))
    below, above = rng.choice([0, 0, 1, 2, 5], (2, len(centre)))
    lower = np.where(np.isin(kind, (1, 4)), -np.inf, centre - below * (kind != 3))
    upper = np.where(np.isin(kind, (0, 4)), np.inf, centre + above * (kind != 3))
    return lower, upper


def random_matrix(rng, rows, cols):
    """Small integers, with duplicate and dependent lines."""
    A = rng.integers(-4, 5, (rows, cols)) * (rng.random((rows, cols)) < rng.uniform(0.1, 0.9))
    A = A.astype(float)
    for lines in (A, A.T):
        for _ in range(rng.choice([0, 0, 1, 3]) if len(lines) > 1 else 0):
            target, one, other = rng.integers(len(lines), size=3)
            lines[target] = (
                rng.choice([1, -1, 2, 0.5]) * lines[one] + rng.integers(2) * lines[other]
            )
    return A


def random_model(seed, largest=12):
    """Mostly feasible by construction, and half of the time dual feasible too."""
    rng = np.random.default_rng(seed)
    rows, cols = rng.integers(largest + 1, size=2)
    A = random_matrix(rng, rows, cols)
    x = rng.choice([0, 0, 0, 1, 2, -1], cols).astype(float)
    col_lower, col_upper = random_bounds(rng, x, rng.random(5) * [4, 1, 3, 0.5, 1])
    miss = rng.integers(-3, 4, rows) * (rng.random() < 0.25)
    row_lower, row_upper = random_bounds(rng, A @ x + miss, rng.random(5) * [2, 2, 1, 3, 0.3])
    c = rng.integers(-3, 4, cols) * (rng.random(cols) < rng.uniform(0.2, 1.2))
    if rng.random() < 0.5:
        y = rng.integers(-2, 3, rows)
        y = y * np.isfinite(np.where(y > 0, row_lower, row_upper))
        c = A.T @ y + c * np.isfinite(np.where(c > 0, col_lower, col_upper))
    sign = rng.choice([1, 1, -1])
    bounds = row_lower, row_upper, col_lower, col_upper
    return Model(sign * c, A, *bounds, maximize=bool(sign < 0), offset=float(rng.integers(3)))


def transformed(model, rows, cols, row_scale=1.0, col_scale=1.0):
    """The same problem with its lines in that order and scaled."""
    A = model.A[rows][:, cols].tocoo()
    row_scale, col_scale = np.ones(len(rows)) * row_scale, np.ones(len(cols)) * col_scale
    A.data = A.data * row_scale[A.row] * col_scale[A.col]
    return Model(
        model.c[cols] * col_scale,
        A,
        model.row_lower[rows] * row_scale,
        model.row_upper[rows] * row_scale,
        model.col_lower[cols] / col_scale,
        model.col_upper[cols] / col_scale,
        maximize=model.maximize,
        offset=model.offset,
    )


def shuffled(model, seed):
    rng = np.random.default_rng(seed)
    return transformed(model, *(rng.permutation(size) for size in model.shape))


def badly_scaled(model, seed):
    """Rows and columns scaled by up to 1e±4."""
    rng = np.random.default_rng(seed)
    scales = (10.0 ** rng.uniform(-4, 4, size) for size in model.shape)
    return transformed(model, *(np.arange(size) for size in model.shape), *scales)


def highs_answer(model):
    """Status and objective. Feasibility is settled first, so no status is ambiguous."""
    if model.shape[1] == 0:
        feasible = (model.row_lower <= 0).all() and (model.row_upper >= 0).all()
        return ("optimal", model.offset) if feasible else ("infeasible", None)
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    rows, cols = model.shape
    A = model.A
    highs.addRows(rows, model.row_lower, model.row_upper, 0, [], [], [])
    bounds = model.col_lower, model.col_upper
    highs.addCols(cols, np.zeros(cols), *bounds, A.nnz, A.indptr[:-1], A.indices, A.data)
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return "infeasible", None
    sign = -1.0 if model.maximize else 1.0
    highs.changeColsCost(cols, np.arange(cols), sign * model.c)
    highs.setOptionValue("simplex_strategy", 4)  # primal, since the basis is feasible
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kUnknown:
        highs.clearSolver()
        highs.setOptionValue("solver", "ipm")
        highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kUnboundedOrInfeasible:
        return "unbounded", None
    if highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
        return "optimal", sign * highs.getObjectiveValue() + model.offset
    assert highs.getModelStatus() == highspy.HighsModelStatus.kUnbounded, highs.getModelStatus()
    return "unbounded", None
