"""The part of the policy that chooses the network simplex. Counts rule out most models at once."""

from __future__ import annotations

from math import sqrt

import cython

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.network.incidence import has_network_dual, incidence_of
    from sparsimplex.solving.plan import History, Outcome, Plan

# With fewer nonzeros the network simplex gains less than its set-up costs.
FEWEST_ENTRIES = 100
# It seldom needs more work than this times the size to the power 1.5, or than the second number. On
# a long chain its time is quadratic, so from then on it has a rival.
USUAL_WORK, LEAST_WORK = 20.0, 1e7


def network_plan(problem: Problem, history: History) -> Plan | None:
    """If the problem is a network."""
    options = history.options
    if problem.entries > 2 * problem.cols or not is_wanted(problem, history):
        return None
    if (options.dualize and not problem.is_dual) or incidence_of(problem).misfit >= 0:
        return None
    if options.method == "network":
        return Plan("network", "it was asked for")
    size = problem.rows + problem.cols
    plan = Plan("network", f"{'the dual' if problem.is_dual else 'the model'} is a network")
    plan.rival = Plan("cold_start", "the network simplex is taking long")
    plan.work = plan.rival.head_start = max(USUAL_WORK * size * sqrt(size), LEAST_WORK)
    plan.rival.work, plan.rival.avoids_network = 0.0, True
    return plan


def network_dual(presolved: Outcome, history: History) -> str | None:
    """A reason to dualise."""
    options = history.options
    problem, slacks = presolved.problem, presolved.features.slacks if options.presolve else 0
    if problem.entries - slacks > 2 * problem.rows or options.dualize is not None:
        return None
    is_network = is_wanted(problem, history) and has_network_dual(problem, options.presolve)
    return "the dual is a network" if is_network else None


def is_wanted(problem: Problem, history: History) -> bool:
    """A pricing rule or a callback is meant for the primal and the dual simplex, and
    `crossover=False` for the barrier."""
    options = history.options
    if options.method != "auto":
        return options.method == "network"
    if problem.entries < FEWEST_ENTRIES or history.avoids_network:
        return False
    return options.pricing == "auto" and options.callback is None and bool(options.crossover)
