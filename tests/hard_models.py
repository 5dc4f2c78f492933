"""Seeded families of small models that are hard for doubles, and easy to state.

The exact status of each is the one that its author would mean: totals are added in decimal, and
what is infeasible or unbounded is so by about 1e-14 of its terms or more.
"""

from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal
from math import factorial, inf
from zlib import crc32

import numpy as np

from sparsimplex import Model, solve, verify


def pick(rng, *choices):
    return choices[rng.integers(len(choices))]


def rounded(values, digits):
    """To that many significant digits."""
    return np.vectorize(lambda value: float(f"{value:.{digits - 1}e}"), otypes=[float])(values)


def money(cents):
    """Whole cents as the floats that are spelt like them. Sums of cents are exact."""
    return np.vectorize(lambda whole: float(Decimal(int(whole)) / 100), otypes=[float])(cents)


def dual_of(model):
    """Of a minimisation: a multiplier for each finite bound, and one for an equation's two."""
    lines = np.vstack((model.A.toarray(), np.eye(model.shape[1])))
    lower = np.concatenate((model.row_lower, model.col_lower))
    upper = np.concatenate((model.row_upper, model.col_upper))
    plain = (model.col_lower == 0) & (model.col_upper == inf)  # these leave an inequality
    below = np.isfinite(lower) & np.concatenate((np.ones(model.shape[0], bool), ~plain))
    above = np.isfinite(upper) & (lower != upper)
    return Model(
        np.concatenate((lower[below], -upper[above])),
        np.vstack((lines[below], -lines[above])).T,
        np.where(plain, -inf, model.c),
        model.c,
        np.concatenate((np.where(lower == upper, -inf, 0.0)[below], np.zeros(above.sum()))),
        maximize=True,
    )


def in_any_form(rng, model):
    """A minimisation or its dual, in either sense, and with its rows of either sign."""
    if rng.random() < 0.3:
        model = dual_of(model)
    sense, flip = pick(rng, 1, -1), rng.random(model.shape[0]) < pick(rng, 0, 0, 0.5, 1)
    return Model(
        sense * model.c,
        np.where(flip, -1, 1)[:, None] * model.A.toarray(),
        np.where(flip, -model.row_upper, model.row_lower),
        np.where(flip, -model.row_lower, model.row_upper),
        model.col_lower,
        model.col_upper,
        maximize=model.maximize != (sense < 0),
    )


def with_coefficients(rng, features, cost, others, other_cost, lower, upper):
    """Free, split or boxed coefficients of `features`, beside nonnegative `others`."""
    form = pick(rng, "free", "free", "split", "boxed")
    if form == "split":
        features, cost = np.hstack((features, -features)), np.concatenate((cost, -cost))
    box = 10.0 ** rng.integers(6, 19) if form == "boxed" else inf
    counts = len(cost), len(other_cost)
    return Model(
        np.concatenate((cost, other_cost)),
        np.hstack((features, others)),
        lower,
        upper,
        np.repeat([0.0 if form == "split" else -box, 0.0], counts),
        np.repeat([box, inf], counts),
    )


def fit(rng, features, y):
    """Least largest residual, least sum of residuals, or a quantile."""
    points, no_cost = len(y), np.zeros(features.shape[1])
    kind, identity = pick(rng, "minimax", "minimax", "sum", "parts", "quantile"), np.eye(points)
    if kind in ("parts", "quantile"):
        weights = (1, 1) if kind == "parts" else pick(rng, (0.1, 0.9), (0.75, 0.25), (0.95, 0.05))
        parts = np.hstack((identity, -identity))
        return with_coefficients(rng, features, no_cost, parts, np.repeat(weights, points), y, y)
    errors = np.ones((points, 1)) if kind == "minimax" else identity
    features, others = np.vstack((features, -features)), -np.vstack((errors, errors))
    upper = np.concatenate((y, -y))
    return with_coefficients(rng, features, no_cost, others, np.ones(errors.shape[1]), -inf, upper)


