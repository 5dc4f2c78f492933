"""A sparse LU of an integer matrix modulo a prime, where no entry grows and any pivot will do.

The matrix is the sum, over the steps, of `pivot * column * row`, with a 1 at the pivot's place in
both vectors. That form is symmetric, so one routine solves with the matrix and with its transpose.
"""

from heapq import heapify, heappop, heappush
from typing import NamedTuple

from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.integers import ZERO, Integer, integer, product_work
from sparsimplex.proof.exact.vectors import Packed, dot

# At this size a product costs about as much as the interpreter's work around it. A basis looks
# singular if the prime divides its determinant, so the prime has no pattern such as 2**521 - 1.
PRIME = integer(3**322 + 7**180 + 313)
PRIME_BITS = int(PRIME.bit_length())
# The work of a product of two residues, of one that is reduced again, and of an inverse.
PRODUCT_WORK = product_work(PRIME_BITS, PRIME_BITS)
RESIDUE_WORK, INVERSE_WORK = 2 * PRODUCT_WORK, 100 * PRODUCT_WORK
# The work to choose a pivot and to record its step.
STEP_WORK = 10


class Step(NamedTuple):
    row: int
    col: int
    inverse: Integer  # of the pivot
    below: Packed  # the rest of the pivot's column, divided by the pivot
    beside: Packed  # the rest of its row, likewise

    def transposed(self) -> "Step":
        return Step(self.col, self.row, self.inverse, self.beside, self.below)


def step_work(steps: list[Step]) -> float:
    """The work of an average step, in one of the two passes of a solve."""
    entries = sum(len(step.below.places) + len(step.beside.places) for step in steps)
    return RESIDUE_WORK + PRODUCT_WORK * entries / max(2 * len(steps), 1)


def solve_modulo(
    steps: list[Step], side: list[Integer], budget: Budget, work: float
) -> list[Integer]:
    """`work` is the `step_work`."""
    side = side.copy()
    for row, _, _, below, _ in budget.over(steps, work):
        side[row] = value = side[row] % PRIME
        if value:
            for place, entry in zip(*below, strict=True):
                side[place] -= entry * value
    solution = [ZERO] * len(side)
    for row, col, inverse, _, beside in budget.over(reversed(steps), work):
        solution[col] = (side[row] * inverse - dot(beside, solution)) % PRIME
    return solution


class Elimination:
    """The part of a square matrix that is not yet eliminated; it holds no zero."""

    def __init__(self, columns: list[Packed], budget: Budget) -> None:
        self.budget = budget
        self.rows: list[dict[int, Integer]] = [{} for _ in columns]
        self.cols = [set(column.places) for column in columns]
        for col, column in enumerate(columns):
            budget.spend(len(column.places) * PRODUCT_WORK)
            for row, value in zip(*column, strict=True):
                self.rows[row][col] = value % PRIME
        self.inverses: dict[Integer, Integer] = {}
        self.short_rows, self.short_cols = _Shortest(self.rows), _Shortest(self.cols)

    def steps(self) -> list[Step]:
        """As many as the matrix's rank."""
        steps = []
        while (pivot := self._choose()) is not None:
            steps.append(self._eliminate(*pivot))
        return steps

    def _choose(self) -> tuple[int, int] | None:
        """Markowitz's rule, within the shortest row and the shortest column."""
        rows, cols = self.rows, self.cols
        row, col = self.short_rows.first(), self.short_cols.first()
        if row is None or col is None:
            return None
        return min(
            (min(cols[col], key=lambda other: len(rows[other])), col),
            (row, min(rows[row], key=lambda other: len(cols[other]))),
            key=lambda pivot: (len(rows[pivot[0]]) - 1) * (len(cols[pivot[1]]) - 1),
        )

    def _eliminate(self, row: int, col: int) -> Step:
        entries, self.rows[row] = self.rows[row], {}
        others, self.cols[col] = list(self.cols[col] - {row}), set()
        inverse = self._inverse(entries.pop(col))
        row_work = (1 + len(entries)) * RESIDUE_WORK
        self.budget.spend(STEP_WORK + row_work)
        beside = Packed(list(entries), [value * inverse % PRIME for value in entries.values()])
        below = Packed(others, [])
        for other in others:
            self.budget.spend(row_work)
            multiple = self.rows[other].pop(col)
            below.values.append(multiple * inverse % PRIME)
            self._subtract(other, multiple, beside)
            self.short_rows.note(other)
        for place in beside.places:
            self.cols[place].remove(row)
            self.short_cols.note(place)
        return Step(row, col, inverse, below, beside)

    def _inverse(self, pivot: Integer) -> Integer:
        """Most pivots are entries of the model, which has few distinct ones."""
        if pivot not in self.inverses:
            self.budget.spend(INVERSE_WORK * pivot.bit_length() / PRIME_BITS)
            self.inverses[pivot] = pow(pivot, -1, PRIME)
        return self.inverses[pivot]

    def _subtract(self, row: int, multiple: Integer, vector: Packed) -> None:
        entries, cols = self.rows[row], self.cols
        for col, value in zip(*vector, strict=True):
            if col not in entries:
                entries[col] = -multiple * value % PRIME
                cols[col].add(row)
            elif rest := (entries[col] - multiple * value) % PRIME:
                entries[col] = rest
            else:
                del entries[col]
                cols[col].remove(row)


class _Shortest:
    """Finds the shortest vector that is not empty. It must be told of each change of length."""

    def __init__(self, vectors: list[dict[int, Integer]] | list[set[int]]) -> None:
        self.vectors = vectors
        self.heap = [(len(vector), index) for index, vector in enumerate(vectors)]
        heapify(self.heap)

    def note(self, index: int) -> None:
        heappush(self.heap, (len(self.vectors[index]), index))

    def first(self) -> int | None:
        while self.heap:
            length, index = self.heap[0]
            if 0 < length == len(self.vectors[index]):
                return index
            heappop(self.heap)
        return None
