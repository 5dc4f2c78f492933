"""Every choice of the next step of a solve, as pure functions of its history.

Choices rest on general features and on counted work, never on the clock, and each comes with its
reason. They change only the time that a solve takes: the check treats every outcome alike.
"""

from __future__ import annotations

from typing import Any

import cython

from sparsimplex.form.start import WarmStart
from sparsimplex.result import Status

if not cython.compiled:
    from sparsimplex.proof.check import LOOSE, REFUSED, SURE, TINY_TERMS
    from sparsimplex.solving.plan import History, Outcome, Plan
    from sparsimplex.solving.selection import (
        asked_for,
        cold_method,
        method_on_suspicion,
        method_on_the_dual,
        reason_to_dualize,
    )
    from sparsimplex.transforms.large_bounds import has_large_bounds

FIRST_SLICE = 10_000_000  # the simplex works alone for so long: about ten milliseconds
# The barrier's least work: for its start, for each nonzero, and for each variable.
BARRIER_START_WORK, BARRIER_ENTRY_WORK, BARRIER_VARIABLE_WORK = 2.4e8, 200.0, 1200.0
# Counted work for rational arithmetic, by the grade of the best answer so far, and as the last
# resort. A million is about a second.
EFFORTS = (2_000_000, 500_000, 2_000_000, 50_000, 20_000)
LAST_EFFORT = 60_000_000
# With less than this for each nonzero, it cannot finish.
LEAST_EFFORT_PER_ENTRY = 20
# Beyond so many nonzeros, more digits cost as much as hundreds of hot solves.
CHEAP_ENTRIES = 2500
# The methods for new starts, and whether they scale.
RESTARTS = (("dual", False), ("primal", True), ("primal", False))
# The pivots that may go into a better grade: so many, and this share of those so far.
FREE_PIVOTS, PIVOT_SHARE = 200, 0.25


def next_plan(history: History) -> Plan | None:
    if history.first_checked is not None:
        return None if history.grade == SURE else recovery(history)
    options = history.options
    if history.start is not None:
        plan = asked_for(options, options.method) or Plan("simplex", "")
        return starting(plan, history.start, ("large bounds", *scaling(options.scale)))
    if not history.outcomes:
        presolve = ("presolve", "absolute values") if options.presolve else ()
        return Plan("", "", ("large bounds", *presolve))
    last = history.outcomes[len(history.outcomes) - 1]
    return after_failure(history, last) if last.plan.method else after_presolve(history, last)


def after_presolve(history: History, last: Outcome) -> Plan:
    options, first = history.options, history.outcomes[0]
    if last is first and (first.claim is None or options.dualize):  # noqa: SIM102
        if reason := reason_to_dualize(first.features, options):
            return Plan("", reason, ("dual", "presolve") if options.presolve else ("dual",))
    # If the dual's presolve suspects that there is no optimum, the certificate is the model's.
    drops_dual = last is not first and last.claim is not None and not options.dualize
    if options.method == "barrier":
        plan = Plan("barrier", "it was asked for")
    elif (asked := asked_for(options, options.method)) is not None:
        plan = asked
    elif last.claim is not None:
        plan = method_on_suspicion((last.claim == Status.INFEASIBLE) != drops_dual)
    else:
        plan = cold_method(first.features) if last is first else method_on_the_dual(first.features)
    plan.keep, plan.transforms = first.depth if drops_dual else -1, scaling(options.scale)
    # A pricing rule or a callback is meant for the pivots of the whole way.
    if options.method == options.pricing == "auto" and options.callback is None:
        size = first.features if drops_dual else last.features
        plan.work, plan.rival = FIRST_SLICE, Plan("barrier", "the simplex is taking long")
        plan.rival.work = BARRIER_START_WORK + BARRIER_ENTRY_WORK * size.entries
        plan.rival.work += BARRIER_VARIABLE_WORK * (size.rows + size.cols)
    return plan


