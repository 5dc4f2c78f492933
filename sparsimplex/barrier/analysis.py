"""Chooses the linear system of the barrier by its predicted work, before any arithmetic.

Eliminating the columns leaves the *normal* equations, and eliminating the rows those of the *dual*.
In both, dense rows and columns stay nodes of their own, however many there are. The *augmented*
system leaves the whole choice to the ordering. A further system, or order, is tried only if that
costs little beside what it might save.
"""

from collections.abc import Callable
from math import inf, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import FloatArray
from sparsimplex.barrier.graph import Graph
from sparsimplex.cholesky.dissection import dissect, dissection_work
from sparsimplex.cholesky.minimum_fill import MinimumFill, crowded_degree
from sparsimplex.cholesky.tree import Tree
from sparsimplex.form.problem import Problem
from sparsimplex.installation.memory import in_words, require_memory, require_room_for_blas
from sparsimplex.watching.watch import Steps, Watch

# A row or column is dense at this length, and this many times the mean.
DENSE_LENGTH = 30
TIMES_THE_MEAN = 5.0
# In units of work. A factorisation: a flop, an entry of L, a column of L, and an entry of A.
FLOP_WORK, ENTRY_WORK, COLUMN_WORK, ASSEMBLY_WORK = 0.022, 6.0, 60.0, 4.0
# A solve: an entry of L, a column of L, an entry of A, and a variable.
SOLVE_WORK = (1.0, 10.0, 2.5, 14.0)
# An analysis: an entry of the system, and a node.
ANALYSIS_WORK = (40.0, 600.0)
# What a prediction assumes.
ITERATIONS = 22
SOLVES = 4
# On a larger system than this, the iterations grow with this power of its size.
USUAL_SIZE, GROWTH = 20_000, 0.3
# A further try may cost this share of the factorisations that it hopes to shorten.
TRY_SHARE = 0.2
# A system that is about as large as the best so far fills about as much. So it is given up if it
# has this share of that factor's entries to begin with.
FURTHER_SHARE = 0.2
# The normal equations keep their digits best, so another system must save this share.
HANDICAP = 1.25
# A factor with this share of a full triangle has no small separators. A search for large ones may
# cost this share of one factorisation.
DENSE_FACTOR, DENSE_TRY = 0.15, 0.5
# A step of conjugate residuals: an entry of A, a variable, and a row.
STEP_WORK = (1.0, 10.0, 50.0)
# They are worth trying if an iteration by the factor costs so many of their steps.
USUAL_STEPS = 80
# For each entry of L, with the system and the indices.
BYTES_PER_ENTRY = 12.0


class System(NamedTuple):
    name: str
    eliminated: NDArray[np.bool_]  # by variable
    products: float  # of two entries, to form it
    analysis_work: float
    least_work: float  # of all iterations


def system_of(name: str, eliminated: NDArray[np.bool_], lengths: FloatArray) -> System:
    """The ordering meets a kept node once for each of its entries, unless that is set aside."""
    gone, kept = lengths[eliminated], lengths[~eliminated]
    direct = 0.5 * float(kept.sum() - gone.sum())
    products = 0.5 * float((gone * gone).sum() + gone.sum()) + direct
    entries = min(products, 0.5 * len(kept) ** 2)
    met = kept[kept <= crowded_degree(len(kept))] if name == "augmented" else kept[:0]
    analysis = products + ANALYSIS_WORK[0] * entries + ANALYSIS_WORK[1] * len(kept)
    least = products + FLOP_WORK * gone.max(initial=0.0) ** 3 / 3
    least += (ENTRY_WORK + SOLVES * SOLVE_WORK[0]) * direct
    least += (COLUMN_WORK + SOLVES * SOLVE_WORK[1]) * len(kept)
    return System(
        name, eliminated, products, analysis + float((met * met).sum()), ITERATIONS * least
    )


class Analysis(NamedTuple):
    system: System
    tree: Tree
    ordering: str
    cholesky_work: float
    factor_work: float  # with forming the system
    solve_work: float
    step_work: float  # of conjugate residuals
    memory: float  # the bytes that the factor may take

    @property
    def iteration_work(self) -> float:
        return self.factor_work + SOLVES * self.solve_work

    @property
    def work(self) -> float:
        return ITERATIONS * self.iteration_work

    @property
    def iterative_lead(self) -> float:
        """How many times as fast conjugate residuals should be."""
        return self.iteration_work / (USUAL_STEPS * self.step_work)

    @property
    def forecast(self) -> float:
        """Their work varies widely, so this is midway between theirs and the factor's."""
        return self.work / sqrt(max(self.iterative_lead, 1.0))

    @property
    def fits(self) -> bool:
        return bool(BYTES_PER_ENTRY * self.tree.entries <= self.memory)

    def require_memory(self) -> None:
        size = BYTES_PER_ENTRY * self.tree.entries
        if not self.fits:
            raise too_large(self.memory, in_words(size))
        require_memory("the factor", size)
        require_room_for_blas()


