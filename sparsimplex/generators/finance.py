"""Long-only portfolios, judged on scenarios of daily returns.

All are feasible, since equal holdings meet every limit, and bounded, since holdings sum to one.
"""

from math import inf

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled
from sparsimplex.generators.forms import deviations


def cvar(build: Builder, size: float) -> None:
    """The least mean loss over the worst scenarios; seed 0 has CVXPY's form."""
    as_rows, assets = build.choose(True, False), build.choose(20, 50, 8)
    scenarios = scaled(10_000, size / (assets + 2 + as_rows))
    tail = max(1, round(scenarios * build.choose(0.05, 0.1)))
    returns = _returns(build, scenarios, assets)
    holding = _portfolio(build, assets, returns)
    build.bounds_as_rows = as_rows
    loss = build.rows("loss", scenarios, lower=0)
    build.put(loss[:, None], holding, returns)
    # The objective is a sum over the tail: the weights of a mean would not survive rounding.
    build.put(loss, build.cols("threshold", 1, tail, lower=-inf), 1)
    build.put(loss, build.cols("excess", scenarios, 1), 1)


def mean_absolute_deviation(build: Builder, size: float) -> None:
    """Konno and Yamazaki's portfolio: the returns that stray least from their mean."""
    copies, assets = build.choose(2, 1), build.choose(30, 10, 60)
    returns = _returns(build, scaled(10_000, size / (copies * assets + 2)), assets)
    rows = deviations(build, "scenario", np.zeros(len(returns)), copies)
    build.put(rows[..., None], _portfolio(build, assets, returns), returns - _mean(returns))


def index_tracking(build: Builder, size: float) -> None:
    """Follows an index with half of its assets, within a limit on turnover from equal holdings."""
    copies, assets = build.choose(2, 1), build.choose(40, 16, 80)
    returns = _returns(build, scaled(10_000, size / (copies * assets + 2)), 2 * assets)
    share = build.draw(1, 30, 2 * assets)
    index = (returns * 10_000).round().astype(np.int64) @ share / (10_000 * share.sum())
    holding = _portfolio(build, assets)
    build.put(deviations(build, "day", index, copies)[..., None], holding, returns[:, :assets])
    trade = build.cols("trade", (2, assets), 0.002)
    position = build.rows("position", assets, 1 / assets, 1 / assets)
    build.put(position, holding, 1)
    build.put(position, trade, [[-1], [1]])
    build.put(build.rows("turnover", 1, upper=0.3), trade, 1)


def _returns(build: Builder, scenarios: int, assets: int) -> Array:
    """A drift, a market with occasional large moves, and each asset's own noise."""
    market = build.normal((scenarios, 1)) * np.where(build.draw(1, 20, (scenarios, 1)) == 1, 3, 1)
    own = build.normal((scenarios, assets)) * build.draw(50, 250, assets)
    basis_points = build.draw(0, 10, assets) + market * build.draw(50, 150, assets) + own
    return np.asarray(basis_points.round() / 10_000)


def _mean(returns: Array) -> Array:
    """Of each asset, rounded down to the decimals of the model."""
    return np.asarray((returns * 10_000).round().sum(axis=0) // len(returns) / 10_000)


def _portfolio(build: Builder, assets: int, returns: Array | None = None) -> Array:
    """Holdings; given `returns`, they earn at least what equal holdings do."""
    holding = build.cols("holding", assets, upper=build.choose(inf, 4 / assets))
    build.put(build.rows("budget", 1, 1, 1), holding, 1)
    if returns is not None:
        mean = _mean(returns)
        build.put(build.rows("return", 1, lower=_mean(mean[:, None])), holding, mean)
    return holding
