cimport cython

from sparsimplex.lu.factor cimport Factor
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Bytes, Integers, Reals, copy_reals, fabs, next_random, power_of_two,
)
from sparsimplex.watching.watch cimport Watch
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem
from sparsimplex.simplex.matrix cimport NEGLIGIBLE_ENTRY, Matrix, PivotRow

cdef int GO_ON, OPTIMAL, INFEASIBLE, UNBOUNDED, STALLED, REBUILD, PREPARING, PAUSED
cdef double PIVOT_DISAGREEMENT, FRESH_PIVOT_DISAGREEMENT
cdef double LEAST_PIVOT, LEAST_LATE_PIVOT, PRICING_RESIDUAL, SMALLEST_SIDE
cdef double REBUILD_PASSES, SOLVED_ENTRY_WORK
cdef long long PIVOT_WORK, SOLVE_WORK, LISTED_ENTRY_WORK
cdef int EARLY_UPDATES, FREE_FAILURES, PIVOTS_PER_FAILURE


@cython.final
cdef class State:
    cdef Arena arena
    cdef int rows, cols, size
    cdef Matrix matrix
    cdef Factor factor
    cdef Watch watch
    cdef bint factored                      # whether the factors are those of the basis
    cdef bint priced                        # whether the reduced costs are those of the true costs
    cdef bint valued                        # whether the basic values were just computed, or checked
    cdef long long basis_version            # changes whenever the basis does
    cdef long long repairs
    cdef long long failures, began          # since that iteration
    cdef long long patience                 # the most pivots since then
    cdef double primal_tolerance, dual_tolerance
    cdef double dependence                  # the share of its terms below which a pivot is zero
    cdef unsigned long long random_state
    cdef int phase
    cdef int superbasic_end                 # no variable from this one on is superbasic

    # By variable.
    cdef Reals true_cost, true_lower, true_upper
    cdef Reals cost, lower, upper           # perturbed, shifted, or those of phase 1
    cdef Bytes status
    cdef Reals value                        # zero for a basic variable
    cdef Reals direction                    # +1 or -1 if it can move one way only, else 0
    cdef Reals reduced_cost                 # kept up to date for movable variables
    cdef Reals certificate                  # a ray, or a Farkas vector in the rows' part

    # By position in the basis.
    cdef Integers basic
    cdef Reals basic_value, basic_lower, basic_upper

    # The vectors of the current iteration.
    cdef WorkVector column                  # B⁻¹ times the entering column
    cdef WorkVector inverse_row             # the leaving position's row of B⁻¹
    cdef PivotRow pivot_row                 # that row times the movable columns
    cdef WorkVector scratch

    cdef void load_costs(self, Problem problem) noexcept nogil
    cdef void load_costs_and_bounds(self, Problem problem) noexcept nogil
    cdef void return_to_slacks(self) noexcept nogil
    cdef void set_basis(self, Bytes status) noexcept nogil
    cdef void rest(self, int variable, int side) noexcept nogil
    cdef void rest_nearest_zero(self, int variable) noexcept nogil
    @cython.locals(bounded=bint)
    cdef int last_superbasic(self) noexcept nogil
    cdef double nearest_rest(self, int variable) noexcept nogil
    @cython.locals(found=bint)
    cdef bint release_superbasics(self) noexcept nogil
    @cython.locals(nonbasic=bint, movable=bint)
    cdef void adopt_bounds(self) noexcept nogil
    cdef void adopt_basic_bounds(self) noexcept nogil
    cdef bint restore_bounds(self) noexcept nogil
    cdef void restore_costs(self) noexcept nogil
    cdef int factorize(self) except -1 nogil
    cdef int give_up_if_troubled(self) except -1 nogil
    cdef void replace_dependent_columns(self) noexcept nogil
    cdef void renew_values(self) noexcept nogil
    cdef void compute_values(self) noexcept nogil
    cdef double refine_values(self) noexcept nogil
    cdef void compute_reduced_costs(self, int passes) noexcept nogil
    cdef bint is_priced_out(self) noexcept nogil
    cdef void solve_finely(self, bint transposed) noexcept nogil
    cdef void solve_column(self, int entering) noexcept nogil
    cdef void solve_inverse_row(self, int position) noexcept nogil
    cdef double least_pivot(self) noexcept nogil
    @cython.locals(fresh=bint, tightened=bint)
    cdef bint pivot_is_sound(self, double by_column, double by_row) noexcept nogil
    cdef void update_reduced_costs(self, double step) noexcept nogil
    cdef void exchange(self, int position, int entering, int side) noexcept nogil
    cdef int pivot(self, int position, int entering, int side, double step) except -1 nogil
    cdef int update_factors(self, int position) except -1 nogil
    cdef long long solve_work(self, int count) noexcept nogil
    cdef long long rebuild_work(self) noexcept nogil
    cdef long long pivot_work(self) noexcept nogil
    cdef double objective(self, Reals cost) noexcept nogil
    cdef double primal_violation(self, int position) noexcept nogil
    cdef double dual_violation(self, int variable) noexcept nogil
    cdef int count_primal_infeasible(self, double tolerance) noexcept nogil
    cdef int count_dual_infeasible(self, double tolerance) noexcept nogil
    cdef double random(self) noexcept nogil
