from dataclasses import fields
from pathlib import Path

import pytest

from sparsimplex import __version__
from sparsimplex.cli.arguments import EXAMPLES, parse
from sparsimplex.options import Options
from tests.cli.models import OPTIMAL


def test_every_option_of_solve_has_its_flag():
    assert parse(["good.mps"]).options == Options()
    flags = (
        "--method primal --pricing bland --no-presolve good.mps --no-scale --time-limit 2.5 "
        "bad.mps --iteration-limit 7 --primal-tolerance 1e-9 --dual-tolerance 1e-8 --exact "
        "--seed 3 --no-dualize --no-crossover --threads 2"
    )
    request = parse(flags.split())
    assert [source.file for source in request.inputs] == ["good.mps", "bad.mps"]
    values = ["primal", "bland", False, False, None, None, 2.5, 7, 1e-9, 1e-8, True, None, 3]
    assert [getattr(request.options, field.name) for field in fields(Options)] == [
        *values,
        False,
        False,
        2,
        False,
    ]


def test_what_needs_a_basis_excludes_no_crossover(command):
    assert "need a basis" in command("good.mps", "--no-crossover", "--ranging").err


def test_help_and_version(command):
    assert command("--version").out == f"sparsimplex {__version__}\n"
    shown = command("--help")
    assert shown.status == 0
    assert EXAMPLES in shown.out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("", "FILE"),
        ("good.mps --method guess", "--method"),
        ("good.mps --meth dual", "--meth"),
        ("good.mps --time-limit nan", "--time-limit must be a number of seconds"),
        ("good.mps --primal-tolerance 1", "--primal-tolerance must be"),
        ("good.mps --method dual --pricing bland", "for the primal method"),
        ("good.mps --jobs 0", "--jobs must be"),
        ("good.mps --jobs 2 --scheduler 127.0.0.1:1", "not both"),
        ("good.mps --format csv --iis", "CSV"),
        ("good.mps bad.mps --plot solve.png", "one model"),
        ("- -", "only once"),
        ("good.mps --basis gone.bas", "does not exist"),
        ("bad.mps --solution-dir good.mps", "not a folder"),
        ("good.mps bad.mps --write-basis one.bas", "need a folder"),
        ("--write-basis good.mps unbounded.mps", "will not be overwritten"),
        ("good.mps --write-basis nowhere/", "the folder nowhere/ does not exist"),
        ("good.mps --write-basis nowhere/a.bas", "no folder nowhere"),
    ],
)
def test_bad_usage_is_refused_before_any_work(command, line, cause):
    ended = command(line)
    assert (ended.status, ended.out) == (2, "")
    assert cause in ended.err.splitlines()[-1]
    assert Path("good.mps").read_text() == OPTIMAL


def test_a_file_may_start_with_a_dash():
    assert [source.file for source in parse(["--check", "--", "-a.mps"]).inputs] == ["-a.mps"]
