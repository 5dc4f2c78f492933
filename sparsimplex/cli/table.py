"""The report for people. Rows are shown as they finish, so the widths are fixed beforehand.
Nothing is wrapped. Only a file's name is shortened, and only to fit a terminal."""

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import zip_longest
from typing import Any

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from sparsimplex.cli.record import CHECK_MISMATCH, CHECK_OK, ERROR, Listing, Record
from sparsimplex.cli.terminal import printable, wants_colour
from sparsimplex.result import MESSAGES, Status

GAP = "  "
# Only the shortest status has an objective, so the two share a column and a row fits 80 places.
ANSWER_WIDTH = len("optimal -1.23456789012e+12")
NUMBERS_WIDTH, CHECK_WIDTH = ANSWER_WIDTH + 10 + 7 + 3 * len(GAP), len("  999 verified")
# For a file's name, however narrow the terminal.
LEAST_ROOM = 12
# The messages that only put the status into other words.
STOCK_MESSAGES = {text for status, text in MESSAGES.items() if status != Status.NUMERICAL_FAILURE}
COLOURS: dict[str | None, str] = {
    Status.OPTIMAL: "green",
    Status.INFEASIBLE: "cyan",
    Status.UNBOUNDED: "cyan",
    ERROR: "red",
    CHECK_OK: "green",
    CHECK_MISMATCH: "red",
}


class TableReport:
    """A heading, a row for each file with its details below it, and a total."""

    def __init__(self, files: list[str], with_check: bool, show: Callable[[str], None]) -> None:
        self._show = show
        # Left to itself, rich 13.0 takes an empty `NO_COLOR` for a set one.
        self._console = Console(
            color_system="standard" if wants_colour(sys.stdout) else None, no_color=False
        )
        self._labels = [printable(label) for label in _without_shared_folder(files)]
        if self._console.is_terminal or "COLUMNS" in os.environ:
            room = self._console.width - NUMBERS_WIDTH - CHECK_WIDTH * with_check
            self._labels = [_shortened(label, max(room, LEAST_ROOM)) for label in self._labels]
        label_width = max(map(cell_len, [*self._labels, "total"]))
        # A negative width aligns to the left.
        self._widths = [-label_width, -ANSWER_WIDTH, 10, 7] + [-1] * with_check
        self._statuses: Counter[str] = Counter()
        self._checks: Counter[str] = Counter()
        self._iterations, self._seconds = 0, 0.0

    def add(self, position: int, record: Record) -> None:
        if not self._statuses:
            headings = ("file", _answer("status", "objective"), "iterations", "seconds", "check")
            self._print([_line(headings, self._widths, "bold")])
        self._statuses[record.status] += 1
        self._checks.update([record.check] if record.check else [])
        self._iterations += record.iterations
        self._seconds += record.seconds
        solved = record.status != ERROR
        objective = "" if record.objective is None else f"{record.objective + 0.0:.12g}"
        cells: list[str | Text] = [
            self._labels[position],
            _answer(record.status, objective, COLOURS.get(record.status, "yellow")),
            str(record.iterations) if solved else "",
            f"{record.seconds:.3f}" if solved else "",
            Text(record.check or "", COLOURS.get(record.check, "")),
        ]
        self._print([_line(cells, self._widths), *(Text(GAP) + line for line in _details(record))])

    def close(self) -> None:
        if not self._statuses:
            return
        effort = [str(self._iterations), f"{self._seconds:.3f}"]
        rows: list[Text] = []
        for statuses, checks in zip_longest(_tally(self._statuses), _tally(self._checks)):
            cells = ["", statuses, "", ""] if rows else ["total", statuses, *effort]
            rows.append(_line([cell or "" for cell in (*cells, checks)], self._widths, "bold"))
        self._print(rows)

    def _print(self, lines: list[Text]) -> None:
        with self._console.capture() as captured:
            self._console.print(Text("\n").join(lines), soft_wrap=True)
        self._show(captured.get())


def _without_shared_folder(files: list[str]) -> list[str]:
    folder = files[0].rstrip(os.sep)
    while folder := folder.rpartition(os.sep)[0]:
        if all(file.rstrip(os.sep).startswith(folder + os.sep) for file in files):
            return [file[len(folder) + 1 :] for file in files]
    return files


def _shortened(label: str, width: int) -> str:
    """Its middle gives way, since names in a batch mostly differ at one of their ends."""
    half = min(len(label), width) // 2
    while cell_len(short := label[:half] + "…" + label[len(label) - half :]) > width:
        half -= 1
    return label if cell_len(label) <= width else short


def _answer(status: str, objective: str, colour: str = "") -> Text:
    return Text.assemble((status, colour), " ", objective.rjust(ANSWER_WIDTH - len(status) - 1))


def _tally(counts: Counter[str]) -> list[str]:
    return [f"{count} {word}" for word, count in counts.most_common()]


def _line(cells: Iterable[str | Text], widths: Sequence[int], style: str = "") -> Text:
    line = Text(style=style)
    for cell, width in zip(cells, widths, strict=False):
        padding = " " * (abs(width) - cell_len(str(cell)))
        line.append_text(Text.assemble(*((cell, padding) if width < 0 else (padding, cell)), GAP))
    line.rstrip()
    return line


def _details(record: Record) -> list[Text]:
    """All but the failures, which go to standard error."""
    notes = [record.solver_message, *record.remarks]
    lines = [Text(printable(note)) for note in notes if note and note not in STOCK_MESSAGES]
    if record.exact_objective is not None:
        lines.append(Text(f"exact objective: {record.exact_objective}"))
    if record.values is not None:
        listing = [{"name": name, "value": value} for name, value in record.values.items()]
        lines += _listing("column", listing) or [Text("Every column is zero.")]
    if record.ranging is not None:
        lines.append(Text("The basis stays optimal while one cost or bound stays in its range:"))
        lines += _listing("column", record.ranging["columns"])
        lines += _listing("row", record.ranging["rows"])
    if record.iis is not None:
        caveat = "none can be left out" if record.iis["irreducible"] else "some may be needless"
        lines.append(Text(f"These rows and bounds conflict, and {caveat}:"))
        lines += _listing("row", record.iis["rows"])
        lines += _listing("column", record.iis["columns"])
    if record.ray is not None:
        lines.append(Text("The objective improves without end as these columns move together:"))
        lines += _listing("column", record.ray["columns"])
    if (relaxation := record.relaxation) is not None and relaxation["cost"] is None:
        lines.append(Text(f"No change of bounds was found: the search is {relaxation['status']}"))
    elif relaxation is not None:
        lines.append(
            Text(f"These changes make it feasible, at a cost of {_cell(relaxation['cost'])}:")
        )
        lines += _listing("row", relaxation["rows"])
        lines += _listing("column", relaxation["columns"])
    return lines


def _listing(kind: str, listing: Listing) -> list[Text]:
    if not listing:
        return []
    headings = [kind if key == "name" else key.replace("_", " ") for key in listing[0]]
    rows = [headings, *([_cell(value) for value in entry.values()] for entry in listing)]
    widths = [
        max(map(cell_len, column)) * (-1 if isinstance(value, str) else 1)
        for column, value in zip(zip(*rows, strict=True), listing[0].values(), strict=True)
    ]
    return [_line(row, widths, "bold" if row is headings else "") for row in rows]


def _cell(value: Any) -> str:
    return printable(value) if isinstance(value, str) else f"{value + 0.0:.8g}"
