"""The factor L S Lᵀ, with signs in S. The pivots' roots are part of L.

Its bits depend on neither the number of threads nor their timing: each panel is computed by one
thread, from the same terms in the same order.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.cholesky.panels import Panels
    from sparsimplex.cholesky.pattern import Pattern
    from sparsimplex.native.arrays import Arena


class Factor:
    """For matrices with this triangle, in the panels' order."""

    def __init__(self, panels: Panels, triangle: Pattern) -> None:
        self.arena = Arena()
        self.panels, self.triangle = panels, triangle
        self.value = self.arena.blank_reals(self.panels.value_start[self.panels.count])
        self.inverse = self.arena.reals(self.panels.size)
