"""The one way out: text is written as UTF-8, packed as the suffix says, and atomically."""

import os
from collections.abc import Iterable
from contextlib import nullcontext
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import copysign
from typing import TypeAlias

from sparsimplex.io.text.atomic import atomic_write
from sparsimplex.io.text.suffixes import open_packed, packer_of

Path: TypeAlias = str | os.PathLike[str]

LINES_PER_WRITE = 4096
# The right side of a row without bounds. In MPS, readers would drop it as an N row.
NO_BOUND = 1e30


def path_name(path: Path) -> str:
    if not isinstance(path, str | os.PathLike):
        raise ValueError(f"path must be a string or a path, not {type(path).__name__}")
    return os.fsdecode(path)


def write_lines(path: Path, lines: Iterable[str]) -> None:
    packer = packer_of(path_name(path))
    remaining = iter(lines)
    with (
        atomic_write(path) as stored,
        open_packed(packer, stored, "wb") if packer else nullcontext(stored) as file,
    ):
        while batch := list(islice(remaining, LINES_PER_WRITE)):
            file.write("\n".join([*batch, ""]).encode())


def number_text(value: float) -> str:
    """The shortest text that reads back to the same bits."""
    return repr(value).removesuffix(".0")


def fraction_text(value: Fraction) -> str:
    """By way of `Decimal`, because `str` and `int` refuse integers of over 4,300 digits."""
    return f"{Decimal(value.numerator)}/{Decimal(value.denominator)}".removesuffix("/1")


def is_plain_zero(value: float) -> bool:
    """Whether leaving the number out keeps its bits, which is not so for -0.0."""
    return value == 0 and copysign(1, value) > 0
