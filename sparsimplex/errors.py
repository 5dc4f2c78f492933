"""The package's own exception and warning category."""

import sys
import warnings


class ReadError(ValueError):
    """A file cannot be read.

    Attributes
    ----------
    file : str
        Its name.
    line : int or None
        Where the fault is.
    cause : str
        What the fault is.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> from io import StringIO
    >>> try:
    ...     sx.read(StringIO("ROWS\\n X cost\\nENDATA"))
    ... except sx.ReadError as error:
    ...     print(error.line)
    2
    """

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file = file
        self.line = line
        self.cause = cause

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause}"


class SparsimplexWarning(UserWarning):
    """Input may not mean what its author thinks, or an answer is in doubt.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> import warnings
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("error", sx.SparsimplexWarning)  # refuse what is in doubt
    ...     print(sx.solve(model).status)
    optimal
    """


def warn(message: str) -> None:
    """Gives a warning in the name of the nearest caller outside the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(
        ("sparsimplex.", "contextlib")
    ):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SparsimplexWarning, stacklevel=level)
