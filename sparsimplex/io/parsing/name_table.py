"""Numbers names in order of arrival, and finds them without making a Python object of each.

    slots    hash -> 1 + number, or 0; open addressing, at most half full
    keys     number -> the name itself if it fits in a word, and otherwise a digest of it
    letters  all names, each followed by a line feed; `start` says where each begins

No name holds a zero byte, so a short name's key is exact, and no digest can be mistaken for one.
"""

from __future__ import annotations

import os

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Arena, export_bytes

WORD_SIZE = 8
WORD_MASK = 0xFFFFFFFFFFFFFFFF
# Random and odd, so that no file can aim its names at one slot. Results do not depend on it.
SCRAMBLER = int.from_bytes(os.urandom(WORD_SIZE)) | 1
FIRST_BITS = 6
LINE_FEED = ord("\n")


class NameTable:
    def __init__(self) -> None:
        self.arena = Arena()
        self.index_arena = Arena()  # replaced as a whole when the table grows
        self.count = 0
        self.bits = FIRST_BITS
        self.room = 0
        self.letters = self.arena.bytes(self.room)
        self.start = self.arena.integers(1 << self.bits)
        self.slots = self.index_arena.integers(1 << self.bits)
        self.keys = self.index_arena.words(1 << (self.bits - 1))

    def find(self, text: bytes, start: int, stop: int) -> int:
        """The number of the name `text[start:stop]`, or -1."""
        slot = self._probe(_key(text, start, stop), text, start, stop)
        number: int = self.slots[slot] - 1
        return number

    def add(self, text: bytes, start: int, stop: int) -> int:
        """The number of the name, which is the next free one if the name is new."""
        key = _key(text, start, stop)
        slot = self._probe(key, text, start, stop)
        number: int = self.slots[slot] - 1
        if number < 0:
            number = self.count
            used, length = self.start[number], stop - start
            if used + length >= self.room:
                self.letters = self.arena.resize_bytes(self.letters, 2 * (used + length + 1))
                self.room = 2 * (used + length + 1)
            for k in range(length):
                byte = text[start + k]
                self.letters[used + k] = byte
            self.letters[used + length] = LINE_FEED
            self.start[number + 1] = used + length + 1
            self.keys[number] = key
            self.count = self.slots[slot] = number + 1
            if 2 * self.count == 1 << self.bits:
                self._grow()
        return number

    def lines(self) -> bytes:
        """The names in order, each followed by a line feed."""
        return export_bytes(self.letters, 0, self.start[self.count]).tobytes()

    def _probe(self, key: int, text: bytes, start: int, stop: int) -> int:
        """The slot that holds the name, or the empty one where it belongs."""
        slot, mask = _scrambled(_scrambled(key)) >> (64 - self.bits), (1 << self.bits) - 1
        while self.slots[slot] != 0:
            number = self.slots[slot] - 1
            if self.keys[number] == key and (
                stop - start <= WORD_SIZE or self._spells(number, text, start, stop)
            ):
                break
            slot = (slot + 1) & mask
        return slot

    def _spells(self, number: int, text: bytes, start: int, stop: int) -> bool:
        own = self.start[number]
        if self.start[number + 1] - own - 1 != stop - start:
            return False
        for k in range(stop - start):
            byte = text[start + k]
            if self.letters[own + k] & 255 != byte:
                return False
        return True

    def _grow(self) -> None:
        arena = Arena()
        keys, slots = arena.words(1 << self.bits), arena.integers(2 << self.bits)
        self.start = self.arena.resize_integers(self.start, (1 << self.bits) + 1)
        self.bits += 1
        mask = (1 << self.bits) - 1
        for number in range(self.count):
            keys[number] = self.keys[number]
            slot = _scrambled(_scrambled(keys[number])) >> (64 - self.bits)
            while slots[slot] != 0:
                slot = (slot + 1) & mask
            slots[slot] = number + 1
        self.index_arena, self.keys, self.slots = arena, keys, slots


def _key(text: bytes, start: int, stop: int) -> int:
    key = 0
    for place in range(start, min(stop, start + WORD_SIZE)):
        byte = text[place]
        key = key << 8 | byte
    if stop - start <= WORD_SIZE:
        return key
    for place in range(start + WORD_SIZE, stop):
        byte = text[place]
        key = _scrambled(key) ^ byte
    return (_scrambled(key) | 1) << 8 & WORD_MASK


def _scrambled(word: int) -> int:
    word = word * SCRAMBLER & WORD_MASK
    return word ^ word >> 32
