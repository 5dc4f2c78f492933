import csv
import ctypes.util
import gzip

import pytest

from benchmarks.models import known_answer
from benchmarks.race import main, peer_groups, race_model
from benchmarks.report import profile_ratios
from benchmarks.scores import Score, best_of, compare, judge
from benchmarks.solvers import Answer
from benchmarks.worker import WARM_UP_MODEL, Run, Unavailable, Worker, parse_entrant
from tests.optional import require, require_package
from tests.shared_models import ROOT, shared_path

OPTIMUM = Answer("optimal", 100.0)


@pytest.mark.parametrize(
    ("answer", "known", "verdict", "seconds"),
    [
        (Answer("optimal", 100.00001), OPTIMUM, "ok", 1.0),
        (Answer("optimal", 100.001), OPTIMUM, "wrong", None),
        (Answer("optimal", float("nan")), OPTIMUM, "wrong", None),
        (Answer("infeasible"), OPTIMUM, "wrong", None),
        (Answer("infeasible"), Answer("infeasible"), "ok", 1.0),
        (Answer("optimal", 100.0, proven=False), OPTIMUM, "unproven", None),
        (Answer("numerical_failure", proven=False), OPTIMUM, "numerical_failure", None),
        (Answer("timeout"), OPTIMUM, "timeout", 1.0),
        (OPTIMUM, None, "unchecked", 1.0),
    ],
)
def test_verdicts(answer, known, verdict, seconds):
    score = judge("model", "solver", Run(answer, 1.0), known)
    assert (score.verdict, score.seconds) == (verdict, seconds)


def test_fetched_problems_have_known_answers(tmp_path):
    assert known_answer(tmp_path / "netlib/afiro.mps").objective == pytest.approx(-464.75314286)
    assert known_answer(tmp_path / "netlib/infeasible/greenbea.mps") == Answer("infeasible")
    assert known_answer(tmp_path / "mine/afiro.mps") is None


def scores(solver, *times):
    return [
        Score(model, solver, "ok" if seconds else "wrong", seconds, 1, 0.0, 0.0)
        for model, seconds in zip("abc", times, strict=True)
    ]


def test_a_wrong_answer_is_not_a_time():
    ours, theirs = scores("us", 1.0, 8.0, 5.0), scores("them", 2.0, 1.0, None)
    assert compare(ours, theirs) == (2, pytest.approx(2.0), 3.0, 8.0, "b")
    assert profile_ratios(ours + theirs) == {"us": [1.0, 1.0, 8.0], "them": [1.0, 2.0]}


def test_the_best_is_the_fastest_that_solved_or_else_the_limit():
    us, one, other = scores("us", 1, 1, 1), scores("one", 3, None, None), scores("other", 2, 4, 9)
    other[2] = other[2]._replace(verdict="timeout")
    rows = zip(us, one, other, strict=True)
    assert [best_of("best", ["one", "other"], row, 9)[:4] for row in rows] == [
        ("a", "best", "ok", 2),
        ("b", "best", "ok", 4),
        ("c", "best", "timeout", 9),
    ]
    assert best_of("best", ["one"], [us[1], one[1]], 9).seconds == 9


def test_only_other_solvers_are_peers():
    def groups(*entrants):
        return peer_groups([Worker(entrant) for entrant in entrants])

    assert groups("sparsimplex", "primal") == {}
    assert groups("sparsimplex", "old@primal", "highs") == {"best peer": ["highs"]}
    assert groups("sparsimplex", "highs", "highs-ipm", "clp") == {
        "best peer": ["highs", "highs-ipm", "clp"],
        "best simplex": ["highs", "clp"],
    }


def test_generated_models_need_no_folder(tmp_path, capsys):
    raw = tmp_path / "raw.csv"
    models = ["--generated", "cvar", "--sizes", "0.1", "--seeds", "0", "1"]
    assert main([*models, "--solvers", "sparsimplex", "highs-ipm", "--csv", str(raw)]) == 0
    rows = list(csv.DictReader(raw.read_text().splitlines()))
    assert [row["model"] for row in rows] == ["cvar-0.1-0"] * 2 + ["cvar-0.1-1"] * 2
    assert all(row["verdict"] == "ok" and int(row["iterations"]) > 0 for row in rows)
    output = capsys.readouterr().out
    assert "/ best peer |" in output
    assert "\n| best peer " in output


@pytest.mark.parametrize(
    "arguments",
    [
        "",
        "folder --sizes 2",
        "--generated other",
        "--generated --sizes 0",
        "--generated --seeds -1",
    ],
)
def test_a_bad_choice_of_models_is_refused(arguments):
    with pytest.raises(SystemExit, match="2"):
        main(arguments.split())


