"""Figures are made without `pyplot`, so they need no display and touch no global state."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from sparsimplex.installation.extras import importing_extra
from sparsimplex.io.text.atomic import atomic_write

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DOTS_PER_INCH = 120


@contextmanager
def drawing(inches: tuple[float, float], path: str | os.PathLike[str] | None) -> Iterator["Figure"]:
    """Saves the figure at the end, if there is a path, in the format that its suffix names."""
    with importing_extra("plot", "plotting needs matplotlib"):
        import matplotlib.figure  # noqa: F401
    from sparsimplex.analysis.shown_figure import ShownFigure

    figure = ShownFigure(figsize=inches, dpi=DOTS_PER_INCH, layout="constrained")
    image_format = None if path is None else _image_format(path, figure)
    yield figure
    if path is not None:
        with atomic_write(path) as file:
            figure.savefig(file, format=image_format)


def _image_format(path: str | os.PathLike[str], figure: "Figure") -> str:
    """Refuses what could not be saved, before any time goes into a solve."""
    if not isinstance(path, str | os.PathLike):
        raise ValueError(f"path must be a file name, not {type(path).__name__}")
    file, formats = Path(path), sorted(figure.canvas.get_supported_filetypes())
    image_format = file.suffix.lower().removeprefix(".")
    if image_format not in formats:
        raise ValueError(f"the suffix of {file} must name an image format: {', '.join(formats)}")
    if not file.parent.is_dir():
        raise FileNotFoundError(f"cannot write {file}: there is no folder {file.parent}")
    return image_format
