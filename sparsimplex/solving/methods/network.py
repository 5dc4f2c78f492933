"""The network simplex. It needs no engine: the stack takes its solutions from the tree."""

from functools import partial

from sparsimplex.form.problem import Problem
from sparsimplex.model import col_label
from sparsimplex.network.graph import Graph
from sparsimplex.network.incidence import incidence_of
from sparsimplex.network.simplex import NetworkSimplex
from sparsimplex.network.solution import progress_of, solution_of
from sparsimplex.solving.methods.method import Method
from sparsimplex.solving.plan import Plan
from sparsimplex.solving.stack import PostsolveStack
from sparsimplex.watching.monitor import Monitor

# What the statistics of every solve have, though this method does none of it.
NO_COUNTS = dict.fromkeys(("factorizations", "updates", "basis_repairs", "primal_iterations"), 0)


class Network(Method):
    def __init__(self, plan: Plan, stack: PostsolveStack, monitor: Monitor) -> None:
        incidence = incidence_of(stack.problem)
        if incidence.misfit >= 0:
            raise ValueError(f"method 'network' needs a network, but {misfit(stack)}")
        super().__init__(plan, stack, monitor)
        self.first_iteration = monitor.watch.iterations
        graph = Graph(stack.problem, incidence)
        self.simplex = NetworkSimplex(graph, monitor.watch, monitor.options.primal_tolerance)
        stack.engine, stack.source = None, partial(solution_of, self.simplex)
        monitor.follow(self, stack)
        monitor.lap("setup")

    def advance(self) -> None:
        try:
            claim = self.simplex.run()
        finally:
            self.monitor.lap("simplex")
        if claim is not None:
            self.claim = self.stack.undo_claim(claim)

    def progress(self) -> tuple[str, int, float, float]:
        return "network", self.simplex.phase, *progress_of(self.simplex)

    def sample(self) -> tuple[object, int]:
        """Nothing shows how far it has to go."""
        return None, 0

    def is_favoured(self) -> bool:
        return True

    def close(self) -> None:
        self.monitor.stop_following()
        pivots = self.monitor.watch.iterations - self.first_iteration
        self.monitor.count(NO_COUNTS | {"network_iterations": pivots})
        super().close()


def misfit(stack: PostsolveStack) -> str:
    """Names the first column of the user's model that is no arc."""
    problem: Problem = stack.original
    if (col := incidence_of(problem).misfit) < 0:
        return "with dualize=True it gets the model's dual, which is none"
    start, label = problem.columns()[0], col_label(stack.model(), col)
    if (length := start[col + 1] - start[col]) > 2:
        return f"column {label} has {length} entries, and an arc has at most 2"
    return (
        f"the two entries of column {label} do not cancel under any signs and scales "
        "of the rows that suit the columns before it"
    )
