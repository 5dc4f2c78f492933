"""Small files and comparisons that the tests of this folder share."""

import io
import subprocess
import warnings

import numpy as np
import pytest

import sparsimplex as sx

MPS = """\
NAME          BAKERY
ROWS
 N  cost
 G  need
 L  oven
 E  mix
COLUMNS
    rye       cost               2.5   need                 1
    rye       oven                 3   mix                  1
    spelt     cost                 4   need                 1
    spelt     mix                 -2
RHS
    rhs       need                 6   oven                30
RANGES
    rng       oven                25
BOUNDS
 UP bnd       rye                  9
 LO bnd       spelt               -1
ENDATA
"""

LP = """\
\\ Two kinds of flour.
Minimize
 cost: 2.5 rye + 4 spelt
Subject To
 need: rye + spelt >= 6
 oven: 5 <= 3 rye <= 30
 mix: rye - 2 spelt = 0
Bounds
 rye <= 9
 spelt >= -1
End
"""

BAKERY = sx.Model(
    [2.5, 4], [[1, 1], [3, 0], [1, -2]], [6, 5, 0], [np.inf, 30, 0], [0, -1], [9, np.inf],
    row_names=["need", "oven", "mix"], col_names=["rye", "spelt"],
)  # fmt: skip

VECTORS = ("c", "row_lower", "row_upper", "col_lower", "col_upper")


def edited(text, *pairs):
    """`text` with each old string, which must occur, replaced by the new one after it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def stream(content):
    return io.BytesIO(content.encode() if isinstance(content, str) else content)


def with_warnings(function, *arguments):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = function(*arguments)
    assert all(warning.category is sx.SparsimplexWarning for warning in caught)
    return result, [str(warning.message) for warning in caught]


def parse(content, *expected):
    """The model in a text, which must give exactly one warning for each expected phrase."""
    model, messages = with_warnings(sx.read, stream(content))
    assert len(messages) == len(expected), messages
    for phrase in expected:
        assert any(phrase in message for message in messages), messages
    return model


def refusal(content, format=None):
    with pytest.raises(sx.ReadError) as caught:
        sx.read(stream(content), format)
    return caught.value


def assert_same_numbers(actual, expected):
    """Bit for bit."""
    assert (actual.shape, actual.maximize) == (expected.shape, expected.maximize)
    assert actual.offset.hex() == expected.offset.hex()
    for name in VECTORS:
        assert getattr(actual, name).tobytes() == getattr(expected, name).tobytes(), name
    for name in ("indptr", "indices", "data"):
        assert getattr(actual.A, name).tobytes() == getattr(expected.A, name).tobytes(), name


def assert_same(actual, expected):
    assert_same_numbers(actual, expected)
    assert (actual.row_names, actual.col_names) == (expected.row_names, expected.col_names)


def run(*command, cwd=None):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, cwd=cwd)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