def band(rng, features, y):
    """A curve within 1 of each reading. The noise leaves room for one; an outlier leaves none."""
    points, terms = features.shape
    cents = np.rint(100 * y)
    cents[points // 2] += pick(rng, 0, 0, 2000, -5000)
    lower, upper = money(cents - 100), money(cents + 100)
    if rng.random() < 0.5:
        endless = np.full(points, inf)
        features = np.vstack((features, features))
        lower, upper = np.concatenate((lower, -endless)), np.concatenate((endless, upper))
    cost = pick(rng, 0, 1, -1) * np.eye(terms)[-1]
    return with_coefficients(rng, features, cost, np.empty((len(lower), 0)), [], lower, upper)


def series(rng, times, degree, shape):
    """Noisy readings of a line or a parabola, with the raw times for features."""
    times = np.array(times, float)
    share = (times - times[0]) / (times[-1] - times[0])
    curve = np.polyval(rng.uniform(-10, 10, degree + 1), share)
    y = np.round(curve + rng.uniform(-0.5, 0.5, len(times)), pick(rng, 1, 2))
    return shape(rng, np.vander(times, degree + 1, increasing=True), y)


def ticks(rng):
    """Increasing whole numbers, evenly spaced or not."""
    return np.cumsum(rng.integers(1, pick(rng, 2, 6), pick(rng, 5, 6, 7, 8, 10, 12, 20, 40)))


def on_timestamps(rng, shape):
    per_second, step = pick(
        rng, (1, 1), (1, 60), (1, 3600), (1000, 20), (1000, 1000), (10**6, 10**4), (10**6, 10**6)
    )
    start = int(rng.integers(1_400_000_000, 1_800_000_000)) * per_second
    return series(rng, start + step * ticks(rng), 1, shape)


def on_dates(rng, shape):
    first, degree = date(2015, 1, 1) + timedelta(int(rng.integers(3650))), pick(rng, 1, 2)
    # The square of 20240131 has 15 digits, so a parabola through it needs longer steps.
    step = pick(rng, 1, 7, 30) if degree == 1 else pick(rng, 7, 30)
    days = [first + timedelta(step * int(tick)) for tick in ticks(rng)]
    spelt, ordinals = [int(f"{day:%Y%m%d}") for day in days], [day.toordinal() for day in days]
    return series(rng, pick(rng, spelt, ordinals, first.year - 60 + ticks(rng)), degree, shape)


def monomial_fit(rng):
    degree = rng.integers(4, 21)
    points = rng.integers(degree + 3, min(3 * degree, 60) + 1)
    x = np.linspace(*pick(rng, (0, 1), (0, 1), (-1, 1), (1, 2), (0, 10)), points)
    share = (x - x[0]) / (x[-1] - x[0])
    curve = pick(rng, np.sin(6 * share), np.exp(share), abs(share - 0.4), 1 / (1 + 25 * share**2))
    y = curve + pick(rng, 0.001, 0.01, 0.1) * rng.normal(size=points)
    return fit(rng, np.vander(x, degree + 1, increasing=True), np.round(y, pick(rng, 3, 6, 17)))


def amounts(rng, count):
    """In cents. Together they come to between 1e5 and 5e11 units of money."""
    most = 5 * 10 ** int(rng.integers(7, 14)) // count
    return rng.integers(most // 5, most, count)


def shortfall(rng):
    return pick(rng, 0, 0, 0, 0, 1, 1, 25, 10_000, -1, -100)


def tight_budget(rng):
    """Sources whose limits add up to the demand, as bounds or as rows."""
    count = rng.integers(2, 13)
    limits, cost = amounts(rng, count), rng.integers(1, 10, count)
    demand = money([limits.sum() + shortfall(rng)])
    most = pick(rng, demand, [inf])
    if rng.random() < 0.5:
        return Model(cost, np.ones((1, count)), demand, most, 0, money(limits))
    A = np.vstack((np.ones(count), np.eye(count)))
    return Model(cost, A, [*demand, *[-inf] * count], [*most, *money(limits)])


def ledger(rng):
    """Transfers between accounts, whose balances add up to zero."""
    accounts = rng.integers(3, 9)
    ring = [(account, (account + 1) % accounts) for account in range(accounts)]
    pairs = ring + [rng.choice(accounts, 2, replace=False) for _ in range(rng.integers(8))]
    A = np.zeros((accounts, len(pairs)), int)
    for transfer, pair in enumerate(pairs):
        A[list(pair), transfer] = -1, 1
    flows = amounts(rng, len(pairs))
    balances = A @ flows
    balances[0] += shortfall(rng)
    limits = np.where(rng.random(len(pairs)) < pick(rng, 0, 0.5, 1), money(flows), inf)
    return Model(rng.integers(1, 10, len(pairs)), A, money(balances), money(balances), 0, limits)


def tiny_rows(rng):
    """A blend, with some or all of its rows in units of 1e-6 to 1e-15."""
    rows = rng.integers(1, 8)
    cols = rows + rng.integers(1, 7)
    A = rng.integers(1, 10, (rows, cols)) * (rng.random((rows, cols)) < 0.8)
    side = A @ rng.integers(0, 4, cols) + pick(rng, 0, 0, 1) * rng.integers(-9, 10, rows)
    powers = rng.integers(6, 16, pick(rng, 1, rows)) * (rng.random(rows) < pick(rng, 0.6, 1))
    table = rounded(np.column_stack((A, side)) * 10.0 ** -powers[:, None], 6)
    kind = rng.choice(["=", "=", ">", "<"], rows)
    lower, upper = np.where(kind == "<", -inf, table[:, -1]), table[:, -1]
    cost = rng.integers(pick(rng, 1, -3), 10, cols)
    return Model(cost, table[:, :-1], lower, np.where(kind == ">", inf, upper))


def margin(rng, level):
    """In cents, of either sign or zero. `level` is in cents too, and twice among the terms."""
    return pick(rng, 1, 1, -1, -1, 0) * max(pick(rng, 1, 5, 25, 50, 100), 2 * level // 10**14 + 1)


def thin_gain(rng):
    """Goods bought and sold at nearly one price, in amounts that may have no limit."""
    goods = rng.integers(1, 7)
    prices = rng.integers(10**7, 10**8, goods) * 10 ** int(rng.integers(1, 7))
    gains = [margin(rng, price) for price in prices]
    limits = np.where(rng.random(goods) < pick(rng, 0, 0.7, 1), rng.integers(1, 1000, goods), inf)
    stock = np.hstack((np.eye(goods), -np.eye(goods)))
    cost = money(np.concatenate((-prices - gains, prices)))
    return Model(cost, stock, pick(rng, -inf, 0), 0, 0, [*[inf] * goods, *limits])


def thin_deadline(rng):
    """A chain of jobs between a late start and a deadline that they just meet, or just miss."""
    jobs = rng.integers(1, 11)
    start = int(rng.integers(10**5, 10**6)) * 10 ** int(rng.integers(3, 9))
    lengths = 25 * rng.integers(1, 400, jobs)
    deadline = start + lengths.sum() + margin(rng, jobs * start)
    events = np.eye(jobs + 1)
    lower, upper = [money(start), *[pick(rng, 0, -inf)] * jobs], [*[inf] * jobs, money(deadline)]
    cost = pick(rng, events[-1], events[-1] - events[0], -events[0])
    return Model(cost, np.diff(events, axis=0), money(lengths), inf, lower, upper)


def wide_entries(rng):
    """Each number has a size of its own, from up to 30 orders."""
    rows, cols = rng.integers(2, 13, 2)
    reach = pick(rng, 6, 10, 15)

    def numbers(negative_share, *shape):
        signs = np.where(rng.random(shape) < negative_share, -1, 1)
        return signs * rounded(10 ** rng.uniform(-reach, reach, shape), 4)

    A = numbers(pick(rng, 0, 0.2, 0.5), rows, cols) * (rng.random((rows, cols)) < pick(rng, 0.4, 1))
    limits = np.where(rng.random(cols) < pick(rng, 0, 0.5), numbers(0, cols), inf)
    return Model(numbers(0.7, cols), A, -inf, numbers(pick(rng, 0, 0.2), rows), 0, limits)


def tails(rng):
    """Mixtures of Poisson or Gaussian laws that cover a demand, or match a histogram."""
    rows, cols = rng.integers(4, 16, 2)
    if rng.random() < 0.5:
        means, counts = np.geomspace(0.05, pick(rng, 5, 30, 70), cols), np.arange(rows)[:, None]
        A = np.exp(-means) * means**counts / [[factorial(count)] for count in range(rows)]
    else:
        distances = np.linspace(0, 1, rows)[:, None] - np.sort(rng.random(cols))
        A = np.exp(-((distances * pick(rng, 5, 9, 12)) ** 2) / 2)
    A, cost = rounded(A, pick(rng, 4, 17)), np.round(rng.uniform(1, 10, cols), 1)
    if rng.random() < 0.4:
        return Model(cost, A, rounded(rng.uniform(0.1, 10, rows), 2))
    seen, slack = A @ rng.dirichlet(np.ones(cols)), pick(rng, 0.1, 0.01, 1e-4)
    lower, upper = rounded(seen * (1 - slack), 6), rounded(seen * (1 + slack), 6)
    return Model(pick(rng, 1, -1) * cost, np.vstack((A, np.ones(cols))), [*lower, 1], [*upper, 1])


def varied(minimisation, *arguments):
    return lambda rng: in_any_form(rng, minimisation(rng, *arguments))


FAMILIES: dict[str, Callable[[np.random.Generator], Model]] = {
    "timestamp_fit": varied(on_timestamps, fit),
    "timestamp_band": varied(on_timestamps, band),
    "date_fit": varied(on_dates, fit),
    "date_band": varied(on_dates, band),
    "monomial_fit": varied(monomial_fit),
    "tight_budget": varied(tight_budget),
    "ledger": varied(ledger),
    "tiny_rows": varied(tiny_rows),
    "thin_gain": varied(thin_gain),
    "thin_deadline": varied(thin_deadline),
    "wide_entries": varied(wide_entries),
    "tails": varied(tails),
}


def hard_model(family: str, seed: int) -> Model:
    return FAMILIES[family](np.random.default_rng([crc32(family.encode()), seed]))


def disagreement(model, result):
    """How the result differs from the exact one, if it does. An optimum of zero has no digits, so
    it is held to the rounding of its terms."""
    exact = solve(model, exact=True)
    if result.status != exact.status:
        return f"{result.status}, not {exact.status}"
    if exact.objective is not None:
        allowed = 1e-8 * abs(exact.objective) or 1e-14 * abs(model.c) @ abs(result.x)
        if not abs(result.objective - exact.objective) <= allowed:
            return f"{result.objective}, not {exact.objective}"
    return verify(model, result).message
