"""What is known of each Netlib problem. A name is unique within its collection, not across them."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FEASIBLE = "netlib"
INFEASIBLE = "infeasible"

WHERE_TO_GET = (
    "The Netlib problems (https://www.netlib.org/lp/data, collected by David M. Gay) do not come "
    "with sparsimplex. Fetch them with: python -m sparsimplex.netlib"
)


@dataclass(frozen=True)
class Problem:
    """A row of `manifest.csv`."""

    collection: str
    name: str
    shape: tuple[int, int]
    statuses: tuple[str, ...]  # the fair answers: two where the infeasibility is within tolerance
    objective: float | None
    url: str
    size: int  # of what the address serves, in bytes
    sha256: str  # of what the address serves
    plain_sha256: str  # of the same, unpacked

    def size_mismatch(self, shape: tuple[int, int]) -> str:
        """The message for a model that has this problem's name and another shape."""
        kind = "infeasible " if self.collection == INFEASIBLE else ""
        expected = f"{self.shape[0]} rows and {self.shape[1]} columns"
        return f"Netlib's {kind}{self.name} has {expected}, not {shape[0]} and {shape[1]}"


@cache
def problems() -> tuple[Problem, ...]:
    with Path(__file__).with_name("manifest.csv").open(newline="", encoding="ascii") as lines:
        return tuple(
            Problem(
                collection=row["collection"],
                name=row["name"],
                shape=(int(row["rows"]), int(row["columns"])),
                statuses=tuple(row["statuses"].split()),
                objective=float(row["objective"]) if row["objective"] else None,
                url=row["url"],
                size=int(row["bytes"]),
                sha256=row["sha256"],
                plain_sha256=row["plain_sha256"],
            )
            for row in csv.DictReader(lines)
        )


def find_problem(name: str, shape: tuple[int, int]) -> Problem | None:
    """The problem of that name; of two namesakes, the one nearer in its number of rows."""
    namesakes = [problem for problem in problems() if problem.name == name.lower()]
    return min(namesakes, key=lambda problem: abs(problem.shape[0] - shape[0]), default=None)
