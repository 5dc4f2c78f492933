"""Files as people save them, files that are something else, and the limits."""

import bz2
import codecs
import gzip
import io
import lzma
import sys
import tarfile
import zipfile

import pytest

import sparsimplex as sx
from sparsimplex.io.text import limits, source
from sparsimplex.io.text.suffixes import looks_like_model_file
from tests.io.samples import BAKERY, LP, MPS, assert_same, edited, parse, refusal, run
from tests.shared_models import ROOT

both_formats = pytest.mark.parametrize("text", [MPS, LP], ids=["mps", "lp"])
packers = pytest.mark.parametrize("packer", [gzip, bz2, lzma], ids=["gz", "bz2", "xz"])

SAVINGS = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "no last newline": lambda text: text.rstrip().encode(),
    "dos end": lambda text: text.encode() + b"\x1a",
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "packed twice": lambda text: gzip.compress(bz2.compress(text.encode())),
    "packed in parts": lambda text: b"".join(map(gzip.compress, text.encode().partition(b"\n"))),
    "packed utf-16": lambda text: lzma.compress(text.encode("utf-16")),
}


@both_formats
@pytest.mark.parametrize("save", SAVINGS.values(), ids=SAVINGS)
@pytest.mark.parametrize("block_size", [source.BLOCK_SIZE, 1, 7])
def test_savings(text, save, block_size, monkeypatch):
    monkeypatch.setattr(source, "BLOCK_SIZE", block_size)
    monkeypatch.setattr(source, "HEAD_SIZE", 640)
    text = "\n" * 600 + text
    assert_same(parse(save(text)), BAKERY)
    assert refusal(save(edited(text, "30", "thirty"))).line == 600 + (13 if "ROWS" in text else 6)


@both_formats
@pytest.mark.parametrize("encoding", ["utf-8", "latin-1", "utf-16"])
def test_accented_names(text, encoding):
    assert parse(text.replace("rye", "blé").encode(encoding)).col_names == ("blé", "spelt")


@both_formats
@pytest.mark.parametrize("name", ["A.MPS", "a.lp", "a.txt", "a", "a.mps.gz"])
def test_content_decides_the_format(text, name, tmp_path):
    (tmp_path / name).write_text(text)
    assert_same(sx.read(tmp_path / name), BAKERY)


def test_arguments(tmp_path):
    file = io.StringIO(MPS)
    assert sx.read(file, "MPS").name == "BAKERY"
    assert not file.closed
    assert "Minimize" in refusal(MPS, "lp").cause
    with pytest.raises(ValueError, match="format must be"):
        sx.read(file, "nl")
    with pytest.raises(ValueError, match="path or a file object"):
        sx.read(0)
    with pytest.raises(FileNotFoundError):
        sx.read(tmp_path / "absent.mps")
    with pytest.raises(sx.ReadError, match="binary mode"):
        sx.read(io.TextIOWrapper(io.BytesIO(gzip.compress(MPS.encode())), "utf-8"))


def test_a_warning_points_at_the_caller():
    with pytest.warns(sx.SparsimplexWarning) as caught:
        sx.read(io.StringIO(MPS + "more"))
    assert caught[0].filename == __file__


def test_reading_does_not_import_scipy():
    script = (
        f"import io, sys, sparsimplex; sparsimplex.read(io.StringIO({MPS!r})); print(*sys.modules)"
    )
    assert "scipy" not in run(sys.executable, "-c", script, cwd=ROOT).split()


def test_folder_listing():
    assert all(map(looks_like_model_file, ["a.mps", "d/B.LP", "c.MPS.GZ", "e.lp.xz"]))
    assert not any(map(looks_like_model_file, ["README.md", "a.gz", "d/._a.mps", "a.bas", "mps"]))


