from itertools import pairwise
from math import inf

import numpy as np
import pytest

from sparsimplex import Model, Result, Status, parametric_path, solve, verify
from sparsimplex.generators import generate
from tests.optional import import_extra, require_package
from tests.random_models import random_model

WORKSHOP = Model(
    [3, 5],
    [[1, 0], [0, 2], [3, 2]],
    row_upper=[4, 12, 18],
    maximize=True,
    offset=1,
    row_names=["saw", "lathe", "bench"],
    col_names=["door", "window"],
)


def moved(model, t, **direction):
    changes = {name: getattr(model, name) + t * given for name, given in direction.items()}
    return model.replace(**changes)


def check_against_plain_solves(model, start, stop, **direction):
    path = parametric_path(model, start=start, stop=stop, **direction)

    def plain(t):
        return solve(moved(model, t, **direction))

    if not len(path.t):
        assert (path.before, path.after) == (plain(start).status, plain(min(stop, 1e6)).status)
        assert {plain(t).status for t in np.linspace(start, min(stop, start + 50), 9)} <= {
            "infeasible",
            "unbounded",
        }
        return path
    close = {"rel": 1e-8, "abs": 1e-8}
    for k, (t, following) in enumerate(pairwise(path.t)):
        middle = 0.3 * t + 0.7 * following
        value = path.objective[k] + path.slope[k] * (middle - t)
        assert plain(middle).objective == pytest.approx(value, **close)
        assert path.objective[k + 1] == pytest.approx(
            path.objective[k] + path.slope[k] * (following - t), **close
        )
        x = path.x[k] if path.kind == "costs" else 0.3 * path.x[k] + 0.7 * path.x[k + 1]
        duals = (
            path.duals[k]
            if path.kind == "bounds"
            else 0.3 * path.duals[k] + 0.7 * path.duals[k + 1]
        )
        between = moved(model, middle, **direction)
        assert between.c @ x + between.offset == pytest.approx(value, **close)
        assert (between.row_lower - 1e-7 <= between.A @ x).all()
        assert (between.row_upper + 1e-7 >= between.A @ x).all()
        assert (
            abs(
                duals
                * np.minimum(
                    between.A @ x - between.row_lower, between.row_upper - between.A @ x
                ).clip(max=1)
            )
            < 1e-6
        ).all()
    ends_early = path.after != "optimal"
    assert (np.diff(path.slope[: len(path.t) - ends_early]) != 0).all(), "a needless breakpoint"
    assert (path.before is None) == (path.t[0] == start)
    assert (path.after is None) == (path.t[-1] == stop)
    if path.before is not None:
        assert plain(path.t[0] - 1e-4).status == path.before
    if path.after == "optimal":
        assert plain(path.t[-1] + 1000).objective == pytest.approx(
            path.objective[-1] + 1000 * path.slope[-1], **close
        )
    elif path.after is not None:
        assert plain(path.t[-1] + 1e-4).status == path.after
    return path


def test_a_moving_cost():
    path = parametric_path(WORKSHOP, c={"door": 1}, start=-5)
    assert path.t == pytest.approx([-5, -3, 4.5])
    assert path.x.tolist() == [[0, 6], [2, 6], [4, 3]]
    assert path.objective == pytest.approx([31, 31, 46])
    assert path.slope.tolist() == [0, 2, 4]
    assert (path.kind, path.before, path.after) == ("costs", None, "optimal")


def test_a_moving_right_hand_side():
    path = parametric_path(WORKSHOP, rhs={"bench": -1}, start=-10)
    assert path.t == pytest.approx([-10, -6, 6, 18])
    assert path.duals[:, 2] == pytest.approx([0, 1, 2.5, 2.5])
    assert path.x == pytest.approx(np.array([[4, 6], [4, 6], [0, 6], [0, 0]]))
    assert path.after == "infeasible"
    for t, x, duals in zip(path.t, path.x, path.duals, strict=True):
        model = moved(WORKSHOP, t, row_upper=np.array([0, 0, -1]))
        assert (
            verify(
                model,
                Result(
                    status=Status.OPTIMAL,
                    x=x,
                    duals=duals,
                    objective=model.c @ x + 1,
                    row_activity=model.A @ x,
                    reduced_costs=model.c - model.A.T @ duals,
                ),
            ).message
            == ""
        )


