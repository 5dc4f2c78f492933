"""The exact meaning of a ranged row depends on the MPS reader's adding in decimal."""

import io

import pytest

import sparsimplex

MPS = """NAME
ROWS
 N cost
 {kind} row
COLUMNS
 x cost 1 row 1
RHS
 rhs row {side}
RANGES
 rng row {width}
ENDATA
"""


@pytest.mark.parametrize(
    ("kind", "side", "width", "bounds"),
    [
        ("G", 0.1, 0.2, (0.1, 0.3)),
        ("L", 0.3, 0.1, (0.2, 0.3)),
        ("E", 0.7, 0.1, (0.7, 0.8)),
        ("E", 1.1, -0.8, (0.3, 1.1)),
    ],
)
def test_the_far_side_is_the_decimal_sum(kind, side, width, bounds, tmp_path):
    text = MPS.format(kind=kind, side=side, width=width)
    model = sparsimplex.read(io.StringIO(text), format="mps")
    assert (model.row_lower[0], model.row_upper[0]) == bounds
    sparsimplex.write(model, tmp_path / "ranged.mps")
    assert f" {abs(width)}\n" in (tmp_path / "ranged.mps").read_text().partition("RANGES")[2]
