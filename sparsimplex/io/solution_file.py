"""Solution files: a `Result` as text, with every number exact. `docs/formats.md` has the format.

Each value is one word of ASCII, so no name or message can change the structure of a file.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from sparsimplex.arguments import frozen
from sparsimplex.basis import Basis, BasisStatus, require_basis
from sparsimplex.errors import ReadError
from sparsimplex.io.text.limits import LONGEST_FRACTION
from sparsimplex.io.text.names import labels
from sparsimplex.io.text.output import Writable, fraction_text, number_text, write_lines
from sparsimplex.io.text.source import Readable, Source, decoded, opened, quoted
from sparsimplex.model import Model, data_of, require_model
from sparsimplex.proof.quality import with_quality
from sparsimplex.result import Result, Status

SIGNATURE, VERSION = "sparsimplex solution", "1"
PLAIN_WORD = re.compile(r"[!#-~][!-~]*")
FRACTION = re.compile(r"(-?[0-9]+)(?:/([0-9]+))?")


def _text_word(text: str) -> str:
    return text if PLAIN_WORD.fullmatch(text) else json.dumps(text).replace(" ", "\\u0020")


def _word_text(word: str) -> str:
    return str(json.loads(word)) if word.startswith('"') else word


def _fraction_word(value: Fraction) -> str:
    word = fraction_text(value)
    if len(word) > LONGEST_FRACTION:
        raise ValueError(f"a fraction has more than the limit of {LONGEST_FRACTION:,} digits")
    return word


def _word_fraction(word: str) -> Fraction:
    parts = FRACTION.fullmatch(word)
    if parts is None or len(word) > LONGEST_FRACTION:
        raise ValueError(word)
    # `int` alone refuses a text of over 4,300 digits.
    return Fraction(int(Decimal(parts[1])), int(Decimal(parts[2] or 1)))


class Codec(NamedTuple):
    """Between a value and its word; `gather` makes the attribute from a list of values."""

    word: Callable[[Any], str]
    value: Callable[[str], Any]
    gather: Callable[[list[Any]], Any] = tuple


REAL = Codec(lambda value: number_text(float(value)), float, lambda v: frozen(np.array(v, float)))
EXACT = Codec(_fraction_word, _word_fraction)
PLACE = Codec(lambda code: BasisStatus(code).name.lower(), lambda word: BasisStatus[word.upper()])
SCALARS = {
    "status": Codec(str, Status),
    "objective": REAL,
    "exact_objective": EXACT,
    "iterations": Codec(str, int),
    "seconds": REAL,
    "message": Codec(json.dumps, _word_text),  # the rest of its line, so blanks may stay
}
TABLES = {
    "columns": {
        "x": REAL, "reduced_costs": REAL, "col_status": PLACE, "ray": REAL,
        "exact_x": EXACT, "exact_ray": EXACT,
    },
    "rows": {
        "row_activity": REAL, "duals": REAL, "row_status": PLACE, "farkas": REAL,
        "exact_duals": EXACT, "exact_farkas": EXACT,
    },
}  # fmt: skip
# Wider cells do not push the other lines of a table apart.
WIDEST_ALIGNED = 32


def write_solution(model: Model, result: Result, path: Writable) -> None:
    """Write all of a result but its ``stats``, as text.

    Parameters
    ----------
    model : Model
        It gives the names.
    result : Result
        What to write.
    path : path or file
        A path is replaced atomically.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> from io import StringIO
    >>> sx.write_solution(model, sx.solve(model), text := StringIO())
    >>> text.getvalue().splitlines()[1:3]
    ['status optimal', 'objective 14']
    """
    require_model(model)
    if not isinstance(result, Result):
        raise ValueError(f"result must be a Result, not {type(result).__name__}")
    if result.basis is not None:
        require_basis(result.basis, model.shape)
    write_lines(path, _solution_lines(model, result))


def _solution_lines(model: Model, result: Result) -> Iterator[str]:
    yield f"{SIGNATURE} {VERSION}"
    for key, codec in SCALARS.items():
        if (value := getattr(result, key)) is not None:
            yield f"{key} {codec.word(value)}"
    rows, cols = labels(model)
    for table, names in (("columns", cols), ("rows", rows)):
        cells = [["name", *map(_text_word, names)]]
        for key, codec in TABLES[table].items():
            values = getattr(result.basis if codec is PLACE else result, key, None)
            if values is None:
                continue
            if len(values) != len(names):
                sizes = f"{len(values)} entries; the model has {len(names)} {table}"
                raise ValueError(f"result.{key} has {sizes}")
            cells.append([key, *map(codec.word, values)])
        widths = [min(max(map(len, column)), WIDEST_ALIGNED) for column in cells]
        yield from ("", f"{table} {len(names)}")
        for line in zip(*cells, strict=True):
            yield "  ".join(map(str.ljust, line, widths)).rstrip()
    yield from ("", "end")


def read_solution(source: Readable, model: Model) -> Result:
    """Read a file of `write_solution`. Its claim is not checked; `verify` does that.

    Parameters
    ----------
    source : path or file
        A faulty file raises `ReadError`.
    model : Model
        The file is matched to it by name.

    Returns
    -------
    Result

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> from io import StringIO
    >>> sx.write_solution(model, sx.solve(model), text := StringIO())
    >>> sx.read_solution(StringIO(text.getvalue()), model).x
    array([3., 1.])
    """
    require_model(model)
    with opened(source) as text:
        return with_quality(_SolutionReader(text).read(model), model)


class _SolutionReader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.lines = source.lines()
        self.number: int | None = None
        self.fields: dict[str, Any] = {}

    def read(self, model: Model) -> Result:
        self._signature()
        rows, cols = labels(model)
        tables = {"columns": cols, "rows": rows}
        while (line := self._next_line()) != "end":
            key, word = (*line.split(None, 1), "")[:2]
            if key in tables:
                self._table(key, word, tables.pop(key))
            elif key in SCALARS and key not in self.fields:
                self.fields[key] = self._value(key, SCALARS[key], word)
            else:
                raise self._error(f"{quoted(key)} is unknown or given twice")
        if missing := [*tables, *{"status"}.difference(self.fields)]:
            raise self._error(f"{missing[0]} is missing")
        if any(line.strip() for _, line in self.lines):
            raise self._error("there is text after end")
        basis = self._basis()
        return Result(
            **self.fields,
            basis=basis,
            row_names=model.row_names,
            col_names=model.col_names,
            _data=data_of(model),
        )

    def _signature(self) -> None:
        *signature, version = self._next_line().split()
        if signature != SIGNATURE.split():
            raise self._error(f"this is no solution file: it does not start with {SIGNATURE!r}")
        if version != VERSION:
            raise self._error(f"the format has version {quoted(version)}; only {VERSION} is known")

    def _table(self, table: str, count: str, names: list[str]) -> None:
        if count != str(len(names)):
            raise self._error(f"the file has {quoted(count)} {table}; the model has {len(names)}")
        codecs = TABLES[table]
        first, *keys = self._next_line().split()
        if first != "name" or len(codecs.keys() & keys) != len(keys):
            raise self._error(f"expected the heading 'name', then some of {', '.join(codecs)}")
        unseen = {name: place for place, name in enumerate(names)}
        values: dict[str, list[Any]] = {key: [None] * len(names) for key in keys}
        for _ in names:
            first, *words = self._next_line().split()
            place = unseen.pop(self._value("name", SCALARS["message"], first), None)
            if place is None:
                raise self._error(
                    f"{quoted(first)} is not among the model's {table}, or is repeated"
                )
            if len(words) != len(keys):
                raise self._error(f"expected {len(keys)} values after the name, not {len(words)}")
            for key, word in zip(keys, words, strict=True):
                values[key][place] = self._value(key, codecs[key], word)
        self.fields.update({key: codecs[key].gather(values[key]) for key in keys})

    def _basis(self) -> Basis | None:
        cols, rows = self.fields.pop("col_status", None), self.fields.pop("row_status", None)
        if cols is None and rows is None:
            return None
        try:
            return Basis(cols, rows)
        except ValueError as error:
            raise self.source.error(None, str(error)) from None

    def _value(self, key: str, codec: Codec, word: str) -> Any:
        try:
            return codec.value(word)
        except (ValueError, KeyError, ZeroDivisionError):
            raise self._error(f"{quoted(word)} is not a valid {key}") from None

    def _next_line(self) -> str:
        for number, line in self.lines:
            self.number = number
            if text := decoded(line).strip():
                return text
        raise self._error(
            "end is missing: the file is cut off" if self.number else "the file is empty"
        )

    def _error(self, cause: str) -> ReadError:
        return self.source.error(self.number, cause)
