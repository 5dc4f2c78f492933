"""The loop, the policy's order of recovery, and the log."""

import re

import pytest

from sparsimplex import Model, solve
from sparsimplex.basis import statuses_of
from sparsimplex.form.allowances import Precision
from sparsimplex.form.problem import problem_of
from sparsimplex.form.start import WarmStart
from sparsimplex.generators import generate
from sparsimplex.options import Options
from sparsimplex.proof.answer import Answer, Checker
from sparsimplex.solving.driver import Driver
from sparsimplex.solving.instance import instance_of
from sparsimplex.solving.plan import History
from sparsimplex.solving.policy import next_plan
from sparsimplex.watching.monitor import Monitor
from tests.barrier.test_method import on_log_line

RECOVERY = [
    "Dual simplex: nothing in the model",
    "Dual simplex: going on with the original model",
    "Iterative refinement",
    "Rational arithmetic",
    "Dual simplex: starting again without scaling",
    "Iterative refinement",
    "Primal simplex: starting again,",
    "Iterative refinement",
    "Primal simplex: starting again without scaling",
    "Iterative refinement",
    "Rational arithmetic",
]


@pytest.mark.parametrize("refusals", range(len(RECOVERY) + 1))
def test_a_failed_proof_is_repaired_or_admitted(refusals):
    class Refusing(Checker):
        left = refusals

        def checked(self, claim, solution, evidence):
            self.left -= 1
            answer = super().checked(claim, solution, evidence)
            return answer if self.left < 0 else Answer(claim, 0, solution)

    model = generate("planning", 0.03)
    driver = Driver(
        instance_of(model), Monitor(Options(), -1.0 if model.maximize else 1.0, None), None
    )
    driver.checker = Refusing(problem := problem_of(model), None, Options(), Precision(problem))
    result, has_failed = driver.result()[0], refusals == len(RECOVERY)
    assert result.status == ("numerical_failure" if has_failed else "optimal")
    assert (result.objective is None) == ("exact=True" in result.message) == has_failed
    for decision, expected in zip(result.stats["decisions"], RECOVERY[: refusals + 1], strict=True):
        assert decision.startswith(expected)


def test_a_start_that_leads_to_no_proof_is_dropped():
    class Refusing(Checker):
        def checked(self, claim, solution, evidence):
            answer = super().checked(claim, solution, evidence)
            return answer if "presolve" in monitor.stats else Answer(claim, 0, solution)

    model, monitor = Model([1, 2], [[1, 1], [1, -1]], [2, 1]), Monitor(Options(), 1.0, None)
    driver = Driver(instance_of(model), monitor, WarmStart(statuses_of(solve(model).basis)))
    driver.checker = Refusing(problem := problem_of(model), None, Options(), Precision(problem))
    result = driver.result()[0]
    assert result.objective == 2
    assert result.stats["decisions"][2] == "Cold start: the way from the start has led to no proof"


def test_the_policy_changes_nothing():
    history = History(problem_of(Model([1], [[1]], 1e9)), Options(), None, 1e9)
    plans = [next_plan(history) for _ in range(2)]
    assert plans[0].transforms == plans[1].transforms == (
        "large bounds", "presolve", "absolute values",
    )  # fmt: skip
    assert history.outcomes == []


@pytest.mark.parametrize("threads", [1, 2])
def test_each_row_of_the_log_is_new_and_under_its_own_header(threads, monkeypatch):
    monkeypatch.setattr("sparsimplex.watching.monitor.SECONDS_BETWEEN_LINES", 0.0)
    lines = []
    with on_log_line(lines.append):
        result = solve(generate("power_system", 6), threads=threads)
    header, rows = None, {"Simplex": [], "Barrier": []}
    for words in lines:
        if words[0].isdigit():
            assert (header == "Simplex") == (words[1] in ("primal", "dual"))
            rows[header].append(tuple(words[:-1]))
        else:
            header = words[0] if words[-1] == "Seconds" else None
    assert len(rows["Simplex"]) == len(set(rows["Simplex"])) > 0
    barrier, text = result.stats["barrier"], "\n".join(map(" ".join, lines))
    assert len(rows["Barrier"]) == barrier["iterations"] + 1
    assert "simplex ended: the barrier has finished first" in text
    assert all(decision in text for decision in result.stats["decisions"])
    summary = rf"Optimal, after {result.iterations} simplex(,| and) {barrier['iterations']} barrier"
    assert re.match(summary, text.splitlines()[-1])
