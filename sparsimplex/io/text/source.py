"""The one place where input is opened, unpacked, decoded and held to the limits on size.

Readers get blocks of whole lines. Each line ends in one line feed, no byte is zero, and ASCII
characters are themselves. Other bytes occur in names and comments, and `decoded` reads them.
"""

import codecs
import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from typing import IO, Any, TypeAlias

import numpy as np

from sparsimplex.errors import ReadError, warn
from sparsimplex.installation.memory import figures_of
from sparsimplex.io.text import limits
from sparsimplex.io.text.suffixes import open_packed

Readable: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]

# Small enough to stay in the processor's cache between reading and scanning.
BLOCK_SIZE = 2**18
# Enough for every signature below; that of a tar archive ends at byte 262.
SIGNATURE_SIZE = 512
# Of the start of the text, from which its format is told.
HEAD_SIZE = 2**16
# Of a name or a line that a message quotes.
LONGEST_QUOTE = 80

PACKERS = {b"\x1f\x8b": "gzip", b"BZh": "bz2", b"\xfd7zXZ\0": "lzma"}
ARCHIVE_NAMES = {"gzip": "gzip", "bz2": "bzip2", "lzma": "xz"}
# A server that packs what it sends can leave a packed file packed again.
DEEPEST_PACKING = 2
OTHER_BINARIES = {
    b"PK\x03\x04": "a zip archive or a spreadsheet; unpack or export the model first",
    b"\x28\xb5\x2f\xfd": "a Zstandard archive; unpack it first",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it first",
    b"\x1f\x9d": "a compress (.Z) archive; unpack it first",
    b"%PDF-": "a PDF document",
}
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
NO_BREAK_SPACE = "\N{NO-BREAK SPACE}".encode()


