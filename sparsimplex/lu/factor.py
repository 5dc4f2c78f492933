"""The factors of a basis B, kept through column replacements (Forrest & Tomlin 1972).

In slot order, R_k ... R_1 L⁻¹ B = U. An update retires the slot of the leaving column and opens a
new last slot for the *spike*, the entering column after L and the row etas R. Its own row eta
clears the retired row of U and moves it to the new slot, so that U stays triangular:

    | u u u u |      | u . u u s |
    |   p r r |  ->  |   . . . . |     retired: its row and column are emptied, and what
    |     u u |      |     u u s |     the others still add to it is discarded
    |       u |      |       u s |
                     |         d |     d = p times the simplex pivot

L and U are each held by rows and by columns, so that every solve can skip zeros. The columns of U
are stored divided by their pivots, so both triangles have a unit diagonal.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.lu.dense import DenseFinish
    from sparsimplex.lu.elimination import Elimination
    from sparsimplex.lu.forecast import (
        COLUMN,
        ENTERING_COLUMN,
        LEAVING_ROW,
        PAIR,
        PAIRED_COLUMN,
        ROW,
        Forecast,
    )
    from sparsimplex.lu.markowitz import Markowitz
    from sparsimplex.lu.pair_sweep import PairSweep
    from sparsimplex.lu.partial_solve import PartialSolve
    from sparsimplex.lu.runs import Runs
    from sparsimplex.lu.singletons import Singletons
    from sparsimplex.lu.sweep import FEW_ETAS, Sweep
    from sparsimplex.lu.vector_pool import VectorPool
    from sparsimplex.lu.work_vector import WorkVector
    from sparsimplex.native.arrays import SPARE_PLACES, Arena, Integers, Reals, fabs
    from sparsimplex.watching.watch import Watch

# A pivot is at least this share of its column's largest entry; raised when accuracy is lost.
FIRST_THRESHOLD = 0.02
TIGHTENING = 5.0
STRICTEST_THRESHOLD = 0.9
# Two ways to compute an update's pivot that differ by more have lost half of their digits.
UPDATE_DISAGREEMENT = 1e-8
# What passing one row eta costs a solve, beyond its entries.
ETA_OVERHEAD = 5
# What a factorisation costs however small the basis, in entries.
FACTORIZATION_OVERHEAD = 1000.0
# From this size on, the etas of one cycle are so many that they are kept by columns too.
MANY_ROWS = 2000
# The extra cost of streaming for each slot, in entries: for one vector, and for a pair.
STREAM_OVERHEAD = 0.5
PAIR_OVERHEAD = 2.0
# A partial solve is tried from so many rows on, for columns that are expected to be this sparse,
# and may cost this share of a full solve.
FEWEST_ROWS_FOR_PARTIAL = 1000
SPARSE_COLUMN = 0.15
PARTIAL_SHARE = 0.7


class Factor:
    """Solves drop entries no larger than `negligible`."""

    def __init__(self, size: int, negligible: float) -> None:
        self.arena = Arena()
        self.size = size
        self.threshold = FIRST_THRESHOLD
        self.updates = self.factorization_count = self.update_count = self.second_count = 0
        # Only a bound for the arrays: `should_refactorize` nearly always holds sooner.
        self.most_updates = min(10 + 2 * self.size, 100) + (self.size >> 2)
        slots = self.size + self.most_updates
        self.record = Elimination(self.arena, size, slots)
        self.singletons = Singletons(self.arena, self.record, size)
        self.markowitz: Markowitz = None  # type: ignore[assignment]
        self.dense: DenseFinish
        self.sweep = Sweep(self.arena, slots, negligible)
        self.pair = PairSweep(self.arena, slots, negligible)
        if self.size >= FEWEST_ROWS_FOR_PARTIAL:
            self.partial = PartialSolve(self.record, slots)
        self.second = WorkVector(self.arena, size)
        self.forecast = Forecast(self.arena, size)
        self.runs = Runs(self.arena)
        self.lower_rows = VectorPool(self.arena, size, size)
        self.upper_columns = VectorPool(self.arena, slots, 2 * slots)
        self.upper_rows = VectorPool(self.arena, slots, 4 * slots)
        self.etas = VectorPool(self.arena, self.most_updates, slots)
        if self.size >= MANY_ROWS:
            self.eta_columns = VectorPool(self.arena, slots, 0)
        self.replaced = self.arena.integers(self.most_updates)
        self.spike_slot = self.arena.integers(slots + SPARE_PLACES)
        self.spike_value = self.arena.reals(slots + 1)
        self.eta_slot = self.arena.integers(slots + 1)
        self.eta_value = self.arena.reals(slots + 1)

    def factorize(
        self, start: Integers, row: Integers, value: Reals, basic: Integers, watch: Watch
    ) -> int:
        """Factorises columns `basic` of a matrix and returns the rank deficiency.

        Unless that is zero the factors are unusable, and `record.active_positions` and
        `record.active_rows` list what found no pivot.
        """
        self.factorization_count += 1
        self.updates = self.spike_entries = self.etas.used = 0
        self.update_work = 0.0
        self.sweep.slot_count = self.size
        if self.size >= MANY_ROWS:
            self.eta_columns.clear(self.size)
        self.runs.clear(self.record.lower, self.size)
        self.runs.clear(self.lower_rows, self.size)
        self.runs.clear(self.upper_columns, self.size + self.most_updates)
        self.runs.clear(self.upper_rows, self.size + self.most_updates)
        self.singletons.eliminate(start, row, value, basic)
        if self.record.active_count > 0:
            self.eliminate_bump(watch)
        if self.record.active_count == 0:
            self.assemble_upper(start, row, value, basic)
            self.assemble_lower()
            self.record.work += 8 * (self.upper_columns.used + self.record.lower.used)
            self.gather_runs()
        return self.record.active_count

    def eliminate_bump(self, watch: Watch) -> int:
        """A short solve from the slack basis never meets one."""
        if self.markowitz is None:
            with cython.gil:
                self.dense = DenseFinish(self.record, self.size)
                self.markowitz = Markowitz(self.record, self.size)
        if self.markowitz.eliminate(self.threshold, watch):
            self.dense.eliminate(self.threshold, watch)
        return 0

    def gather_runs(self) -> int:
        first, size = self.record.triangle_count, self.size
        self.runs.gather(self.record.lower, first, size, spare=False)
        self.runs.gather(self.lower_rows, first, size, spare=False)
        self.runs.gather(self.upper_columns, self.record.unit_count, size, spare=False)
        return self.runs.gather(self.upper_rows, 0, size, spare=True)

    def assemble_upper(self, start: Integers, row: Integers, value: Reals, basic: Integers) -> int:
        """A column of U is B's own in the singleton rows, and the elimination's in the bump."""
        slot_of_row, slot_of_position = self.record.slot_of_row, self.record.slot_of_position
        bump_index, bump_value = self.record.upper.index, self.record.upper.value
        first, end = self.upper_columns.start, self.upper_columns.end
        for slot in range(self.size):
            first[slot] = 0
            end[slot] = 0
        for k in range(self.record.upper.used):
            bump_index[k] = slot_of_position[bump_index[k]]
            end[bump_index[k]] += 1
        self.upper_columns.used = self.upper_columns.labelled = 0
        inverse_pivot = self.record.inverse_pivot
        for slot in range(self.record.unit_count, self.size):
            col = basic[self.record.position_of_slot[slot]]
            from_bump, used = end[slot], self.upper_columns.used
            if used + start[col + 1] - start[col] + from_bump >= self.upper_columns.capacity:
                self.upper_columns.reserve(start[col + 1] - start[col] + from_bump)
            index, entry = self.upper_columns.index, self.upper_columns.value
            untouched = min(slot, self.record.triangle_count)
            first[slot] = used
            for k in range(start[col], start[col + 1]):
                index[used] = slot_of_row[row[k]]
                entry[used] = value[k] * inverse_pivot[slot]
                used += 1 if slot_of_row[row[k]] < untouched else 0
            end[slot] = used
            self.upper_columns.used = used + from_bump
        index, entry = self.upper_columns.index, self.upper_columns.value
        for slot in range(self.record.singleton_count, self.size):
            for k in range(self.record.upper.start[slot], self.record.upper.end[slot]):
                place = end[bump_index[k]]
                end[bump_index[k]] = place + 1
                index[place] = slot
                entry[place] = bump_value[k] * inverse_pivot[bump_index[k]]
        return self.upper_rows.transpose(
            self.upper_columns, self.record.unit_count, self.size, True
        )

    def assemble_lower(self) -> int:
        index, slot_of_row = self.record.lower.index, self.record.slot_of_row
        for k in range(self.record.lower.used):
            index[k] = slot_of_row[index[k]]
        self.record.lower.labelled = 0
        return self.lower_rows.transpose(
            self.record.lower, self.record.triangle_count, self.size, False
        )

    def solve(self, right_side: WorkVector, result: WorkVector, entering: bool) -> None:
        """FTRAN: B result = right_side, from rows to positions; the two may be one vector.

        `entering` says that this column is the one that the next update brings in.
        """
        self.forecast.begin(ENTERING_COLUMN if entering else COLUMN, right_side.count)
        self.solve_lower(right_side)
        if entering:
            self.spike_count = self.sweep.pack(self.spike_slot, self.spike_value)
        self.solve_upper(result)

    def solve_for_pivot(self, entering: WorkVector) -> float:
        """Only the half of an `entering` solve that the update needs. It follows the `leaving`
        solve, and returns what the whole would have at that position."""
        self.forecast.begin(ENTERING_COLUMN, entering.count)
        self.solve_lower(entering)
        self.spike_count = self.sweep.pack(self.spike_slot, self.spike_value)
        self.sweep.discard()
        return self.pivot_from_factors()

    def solve_lower(self, right_side: WorkVector) -> None:
        first = self.record.triangle_count
        self.sweep.load(right_side, self.record.slot_of_row)
        if self.forecast.favours_stream(self.record.lower, first, STREAM_OVERHEAD):
            self.record.lower.label(first, self.size)
            self.sweep.stream(self.record.lower, False)
        else:
            self.sweep.solve_forward(self.record.lower, first, self.size)
        self.apply_etas()

    def solve_upper(self, result: WorkVector) -> None:
        first, stop, scale = (
            self.record.unit_count,
            self.size + self.updates,
            self.record.inverse_pivot,
        )
        index_of = self.record.position_of_slot
        if self.forecast.favours_stream(self.upper_columns, first, STREAM_OVERHEAD):
            self.upper_columns.label(first, stop)
            self.sweep.stream(self.upper_columns, True)
            self.sweep.unload(scale, False, stop, index_of, result)
        else:
            self.sweep.solve_backward(
                self.upper_columns, scale, False, first, stop, index_of, result
            )
        self.forecast.observe(result.count)
        self.count_update_work(0, result.count)

    def apply_etas(self) -> None:
        """By rows, or, if they are many and the vector sparse, by columns like a part of L."""
        if not self.sweep.sparse or self.updates <= FEW_ETAS or self.size < MANY_ROWS:
            self.sweep.apply_etas(self.etas, self.size)
            self.update_work += self.etas.used + ETA_OVERHEAD * self.updates
        else:
            before = self.sweep.work
            self.sweep.solve_forward(self.eta_columns, 0, self.size + self.updates)
            self.update_work += ETA_OVERHEAD * (self.sweep.work - before)

    def solve_pair(self, entering: WorkVector, other: WorkVector) -> Reals:
        """Solves for the entering column in place, and for `other` where the first is not zero."""
        self.forecast.begin(PAIR, other.count)
        self.second_count = 0
        streams = self.forecast.favours_stream(self.upper_columns, 0, PAIR_OVERHEAD)
        self.forecast.begin(PAIRED_COLUMN, other.count)
        partial = self.size >= FEWEST_ROWS_FOR_PARTIAL and self.forecast.expected() < SPARSE_COLUMN
        partial = partial and not self.partial.should_skip()
        if streams and not partial:
            self.solve_together(entering, other)
        else:
            self.solve(entering, entering, entering=True)
            if not (partial and self.solve_partially(other, entering)):
                self.solve(other, self.second, entering=False)
                self.second_count = self.second.count
                self.forecast.begin(PAIR, other.count)
                self.forecast.observe(entering.count + self.second.count)
                self.forecast.begin(PAIRED_COLUMN, other.count)
                self.forecast.observe(entering.count)
                return self.second.value
        self.forecast.begin(PAIRED_COLUMN, other.count)
        self.forecast.observe(entering.count)
        return self.pair.second

    def solve_partially(self, right_side: WorkVector, wanted: WorkVector) -> bool:
        """Into `pair.second`, if that is cheaper than the whole solve is expected to be."""
        self.forecast.begin(PAIR, right_side.count)
        whole = self.forecast.cost(self.upper_columns, self.record.unit_count, PAIR_OVERHEAD)
        stop = self.size + self.updates
        if not self.partial.plan(wanted, self.upper_rows, stop, PARTIAL_SHARE * whole):
            return False
        self.forecast.begin(COLUMN, right_side.count)
        self.solve_lower(right_side)
        self.partial.solve(self.sweep.x, self.upper_rows, self.pair.second)
        self.sweep.discard()
        self.second_count = self.partial.count
        self.count_update_work(0, self.partial.count)
        return True

    def solve_together(self, entering: WorkVector, other: WorkVector) -> None:
        stop, index_of = self.size + self.updates, self.record.position_of_slot
        self.pair.load(entering, self.record.slot_of_row, 0)
        self.pair.load(other, self.record.slot_of_row, 1)
        self.pair.solve(self.record.lower, self.record.triangle_count, self.size, False)
        self.pair.apply_etas(self.etas, self.size, self.updates)
        self.spike_count = self.pair.pack_first(stop, self.spike_slot, self.spike_value)
        self.pair.solve(self.upper_columns, self.record.unit_count, stop, True)
        self.forecast.begin(PAIR, other.count)
        self.forecast.observe(self.pair.unload(stop, self.record.inverse_pivot, index_of, entering))
        self.second_count = self.size >> 2
        self.count_update_work(self.etas.used + ETA_OVERHEAD * self.updates, self.size)

    def solve_transposed(self, right_side: WorkVector, result: WorkVector, leaving: bool) -> None:
        """BTRAN: Bᵀ result = right_side, from positions to rows; the two may be one vector.

        `leaving` says that this is the unit vector of the position that the next update replaces.
        """
        scale, first = self.record.inverse_pivot, self.record.triangle_count
        self.forecast.begin(ROW, right_side.count)
        self.sweep.load(right_side, self.record.slot_of_position)
        self.sweep.rescale(right_side, self.record.slot_of_position, scale)
        self.sweep.solve_forward(self.upper_rows, 0, self.size + self.updates)
        self.sweep.discard_retired(scale, self.replaced, self.updates)
        if leaving:
            self.eta_count = self.sweep.pack(self.eta_slot, self.eta_value)
            self.forecast.begin(LEAVING_ROW, self.eta_count)
        before = self.sweep.work
        self.sweep.apply_etas_transposed(self.etas, self.size)
        eta_work = self.sweep.work - before
        index_of = self.record.row_of_slot
        if self.forecast.favours_stream(self.lower_rows, first, STREAM_OVERHEAD):
            self.lower_rows.label(first, self.size)
            self.sweep.stream(self.lower_rows, True)
            self.sweep.unload(scale, True, self.size, index_of, result)
        else:
            self.sweep.solve_backward(
                self.lower_rows, scale, True, first, self.size, index_of, result
            )
        self.forecast.observe(result.count)
        eta_work = max(eta_work, min(2 * self.updates, ETA_OVERHEAD * result.count))
        self.count_update_work(eta_work, result.count)

    def count_update_work(self, eta_work: int, result_count: int) -> None:
        """A solve meets the spikes about twice as often as it meets other columns."""
        share = min(1.0, 2.0 * result_count / (self.size + 1.0))
        self.update_work += eta_work + share * self.spike_entries

    def update(self, position: int, pivot: float) -> int:
        """Replaces the column at `position`, after the `entering` and `leaving` solves.

        `pivot` is the entering solve's result at `position`. Returns 0, with the factors as they
        were, if there is no room for another update or if it would be inaccurate.
        """
        if self.updates == self.most_updates or pivot == 0.0:
            return 0
        if not fabs(self.pivot_from_factors() - pivot) <= UPDATE_DISAGREEMENT * fabs(pivot):
            return 0
        old, new = self.record.slot_of_position[position], self.size + self.updates
        diagonal = 1.0 / self.record.inverse_pivot[old]
        inverse_pivot = 1.0 / (diagonal * pivot)

        self.append_eta(new, diagonal)
        self.replaced[self.updates] = old

        self.record.inverse_pivot[old] = 0.0
        before = self.upper_columns.used - self.upper_columns.saving
        self.append_spike(new, inverse_pivot)
        self.spike_entries += self.upper_columns.used - self.upper_columns.saving - before
        self.upper_columns.erase(old)
        self.upper_rows.erase(old)
        self.record.inverse_pivot[new] = inverse_pivot
        self.record.slot_of_position[position] = new
        self.record.position_of_slot[new] = position
        self.updates += 1
        self.update_count += 1
        self.sweep.slot_count = new + 1
        return 1

    def append_eta(self, new: int, diagonal: float) -> int:
        """The leaving solve, stopped after U, is the combination that clears the retired row."""
        self.etas.reserve(self.eta_count)
        index, value, used = self.etas.index, self.etas.value, self.etas.used
        for k in range(self.eta_count):
            index[used] = self.eta_slot[k]
            value[used] = -self.eta_value[k] * diagonal
            used += 1
        self.etas.close(self.updates, used)
        if self.size >= MANY_ROWS:
            self.eta_columns.close(new, self.eta_columns.used)
            self.eta_columns.append_across(self.etas, self.updates, new)
        return 0

    def append_spike(self, new: int, inverse_pivot: float) -> int:
        """Its entries in retired slots are left out."""
        slot, value, count = self.spike_slot, self.spike_value, 0
        for k in range(self.spike_count):
            slot[count], value[count] = slot[k], value[k] * inverse_pivot
            count += 1 if self.record.inverse_pivot[slot[k]] != 0.0 else 0
        self.runs.append(self.upper_columns, new, slot, value, 0, count)
        self.upper_rows.close(new, self.upper_rows.used)
        self.upper_rows.append_across(self.upper_columns, new, new)
        return 0

    def pivot_from_factors(self) -> float:
        """The update's pivot as the product of the two half-finished solves."""
        x = self.sweep.x
        for k in range(self.eta_count):
            x[self.eta_slot[k]] = self.eta_value[k]
        total = 0.0
        for k in range(self.spike_count):
            total += x[self.spike_slot[k]] * self.spike_value[k]
        for k in range(self.eta_count):
            x[self.eta_slot[k]] = 0.0
        return total

    def should_refactorize(self, other_work: float) -> bool:
        """Whether to factorise again, which costs the caller `other_work` besides.

        The updates' cost grows about linearly, so the mean cost of an iteration is least when
        they have cost as much as a factorisation.
        """
        cost = FACTORIZATION_OVERHEAD + self.record.work + other_work
        return self.updates == self.most_updates or self.update_work > cost

    def tighten(self) -> bool:
        """Trades sparsity for accuracy in later factorisations; returns whether it could."""
        if self.threshold >= STRICTEST_THRESHOLD:
            return False
        self.threshold = min(TIGHTENING * self.threshold, STRICTEST_THRESHOLD)
        return True
