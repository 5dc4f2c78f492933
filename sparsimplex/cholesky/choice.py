"""Which code factorises a system. Ours serves all, and CHOLMOD some if it is installed."""

from contextlib import suppress
from typing import Protocol

from sparsimplex.arguments import FloatArray
from sparsimplex.cholesky.crew import Crew
from sparsimplex.cholesky.panels import Panels
from sparsimplex.cholesky.pattern import Pattern
from sparsimplex.cholesky.supernodal import Supernodal
from sparsimplex.installation.memory import USUAL_BUFFER, require_room_for_blas
from sparsimplex.watching.watch import Watch

# CHOLMOD measures faster up to so many flops for each column. It holds the GIL and cannot be
# stopped, so it gets no more columns than it factorises in a tenth of a second.
CHOLMOD_FLOPS = 10.0
CHOLMOD_COLUMNS = 2_000_000


class Cholesky(Protocol):
    @property
    def name(self) -> str: ...

    def factorize(self, entries: FloatArray, shift: float, watch: Watch) -> int:
        """Adds `shift` times the diagonal. Returns how many pivots were lost all the same."""

    def solve(self, vector: FloatArray) -> None:
        """In place."""


def cholesky_for(
    panels: Panels, triangle: Pattern, flops: float, work: float, crew: Crew
) -> Cholesky:
    own = Supernodal(panels, triangle, work, crew)
    if 0 < flops <= CHOLMOD_FLOPS * panels.size and panels.size <= CHOLMOD_COLUMNS:
        with suppress(ImportError, MemoryError):
            require_room_for_blas("sksparse.cholmod", USUAL_BUFFER)  # it brings the system's
            from sparsimplex.cholesky.cholmod import Cholmod

            return Cholmod(triangle, own)
    return own
