"""Joins the kernels of each package into one module for Cython, a *bundle*.

A module of its own costs a second to compile and 40 kB, however little it holds, and no call to it
is inlined. In a bundle the kernels share one namespace. Constants of the same name are told
apart; any other name must mean the same in all.
"""

import ast
import re
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

PACKAGE = Path("sparsimplex")
# Says which bundle holds each kernel. `installation/bundles.py` reads it.
INDEX = "sparsimplex.native.bundle_index"
# Kernels that need it are kept apart, since loading it takes longer than most solves.
BLAS = "sparsimplex.native.blas"
CIMPORT = re.compile(r"^from (\S+) cimport (\([^)]*\)|.*)\n", re.MULTILINE)


class Kernel:
    def __init__(self, declarations: Path) -> None:
        self.name = ".".join(declarations.with_suffix("").parts)
        self.declarations = declarations.read_text("utf-8")
        self.code = declarations.with_suffix(".py").read_text("utf-8")
        self.tree = ast.parse(self.code)
        self.imports = [node for node in ast.walk(self.tree) if isinstance(node, ast.ImportFrom)]
        self.cimports = {
            (module, name)
            for module, names in CIMPORT.findall(self.declarations)
            for name in re.findall(r"\w+", names)
        }

    def meanings(self) -> set[tuple[str, str]]:
        """Each global name, with the module that defines it."""
        found = {(alias.name, node.module or "") for node in self.imports for alias in node.names}
        for node in self.tree.body:
            if isinstance(node, ast.ClassDef | ast.FunctionDef):
                found.add((node.name, self.name))
            elif isinstance(node, ast.Assign | ast.AnnAssign):
                names = (each for each in ast.walk(node) if isinstance(each, ast.Name))
                found |= {(each.id, self.name) for each in names if type(each.ctx) is ast.Store}
        return found

    def code_among(self, fellows: set[str], cimported: set[tuple[str, str]]) -> str:
        """Without the imports of what the bundle has already."""
        lines = self.code.splitlines()
        for node in sorted(self.imports, key=lambda node: -node.lineno):
            if node.module not in fellows and node.module != "__future__":
                node.names = [one for one in node.names if (node.module, one.name) not in cimported]
            else:
                node.names = []
            kept = ast.unparse(node) if node.names else "pass"
            lines[node.lineno - 1 : node.end_lineno] = [" " * node.col_offset + kept]
        return "\n".join((f"# {self.name}", *lines))


def write_index(folder: Path, homes: dict[str, str]) -> Path:
    return write(folder, INDEX, ".py", f"HOMES = {dict(sorted(homes.items()))!r}\n")


def write_bundles(folder: Path) -> list[Path]:
    """Under `folder`. Returns their sources, and that of the index."""
    paths = (path for path in sorted(PACKAGE.rglob("*.pxd")) if path.parent.name != "native")
    kernels = {kernel.name: kernel for kernel in map(Kernel, paths)}
    needs = {name: sorted({node.module for node in kernels[name].imports}) for name in kernels}
    with_blas, homes, bundles = {BLAS}, {}, defaultdict(list)
    for name in TopologicalSorter(needs).static_order():
        if name in kernels:
            if any(module in with_blas for module, _ in kernels[name].cimports):
                with_blas.add(name)
            part = name.split(".")[1] + ("_with_blas" if name in with_blas else "")
            homes[name] = f"sparsimplex.native.bundle_{part}"
            bundles[homes[name]].append(kernels[name])
    sources = [write_index(folder, homes)]
    for name, members in bundles.items():
        code, declarations = joined(members, homes)
        write(folder, name, ".pxd", declarations)
        sources.append(write(folder, name, ".py", code))
    return sources


def joined(kernels: list[Kernel], homes: dict[str, str]) -> tuple[str, str]:
    """The code and the declarations of their bundle."""
    fellows = {kernel.name for kernel in kernels}
    cimported = {each for kernel in kernels for each in kernel.cimports}
    code = ["from __future__ import annotations"]
    declarations = [
        f"from {homes.get(module, module)} cimport {name}"
        for module, name in sorted(cimported)
        if module not in fellows
    ]
    for kernel, names in zip(kernels, renamings(kernels), strict=True):
        code.append(renamed(kernel.code_among(fellows, cimported), names))
        declarations.append(renamed(CIMPORT.sub("", kernel.declarations), names))
    return "\n".join((*code, "")), "\n".join(declarations)


def renamings(kernels: list[Kernel]) -> list[dict[str, str]]:
    """For each kernel, new names for the constants whose names are taken twice."""
    origins = defaultdict(set)
    for kernel in kernels:
        for name, module in kernel.meanings():
            origins[name].add(module)
    clashes = {name: sorted(modules) for name, modules in origins.items() if len(modules) > 1}
    for name, modules in clashes.items():
        if not name.isupper() or not {kernel.name for kernel in kernels}.issuperset(modules):
            raise SystemExit(f"{name} has another meaning in each of {modules}; rename one")
    return [
        {
            name: f"{name}_{clashes[name].index(module)}"
            for name, module in kernel.meanings()
            if name in clashes
        }
        for kernel in kernels
    ]


def renamed(text: str, names: dict[str, str]) -> str:
    return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), text)


def write(folder: Path, module: str, suffix: str, text: str) -> Path:
    """An unchanged file keeps its date, so that it is not compiled again."""
    path = folder.joinpath(*module.split(".")).with_suffix(suffix)
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists() or path.read_text("utf-8") != text:
        path.write_text(text, "utf-8")
    return path
