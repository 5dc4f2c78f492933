"""What a result that is not sure tells its user: one sentence on the doubt, and on what to try."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from sparsimplex.errors import warn
from sparsimplex.model import Model, row_label

_is_internal = ContextVar("is_internal", default=False)

LAST_DIGITS = (
    "the answer depends on the last digits of the data, as when rows or columns are nearly "
    "dependent; centre or rescale the data, or take them at their word with exact=True"
)
ROUNDED_ZEROS = (
    "the answer depends on coefficients that look like rounded zeros; "
    "set them to zero, or take them at their word with exact=True"
)


@contextmanager
def internal_solves() -> Iterator[None]:
    """For solves of models that the user never sees: their doubts give no warning."""
    token = _is_internal.set(True)
    try:
        yield
    finally:
        _is_internal.reset(token)


def warn_of_doubt(message: str) -> None:
    if not _is_internal.get():
        warn(message)


def missed_row(model: Model, row: int, miss: float) -> str:
    return (
        f"row {row_label(model, row)} misses its bound by {miss:.1g}, as its "
        "terms are too large for doubles; centre or rescale the data, or use exact=True and exact_x"
    )


def uncertain_objective(error: float) -> str:
    return (
        f"rounding may change the objective by {error:.1g}; "
        "centre or rescale the data, or use exact=True"
    )
