"""A picture of a parametric path. What holds along a piece is drawn as steps."""

import os
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sparsimplex.analysis.figures import drawing
from sparsimplex.arguments import FloatArray
from sparsimplex.result import Status

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

INCHES = (8.0, 9.0)
# More lines than this cannot be told apart.
MOST_LINES = 8
# What lies beyond an end is shown over this share of the path's length.
MARGIN = 0.15


class Curves(NamedTuple):
    """One curve for each column of `table`. Without `names`, `prefix` and its index label it."""

    table: FloatArray
    names: tuple[str, ...] | None
    prefix: str
    as_steps: bool


def plot_path(
    t: FloatArray,
    objective: FloatArray,
    slope: FloatArray,
    values: Curves,
    prices: Curves,
    before: Status | None,
    after: Status | None,
    file: str | os.PathLike[str] | None,
) -> "Figure":
    """The arrays and statuses are those of a `ParametricPath`."""
    if not len(t):
        raise ValueError(f"the path has no points to draw: it is {after}")
    margin = MARGIN * (t[-1] - t[0] or 1.0)
    with drawing(INCHES, file) as figure:
        top, middle, bottom = panels = figure.subplots(3, 1, sharex=True)
        top.plot(t, objective, marker=".", color="black")
        if after == Status.OPTIMAL:
            beyond = np.array([0.0, margin])
            top.plot(t[-1] + beyond, objective[-1] + slope[-1] * beyond, "k:")
        _draw_changing(middle, t, values)
        _draw_changing(bottom, t, prices)
        for axes, title in zip(panels, ("Objective", "Values", "Shadow prices"), strict=True):
            axes.set_title(title)
            axes.grid(alpha=0.3)
        for end, width, status in ((t[0], -margin, before), (t[-1], margin, after)):
            if status not in (None, Status.OPTIMAL):
                for axes in panels:
                    axes.axvspan(end, end + width, color="0.9")
                place = {"transform": top.get_xaxis_transform(), "ha": "center", "va": "center"}
                top.text(end + width / 2, 0.5, str(status).replace("_", " "), rotation=90, **place)
        bottom.set_xlabel("t")
    return figure


def _draw_changing(axes: "Axes", t: FloatArray, curves: Curves) -> None:
    table, names, prefix, as_steps = curves
    change = np.ptp(table, axis=0)
    for line in np.argsort(-change, kind="stable")[:MOST_LINES].tolist():
        label = f" {names[line] if names else f'{prefix}{line}'}".replace("$", r"\$")
        axes.plot(t, table[:, line], drawstyle="steps-post" if as_steps else "default", label=label)
    if table.size:
        axes.legend(loc="center left", bbox_to_anchor=(1.0, 0.5))
