"""The part of the policy that chooses the network simplex. Counts rule out most models at once."""

from __future__ import annotations

import cython

from sparsimplex.options import Options

if not cython.compiled:
    from sparsimplex.form.problem import Problem
    from sparsimplex.network.incidence import has_network_dual, incidence_of
    from sparsimplex.solving.plan import Outcome, Plan

# With fewer nonzeros the network simplex gains less than its set-up costs.
FEWEST_ENTRIES = 100


def network_plan(problem: Problem, options: Options) -> Plan | None:
    """If the problem is a network."""
    if problem.entries > 2 * problem.cols or not is_wanted(problem, options):
        return None
    if (options.dualize and not problem.is_dual) or incidence_of(problem).misfit >= 0:
        return None
    subject = "the dual" if problem.is_dual else "the model"
    reason = f"{subject} is a network" if options.method == "auto" else "it was asked for"
    return Plan("network", reason)


def network_dual(presolved: Outcome, options: Options) -> str | None:
    """A reason to dualise."""
    problem, slacks = presolved.problem, presolved.features.slacks if options.presolve else 0
    if problem.entries - slacks > 2 * problem.rows or options.dualize is not None:
        return None
    is_network = is_wanted(problem, options) and has_network_dual(problem, options.presolve)
    return "the dual is a network" if is_network else None


def is_wanted(problem: Problem, options: Options) -> bool:
    """A pricing rule or a callback is meant for the primal and the dual simplex."""
    if options.method != "auto":
        return options.method == "network"
    is_plain = options.pricing == "auto" and options.callback is None
    return problem.entries >= FEWEST_ENTRIES and is_plain
