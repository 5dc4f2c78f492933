from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, Reals, copy_reals, fabs
from sparsimplex.proof.check cimport USERS_TOLERANCE

cpdef tuple quality_fields(Problem problem, Solution solution, status, double objective, bint sure, bint is_inside)
cdef (double, double) violations(Problem problem, Reals value, int first, int stop) noexcept
cdef (double, double, double) dual_violations(Problem problem, Solution solution) noexcept
cdef complete(Problem problem, Solution solution)
cdef tuple unbalanced(Problem problem, Reals certificate, bint is_ray)
