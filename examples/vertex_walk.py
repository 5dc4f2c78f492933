"""The simplex method in slow motion: a walk from vertex to vertex, with every tableau.

The model is in the standard form of the textbooks, A x = b and x >= 0, with its own slack columns.
"""

import numpy as np

from sparsimplex import Model, Vertex, solve

A = [[2, 1, 1, 1, 0, 0], [1, 3, 2, 0, 1, 0], [2, 1, 4, 0, 0, 1]]
b = [14, 22, 26]
model = Model([-4, -5, -6, 0, 0, 0], A, b, b)


def show(vertex):
    print(vertex)
    for i, variable in enumerate(vertex.basic):
        print(f"  x{variable} = {vertex.x[variable]:6.2f} |", *cells(vertex.tableau_row(i)))
    print("  reduced     |", *cells(vertex.reduced_costs))


def cells(row):
    return (f"{entry:z6.2f}" for entry in row)


vertex = Vertex(model, [3, 4, 5])
show(vertex)
while not vertex.is_dual_feasible:
    entering = vertex.reduced_costs.argmin()  # Dantzig's rule
    step = vertex.step(entering)
    print(f"\nx{entering} enters along", *cells(vertex.direction(entering)))
    print(f"x{step.leaving} leaves after a step of {step.length:.4g}\n")
    vertex = vertex.pivot(entering)
    show(vertex)

assert np.isclose(vertex.objective, solve(model).objective)
