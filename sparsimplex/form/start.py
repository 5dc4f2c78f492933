"""A basis to go on from, with what the dual method had learnt about it."""

from typing import NamedTuple

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import StatusArray


class WarmStart(NamedTuple):
    """By variable: the basis, and the dual steepest-edge weights of the basic ones."""

    statuses: StatusArray
    weights: FloatArray | None = None
