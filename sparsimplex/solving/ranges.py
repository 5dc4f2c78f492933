"""The log's line on the sizes of a model's numbers."""

import numpy as np

from sparsimplex.model import Model, columns_of


def ranges_of(model: Model) -> str:
    """The least and greatest sizes of the model's numbers, without zeros and infinities."""
    parts = {
        "matrix": (columns_of(model).value,),
        "costs": (model.c,),
        "column bounds": (model.col_lower, model.col_upper),
        "row bounds": (model.row_lower, model.row_upper),
    }
    ranges = []
    for name, vectors in parts.items():
        sizes = np.abs(np.concatenate(vectors))
        sizes = sizes[(sizes > 0.0) & (sizes < np.inf)]
        ranges.append(
            f"{name} [{sizes.min():.0e}, {sizes.max():.0e}]" if len(sizes) else f"{name} none"
        )
    return "Ranges: " + ", ".join(ranges)
