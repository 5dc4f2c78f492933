cimport cython

from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, copy_reals, fabs
from sparsimplex.watching.watch cimport Watch
from sparsimplex.transforms.presolve.dominated cimport DualBounds
from sparsimplex.transforms.presolve.fixed_column cimport fix_column, fix_if_unlocked, undo_fixed_column
from sparsimplex.transforms.presolve.implied_free cimport (
    remove_doubleton_equation, remove_free_singleton, substitute_if_free,
)
from sparsimplex.transforms.presolve.reduction_record cimport (
    FIXED_COLUMN, FORCING_ROW, TRANSFERRED_BOUNDS, SLACK_COLUMN, SUBSTITUTION, TIGHT_ROW,
    ReductionRecord,
)
from sparsimplex.transforms.presolve.transferred_bounds cimport remove_singleton_row, undo_transferred_bounds
from sparsimplex.transforms.presolve.parallel cimport (
    remove_parallel_columns, remove_parallel_rows, undo_merged_columns,
)
from sparsimplex.transforms.presolve.parallel_vectors cimport ParallelFinder
from sparsimplex.transforms.presolve.row_activity cimport reduce_by_activity, undo_forcing_row
from sparsimplex.transforms.presolve.slack_column cimport remove_slack_column, undo_slack_column
from sparsimplex.transforms.presolve.store cimport Store, difference_at_scale
from sparsimplex.transforms.presolve.substitution cimport undo_substitution
from sparsimplex.transforms.presolve.tight_row cimport tighten_locking_row, undo_tight_row
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Problem, Solution

cdef int SINGLETON_ROWS, DOUBLETON_EQUATIONS, DECIDED_ROWS, FIXED_COLUMNS, FREE_SINGLETONS
cdef int SUBSTITUTIONS, DOMINATED_COLUMNS, SLACK_COLUMNS, PARALLEL_ROWS, PARALLEL_COLUMNS
cdef int TIGHT_ROWS
cdef double WORTHWHILE_SHARE, WORK_BUDGET, RECORD_BUDGET
cdef int VECTOR_OVERHEAD


@cython.final
cdef class Presolver:
    cdef Arena arena
    cdef Problem original
    cdef readonly Problem problem
    cdef readonly bint looks_infeasible, looks_unbounded
    cdef Solution found             # the certificate of either, as a homogeneous solution
    cdef Store store
    cdef ReductionRecord record
    cdef DualBounds dual_bounds
    cdef ParallelFinder finder
    cdef Watch watch
    cdef long long work
    cdef bint exhausted
    cdef Integers rule_counts       # by rule
    cdef Integers kept              # the original variable of each of the reduced problem's

    cdef int apply_rules(self) except -1 nogil
    cdef int drain_queues(self) except -1 nogil
    cdef int reduce_row(self, int row) except -1 nogil
    cdef int reduce_column(self, int col) except -1 nogil
    cdef int sweep_substitutions(self) except -1 nogil
    cdef int sweep_slack_columns(self) except -1 nogil
    cdef int spend(self, int entries) except -1 nogil
    cdef int count(self, int rule, int reductions) noexcept nogil
    cdef inline bint goes_on(self) noexcept nogil
    cdef int extract(self) except -1
    cpdef Solution undo(self, Solution reduced)
    cdef Solution homogeneous(self, Solution reduced)
    cpdef certify(self, Solution solution)
    cdef void undo_certificate(self, Solution found, Solution solution) noexcept
    cdef void snap_to_bounds(self, Solution solution) noexcept nogil
    cdef void undo_all(self, Solution solution) noexcept nogil
