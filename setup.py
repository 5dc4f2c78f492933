"""Compiles the kernels: every module that has a `.pxd` beside it, in a bundle for each package.

`SPARSIMPLEX_CHECKED=1` makes the checked build, in which every array access tests its index. There
each kernel is a module of its own, so that an error names its file and line.
"""

import os
import sys
from pathlib import Path
from runpy import run_path

from Cython.Build import cythonize
from Cython.Compiler import Options
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

CHECKED = os.environ.get("SPARSIMPLEX_CHECKED", "0") not in ("", "0")
FLAVOUR = "checked" if CHECKED else "release"
BUILD = f"build/{FLAVOUR}"
NATIVE = Path("sparsimplex/native")
# Cython's own helpers are compiled once, into this module.
RUNTIME = "sparsimplex.native.runtime"
# These have no hot loops.
WITHOUT_LOOPS = ("runtime", "bundle_index", "bundle_solving", "bundle_watching")
BUNDLES, bundles = Path(BUILD, "bundles"), run_path("tools/bundles.py")
JOBS = run_path("sparsimplex/installation/machine.py")["machine_cores"]()

DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
    "wraparound": False,
    "cdivision": True,
    "auto_pickle": False,
    "binding": False,
    "emit_code_comments": False,
    "freethreading_compatible": True,
    "show_performance_hints": not CHECKED,
}


def compiler_flags(has_loops: bool) -> list[str]:
    """Most of the generated C only calls Python, and gains nothing from a long optimisation."""
    if sys.platform == "win32":
        return []
    # No contraction into fused multiply-adds: a result must not depend on the processor.
    arithmetic = ["-ffp-contract=off", "-fno-math-errno", "-fno-trapping-math", "-fno-wrapv"]
    level = "-O3" if has_loops and not CHECKED else "-O1"
    return [level, "-g0", "-fno-plt", "-include", f"{NATIVE}/start_up.h", *arithmetic]


def linker_flags() -> list[str]:
    """Unless `SPARSIMPLEX_SYMBOLS=1` keeps them for a profiler, symbols and padding go."""
    is_lean = sys.platform == "linux" and not os.environ.get("SPARSIMPLEX_SYMBOLS")
    return ["-s", "-Wl,-z,noseparate-code"] if is_lean else []


def extension(name: str, sources: list[Path]) -> Extension:
    return Extension(
        name,
        [source.as_posix() for source in sources],
        include_dirs=[NATIVE.as_posix()],
        depends=[header.as_posix() for header in NATIVE.glob("*.h")],
        extra_compile_args=compiler_flags(not name.endswith(WITHOUT_LOOPS)),
        extra_link_args=linker_flags(),
    )


def extensions() -> list[Extension]:
    """The largest first, so that all cores finish together."""
    sources = [*NATIVE.glob("*.pyx")]
    if CHECKED:
        paths = (path for path in Path("sparsimplex").rglob("*.pxd") if path.parent != NATIVE)
        sources += [
            bundles["write_index"](BUNDLES, {}),
            *(each.with_suffix(".py") for each in paths),
        ]
    else:
        sources += bundles["write_bundles"](BUNDLES)
    sources.sort(key=lambda source: (-source.stat().st_size, source))
    return [*(extension(name_of(source), [source]) for source in sources), extension(RUNTIME, [])]


def name_of(source: Path) -> str:
    parts = source.with_suffix("").parts
    return ".".join(parts[parts.index("sparsimplex") :])


class ParallelBuild(build_ext):
    """Compiles on all cores. In place, it compiles only what changed, even for `pip install -e`."""

    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = self.parallel or JOBS

    def run(self) -> None:
        asked_for = self.build_lib
        if self.inplace:
            self.build_lib = f"{BUILD}/inplace"  # pip would ask for a new, empty folder each time
        super().run()
        self.build_lib = asked_for

    def copy_extensions_to_source(self) -> None:
        self.force = True  # a newer file there may be of the other flavour
        super().copy_extensions_to_source()


if __name__ == "__main__":
    Options.docstrings = False
    setup(
        cmdclass={"build_ext": ParallelBuild},
        options={"build": {"build_base": BUILD}},
        ext_modules=cythonize(
            extensions(),
            shared_utility_qualified_name=RUNTIME,
            shared_utility_features_disabled=None if CHECKED else ["MemoryView"],
            build_dir=BUILD,
            include_path=[".", BUNDLES.as_posix(), (NATIVE / FLAVOUR).as_posix()],
            compiler_directives=DIRECTIVES,
            nthreads=JOBS,
        ),
    )
