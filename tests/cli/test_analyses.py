"""`--ranging`, `--iis`, `--plot` and `--exact`. The expected values were worked out on paper."""

import sys
from fractions import Fraction
from math import inf
from pathlib import Path

import pytest

from sparsimplex import Model, write
from sparsimplex.cli import listings
from sparsimplex.io.text.output import fraction_text
from tests.cli.models import INFEASIBLE, OPTIMAL
from tests.optional import require_package


def values(listing):
    return [tuple(entry.values()) for entry in listing]


def test_ranging_and_iis_each_apply_to_their_status(command):
    ended = command("good.mps infeasible.mps unbounded.mps --ranging --iis --format json -j 2")
    (ranges, *no_ranges), (no_iis, iis, nor_iis) = ended.column("ranging"), ended.column("iis")
    assert (ended.status, no_ranges, no_iis, nor_iis) == (0, [None, None], None, None)
    assert values(ranges["columns"] + ranges["rows"]) == [
        pytest.approx(("chairs", 3, -2, -3, -1)),
        pytest.approx(("tables", 1, -3, -6, -2)),
        pytest.approx(("wood", -1.5, 4, 2, 6)),
        pytest.approx(("labour", -0.5, 6, 4, 12)),
    ]
    assert iis == {
        "rows": [{"name": "least", "side": "lower", "bound": 5}],
        "columns": [{"name": "x", "side": "upper", "bound": 2}],
        "irreducible": True,
    }


def test_the_table_shows_them_by_name(command):
    out = command("good.mps infeasible.mps --ranging --iis").out
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert {"chairs 3 -2 -3 -1", "labour -0.5 6 4 12", "least lower 5", "x upper 2"} <= set(lines)
    assert "none can be left out" in out


def test_an_endless_range_is_null(command):
    Path("slack.mps").write_text(OPTIMAL.replace("labour 6", "labour 60"))
    (ranges,) = command("slack.mps --ranging --format json").column("ranging")
    assert values(ranges["rows"])[1] == pytest.approx(("labour", 0, 60, 12, None))


def test_crossed_bounds_are_both_listed(command):
    text = INFEASIBLE.replace("UP bound x 2", "LO bound y 3\n UP bound y 2")
    Path("crossed.mps").write_text(text)
    (iis,) = command("crossed.mps --iis --format json").column("iis")
    assert values(iis["rows"] + iis["columns"]) == [("y", "lower", 3), ("y", "upper", 2)]


def test_a_search_cut_short_says_so(command, monkeypatch):
    def hurried(caller, options, real=listings.Inquiry):
        assert (options["time_limit"], options["seed"]) == (60, 3)
        return real(caller, options | {"time_limit": 0})

    monkeypatch.setattr(listings, "Inquiry", hurried)
    out = command("infeasible.mps --iis --exact --time-limit 60 --seed 3").out
    assert "some may be needless" in out


def test_the_conflict_comes_from_the_solve_that_was_reported(command):
    assert command("infeasible.mps --iis -v").err.count("solving <Model") == 1


def test_the_columns_of_a_ray_are_named(command):
    """Selling three of `sell` for each of `make` gains without end; `idle` cannot move."""
    model = Model(
        [2, 1, -1],
        [[3, 1, -1]],
        0,
        0,
        col_upper=[inf, 5, inf],
        col_names=["make", "idle", "sell"],
    )
    write(model, "open.mps")
    ray, *others = command("open.mps good.mps infeasible.mps --iis --format json").column("ray")
    step = ray["columns"][0]["direction"]
    assert (step > 0, others) == (True, [None, None])
    assert values(ray["columns"]) == [("make", step, 2), ("sell", pytest.approx(3 * step), -1)]
    out = command("open.mps --iis").out
    assert ("without end" in out, "sell" in out, "idle" in out) == (True, True, False)
    assert "sell" not in command("open.mps").out


def test_a_result_outlives_its_failed_analysis(command, monkeypatch):
    monkeypatch.setattr(listings, "ranging", lambda *_: 1 / 0)
    ended = command("good.mps --ranging --format json")
    assert (ended.status, ended.column("status")) == (2, ["optimal"])
    assert "ZeroDivisionError" in ended.err


def test_plot(command):
    require_package("matplotlib")
    ended = command("good.mps --plot solve.png --no-presolve --iteration-limit 1 --format json")
    assert (ended.column("status"), ended.column("iterations")) == (["iteration_limit"], [1])
    assert Path("solve.png").read_bytes().startswith(b"\x89PNG")
    assert "image format" in command("good.mps --plot solve.doc").err


def test_a_missing_extra_is_said_once(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    ended = command("good.mps good.mps --scheduler 127.0.0.1:1")
    assert (ended.status, ended.out, ended.err.count("[dask]")) == (2, "", 1)


def test_exact(command):
    Path("tenth.mps").write_text(OPTIMAL.replace("wood 4", "wood 4.1"))
    ended = command("tenth.mps good.mps infeasible.mps --exact --check --format json")
    assert (ended.status, ended.column("exact_objective")) == (0, ["-183/20", "-9", None])
    assert "exact objective: -183/20" in command("tenth.mps --exact").out


def test_a_fraction_of_any_length_is_spelt_out():
    assert fraction_text(Fraction(-1, 10**5000)) == "-1/1" + "0" * 5000


def test_relax_gives_the_cheapest_change_by_name(command):
    ended = command("good.mps infeasible.mps --relax --weight *=3 --weight x=2 --format json")
    assert ended.column("relaxation") == [
        None,
        {
            "status": "optimal",
            "cost": 6,
            "rows": [],
            "columns": [{"name": "x", "side": "upper", "bound": 2, "new_bound": 5}],
        },
    ]
    out = command("infeasible.mps --relax --weight x=inf").out
    assert "least lower 5 2" in [" ".join(line.split()) for line in out.splitlines()]
    assert "No change of bounds" in command("infeasible.mps --relax --weight *=inf").out


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--weight x=2", "needs --relax"),
        ("--relax --weight x=0", "more than 0"),
        ("--relax --weight z=2", "no row or column is called 'z'"),
        ("--relax --format csv", "do not fit"),
    ],
)
def test_a_bad_use_of_relax_is_refused(command, flags, message):
    ended = command(f"infeasible.mps {flags}")
    assert ended.status == 2
    assert message in ended.err
