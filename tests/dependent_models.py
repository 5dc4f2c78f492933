"""Seeded families of models with a null direction, which the rounding of their data has blurred.

Each comes with its truth: the same model with that direction removed, for HiGHS to solve.
"""

from math import inf
from zlib import crc32

import highspy
import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from sparsimplex import Model
from tests.hard_models import pick
from tests.random_models import shuffled


def size_between(rng, least, most):
    """Nine in ten are small. The others are spread evenly over the orders of magnitude."""
    top = most if rng.random() < 0.1 else min(most, 10 * least)
    return int(np.exp(rng.uniform(np.log(least), np.log(top + 1))))


def without_cols(model, cols):
    lower, upper = model.col_lower.copy(), model.col_upper.copy()
    lower[cols] = upper[cols] = 0.0
    return model.replace(col_lower=lower, col_upper=upper)


def without_rows(model, rows):
    lower, upper = model.row_lower.copy(), model.row_upper.copy()
    lower[rows], upper[rows] = -inf, inf
    return model.replace(row_lower=lower, row_upper=upper)


def network(rng, nodes, islands=1):
    """The incidence matrix of lines between near nodes, and the first node of each island."""
    island = np.arange(nodes) * islands // nodes
    heads = np.r_[1:nodes, rng.integers(1, nodes, nodes // 2 + 1)]
    tails = np.maximum(
        heads - rng.integers(1, 12, len(heads)), np.searchsorted(island, island[heads])
    )
    heads, tails = heads[heads != tails], tails[heads != tails]
    lines = np.arange(len(heads))
    entries = np.repeat([1.0, -1.0], len(lines)), (np.r_[lines, lines], np.r_[heads, tails])
    K = sparse.csr_array(entries, shape=(len(lines), nodes))
    graph = sparse.coo_matrix((np.ones(len(lines)), (heads, tails)), shape=(nodes, nodes))
    return K, np.unique(connected_components(graph)[1], return_index=True)[1]


def power_flow(rng):
    """A DC dispatch with no reference angle. About half are infeasible."""
    buses = size_between(rng, 4, 3000)
    K, references = network(rng, buses, pick(rng, 1, 1, 1 + buses // 8 % 4))
    reactances = np.round(10 ** rng.uniform(pick(rng, -1, -2, -3), 1, K.shape[0]), 4)
    flows = sparse.diags(100 / reactances) @ K
    sites = np.union1d(references, np.flatnonzero(rng.random(buses) < 0.3))
    plants = sparse.csr_array(sparse.identity(buses))[:, sites]
    load = rng.integers(1, 7, buses) * 10.0
    limit = rng.integers(5, 16, K.shape[0]) * pick(rng, 10.0, 20.0, 60.0)
    capacity = np.full(len(sites), pick(rng, 0.95, 1.5, 3, 3) * load.sum() / len(sites))
    model = Model(
        np.r_[np.zeros(buses), rng.integers(10, 60, len(sites))],
        sparse.bmat([[-K.T @ flows, plants], [flows, None]]),
        np.r_[load, -limit],
        np.r_[load, limit],
        np.r_[np.full(buses, -inf), np.zeros(len(sites))],
        np.r_[np.full(buses, inf), capacity],
    )
    return model, without_cols(model, references)


def decision_process(rng):
    """`I - P` for each action, stacked, and the costs. Every policy visits every state."""
    states, actions = size_between(rng, 3, 300), rng.integers(2, 5)
    state = np.tile(np.arange(states), actions)
    others = (state[:, None] + rng.integers(-2, pick(rng, 3, states), (len(state), 2))) % states
    targets = np.column_stack((state, (state + 1) % states, others))
    chances = rng.dirichlet([pick(rng, 1, 1, 30, 300), 2, 1, 1], len(state))
    entries = chances.ravel(), (np.arange(len(state)).repeat(4), targets.ravel())
    P = sparse.csr_array(entries, shape=(len(state), states))
    stay = sparse.vstack([sparse.identity(states)] * actions)
    return sparse.csr_array(stay - P), np.round(rng.uniform(1, 100, len(state)), 2)


def markov_biases(rng):
    """The least average cost, by its gain and free biases, to which any constant may be added."""
    balance, cost = decision_process(rng)
    A = sparse.hstack((balance, np.ones((len(cost), 1))))
    model = Model(np.eye(A.shape[1])[-1], A, -inf, cost, -inf, maximize=True)
    return model, without_cols(model, [0])


def markov_frequencies(rng):
    """Its dual, whose balance rows add up to zero; at times with a cap on one action's share."""
    balance, cost = decision_process(rng)
    first = np.arange(len(cost)) < balance.shape[1]
    A = sparse.vstack((balance.T, np.ones((1, len(cost))), 1.0 * first[None]))
    lower = np.r_[np.zeros(balance.shape[1]), 1.0, -inf]
    model = Model(cost, A, lower, np.r_[lower[:-1], pick(rng, 0.2, inf)])
    return model, without_rows(model, [0])


def collinear_fit(rng):
    """An L1, quantile or minimax fit, with features that are sums of others, or shares of one."""
    points, free = size_between(rng, 8, 400), rng.integers(2, 5)
    units = 10 ** rng.uniform(0, pick(rng, 0, 2, 4), free)
    X = np.column_stack((np.ones(points), rng.normal(size=(points, free)) * units))
    if rng.random() < 0.4:
        shares = rng.dirichlet(np.ones(3), points)
        X, extra = np.hstack((X, shares[:, :2])), shares[:, 2:]
    else:
        extra = X @ rng.normal(size=(free + 1, rng.integers(1, 3)))
    y = np.round(
        X @ (rng.normal(size=X.shape[1]) / abs(X).max(axis=0)) + rng.normal(size=points), 3
    )
    features, identity = np.hstack((extra, X)), sparse.identity(points)
    if rng.random() < 0.5:
        A, lower, upper = sparse.hstack((features, identity, -identity)), y, y
        cost = np.repeat(pick(rng, (1, 1), (0.9, 0.1)), points)
    else:
        errors = pick(rng, identity, sparse.csr_array(np.ones((points, 1))))
        A = sparse.bmat([[features, -errors], [-features, -errors]])
        lower, upper, cost = -inf, np.r_[y, -y], np.ones(errors.shape[1])
    counts = features.shape[1], len(cost)
    model = Model(np.r_[np.zeros(counts[0]), cost], A, lower, upper, np.repeat([-inf, 0], counts))
    return model, without_cols(model, np.arange(extra.shape[1]))


def balanced_transport(rng):
    """Histograms of one total, as equations or as inequalities that must all be tight."""
    sources, sinks = size_between(rng, 2, 60), size_between(rng, 2, 60)
    total, spread = pick(rng, 1.0, 1.0, 1e4 / 3), pick(rng, 1.0, 1.0, 0.2)
    supply, demand = (total * rng.dirichlet(np.full(count, spread)) for count in (sources, sinks))
    sent = sparse.kron(sparse.identity(sources), np.ones((1, sinks)))
    A = sparse.vstack((sent, sparse.kron(np.ones((1, sources)), sparse.identity(sinks))))
    side, cost = np.r_[supply, demand], rng.uniform(1, 10, sources * sinks)
    truth = without_rows(Model(cost, A, side, side), [supply.argmax()])
    if rng.random() < 0.5:
        return Model(cost, A, side, side), truth
    lower, upper = np.r_[np.full(sources, -inf), demand], np.r_[supply, np.full(sinks, inf)]
    return Model(cost, A, lower, upper), truth


def floating_truss(rng):
    """A truss with no support under loads that balance: three equilibrium rows are redundant."""
    joints = size_between(rng, 4, 300)
    places = np.column_stack((np.arange(joints) + rng.random(joints), 3 * rng.random(joints)))
    bars = np.array([(j, k) for j in range(joints) for k in range(max(j - 4, 0), j)])
    spans = places[bars[:, 0]] - places[bars[:, 1]]
    lengths = np.hypot(*spans.T)
    rows = (2 * bars[:, :, None] + np.arange(2)).ravel()
    cosines = np.hstack((spans, -spans)) / lengths[:, None]
    A = sparse.csc_array((cosines.ravel(), (rows, np.arange(len(bars)).repeat(4))))
    load = A @ rng.normal(size=len(bars))
    model = Model(np.r_[lengths, lengths], sparse.hstack((A, -A)), load, load)
    return model, without_rows(model, [0, 1, 2 * joints - 1])


def heat_levels(rng):
    """Temperatures above zero, of which only differences count, and heaters that pay for them."""
    rooms = size_between(rng, 4, 500)
    K, references = network(rng, rooms)
    conduction = K.T @ sparse.diags(10 ** rng.uniform(-1, pick(rng, 1, 3), K.shape[0])) @ K
    need, gap = rng.uniform(-1, 2, rooms), np.full(K.shape[0], pick(rng, 0.3, 2.0, 10.0))
    model = Model(
        np.r_[np.zeros(rooms), rng.uniform(1, 5, rooms)],
        sparse.bmat([[-conduction, sparse.identity(rooms)], [K, None]]),
        np.r_[need, -gap],
        np.r_[need, gap],
    )
    free = model.replace(col_lower=np.repeat([-inf, 0.0], rooms))
    return model, without_cols(free, references)


def exchange_economy(rng):
    """Trades that keep value at some prices, so that the goods' balances are dependent, and the
    dual of that, in which the prices are free up to a multiple of those."""
    goods = size_between(rng, 3, 300)
    prices, trades = rng.lognormal(0, 1.5, goods), 4 * goods
    given = np.r_[0:goods, rng.integers(goods, size=trades - goods)]
    taken = (given + np.r_[np.ones(goods, int), rng.integers(1, goods, trades - goods)]) % goods
    places = np.r_[given, taken], np.tile(np.arange(trades), 2)
    A = sparse.csc_array((np.r_[-np.ones(trades), prices[given] / prices[taken]], places))
    wanted, fees = A @ rng.uniform(0, 10, trades), rng.uniform(1, 2, trades)
    truth = without_rows(Model(fees, A, wanted, wanted), [prices.argmax()])
    if rng.random() < 0.5:
        return Model(fees, A, wanted, wanted), truth
    return Model(wanted, A.T, -inf, fees, -inf, maximize=True), truth


FAMILIES = {
    family.__name__: family
    for family in (
        power_flow,
        markov_biases,
        markov_frequencies,
        collinear_fit,
        balanced_transport,
        floating_truss,
        heat_levels,
        exchange_economy,
    )
}


def dependent_model(family: str, seed: int) -> tuple[Model, Model]:
    """The model, shuffled for every other seed, and its truth."""
    model, truth = FAMILIES[family](np.random.default_rng([crc32(family.encode()), seed]))
    return shuffled(model, seed) if seed % 4 >= 2 else model, truth


def true_answer(truth: Model) -> tuple[str, float | None]:
    """By HiGHS's simplex, or by its interior point where that ends with no status."""
    highs, A, (rows, cols) = highspy.Highs(), truth.A, truth.shape
    sense, statuses = -1.0 if truth.maximize else 1.0, highspy.HighsModelStatus
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("primal_feasibility_tolerance", 1e-9)
    highs.addRows(rows, truth.row_lower, truth.row_upper, 0, [], [], [])
    bounds = truth.col_lower, truth.col_upper
    highs.addCols(cols, sense * truth.c, *bounds, A.nnz, A.indptr[:-1], A.indices, A.data)
    for method in ("simplex", "ipm"):
        highs.clearSolver()
        highs.setOptionValue("solver", method)
        highs.run()
        if highs.getModelStatus() == statuses.kInfeasible:
            return "infeasible", None
        if highs.getModelStatus() == statuses.kOptimal:
            return "optimal", sense * highs.getObjectiveValue()
    return "unknown", None


def beside(model: Model, rows: int = 2, cols: int = 51_000) -> Model:
    """With an unrelated block, whose optimum is zero: a choice between plain and dear supplies."""
    sense, share = -1.0 if model.maximize else 1.0, np.arange(cols) % 2
    return Model(
        np.r_[model.c, sense * share],
        sparse.block_diag((model.A, 1.0 + (np.arange(rows)[:, None] + np.arange(cols)) % 3)),
        np.r_[model.row_lower, np.full(rows, 1e9)],
        np.r_[model.row_upper, np.full(rows, inf)],
        np.r_[model.col_lower, np.zeros(cols)],
        np.r_[model.col_upper, np.full(cols, inf)],
        maximize=model.maximize,
        offset=model.offset,
    )
