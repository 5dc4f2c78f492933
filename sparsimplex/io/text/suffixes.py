"""What a file's name says of its format and its compression, in any case of letters."""

import os
from importlib import import_module
from typing import IO, Literal, cast

FORMATS = ("mps", "lp")
FORMAT_OF_SUFFIX = {".mps": "mps", ".fmps": "mps", ".qps": "mps", ".lp": "lp"}
PACKER_OF_SUFFIX = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}

# zlib's own default; gzip's level 9 takes five times as long on a model to save a twentieth.
GZIP_LEVEL = 6


def packer_of(name: str) -> str | None:
    """The standard module that packs a file of this name."""
    return PACKER_OF_SUFFIX.get(os.path.splitext(name)[1].lower())


def format_of(name: str) -> str | None:
    if packer_of(name):
        name = os.path.splitext(name)[0]
    return FORMAT_OF_SUFFIX.get(os.path.splitext(name)[1].lower())


def looks_like_model_file(path: str | os.PathLike[str]) -> bool:
    """Whether a listing of a folder should take the file: `a.mps` or `B.LP.gz`, but not hidden."""
    name = os.path.basename(path)
    return not name.startswith(".") and format_of(name) is not None


def checked_format(format: object) -> str | None:
    """A user's `format` argument, in lower case."""
    if format is None:
        return None
    if not isinstance(format, str) or format.lower() not in FORMATS:
        raise ValueError(f"format must be 'mps', 'lp' or None, not {format!r}")
    return format.lower()


def open_packed(packer: str, file: object, mode: Literal["rb", "wb"]) -> IO[bytes]:
    """The unpacked view of an open file. The same content always packs to the same bytes."""
    module = import_module(packer)
    if packer == "gzip":
        return cast(IO[bytes], module.GzipFile("", mode, GZIP_LEVEL, file, mtime=0))
    return cast(IO[bytes], module.open(file, mode))
