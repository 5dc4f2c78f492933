"""Basis files and solution files."""

from dataclasses import fields, replace
from fractions import Fraction

import numpy as np
import pytest

import sparsimplex as sx
from tests.io.samples import BAKERY, edited, stream
from tests.io.test_writers import tricky_model
from tests.shared_models import ROOT, shared_path

pytestmark = pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning")
LOWER, BASIC, UPPER, FREE = sx.BasisStatus

BASIS = """\
NAME
 XL spelt     need
 UL rye
ENDATA
"""
# Files that every later release must read. They are never written again.
SAMPLES = ROOT / "tests" / "io" / "solutions"
SOLUTION = (SAMPLES / "version_1.sol").read_text()


def assert_same_result(actual, expected):
    for field in fields(sx.Result):
        mine, theirs = getattr(actual, field.name), getattr(expected, field.name)
        if isinstance(theirs, np.ndarray):
            assert mine.tobytes() == theirs.tobytes(), field.name
        elif field.name not in ("stats", "_data"):
            assert mine == theirs, field.name


@pytest.mark.parametrize(
    "text", [BASIS, edited(BASIS, "XL", "xl", "need", "need 2.", "rye", "rye _dummy_ 9.\n* note\n")]
)
def test_read_basis(text):
    assert sx.read_basis(stream(text), BAKERY) == sx.Basis([UPPER, BASIC], [LOWER, BASIC, BASIC])


def test_infinite_bounds_are_avoided():
    model = sx.Model(
        [0, 0, 0], np.zeros((0, 3)), col_lower=[-np.inf, -np.inf, 0], col_upper=[np.inf, 1, np.inf]
    )
    assert sx.read_basis(stream(" UL C2\nENDATA"), model) == sx.Basis([FREE, UPPER, LOWER], [])


def test_fixed_names_with_blanks():
    model = sx.Model([0, 0], [[1, 1]], 0, 1, row_names=["b c"], col_names=["a", "a b"])
    assert sx.read_basis(stream(" XU a b       b c\nENDATA"), model) == sx.Basis(
        [LOWER, BASIC], [UPPER]
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("spelt", "wheat", "line 2: the model has no column 'wheat'"),
        ("need", "want", "line 2: the model has no row 'want'"),
        ("rye", "spelt", "line 3: column 'spelt' is listed twice"),
        ("UL rye", "XU rye need", "line 3: row 'need' is listed twice"),
        ("UL", "XU", "line 3: a line of a basis file"),
        ("ENDATA\n", "", "ENDATA is missing"),
        (BASIS, "", "empty"),
    ],
)
def test_bad_basis(old, new, message):
    with pytest.raises(sx.ReadError, match=message):
        sx.read_basis(stream(edited(BASIS, old, new)), BAKERY)


@pytest.mark.parametrize(
    ("lines", "costs", "statuses"),
    [
        (" XL x band\n UL MPS_Rgband", [1, 0], ([BASIC, LOWER], [LOWER, BASIC])),
        (" XL x band\n UL MPS_Rgband", [-1, 0], ([BASIC, LOWER], [UPPER, BASIC])),
        (" XL x band\n UL MPS_Rgband", [0, 0], ([BASIC, LOWER], [UPPER, BASIC])),
        (" XL MPS_Rgband band", [1, 0], ([LOWER, LOWER], [BASIC, BASIC])),
        (" XL y band\n XU MPS_Rgband cap", [0, -1], ([LOWER, BASIC], [BASIC, UPPER])),
    ],
)
def test_gurobis_range_columns(lines, costs, statuses):
    names = {"row_names": ["band", "cap"], "col_names": ["x", "y"]}
    model = sx.Model(costs, [[1, 1], [0, 1]], [-2, -np.inf], [5, 3], **names)
    assert sx.read_basis(stream(f"{lines}\nENDATA"), model) == sx.Basis(*statuses)
    for line, fault in [("UL MPS_Rgcap", "no column"), ("XL MPS_Rgband cap", "both basic")]:
        with pytest.raises(sx.ReadError, match=fault):
            sx.read_basis(stream(f" {line}\nENDATA"), model)


def test_a_saved_basis_is_optimal_at_once(tmp_path):
    model = sx.read(shared_path("netlib", "boeing2.mps.gz"))
    sx.write_basis(model, sx.solve(model).basis, tmp_path / "a.bas.gz")
    result = sx.solve(model, basis=sx.read_basis(tmp_path / "a.bas.gz", model))
    assert (result.status, result.iterations) == ("optimal", 0)


