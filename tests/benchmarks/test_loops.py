from benchmarks import loops
from benchmarks.sessions import Sparsimplex
from tests.optional import require_package

SMALL = ["--size", "0.02", "--turns", "1"]


def test_every_loop_gives_the_same_optima_with_every_solver(capsys):
    require_package("cobra")
    assert loops.main(SMALL) == 0
    assert len(capsys.readouterr().out.strip().splitlines()) == 2 + len(loops.LOOPS)


def test_a_disagreement_fails_the_run(monkeypatch):
    require_package("swiglpk")
    monkeypatch.setattr(Sparsimplex, "set_column", lambda *_: None)
    assert loops.main([*SMALL, "--only", "data_envelopment"]) == 1
