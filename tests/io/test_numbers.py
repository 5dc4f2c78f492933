import itertools
import math
import random

import pytest

from sparsimplex.io.parsing.name_table import NameTable
from sparsimplex.io.parsing.numbers import parse_number


def parsed(text):
    return parse_number(f"7{text}7".encode(), 1, 1 + len(text))


def test_rounds_as_python_does():
    rng = random.Random(1)
    for _ in range(30_000):
        digits = "".join(rng.choices("0123456789", k=rng.randint(1, 19)))
        point = rng.randint(0, len(digits))
        exponent = rng.choice(["", f"e{rng.randint(-40, 40)}", f"E{rng.randint(-330, 310):+04}"])
        text = f"{rng.choice(['', '+', '-'])}{digits[:point]}.{digits[point:]}{exponent}"
        assert parsed(text).hex() == float(text).hex(), text


def test_accepts_the_same_short_texts_as_python():
    for length in range(6):
        for text in map("".join, itertools.product("05.e+-x", repeat=length)):
            try:
                expected = float(text)
            except ValueError:
                expected = math.nan
            assert parsed(text).hex() == expected.hex(), text


@pytest.mark.parametrize(
    ("text", "value"),
    [("1.5D+01", 15), ("1d300", 1e300), ("-Inf", -math.inf), ("+INFINITY", math.inf),
     ("1e99999999999", math.inf), ("1e-99999999999", 0), ("0." + "0" * 1200 + "1e1201", 1)],
)  # fmt: skip
def test_rare_spellings(text, value):
    assert parsed(text) == value


@pytest.mark.parametrize("text", ["nan", "1_000", "0x10", "1,5", "1 5", "infinite"])
def test_not_numbers(text):
    assert math.isnan(parsed(text))


def test_name_table_agrees_with_a_dictionary():
    rng = random.Random(2)
    table, expected = NameTable(), {}
    for _ in range(20_000):
        name = bytes(rng.choices(b"a\xff", k=rng.randint(0, 14)))
        assert table.find(name, 0, len(name)) == expected.get(name, -1)
        assert table.add(b" " + name, 1, len(name) + 1) == expected.setdefault(name, len(expected))
    assert table.lines().split(b"\n")[:-1] == list(expected)
