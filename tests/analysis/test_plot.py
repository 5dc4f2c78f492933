import sys

import numpy as np
import pytest

from sparsimplex import Model, plot_solve, read, solve
from sparsimplex.analysis.plot_sparsity import LOWER_INK, UPPER_INK
from sparsimplex.generators import generate
from tests.optional import require_package
from tests.shared_models import ROOT

require_package("matplotlib")

MODEL = read(ROOT / "data" / "examples" / "blending.mps")


def never(progress):
    raise AssertionError("the solve should not have started")


def test_the_curves_are_those_of_the_solve(tmp_path):
    seen = []
    result, figure = plot_solve(MODEL, tmp_path / "solve.PNG", callback=seen.append)
    assert result.objective == solve(MODEL).objective
    assert (tmp_path / "solve.PNG").read_bytes().startswith(b"\x89PNG")
    for axes, name in zip(figure.axes, ("objective", "infeasibility"), strict=False):
        curves = [line.get_ydata() for line in axes.lines if line.get_label() != "optimum"]
        assert np.nansum(curves, axis=0).tolist() == [getattr(now, name) for now in seen]
    assert len(seen) == result.iterations > 0


def test_the_default_solve_is_drawn_with_its_barrier():
    model = generate("power_system", 3)
    plain, (result, figure) = solve(model), plot_solve(model)
    assert result.stats["decisions"] == plain.stats["decisions"]
    assert (result.iterations, result.x.tobytes()) == (plain.iterations, plain.x.tobytes())
    curve = figure.axes[2].lines[0].get_ydata()
    assert len(curve) == plain.stats["barrier"]["iterations"] + 1
    assert curve[-1] == pytest.approx(plain.objective)


def test_a_network_is_drawn_by_its_own_pivots():
    result, figure = plot_solve(read(ROOT / "data" / "examples" / "transport.mps"))
    assert figure.axes[0].lines[0].get_label() == "network, phase 1"
    assert figure.axes[0].lines[0].get_xdata()[0] == 1 < result.iterations


def test_the_patterns_are_those_of_the_matrices():
    rng = np.random.default_rng(0)
    A = rng.random((20, 30)) * (rng.random((20, 30)) < 0.4)
    result, figure = plot_solve(Model(1.0, A, row_lower=1))
    of_matrix, of_basis, of_factors = (axes.images[0].get_array() for axes in figure.axes[2:])
    basic = np.append(result.basis.col_status, result.basis.row_status) == 1
    B = np.hstack((A, np.eye(20)))[:, basic]
    assert np.array_equal((of_matrix < 1).any(axis=2), A != 0)
    assert np.array_equal((of_basis < 1).any(axis=2), B != 0)
    lower, upper = ((of_factors == ink).all(axis=2) for ink in (LOWER_INK, UPPER_INK))
    assert np.tril(lower, -1).sum() == lower.sum() > 0
    assert np.triu(upper, 1).sum() == upper.sum() > 0
    assert lower.sum() + upper.sum() + 20 >= np.count_nonzero(B)


@pytest.mark.parametrize(
    ("model", "options", "status"),
    [
        (Model([], np.zeros((0, 0)), name=r"$\odd$"), {}, "optimal"),
        (Model([1], [[1]], 2, 1), {}, "infeasible"),
        (Model([-1, 0], [[1, -1]], row_upper=1), {}, "unbounded"),
        (MODEL, {"callback": lambda now: now.iteration == 3}, "interrupted"),
    ],
)
def test_every_ending_has_a_picture(model, options, status, tmp_path):
    result, figure = plot_solve(model, tmp_path / "solve.svg", **options)
    assert result.status == status
    assert status in figure.texts[0].get_text()
    assert "<svg" in (tmp_path / "solve.svg").read_text()


def test_what_cannot_be_saved_is_refused_before_the_solve(tmp_path):
    with pytest.raises(ValueError, match="must name an image format"):
        plot_solve(MODEL, tmp_path / "solve.mps", callback=never)
    with pytest.raises(FileNotFoundError, match="no folder"):
        plot_solve(MODEL, tmp_path / "absent" / "solve.png", callback=never)
    with pytest.raises(ValueError, match="callback must be callable"):
        plot_solve(MODEL, callback=3)
    assert list(tmp_path.iterdir()) == []


def test_a_missing_extra_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    with pytest.raises(ImportError, match=r'pip install "\.\[plot\]"'):
        plot_solve(MODEL, callback=never)
