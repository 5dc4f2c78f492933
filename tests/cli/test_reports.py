import csv
import io
import os
from pathlib import Path

import pytest
from rich.cells import cell_len

from sparsimplex.cli.arguments import parse
from sparsimplex.cli.record import Record
from sparsimplex.cli.reports import open_report
from tests.cli.models import OPTIMAL

ALL_KINDS = "good.mps bad.mps infeasible.mps unbounded.mps"
STATUSES = ["optimal", "error", "infeasible", "unbounded"]


@pytest.mark.parametrize("jobs", [1, 3])
def test_json_and_one_bad_file(command, jobs):
    ended = command(f"{ALL_KINDS} --format json --jobs {jobs}")
    assert ended.status == 2
    assert ended.column("file") == ALL_KINDS.split()
    assert ended.column("status") == STATUSES
    assert ended.column("objective") == [pytest.approx(-9), None, None, None]
    assert len({tuple(record) for record in ended.records}) == 1
    good, bad = ended.records[:2]
    assert (good["rows"], good["columns"], good["nonzeros"]) == (2, 2, 4)
    assert bad["message"].startswith("bad.mps, line 10: ")
    assert ended.err == f"sparsimplex: error: {bad['message']}\n"


def test_csv_keeps_formulas_as_text_and_numbers_as_numbers(command):
    names = ["=1+1.mps", "+a.mps", "-a.mps", "@a.mps", " =a.mps", 'a,"b".mps', "a\r\n=b.mps"]
    for name in names:
        Path(name).write_text(OPTIMAL)
    rows = list(csv.DictReader(io.StringIO(command("--format csv --", *names).out)))
    expected = [f"'{name}" for name in names[:5]] + ['a,"b".mps', r"a\r\n=b.mps"]
    assert [row["file"] for row in rows] == expected
    assert [float(row["objective"]) for row in rows] == [pytest.approx(-9)] * len(names)


def test_the_table_is_aligned_and_totalled(command, monkeypatch):
    monkeypatch.delenv("COLUMNS", raising=False)
    name = "[bold]模型" + "-long" * 30 + ".mps"
    Path(name).write_text(OPTIMAL)
    out = command(f"{ALL_KINDS} {name}").out
    heading, *rows, total = [line for line in out.splitlines() if not line.startswith(" ")]
    assert heading.split() == ["file", "status", "objective", "iterations", "seconds"]
    assert [row.split()[1] for row in rows] == [*STATUSES, "optimal"]
    assert rows[-1].split()[:3] == [name, "optimal", "-9"]
    assert {cell_len(row) for row in rows if "error" not in row} == {len(heading)}
    assert out.count("\n") == 10
    tally = [line.split()[:2] for line in out[out.index("total") + 5 :].splitlines()]
    assert tally == [["2", "optimal"], ["1", "error"], ["1", "infeasible"], ["1", "unbounded"]]
    assert int(total.split()[-2]) == sum(int(row.split()[-2]) for row in rows if "error" not in row)


@pytest.mark.parametrize("format", ["table", "json", "csv"])
def test_a_name_cannot_steer_the_terminal_or_break_the_encoding(command, format):
    ended = command(f"--format {format}", os.fsdecode(b"\x1b[2J\xff.mps"))
    assert "no " in ended.err
    assert b"\x1b" not in (ended.out + ended.err).encode()


def test_lines_wait_for_their_turn_but_none_is_lost():
    lines = []
    report = open_report(parse(["good.mps", "--format", "csv"]), lines.append)
    for position, shown in ((1, 1), (0, 3), (4, 3), (3, 3)):
        report.add(position, Record(file=str(position)))
        assert len(lines) == shown
    report.close()
    assert [line.split(",")[0] for line in lines] == ["file", "0", "1", "3", "4"]
