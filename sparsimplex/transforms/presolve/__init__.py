"""Presolve: each rule stands beside its undo, and `presolver` lists them.

Undoing a step turns an optimal basic solution of the problem after it into one of the problem
before it. Throughout, a nonbasic variable with equal bounds is at the bound that agrees with the
sign of its multiplier (Andersen & Andersen 1995).
"""