def test_any_names_round_trip(tmp_path):
    model = tricky_model()
    result = replace(sx.solve(model), message='a "b"\nend é', row_names=model.row_names)
    sx.write_basis(model, result.basis, tmp_path / "a.bas")
    assert sx.read_basis(tmp_path / "a.bas", model) == result.basis
    sx.write_solution(model, result, tmp_path / "a.sol")
    assert_same_result(sx.read_solution(tmp_path / "a.sol", model), result)


def test_version_1_stays_as_it_is(tmp_path):
    result = sx.read_solution(SAMPLES / "version_1.sol", BAKERY)
    assert (result.value("rye"), result.dual("mix"), result.exact_x) == (4, -0.5, (4, 2))
    sx.write_solution(BAKERY, result, tmp_path / "a.sol")
    assert (tmp_path / "a.sol").read_text() == SOLUTION


def test_the_certificates_of_version_1_stay_as_they_are(tmp_path):
    sample = SAMPLES / "version_1_certificates.sol"
    result = sx.read_solution(sample, BAKERY)
    assert (result.ray.tolist(), result.farkas.tolist()) == ([1, 0.1], [1, -0.5, 0])
    assert (result.exact_ray[1], result.exact_duals[2]) == (Fraction(1, 10), Fraction(-7, 3))
    sx.write_solution(BAKERY, result, tmp_path / "a.sol")
    assert (tmp_path / "a.sol").read_text() == sample.read_text()


def test_the_manuals_solution_file_proves_the_manuals_model():
    page = (ROOT / "docs" / "formats.md").read_text()
    model = sx.read(stream(page.split('"""')[1]))
    result = sx.read_solution(stream(page.partition("```text")[2].partition("```")[0]), model)
    assert (result.objective, sx.verify(model, result).ok) == (14.5, True)


def test_lines_are_matched_by_name():
    text = edited(SOLUTION, "rye", "#", "spelt", "rye", "#", "spelt")
    assert sx.read_solution(stream(text), BAKERY).x.tolist() == [2, 4]


@pytest.mark.parametrize(
    ("model", "status"),
    [
        (sx.Model([0.1, 1 / 3], [[3, 7]], 1e-5), "optimal"),
        (sx.Model([1], [[1], [1]], [2, -np.inf], [np.inf, 1]), "infeasible"),
        (sx.Model([-1, 0], [[1, -1]], 0, 1), "unbounded"),
        (sx.Model([], np.zeros((0, 0))), "optimal"),
    ],
)
def test_a_saved_proof_verifies(model, status, tmp_path):
    result = sx.solve(model)
    sx.write_solution(model, result, tmp_path / "a.sol.xz")
    copy = sx.read_solution(tmp_path / "a.sol.xz", model)
    assert_same_result(copy, result)
    assert (copy.status, sx.verify(model, copy).ok) == (status, True)


def test_huge_fractions(tmp_path):
    huge = Fraction(-(7**9000), 3**9000)
    result = sx.Result(status=sx.Status.INFEASIBLE, exact_farkas=(huge, Fraction(0), 1 / huge))
    sx.write_solution(BAKERY, result, tmp_path / "a.sol")
    assert sx.read_solution(tmp_path / "a.sol", BAKERY).exact_farkas == result.exact_farkas


def test_an_answer_to_another_model_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"result\.x has 1 entries"):
        sx.write_solution(BAKERY, sx.Result(status=sx.Status.OPTIMAL, x=np.ones(1)), tmp_path / "a")
    with pytest.raises(ValueError, match="basis is for 0 rows"):
        sx.write_basis(BAKERY, sx.Basis([LOWER], []), tmp_path / "a")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("solution 1", "solution 2", "line 1: the format has version '2'"),
        ("sparsimplex", "other", "no solution file"),
        ("optimal", "good", "line 2: 'good' is not a valid status"),
        ("status optimal\n", "", "status is missing"),
        ("exact_objective 18", "exact_objective 1/0", "line 4"),
        ("columns 2", "columns 3", "the model has 2"),
        ("duals", "x", "line 15: expected the heading"),
        ("oven", "need", "line 17: 'need' is not among"),
        ("-0.5", "", "line 18: expected 2 values"),
        ("0      basic", "0      lower", "basic entries"),
        ("end", "", "cut off"),
        ("end", "end\nmore", "after end"),
    ],
)
def test_bad_solution(old, new, message):
    with pytest.raises(sx.ReadError, match=message):
        sx.read_solution(stream(edited(SOLUTION, old, new)), BAKERY)
