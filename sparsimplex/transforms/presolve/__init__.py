"""Presolve: each rule stands beside its undo, and `presolver` lists them.

Undoing a step turns an optimal basic solution of the problem after it into one of the problem
before it. Throughout, a nonbasic variable with equal bounds is said to rest on the side that the
sign of its multiplier asks for (Andersen & Andersen 1995).
"""
