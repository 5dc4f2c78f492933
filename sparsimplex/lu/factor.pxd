cimport cython

from sparsimplex.lu.dense cimport DenseFinish
from sparsimplex.lu.elimination cimport Elimination
from sparsimplex.lu.forecast cimport (
    COLUMN, ENTERING_COLUMN, LEAVING_ROW, PAIR, PAIRED_COLUMN, ROW, Forecast,
)
from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.lu.markowitz cimport Markowitz
from sparsimplex.lu.pair_sweep cimport PairSweep
from sparsimplex.lu.partial_solve cimport PartialSolve
from sparsimplex.lu.runs cimport Runs
from sparsimplex.lu.singletons cimport Singletons
from sparsimplex.lu.sweep cimport FEW_ETAS, Sweep
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport SPARE_PLACES, Arena, Integers, Reals, fabs
from sparsimplex.watching.watch cimport Watch

cdef double FACTORIZATION_OVERHEAD
cdef double FIRST_THRESHOLD, TIGHTENING, STRICTEST_THRESHOLD, UPDATE_DISAGREEMENT
cdef double STREAM_OVERHEAD, PAIR_OVERHEAD, SPARSE_COLUMN, PARTIAL_SHARE
cdef int ETA_OVERHEAD, MANY_ROWS, FEWEST_ROWS_FOR_PARTIAL


@cython.final
cdef class Factor:
    cdef Arena arena
    cdef int second_count           # the cost of the last pair's second solve, in nonzeros
    cdef int size
    cdef int updates, most_updates          # since the last factorisation
    cdef readonly long long factorization_count, update_count
    cdef double threshold
    cdef double update_work                 # that solves have spent on the updates
    cdef Elimination record
    cdef Singletons singletons
    cdef Markowitz markowitz
    cdef DenseFinish dense
    cdef Sweep sweep
    cdef PairSweep pair
    cdef PartialSolve partial
    cdef WorkVector second                  # the second result of a pair that was solved apart
    cdef Forecast forecast
    cdef Runs runs
    cdef VectorPool lower_rows, upper_columns, upper_rows, etas, eta_columns
    cdef Integers replaced                  # by update: the slot that it retired
    cdef int spike_count, eta_count, spike_entries
    cdef Integers spike_slot, eta_slot
    cdef Reals spike_value, eta_value

    cdef int factorize(
        self, Integers start, Integers row, Reals value, Integers basic, Watch watch
    ) except -1 nogil
    cdef int eliminate_bump(self, Watch watch) except -1 nogil
    cdef int gather_runs(self) except -1 nogil
    cdef int assemble_upper(self, Integers start, Integers row, Reals value, Integers basic) except -1 nogil
    cdef int assemble_lower(self) except -1 nogil
    cdef void solve(self, WorkVector right_side, WorkVector result, bint entering) noexcept nogil
    cdef void solve_transposed(self, WorkVector right_side, WorkVector result, bint leaving) noexcept nogil
    cdef double solve_for_pivot(self, WorkVector entering) noexcept nogil
    cdef void apply_etas(self) noexcept nogil
    cdef inline void solve_lower(self, WorkVector right_side) noexcept nogil
    cdef inline void solve_upper(self, WorkVector result) noexcept nogil
    @cython.locals(partial=bint)
    cdef Reals solve_pair(self, WorkVector entering, WorkVector other) noexcept nogil
    cdef bint solve_partially(self, WorkVector right_side, WorkVector wanted) noexcept nogil
    cdef void solve_together(self, WorkVector entering, WorkVector other) noexcept nogil
    cdef inline void count_update_work(self, int eta_work, int result_count) noexcept nogil
    cdef int update(self, int position, double pivot) except -1 nogil
    cdef int append_eta(self, int new, double diagonal) except -1 nogil
    cdef int append_spike(self, int new, double inverse_pivot) except -1 nogil
    cdef double pivot_from_factors(self) noexcept nogil
    cdef bint should_refactorize(self, double other_work) noexcept nogil
    cdef bint tighten(self) noexcept nogil
