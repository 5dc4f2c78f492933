"""Models of choice: a game, Markov decisions, planning under uncertainty and efficiency.

The Markov models are feasible and bounded because the future is discounted. For the others, the
docstring says why.
"""

from math import exp, inf, sqrt

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled


def game(build: Builder, size: float) -> None:
    """The best mixed strategy in a dense zero-sum game. Every such game has a value."""
    replies_per_move, build.bounds_as_rows = build.choose(1, 3, 0.3), build.choose(False, True)
    moves = scaled(100, sqrt(size / replies_per_move))
    loss = build.normal((scaled(moves, replies_per_move), moves))
    chance, reply = build.cols("chance", moves), build.rows("reply", len(loss), upper=0)
    build.put(reply[:, None], chance, loss)
    build.put(reply, build.cols("value", 1, 1, lower=-inf), -1)
    build.put(build.rows("total", 1, 1, 1), chance, 1)


def markov_grid(build: Builder, size: float) -> None:
    """A walk on a grid with a few prizes, in which a step may slip to either side."""
    side = scaled(25, sqrt(size))
    down, across = np.divmod(np.arange(side * side), side)
    neighbour = np.stack(
        [
            np.clip(down + south, 0, side - 1) * side + np.clip(across + east, 0, side - 1)
            for south, east in ((1, 0), (0, 1), (-1, 0), (0, -1))
        ],
        axis=-1,
    )
    following = np.stack([np.roll(neighbour, turn, axis=1) for turn in (0, 1, -1)], axis=-1)
    prize = build.draw(1, 10, (side * side, 1)) * (build.draw(1, 30, (side * side, 1)) == 1)
    _markov(build, prize - build.draw(1, 10, neighbour.shape) / 100, following, [0.8, 0.1, 0.1])


def markov_random(build: Builder, size: float) -> None:
    """Each action leads to a few states anywhere, so the factors of a basis fill in."""
    actions, outcomes = 5, 5
    states = scaled(10_000, size / actions / (outcomes + 1))
    weight = build.draw(1, 100, (states, actions, outcomes))
    following = build.draw(0, states - 1, weight.shape)
    chance = weight / weight.sum(axis=-1, keepdims=True)
    _markov(build, build.draw(0, 1000, (states, actions)) / 1000, following, chance)


def markov_inventory(build: Builder, size: float) -> None:
    """Orders against Poisson demand, whose tail decays through up to hundreds of digits."""
    states, orders = scaled(37, sqrt(size), least=3), 12
    mean = states * int(build.draw(7, 10, 1)[0]) / 100
    stock = np.arange(states)
    exactly = np.cumprod([exp(-mean), *(mean / np.arange(1, 2 * states))])
    at_least = exactly[::-1].cumsum()[::-1]
    sold = stock[:, None] - stock  # from each stock to each that may be left
    chance = np.where(sold >= 0, np.where(stock == 0, at_least[sold], exactly[sold]), 0)
    filled = np.minimum(stock[:, None] + scaled(mean, 0.25, 1) * np.arange(orders), states - 1)
    ordered = filled - stock[:, None]
    revenue = build.draw(8, 12, 1) * (chance * sold).sum(axis=1)
    reward = revenue[filled] - 4 * ordered - build.draw(2, 9, 1) * (ordered > 0) - filled / 10
    _markov(build, reward, stock, chance[filled])


def two_stage(build: Builder, size: float) -> None:
    """Sites are sized first, and serve each scenario of demand afterwards.

    Feasible: demand may go unmet, at a price. Bounded: all is cost.
    """
    sites, customers = build.choose((10, 15), (4, 8), (6, 30))
    scenarios = scaled(10_000, size / (2 * sites * customers + sites + customers))
    demand = build.draw(5, 30, customers) * build.draw(50, 150, (scenarios, customers)) / 100
    # Costs are summed over the scenarios: the weights of a mean would not survive rounding.
    built = build.cols("build", sites, scenarios * build.draw(4, 9, sites))
    tariff = build.draw(10, 90, (sites, customers)) / 10
    ship = build.cols("ship", (scenarios, sites, customers), tariff)
    supply = build.rows("supply", (scenarios, sites), upper=0)
    served = build.rows("demand", demand.shape, demand, demand)
    build.put(supply[..., None], ship, 1)
    build.put(supply, built, -build.draw(70, 100, supply.shape) / 100)
    build.put(served[:, None], ship, 1)
    build.put(served, build.cols("unmet", demand.shape, 40), 1)


def data_envelopment(build: Builder, size: float) -> None:
    """The efficiency of the first of many firms: by a mix of firms (wide) or by prices (tall).

    The two are duals. Feasible and bounded: the firm is a mix of itself, and all data are positive.
    """
    by_mix, inputs = build.choose(True, False), build.choose(4, 2, 8)
    firms = scaled(5000, size / inputs)
    scale = build.draw(10, 100, firms)
    used = scale * build.draw(50, 150, (inputs, firms)) / 10
    made = scale * build.draw(30, 100, (inputs, firms)) / 100
    if by_mix:
        share, within = build.cols("share", firms), build.rows("input", inputs, upper=0)
        build.put(within[:, None], share, used)
        build.put(within, build.cols("efficiency", 1, 1, lower=-inf), -used[:, 0])
        build.put(build.rows("output", inputs, lower=made[:, 0])[:, None], share, made)
    else:
        build.maximize = True
        wage, profit = build.cols("wage", inputs), build.rows("profit", firms, upper=0)
        build.put(profit, wage[:, None], -used)
        build.put(profit, build.cols("price", inputs, made[:, 0])[:, None], made)
        build.put(build.rows("spend", 1, 1, 1), wage, used[:, 0])


def _markov(build: Builder, reward: Array, following: Array, chance: Array | list[float]) -> None:
    """By values (tall) or by visits (wide). The axes are state, action and outcome."""
    by_values, discount = build.choose(True, False), build.choose(0.99, 0.95)
    build.keeps_tails, build.maximize = True, not by_values
    if by_values:
        state = build.cols("value", len(reward), 1, lower=-inf)
        action = build.rows("action", reward.shape, lower=reward)
    else:
        state = build.rows("state", len(reward), 1, 1)
        action = build.cols("visits", reward.shape, reward)
    for actions, states, values in (
        (action, state[:, None], np.ones(1)),
        (action[..., None], state[following], -discount * np.asarray(chance)),
    ):
        rows, cols = (actions, states) if by_values else (states, actions)
        build.put(rows, cols, values)
