"""Writes the part of the CPLEX LP format that its readers agree on.

Every column stands in the objective, with a cost of 0 if need be, so that it keeps its place.
"""

import re
from collections.abc import Iterable, Iterator
from math import copysign, inf

import numpy as np

from sparsimplex.errors import warn
from sparsimplex.io.lp import constant
from sparsimplex.io.lp.keywords import FIRST_WORDS
from sparsimplex.io.text.names import shortened, unused_name, written_model_name, written_names
from sparsimplex.io.text.output import NO_BOUND, is_plain_zero, number_text
from sparsimplex.io.text.source import quoted
from sparsimplex.model import Model, columns_of

LINE_WIDTH = 100
# CPLEX's list of characters, without the slash, at which HiGHS ends a name.
FOREIGN = re.compile(r"""[^A-Za-z0-9!"#$%&(),.;?@_`'{}|~]""")
BRACKETS = str.maketrans("[]", "()")
# HiGHS takes what starts with "inf" or "nan" for a number, and a semicolon for a comment. CPLEX
# joins "e", "e1x" or "eel" to the number before it, as its exponent.
BAD_START = re.compile(r"[\d.;]|inf|nan|e[\d.e]|e?$", re.I)
# "delayed" and "model" open a section only before a second word, and no name stands before one.
RESERVED = {word.decode() for word in FIRST_WORDS} - {"delayed", "model"} | {"free", "to", "that"}


def lp_name(name: str) -> str:
    name = FOREIGN.sub("_", name.translate(BRACKETS))
    return shortened("_" + name if BAD_START.match(name) or name.lower() in RESERVED else name)


def lp_lines(model: Model, file: str) -> Iterator[str]:
    rows, cols = written_names(model, file, lp_name)
    taken = set(rows)
    if model.name:
        yield f"\\Problem name: {written_model_name(model, file)}"
    terms = list(map(_term, model.c.tolist(), cols))
    bounds = list(map(_bound, cols, model.col_lower.tolist(), model.col_upper.tolist()))
    if model.offset:
        name = unused_name(constant.STEM, set(cols))
        yield constant.COMMENT.format(name)
        terms.append(_term(model.offset, name))
        bounds.append(f" {name} = 1")
    yield "Maximize" if model.maximize else "Minimize"
    yield from _wrapped(unused_name("obj", taken), terms)
    yield "Subject To"
    yield from _row_lines(model, file, rows, cols)
    if lines := list(filter(None, bounds)):
        yield from ("Bounds", *lines)
    yield "End"


def _row_lines(model: Model, file: str, rows: list[str], cols: list[str]) -> Iterator[str]:
    matrix = columns_of(model)
    order = np.argsort(matrix.row, kind="stable")
    start = np.searchsorted(matrix.row[order], np.arange(len(rows) + 1)).tolist()
    entry_cols = np.repeat(np.arange(len(cols)), np.diff(matrix.start))[order].tolist()
    values = matrix.value[order].tolist()
    taken, split = set(rows), []
    bounds = zip(rows, model.row_lower.tolist(), model.row_upper.tolist(), strict=True)
    for row, (name, lower, upper) in enumerate(bounds):
        terms = [_term(values[k], cols[entry_cols[k]]) for k in range(start[row], start[row + 1])]
        terms = terms or [_term(0.0, col) for col in cols[:1]]
        first, *second = _sides(lower, upper)
        yield from _wrapped(name, [*terms, first])
        if second:
            split.append(name)
            upper_name = unused_name(shortened(f"{name}_upper"), taken)
            taken.add(upper_name)
            yield from _wrapped(upper_name, [*terms, *second])
    if split:
        which = quoted(split[0]) + (f" and {len(split) - 1} more" if len(split) > 1 else "")
        warn(f"{file}: a row with two bounds ({which}) is written as two rows; MPS keeps it whole")


def _sides(lower: float, upper: float) -> list[str]:
    if lower == upper:
        return [f"= {number_text(lower)}"]
    if lower == -inf:
        return [f"<= {number_text(min(upper, NO_BOUND))}"]
    at_least = f">= {number_text(lower)}"
    return [at_least] if upper == inf else [at_least, f"<= {number_text(upper)}"]


def _bound(name: str, lower: float, upper: float) -> str:
    if upper < inf:
        return f" {number_text(lower)} <= {name} <= {number_text(upper)}"
    if lower == -inf:
        return f" {name} free"
    return "" if is_plain_zero(lower) else f" {name} >= {number_text(lower)}"


def _term(value: float, name: str) -> str:
    return f"{'-' if copysign(1, value) < 0 else '+'} {number_text(abs(value))} {name}"


def _wrapped(label: str, pieces: Iterable[str]) -> Iterator[str]:
    line = f" {label}:"
    for piece in pieces:
        if len(line) + len(piece) >= LINE_WIDTH:
            yield line
            line = "  "
        line = f"{line} {piece}"
    yield line
