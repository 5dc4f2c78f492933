"""Models of signal processing: recovery, denoising and filter design.

All are bounded, since they minimise absolute values. Unless its docstring says otherwise, a model
is feasible because its residuals can take up any error.
"""

from math import inf, pi, sqrt

import numpy as np

from sparsimplex.generators.builder import Builder, scaled
from sparsimplex.generators.forms import coefficients, deviations, worst_deviation
from sparsimplex.generators.networks import grid


def basis_pursuit(build: Builder, size: float) -> None:
    """The smallest signal that explains a few dense measurements.

    Feasible: they are the measurements of a sparse signal.
    """
    parts, length_per_measurement = build.choose(2, 1), build.choose(4, 2, 8)
    measurements = scaled(sqrt(10_000 / parts / length_per_measurement), sqrt(size))
    length = length_per_measurement * measurements
    sensing = build.normal((measurements, length))
    signal = build.draw(-9, 9, length) * (np.arange(length) % (6 * length_per_measurement) == 0)
    measured = sensing @ signal
    coefficients(build, build.rows("measure", measurements, measured, measured), sensing, parts, 1)


def trend_filter(build: Builder, size: float) -> None:
    """A piecewise linear, or piecewise constant, trend through a noisy series."""
    copies, stencil = build.choose(2, 1), build.choose((1, -2, 1), (1, -1))
    smoothing = build.choose(20, 5)
    steps = scaled(10_000, size / (copies * (1 + len(stencil)) + 4), least=4)
    slope = build.draw(-10, 10, steps // 100 + 1).repeat(100)[:steps]
    trend = build.cols("trend", steps, lower=-inf)
    series = slope.cumsum() / 100 + build.normal(steps)
    build.put(deviations(build, "sample", series, copies), trend, 1)
    windows = np.lib.stride_tricks.sliding_window_view(trend, len(stencil))
    change = deviations(build, "change", np.zeros(len(windows)), copies, smoothing, smoothing)
    build.put(change[..., None], windows, stencil)


def image_denoising(build: Builder, size: float) -> None:
    """Total variation removes salt-and-pepper noise from an image of flat patches."""
    copies, is_boxed = build.choose(2, 1), build.choose(False, True)
    pixels, one_end, other_end = grid(scaled(10_400, size / (5 * copies + 6), least=4))
    down, across = np.divmod(np.arange(pixels), round(sqrt(pixels)))
    clean = build.draw(30, 220, (down.max() // 8 + 1, across.max() // 8 + 1))
    noisy = clean[down // 8, across // 8] + build.draw(-12, 12, pixels)
    image = np.where(build.draw(1, 10, pixels) == 1, 255 * build.draw(0, 1, pixels), noisy)
    shade = build.cols("shade", pixels, 0, *((0, 255) if is_boxed else (-inf, inf)))
    build.put(deviations(build, "pixel", image, copies), shade, 1)
    edge = deviations(build, "edge", np.zeros(len(one_end)), copies, 0.6, 0.6)
    build.put(edge, shade[one_end], 1)
    build.put(edge, shade[other_end], -1)


def filter_design(build: Builder, size: float) -> None:
    """A symmetric low-pass filter with the least ripple: neighbouring rows are nearly parallel."""
    parts, density = build.choose(1, 2), build.choose(16, 8)
    taps = scaled(sqrt(5000 / parts / density), sqrt(size))
    cutoff, stop_weight = build.draw(20, 50, 1) / 100, build.draw(1, 10, 1)
    transition = min(0.3, 2.5 / taps)
    position = np.linspace(0, 1 - transition, density * taps)
    passes = position <= cutoff
    frequency = pi * np.where(passes, position, position + transition)
    rows = worst_deviation(build, 1.0 * passes, np.where(passes, 1, stop_weight))
    coefficients(build, rows, np.cos(np.outer(frequency, np.arange(taps))), parts)
