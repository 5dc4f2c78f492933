"""Every choice of the next step of a solve, as pure functions of its history.

Choices rest on general features and on counted work, never on the clock, and each comes with its
reason. They change only the time that a solve takes: the check treats every outcome alike.
"""

from __future__ import annotations

from typing import Any

import cython

from sparsimplex.arguments import LARGE_BOUND
from sparsimplex.form.components import Components
from sparsimplex.form.start import WarmStart
from sparsimplex.options import Options
from sparsimplex.proof.doubts import ROUNDED_ZEROS
from sparsimplex.result import Status

if not cython.compiled:
    from sparsimplex.form.allowances import DEPENDENCE, NEAR_DEPENDENCE, Precision
    from sparsimplex.form.glance import (
        has_fixed_column,
        has_plain_numbers,
        is_balanced,
        looks_infeasible,
    )
    from sparsimplex.proof.answer import Answer
    from sparsimplex.proof.check import LOOSE, SENSITIVE, SURE
    from sparsimplex.solving.network_choice import network_dual, network_plan
    from sparsimplex.solving.plan import History, Outcome, Plan
    from sparsimplex.solving.selection import (
        asked_for,
        barrier_takes_the_dual,
        cold_method,
        method_on_suspicion,
        method_on_the_dual,
        reason_to_dualize,
    )
    from sparsimplex.solving.stack import PostsolveStack
    from sparsimplex.transforms.large_bounds import has_large_bounds

# With so few nonzeros, rows and columns in all, presolve costs more than it saves.
FEW_NUMBERS = 400
FIRST_SLICE = 10_000_000  # the simplex works alone for so long: about ten milliseconds
# The barrier's least work: for its start, for each nonzero, and for each variable.
BARRIER_START_WORK, BARRIER_ENTRY_WORK, BARRIER_VARIABLE_WORK = 2.4e8, 200.0, 1200.0
# From a start it works alone for so much for each nonzero and variable, about twice what presolve
# takes; or for this share of a cold solve before the edits.
START_ENTRY_WORK, START_VARIABLE_WORK, COLD_SHARE = 60.0, 180.0, 0.5
# Counted work for rational arithmetic, at first and as the last resort. A million takes a second.
EFFORT, LAST_EFFORT = 2_000_000, 60_000_000
# With less than this for each nonzero, it cannot finish.
LEAST_EFFORT_PER_ENTRY = 20
# The methods that leave a basis to go on from; all but the last, in an engine.
IN_DOUBLES = ("simplex", "primal", "dual", "barrier", "network")
# The methods for new starts, and whether they scale.
RESTARTS = (("dual", True), ("dual", False), ("primal", True), ("primal", False))
# The pivots that may go into a better grade: so many, and this share of those so far.
FREE_PIVOTS, PIVOT_SHARE = 200, 0.25


def next_plan(history: History) -> Plan | None:
    if history.grade == SURE:
        return None
    options = history.options
    relaxing = ("large bounds",) if history.largest_bound >= LARGE_BOUND else ()
    reducing = relaxing + (("presolve", "absolute values") if options.presolve else ())
    if not history.outcomes and history.start is not None:
        if is_futile(history):
            return starting(Plan("", "the model looks infeasible at a glance"), None, reducing)
        plan = asked_for(options, options.method) or Plan("simplex", "")
        if may_compete(options):
            plan.rival = Plan("cold_start", "the way from the start is taking long")
            plan.work = plan.rival.head_start = head_start(history)
            plan.rival.work = 0.0
        return starting(plan, history.start, relaxing + scaling(options.scale))
    if not history.outcomes:
        network = network_plan(history.problem, history)
        if network is not None and not is_futile(history):
            network.transforms = relaxing + (("no presolve",) if options.presolve else ())
            return network
        return Plan("", "", ("no presolve",) if skips_presolve(history) else reducing)
    last = history.outcomes[len(history.outcomes) - 1]
    if last.plan.method == "cold_start":
        return None  # it has had its own recovery
    if last.answer is not None and last.answer.has_ray and may_drop_costs(history, last):
        plan = Plan("", "there is a ray, so any point will do")
        return starting(plan, last.answer.solution.ray(), ("no costs", *reducing))
    if history.first_checked is not None:
        return recovery(history, reducing)
    return after_failure(history, last) if last.plan.method else after_presolve(history, last)


