"""Downloads one problem. It returns the pinned bytes or raises, and never waits without bound."""

import hashlib
import time
from http.client import HTTPException
from queue import Empty, SimpleQueue
from threading import Thread
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

from sparsimplex.netlib.manifest import Problem

# Long enough for a lost packet or two, short enough that an offline user hardly waits.
SILENCE_SECONDS = 5.0
# The largest file has 3 MB; a server that needs longer than this is trickling.
FILE_SECONDS = 300.0
CHUNK_BYTES = 1 << 16


class DownloadError(Exception):
    """The server answered, but not with the pinned file."""


class UnreachableError(DownloadError):
    """The server does not answer, so that other files are not worth trying."""


def download(problem: Problem) -> bytes:
    """What the problem's address serves, after a check of its SHA-256."""
    # A socket's time-out covers neither the name look-up nor the sum over a host's addresses,
    # so a thread does the waiting and this one holds the clock.
    chunks: SimpleQueue[bytes | Exception] = SimpleQueue()
    Thread(target=_receive, args=(problem, chunks), daemon=True).start()
    deadline = time.monotonic() + FILE_SECONDS
    content = bytearray()
    while chunk := _next_chunk(problem.url, chunks):
        content += chunk
        if time.monotonic() > deadline:
            raise UnreachableError(f"{problem.url} took more than {FILE_SECONDS:g} s")
    if hashlib.sha256(content).hexdigest() != problem.sha256:
        raise DownloadError(f"{problem.url} sent a file with the wrong SHA-256")
    return bytes(content)


def _receive(problem: Problem, chunks: SimpleQueue[bytes | Exception]) -> None:
    """Queues the body and then an empty chunk, or an error. One byte too many ends the body."""
    try:
        with urlopen(problem.url, timeout=2 * SILENCE_SECONDS) as response:
            room = problem.size + 1
            while room and (chunk := response.read1(min(room, CHUNK_BYTES))):
                room -= len(chunk)
                chunks.put(chunk)
        chunks.put(b"")
    except (OSError, HTTPException, ValueError) as error:
        chunks.put(error)


def _next_chunk(url: str, chunks: SimpleQueue[bytes | Exception]) -> bytes:
    try:
        chunk = chunks.get(timeout=SILENCE_SECONDS)
    except Empty:
        raise UnreachableError(f"{url} gave no answer for {SILENCE_SECONDS:g} s") from None
    if isinstance(chunk, HTTPError):
        chunk.close()
        raise DownloadError(f"{url} answered with HTTP status {chunk.code}")
    if isinstance(chunk, URLError):
        raise UnreachableError(f"{url} cannot be reached ({chunk.reason})")
    if isinstance(chunk, Exception):
        raise DownloadError(f"{url} broke off ({chunk!r})")
    return chunk
