import json
from dataclasses import dataclass
from pathlib import Path

import pytest

from sparsimplex.cli.main import main
from tests.cli.models import INFEASIBLE, OPTIMAL, UNBOUNDED


@dataclass
class Ended:
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line, parse_constant=pytest.fail) for line in self.out.splitlines()]

    def column(self, key):
        return [record[key] for record in self.records]


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in (("good", OPTIMAL), ("infeasible", INFEASIBLE), ("unbounded", UNBOUNDED)):
        Path(f"{name}.mps").write_text(text)
    Path("bad.mps").write_text(OPTIMAL.replace("labour 3", "labour three"))


@pytest.fixture
def command(capsys):
    """Runs the command in this process, on the words of `line` and then `more`."""

    def run(line, *more):
        try:
            status = main([*line.split(), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
        return Ended(status, *capsys.readouterr())

    return run
