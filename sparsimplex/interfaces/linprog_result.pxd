cimport cython

from sparsimplex.form.problem cimport BASIC, Problem, Solution
from sparsimplex.form.sums cimport lagrangian
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, export_reals
from sparsimplex.solving.findings cimport Findings

cdef dict fields_at(Problem given, int inequalities, Reals value)
@cython.locals(found=Findings, fields=dict, status=int)
cpdef optimize_result(problem, result, bint keep_point)
cdef add_marginals(dict fields, Problem given, int inequalities, Solution solution)
cdef part(residual, marginals)
