import pytest

from benchmarks.growth import figures, main
from benchmarks.solvers import Answer
from benchmarks.worker import Run


def test_a_ratio_needs_two_solves():
    small, large = Run(Answer("optimal"), 0.5, 4.0), Run(Answer("optimal"), 10.0, 36.0)
    assert figures(small, large) == ["0.500", "10.000", "20.0", "4.0", "36.0", "9.0"]
    assert figures(small, "TIMEOUT") == ["0.500", "TIMEOUT", "", "4.0", "TIMEOUT", ""]


def test_a_named_family_is_measured_at_two_sizes(capsys):
    assert main(["battery", "--size", "0.02"]) == 0
    heading, _, row = capsys.readouterr().out.strip().splitlines()
    assert "s at 0.02" in heading
    assert "MB at 0.2" in heading
    assert row.startswith("| battery")


def test_an_unknown_family_is_refused(capsys):
    with pytest.raises(SystemExit):
        main(["other"])
    assert "no family named other" in capsys.readouterr().err
