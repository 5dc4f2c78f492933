"""Models that learn from samples: fits, classifiers and a distance between distributions.

Unless its docstring says otherwise, a model is feasible because its residuals can take up any
error, and bounded because its objective is a sum of absolute values.
"""

from math import inf, sqrt

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled
from sparsimplex.generators.forms import coefficients, deviations, either_side, worst_deviation


def quantile_fit(build: Builder, size: float) -> None:
    """Quantile regression with a lasso penalty; seed 0 has scikit-learn's form."""
    parts, copies, features = build.choose(2, 1), build.choose(1, 2), build.choose(11, 5, 30)
    quantile = build.choose(0.8, 0.5, 0.1)
    samples = scaled(10_000, size / (copies * parts * features + 2))
    data, response = _regression(build, samples, features)
    rows = deviations(build, "sample", response, copies, 1 - quantile, quantile)
    coefficients(build, rows, data, parts, (np.arange(features) > 0) * samples / 1000)


def l1_fit(build: Builder, size: float) -> None:
    """Least absolute deviations; seed 0 has CVXPY's form."""
    parts, copies, features = build.choose(1, 2), build.choose(2, 1), build.choose(20, 6, 40)
    samples = scaled(10_000, size / (copies * parts * features + 2))
    data, response = _regression(build, samples, features)
    coefficients(build, deviations(build, "sample", response, copies), data, parts)


def minimax_fit(build: Builder, size: float) -> None:
    """The fit whose largest error is least: very tall."""
    parts, features = build.choose(1, 2), build.choose(30, 8, 15)
    data, response = _regression(build, scaled(5000, size / (parts * features + 1)), features)
    coefficients(build, worst_deviation(build, response), data, parts)


def isotonic_fit(build: Builder, size: float) -> None:
    """The rising sequence that is nearest to noisy samples, in the sum of absolute errors."""
    copies, noise = build.choose(2, 1), build.choose(1, 4)
    samples = scaled(10_000, size / (copies + 4))
    response = np.sqrt(np.arange(samples)) / 2 + noise * build.normal(samples)
    level = build.cols("level", samples, lower=-inf)
    build.put(deviations(build, "sample", response, copies), level, 1)
    order = build.rows("order", samples - 1, lower=0)
    build.put(order, level[1:], 1)
    build.put(order, level[:-1], -1)


def dantzig_selector(build: Builder, size: float) -> None:
    """The smallest coefficients whose residual is nearly uncorrelated with every feature.

    Feasible: the margin admits the true coefficients. The matrix is dense and of low rank.
    """
    parts, samples_per_feature = build.choose(2, 1), build.choose(0.5, 0.25, 2)
    features = scaled(sqrt(5000 / parts), sqrt(size))
    data = build.draw(-17, 17, (scaled(features, samples_per_feature), features))  # in tenths
    truth = build.draw(-5, 5, features) * (np.arange(features) % 10 == 0)
    gram, noise = data.T @ data, data.T @ build.draw(-5, 5, len(data))
    rows = either_side(build, "feature", (gram @ truth + noise) / 100, np.abs(noise).max() / 100)
    coefficients(build, rows, gram / 100, parts, 1)


def linear_svm(build: Builder, size: float) -> None:
    """A classifier with the hinge loss and a lasso penalty."""
    parts, features = build.choose(2, 1), build.choose(40, 10, 20)
    data, response = _regression(build, scaled(10_000, size / (parts * features + 2)), features + 1)
    _classify(build, data[:, 1:], np.where(response > np.median(response), 1, -1), parts)


def kernel_svm(build: Builder, size: float) -> None:
    """The same on a Gaussian kernel, whose entries decay through tens of orders of magnitude."""
    parts, dimensions, sharpness = build.choose(2, 1), build.choose(5, 2), build.choose(3, 1)
    points = build.normal((scaled(sqrt(10_000 / parts), sqrt(size)), dimensions))
    label = np.where(points[:, 0] * points[:, 1] + build.normal(len(points)) / 4 > 0, 1, -1)
    build.keeps_tails = True
    _classify(build, np.exp(-sharpness * squared_distances(points, points)), label, parts)


def wasserstein(build: Builder, size: float) -> None:
    """The distance between two weighted clouds of points, by potentials: a row for each pair.

    Feasible: all potentials may be zero. Bounded: the clouds have the same whole mass.
    """
    dimensions, is_metric = build.choose(2, 8), build.choose(True, False)
    points = scaled(sqrt(5000), sqrt(size))
    cost = squared_distances(*build.normal((2, points, dimensions)))
    mass = build.draw(1, 20, points)
    pair = build.rows("pair", cost.shape, upper=np.sqrt(cost) if is_metric else cost)
    build.maximize = True
    build.put(pair, build.cols("source", points, mass, lower=-inf)[:, None], 1)
    build.put(pair, build.cols("target", points, mass[::-1], lower=-inf), 1)


def squared_distances(these: Array, those: Array) -> Array:
    """From each row of one array to each row of the other."""
    axes = zip(these.T, those.T, strict=True)
    return np.asarray(sum(np.subtract.outer(one, other) ** 2 for one, other in axes))


def _regression(build: Builder, samples: int, features: int) -> tuple[Array, Array]:
    """Data whose first feature is the constant, and a linear response with outliers."""
    data = build.normal((samples, features))
    data[:, 0] = 1
    noise = build.normal(samples) * np.where(build.draw(1, 10, samples) == 1, 8, 1)
    return data, (data @ (build.draw(-15, 15, features) / 10) + noise).round(4)


def _classify(build: Builder, data: Array, label: Array, parts: int) -> None:
    margin = build.rows("margin", len(data), lower=1)
    coefficients(build, margin, label[:, None] * data, parts, 1)
    build.put(margin, build.cols("bias", 1, lower=-inf), label)
    build.put(margin, build.cols("hinge", len(data), 1), 1)
