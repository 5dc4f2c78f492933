"""A picture of one solve: its progress by iteration, and the sparsity of A, B and B's factors."""

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from sparsimplex.analysis.figures import drawing
from sparsimplex.analysis.plot_sparsity import draw_sparsity, write_note
from sparsimplex.model import Model, require_model
from sparsimplex.options import Options, Progress
from sparsimplex.result import Result
from sparsimplex.solving.solve import run

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

INCHES = (12.0, 7.5)
STAGE_COLOURS = {
    ("dual", 1): "#56b4e9",
    ("dual", 2): "#0072b2",
    ("primal", 1): "#e69f00",
    ("primal", 2): "#d55e00",
}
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


def plot_solve(
    model: Model, path: str | os.PathLike[str] | None = None, **options: Any
) -> tuple[Result, "Figure"]:
    """Solves as `solve(model, **options)` does, and draws how it went. Needs the extra `plot`.

    With a `path` the figure is also saved, in the format that the suffix names.
    """
    require_model(model)
    callback = Options(**options).callback
    pivots: list[Pivot] = []
    with drawing(INCHES, path) as figure:
        result = run(model, Options(**{**options, "callback": _recorder(pivots, callback)}))
        grid: Any = figure.add_gridspec(2, 1, height_ratios=(1.0, 1.15))
        left, right = grid[0].subgridspec(1, 2).subplots(sharex=True)
        _draw_progress(left, right, pivots, result)
        of_matrix, of_basis, of_factors = grid[1].subgridspec(1, 3).subplots()
        draw_sparsity(of_matrix, of_basis, of_factors, model, result.basis)
        figure.suptitle(_headline(model, result), parse_math=False)
    return result, figure


def _recorder(
    pivots: list[Pivot], callback: Callable[[Progress], object] | None
) -> Callable[[Progress], object]:
    def record(now: Progress) -> object:
        stage = now.method, now.phase
        pivots.append(Pivot(now.iteration, stage, now.objective, now.infeasibility))
        return None if callback is None else callback(now)

    return record


def _headline(model: Model, result: Result) -> str:
    objective = "" if result.objective is None else f", objective {result.objective:.10g}"
    status = result.status.replace("_", " ")
    return f"{model.name or 'Model'}: {status}{objective}, {result.iterations:,} iterations"


def _draw_progress(left: "Axes", right: "Axes", pivots: list[Pivot], result: Result) -> None:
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
    if result.objective is not None:
        left.axhline(result.objective, color="0.4", linestyle=":", label="optimum")
    typical = float(np.median(np.abs(objective)))
    if np.abs(objective).max() > WIDE_RANGE * typical > 0:
        left.set_yscale("symlog", linthresh=10.0 ** np.ceil(np.log10(typical)))
    right.set_yscale("symlog", linthresh=1.0)
    right.set_ylim(-0.1, 2.0 * max(1.0, *infeasibility))
    left.legend(loc="best")
    for axes in (left, right):
        axes.set_xlabel("iteration")
        axes.locator_params(axis="x", integer=True)
        axes.grid(alpha=0.3)
