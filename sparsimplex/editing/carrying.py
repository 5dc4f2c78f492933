"""Carries a warm start over a change of the model's size, with as many basic variables as rows."""

import numpy as np
from numpy.typing import NDArray

from sparsimplex.basis import BasisStatus
from sparsimplex.form.start import WarmStart
from sparsimplex.model import Model


def inserted(start: WarmStart, place: int, count: int, status: BasisStatus) -> WarmStart:
    statuses, weights = start
    if weights is not None:
        weights = np.concatenate((weights[:place], np.ones(count), weights[place:]))
    added = np.full(count, status, np.int8)
    return WarmStart(np.concatenate((statuses[:place], added, statuses[place:])), weights)


def restricted(start: WarmStart, model: Model, kept: NDArray[np.bool_]) -> WarmStart:
    """Keeps the marked variables of `model`.

    Variables that met the deleted lines change first; the LU repairs a singular outcome.
    """
    cols, gone, size = model.shape[1], ~kept, abs(model.A)
    met = np.concatenate((size.T @ gone[cols:], size @ gone[:cols]))[kept]
    statuses = start.statuses[kept]
    basic = statuses == BasisStatus.BASIC
    surplus = int(basic.sum() - kept[cols:].sum())
    is_row = np.flatnonzero(kept) >= cols
    candidates = np.flatnonzero(basic & ~is_row if surplus > 0 else ~basic & is_row)
    chosen = candidates[np.argsort(-met[candidates], kind="stable")[: abs(surplus)]]
    statuses[chosen] = BasisStatus.FREE if surplus > 0 else BasisStatus.BASIC
    return WarmStart(statuses, None if start.weights is None else start.weights[kept])
