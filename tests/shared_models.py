"""Finds the third-party model collections, which live outside the repository.

`SPARSIMPLEX_SHARED` names their folder (default `../shared`). Without it their tests are skipped,
except in CI, where a missing collection is an error.
"""

import csv
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("SPARSIMPLEX_SHARED", ROOT.parent / "shared"))


def shared_path(collection, file=""):
    folder = SHARED / collection
    if not folder.is_dir():
        if os.environ.get("CI"):
            raise FileNotFoundError(f"CI must not skip the {collection} tests: {folder} is missing")
        pytest.skip(f"{collection} tests skipped: no {folder}")
    return folder / file


def references(collection, table="reference.csv", keep=lambda row: True):
    """Parameters for a test: each row of the collection's table, with its `path` added."""
    try:
        folder = shared_path(collection)
    except pytest.skip.Exception as skipped:
        return [pytest.param(None, marks=pytest.mark.skip(reason=skipped.msg))]
    with (folder / table).open(newline="") as lines:
        rows = [{**row, "path": folder / row["file"]} for row in csv.DictReader(lines)]
    return [pytest.param(row, id=row["file"].split(".mps")[0]) for row in rows if keep(row)]
