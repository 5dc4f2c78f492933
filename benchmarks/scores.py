"""Judges answers, and compares solvers. A wrong answer is a failure and never counts as a time.

A solver that ran out of time has failed too, but counts with the limit as its time: leaving that
model out would flatter it.
"""

from collections.abc import Collection, Sequence
from statistics import geometric_mean
from typing import NamedTuple

from benchmarks.solvers import Answer
from benchmarks.worker import Run

# Relative errors of an objective. With tolerances of 1e-7 a sound solver may miss the first, so
# that is only reported; beyond the second its answer is wrong.
ACCURATE = 1e-9
ACCEPTABLE = 1e-6

PROVABLE = ("optimal", "infeasible", "unbounded")


class Score(NamedTuple):
    """One solver on one model: a line of the raw results."""

    model: str
    solver: str
    verdict: str  # "ok", "unchecked", or the kind of failure
    seconds: float | None
    iterations: int | None
    objective: float | None
    error: float | None

    @property
    def solved(self) -> bool:
        return self.verdict in ("ok", "unchecked")


class Comparison(NamedTuple):
    """One solver's times over another's, on the models for which both have a time."""

    models: int
    geometric_mean: float
    total: float
    worst: float
    worst_model: str


def judge(model: str, solver: str, run: Run, known: Answer | None) -> Score:
    answer, error = run.answer, None
    if known and known.status == answer.status == "optimal":
        error = abs(answer.objective - known.objective) / max(1.0, abs(known.objective))
    if answer.status not in PROVABLE:
        verdict = answer.status
    elif answer.proven is False:
        verdict = "unproven"
    elif known is None:
        verdict = "unchecked"
    elif answer.status == known.status and (error is None or error <= ACCEPTABLE):
        verdict = "ok"
    else:
        verdict = "wrong"
    seconds = run.seconds if verdict in ("ok", "unchecked", "timeout") else None
    objective = answer.objective if answer.status == "optimal" else None
    return Score(model, solver, verdict, seconds, answer.iterations, objective, error)


def compare(ours: Sequence[Score], theirs: Sequence[Score]) -> Comparison | None:
    """Takes the scores of two solvers on the same models, in the same order."""
    pairs = [(a, b) for a, b in zip(ours, theirs, strict=True) if a.seconds and b.seconds]
    if not pairs:
        return None
    ratios = [(a.seconds / b.seconds, a.model) for a, b in pairs]
    total = sum(a.seconds for a, _ in pairs) / sum(b.seconds for _, b in pairs)
    return Comparison(len(pairs), geometric_mean(r for r, _ in ratios), total, *max(ratios))


def best_of(label: str, solvers: Collection[str], row: Sequence[Score], limit: float) -> Score:
    """The fastest of `solvers` that solved the row's model, under `label`; or else a timeout."""
    solved = [score for score in row if score.solver in solvers and score.solved]
    if not solved:
        return Score(row[0].model, label, "timeout", limit, None, None, None)
    return min(solved, key=lambda score: score.seconds)._replace(solver=label)


def by_solver(scores: Sequence[Score]) -> dict[str, list[Score]]:
    groups: dict[str, list[Score]] = {}
    for score in scores:
        groups.setdefault(score.solver, []).append(score)
    return groups