def too_large(memory: float, need: str) -> MemoryError:
    return MemoryError(f"the factor may take {in_words(memory)}, and needs {need}")


class Analyser:
    """`announce` is told of each costly step beforehand, and may pause."""

    def __init__(
        self,
        problem: Problem,
        watch: Watch,
        memory: float,
        announce: Callable[[float], Steps[None]],
    ) -> None:
        self.problem, self.watch, self.announce = problem, watch, announce
        self.memory = memory

    def best(self) -> Steps[Analysis]:
        """Raises `MemoryError` if no system would fit."""
        best, least = None, inf
        for system in self.systems():
            hope = inf if best is None else ITERATIONS * best.cholesky_work
            handicap = 1.0 if system.name == "normal" else HANDICAP
            if system.analysis_work < TRY_SHARE * hope and system.least_work < least:
                analysis = yield from self.analyse(system, hope, best)
                if analysis is not None and handicap * analysis.work < least:
                    best, least = analysis, handicap * analysis.work
        if best is None:
            raise too_large(self.memory, "more")
        return (yield from self.dissected(best))

    def systems(self) -> list[System]:
        """The likeliest first."""
        start, row = self.problem.columns()
        lengths = np.concatenate((np.diff(start), np.bincount(row, minlength=self.problem.rows)))
        lower, upper = self.problem.bounds()
        lengths[: self.problem.cols] *= (lower < upper)[: self.problem.cols]
        is_row = np.arange(len(lengths)) >= self.problem.cols
        systems = []
        for name, side in (("normal", ~is_row), ("dual normal", is_row), ("augmented", ~is_row)):
            mean = self.problem.entries / max(int(side.sum()), 1)
            longest = 1 if name == "augmented" else max(DENSE_LENGTH, TIMES_THE_MEAN * mean)
            systems.append(system_of(name, side & (lengths <= longest), lengths.astype(float)))
        return sorted(systems, key=lambda system: system.analysis_work + system.least_work)

    def analyse(self, system: System, hope: float, best: Analysis | None) -> Steps[Analysis | None]:
        yield from self.announce(system.analysis_work)
        nodes = np.argsort(system.eliminated, kind="stable").astype(np.int32)
        kept = int(np.count_nonzero(~system.eliminated))
        most_entries = self.memory / BYTES_PER_ENTRY / 2
        if best is not None and 2 * kept > best.tree.size:
            most_entries = min(most_entries, kept + FURTHER_SHARE * best.tree.entries)
        triangle = Graph(self.problem, nodes, kept, self.watch).triangle(most_entries)
        if triangle is None:
            return None
        graph = triangle.graph(self.watch)
        del triangle  # the ordering needs its memory
        search = MinimumFill(graph, self.watch, hope / ITERATIONS / FLOP_WORK, TRY_SHARE * hope)
        while not search.run():
            yield
        order = search.pivot_order()
        return (
            None
            if order is None
            else self.priced(system, Tree(graph, order, self.watch), "minimum fill")
        )

    def dissected(self, analysis: Analysis) -> Steps[Analysis]:
        graph = analysis.tree.graph
        factorizations = TRY_SHARE * ITERATIONS * max(graph.size / USUAL_SIZE, 1.0) ** GROWTH
        if analysis.tree.entries > DENSE_FACTOR * graph.size**2 / 2:
            factorizations = DENSE_TRY
        if dissection_work(graph) > factorizations * analysis.cholesky_work:
            return analysis
        yield from self.announce(dissection_work(graph))
        order = yield from dissect(graph, self.watch)
        other = self.priced(analysis.system, Tree(graph, order, self.watch), "nested dissection")
        return other if other.work < analysis.work else analysis

    def priced(self, system: System, tree: Tree, ordering: str) -> Analysis:
        problem = self.problem
        cholesky = FLOP_WORK * tree.flops + ENTRY_WORK * tree.entries + COLUMN_WORK * tree.size
        assembly = system.products + ASSEMBLY_WORK * problem.entries
        sizes = tree.entries, tree.size, problem.entries, problem.rows + problem.cols
        solve = sum(work * size for work, size in zip(SOLVE_WORK, sizes, strict=True))
        counts = problem.entries, problem.rows + problem.cols, problem.rows
        step = sum(work * count for work, count in zip(STEP_WORK, counts, strict=True))
        works = cholesky, cholesky + assembly, solve, step
        return Analysis(system, tree, ordering, *works, self.memory)
