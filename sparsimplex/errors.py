"""The package's own exception and warning category."""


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
    """Input was accepted, but may not mean what its author thinks."""
