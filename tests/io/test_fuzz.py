"""Damaged files give a value or a `ReadError`, and nothing else.

The checked build turns a stray index into a failure. `SPARSIMPLEX_FUZZ_ROUNDS` lengthens the run.
"""

import bz2
import gzip
import lzma
import os
import random
import re

import pytest

import sparsimplex as sx
from sparsimplex.io.lp import keywords as lp_keywords
from sparsimplex.io.mps import reader as mps_reader
from sparsimplex.io.text import source
from tests.io import test_lp_reader, test_mps_reader
from tests.io.samples import BAKERY, stream
from tests.io.test_answer_files import BASIS, SOLUTION

ROUNDS = int(os.environ.get("SPARSIMPLEX_FUZZ_ROUNDS", "4000"))
WORDS = [
    *sorted(word.encode() for word in mps_reader.KEYWORDS),
    *lp_keywords.SECTION_OF,
    *re.findall(
        rb"\S+",
        b"""N E FR MI BV UP FX SC XU LL 'MARKER' 'INTORG' 'INTEND' MAX free inf -inf nan 1e308 -1e30
        1e999 -0 1e-400 . e 1e + - * $ : :: <= = > [ ] ^ -> \\ " / \xff \xc3 \x80\x80
        \xc2\xa0 \xc2\x85 \xef\xbb\xbf \x1a \x01 \x1c cost need rye
        1.000000000000000000000000000000000001""",
    ),
    b"", b"\n", b"\r", b"\t", b"\x0c", b" " * 9, b"x" * 300, b"9" * 400,
    b"\n m 'MARKER' 'INTORG'\n",
]  # fmt: skip
TARGETS = {
    "mps": (list(test_mps_reader.SPELLINGS.values()), sx.read, sx.Model),
    "lp": (list(test_lp_reader.SPELLINGS.values()), sx.read, sx.Model),
    "basis": ([BASIS], lambda file: sx.read_basis(file, BAKERY), sx.Basis),
    "solution": ([SOLUTION], lambda file: sx.read_solution(file, BAKERY), sx.Result),
}


def mutated(content, rng):
    pattern = rng.choice([rb"\S+|\s+", rb"\S+|\s+", rb".*\n|.+", rb"(?s)."])
    parts = re.findall(pattern, content) or [b""]
    here, there = rng.randrange(len(parts)), rng.randrange(len(parts))
    word = rng.choice([rng.choice(WORDS), rng.choice(WORDS), parts[there], rng.randbytes(1), b""])
    parts[here] = rng.choice([word, word, parts[here] + word, word.ljust(len(parts[here]))])
    return b"".join(parts)


@pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning", "error::RuntimeWarning")
@pytest.mark.parametrize("target", TARGETS)
def test_fuzz(target, monkeypatch):
    seeds, read, kind = TARGETS[target]
    rng = random.Random(target)
    monkeypatch.setattr(source, "BLOCK_SIZE", 64)
    monkeypatch.setattr(source, "HEAD_SIZE", 64)
    accepted = 0
    for _ in range(ROUNDS):
        content = rng.choice(seeds).encode()
        for _ in range(rng.choice([1, 1, 2, 3, 8])):
            content = mutated(content, rng)
        if rng.random() < 0.01:
            content = mutated(rng.choice([gzip, bz2, lzma]).compress(content), rng)
        try:
            assert isinstance(read(stream(content)), kind)
            accepted += 1
        except sx.ReadError:
            pass
        except Exception as error:
            error.add_note(f"the input was {content!r}")
            raise
    assert 0.02 * ROUNDS < accepted < 0.98 * ROUNDS
