"""Solves a model of independent blocks as two models, so that more digits go only where they are
needed. Each of the two may be split again."""

from math import fsum

import numpy as np
from numpy.typing import NDArray

from sparsimplex.form.components import Components
from sparsimplex.form.problem import Solution
from sparsimplex.model import Model
from sparsimplex.proof.answer import Answer
from sparsimplex.result import Status
from sparsimplex.solving.methods.method import Method
from sparsimplex.solving.methods.parts import evidence_of, solve_part

# The status of the whole is the first of these that a part has.
STATUSES = (Status.INFEASIBLE, Status.NUMERICAL_FAILURE, Status.UNBOUNDED, Status.OPTIMAL)


class Decomposition(Method):
    """Goes on from an earlier answer. If that has no doubt, it stands for the large blocks."""

    def advance(self) -> None:
        model, earlier, original = self.stack.model(), self.plan.start, self.stack.original
        first, rest_is_large = Components(original).halves()
        rest_stands = rest_is_large and earlier.status == Status.OPTIMAL and earlier.grade > 0
        rest_stands = rest_stands and not earlier.doubt
        self.parts: list[tuple[NDArray[np.bool_], Answer]] = []
        for kept in (first,) if rest_stands else (first, ~first):
            statuses = earlier.solution.statuses()[kept]
            self.parts.append((kept, solve_part(restricted(model, kept), statuses, self.monitor)))
            if self.parts[-1][1].status == Status.INFEASIBLE:
                break
        answers = [answer for _, answer in self.parts]
        self.decisive = min(answers, key=lambda one: (STATUSES.index(one.status), not one.doubt))
        if self.decisive.status == Status.NUMERICAL_FAILURE:
            self.failure = "a block has no proof"
            return
        terms = [original.offset, *(answer.objective for answer in answers)]
        if rest_stands:
            costs = self.monitor.sign * model.c * earlier.solution.values()[0]
            terms += costs[~first[: original.cols]].tolist()
        self.claim = self.decisive.status
        self.evidence = evidence_of(fsum(terms), self.decisive.doubt)

    def solution(self) -> Solution:
        earlier = self.plan.start.solution
        value, multiplier = np.concatenate(earlier.values()), np.concatenate(earlier.multipliers())
        statuses, certificate = earlier.statuses(), np.zeros(len(value))
        for kept, answer in self.parts:
            part = answer.solution
            value[kept], statuses[kept] = np.concatenate(part.values()), part.statuses()
            multiplier[kept] = np.concatenate(part.multipliers())
            if answer is self.decisive:
                certificate[kept] = np.concatenate((part.ray(), part.farkas()))
        solution = Solution(earlier.rows, earlier.cols)
        solution.load(value, multiplier, certificate, statuses)
        return solution


def restricted(model: Model, kept: NDArray[np.bool_]) -> Model:
    """To the marked variables, with no offset."""
    cols, rows = map(np.flatnonzero, np.split(kept, [len(model.c)]))
    bounds = (
        model.row_lower[rows],
        model.row_upper[rows],
        model.col_lower[cols],
        model.col_upper[cols],
    )
    return Model(model.c[cols], model.A[:, cols][rows], *bounds, maximize=model.maximize)
