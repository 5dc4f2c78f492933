"""Imports point down the map of the code in docs/how-it-works.md, and never in a circle.

Lazy imports and the `cimport`s of kernels count too.
"""

import re
from collections import defaultdict
from graphlib import TopologicalSorter

from tests.shared_models import ROOT

PACKAGE = ROOT / "sparsimplex"
ENTRIES = ("__init__", "__main__")  # they stand above the map
IMPORT = re.compile(
    r"""(?:^\s*(?:from|c?import)\ |import_module\(")sparsimplex\.(\w+)
    | ^\s*from\ sparsimplex\ c?import\ ([\w,\ ]+)""",
    re.MULTILINE | re.VERBOSE,
)


def imports():
    """For each module or folder directly in the package, the others that it imports."""
    graph = defaultdict(set)
    for path in PACKAGE.rglob("*"):
        part = path.relative_to(PACKAGE).parts[0].partition(".")[0]
        if path.suffix in (".py", ".pyx", ".pxd") and part not in ENTRIES:
            found = " ".join(map("".join, IMPORT.findall(path.read_text())))
            graph[part] |= set(re.findall(r"\w+", found)) - {part}
    return graph


def rows_of_the_map():
    section = (ROOT / "docs" / "how-it-works.md").read_text().partition("## Map of the code")[2]
    cells = re.findall(r"^\| (`.*?) \|", section, re.MULTILINE)
    return {part: row for row, cell in enumerate(cells) for part in re.findall(r"\w+", cell)}


def test_imports_point_down_the_map():
    graph, rows = imports(), rows_of_the_map()
    assert rows.keys() == graph.keys()
    assert {"simplex", "barrier"} <= graph["solving"]
    # A name that is no module comes from the package itself, which stands above the map.
    upwards = [(a, b) for a in graph for b in graph[a] if rows.get(b, -1) < rows[a]]
    assert upwards == []


def test_no_imports_within_a_row_form_a_circle():
    graph = imports()
    assert set(TopologicalSorter(graph).static_order()) == set(graph)
