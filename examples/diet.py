"""The cheapest diet, what each requirement costs, and how far the answer holds.

The prices and nutrient contents are made up.
"""

from math import inf

import numpy as np

from sparsimplex import Model, ranging, solve

# For one portion: price, then energy, protein, calcium and fat.
FOODS = {
    "oats": (0.30, 380, 13, 55, 7),
    "milk": (0.35, 125, 7, 240, 7),
    "eggs": (0.60, 145, 13, 55, 10),
    "lentils": (0.45, 340, 24, 50, 1),
    "cheese": (0.90, 200, 12, 360, 17),
    "bread": (0.25, 250, 8, 40, 3),
}
NEEDS = {"energy": (2200, inf), "protein": (100, inf), "calcium": (1000, inf), "fat": (-inf, 70)}

table = np.array(list(FOODS.values()))
least, most = np.transpose(list(NEEDS.values()))
model = Model(table[:, 0], table[:, 1:].T, least, most, 0, 4, row_names=NEEDS, col_names=FOODS)
result = solve(model)
ranges = ranging(model, result)

print(f"The cheapest diet costs {result.objective:.2f}.\n")
print(f"{'food':8} {'portions':>8} {'price':>6}   same diet for prices")
for food, (price, *_) in FOODS.items():
    low, high = ranges.cost_range(food)
    print(f"{food:8} {result.value(food):8.2f} {price:6.2f}   {low:.3f} to {high:.3f}")

print(f"\n{'nutrient':8} {'intake':>8} {'shadow price':>13}   valid for requirements")
for nutrient in NEEDS:
    low, high = ranges.rhs_range(nutrient)
    intake, shadow_price = result.activity(nutrient), result.dual(nutrient)
    print(f"{nutrient:8} {intake:8.1f} {shadow_price:13.5f}   {low:.1f} to {high:.1f}")

# Within its range, a shadow price predicts the new optimum without a new solve.
row = list(NEEDS).index("calcium")
extra = (ranges.rhs_upper[row] - least[row]) / 2
least[row] += extra
predicted = result.objective + extra * result.duals[row]
actual = solve(Model(model.c, model.A, least, most, 0, 4)).objective
print(f"\nWith {extra:.0f} more calcium: predicted {predicted:.4f}, solved {actual:.4f}.")
assert np.isclose(predicted, actual)
