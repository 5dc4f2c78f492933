"""A picture of one solve: its progress by iteration, and the sparsity of A, B and B's factors."""

from __future__ import annotations

import os
from contextvars import copy_context
from math import nan
from typing import TYPE_CHECKING, Any, NamedTuple, Unpack

import numpy as np

from sparsimplex.analysis.figures import drawing
from sparsimplex.analysis.plot_sparsity import draw_sparsity, write_note
from sparsimplex.model import Model, require_model
from sparsimplex.options import Options, Progress, SolveOptions
from sparsimplex.result import Result
from sparsimplex.solving.solve import run
from sparsimplex.watching.log import BARRIER_TABLE, Table
from sparsimplex.watching.monitor import recorder

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

INCHES = (12.0, 7.5)
STAGE_COLOURS = {
    ("dual", 1): "#56b4e9",
    ("dual", 2): "#0072b2",
    ("primal", 1): "#e69f00",
    ("primal", 2): "#d55e00",
    ("network", 1): "#cc79a7",
    ("network", 2): "#882255",
}
BARRIER_COLOUR = "#009e73"
# A logarithmic axis cannot show an error of zero.
SMALLEST_ERROR = 1e-17
# A look at a pivot passes over the model. So after this many, the looks grow ever rarer.
ALL_PIVOTS = 2000
# With more iterations than this, a dot for each would only thicken the line.
MOST_DOTS = 150
# An objective whose largest size is this many times its median is drawn on a logarithmic scale.
WIDE_RANGE = 100.0


class Pivot(NamedTuple):
    """What is kept of a `Progress`."""

    iteration: int
    stage: tuple[str, int]
    objective: float
    infeasibility: float


class Trace:
    """A method that runs beside the first counts its pivots from zero, so each has its own list."""

    def __init__(self) -> None:
        self.by_method: dict[object, list[Pivot]] = {}
        self.barrier: list[tuple[Any, ...]] = []

    def wants(self, iteration: int) -> bool:
        return iteration % (1 + iteration // ALL_PIVOTS) == 0

    def pivot(self, monitor: object, now: Progress) -> None:
        pivot = Pivot(now.iteration, (now.method, now.phase), now.objective, now.infeasibility)
        self.by_method.setdefault(monitor, []).append(pivot)

    def row(self, table: Table, cells: tuple[Any, ...]) -> None:
        if table is BARRIER_TABLE:
            self.barrier.append(cells)

    def pivots(self) -> list[Pivot]:
        """One method's after the other's, with a gap in the curves between them."""
        joined: list[Pivot] = []
        for own in self.by_method.values():
            before = joined[-1].iteration if joined else 0
            joined += [Pivot(before, ("", 0), nan, nan)] if joined else []
            joined += [pivot._replace(iteration=before + pivot.iteration) for pivot in own]
        return joined


class Picture(NamedTuple):
    """What `plot_solve` returns. A notebook shows the figure."""

    result: Result
    figure: Figure

    def _repr_png_(self) -> bytes:
        figure: Any = self.figure
        return bytes(figure._repr_png_())


def plot_solve(
    model: Model, path: str | os.PathLike[str] | None = None, **options: Unpack[SolveOptions]
) -> Picture:
    """Solve as `solve` does, and draw how it went. It needs the extra ``plot``.

    Parameters
    ----------
    model : Model
        The linear program.
    path : path, optional
        Where to save the figure, in the format that the suffix names.
    **options
        Those of `solve`.

    Returns
    -------
    result : Result
    figure : matplotlib.figure.Figure

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> result, figure = sx.plot_solve(model)
    >>> figure.axes[0].get_title()
    'Objective'
    """
    require_model(model)
    checked, trace, context = Options(**options), Trace(), copy_context()
    context.run(recorder.set, trace)
    with drawing(INCHES, path) as figure:
        result = context.run(run, model, checked)
        heights = (1.0, 1.0, 1.15) if trace.barrier else (1.0, 1.15)
        figure.set_figheight(INCHES[1] * sum(heights) / 2.15)
        grid: Any = figure.add_gridspec(len(heights), 1, height_ratios=heights)
        left, right = grid[0].subgridspec(1, 2).subplots(sharex=True)
        _draw_progress(left, right, trace.pivots(), result)
        if trace.barrier:
            left, right = grid[1].subgridspec(1, 2).subplots(sharex=True)
            _draw_barrier(left, right, trace.barrier, result)
        of_matrix, of_basis, of_factors = grid[-1].subgridspec(1, 3).subplots()
        draw_sparsity(of_matrix, of_basis, of_factors, model, result.basis)
        figure.suptitle(_headline(model, result), parse_math=False)
    return Picture(result, figure)


def _headline(model: Model, result: Result) -> str:
    objective = "" if result.objective is None else f", objective {result.objective:.10g}"
    status = result.status.replace("_", " ")
    return f"{model.name or 'Model'}: {status}{objective}, {result.iterations:,} pivots"


def _draw_progress(left: Axes, right: Axes, pivots: list[Pivot], result: Result) -> None:
    left.set_title("Objective")
    right.set_title("Infeasibility (presolved and scaled model)")
    if not pivots:
        write_note(left, "no pivots")
        write_note(right, "no pivots")
        return
    iteration, stages, objective, infeasibility = zip(*pivots, strict=True)
    marker = "." if len(pivots) <= MOST_DOTS else ""
    for stage, colour in STAGE_COLOURS.items():
        within = np.array([other == stage for other in stages])
        if within.any():
            style: Any = {"color": colour, "marker": marker, "label": "{}, phase {}".format(*stage)}
            left.plot(iteration, np.where(within, objective, np.nan), **style)
            right.plot(iteration, np.where(within, infeasibility, np.nan), **style)
    right.set_yscale("symlog", linthresh=1.0)
    right.set_ylim(-0.1, 2.0 * max(1.0, np.nanmax(infeasibility)))
    _finish(left, right, objective, result, "pivot")


def _draw_barrier(left: Axes, right: Axes, rows: list[tuple[Any, ...]], result: Result) -> None:
    iteration, objective, *errors = zip(*rows, strict=True)
    left.set_title("Objective of the barrier")
    right.set_title("Relative errors of the barrier")
    left.plot(iteration, objective, color=BARRIER_COLOUR, marker=".", label="barrier")
    for label, error in zip(("primal", "dual", "gap"), errors, strict=True):
        right.semilogy(iteration, np.maximum(error, SMALLEST_ERROR), marker=".", label=label)
    right.legend(loc="best")
    _finish(left, right, objective, result, "iteration")


def _finish(left: Axes, right: Axes, objective: Any, result: Result, step: str) -> None:
    if result.objective is not None:
        left.axhline(result.objective, color="0.4", linestyle=":", label="optimum")
    typical = float(np.nanmedian(np.abs(objective)))
    if np.nanmax(np.abs(objective)) > WIDE_RANGE * typical > 0:
        left.set_yscale("symlog", linthresh=10.0 ** np.ceil(np.log10(typical)))
    left.legend(loc="best")
    for axes in (left, right):
        axes.set_xlabel(step)
        axes.locator_params(axis="x", integer=True)
        axes.grid(alpha=0.3)
