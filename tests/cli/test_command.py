import re
from dataclasses import replace
from pathlib import Path

import pytest
from rich.cells import cell_len

from sparsimplex.cli import work
from tests.cli.models import OPTIMAL, UNBOUNDED
from tests.shared_models import shared_path

STOP = "--no-presolve --iteration-limit 0"


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("good.mps infeasible.mps unbounded.mps", 0),
        (f"good.mps {STOP}", 1),
        (f"bad.mps good.mps {STOP}", 2),
    ],
)
def test_exit_status(command, line, status):
    assert command(line).status == status


def test_an_unforeseen_error_costs_one_file(command, monkeypatch):
    def run(model, *rest, real=work.run):
        if model.name == "OPEN":
            raise MemoryError
        return real(model, *rest)

    monkeypatch.setattr(work, "run", run)
    ended = command("unbounded.mps good.mps --format json")
    assert (ended.status, ended.column("status")) == (2, ["error", "optimal"])
    assert ended.err == "sparsimplex: error: unbounded.mps: MemoryError\n"


def test_warnings_and_log_go_to_standard_error(command):
    Path("whole.mps").write_text(OPTIMAL.replace("ENDATA", "BOUNDS\n BV bound tables\nENDATA"))
    quiet = command("whole.mps whole.mps --format json")
    assert quiet.column("status") == ["optimal"] * 2
    assert [line[:31] for line in quiet.err.splitlines()] == ["sparsimplex: warning: whole.mps"] * 2
    verbose = command("good.mps unbounded.mps --format json -v --jobs 2")
    assert len(verbose.records) == 2
    assert {line.split(":")[0] for line in verbose.err.splitlines()} == {
        "good.mps",
        "unbounded.mps",
    }
    assert command("good.mps").err == ""


def test_solutions_of_one_stem_are_both_kept(command):
    Path("other").mkdir()
    Path("other/good.mps").write_text(UNBOUNDED)
    ended = command("good.mps other bad.mps --solution-dir out/new --format json --jobs 2")
    first, second, none = ended.column("solution")
    assert (Path(first).name, Path(second).name, none) == ("good.sol", "good-2.sol", None)
    assert "chairs" in Path(first).read_text()
    assert "unbounded" in Path(second).read_text()


def test_a_result_is_reported_though_its_file_cannot_be_written(command):
    Path("out/good.sol").mkdir(parents=True)
    ended = command("good.mps unbounded.mps --solution-dir out --format json")
    assert (ended.status, ended.column("status")) == (2, ["optimal", "unbounded"])
    assert ended.column("solution") == [None, str(Path("out/unbounded.sol"))]
    assert "cannot write" in ended.err


@pytest.mark.parametrize("place", ["kept.bas", "."])
def test_a_written_basis_restarts_without_a_pivot(command, place):
    cold = command(f"good.mps --no-presolve --format json --write-basis {place}")
    warm = command(f"good.mps --no-presolve --format json --basis {place}")
    assert cold.column("iterations")[0] > 0
    assert (warm.column("status"), warm.column("iterations")) == (["optimal"], [0])


def test_a_basis_that_is_missing_or_of_another_model(command):
    command("good.mps --write-basis .")
    for place, culprit in ((".", "infeasible.bas"), ("good.bas", "good.bas")):
        ended = command(f"infeasible.mps good.mps --format json --basis {place}")
        assert ended.column("status") == ["error", "optimal"]
        assert culprit in ended.err


def test_values_are_shown_without_a_file(command):
    Path("shop.lp").write_text("max 3 door + window\nst\n door + window <= 2.5\nend\n")
    assert command("shop.lp --values --format json").column("values") == [{"door": 2.5}]
    lines = [line.split() for line in command("shop.lp --values").out.splitlines()]
    assert lines[2:4] == [["column", "value"], ["door", "2.5"]]


def test_convert_writes_the_model_and_solves_nothing(command):
    ended = command("good.mps --convert good.lp.gz")
    assert (ended.status, ended.out) == (0, "")
    assert command("good.lp.gz --format json").column("objective") == [-9]
    for arguments in (
        "good.mps",
        "good.txt",
        "missing/good.lp",
        "a.lp infeasible.mps",
        "a.lp --values",
    ):
        assert command(f"good.mps --convert {arguments}").status == 2
    assert "no such file" in command("gone.mps --convert gone.lp").err


def test_a_misspelt_flag_suggests_the_nearest(command):
    ended = command("good.mps --timelimit=5")
    assert (ended.status, "did you mean '--time-limit'?" in ended.err) == (2, True)


def test_a_long_name_gives_way_to_the_width_of_a_terminal(command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    Path(name := "first" + "-模型" * 30 + "last.mps").write_text(OPTIMAL)
    lines = command(f"{name} good.mps --check").out.splitlines()
    assert max(map(cell_len, lines)) <= 80
    assert re.match(r"first.*….*st\.mps +optimal", lines[1])


def test_check_knows_netlib_by_name(command):
    known = [shared_path("netlib", "afiro.mps.gz"), shared_path("infeasible", "galenet.mps")]
    ended = command("--check --format json good.mps", *known)
    assert (ended.status, ended.column("check")) == (0, ["verified", "ok", "ok"])
    assert ended.column("reference") == [None, pytest.approx(-406659 / 875, rel=1e-14), None]


def test_check_knows_that_a_namesake_is_not_netlibs(command):
    Path("blend.mps").write_text(OPTIMAL)
    ended = command("blend.mps --check --format json")
    assert (ended.status, ended.column("check"), ended.column("reference")) == (
        0,
        ["verified"],
        [None],
    )


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda result: {"objective": result.objective * (1 + 3e-9)}, "relative error is 3.0e-09"),
        (lambda result: {"status": type(result.status).UNBOUNDED}, "afiro is optimal"),
        (lambda result: {"duals": -result.duals}, "not verified"),
    ],
)
def test_check_finds_a_wrong_result(command, monkeypatch, spoil, cause):
    def run(*arguments, real=work.run):
        result = real(*arguments)
        return replace(result, **spoil(result))

    monkeypatch.setattr(work, "run", run)
    ended = command("--check --format json", shared_path("netlib", "afiro.mps.gz"))
    assert (ended.status, ended.column("check")) == (1, ["mismatch"])
    assert cause in ended.column("message")[0]
