"""Finds models and their known answers, and makes plain files so that every solver reads alike."""

import csv
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from benchmarks.solvers import Answer
from sparsimplex import write
from sparsimplex.generators import generate
from sparsimplex.io.text.suffixes import format_of, open_packed, packer_of
from sparsimplex.netlib.manifest import problems


class Generated(NamedTuple):
    """Stands for a model file, which exists only while it is `unpacked`."""

    family: str
    size: float
    seed: int

    @property
    def name(self) -> str:
        return f"{self.family}-{self.size:g}-{self.seed}"


def model_name(path: Path | Generated) -> str:
    return path.name.partition(".mps")[0]


def model_files(sources: Iterable[Path]) -> list[Path]:
    """The given files, and the MPS files in the given folders."""
    files = []
    for source in sources:
        found = sorted(source.glob("*.mps*")) if source.is_dir() else [source]
        if not found or not source.exists():
            raise FileNotFoundError(f"no MPS file at {source}")
        files += found
    return files


def known_answer(path: Path | Generated) -> Answer | None:
    """What the `reference.csv` beside the file says of it, or else the Netlib manifest."""
    if isinstance(path, Generated):
        return None
    table = path.with_name("reference.csv")
    if not table.exists():
        return _in_manifest(path.resolve().parent.name, model_name(path))
    with table.open(newline="") as lines:
        for row in csv.DictReader(lines):
            if model_name(Path(row["file"])) == model_name(path) and row["status"] != "unknown":
                return Answer(row["status"], float(row["objective"]) if row["objective"] else None)
    return None


def _in_manifest(collection: str, name: str) -> Answer | None:
    for problem in problems():
        if (problem.collection, problem.name) == (collection, name):
            return Answer(problem.statuses[0], problem.objective)
    return None


@contextmanager
def unpacked(path: Path | Generated) -> Iterator[Path]:
    """A temporary plain file of the model, with Unix line ends."""
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, f"{model_name(path)}.{format_of(path.name) or 'mps'}")
        if isinstance(path, Generated):
            write(generate(*path), plain)
        else:
            packer = packer_of(path.name)
            with path.open("rb") as file:
                content = (open_packed(packer, file, "rb") if packer else file).read()
            plain.write_bytes(content.replace(b"\r\n", b"\n"))
        yield plain
