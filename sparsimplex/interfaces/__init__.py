"""sparsimplex in the terms of other libraries. Importing this package imports none of them.

The public modules are `cvxpy`, `pulp` and `pyomo`; `linprog` is public as `sparsimplex.linprog`.
"""
