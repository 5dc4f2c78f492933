"""Draws where the nonzeros of A, B and B's factors are. No nonzero is too small to show."""

from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from sparsimplex.analysis.form import Form
from sparsimplex.arguments import IndexArray, matrix_columns
from sparsimplex.basis import Basis, BasisStatus, statuses_of
from sparsimplex.lu.array_factor import ArrayFactor
from sparsimplex.model import Model
from sparsimplex.watching.watch import Watch

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# A larger matrix shares cells among its entries, so that a cell still covers a pixel or more.
MOST_CELLS = 300
INK, LOWER_INK, UPPER_INK = (0.15, 0.15, 0.15), (0.84, 0.37, 0.0), (0.0, 0.45, 0.70)

Layer = tuple[Any, Any, tuple[float, float, float]]  # rows, columns and their colour


def draw_sparsity(
    of_matrix: "Axes", of_basis: "Axes", of_factors: "Axes", model: Model, basis: Basis | None
) -> None:
    entries = model.A.tocoo()
    _draw(of_matrix, "A", model.shape, [(entries.row, entries.col, INK)])
    if basis is None:
        for axes, title in (of_basis, "B"), (of_factors, "L and U"):
            axes.set_title(title)
            write_note(axes, "no basis")
        return
    form = Form(model)
    basic = np.flatnonzero(statuses_of(basis) == BasisStatus.BASIC)
    B = form.matrix[:, basic].tocoo()
    _draw(of_basis, "B, the last basis", B.shape, [(B.row, B.col, INK)])
    scaled = B.data * form.unit[basic[B.col]] / form.unit[form.cols + B.row]
    layers = _factor_layers(sparse.coo_array((scaled, (B.row, B.col)), B.shape))
    if layers is None:
        of_factors.set_title("L and U")
        write_note(of_factors, "B is singular")
    else:
        _draw(of_factors, "L (orange) and U (blue), in pivot order", B.shape, layers)


def write_note(axes: "Axes", text: str) -> None:
    """Fills a panel that has nothing to show."""
    axes.text(0.5, 0.5, text, ha="center", va="center", color="0.4", transform=axes.transAxes)
    axes.set(xticks=[], yticks=[])


def _factor_layers(B: Any) -> list[Layer] | None:
    diagonal = np.arange(B.shape[0], dtype=np.int32)
    factor = ArrayFactor(len(diagonal))
    watch = Watch()
    unpivoted, _ = factor.factorize(matrix_columns("B", B), diagonal, watch)
    if len(unpivoted):
        return None
    pattern = factor.pattern()
    return [
        (*_places(*pattern[:3]), LOWER_INK),
        (*_places(*pattern[3:]), UPPER_INK),
        (diagonal, diagonal, INK),
    ]


def _places(start: IndexArray, end: IndexArray, index: IndexArray) -> tuple[Any, Any]:
    """The rows and columns of entries that are stored by rows, with gaps between the rows."""
    length = end - start
    row = np.arange(len(start)).repeat(length)
    return row, index[np.arange(len(row)) + (end - length.cumsum())[row]]


def _draw(axes: "Axes", name: str, shape: tuple[int, int], layers: list[Layer]) -> None:
    rows, cols = shape
    count = sum(len(row) for row, _, _ in layers)
    axes.set_title(f"{name}\n{rows:,} × {cols:,}, {count:,} nonzeros")
    if rows == 0 or cols == 0:
        write_note(axes, "empty")
        return
    height, width = min(rows, MOST_CELLS), min(cols, MOST_CELLS)
    image = np.ones((height, width, 3))
    for row, col, colour in layers:
        image[row.astype(np.int64) * height // rows, col.astype(np.int64) * width // cols] = colour
    extent = -0.5, cols - 0.5, rows - 0.5, -0.5
    axes.imshow(image, extent=extent, aspect="auto", interpolation="nearest")
    axes.set_box_aspect(1.0)
    axes.locator_params(integer=True, nbins=5)
