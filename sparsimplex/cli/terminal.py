"""The two output streams. Whole lines are written and flushed, and never into the progress bar."""

import io
import logging
import os
import stat
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock
from typing import TYPE_CHECKING, TextIO

from sparsimplex.cli.work import current_file, under_way
from sparsimplex.errors import SparsimplexWarning
from sparsimplex.result import IN_DOUBT

if TYPE_CHECKING:
    from rich.progress import Progress

# In characters. The rest of the line is for the phase of a long solve.
BAR_WIDTH = 10


def printable(text: str) -> str:
    """Spells out control characters, with which a name could break a line or steer a terminal."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def is_screen(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def wants_colour(stream: TextIO) -> bool:
    return is_screen(stream) and not os.environ.get("NO_COLOR")


def _is_pipe(stream: TextIO) -> bool:
    try:
        return stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except OSError:  # a stream in memory
        return False


class Terminal:
    """Results go to standard output; errors, warnings, the log and progress to standard error."""

    def __init__(self) -> None:
        self._lock = RLock()
        self._bar: Progress | None = None
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")

    def show(self, lines: str) -> None:
        self._write(sys.stdout, lines)

    def tell(self, line: str) -> None:
        self._write(sys.stderr, printable(line) + "\n")

    def advance(self) -> None:
        """One more file is done."""
        if self._bar is not None:
            self._bar.advance(self._bar.task_ids[0])

    @contextmanager
    def progress(self, file_count: int) -> Iterator[None]:
        """Shows a bar, if standard error is a screen, and takes it away afterwards.

        There is none in a pipeline, whose next program would write into the middle of it.
        """
        try:
            if is_screen(sys.stderr) and not _is_pipe(sys.stdout):
                self._bar = _progress_bar(file_count)
                self._bar.start()
            yield
        finally:
            with self._lock:
                bar, self._bar = self._bar, None
                if bar is not None:
                    bar.stop()

    @contextmanager
    def warnings(self) -> Iterator[None]:
        """Shows each warning as one plain line."""
        with warnings.catch_warnings():
            warnings.simplefilter("always", SparsimplexWarning)
            warnings.filterwarnings("ignore", f".*{IN_DOUBT}")  # the file's report has it
            warnings.showwarning = lambda text, *_, **__: self.tell(f"sparsimplex: warning: {text}")
            yield

    @contextmanager
    def log(self, name_files: bool) -> Iterator[None]:
        """Shows the solver's log."""
        logger = logging.getLogger("sparsimplex")
        handler, level = _LogHandler(self, name_files), logger.level
        logger.addHandler(handler)
        logger.setLevel(logging.INFO)
        try:
            yield
        finally:
            logger.removeHandler(handler)
            logger.setLevel(level)

    def _write(self, stream: TextIO, text: str) -> None:
        with self._lock:
            bar = self._bar if stream.isatty() else None
            if bar is not None:
                bar.stop()
            stream.write(text)
            stream.flush()
            if bar is not None:
                bar.start()


class _LogHandler(logging.Handler):
    def __init__(self, terminal: Terminal, name_files: bool) -> None:
        super().__init__()
        self._terminal = terminal
        self._name_files = name_files

    def emit(self, record: logging.LogRecord) -> None:
        prefix = f"{current_file.get()}: " if self._name_files else ""
        for line in record.getMessage().splitlines():
            self._terminal.tell(prefix + line)


class _Phases:
    """Its text has a line for each long solve, and is made anew whenever the bar is drawn."""

    def __init__(self, name_files: bool) -> None:
        self._name_files = name_files

    def __str__(self) -> str:
        lines = []
        for file, phrases in under_way.copy().values():
            if doing := "; ".join(phrases.copy().values()):
                name = f"{printable(os.path.basename(file))}: " if self._name_files else ""
                lines.append(name + doing)
        return "\n".join(lines)


def _progress_bar(file_count: int) -> "Progress":
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.SpinnerColumn(),
        progress.BarColumn(BAR_WIDTH),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.fields[phases]}", markup=False),
        console=Console(stderr=True, color_system="auto" if wants_colour(sys.stderr) else None),
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("", total=file_count, phases=_Phases(name_files=file_count > 1))
    return bar
