"""Decides which form of a problem to solve, and by which method.

Decisions rest on general features and on early progress, never on the clock, and each comes with
its reason. They change only the time that a solve takes: the proof checks every outcome alike.
"""

from typing import NamedTuple

from sparsimplex.form.problem import Problem
from sparsimplex.form.survey import Survey
from sparsimplex.options import PRIMAL_ONLY_RULES, Options
from sparsimplex.result import Status
from sparsimplex.simplex.damage import Damage
from sparsimplex.simplex.engine import Engine

# With fewer nonzeros a solve is over before the dual would be set up.
FEWEST_ENTRIES = 3000
# The dual pays if, once its singleton rows are bounds, it has at most this share of the model's
# rows; or the second share, if it also turns dense columns, which fill the factors, into rows.
SMALL_DUAL = 0.55
SMALLER_DUAL = 0.7
# A column is dense at this many times the mean length, or with this share of the rows.
DENSE_LENGTH = 50.0
DENSE_SHARE = 0.3
# Rows for each column, or columns for each row, of a very tall model, and of a wide one.
TALL = 15.0
WIDE = 2.8
# Shares of the rows or of the columns. Each is where the faster method changes, in the collections
# and the generated families; none is sharp.
MOST, MANY, SOME, FEW, HARDLY_ANY = 0.5, 0.3, 0.2, 0.1, 0.03
# Where features favour the primal, the dual first has a trial of this many pivots for each row,
TRIAL_LENGTH = 0.15
# unless the rows are so few that neither method can lose much.
FEWEST_ROWS_FOR_A_TRIAL = 1500
# After edits, jumps do little harm if they leave at most this many times as much to mend.
HARMLESS = 2.0
# For each unit of the barrier's work the simplex may do so many; and so many if it makes headway.
SIMPLEX_SHARE = 0.25
SHARE_WITH_HEADWAY = 1.0
# Its violations are counted from about ten milliseconds on, whenever its work has grown by this
# factor. Headway is a count within this share of the greatest of the last few.
FIRST_SAMPLE = 10_000_000
SAMPLE_GROWTH = 1.3
HEADWAY = 0.8
RECENT_SAMPLES = 3
# The barrier's least work: for its start, for each nonzero, and for each variable.
BARRIER_START_WORK, BARRIER_ENTRY_WORK, BARRIER_VARIABLE_WORK = 2.4e8, 200.0, 1200.0


class Choice(NamedTuple):
    method: str  # "primal" or "dual"
    reason: str
    trial: int = 0  # the pivots in which the dual may show that it is the better one after all


STILL_PRICED = Choice("dual", "the edits have left the reduced costs right")
BY_JUMPS = Choice("dual", "the variables can jump to the bounds that it needs, with little harm")
FROM_HERE = Choice("primal", "it goes on from where the edits have left the variables")


class Overtaken(Exception):
    """The barrier has won. Its engine stands at the end of the solve."""

    def __init__(self, engine: Engine, claim: Status) -> None:
        self.engine, self.claim = engine, claim


def asked_for(options: Options, method: str) -> Choice | None:
    if options.pricing in PRIMAL_ONLY_RULES:
        return Choice("primal", "only it has this pricing rule")
    return Choice(method, "it was asked for") if method in ("primal", "dual") else None


def reason_to_dualize(survey: Survey, options: Options) -> str | None:
    """A method or rule that was asked for is meant for the model as it is."""
    if options.dualize is not None:
        return "it was asked for" if options.dualize else None
    if (
        options.method not in ("auto", "barrier")
        or options.pricing != "auto"
        or not options.presolve
    ):
        return None
    rows, cols, dual_rows = survey.rows, survey.cols, survey.cols - survey.slacks
    if survey.entries < FEWEST_ENTRIES or dual_rows > SMALLER_DUAL * rows:
        return None
    if survey.boxed > MOST * cols and survey.gaining > MANY * cols:
        return None  # the dual method lives on flipping these, and in the dual none would be boxed
    if dual_rows <= SMALL_DUAL * rows:
        return f"the dual has about {dual_rows} rows, for {rows}"
    if survey.longest >= min(DENSE_LENGTH * survey.entries / cols, DENSE_SHARE * rows):
        return "the dual is smaller, and has the dense columns for rows"
    return None


