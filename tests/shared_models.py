"""Finds the third-party model collections, which live outside the repository.

`SPARSIMPLEX_SHARED` names their folder (default `../shared`). Without it their tests are skipped,
except in CI, where a missing collection is an error.
"""

import csv
import os
from pathlib import Path

import pytest

from sparsimplex.netlib.manifest import FEASIBLE, problems
from tests.optional import require

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("SPARSIMPLEX_SHARED", ROOT.parent / "shared"))
FETCHED = ROOT / "data" / "netlib"


def shared_path(collection, file=""):
    folder = SHARED / collection
    require(folder.is_dir(), f"the models {collection}")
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


def netlib_optima():
    """Parameters with `path`, `status` and `objective`.

    Without the collection they are the manifest's, for the files that `make run` has fetched.
    """
    fetched = [
        pytest.param(
            {"path": path, "status": problem.statuses[0], "objective": str(problem.objective)},
            id=problem.name,
        )
        for problem in problems()
        if problem.collection == FEASIBLE and (path := FETCHED / f"{problem.name}.mps").exists()
    ]
    return fetched if fetched and not (SHARED / "netlib").is_dir() else references("netlib")
