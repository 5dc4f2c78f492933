"""A cutting-plane loop: maximise a linear function over a ball, which no LP describes.

Start from a box round the ball. While the optimum lies outside, add the tangent plane that cuts it
off. The basis stays dual feasible, so each new solve takes a few pivots of the dual simplex.
"""

import numpy as np

from sparsimplex import Model, Solver

c = np.array([1.0, 2.0, 2.0, 4.0])
solver = Solver(Model(c, np.empty((0, len(c))), col_lower=-1, col_upper=1, maximize=True))

pivots = 0
while True:
    result = solver.solve()
    pivots += result.iterations
    cuts, radius = solver.model.shape[0], np.linalg.norm(result.x)
    if cuts % 5 == 0:
        print(
            f"{cuts:3} cuts: optimum in [{result.objective / radius:.6f}, {result.objective:.6f}]"
        )
    if radius <= 1 + 1e-6:
        break
    solver.add_rows(result.x / radius, upper=1.0)

exact = np.linalg.norm(c)
print(f"{result.objective:.6f} after {cuts} cuts and {pivots} pivots; the true optimum is {exact}.")
assert abs(result.objective - exact) < 1e-5
