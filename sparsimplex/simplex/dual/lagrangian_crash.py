"""The augmented-Lagrangian crash: cheap prices, from which the dual method has a short way.

They come from an augmented Lagrangian, minimised one column at a time: no factorisation, and on a
wide model a sweep visits only the few columns that are in use or nearly gain. Nothing relies on
their accuracy. They become shifts of the working costs, which the engine takes back at the end.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import INFINITY, Arena, fabs, sqrt
    from sparsimplex.simplex.state import State

# A round is some sweeps and one step of the prices. Every few rounds all columns are reviewed and
# the penalty is balanced, and after each stage the errors are measured.
SWEEPS = 2
ROUNDS_PER_REVIEW = 5
ROUNDS_PER_BALANCE = 15
ROUNDS_PER_STAGE = 45
# Later the penalty stays, since balancing on small moves would let it drift.
BALANCED_STAGES = 2
# A column is visited if its reduced cost is within this share of the mean price.
NEARLY_ATTRACTIVE = 0.1
# At the first error more stages would save few pivots; beyond the second the prices do harm.
GOOD_ERROR = 3e-4
USABLE_ERROR = 2e-3
# Usable prices are also final once a stage leaves this share of its error.
LEAST_PROGRESS = 0.7
# The error falls about as one over the stages, and is given up if it would take more than so many.
MOST_STAGES = 12
# Violated rows matter less than wrong prices, by this factor.
VIOLATION_WEIGHT = 0.2
# What a visit to a column costs, beyond three units for each entry.
COLUMN_OVERHEAD = 8
# One balancing changes the penalty by at most this factor.
LARGEST_CHANGE = 4.0


class LagrangianCrash:
    """Past the `budget` of work it ends its stage."""

    def __init__(self, state: State, budget: float) -> None:
        self.arena = Arena()
        self.state = state
        rows, cols = self.state.rows, self.state.cols
        self.x, self.earlier_x = self.arena.reals(cols), self.arena.reals(cols)
        self.inverse_norm, self.active = self.arena.reals(cols), self.arena.integers(cols + 1)
        self.price, self.earlier_price = self.arena.reals(rows), self.arena.reals(rows)
        self.activity, self.pull = self.arena.reals(rows), self.arena.reals(rows)
        self.stage, self.last_error, self.limit = 0, INFINITY, budget
        self.limit += self.state.watch.work
        self.begin()

    def run_stage(self) -> int:
        """Returns whether it was the last."""
        self.stage += 1
        self.run_rounds(self.stage)
        before, error = self.last_error, self.error()
        self.last_error = error
        hopeless = self.stage == MOST_STAGES or not error * self.stage <= USABLE_ERROR * MOST_STAGES
        settled = error <= GOOD_ERROR or LEAST_PROGRESS * before < error <= USABLE_ERROR
        return settled or hopeless or self.state.watch.work > self.limit

    def is_usable(self) -> bool:
        return self.last_error <= USABLE_ERROR

    def run_rounds(self, stage: int) -> int:
        for done in range(ROUNDS_PER_STAGE):
            if done % ROUNDS_PER_REVIEW == 0 or (stage == 1 and done < ROUNDS_PER_REVIEW):
                self.review()
                self.state.watch.spend(self.state.matrix.entries)
            for _ in range(SWEEPS):
                self.state.watch.spend(self.sweep())
                self.project_rows()
            for row in range(self.state.rows):
                self.price[row] = self.pull[row]
            if stage <= BALANCED_STAGES and (done + 1) % ROUNDS_PER_BALANCE == 0:
                self.balance()
            self.project_rows()
        return 0

    def error(self) -> float:
        """The greater of two shares: of the reduced costs that should vanish, and of the rows."""
        cols, lower, upper = self.state.cols, self.state.true_lower, self.state.true_upper
        start, cost = self.state.matrix.start, self.state.true_cost
        violation = terms = wrong = costs = 0.0
        for row in range(self.state.rows):
            activity = self.activity[row]
            violation += max(lower[cols + row] - activity, activity - upper[cols + row], 0.0)
        for col in range(cols):
            priced = self.state.matrix.dot_column(col, self.price)
            if self.x[col] != (lower[col] if cost[col] > priced else upper[col]):
                wrong += fabs(cost[col] - priced)
                costs += fabs(cost[col]) + fabs(priced)
            terms += fabs(self.x[col]) * (start[col + 1] - start[col])
        if not (terms > 0.0 and costs > 0.0):
            return INFINITY
        return max(VIOLATION_WEIGHT * violation / terms, wrong / costs)

    def begin(self) -> None:
        start, value, cols = self.state.matrix.start, self.state.matrix.value, self.state.cols
        lower, upper = self.state.true_lower, self.state.true_upper
        costs = sizes = sides = side_count = 0.0
        for col in range(cols):
            norm = 0.0
            for k in range(start[col], start[col + 1]):
                norm += value[k] * value[k]
                sizes += fabs(value[k])
            self.inverse_norm[col] = 1.0 / norm if norm > 0.0 else 0.0
            self.x[col] = self.earlier_x[col] = min(max(0.0, lower[col]), upper[col])
            self.state.matrix.add_column(col, self.x[col], self.activity)
            costs += fabs(self.state.true_cost[col])
        for variable in range(cols, self.state.size):
            side = min(fabs(lower[variable]), fabs(upper[variable]))
            if 0.0 < side < INFINITY:
                sides, side_count = sides + side, side_count + 1.0
        self.penalty = costs / sizes if costs > 0.0 and sizes > 0.0 else 1.0
        self.penalty *= side_count / sides if sides > 0.0 else 1.0
        self.project_rows()

    def project_rows(self) -> None:
        """Each row's variable takes its best value, which sets the row's pull on the columns."""
        lower, upper, cols = self.state.true_lower, self.state.true_upper, self.state.cols
        price, activity, pull, penalty = self.price, self.activity, self.pull, self.penalty
        inverse = 1.0 / penalty
        for row in range(self.state.rows):
            wanted = activity[row] - price[row] * inverse
            pull[row] = penalty * (min(max(wanted, lower[cols + row]), upper[cols + row]) - wanted)

    def review(self) -> None:
        """Lists the columns that the bounds do not clearly hold."""
        margin = 0.0
        for row in range(self.state.rows):
            margin += NEARLY_ATTRACTIVE * fabs(self.pull[row]) / self.state.rows
        count = 0
        for col in range(self.state.cols):
            reduced_cost = self.state.true_cost[col] - self.state.matrix.dot_column(col, self.pull)
            bound = self.state.true_lower[col] if reduced_cost > 0.0 else self.state.true_upper[col]
            self.active[count] = col
            count += 1 if self.x[col] != bound or fabs(reduced_cost) < margin else 0
        self.active_count = count

    def sweep(self) -> int:
        """Returns its work."""
        start, row, value = self.state.matrix.start, self.state.matrix.row, self.state.matrix.value
        lower, upper, cost = self.state.true_lower, self.state.true_upper, self.state.true_cost
        x, pull, activity, penalty = self.x, self.pull, self.activity, self.penalty
        inverse, work = 1.0 / penalty, 2 * self.state.rows
        for listed in range(self.active_count):
            col = self.active[listed]
            reduced_cost = cost[col]
            for k in range(start[col], start[col + 1]):
                reduced_cost -= value[k] * pull[row[k]]
            moved = x[col] - reduced_cost * self.inverse_norm[col] * inverse
            change = min(max(moved, lower[col]), upper[col]) - x[col]
            work += COLUMN_OVERHEAD + 3 * (start[col + 1] - start[col])
            if change != 0.0:
                x[col] = min(max(moved, lower[col]), upper[col])
                for k in range(start[col], start[col + 1]):
                    activity[row[k]] += value[k] * change
                    pull[row[k]] -= value[k] * (penalty * change)
        return work

    def balance(self) -> None:
        """Moves the penalty towards the ratio of how far prices and values have lately moved."""
        of_values = of_prices = 0.0
        for col in range(self.state.cols):
            change, self.earlier_x[col] = self.x[col] - self.earlier_x[col], self.x[col]
            of_values += change * change / self.inverse_norm[col] if change != 0.0 else 0.0
        for row in range(self.state.rows):
            change, self.earlier_price[row] = (
                self.price[row] - self.earlier_price[row],
                self.price[row],
            )
            of_prices += change * change
        if of_values > 0.0 and of_prices > 0.0:
            wanted = sqrt(of_prices / of_values)
            self.penalty *= min(
                max(sqrt(wanted / self.penalty), 1.0 / LARGEST_CHANGE), LARGEST_CHANGE
            )

    def impose(self) -> None:
        """Reduced costs become the working costs, and the rows that have a price, equations.

        A column that is in use gets no cost at all, which invites it into the first basis.
        """
        cols, lower, upper = self.state.cols, self.state.lower, self.state.upper
        for col in range(cols):
            reduced_cost = self.state.true_cost[col] - self.state.matrix.dot_column(col, self.price)
            at_bound = self.x[col] == (lower[col] if reduced_cost > 0.0 else upper[col])
            self.state.cost[col] = reduced_cost if at_bound else 0.0
        for row in range(self.state.rows):
            if self.price[row] > 0.0:
                upper[cols + row] = lower[cols + row]
            elif self.price[row] < 0.0:
                lower[cols + row] = upper[cols + row]
        self.state.adopt_bounds()


def stage_work(state: State) -> float:
    """About what a stage costs, if twice as many columns as rows are visited."""
    visited = min(1.0, 2.0 * state.rows / (state.cols + 1.0))
    sweep = visited * (3.0 * state.matrix.entries + COLUMN_OVERHEAD * state.cols) + 2.0 * state.rows
    return ROUNDS_PER_STAGE * (SWEEPS * sweep + state.matrix.entries / (0.0 + ROUNDS_PER_REVIEW))
