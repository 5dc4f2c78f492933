"""The package's own exception and warning category."""

import sys
import warnings


class ReadError(ValueError):
    """A file cannot be read. The message names the file, the line where there is one, and why."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file = file
        self.line = line
        self.cause = cause

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause}"


class SparsimplexWarning(UserWarning):
    """Input was accepted but may not mean what its author thinks, or an answer is in doubt."""


def warn(message: str) -> None:
    """Gives a warning in the name of the nearest caller outside the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(
        ("sparsimplex.", "contextlib")
    ):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SparsimplexWarning, stacklevel=level)
