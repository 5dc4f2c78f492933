cimport cython

from sparsimplex.form.allowances cimport ROUNDING
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, copy_reals, fabs
from sparsimplex.network.graph cimport ROOT, Graph
from sparsimplex.network.simplex cimport NetworkSimplex
from sparsimplex.network.tree cimport Tree

cpdef Solution solution_of(NetworkSimplex simplex)
cpdef tuple progress_of(NetworkSimplex simplex)
cdef void set_statuses(Tree tree, Solution solution) noexcept
cdef int compute_values(Tree tree, Solution solution) except -1
cdef void add_terms(Problem problem, int variable, double value, double size, Reals total, Reals sizes) noexcept
cdef int compute_duals(Tree tree, Solution solution) except -1
cdef void compute_reduced_costs(Problem problem, Solution solution) noexcept
cdef void find_cut(Tree tree, Solution solution) noexcept
cdef double entry_of(Problem problem, int row, int variable) noexcept