def may_compete(options: Options) -> bool:
    """A method, a pricing rule or a callback is meant for the pivots of the whole way."""
    return options.method == options.pricing == "auto" and options.callback is None


def skips_presolve(history: History) -> bool:
    """Whether the simplex would end before presolve has paid for itself."""
    problem = history.problem
    if problem.entries + problem.rows + problem.cols > FEW_NUMBERS or not history.options.presolve:
        return False
    if history.options.method == "network":  # presolve may leave one
        return False
    return (
        has_plain_numbers(problem)
        and not has_fixed_column(problem)
        and not looks_infeasible(problem)
    )


def is_futile(history: History) -> bool:
    """Whether presolve would end before a method is set up. A hot start needs no setting up."""
    options = history.options
    if isinstance(history.start, PostsolveStack) or options.exact or not options.presolve:
        return False
    return may_compete(options) and looks_infeasible(history.problem)


def head_start(history: History) -> float:
    """The work for which a start has no rival: less than a cold solve is likely to take."""
    problem, start = history.problem, history.start
    work = START_ENTRY_WORK * problem.entries + START_VARIABLE_WORK * (problem.rows + problem.cols)
    if isinstance(start, PostsolveStack):
        work = max(work, COLD_SHARE * start.cold_work)
    return max(work, FIRST_SLICE)


def may_drop_costs(history: History, last: Outcome) -> bool:
    """Once, and not after a start. A callback and fractions expect the model's own costs."""
    if history.options.callback is not None or history.options.exact or last.plan.start is not None:
        return False
    return history.presolved is not None and "no costs" not in history.presolved.plan.transforms


def after_presolve(history: History, last: Outcome) -> Plan:
    options, first = history.options, history.presolved
    assert first is not None
    if last.claim is None and (network := network_plan(last.problem, history)) is not None:
        return network
    if last is first and (first.claim is None or options.dualize):  # noqa: SIM102
        if reason := network_dual(first, history) or reason_to_dualize(first.features, options):
            return Plan("", reason, ("dual", "presolve") if options.presolve else ("dual",))
    # A certificate from the dual's presolve that is not sure is best sought on the model.
    drops_dual = last is not first and last.claim is not None and not options.dualize
    if options.method == "barrier" or (options.method == "network" and last.claim is None):
        plan = Plan(str(options.method), "it was asked for")
    elif not options.crossover and may_compete(options):
        plan = Plan("barrier", "no basis is wanted")
    elif (asked := asked_for(options, options.method)) is not None:
        plan = asked
    elif last.claim is not None:
        is_dual = last is not first and not drops_dual
        plan = method_on_suspicion((last.claim == Status.INFEASIBLE) != is_dual)
    else:
        plan = cold_method(first.features) if last is first else method_on_the_dual(first.features)
    plan.keep, plan.transforms = first.depth if drops_dual else -1, scaling(options.scale)
    if "no presolve" in first.plan.transforms and is_balanced(history.problem):
        plan.transforms = ()
    if plan.method != "barrier" and may_compete(options):
        size = first.features if drops_dual else last.features
        plan.work, plan.rival = FIRST_SLICE, Plan("barrier", "the simplex is taking long")
        plan.rival.work = BARRIER_START_WORK + BARRIER_ENTRY_WORK * size.entries
        plan.rival.work += BARRIER_VARIABLE_WORK * (size.rows + size.cols)
    barrier = plan if plan.method == "barrier" else plan.rival
    if barrier is not None and last is first and barrier_takes_the_dual(first.features, options):
        barrier.transforms += ("smaller dual",)
    return plan


def after_failure(history: History, last: Outcome) -> Plan:
    """Of the barrier, or of the dual's trial. The transforms and the rival stay."""
    if last.plan.method == "barrier":
        return asked_for(history.options, "auto") or cold_method(last.features)
    plan = Plan("primal", "the dual has made little progress")
    plan.work, plan.rival = last.plan.work, last.plan.rival
    return plan


