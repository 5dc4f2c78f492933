"""The reports for programs: a line for each file, in input order, with the same keys in each."""

import csv
import io
import json
from collections.abc import Callable
from math import isfinite
from typing import Any, Protocol

from sparsimplex.cli.arguments import Request
from sparsimplex.cli.record import Record
from sparsimplex.cli.terminal import printable

# A spreadsheet runs a cell that starts with one of these; an apostrophe before it keeps it text.
FORMULA_STARTS = ("=", "+", "-", "@")


class Report(Protocol):
    def add(self, position: int, record: Record) -> None:
        """Takes the record of the input at that position, as soon as it is finished."""

    def close(self) -> None:
        """Ends the report, though some inputs may have no record."""


def open_report(request: Request, show: Callable[[str], None]) -> Report:
    if request.format == "table":
        from sparsimplex.cli.table import TableReport

        return TableReport([source.file for source in request.inputs], request.check, show)
    keys = _keys(request)
    if request.format == "csv":
        show(_csv_line(dict(zip(keys, keys, strict=True))))
    line = _csv_line if request.format == "csv" else _json_line
    return _OrderedReport(lambda record: show(line({key: getattr(record, key) for key in keys})))


class _OrderedReport:
    """Holds a record back until those before it are out."""

    def __init__(self, emit: Callable[[Record], None]) -> None:
        self._emit = emit
        self._held: dict[int, Record] = {}
        self._next = 0

    def add(self, position: int, record: Record) -> None:
        self._held[position] = record
        while self._next in self._held:
            self._emit(self._held.pop(self._next))
            self._next += 1

    def close(self) -> None:
        for position in sorted(self._held):
            self._emit(self._held.pop(position))


def _keys(request: Request) -> list[str]:
    always = ["file", "status", "objective", "iterations", "seconds", "message"]
    on_request = {
        "check": request.check,
        "reference": request.check,
        "exact_objective": request.options.exact,
        "solution": request.solution_dir is not None,
        "values": request.values,
        "ranging": request.ranging,
        "iis": request.iis,
        "relaxation": request.relax,
        "ray": request.iis,
    }
    return [*always, "rows", "columns", "nonzeros", *(key for key in on_request if on_request[key])]


def _json_line(values: dict[str, Any]) -> str:
    return json.dumps(_strict(values), allow_nan=False) + "\n"


def _strict(value: Any) -> Any:
    """JSON has no infinity, so null stands for it; nor has it the undecodable bytes of a path."""
    if isinstance(value, dict):
        return {key: _strict(entry) for key, entry in value.items()}
    if isinstance(value, list):
        return [_strict(entry) for entry in value]
    if isinstance(value, str):
        return value.encode(errors="backslashreplace").decode()
    return None if isinstance(value, float) and not isfinite(value) else value


def _csv_line(values: dict[str, Any]) -> str:
    line = io.StringIO()
    cells = [_inert(value) if isinstance(value, str) else value for value in values.values()]
    csv.writer(line, lineterminator="\n").writerow(cells)
    return line.getvalue()


def _inert(text: str) -> str:
    text = printable(text)
    return "'" + text if text.lstrip().startswith(FORMULA_STARTS) else text
