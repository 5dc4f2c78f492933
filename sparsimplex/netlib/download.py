"""Downloads problems. Each comes back as the pinned bytes or raises, and no wait is without bound.

A passing fault is tried again, but only once the server has been reached: with no network at all,
the first failure is the last.
"""

import hashlib
import time
from email.utils import mktime_tz, parsedate_tz
from http.client import HTTPException
from queue import Empty, SimpleQueue
from threading import Thread
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

from sparsimplex.netlib.manifest import Problem

# Long enough for a lost packet or two, short enough that an offline user hardly waits. A server
# that has been reached gets twice as long.
SILENCE_SECONDS = 5.0
# The largest file has 3 MB; a server that needs longer than this is trickling.
FILE_SECONDS = 300.0
# The pause before each further try, unless the server asks for a longer one.
PAUSE_SECONDS = (0.5, 1.0, 2.0)
# Rate limits reset within a minute or within an hour, and nobody watches a command for the latter.
LONGEST_PAUSE_SECONDS = 60.0
PASSING_STATUSES = (408, 425, 429, 500, 502, 503, 504)
CHUNK_BYTES = 1 << 16

Chunks = SimpleQueue[bytes | Exception]


class DownloadError(Exception):
    """The server answered, but not with the pinned file. `passing` if another try may succeed."""

    def __init__(self, message: str, *, passing: bool = False, pause: float = 0.0) -> None:
        super().__init__(message)
        self.passing, self.pause = passing, pause


class UnreachableError(DownloadError):
    """The server does not serve, so that other files are not worth trying."""


class Downloader:
    def __init__(self) -> None:
        self._has_reached = False

    def download(self, problem: Problem) -> bytes:
        """What the problem's address serves, after a check of its SHA-256."""
        for pause in PAUSE_SECONDS:
            try:
                return self._attempt(problem)
            except DownloadError as error:
                if not (error.passing and self._has_reached):
                    raise
                time.sleep(max(pause, error.pause))
        return self._attempt(problem)

    def _attempt(self, problem: Problem) -> bytes:
        chunks: Chunks = SimpleQueue()
        silence = SILENCE_SECONDS * (2 if self._has_reached else 1)
        Thread(target=_receive, args=(problem, silence, chunks), daemon=True).start()
        deadline = time.monotonic() + FILE_SECONDS
        content = bytearray()
        while chunk := self._next_chunk(problem.url, silence, chunks):
            content += chunk
            if time.monotonic() > deadline:
                raise UnreachableError(f"{problem.url} took more than {FILE_SECONDS:g} s")
        if hashlib.sha256(content).hexdigest() != problem.sha256:
            raise DownloadError(f"{problem.url} sent a file with the wrong SHA-256")
        return bytes(content)

    def _next_chunk(self, url: str, silence: float, chunks: Chunks) -> bytes:
        # A socket's time-out covers neither the name look-up nor the sum over a host's addresses,
        # so this thread holds a clock too. It lets the socket's, which says more, run out first.
        try:
            chunk = chunks.get(timeout=1.5 * silence)
        except Empty:
            chunk = URLError(f"no answer for {silence:g} s")
        if isinstance(chunk, URLError) and not isinstance(chunk, HTTPError):
            raise UnreachableError(f"{url} cannot be reached ({chunk.reason})", passing=True)
        self._has_reached = True
        if isinstance(chunk, HTTPError):
            raise _refusal(url, chunk)
        if isinstance(chunk, TimeoutError):
            raise UnreachableError(f"{url} gave no answer for {silence:g} s", passing=True)
        if isinstance(chunk, Exception):
            raise DownloadError(f"{url} broke off ({chunk})", passing=True)
        return chunk


def _receive(problem: Problem, silence: float, chunks: Chunks) -> None:
    """Queues the body and then an empty chunk, or an error. One byte too many ends the body."""
    try:
        with urlopen(problem.url, timeout=silence) as response:
            received = 0
            while received <= problem.size and (chunk := response.read1(CHUNK_BYTES)):
                received += len(chunk)
                chunks.put(chunk)
            # `length` is what is still owed, if the server has announced it.
            if received < problem.size and response.length != 0:
                raise ConnectionError(f"cut off after {received} of {problem.size} bytes")
        chunks.put(b"")
    except (OSError, HTTPException, ValueError) as error:
        chunks.put(error)


def _refusal(url: str, answer: HTTPError) -> DownloadError:
    answer.close()
    message, passing = (
        f"{url} answered with HTTP status {answer.code}",
        answer.code in PASSING_STATUSES,
    )
    pause = _seconds_until(answer.headers.get("Retry-After", "").strip()) if passing else 0.0
    if pause > LONGEST_PAUSE_SECONDS:
        return UnreachableError(f"{message}, and asks to be left alone for {pause:.0f} s")
    return DownloadError(message, passing=passing, pause=pause)


def _seconds_until(when: str) -> float:
    """`Retry-After` is a count of seconds or a date."""
    try:
        date = parsedate_tz(when)
        return float(int(when)) if date is None else mktime_tz(date) - time.time()
    except (ValueError, OverflowError):
        return 0.0
