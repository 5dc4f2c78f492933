import os
import stat
from math import inf

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sparsimplex as sx
from sparsimplex.io.text.atomic import atomic_write
from tests.io.samples import BAKERY, assert_same, assert_same_numbers, with_warnings

pytestmark = pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning")
seeded = settings(max_examples=120, deadline=None, derandomize=True, database=None)

numbers = st.floats(allow_nan=False, allow_infinity=False)
finite_bounds = st.floats(-9.9e19, 9.9e19)
bound_pairs = st.tuples(finite_bounds | st.just(-inf), finite_bounds | st.just(inf))
TRICKY_NAMES = [
    "", " ", "a b", "a_b", "a\nENDATA", "a\rEnd", "*x", "$x", "'MARKER'", "MARKER", "RHS", "OBJ",
    "obj", "BND", "name", "OBJSENSE", "ENDATA", "End", "st", "free", "inf", "inflow", "nan", "e1",
    "1x", ".5", "x+y", "c:", "a\\b", "a/b", ";a", "x[1]", "x(1)", "é", "è", "\xa0", "\ufeff", "\0",
    "\x1a", "\ud800", "x" * 300, "x" * 301, "é" * 200, "subject", "to", "semi", '"',
    "+", "-", "_-", "y" * 159, "y" * 160, "y" * 158 + " ", "y" * 158 + "_",
]  # fmt: skip


@st.composite
def models(draw, ranged):
    rows, cols = draw(st.integers(0, 3)), draw(st.integers(0, 3))

    def some(elements, count, **options):
        return draw(st.lists(elements, min_size=count, max_size=count, **options))

    row_pairs = bound_pairs.map(sorted).filter(lambda pair: ranged or inf in np.abs(pair))
    return sx.Model(
        some(numbers, cols),
        np.reshape(some(numbers | st.just(0.0), rows * cols), (rows, cols)),
        *np.reshape(some(row_pairs, rows), (rows, 2)).T,
        *np.reshape(some(bound_pairs, cols), (cols, 2)).T,
        maximize=draw(st.booleans()),
        offset=draw(numbers),
        name=draw(st.text()),
        row_names=some(st.text(), rows, unique=True),
        col_names=some(st.text(), cols, unique=True),
    )


def round_trip(model, path):
    sx.write(model, path)
    return sx.read(path)


def tricky_model():
    count = len(TRICKY_NAMES)
    return sx.Model(
        np.arange(1, count + 1), np.eye(count), np.arange(count), inf, -1, 99,
        name="a\nENDATA", row_names=TRICKY_NAMES, col_names=TRICKY_NAMES,
    )  # fmt: skip


@pytest.mark.parametrize("format", ["mps", "lp"])
@seeded
@given(data=st.data())
def test_round_trip_keeps_every_bit(format, tmp_path_factory, data):
    model = data.draw(models(ranged=format == "mps"))
    assert_same_numbers(round_trip(model, tmp_path_factory.getbasetemp() / f"any.{format}"), model)


def test_ranges_that_no_double_can_span(tmp_path):
    rng = np.random.default_rng(0)
    lower, upper = -rng.random(3000), rng.random(3000) * 10.0 ** rng.integers(-3, 3, 3000)
    lower[0], upper[0] = -9e19, 9e19
    width = upper - lower
    assert np.any((lower + width != upper) & (upper - width != lower))
    model = sx.Model([], np.zeros((3000, 0)), lower, upper)
    assert_same_numbers(round_trip(model, tmp_path / "a.mps"), model)


@pytest.mark.parametrize("format", ["mps", "lp"])
def test_names_cannot_change_the_structure(format, tmp_path):
    model, path = tricky_model(), tmp_path / f"a.{format}"
    _, messages = with_warnings(sx.write, model, path)
    assert sum("cannot carry every name" in message for message in messages) == 1
    copy, messages = with_warnings(sx.read, path)
    assert messages == []
    assert_same_numbers(copy, model)
    for name in ("a_b", "x(1)", "obj"):
        assert copy.col_names.index(name) == TRICKY_NAMES.index(name)
    assert max(len(name.encode()) for name in copy.col_names) <= 255


@pytest.mark.parametrize(
    ("suffix", "start"),
    [(".MPS", b"NAME"), (".mps.gz", b"\x1f\x8b"), (".mps.BZ2", b"BZh"), (".mps.xz", b"\xfd7z")],
)
def test_packed_by_suffix(suffix, start, tmp_path):
    assert_same(round_trip(BAKERY, tmp_path / f"a{suffix}"), BAKERY)
    assert (tmp_path / f"a{suffix}").read_bytes().startswith(start)


def test_lp_splits_a_ranged_row(tmp_path):
    with pytest.warns(sx.SparsimplexWarning, match="'oven'.* two rows"):
        copy = round_trip(BAKERY, tmp_path / "a.lp")
    assert copy.row_names == ("need", "oven", "oven_upper", "mix")
    assert (copy.row_lower.tolist(), copy.row_upper.tolist()) == (
        [6, 5, -inf, 0],
        [inf, inf, 30, 0],
    )


def test_lp_names_cannot_be_taken_for_exponents(tmp_path):
    names = ["e", "e1x", "E8", "eel", "energy", "model"]
    copy = round_trip(sx.Model([1] * 6, np.ones((1, 6)), col_names=names), tmp_path / "a.lp")
    assert copy.col_names == ("_e", "_e1x", "_E8", "_eel", "energy", "model")


def test_the_constant_in_an_lp_file_is_a_fixed_column(tmp_path):
    path = tmp_path / "a.lp"
    model = sx.Model([2], [[1]], 0, col_lower=1, col_upper=1, offset=-7, col_names=["Constant"])
    copy = round_trip(model, path)
    assert (copy.col_names, copy.offset) == (("Constant",), -7)
    text = path.read_text()
    assert " obj: + 2 Constant - 7 Constant_2\n" in text
    path.write_text(text.replace("Constant_2 = 1", "Constant_2 = 2"))
    assert sx.solve(sx.read(path)).objective == -12
    sx.write(model.replace(offset=-0.0), path)
    assert " obj: + 2 Constant\n" in path.read_text()


def test_arguments(tmp_path):
    with pytest.raises(ValueError, match="format='mps'"):
        sx.write(BAKERY, tmp_path / "a.txt")
    with pytest.raises(ValueError, match="must be a Model"):
        sx.write(tmp_path / "a.mps", BAKERY)
    with pytest.raises(FileNotFoundError, match=r"absent.a\.mps"):
        sx.write(BAKERY, tmp_path / "absent" / "a.mps")
    sx.write(BAKERY, tmp_path / "a.txt", "lp")
    assert (tmp_path / "a.txt").read_text().startswith("Minimize")


def test_a_refused_model_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.mps"
    path.write_text("old")
    with pytest.raises(ValueError, match="MPS cannot hold row 'R0'"):
        sx.write(sx.Model([1], [[1]], 2, 1), path)
    assert (path.read_text(), os.listdir(tmp_path)) == ("old", ["a.mps"])


def test_an_interrupted_write_leaves_nothing(tmp_path):
    def interrupted():
        with atomic_write(tmp_path / "a") as file:
            file.write(b"half")
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert os.listdir(tmp_path) == []


@pytest.mark.skipif(os.name != "posix", reason="links and permissions")
def test_links_and_permissions_survive(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link.mps"
    target.touch(mode=0o600)
    link.symlink_to(target)
    sx.write(BAKERY, link)
    assert link.is_symlink()
    assert stat.S_IMODE(target.stat().st_mode) == 0o600
    assert_same(sx.read(target), BAKERY)
