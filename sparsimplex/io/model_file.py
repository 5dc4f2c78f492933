"""`read` and `write`: choose the format, and import only its code."""

from __future__ import annotations

from sparsimplex.io.detection import detect_format
from sparsimplex.io.mps.reader import read_mps
from sparsimplex.io.text.output import Writable, path_name, write_lines
from sparsimplex.io.text.source import Readable, opened
from sparsimplex.io.text.suffixes import checked_format, format_of
from sparsimplex.model import Model, require_model


def read(source: Readable, format: str | None = None) -> Model:
    """The model in an MPS or CPLEX LP file, which may be packed with gzip, bzip2 or xz.

    `source` is a path, or a binary or text file object. `format` is "mps" or "lp"; by default the
    content decides. A bad file raises `ReadError`, and one that cannot be opened `OSError`.
    Integrality is relaxed, with a warning.
    """
    stated = checked_format(format)
    with opened(source) as text:
        if detect_format(text, stated) == "mps":
            return read_mps(text)
        from sparsimplex.io.lp.reader import read_lp

        return read_lp(text)


def write(model: Model, path: Writable, format: str | None = None) -> None:
    """Writes the model atomically, packed if the path ends in .gz, .bz2 or .xz.

    `format` is "mps" or "lp"; by default the suffix decides. Names that the format cannot carry are
    changed, with a warning.
    """
    require_model(model)
    name = path_name(path)
    format = checked_format(format) or format_of(name)
    if format is None and hasattr(path, "write"):
        format = "mps"
    if format is None:
        raise ValueError(f"{name} ends in neither .mps nor .lp; say format='mps' or format='lp'")
    if format == "mps":
        from sparsimplex.io.mps.writer import mps_lines

        write_lines(path, mps_lines(model, name))
    else:
        from sparsimplex.io.lp.writer import lp_lines

        write_lines(path, lp_lines(model, name))
