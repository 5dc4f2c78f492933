"""`read` and `write`: choose the format, and import only its code."""

from __future__ import annotations

from sparsimplex.io.detection import detect_format
from sparsimplex.io.mps.reader import read_mps
from sparsimplex.io.text.output import Writable, path_name, write_lines
from sparsimplex.io.text.source import Readable, opened
from sparsimplex.io.text.suffixes import checked_format, format_of
from sparsimplex.model import Model, require_model


def read(source: Readable, format: str | None = None) -> Model:
    """Read a model from an MPS or CPLEX LP file. Integrality is relaxed, with a warning.

    Parameters
    ----------
    source : path or file
        It may be compressed with gzip, bzip2 or xz.
    format : {"mps", "lp"}, optional
        By default the content decides.

    Returns
    -------
    Model

    Raises
    ------
    ReadError
        If the content is faulty. A file that cannot be opened raises OSError.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> from io import StringIO
    >>> sx.read(StringIO("max x + y \\n st \\n x + 2 y <= 4 \\n end"))
    <Model: maximize, 1 rows, 2 columns, 2 nonzeros>
    """
    stated = checked_format(format)
    with opened(source) as text:
        if detect_format(text, stated) == "mps":
            return read_mps(text)
        from sparsimplex.io.lp.reader import read_lp

        return read_lp(text)


def write(model: Model, path: Writable, format: str | None = None) -> None:
    """Write a model in MPS or CPLEX LP format.

    Names that the format cannot hold are changed, with a warning.

    Parameters
    ----------
    model : Model
        What to write.
    path : path or file
        A path is replaced atomically, and compressed if it ends in .gz, .bz2 or .xz. An open file
        gets plain text.
    format : {"mps", "lp"}, optional
        By default the suffix decides. An open file without one gets MPS.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> from io import StringIO
    >>> sx.write(model, text := StringIO(), "lp")
    >>> "Maximize" in text.getvalue()
    True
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
