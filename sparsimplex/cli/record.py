"""What is reported of one file. It holds no model and no solution, so it is cheap to keep."""

from dataclasses import dataclass, field
from typing import Any

from sparsimplex.cli import exit_status
from sparsimplex.result import DEFINITE

ERROR = "error"  # the status of a file that gave no result

CHECK_OK = "ok"
CHECK_NO_REFERENCE = "verified"  # the proof holds, and there is no known answer to compare with
CHECK_MISMATCH = "mismatch"

# Rows of named values, for JSON as they stand and for a table with the names as headings.
Listing = list[dict[str, Any]]


@dataclass(kw_only=True)
class Record:
    """The keys of the JSON and CSV reports, and the three parts of `message`."""

    file: str
    status: str = ERROR
    objective: float | None = None
    iterations: int = 0
    seconds: float = 0.0
    rows: int | None = None
    columns: int | None = None
    nonzeros: int | None = None
    check: str | None = None
    reference: float | None = None
    exact_objective: str | None = None
    solution: str | None = None
    values: dict[str, float] | None = None
    ranging: dict[str, Listing] | None = None
    iis: dict[str, Any] | None = None
    relaxation: dict[str, Any] | None = None
    ray: dict[str, Listing] | None = None
    solver_message: str = ""
    remarks: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)  # what the user asked for and did not get

    @property
    def message(self) -> str:
        return "; ".join(filter(None, [self.solver_message, *self.remarks, *self.failures]))

    def exit_status(self) -> int:
        if self.failures:
            return exit_status.FAILED
        if self.status not in DEFINITE or self.check == CHECK_MISMATCH:
            return exit_status.UNANSWERED
        return exit_status.ANSWERED