def method_on_the_dual(survey: Survey) -> Choice:
    """From the survey of the model. The primal on the dual makes the dual's pivots on the model."""
    rows, cols = survey.rows, survey.cols
    if survey.slacks >= MANY * cols and cols - survey.slacks <= SMALL_DUAL * rows:
        return Choice("dual", "the singleton columns have become bounds that it can flip")
    if survey.violated <= FEW * rows and survey.gaining <= max(FEW * cols, 1):
        return Choice("dual", "the dual starts with its reduced costs nearly right")
    if rows >= TALL * cols and survey.entries <= 3 * rows:
        return Choice("dual", "the dual is a wide network")
    return Choice("primal", "the dual has few bounds to flip")


def cold_method(survey: Survey, engine: Engine) -> Choice:
    """The dual is faster on most models and seldom much slower. The primal needs a start near
    feasibility, and wins where the dual's ratio test has nothing to flip or meets only ties."""
    rows, cols = survey.rows, survey.cols
    nearly_feasible = survey.violated <= HARDLY_ANY * rows and survey.entries >= FEWEST_ENTRIES
    if nearly_feasible and survey.boxed > MOST * cols and survey.costed <= HARDLY_ANY * cols:
        return Choice("primal", "it starts nearly feasible, and few columns have a cost")
    if cols >= WIDE * rows and survey.equations > MOST * rows and survey.violated <= SOME * rows:
        few_costs = survey.costed <= MANY * cols and survey.boxed <= SOME * cols
        if few_costs or (engine.count_boxed() < MOST * cols):
            trial = int(TRIAL_LENGTH * rows) if rows >= FEWEST_ROWS_FOR_A_TRIAL else 0
            return Choice("primal", "the model is wide equations with few upper bounds", trial)
    return Choice("dual", "nothing in the model favours the primal")


def admits_barrier(options: Options) -> bool:
    """A pricing rule or a callback is meant for the pivots of the whole way."""
    return options.method == options.pricing == "auto" and options.callback is None


def least_barrier_work(problem: Problem) -> float:
    variables = problem.rows + problem.cols
    return float(
        BARRIER_START_WORK
        + BARRIER_ENTRY_WORK * problem.entries
        + BARRIER_VARIABLE_WORK * variables
    )


class Headway:
    """The simplex's `share`. It changes only at points that counted work decides."""

    def __init__(self) -> None:
        self.share, self.next_sample = SIMPLEX_SHARE, FIRST_SAMPLE
        self.samples: list[tuple[object, int]] = []

    def sample(self, engine: Engine, work: int) -> None:
        """From estimated prices the simplex is the likelier to win, whatever its violations do."""
        stage, violations = engine.progress()[:2], engine.count_unsettled()
        recent = [count for then, count in self.samples[-RECENT_SAMPLES:] if then == stage]
        dwindle = violations < HEADWAY * max(recent, default=0)
        self.share = (
            SHARE_WITH_HEADWAY if dwindle or engine.has_estimated_prices() else SIMPLEX_SHARE
        )
        self.samples.append((stage, violations))
        self.next_sample = int(SAMPLE_GROWTH * work)


def warm_method(engine: Engine) -> Choice:
    if engine.starts_feasible():
        return Choice("primal", "the basis is feasible")
    return Choice("dual", "the basis is not feasible")


def hot_method(damage: Damage) -> Choice:
    """After edits. The dual is the quicker to mend violations, unless its own start adds many."""
    if damage.unsettled == 0:
        return STILL_PRICED
    harmless = damage.violated_after_jumps <= HARMLESS * (damage.violated + damage.unsettled)
    freed = damage.stuck > 0 and not damage.repriced  # the dual's phase 1 would lose the point
    return BY_JUMPS if damage.violated > 0 and harmless and not freed else FROM_HERE


def method_on_suspicion(infeasible: bool) -> Choice:
    """If presolve gives up, its suspicion says which method will find the certificate."""
    if infeasible:
        return Choice("dual", "presolve suspects infeasibility")
    return Choice("primal", "presolve suspects a ray")