def recovery(history: History, reducing: tuple[str, ...]) -> Plan | None:
    """Until the answer is sure: ever more digits, at an ever greater cost.

    A well-posed model needs one step or two.
    """
    last, best = history.outcomes[len(history.outcomes) - 1], history.best
    done = ["restart" if is_restart(each.plan) else each.plan.method for each in history.outcomes]
    if best is not None and best.doubt == ROUNDED_ZEROS and "rounded_zeros" not in done:
        return Plan("rounded_zeros", "the answer leans on coefficients that look like such")
    if (plan := in_doubles(history, last)) is not None:
        return plan
    if best is None and history.start is not None and history.presolved is None:
        return starting(Plan("", "the way from the start has led to no proof"), None, reducing)
    if history.options.exact or "decomposition" in done:
        return None
    has_no_optimum = last.claim in (Status.INFEASIBLE, Status.UNBOUNDED)
    if has_no_optimum and "rounded_zeros" not in done and has_tiny_entries(history):
        return Plan("rounded_zeros", "coefficients that look like such may spoil the certificate")
    if best is not None and best.leans and "restart" not in done and "exact" not in done:
        return restart(history, 0, "as the basis leans on the last digits of the data")
    if best is not None and best.grade == LOOSE and best.status == Status.INFEASIBLE:
        return None  # it is beyond rounding, and no point within the tolerance was found
    if "exact" not in done:
        # A large block whose answer is within the tolerances is not worth more digits.
        is_open = best is None or best.doubt != ""
        blocks = Components(history.problem)
        is_worthwhile = is_open or blocks.small_count > 0
        if is_worthwhile and blocks.count > 1:
            plan = Plan("decomposition", "each independent block gets its own share of digits")
            plan.start = best or latest_answer(history)
            return plan
        if is_worthwhile and (plan := in_fractions(history, EFFORT)) is not None:
            return plan
    if best is not None:
        return None
    if (count := done.count("restart")) < len(RESTARTS) - 1:
        return restart(history, count + 1, "for want of a proof")
    return None if last.plan.method == "exact" else in_fractions(history, LAST_EFFORT)


def has_tiny_entries(history: History) -> bool:
    return Precision(history.problem).has_tiny_entries


def latest_answer(history: History) -> Answer | None:
    return next((each.answer for each in reversed(history.outcomes) if each.answer), None)


def restart(history: History, number: int, why: str) -> Plan:
    method, scale = RESTARTS[number]
    reason = f"starting again{'' if scale else ' without scaling'}, {why}"
    plan = asked_for(history.options, "auto") or Plan(method, reason)
    return starting(plan, None, scaling(scale))


def in_doubles(history: History, last: Outcome) -> Plan | None:
    """Refinement needs the original's variables and bounds. Large bounds come back last."""
    first, options = history.first_checked, history.options
    if last.answer is None or last.plan.method not in IN_DOUBLES:
        return None
    if last.keeps_bounds and last.plan.method != "network":
        plan = refinement(history, last)
    else:
        relaxed = not last.keeps_variables and has_large_bounds(history.problem)
        plan = asked_for(options, "auto") or Plan("simplex", "going on with the original model")
        transforms = (("large bounds",) if relaxed else ()) + scaling(options.scale)
        starting(plan, WarmStart(last.answer.solution.statuses()), transforms)
    # A proof that holds already is worth only a part of the solve again.
    if first and first.answer and first.answer.grade >= SENSITIVE and not first.answer.doubt:
        plan.last_iteration = first.iterations + FREE_PIVOTS + int(PIVOT_SHARE * first.iterations)
    return plan


def refinement(history: History, last: Outcome) -> Plan:
    """Where rounding leaves a doubt, it has to accept no residual at first. A ray that has no proof
    may be a dependence in data with few digits."""
    best, dependences = history.best, [Precision(history.problem).dependence]
    if best is None and last.claim == Status.UNBOUNDED and dependences[0] == DEPENDENCE:
        dependences.append(NEAR_DEPENDENCE)
    plan = Plan("refinement", "the residuals are more than rounding, or may hide an error")
    plan.start = last.claim, best is not None and best.doubt != "", dependences
    return plan


def in_fractions(history: History, effort: int) -> Plan | None:
    plan = Plan("exact", "doubles cannot decide")
    plan.start, plan.work = history.best, effort
    return plan if history.problem.entries * LEAST_EFFORT_PER_ENTRY <= effort else None


def starting(plan: Plan, start: Any, transforms: tuple[str, ...]) -> Plan:
    """On the original model. A basis is one of its variables, so no transform may remove any."""
    plan.keep, plan.start, plan.transforms = 0, start, transforms
    return plan


def is_restart(plan: Plan) -> bool:
    return plan.keep == 0 and plan.start is None and plan.method != ""


def scaling(wanted: bool) -> tuple[str, ...]:
    return ("scaling",) if wanted else ()
