"""Imports point down the map of the code in docs/how-it-works.md, and never in a circle.

Lazy imports and the `cimport`s of kernels count too.
"""

import ast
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
CIMPORT = re.compile(r"^from (\S+) cimport", re.MULTILINE)


def imports():
    """For each module or folder directly in the package, the others that it imports."""
    graph = defaultdict(set)
    for path in PACKAGE.rglob("*"):
        part = path.relative_to(PACKAGE).parts[0].partition(".")[0]
        if path.suffix in (".py", ".pyx", ".pxd") and part not in ENTRIES:
            found = " ".join(map("".join, IMPORT.findall(path.read_text())))
            graph[part] |= set(re.findall(r"\w+", found)) - {part}
    return graph


def module_imports():
    """For each module, the others that it imports, also lazily or only for the type checker."""
    paths = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }
    graph = {module: set() for module in paths}
    for module, path in paths.items():
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                graph[module] |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                names = (f"{node.module}.{alias.name}" for alias in node.names)
                graph[module] |= {name if name in paths else node.module for name in names}
        if (declarations := path.with_suffix(".pxd")).exists():
            graph[module] |= set(CIMPORT.findall(declarations.read_text()))
    return {module: imported & paths.keys() for module, imported in graph.items()}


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


def test_no_modules_import_each_other_in_a_circle():
    graph = module_imports()
    assert "sparsimplex.analysis.plot_path" in graph["sparsimplex.analysis.parametric"]
    assert set(TopologicalSorter(graph).static_order()) == set(graph)
