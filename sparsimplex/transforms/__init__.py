"""Changes of a problem that leave its answer recoverable. `Transform` is what they all offer."""

from typing import Protocol

from sparsimplex.form.problem import Problem, Solution


class Transform(Protocol):
    @property
    def problem(self) -> Problem:
        """What the given problem has become."""

    @property
    def keeps_variables(self) -> bool:
        """Whether the two problems have the same variables, and so the same bases."""

    @property
    def keeps_bounds(self) -> bool:
        """Whether they have the same bounds and costs too, up to their units."""

    def undo(self, solution: Solution) -> Solution:
        """Carries a solution of `problem`, and its certificate, back to the given problem.

        It may overwrite that solution.
        """
