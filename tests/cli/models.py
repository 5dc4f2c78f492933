"""Tiny model files with known answers."""

# 3 chairs and 1 table give -9; the duals are -3/2 and -1/2.
OPTIMAL = """\
NAME SMALL
ROWS
 N cost
 L wood
 L labour
COLUMNS
 chairs cost -2 wood 1
 chairs labour 1
 tables cost -3 wood 1
 tables labour 3
RHS
 rhs wood 4 labour 6
ENDATA
"""

# `least` and the upper bound of x conflict; `spare` has no part in it.
INFEASIBLE = """\
NAME CONFLICT
ROWS
 N cost
 G least
 L spare
COLUMNS
 x cost 1 least 1
 x spare 1
 y cost 1 spare 1
RHS
 rhs least 5 spare 100
BOUNDS
 UP bound x 2
ENDATA
"""

UNBOUNDED = """\
NAME OPEN
ROWS
 N cost
 G least
COLUMNS
 x cost -1 least 1
RHS
 rhs least 1
ENDATA
"""