@pytest.mark.parametrize(
    ("content", "phrase"),
    [
        (b"", "empty"),
        (b" \n* only this\n", "empty"),
        (codecs.BOM_UTF8, "empty"),
        (gzip.compress(b""), "empty"),
        (b"\n<!DOCTYPE html>\n<html>", "HTML page"),
        (b"version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
        (b"NAME          TINY\n  3  2  0  4  1  2  0  0\n  0  0  3\nNcost\n", "Netlib's packed"),
        (b"/* flour */\nmax: 3x;\n", "lp_solve"),
        (b"max: 3x + 2y;\nc1: x + y <= 4;\n", "lp_solve"),
        (b"\x1b[32mMinimize\x1b[0m\n", "colour codes"),
        (b"a,b\n1,2\n", "neither MPS"),
        (b"\x7fELF\2\1\1\0\0", "binary"),
        (MPS.encode("utf-16")[:-1], "UTF-16"),
    ],
)
def test_impostors(content, phrase):
    assert phrase in refusal(content).cause


def test_other_archives():
    zipped, tarred = io.BytesIO(), io.BytesIO()
    with zipfile.ZipFile(zipped, "w") as archive:
        archive.writestr("a.mps", MPS)
    with tarfile.open(fileobj=tarred, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("a.mps"))
    assert "zip archive" in refusal(zipped.getvalue()).cause
    assert "tar archive" in refusal(tarred.getvalue()).cause


@both_formats
@packers
def test_cut_and_damaged_archives(text, packer):
    packed = packer.compress(text.encode())
    assert_same(parse(packed), BAKERY)
    for size in (10, len(packed) // 2, len(packed) - 1):
        assert "archive is cut off" in refusal(packed[:size]).cause
    assert "archive is damaged" in refusal(packed[:-5] + b"\xaa" + packed[-4:]).cause


class Endless:
    """A file that repeats itself for ever, and counts what is taken from it."""

    def __init__(self, start, unit):
        self.next, self.unit, self.taken = start, unit, 0

    def read(self, size):
        piece, self.next = self.next, self.unit * (size // len(self.unit))
        self.taken += len(piece)
        return piece


@pytest.mark.parametrize(
    ("unit", "limit", "phrase"),
    [(b"x", "LONGEST_LINE", "line is longer"), (b"\n", "LARGEST_FILE", "larger than")],
)
def test_endless_input_is_refused_at_the_limit(unit, limit, phrase, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_FILE", 2 * limits.LONGEST_LINE if unit == b"x" else 2**22)
    file = Endless(b"NAME\n", unit)
    with pytest.raises(sx.ReadError, match=phrase):
        sx.read(file)
    assert 0 < file.taken - getattr(limits, limit) < 2 * source.BLOCK_SIZE


def test_an_archive_that_repeats_itself_is_refused_early():
    file = Endless(gzip.compress(b"NAME\n"), gzip.compress(b" " * 2**22 + b"\n"))
    with pytest.raises(sx.ReadError, match="150 times its size"):
        sx.read(file)
    assert file.taken < 4 * source.BLOCK_SIZE


@both_formats
@pytest.mark.parametrize(("limit", "size"), [("LARGEST_DIMENSION", 3), ("MOST_ENTRIES", 7)])
def test_dimension_limits(text, limit, size, monkeypatch):
    monkeypatch.setattr(limits, limit, size)
    parse(text)
    monkeypatch.setattr(limits, limit, size - 1)
    assert f"limit of {size - 1}" in refusal(text).cause


def test_a_huge_file_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_FILE", source.BLOCK_SIZE)
    (tmp_path / "a.mps").write_bytes(bytes(source.BLOCK_SIZE + 1))
    with pytest.raises(sx.ReadError, match="larger than"):
        sx.read(tmp_path / "a.mps")


def test_running_out_of_memory_is_a_read_error():
    class Exhausting:
        def read(self, size):
            raise MemoryError

    with pytest.raises(sx.ReadError, match=r"not enough memory .* held [\d,]+ MB"):
        sx.read(Exhausting())


def test_a_very_long_line():
    count = 200_000
    model = parse("max " + " ".join(f"+ {k} x{k}" for k in range(count)) + "\nend")
    assert model.c.tolist() == list(range(count))


@packers
def test_a_small_archive_may_expand_freely(packer):
    assert_same(parse(packer.compress(MPS.encode() + b" " * 2**21)), BAKERY)
