"""Seeded families of realistic models, for tests, benchmarks and `data/examples`.

Every model is feasible and bounded at every size and seed, and has named rows and columns. Size 1
has about 10,000 nonzeros, as a middling Netlib model does, and nonzeros grow in step with the size.
"""

from sparsimplex.generators.builder import Builder
from sparsimplex.generators.networks import dispatch, multicommodity, transport
from sparsimplex.generators.operations import blending, planning, rostering
from sparsimplex.model import Model

FAMILIES = {
    family.__name__: family
    for family in (blending, dispatch, multicommodity, planning, rostering, transport)
}

# The size of the files in `data/examples`: together they stay under a megabyte.
EXAMPLE_SIZE = 0.25


def generate(family: str, size: float = 1.0, seed: int = 0) -> Model:
    """A model of one of the `FAMILIES`; the same arguments always give the same model."""
    builder = Builder(seed)
    FAMILIES[family](builder, size)
    return builder.model(family)
