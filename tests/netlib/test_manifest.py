import gzip
import hashlib

import pytest

from sparsimplex.netlib.command import main
from sparsimplex.netlib.manifest import find_problem, problems
from tests.shared_models import references, shared_path


@pytest.mark.parametrize(("collection", "count"), [("netlib", 94), ("infeasible", 29)])
def test_the_manifest_has_the_reference_figures(collection, count, tmp_path):
    folder = shared_path(collection)
    listed = {problem.name: problem for problem in problems() if problem.collection == collection}
    flags = ["--infeasible"] * (collection == "infeasible")
    assert main(["--from", str(folder), "--to", str(tmp_path), *flags]) == 0
    assert len(listed) == len(list(tmp_path.iterdir())) == count
    for parameter in references(collection):
        (row,), problem = parameter.values, listed[parameter.id]
        served = row["path"].read_bytes()
        plain = gzip.decompress(served) if row["file"].endswith(".gz") else served
        assert (problem.url, problem.sha256, problem.size) == (
            row["url"],
            row["sha256"],
            len(served),
        )
        assert problem.shape == (int(row["rows"]), int(row["columns"]))
        assert problem.statuses[0] == row["status"]
        assert problem.objective == (float(row["objective"]) if row["objective"] else None)
        assert problem.plain_sha256 == hashlib.sha256(plain).hexdigest()
        assert (tmp_path / f"{problem.name}.mps").read_bytes() == plain


def test_the_two_greenbeas_are_told_apart():
    assert find_problem("greenbea", (2392, 5405)).statuses == ("optimal",)
    assert find_problem("GREENBEA", (2393, 5405)).statuses == ("infeasible",)
    assert find_problem("greenbean", (2393, 5405)) is None


def test_one_greenbea_is_not_fetched_as_the_other(tmp_path, capsys):
    assert main(["--from", str(shared_path("netlib")), "--to", str(tmp_path), "--infeasible"]) == 1
    assert "2393 rows" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
