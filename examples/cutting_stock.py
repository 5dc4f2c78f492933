"""Cutting stock by column generation: cut the ordered widths from as few rolls as possible.

A column is a way to cut one roll. There are too many to list, so the duals of the columns so far
price the pieces, and a knapsack finds the most valuable new way. `Solver` keeps the basis.
"""

import numpy as np

from sparsimplex import Model, Solver

ROLL = 200
WIDTHS = np.array([23, 31, 38, 47, 55, 64, 79, 92])
ORDERS = np.array([48, 35, 60, 24, 41, 30, 18, 27])


def best_pattern(prices):
    """How many of each width to cut from one roll for the greatest total price."""
    best = np.zeros((ROLL + 1, len(WIDTHS)))  # by the length available
    for length in range(1, ROLL + 1):
        for piece in np.flatnonzero(length >= WIDTHS):
            pattern = best[length - WIDTHS[piece]].copy()
            pattern[piece] += 1
            if prices @ pattern > prices @ best[length]:
                best[length] = pattern
    return best[ROLL]


solver = Solver(Model(1.0, np.diag(ROLL // WIDTHS), row_lower=ORDERS))
while True:
    result = solver.solve()
    print(f"{len(result.x):3} patterns: {result.objective:8.4f} rolls, {result.iterations} pivots")
    pattern = best_pattern(result.duals)
    if result.duals @ pattern <= 1 + 1e-6:  # no pattern is worth more than the roll that it takes
        break
    solver.add_cols(1.0, pattern)

print()
rolls, patterns = np.ceil(result.x - 1e-9), solver.model.A.toarray().astype(int)
for col in np.flatnonzero(rolls):
    print(f"{rolls[col]:3.0f} rolls cut into {WIDTHS.repeat(patterns[:, col]).tolist()}")
print(f"That is {rolls.sum():.0f} rolls; no plan has fewer than {np.ceil(result.objective):.0f}.")
assert (patterns @ rolls >= ORDERS).all()
assert (WIDTHS @ patterns <= ROLL).all()
