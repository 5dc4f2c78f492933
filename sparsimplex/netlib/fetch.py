"""Fills a folder with problems. A file appears whole or not at all, and none is ever replaced."""

import hashlib
import io
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from sparsimplex.errors import ReadError
from sparsimplex.io.model_file import read
from sparsimplex.io.text.atomic import atomic_write
from sparsimplex.io.text.source import PACKERS
from sparsimplex.io.text.suffixes import PACKER_OF_SUFFIX, open_packed
from sparsimplex.netlib.download import Downloader, DownloadError, UnreachableError
from sparsimplex.netlib.manifest import Problem

# One bad answer may be one lost file; so many in a row are a proxy or a portal in the way.
REFUSALS_IN_A_ROW = 3


@dataclass
class Tally:
    """What became of the problems that were asked for."""

    written: int = 0
    kept: int = 0
    absent: list[str] = field(default_factory=list)  # from the local folder
    faults: list[str] = field(default_factory=list)


def fetch(
    problems: list[Problem], source: Path | None, target: Path, announce: Callable[[str], None]
) -> Tally:
    """Takes the problems from the folder `source`, or downloads them if there is none."""
    tally, download = Tally(), Downloader().download
    refusals = 0
    for problem in problems:
        announce(problem.name)
        path = target / f"{problem.name}.mps"
        try:
            if path.exists():
                _checked_content(problem, path, advice="; delete it to fetch it again")
                tally.kept += 1
            elif content := download(problem) if source is None else _local_copy(problem, source):
                target.mkdir(parents=True, exist_ok=True)
                with atomic_write(path) as file:
                    file.write(_unpacked(content))
                tally.written += 1
                refusals = 0
            else:
                tally.absent.append(problem.name)
        except ReadError as error:
            tally.faults.append(str(error))
        except DownloadError as error:
            tally.faults.append(str(error))
            refusals += 1
            if isinstance(error, UnreachableError) or refusals == REFUSALS_IN_A_ROW:
                break
    return tally


def _local_copy(problem: Problem, folder: Path) -> bytes | None:
    """Looks in the folder, or in its subfolder for the collection if it has one."""
    if (folder / problem.collection).is_dir():
        folder /= problem.collection
    names = {problem.name + mps + end for mps in ("", ".mps") for end in ("", *PACKER_OF_SUFFIX)}
    for path in sorted(folder.iterdir()):
        if path.name.lower() in names and path.is_file():
            return _checked_content(problem, path)
    return None


def _checked_content(problem: Problem, path: Path, advice: str = "") -> bytes:
    """The pinned file passes by its SHA-256. Another edition must read and have its shape."""
    content = path.read_bytes()
    if hashlib.sha256(content).hexdigest() in (problem.sha256, problem.plain_sha256):
        return content
    try:
        shape = read(path, "mps").shape
    except ReadError as error:
        raise ReadError(error.file, error.line, error.cause + advice) from None
    if shape != problem.shape:
        raise ReadError(str(path), None, problem.size_mismatch(shape) + advice)
    return content


def _unpacked(content: bytes) -> bytes:
    for signature, packer in PACKERS.items():
        if content.startswith(signature):
            with open_packed(packer, io.BytesIO(content), "rb") as file:
                return file.read()
    return content
