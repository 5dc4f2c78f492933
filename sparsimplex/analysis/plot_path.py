"""A picture of a parametric path. What holds along a piece is drawn as steps."""

import os
from typing import TYPE_CHECKING

import numpy as np

from sparsimplex.analysis.figures import drawing
from sparsimplex.arguments import FloatArray
from sparsimplex.result import Status

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from sparsimplex.analysis.parametric import ParametricPath

INCHES = (8.0, 9.0)
# More lines than this cannot be told apart.
MOST_LINES = 8
# What lies beyond an end is shown over this share of the path's length.
MARGIN = 0.15


def plot_path(path: "ParametricPath", file: str | os.PathLike[str] | None) -> "Figure":
    if not len(path.t):
        raise ValueError(f"the path has no points to draw: it is {path.after}")
    margin = MARGIN * (path.t[-1] - path.t[0] or 1.0)
    with drawing(INCHES, file) as figure:
        top, middle, bottom = panels = figure.subplots(3, 1, sharex=True)
        top.plot(path.t, path.objective, marker=".", color="black")
        if path.after == Status.OPTIMAL:
            beyond = np.array([0.0, margin])
            top.plot(path.t[-1] + beyond, path.objective[-1] + path.slope[-1] * beyond, "k:")
        _draw_changing(middle, path.t, path.x, path.col_names, "C", path.kind == "costs")
        _draw_changing(bottom, path.t, path.duals, path.row_names, "R", path.kind == "bounds")
        for axes, title in zip(panels, ("Objective", "Values", "Shadow prices"), strict=True):
            axes.set_title(title)
            axes.grid(alpha=0.3)
        for end, width, status in (
            (path.t[0], -margin, path.before),
            (path.t[-1], margin, path.after),
        ):
            if status not in (None, Status.OPTIMAL):
                for axes in panels:
                    axes.axvspan(end, end + width, color="0.9")
                place = {"transform": top.get_xaxis_transform(), "ha": "center", "va": "center"}
                top.text(end + width / 2, 0.5, str(status).replace("_", " "), rotation=90, **place)
        bottom.set_xlabel("t")
    return figure


def _draw_changing(
    axes: "Axes",
    t: FloatArray,
    table: FloatArray,
    names: tuple[str, ...] | None,
    prefix: str,
    steps: bool,
) -> None:
    change = np.ptp(table, axis=0)
    for line in np.argsort(-change, kind="stable")[:MOST_LINES].tolist():
        label = f" {names[line] if names else f'{prefix}{line}'}".replace("$", r"\$")
        axes.plot(t, table[:, line], drawstyle="steps-post" if steps else "default", label=label)
    if table.size:
        axes.legend(loc="center left", bbox_to_anchor=(1.0, 0.5))