def after_failure(history: History, last: Outcome) -> Plan:
    """Of the barrier, or of the dual's trial. The transforms and the rival stay."""
    if last.plan.method == "barrier":
        return asked_for(history.options, "auto") or cold_method(last.features)
    plan = Plan("primal", "the dual has made little progress")
    plan.work, plan.rival = last.plan.work, last.plan.rival
    return plan


def recovery(history: History) -> Plan | None:
    """Until the answer is sure: ever more digits, at an ever greater cost.

    A well-posed model needs one step or two. New starts are for a solve that has no proof at all.
    """
    last, restarts, has_fractions = history.outcomes[len(history.outcomes) - 1], 0, False
    for outcome in history.outcomes:
        restarts += is_restart(outcome.plan)
        has_fractions = has_fractions or outcome.plan.method == "exact"
    if restarts == 0 and not has_fractions:
        if (plan := in_doubles(history, last)) is not None:
            return plan
        best = history.best
        if history.options.exact or (best and best.error < objective_tolerance(history)):
            return None
        if (plan := in_fractions(history, EFFORTS[history.grade])) is not None:
            return plan
    if is_restart(last.plan):
        return refinement(history, last)
    if history.best is not None:
        return None
    if restarts == len(RESTARTS):
        return None if last.plan.method == "exact" else in_fractions(history, LAST_EFFORT)
    method, scale = RESTARTS[restarts]
    reason = "starting again" + ("" if scale else " without scaling") + ", for want of a proof"
    return starting(
        asked_for(history.options, "auto") or Plan(method, reason), None, scaling(scale)
    )


def in_doubles(history: History, last: Outcome) -> Plan | None:
    """A certificate has to come from the original, and is best found without large bounds."""
    first, options = history.first_checked, history.options
    if history.grade >= TINY_TERMS or last.answer is None or last.plan.method == "refinement":
        return None
    if last.keeps_bounds:
        plan = refinement(history, last)
    else:
        relaxed = not last.keeps_variables and has_large_bounds(history.problem)
        plan = asked_for(options, "auto") or Plan("simplex", "going on with the original model")
        transforms = (("large bounds",) if relaxed else ()) + scaling(options.scale)
        starting(plan, WarmStart(last.answer.solution.statuses()), transforms)
    # A proof that holds already is worth only a part of the solve again.
    if first and first.answer and first.answer.grade != REFUSED:
        plan.last_iteration = first.iterations + FREE_PIVOTS + int(PIVOT_SHARE * first.iterations)
    return plan


def refinement(history: History, last: Outcome) -> Plan:
    """If the residuals are mere rounding already, it has to accept none at first."""
    plan = Plan("refinement", "the residuals are more than rounding, or may hide an error")
    plan.start = last.claim, history.grade > LOOSE
    return plan


def in_fractions(history: History, effort: int) -> Plan | None:
    plan = Plan("exact", "doubles cannot decide")
    plan.start, plan.work = history.best, effort
    return plan if history.problem.entries * LEAST_EFFORT_PER_ENTRY <= effort else None


def objective_tolerance(history: History) -> float:
    """A large hot solve skips refinement if the objective's error is within the tolerance.

    With an earlier objective fixed, most have such an error.
    """
    start, options = history.start, history.options
    if history.problem.entries <= CHEAP_ENTRIES or start is None or isinstance(start, WarmStart):
        return 0.0
    return float(min(options.primal_tolerance, options.dual_tolerance))


def starting(plan: Plan, start: Any, transforms: tuple[str, ...]) -> Plan:
    """On the original model. A basis is one of its variables, so no transform may remove any."""
    plan.keep, plan.start, plan.transforms = 0, start, transforms
    return plan


def is_restart(plan: Plan) -> bool:
    return plan.keep == 0 and plan.start is None


def scaling(wanted: bool) -> tuple[str, ...]:
    return ("scaling",) if wanted else ()
