"""Merges the rows, and the columns, that nothing in the problem tells apart (Grohe, Kersting,
Mladenov & Selman 2014).

A variable's *colour* is a hash of its cost and bounds, and then repeatedly of its entries and its
neighbours' colours (colour refinement). Once no colour splits, the partition is equitable, and
some optimum is constant on each colour. A colour of k variables becomes one variable that is √k
times as large, which keeps the lengths of all vectors.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython
import numpy as np

if TYPE_CHECKING:
    from sparsimplex.arguments import FloatArray

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.native.arrays import (
        Arena,
        Integers,
        Words,
        bits_of,
        export_integers,
        next_random,
        sqrt,
    )
    from sparsimplex.watching.watch import Watch

# Folding pays if it leaves at most this share of the variables.
LARGEST_SHARE = 0.5
# Each round splits off one more link of a chain. With more rounds, folding is given up.
MOST_ROUNDS = 300
# In units of work, for each round: an entry, and a variable.
ENTRY_WORK = 4
VARIABLE_WORK = 20


class Folding:
    """If it does not pay, `problem` is the given one."""

    def __init__(self, problem: Problem, watch: Watch) -> None:
        self.arena, self.watch = Arena(), watch
        self.given = self.problem = problem
        self.size = size = self.given.cols + self.given.rows
        self.colour, self.representative = self.arena.integers(size), self.arena.integers(size)
        scratch = Arena()
        hashes, sums, table = (
            scratch.words(size),
            scratch.words(size),
            scratch.integers(2 * size + 1),
        )
        with cython.nogil:
            stable = self.refine(hashes, sums, table)
        if stable:
            self.fold()

    def refine(self, hashes: Words, sums: Words, table: Integers) -> int:
        """Returns whether the colours have become stable while they are still few."""
        start, row, value, cols = (
            self.given.start,
            self.given.row,
            self.given.value,
            self.given.cols,
        )
        for variable in range(self.size):
            own = mixed(
                mixed(bits_of(self.given.lower[variable])) + bits_of(self.given.upper[variable])
            )
            hashes[variable] = mixed(
                mixed(own + bits_of(self.given.cost[variable])) + (variable < cols)
            )
        self.count = 0
        for _ in range(MOST_ROUNDS):
            before = self.count
            self.number(hashes, table)
            if self.count == before or self.count > LARGEST_SHARE * self.size:
                return self.count == before
            for col in range(cols):
                total = hashes[col]
                for k in range(start[col], start[col + 1]):
                    total += mixed(hashes[cols + row[k]] + bits_of(value[k]))
                hashes[col] = own = mixed(total)
                for k in range(start[col], start[col + 1]):
                    sums[row[k]] += mixed(own + bits_of(value[k]))
            for constraint in range(self.given.rows):
                hashes[cols + constraint], sums[constraint] = (
                    mixed(hashes[cols + constraint] + sums[constraint]),
                    0,
                )
            self.watch.spend(ENTRY_WORK * self.given.entries + VARIABLE_WORK * self.size)
        return 0

    def number(self, hashes: Words, table: Integers) -> None:
        """Numbers the colours as they first appear, so those of the columns come first."""
        cells = 2 * self.size + 1
        for cell in range(cells):
            table[cell] = -1
        self.count = 0
        for variable in range(self.size):
            cell = ((hashes[variable] >> 32) * cells) >> 32
            while table[cell] >= 0 and hashes[self.representative[table[cell]]] != hashes[variable]:
                cell = cell + 1 if cell + 1 < cells else 0
            if table[cell] < 0:
                table[cell], self.representative[self.count] = self.count, variable
                self.count += 1
            self.colour[variable] = table[cell]

    def fold(self) -> int:
        """Each colour is read off its first variable, its `representative`."""
        given, cols, entries = self.given, 0, 0
        members = self.arena.reals(self.count)
        for variable in range(self.size):
            members[self.colour[variable]] += 1.0
        while cols < self.count and self.representative[cols] < given.cols:
            entries += (
                given.start[self.representative[cols] + 1] - given.start[self.representative[cols]]
            )
            cols += 1
        self.problem = folded = Problem(self.count - cols, cols, entries)
        folded.allocate_matrix()
        folded.offset, folded.objective_unit = given.offset, given.objective_unit
        for colour in range(self.count):
            variable, root = self.representative[colour], sqrt(members[colour])
            folded.cost[colour] = root * given.cost[variable]
            folded.lower[colour] = root * given.lower[variable]
            folded.upper[colour] = root * given.upper[variable]
        place, used = self.arena.integers(self.count), 0
        for col in range(cols):
            for k in range(
                given.start[self.representative[col]], given.start[self.representative[col] + 1]
            ):
                colour = self.colour[given.cols + given.row[k]]
                if place[colour] <= folded.start[col]:
                    folded.row[used], used = colour - cols, used + 1
                    place[colour] = used
                folded.value[place[colour] - 1] += given.value[k] * sqrt(
                    members[col] / members[colour]
                )
            folded.start[col + 1] = folded.entries = used
        return 0

    def unfold(self, vector: FloatArray) -> FloatArray:
        """Values, or multipliers, by variable."""
        if self.problem is self.given:
            return vector
        colour = export_integers(self.colour, 0, self.size)
        return (vector / np.sqrt(np.bincount(colour)))[colour]


def mixed(word: int) -> int:
    word = next_random(word ^ (word >> 32))
    return word ^ (word >> 29)
