import gzip
import io
import sys
from pathlib import Path

import pytest

from sparsimplex.cli.inputs import expand
from tests.cli.models import OPTIMAL


def files(*arguments):
    return [Path(source.file).as_posix() for source in expand(list(arguments))]


def test_folders_and_patterns():
    Path("m/deep.mps").mkdir(parents=True)
    for name in ("b.LP.gz", "a.mps", "README.md", ".hidden.mps", "deep.mps/c.mps", "[a].mps"):
        Path("m", name).touch()
    assert files("m") == ["m/[a].mps", "m/a.mps", "m/b.LP.gz"]
    assert files("m/?.*", "good.mps") == ["m/a.mps", "m/b.LP.gz", "good.mps"]
    assert files("m/[a].mps") == ["m/[a].mps"]
    assert files("m/**/*.mps") == ["m/[a].mps", "m/a.mps", "m/deep.mps/c.mps"]


def test_output_names_never_collide():
    given = ["a/x.mps", "b/X.lp.gz", "x-2.mps", "x.mps", "pilot.ja.mps", "pilot.we", "-"]
    stems = [source.output_stem for source in expand(given)]
    assert stems == ["x", "X-3", "x-2", "x-4", "pilot.ja", "pilot.we", "stdin"]


def test_what_yields_no_file_is_an_error_in_its_place(command):
    Path("empty").mkdir()
    ended = command("gone.mps *.lp good.mps empty --format json")
    assert ended.status == 2
    assert ended.column("status") == ["error", "error", "optimal", "error"]
    for cause in ("gone.mps: no such file", "*.lp: no file matches", "empty: no MPS or LP file"):
        assert cause in ended.err


@pytest.mark.parametrize("argument", ["data/netlib/*.mps", "data/netlib", "data/netlib/afiro.mps"])
def test_missing_netlib_names_source_credit_and_command(command, argument):
    Path("data/netlib").mkdir(parents=True)
    ended = command(argument)
    assert ended.status == 2
    for fact in ("netlib.org/lp", "David M. Gay", "python -m sparsimplex.netlib"):
        assert fact in ended.err


def test_standard_input(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(OPTIMAL.encode()))))
    (record,) = command("- --format json --solution-dir out").records
    assert (record["file"], record["objective"]) == ("-", pytest.approx(-9))
    assert Path("out/stdin.sol").exists()


def test_closed_standard_input_is_an_empty_file(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", None)
    assert "empty" in command("-").err
    sys.stdin.close()
