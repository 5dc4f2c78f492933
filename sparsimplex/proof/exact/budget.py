"""What is left of the user's limits. Every long loop of this package reports here."""

from collections.abc import Iterable, Iterator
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


class Budget:
    """Goes on counting from `result`, and raises `Stopped` at a limit."""

    def __init__(self, options: Options, result: Result, cancel: Event | None) -> None:
        self.options, self.cancel = options, cancel
        self.started = perf_counter() - result.seconds
        self.iterations = result.iterations
        self.counts = {"bases": 0, "refinements": 0, "pivots": 0}
        self.check = Watch(self._seconds_left(), None, self._heartbeat).check

    def elapsed(self) -> float:
        return perf_counter() - self.started

    def over(self, items: Iterable[Item]) -> Iterator[Item]:
        """The items, for as long as there is time."""
        check = self.check
        for item in items:
            check()
            yield item

    def count_pivot(self) -> None:
        if self._iterations_left() == 0:
            raise Stopped(Status.ITERATION_LIMIT)
        self.iterations += 1
        self.counts["pivots"] += 1

    def run_simplex(self, model: Model, start: StatusArray) -> tuple[Status, StatusArray]:
        """The floating-point simplex's claim and last basis. Both are mere advice."""
        watch = Watch(self._seconds_left(), self._iterations_left(), self._heartbeat)
        scaling = Scaling(problem_of(model))
        scaling.choose()
        engine = Engine(scaling.problem)
        engine.start_from(start)
        engine.configure("auto", TOLERANCES, int(self.options.seed), watch)
        try:
            claim = engine.solve_warm("primal" if engine.starts_feasible() else "dual")
        finally:
            self.iterations += watch.iterations
        return claim, engine.solution().statuses()

    def _seconds_left(self) -> float | None:
        limit = self.options.time_limit
        return None if limit is None else limit - self.elapsed()

    def _iterations_left(self) -> int | None:
        limit = self.options.iteration_limit
        return None if limit is None else max(int(limit) - self.iterations, 0)

    def _heartbeat(self) -> None:
        if self.cancel is not None and self.cancel.is_set():
            raise Stopped(Status.INTERRUPTED)
