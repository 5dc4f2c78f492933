"""Explains why a shipping plan is impossible, and repairs it.

The plants make enough in total, so the cause is not plain from the data, which is made up.
"""

from math import inf

from sparsimplex import Model, Solver, find_iis, find_relaxation

SUPPLY = {"north": 60, "east": 45, "south": 120}
DEMAND = {"harbour": 50, "hills": 70, "plain": 40, "valley": 30}
ROUTES = {  # cost and capacity
    ("north", "harbour"): (4, inf),
    ("north", "hills"): (6, inf),
    ("east", "harbour"): (5, inf),
    ("east", "hills"): (3, inf),
    ("east", "plain"): (4, inf),
    ("south", "hills"): (9, 10),
    ("south", "plain"): (2, inf),
    ("south", "valley"): (3, inf),
}

cost, capacity = zip(*ROUTES.values(), strict=True)
model = Model(
    cost,
    [[place in route for route in ROUTES] for place in (*SUPPLY, *DEMAND)],
    row_lower=[-inf] * len(SUPPLY) + list(DEMAND.values()),
    row_upper=list(SUPPLY.values()) + [inf] * len(DEMAND),
    col_upper=capacity,
    row_names=[f"supply of {plant}" for plant in SUPPLY] + [f"delivery to {t}" for t in DEMAND],
    col_names=[f"route {plant}-{town}" for plant, town in ROUTES],
)
solver = Solver(model)
print(solver.solve().message)


def show(lines, sides, names, lower, upper):
    for line, side in zip(lines, sides, strict=True):
        limit = f"at least {lower[line]:g}" if side == "lower" else f"at most {upper[line]:g}"
        print(f"  {names[line]} is {limit}")


iis = find_iis(model)
print("\nThese cannot all hold, though without any one of them the others can:")
show(iis.rows, iis.row_sides, model.row_names, model.row_lower, model.row_upper)
show(iis.cols, iis.col_sides, model.col_names, model.col_lower, model.col_upper)

print("\nThe least change, if the towns must get what they ask for:")
for change in find_relaxation(model, row_lower=inf, col_lower=inf).changes:
    print(f"  the {change.side} bound of {change.name} goes from {change.old:g} to {change.new:g}")

route = iis.cols[iis.col_sides.index("upper")]
solver.set_col_bounds(route, upper=inf)
result = solver.solve()
print(f"\nWith no limit on {model.col_names[route]}, it carries {result.x[route]:g}: {result}")
assert result.status == "optimal"
