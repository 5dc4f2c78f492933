"""What a solve returns. Every number is in the sense and scale of the user's own model."""

from dataclasses import dataclass, field, fields
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import Basis
from sparsimplex.deferred import Deferring, state_of

if TYPE_CHECKING:
    from fractions import Fraction


class Status(StrEnum):
    """How a solve ended. The first three come with a proof."""

    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    TIME_LIMIT = "time_limit"
    ITERATION_LIMIT = "iteration_limit"
    INTERRUPTED = "interrupted"
    NUMERICAL_FAILURE = "numerical_failure"


# For the short way of a solve, on which a look-up in the enum would count.
OPTIMAL, INFEASIBLE, UNBOUNDED = Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED
DEFINITE = frozenset({OPTIMAL, INFEASIBLE, UNBOUNDED})

# Ends the message of a status that holds for the numbers as they are spelt.
PROVED_EXACTLY = " (proved exactly)"
# Joins the message of a status to what is in doubt about it.
IN_DOUBT = ". In doubt: "
MESSAGES = {
    Status.OPTIMAL: "Optimal",
    Status.INFEASIBLE: "Infeasible: no point meets all rows and bounds",
    Status.UNBOUNDED: "Unbounded: the objective improves without end",
    Status.TIME_LIMIT: "Stopped at the time limit",
    Status.ITERATION_LIMIT: "Stopped at the iteration limit",
    Status.INTERRUPTED: "Stopped on request",
    Status.NUMERICAL_FAILURE: "No status could be proved in doubles. Try exact=True, which takes "
    "the time that it needs, or units that bring the model's numbers nearer to 1",
}


@dataclass(frozen=True)
class Quality:
    """How far to trust a result. If it is not `sure`, its `message` says why, and what to try.

    Each violation is the largest of its kind. A relative one is divided by one plus the size of its
    bound or cost. For a certificate, the dual violation is that of its sums that must vanish, and
    is relative to their terms. What does not apply is `None`.
    """

    sure: bool
    row_violation: float | None
    relative_row_violation: float | None
    bound_violation: float | None
    relative_bound_violation: float | None
    dual_violation: float | None
    relative_dual_violation: float | None
    gap: float | None  # between the primal and the dual objective, over one plus the objective


class _OnRequest:
    """A solve leaves only the fields of its `Quality`. An older pickle has none."""

    def __get__(self, result: object, kind: type) -> Quality | None:
        fields = None if result is None else state_of(result).get("_quality")
        return None if fields is None else Quality(*fields)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result(Deferring):
    """A status and its proof.

    Optimal: `x` and `duals`. Infeasible: `farkas`, or a `message` that names crossed bounds.
    Unbounded: a feasible `x` and a `ray`. A stopped solve has its last point, and a `basis` to
    resume from. What does not apply is `None`.
    """

    status: Status
    objective: float | None = None
    x: FloatArray | None = None
    row_activity: FloatArray | None = None
    duals: FloatArray | None = None
    reduced_costs: FloatArray | None = None
    basis: Basis | None = None
    farkas: FloatArray | None = None
    ray: FloatArray | None = None
    iterations: int = 0
    seconds: float = 0.0
    message: str = ""
    stats: dict[str, Any] = field(default_factory=dict)
    exact_objective: "Fraction | None" = None
    exact_x: "tuple[Fraction, ...] | None" = None
    exact_duals: "tuple[Fraction, ...] | None" = None
    exact_farkas: "tuple[Fraction, ...] | None" = None
    exact_ray: "tuple[Fraction, ...] | None" = None
    row_names: tuple[str, ...] | None = None
    col_names: tuple[str, ...] | None = None
    quality: Quality | None = _OnRequest()  # type: ignore[assignment]

    def value(self, col_name: str) -> float:
        """The entry of `x` for the column of that name."""
        return self._entry("x", self._col_index, "column", col_name)

    def reduced_cost(self, col_name: str) -> float:
        """The entry of `reduced_costs` for the column of that name."""
        return self._entry("reduced_costs", self._col_index, "column", col_name)

    def activity(self, row_name: str) -> float:
        """The entry of `row_activity` for the row of that name."""
        return self._entry("row_activity", self._row_index, "row", row_name)

    def dual(self, row_name: str) -> float:
        """The entry of `duals` for the row of that name."""
        return self._entry("duals", self._row_index, "row", row_name)

    @cached_property
    def _col_index(self) -> dict[str, int]:
        return {name: col for col, name in enumerate(self.col_names or ())}

    @cached_property
    def _row_index(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.row_names or ())}

    def _entry(self, attribute: str, index: dict[str, int], kind: str, name: str) -> float:
        if name not in index:
            raise KeyError(f"the model has no {kind} named {name!r}")
        vector = getattr(self, attribute)
        if vector is None:
            raise ValueError(f"a result with status {self.status} has no {attribute}")
        return float(vector[index[name]])

    def __repr__(self) -> str:
        objective = "" if self.objective is None else f", objective {self.objective:.10g}"
        effort = f"{self.iterations} iterations, {self.seconds:.3g} s"
        return f"<Result: {self.status}{objective}, {effort}>"


Result._defer(
    ("row_activity", "duals", "reduced_costs", "basis", "stats"),
    among=(each.name for each in fields(Result) if each.name != "quality"),
)
