"""The third-party collections, and the files that each show one feature of a dialect."""

import pytest

import sparsimplex as sx
from tests.io.samples import assert_same_numbers, with_warnings
from tests.shared_models import references

pytestmark = pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning")

REFUSALS = {
    "bad_constant_on_left.lp": (5, "constant -4", "need"),
    "bad_duplicate_entry.mps": (10, "bean", "water"),
    "bad_nan_coefficient.mps": (9, "NaN", "bean", "water"),
    "bad_quadratic.mps": (14, "QUADOBJ"),
    "bad_semicontinuous.mps": (16, "SC", "bean"),
    "bad_truncated.mps": (15, "ENDATA is missing"),
    "bad_unknown_row.mps": (9, "waetr"),
}
WARNINGS = {
    "lp_bound_forms.lp": ["given again"],
    "lp_integer_sections.lp": ["integrality"],
    "lp_negative_upper.lp": ["stays 0"],
    "mps_bound_types.mps": ["integrality"],
    "mps_extra_n_rows.mps": ["N rows"],
    "mps_marker_bounds.mps": ["[0, 1]"],
    "mps_objective_rhs.mps": ["constant -12"],
    "mps_objsense_same_line.mps": ["constant +10"],
    "mps_sense_comment.mps": ["other solvers"],
    "mps_several_sets.mps": ["calm", "dry"],
    "mps_up_negative.mps": ["drift"],
    "num_no_columns.mps": ["constant +6.5"],
}


@pytest.mark.parametrize("case", references("cases", "expected.csv"))
def test_case(case):
    if case["status"] == "error":
        with pytest.raises(sx.ReadError) as caught:
            sx.read(case["path"])
        line, *words = REFUSALS[case["file"]]
        assert (caught.value.file, caught.value.line) == (str(case["path"]), line)
        assert all(word in caught.value.cause for word in words)
        return
    model, messages = with_warnings(sx.read, case["path"])
    for phrase, message in zip(WARNINGS.get(case["file"], []), messages, strict=True):
        assert phrase in message
    result = sx.solve(model)
    assert result.status == case["status"]
    if case["objective"]:
        assert result.objective == pytest.approx(float(case["objective"]), rel=1e-9)


@pytest.mark.parametrize(
    "case", references("traps", "expected.csv", keep=lambda row: not row["file"].startswith("num_"))
)
def test_trap(case):
    assert sx.solve(sx.read(case["path"])).objective == float(case["objective"])


@pytest.mark.parametrize(
    "row",
    [row for name in ("netlib", "infeasible", "large", "assorted") for row in references(name)],
)
def test_size(row):
    model = sx.read(row["path"])
    assert (*model.shape, model.nnz) == tuple(
        int(row[key]) for key in ("rows", "columns", "nonzeros")
    )


@pytest.mark.parametrize("row", references("netlib", keep=lambda row: int(row["nonzeros"]) < 6000))
def test_mps_round_trip(row, tmp_path):
    model = sx.read(row["path"])
    sx.write(model, tmp_path / "copy.mps")
    assert_same_numbers(sx.read(tmp_path / "copy.mps"), model)