class Source:
    """An open input: its blocks, and the errors and warnings that name it."""

    def __init__(self, name: str, file: IO[Any]) -> None:
        self.name = name
        self.doubts: dict[str, str] = {}
        blocks = self._whole_lines(self._decoded(self._unpacked(self._stored(file))))
        self.head, self.blocks = _peek(filter(None, blocks), HEAD_SIZE)
        self.is_short = len(self.head) < HEAD_SIZE  # then `head` is all of it

    def error(self, line: int | None, cause: str) -> ReadError:
        return ReadError(self.name, None if line is None else int(line), cause)

    def doubt(self, kind: str, line: int | None, message: str) -> None:
        """Notes a warning, to be given if reading succeeds. Only the first of a kind counts."""
        if kind not in self.doubts:
            self.doubts[kind] = str(self.error(line, message))

    def lines(self) -> Iterator[tuple[int, bytes]]:
        """Each line with its number, for readers that do not work on blocks."""
        return enumerate(chain.from_iterable(map(bytes.splitlines, self.blocks)), 1)

    def _stored(self, file: IO[Any]) -> Iterator[bytes]:
        try:
            while piece := file.read(BLOCK_SIZE):
                yield piece.encode(errors="surrogateescape") if isinstance(piece, str) else piece
        except UnicodeError as error:
            raise self.error(None, f"{error}; open the file in binary mode") from None

    def _unpacked(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        head, pieces = _peek(pieces)
        for _ in range(DEEPEST_PACKING):
            for signature, packer in PACKERS.items():
                if head.startswith(signature):
                    head, pieces = _peek(self._expanded(packer, pieces))
                    break
        for signature, kind in OTHER_BINARIES.items():
            if head.startswith(signature):
                raise self.error(None, f"this is {kind}")
        if head[257:263] in (b"ustar\0", b"ustar ") and b"\0" in head:
            raise self.error(None, "this is a tar archive; unpack it first")
        return pieces

    def _expanded(self, packer: str, pieces: Iterator[bytes]) -> Iterator[bytes]:
        """While the expansion is past its limit, pieces are withheld, and cost no parsing."""
        archive = f"the {ARCHIVE_NAMES[packer]} archive"
        size, expansion = 0, limits.LARGEST_EXPANSION[packer]
        packed, withheld = _PieceReader(pieces), []
        with open_packed(packer, packed, "rb") as file:
            while piece := self._archive_piece(archive, file.read):
                size += len(piece)
                withheld.append(piece)
                if size <= expansion * packed.taken:
                    yield from withheld
                    withheld.clear()
                elif size > limits.EXPANSION_GRACE:
                    limit = f"the limit of {expansion} times its size"
                    raise self.error(None, f"{archive} unpacks to more than {limit}")
        yield from withheld

    def _archive_piece(self, archive: str, read: Callable[[int], bytes]) -> bytes:
        try:
            return read(BLOCK_SIZE)
        except EOFError:
            raise self.error(None, f"{archive} is cut off; fetch or copy it again") from None
        except (ReadError, MemoryError):
            raise
        except Exception as error:  # each packer has exceptions of its own
            raise self.error(None, f"{archive} is damaged: {error}") from None

    def _decoded(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        head, pieces = _peek(pieces)
        encoding = _wide_encoding(head)
        if encoding is None:
            yield from pieces
            return
        try:
            yield from map(str.encode, codecs.iterdecode(pieces, encoding))
        except UnicodeError:
            cause = f"this starts as {encoding.upper()} text, but is cut off, damaged or binary"
            raise self.error(None, cause) from None

    def _whole_lines(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        size, line_count = 0, 0
        unfinished = bytearray()
        for piece in _with_line_feeds(pieces):
            size += len(piece)
            _require_size(self.name, size)
            if b"\0" in piece:
                line = line_count + piece.count(b"\n", 0, piece.index(b"\0")) + 1
                raise self.error(line, "a zero byte: this is binary data or a damaged text file")
            end = piece.rfind(b"\n") + 1
            if len(unfinished) + (piece.index(b"\n") if end else len(piece)) > limits.LONGEST_LINE:
                limit = f"the limit of {limits.LONGEST_LINE:,} bytes"
                raise self.error(line_count + 1, f"the line is longer than {limit}")
            if end:
                line_count += int(np.count_nonzero(np.frombuffer(piece, np.uint8) == ord("\n")))
                yield _without_invisibles(b"".join((unfinished, memoryview(piece)[:end])))
                unfinished.clear()
            unfinished += piece[end:]
        if unfinished:
            yield _without_invisibles(bytes(unfinished + b"\n"))


@contextmanager
def opened(source: Readable) -> Iterator[Source]:
    """A path or a file object, which stays open. Warnings are given after a successful read."""
    with ExitStack() as stack:
        file: IO[Any]
        if isinstance(source, str | os.PathLike):
            name, file = os.fsdecode(source), stack.enter_context(open(source, "rb"))
            _require_size(name, os.fstat(file.fileno()).st_size)
        elif hasattr(source, "read"):
            label = getattr(source, "name", None)
            name, file = label if isinstance(label, str) and label else "<stream>", source
        else:
            raise ValueError(f"source must be a path or a file object, not {type(source).__name__}")
        try:
            text = Source(name, file)
            yield text
        except MemoryError as error:
            reason = f"there is not enough memory to read the file: {figures_of(error)}"
            raise ReadError(name, None, reason) from None
    for message in text.doubts.values():
        warn(message)


def _require_size(name: str, size: int) -> None:
    if size > limits.LARGEST_FILE:
        limit = f"the limit of {limits.LARGEST_FILE:,} bytes"
        raise ReadError(name, None, f"the file, unpacked, is larger than {limit}")


def decoded(text: bytes) -> str:
    """UTF-8 where the bytes are that, and otherwise Latin-1."""
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("latin-1")


def decoded_names(lines: bytes) -> list[str]:
    """One name a line, and all in one encoding, so that different names stay different."""
    names = decoded(lines).split("\n")
    names.pop()
    return names


def quoted(text: bytes | str) -> str:
    """For a message: short, and with control characters spelt out."""
    text = decoded(text) if isinstance(text, bytes) else text
    return repr(text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "...")


class _PieceReader:
    """The `read` that the unpackers call, over an iterator."""

    def __init__(self, pieces: Iterator[bytes]) -> None:
        self.pieces = pieces
        self.ready = bytearray()
        self.taken = 0

    def read(self, size: int) -> bytes:
        while len(self.ready) < size and (piece := next(self.pieces, b"")):
            self.ready += piece
        wanted = bytes(self.ready[:size])
        del self.ready[:size]
        self.taken += len(wanted)
        return wanted


def _peek(pieces: Iterator[bytes], size: int = SIGNATURE_SIZE) -> tuple[bytes, Iterator[bytes]]:
    """The start of the input, and all of it. A pipe may give it a few bytes at a time."""
    head = b""
    while len(head) < size and (piece := next(pieces, b"")):
        head += piece
    return head, chain([head], pieces)


def _wide_encoding(head: bytes) -> str | None:
    """Known by the byte-order mark, or else by two ASCII characters at the start."""
    for encoding in WIDE_ENCODINGS:
        if head.startswith("\ufeff".encode(encoding)):
            return encoding
    if b"\0" in head[:2]:
        for encoding in WIDE_ENCODINGS:
            start = head[:8].decode(encoding, "replace")[:2]
            if start.isascii() and "\0" not in start:
                return encoding
    return None


def _with_line_feeds(pieces: Iterator[bytes]) -> Iterator[bytes]:
    after_return = False
    for piece in pieces:
        if after_return:
            piece = piece.removeprefix(b"\n")
        after_return = piece.endswith(b"\r")
        yield piece.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in piece else piece


def _without_invisibles(block: bytes) -> bytes:
    """Drops byte-order marks and the end-of-file mark of DOS; a no-break space becomes a blank."""
    if not block.isascii():
        block = block.replace(codecs.BOM_UTF8, b"").replace(NO_BREAK_SPACE, b" ")
    return block.replace(b"\x1a", b"") if b"\x1a" in block else block
