"""The efficient frontier of a portfolio, with every corner, as one parametric path.

Risk is the mean absolute deviation of the returns, which are made up. The demanded return is the
right-hand side that moves. With a file name as its argument, the script also draws the path.
"""

import sys
from math import inf

import numpy as np

from sparsimplex import Model, parametric_path

MEANS = {"bonds": 0.02, "property": 0.04, "shares": 0.06, "gold": 0.03, "ventures": 0.10}
SPREADS = [0.02, 0.06, 0.12, 0.10, 0.30]
YEARS = 20

assets, mean = len(MEANS), np.array([*MEANS.values()])
deviation = np.random.default_rng(0).normal(0.0, SPREADS, (YEARS, assets))
deviation -= deviation.mean(axis=0)
# The columns are the assets' shares, and then each year's shortfall from the mean.
model = Model(
    [0.0] * assets + [2 / YEARS] * YEARS,
    np.block(
        [[np.array([np.ones(assets), mean]), np.zeros((2, YEARS))], [deviation, np.eye(YEARS)]]
    ),
    row_lower=[1.0, 0.0] + [0.0] * YEARS,
    row_upper=[1.0, inf] + [inf] * YEARS,
    row_names=["budget", "return", *(f"year {year}" for year in range(YEARS))],
    col_names=[*MEANS, *(f"shortfall {year}" for year in range(YEARS))],
)
path = parametric_path(model, rhs={"return": 1.0})

print(f"{'return':>8}{'risk':>8}{'price':>8}", *(f"{name:>9}" for name in MEANS), sep="")
for demanded, risk, price, x in zip(path.t, path.objective, path.slope, path.x, strict=True):
    print(
        f"{demanded:8.2%}{risk:8.2%}{price:8.3f}",
        *(f"{share:9.0%}" for share in x[:assets]),
        sep="",
    )
print(f"A higher return is {path.after}.")
assert path.after == "infeasible"
assert np.isclose(path.t[-1], mean.max())
if len(sys.argv) > 1:
    path.plot(sys.argv[1])