def test_it_finds_where_an_optimum_begins_and_ends():
    path = parametric_path(Model([-2, 5], [[1, 1]], row_lower=1), c=[1, -1])
    assert (path.before, path.t.tolist(), path.after) == ("unbounded", [2, 3.5, 5], "unbounded")
    crossing = parametric_path(WORKSHOP, col_lower={"door": 1}, col_upper=0, stop=9)
    assert (crossing.t[-1], crossing.after) == (4, "infeasible")
    never = parametric_path(WORKSHOP.replace(col_lower=7), c=[1, 0])
    assert (never.x.shape, never.before, never.after) == ((0, 2), "infeasible", "infeasible")


@pytest.mark.parametrize("kind", ["c", "rows", "all"])
def test_random_paths_agree_with_plain_solves(kind):
    endings = set()
    for seed in range(250):
        model, rng = random_model(seed, largest=7), np.random.default_rng(seed)
        rows, cols = model.shape
        of_rows = rng.integers(-2, 3, rows)
        direction = (
            {"c": rng.integers(-2, 3, cols)}
            if kind == "c"
            else {"row_lower": of_rows, "row_upper": of_rows}
        )
        if kind == "all":
            direction |= {
                "col_upper": rng.integers(-1, 3, cols),
                "row_upper": of_rows + rng.integers(0, 2, rows),
            }
        path = check_against_plain_solves(model, -3, [5, inf][seed % 2], **direction)
        endings.add(path.after if len(path.t) > 1 else "short")
    assert endings >= {None, "optimal", "unbounded" if kind == "c" else "infeasible"}
    assert "numerical_failure" not in endings


@pytest.mark.parametrize("family", ["planning", "transport"])
def test_a_long_path_agrees_with_plain_solves(family):
    model, rng = generate(family, 0.03), np.random.default_rng(0)
    path = check_against_plain_solves(model, 0, 1, c=abs(model.c) * rng.random(len(model.c)))
    assert len(path.t) > 10
    change = -solve(model).row_activity * rng.random(model.shape[0])
    assert len(check_against_plain_solves(model, -1, inf, row_lower=change, row_upper=change).t) > 5


def test_a_limit_leaves_a_true_beginning():
    path = parametric_path(generate("planning", 0.1), c=1, time_limit=0)
    assert (len(path.t), path.after) == (0, "time_limit")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "either the costs or the bounds"),
        ({"c": 1, "rhs": 1}, "either the costs or the bounds"),
        ({"c": [1, 2, 3]}, "c has shape"),
        ({"rhs": {"drill": 1}}, "'drill'"),
        ({"c": 1, "start": -inf}, "start must be one finite number"),
        ({"c": 1, "stop": -1}, "no less than start"),
    ],
)
def test_a_bad_direction_is_refused(arguments, message):
    with pytest.raises(ValueError, match=message):
        parametric_path(WORKSHOP, **arguments)


def test_the_plot_shows_the_breakpoints_and_the_end(tmp_path):
    require_package("matplotlib")
    path = parametric_path(WORKSHOP, rhs={"bench": -1})
    top, values, _ = path.plot(tmp_path / "path.png").axes
    assert top.lines[0].get_xdata().tolist() == path.t.tolist()
    assert [text.get_text() for text in top.texts] == ["infeasible"]
    assert [line.get_label().strip() for line in values.lines] == ["window", "door"]
    assert (tmp_path / "path.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("stop", [5, np.inf])
def test_a_path_with_no_optimum_has_the_statuses_of_its_ends(stop):
    endless = Model([-1, 0], [[0, 1]], row_upper=1)
    falling = parametric_path(endless, rhs=[-1], stop=stop)
    rising = parametric_path(endless.replace(row_upper=-1), rhs=[1], stop=stop)
    assert (len(falling.t), falling.before, falling.after) == (0, "unbounded", "infeasible")
    assert (len(rising.t), rising.before, rising.after) == (0, "infeasible", "unbounded")


def test_a_series_goes_by_its_labels():
    series = import_extra("pandas").Series({"labour": 0, "wood": -1})
    model = Model([-4, -3], [[2, 1], [1, 2]], row_upper=[10, 8], row_names=["wood", "labour"])
    assert parametric_path(model, rhs=series).t == pytest.approx([0, 6, 10])
