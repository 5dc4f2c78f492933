"""What is left of the user's limits and of the allowed work. Every long loop reports here.

Work is counted from sizes alone, so it is the same on every machine, with or without gmpy2. A unit
is about a microsecond without it.
"""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from math import inf
from threading import Event
from time import perf_counter
from typing import TypeVar

from sparsimplex.basis import StatusArray
from sparsimplex.form.problem import problem_of
from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.result import Result, Status
from sparsimplex.simplex.engine import Engine
from sparsimplex.transforms.scaling import Scaling
from sparsimplex.watching.watch import Stopped, Watch

Item = TypeVar("Item")

# Of the floating-point solves made here. Each round of refinement gains about this many digits.
TOLERANCES = (1e-9, 1e-9)
# A floating-point solve that needs more pivots for each variable is lost in its rounding errors.
PIVOTS_PER_VARIABLE = 5
# If it needs more than this share of the work that is left, fractions would need far more.
ADVICE_SHARE = 0.25
# In a unit of work, the floating-point simplex sets up this many nonzeros, or pivots on this many.
SET_UP_PER_UNIT, PIVOTED_PER_UNIT = 10, 200
# Often enough to stop at once, seldom enough that reading the clock costs nothing.
WORK_BETWEEN_LOOKS = 200


class Budget:
    """Goes on counting from `result`, and raises `Stopped` at a limit.

    When the work exceeds `effort`, the status of the stop is `NUMERICAL_FAILURE`.
    """

    def __init__(
        self, options: Options, result: Result, cancel: Event | None, effort: int | None = None
    ) -> None:
        self.options, self.cancel = options, cancel
        self.started = perf_counter() - result.seconds
        self.iterations = result.iterations
        self.counts = {"bases": 0, "refinements": 0, "decimal_pivots": 0, "pivots": 0}
        self.effort = inf if effort is None else effort
        self.work = self.next_look = 0.0
        self.watch = Watch(self._seconds_left(), None, self._heartbeat)

    def elapsed(self) -> float:
        return perf_counter() - self.started

    def spend(self, work: float) -> None:
        """Comes before the work, so that too large a piece is never begun."""
        self.work += work
        if self.work >= self.next_look:
            self._look()

    def over(self, items: Iterable[Item], each: float = 0.5) -> Iterator[Item]:
        """The items, at that much work for each."""
        return chain.from_iterable(self._batches(iter(items), each))

    def count_pivot(self, kind: str = "pivots") -> None:
        if self._iterations_left() == 0:
            raise Stopped(Status.ITERATION_LIMIT)
        self.iterations += 1
        self.counts[kind] += 1

    def run_simplex(self, model: Model, start: StatusArray) -> tuple[Status, StatusArray]:
        """The floating-point simplex's claim and last basis. Both are mere advice.

        If it takes too many pivots, the claim is `ITERATION_LIMIT` and the basis is `start`.
        """
        size = model.nnz + len(start)
        self.spend(size / SET_UP_PER_UNIT)
        pivot_work = 1 + size / PIVOTED_PER_UNIT
        affordable = ADVICE_SHARE * (self.effort - self.work) / pivot_work + 1
        cap, left = int(min(PIVOTS_PER_VARIABLE * len(start), affordable)), self._iterations_left()
        capped = left is None or cap < left
        watch = Watch(self._seconds_left(), cap if capped else left, self._heartbeat)
        scaling = Scaling(problem_of(model))
        scaling.choose()
        engine = Engine(scaling.problem)
        engine.start_from(start)
        engine.configure("auto", TOLERANCES, int(self.options.seed), watch)
        try:
            engine.begin_warm("primal" if engine.starts_feasible() else "dual")
            claim = engine.run()
        except Stopped as stop:
            if not (capped and stop.status == Status.ITERATION_LIMIT):
                raise
            if cap < PIVOTS_PER_VARIABLE * len(start):
                raise Stopped(Status.NUMERICAL_FAILURE) from None
            return stop.status, start
        finally:
            self.iterations += watch.iterations
            self.work += watch.iterations * pivot_work
        assert claim is not None
        return claim, engine.solution().statuses()

    def _batches(self, items: Iterator[Item], each: float) -> Iterator[list[Item]]:
        count = 1 + int(WORK_BETWEEN_LOOKS / each)
        while batch := list(islice(items, count)):
            self.spend(len(batch) * each)
            yield batch

    def _look(self) -> None:
        self.watch.check()
        if self.work > self.effort:
            raise Stopped(Status.NUMERICAL_FAILURE)
        self.next_look = min(self.work + WORK_BETWEEN_LOOKS, self.effort)

    def _seconds_left(self) -> float | None:
        limit = self.options.time_limit
        return None if limit is None else limit - self.elapsed()

    def _iterations_left(self) -> int | None:
        limit = self.options.iteration_limit
        return None if limit is None else max(int(limit) - self.iterations, 0)

    def _heartbeat(self) -> None:
        if self.cancel is not None and self.cancel.is_set():
            raise Stopped(Status.INTERRUPTED)