def test_entrants_take_labels_variants_and_options():
    options = {"method": "primal", "presolve": False, "pricing": "devex", "seed": 3}
    assert parse_entrant("mine@primal:pricing=devex,seed=3") == ("sparsimplex", options)
    with pytest.raises(Unavailable, match="unknown solver 'other'"):
        parse_entrant("other")


def test_a_refused_option_is_named():
    with pytest.raises(Unavailable, match="no_such=1"), Worker("highs:no_such=1"):
        pass


def test_a_worker_outlives_a_timeout_and_a_bad_file(tmp_path):
    (tmp_path / "slow.mps").write_bytes(
        gzip.decompress(shared_path("netlib", "dfl001.mps.gz").read_bytes())
    )
    (tmp_path / "small.mps").write_text(WARM_UP_MODEL)
    with Worker("highs") as worker:
        assert worker.run(tmp_path / "slow.mps", 0.01) == Run(Answer("timeout"), 0.01)
        assert worker.run(tmp_path / "missing.mps").answer.status == "unreadable"
        assert worker.run(tmp_path / "small.mps").answer.objective == pytest.approx(-6.8)


class Timed:
    """A worker whose runs take these times in turn."""

    def __init__(self, solver, *seconds):
        self.solver = self.label = solver
        self.seconds = iter(seconds)

    def run(self, path, limit):
        seconds = next(self.seconds)
        return Run(Answer("optimal" if seconds <= limit else "timeout", 0.0), min(seconds, limit))


@pytest.fixture
def listed_model(tmp_path):
    (tmp_path / "model.mps").touch()
    (tmp_path / "reference.csv").write_text("file,status,objective\nmodel.mps,optimal,0\n")
    return tmp_path / "model.mps"


def test_a_peer_may_be_stopped_once_it_cannot_be_the_best(listed_model):
    field = [Timed("sparsimplex", 3), Timed("highs", 10), Timed("clp", 30), Timed("glop", 5)]
    scores = race_model(listed_model, field, 1, 60, lag=1.5)
    assert [score.seconds for score in scores] == [3, 10, 15, 5]


def test_a_peer_keeps_its_time_if_a_repeat_is_stopped(listed_model):
    field = [Timed("sparsimplex", 0.5, 0.5, 0.5), Timed("highs", 1.0, 1.6, 0.9)]
    scores = race_model(listed_model, field, 3, 60, lag=1.5)
    assert best_of("best peer", ["highs"], scores, 60).seconds == 0.9


def test_a_race_reports_a_wrong_answer(tmp_path, capsys):
    for name in ("right", "mistaken", "left_out"):
        (tmp_path / f"{name}.mps.gz").write_bytes(gzip.compress(WARM_UP_MODEL.encode()))
    (tmp_path / "reference.csv").write_text(
        "file,status,objective\nright.mps.gz,optimal,-6.8\nmistaken.mps.gz,optimal,-6.7\n"
    )
    raw = tmp_path / "raw.csv"
    field = ["--solvers", "highs", "highs-primal"]
    assert main([str(tmp_path), *field, "--exclude", "left_out", "--csv", str(raw)]) == 1
    assert "highs on mistaken: wrong" in capsys.readouterr().out
    rows = csv.DictReader(raw.read_text().splitlines())
    assert [(row["model"], row["solver"], row["verdict"]) for row in rows] == [
        ("mistaken", "highs", "wrong"),
        ("mistaken", "highs-primal", "wrong"),
        ("right", "highs", "ok"),
        ("right", "highs-primal", "ok"),
    ]


def test_all_solvers_agree_on_a_maximised_model(tmp_path):
    require(ctypes.util.find_library("Clp"), "libClp")
    require_package("matplotlib")
    require_package("ortools")
    raw, picture = tmp_path / "raw.csv", tmp_path / "profile.svg"
    model = ROOT / "data/examples/planning.mps"
    assert main([str(model), "--repeats", "1", "--csv", str(raw), "--profile", str(picture)]) == 0
    verdicts = {
        row["solver"]: row["verdict"] for row in csv.DictReader(raw.read_text().splitlines())
    }
    assert verdicts == dict.fromkeys(["sparsimplex", "highs", "highs-ipm", "clp", "glop"], "ok")
    assert "Performance profile" in picture.read_text()


def test_a_reference_of_unknown_status_is_no_reference(tmp_path):
    (tmp_path / "reference.csv").write_text(
        "file,status,objective\nopen.mps,unknown,\nshut.mps,optimal,3\n"
    )
    assert known_answer(tmp_path / "open.mps") is None
    assert known_answer(tmp_path / "shut.mps").objective == 3
