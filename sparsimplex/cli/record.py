"""What is reported of one file. It holds no model and no solution, so it is cheap to keep."""

from dataclasses import dataclass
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
    """The attributes are the keys of the JSON and CSV reports."""

    file: str
    status: str = ERROR
    objective: float | None = None
    iterations: int = 0
    seconds: float = 0.0
    message: str = ""
    rows: int | None = None
    columns: int | None = None
    nonzeros: int | None = None
    check: str | None = None
    reference: float | None = None
    exact_objective: str | None = None
    solution: str | None = None
    ranging: dict[str, Listing] | None = None
    iis: dict[str, Any] | None = None
    failure: str | None = None  # what the user asked for and did not get; it is part of `message`

    def remark(self, text: str) -> None:
        self.message = f"{self.message}; {text}" if self.message else text

    def fail(self, text: str) -> None:
        self.remark(text)
        self.failure = f"{self.failure}; {text}" if self.failure else text

    def exit_status(self) -> int:
        if self.failure is not None:
            return exit_status.FAILED
        if self.status not in DEFINITE or self.check == CHECK_MISMATCH:
            return exit_status.UNANSWERED
        return exit_status.ANSWERED
