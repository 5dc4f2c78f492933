"""If a generator was changed on purpose, `python tools/write_examples.py` renews the files."""

import numpy as np
import pytest

from sparsimplex import read
from sparsimplex.generators import EXAMPLE_SIZE, FAMILIES, generate
from tests.shared_models import ROOT

FOLDER = ROOT / "data" / "examples"
PARTS = (
    "c", "row_lower", "row_upper", "col_lower", "col_upper",
    "maximize", "offset", "name", "row_names", "col_names",
)  # fmt: skip


@pytest.mark.parametrize("family", FAMILIES)
def test_the_file_is_what_the_generator_gives(family):
    stored, generated = read(FOLDER / f"{family}.mps"), generate(family, EXAMPLE_SIZE)
    for part in PARTS:
        np.testing.assert_array_equal(getattr(stored, part), getattr(generated, part), part)
    assert (stored.A != generated.A).nnz == 0


def test_the_folder_is_small_and_has_nothing_else():
    assert {path.stem for path in FOLDER.glob("*.mps")} == set(FAMILIES)
    assert sum(path.stat().st_size for path in FOLDER.iterdir()) < 1_000_000
