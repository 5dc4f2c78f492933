"""The part of the policy that chooses a form and a simplex method, from general features."""

from __future__ import annotations

import cython

from sparsimplex.options import PRIMAL_ONLY_RULES, Options

if not cython.compiled:
    from sparsimplex.form.features import Features
    from sparsimplex.simplex.infeasibilities import Infeasibilities
    from sparsimplex.solving.plan import Plan

# With fewer nonzeros a solve is over before the dual would be set up.
FEWEST_ENTRIES = 3000
# With so few rows and columns, either phase 1 takes about as long as the whole of phase 2.
TINY = 100
# The dual pays if, once its singleton rows are bounds, it has at most this share of the model's
# rows; or the second share, if it also turns dense columns, which fill the factors, into rows.
SMALL_DUAL, SMALLER_DUAL = 0.55, 0.7
# A column is dense at this many times the mean length, or with this share of the rows.
DENSE_LENGTH, DENSE_SHARE = 50.0, 0.3
# Rows for each column, or columns for each row, of a very tall model, and of a wide one.
TALL, WIDE = 15.0, 2.8
# Shares of the rows or of the columns. Each is where the faster method changes, in the collections
# and the generated families; none is sharp.
MOST, MANY, SOME, FEW, HARDLY_ANY = 0.5, 0.3, 0.2, 0.1, 0.03
# Where features favour the primal, the dual first has a trial of this many pivots for each row,
TRIAL_LENGTH = 0.15
# unless the rows are so few that neither method can lose much.
FEWEST_ROWS_FOR_A_TRIAL = 1500
# Bound flips do little harm if they leave at most this many times the infeasibilities.
HARMLESS = 2.0


def asked_for(options: Options, method: str) -> Plan | None:
    if options.pricing in PRIMAL_ONLY_RULES:
        return Plan("primal", "only it has this pricing rule")
    return Plan(str(method), "it was asked for") if method in ("primal", "dual") else None


def may_choose_the_dual(features: Features, options: Options) -> bool:
    """A method or rule that was asked for is meant for the model as it is."""
    if options.dualize is not None or features.entries < FEWEST_ENTRIES or not options.presolve:
        return False
    return options.method not in ("primal", "dual") and options.pricing == "auto"


def reason_to_dualize(features: Features, options: Options) -> str | None:
    if options.dualize:
        return "it was asked for"
    rows, cols, dual_rows = features.rows, features.cols, features.cols - features.slacks
    if not may_choose_the_dual(features, options) or dual_rows > SMALLER_DUAL * rows:
        return None
    if features.boxed > MOST * cols and features.dual_infeasible > MANY * cols:
        return None  # the dual method lives on flipping these, and in the dual none would be boxed
    if dual_rows <= SMALL_DUAL * rows:
        return f"the dual has about {dual_rows} rows, for {rows}"
    if features.longest >= min(DENSE_LENGTH * features.entries / cols, DENSE_SHARE * rows):
        return "the dual is smaller, and has the dense columns for rows"
    return None


def barrier_takes_the_dual(features: Features, options: Options) -> bool:
    """For a model that the simplex takes as it is. The barrier has no bounds to flip, and its
    factor is the same in both forms; but a basis is a cheaper preconditioner in the smaller."""
    return may_choose_the_dual(features, options) and features.cols <= SMALL_DUAL * features.rows


def method_on_the_dual(features: Features) -> Plan:
    """From the model's features. The primal on the dual makes the dual's pivots on the model."""
    rows, cols = features.rows, features.cols
    if features.slacks >= MANY * cols and cols - features.slacks <= SMALL_DUAL * rows:
        return Plan("dual", "the singleton columns have become bounds that it can flip")
    if features.primal_infeasible <= FEW * rows and features.dual_infeasible <= max(FEW * cols, 1):
        return Plan("dual", "the dual starts with its reduced costs nearly right")
    if rows >= TALL * cols and features.entries <= 3 * rows:
        return Plan("dual", "the dual is a wide network")
    return Plan("primal", "the dual has few bounds to flip")


def cold_method(features: Features) -> Plan:
    """The dual is faster on most models and seldom much slower. The primal needs a start near
    feasibility, and wins where the dual's ratio test has nothing to flip or meets only ties."""
    rows, cols, infeasible = features.rows, features.cols, features.primal_infeasible
    needs_phase_one = features.dual_infeasible > 0 and features.boxed <= MOST * cols
    if rows + cols <= TINY and needs_phase_one and (infeasible == 0 or features.costed == 1):
        return Plan("primal", "the model is tiny, and the dual would need a phase 1")
    nearly_feasible = infeasible <= HARDLY_ANY * rows and features.entries >= FEWEST_ENTRIES
    if nearly_feasible and features.boxed > MOST * cols and features.costed <= HARDLY_ANY * cols:
        return Plan("primal", "it starts nearly feasible, and few columns have a cost")
    if cols >= WIDE * rows and features.equations > MOST * rows and infeasible <= SOME * rows:
        if features.costed <= MANY * cols and features.boxed <= SOME * cols:
            return wide_method(rows, cols, 0)
        return Plan("simplex", "")  # it depends on the implied bounds
    return Plan("dual", "nothing in the model favours the primal")


def wide_method(rows: int, cols: int, boxed: int) -> Plan:
    """For wide equations, of whose columns so many have two bounds, own or implied."""
    if boxed >= MOST * cols:
        return Plan("dual", "the rows imply bounds that it can flip")
    if rows < FEWEST_ROWS_FOR_A_TRIAL:
        return Plan("primal", "the model is wide equations with few upper bounds")
    plan = Plan("dual", "a short trial, though the model is wide equations with few upper bounds")
    plan.trial = int(TRIAL_LENGTH * rows)
    return plan


def warm_method(found: Infeasibilities) -> Plan:
    """The dual removes primal infeasibilities faster, and the primal the dual ones."""
    if found.dual == 0:
        return Plan("dual", "the basis is dual feasible")
    if found.is_wide and found.repriced and found.dual > MANY * found.rows:
        return Plan("dual", "it sifts the many columns that promise a gain")
    if found.primal == 0:
        return Plan("primal", "the start is primal feasible")
    if found.unflippable == 0 and found.primal_after_flips <= HARMLESS * (
        found.primal + found.dual
    ):
        return Plan("dual", "bound flips make the basis dual feasible, with little harm")
    if not found.repriced:
        return Plan("primal", "it goes on from where the edits have left the variables")
    plan = Plan("dual", "shifted costs make the basis dual feasible")
    plan.shifts = True
    return plan


def method_on_suspicion(infeasible: bool) -> Plan:
    """If the certificate of presolve is not sure, this method will find a better one."""
    if infeasible:
        return Plan("dual", "presolve suspects infeasibility")
    return Plan("primal", "presolve suspects a ray")
