"""An open file gets the text that a path gets."""

import gzip
import io

import pytest

import sparsimplex as sx

MODEL = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)


@pytest.mark.parametrize(("format", "suffix"), [(None, "mps"), ("mps", "mps"), ("lp", "lp")])
def test_text_and_binary_streams(format, suffix, tmp_path):
    sx.write(MODEL, path := tmp_path / f"model.{suffix}")
    sx.write(MODEL, text := io.StringIO(), format)
    sx.write(MODEL, binary := io.BytesIO(), format)
    assert text.getvalue().encode() == binary.getvalue() == path.read_bytes()


def test_the_name_of_an_open_file_gives_the_format_and_packs_nothing_twice(tmp_path):
    with gzip.open(path := tmp_path / "model.lp.gz", "wb") as file:
        file.name = str(path)
        sx.write(MODEL, file)
    assert b"Maximize" in gzip.decompress(path.read_bytes())
