"""Tables and pictures, in a fresh Jupyter kernel."""

from tests.optional import import_extra, require_package
from tests.shared_models import ROOT

nbclient, nbformat = import_extra("nbclient"), import_extra("nbformat")
require_package("matplotlib")

CELLS = {
    "import sparsimplex as sx; (model := sx.read('data/examples/blending.mps'))": "text/html",
    "(result := sx.solve(model))": "text/html",
    "sx.ranging(model, result)": "text/html",
    "sx.plot_solve(model)": "image/png",
    "sx.plot_solve(model)[1]": "image/png",
    "sx.parametric_path(model, c={0: 1}, stop=9).plot()": "image/png",
}


def test_each_cell_shows_one_rich_output():
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, CELLS)])
    nbclient.execute(notebook, cwd=ROOT, kernel_name="python3", timeout=120)
    for cell, kind in zip(notebook.cells, CELLS.values(), strict=True):
        (output,) = (each for each in cell.outputs if each.output_type != "stream")
        assert kind in output.data, cell.source
