"""Seeded families of realistic models, for tests, benchmarks and `data/examples`.

Every model is feasible and bounded at every size and seed, and has named rows and columns. Size 1
has about 10,000 nonzeros, as a middling Netlib model does, and nonzeros grow in step with the size.

`FAMILIES` are classic models of operations research. `EVERYDAY` are those that Python users build;
there the seed also chooses the shape, and among the forms in which libraries write the model.
"""

from sparsimplex.generators import (
    decisions,
    energy,
    engineering,
    finance,
    logistics,
    signals,
    statistics,
)
from sparsimplex.generators.builder import Builder
from sparsimplex.generators.networks import dispatch, multicommodity, transport
from sparsimplex.generators.operations import blending, planning, rostering
from sparsimplex.model import Model

FAMILIES = {
    family.__name__: family
    for family in (blending, dispatch, multicommodity, planning, rostering, transport)
}

EVERYDAY = {
    family.__name__: family
    for family in (
        statistics.quantile_fit,
        statistics.l1_fit,
        statistics.minimax_fit,
        statistics.isotonic_fit,
        statistics.dantzig_selector,
        statistics.linear_svm,
        statistics.kernel_svm,
        statistics.wasserstein,
        signals.basis_pursuit,
        signals.trend_filter,
        signals.image_denoising,
        signals.filter_design,
        finance.cvar,
        finance.mean_absolute_deviation,
        finance.index_tracking,
        engineering.control,
        engineering.chebyshev_centre,
        engineering.truss_design,
        energy.battery,
        energy.power_system,
        energy.hydro_cascade,
        decisions.game,
        decisions.markov_grid,
        decisions.markov_random,
        decisions.markov_inventory,
        decisions.two_stage,
        decisions.data_envelopment,
        logistics.min_cost_flow,
        logistics.max_flow,
        logistics.assignment,
        logistics.optimal_transport,
        logistics.inventory_chain,
        logistics.wide_boxed,
    )
}

# The size of the files in `data/examples`: together they stay under a megabyte.
EXAMPLE_SIZE = 0.25


def generate(family: str, size: float = 1.0, seed: int = 0) -> Model:
    """A model of `FAMILIES` or `EVERYDAY`; the same arguments always give the same model."""
    builder = Builder(seed)
    (FAMILIES | EVERYDAY)[family](builder, size)
    return builder.model(family)
