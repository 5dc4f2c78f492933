import json

import pytest

from benchmarks.iis_speed import Search, main
from sparsimplex import Model, write


def test_a_set_that_is_not_irreducible_counts_as_the_limit():
    assert [Search(2.0, done, 5).score(60.0) for done in (True, False)] == [2.0, 60.0]


def test_both_find_a_conflict_of_several_rows_and_the_peers_time_is_kept(tmp_path, capsys):
    A = [[1, -1, 0], [0, 1, -1], [-1, 0, 1], [1, 1, 1]]
    write(Model(0.0, A, row_lower=1), tmp_path / "ring.mps")
    cache = tmp_path / "peer.json"

    def row():
        assert main([str(tmp_path), "--cache", str(cache)]) == 0
        return capsys.readouterr().out.splitlines()[1].split()

    assert row()[:5:2] == ["ring", "3", "3"]
    cache.write_text(json.dumps(dict.fromkeys(json.loads(cache.read_text()), (7.0, False, 0))))
    assert row()[3:5] == ["7.000", "FAILED"]


def test_a_folder_without_models_is_refused(tmp_path, capsys):
    with pytest.raises(SystemExit):
        main([str(tmp_path)])
    assert "no MPS file" in capsys.readouterr().err
