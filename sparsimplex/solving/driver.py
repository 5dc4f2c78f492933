"""The life of every solve, be it cold or hot, easy or in trouble.

The `policy` makes a plan from the history. The plan's transforms go on the postsolve stack, and its
method runs at their end. Only the check, on the original model, can grant a definite status. When
the policy has no further plan, the best answer that has passed is the result.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from importlib import import_module
from threading import Event
from typing import Any

import cython

from sparsimplex.deferred import set_state
from sparsimplex.installation.memory import is_shortage, shortage
from sparsimplex.options import Options
from sparsimplex.proof.crossed import crossed_bounds_fields
from sparsimplex.proof.doubts import warn_of_doubt
from sparsimplex.result import IN_DOUBT, INFEASIBLE, OPTIMAL, UNBOUNDED, Result, Status
from sparsimplex.solving.stack import Start
from sparsimplex.watching.log import log_model, log_summary
from sparsimplex.watching.printing import log_printed
from sparsimplex.watching.watch import Stopped

if not cython.compiled:
    from sparsimplex.form.allowances import Precision
    from sparsimplex.form.problem import Solution
    from sparsimplex.native.arrays import INFINITY
    from sparsimplex.proof.answer import Answer, Checker, Evidence
    from sparsimplex.proof.check import REFUSED
    from sparsimplex.solving.findings import fields_of
    from sparsimplex.solving.instance import Instance
    from sparsimplex.solving.methods.method import Method
    from sparsimplex.solving.methods.simplex import Simplex
    from sparsimplex.solving.plan import History, Outcome, Plan
    from sparsimplex.solving.policy import next_plan
    from sparsimplex.solving.stack import PostsolveStack
    from sparsimplex.watching.monitor import Monitor

new_object = object.__new__
SIMPLEX_METHODS = ("simplex", "primal", "dual")


def drive(
    instance: Instance, options: Options, start: Start, cancel: Event | None = None
) -> tuple[Result, PostsolveStack]:
    """The stack is that of the last plan, for a later solve to go on with."""
    sign = -1.0 if instance.maximize else 1.0
    try:
        if not options.verbose:
            return Driver(instance, Monitor(options, sign, cancel), start).result()
        with log_printed(sys.stdout):
            return Driver(instance, Monitor(options, sign, cancel), start).result()
    except (MemoryError, ImportError) as error:
        if not is_shortage(error):
            raise
        raise shortage(instance.problem.rows, instance.problem.entries, error) from error


def start_method(plan: Plan, stack: PostsolveStack, monitor: Monitor) -> Method:
    """Any but the simplex is loaded on first use, from the module of its name."""
    if stack.problem.is_dual:
        monitor.stats["dualized"] = True
    if plan.method in SIMPLEX_METHODS:
        return Simplex(plan, stack, monitor)
    module = import_module(f"sparsimplex.solving.methods.{plan.method}")
    method: Method = getattr(module, plan.method.title().replace("_", ""))(plan, stack, monitor)
    return method


class Driver:
    """One solve."""

    def __init__(self, instance: Instance, monitor: Monitor, start: Start) -> None:
        self.instance, self.monitor = instance, monitor
        problem, model, options = self.instance.problem, self.instance.model, self.monitor.options
        precision = (
            start.precision_of(problem) if isinstance(start, PostsolveStack) else Precision(problem)
        )
        self.checker = Checker(problem, model, options, precision)
        self.history = History(problem, options, start, self.checker.check.largest_bound)
        problem = problem.uncrossed() if self.checker.check.crossings else problem
        self.stack = PostsolveStack(problem, model, precision)
        self.concurrent: Any = None
        self.threads: Callable[[], int] | None = None
        self.plan: Plan = None  # type: ignore[assignment]
        self.method: Method = None  # type: ignore[assignment]

    def solve(self) -> Answer:
        """A solve that is stopped during a recovery still has the answer that had passed."""
        stopped = None
        try:
            while self.step(INFINITY):
                pass
        except Stopped as stop:
            self.monitor.lap("presolve" if self.stack.engine is None else "simplex")
            stopped = stop.status
        finally:
            self.close()
        if self.history.best is not None:
            return self.history.best
        status = stopped or Status.NUMERICAL_FAILURE
        return self.checker.unproved(status, self.stack.solution(midway=True))

    def step(self, work: float) -> bool:
        """One plan; or one turn in its concurrent solve, for at most about so much work. Returns
        False if the policy has no further plan."""
        if self.method is None:
            if (plan := next_plan(self.history)) is None:
                return False
            self.plan, claim = plan, self.stack.transform(plan, self.monitor)
            self.checker.check.lacks_point = not plan.method
            if not plan.method:
                self.conclude(claim, claim and self.checked(claim, self.stack.solution(), None))
            elif self.begin_method():
                self.end_method(self.method)
        elif (winner := self.concurrent.take_turn(self.method, work)) is not None:
            self.end_method(winner)
        return True

    def begin_method(self) -> bool:
        """Returns whether it has ended by itself. A short solve never hears of the rival."""
        self.method = start_method(self.plan, self.stack, self.monitor)
        self.method.threads = self.threads
        if self.concurrent is not None:
            return False
        if self.method.run(self.plan.work) or self.plan.rival is None:
            return True
        from sparsimplex.solving.concurrent import Concurrent

        self.plan.rival.start = self.instance
        self.concurrent = Concurrent(self.method, self.plan.rival, start_method)
        return False

    def end_method(self, winner: Method) -> None:
        self.close_method()
        if winner.claim is None:
            return self.conclude(None, None)
        self.close()
        if winner.stack.engine is not None or winner.checked is None:
            self.stack = winner.stack  # else a later solve goes on from where the loser has come
        claim = UNBOUNDED if winner.claim is OPTIMAL and self.stack.has_ray() else winner.claim
        if (answer := winner.checked) is None:
            answer = self.checked(claim, winner.solution(), winner.evidence)
        else:
            self.plan = winner.plan
        return self.conclude(claim, answer)

    def checked(self, claim: Status, solution: Solution, evidence: Evidence | None) -> Answer:
        self.monitor.lap("postsolve")
        answer = self.checker.checked(claim, solution, evidence)
        if claim is UNBOUNDED and answer.grade == REFUSED:
            answer.has_ray = self.checker.is_sure_ray(solution)
        self.monitor.report_check(answer.status, answer.grade)
        return answer

    def conclude(self, claim: Status | None, answer: Answer | None) -> None:
        self.history.add(
            Outcome(self.plan, self.stack, self.monitor.watch.iterations, claim, answer)
        )

    def close_method(self) -> None:
        if self.method is not None:
            method, self.method = self.method, None  # type: ignore[assignment]
            method.close()

    def close(self) -> None:
        try:
            self.close_method()
        finally:
            if self.concurrent is not None:
                concurrent, self.concurrent = self.concurrent, None
                concurrent.close()

    def cold_work(self) -> float:
        start = self.history.start
        if isinstance(start, PostsolveStack):
            return start.cold_work
        return self.monitor.watch.work if start is None else 0.0

    def result(self) -> tuple[Result, PostsolveStack]:
        monitor, instance = self.monitor, self.instance
        if monitor.logging:
            log_model(instance.model())
        try:
            if (crossed := self.checker.check.crossed_variable()) >= 0:
                found = crossed_bounds_fields(instance.model(), crossed)
                found["stats"] = monitor.stats
            else:
                found = fields_of(self.solve(), instance.problem, monitor)
        finally:
            monitor.close()
        if found["status"] is INFEASIBLE or found["status"] is UNBOUNDED:
            monitor.report_no_optimum()
        if "farkas" in found and self.stack.engine is None and monitor.options.basis:
            found["basis"] = monitor.options.basis  # a better next start
        if instance.row_names is not None or instance.col_names is not None:
            found["row_names"], found["col_names"] = instance.row_names, instance.col_names
        found["iterations"], found["seconds"] = monitor.watch.iterations, monitor.elapsed()
        result = new_object(Result)  # its own constructor would take half of a short solve
        set_state(result, found)
        self.stack.cold_work = self.cold_work()
        if monitor.options.exact:
            from sparsimplex.proof.exact.prove import prove

            monitor.note("Rational arithmetic: it was asked for")
            result = prove(instance.model(), monitor.options, result, monitor.cancel)
        if monitor.logging:
            log_summary(result)
        if IN_DOUBT in result.message:
            warn_of_doubt(result.message)
        return result, self.stack
