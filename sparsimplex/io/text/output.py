"""The one way out: text is written as UTF-8, packed as the suffix says, and atomically."""

import os
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import copysign
from typing import IO, Any, TypeAlias

from sparsimplex.io.text.atomic import atomic_write
from sparsimplex.io.text.suffixes import open_packed, packer_of

Writable: TypeAlias = str | os.PathLike[str] | IO[Any]

LINES_PER_WRITE = 4096
# The right side of a row without bounds. In MPS, readers would drop it as an N row.
NO_BOUND = 1e30


def path_name(path: Writable) -> str:
    """That of a file object is its own, if it has one."""
    if isinstance(path, str | os.PathLike):
        return os.fsdecode(path)
    if not hasattr(path, "write"):
        raise ValueError(f"path must be a string, a path or a file, not {type(path).__name__}")
    name = getattr(path, "name", None)
    return name if isinstance(name, str) else "<stream>"


def write_lines(path: Writable, lines: Iterable[str]) -> None:
    """A file object gets plain text, and stays open."""
    packer = packer_of(path_name(path))
    if not isinstance(path, str | os.PathLike):
        is_text = _takes_text(path)
        for text in _pieces(lines):
            path.write(text if is_text else text.encode())
        return
    with (
        atomic_write(path) as stored,
        open_packed(packer, stored, "wb") if packer else nullcontext(stored) as file,
    ):
        for text in _pieces(lines):
            file.write(text.encode())


def _pieces(lines: Iterable[str]) -> Iterator[str]:
    remaining = iter(lines)
    while batch := list(islice(remaining, LINES_PER_WRITE)):
        yield "\n".join([*batch, ""])


def _takes_text(file: IO[Any]) -> bool:
    try:
        file.write("")
    except TypeError:
        return False
    return True


def number_text(value: float) -> str:
    """The shortest text that reads back to the same bits."""
    return repr(value).removesuffix(".0")


def fraction_text(value: Fraction) -> str:
    """By way of `Decimal`, because `str` and `int` refuse integers of over 4,300 digits."""
    return f"{Decimal(value.numerator)}/{Decimal(value.denominator)}".removesuffix("/1")


def is_plain_zero(value: float) -> bool:
    """Whether leaving the number out keeps its bits, which is not so for -0.0."""
    return value == 0 and copysign(1, value) > 0
