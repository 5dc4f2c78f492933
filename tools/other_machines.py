"""Builds and tests the working tree as other machines would. It needs Debian on x86-64, with

    apt-get install clang qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-mingw-w64-x86-64

and a free-threaded Python on the path, as `python3.14t`.
Each trial has a copy of the tree in a scratch folder, and nothing is installed in the system.
"""

import argparse
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
PYTHON = f"python{sys.version_info.major}.{sys.version_info.minor}"
BUILD = (sys.executable, "setup.py", "--quiet", "build_ext", "--inplace")
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
PYTEST = ("-m", "pytest", "--quiet", "--numprocesses", "auto", "--dist", "worksteal")
# Everything that runs a kernel, and needs no other library's extra.
CORE = "analysis barrier cholesky editing hosts io lu proof simplex solving transforms"
CORE_TESTS = [f"tests/{folder}" for folder in CORE.split()]
MODEL = ROOT / "data/examples/transport.mps"
# Python's headers are the same everywhere but for `pyconfig.h`, for which this stands in.
WINDOWS_SETTINGS = """
#define Py_PYCONFIG_H
#define MS_WINDOWS
#define MS_WIN64
#define NT_THREADS
#define HAVE_SSIZE_T 1
#define SIZEOF_WCHAR_T 2
#define SIZEOF_INT 4
#define SIZEOF_LONG 4
#define SIZEOF_LONG_LONG 8
#define SIZEOF_SIZE_T 8
#define SIZEOF_VOID_P 8
#include <stddef.h>
#include <stdio.h>
#include <sys/stat.h>
#include <time.h>
"""


def run(*command: str | Path, folder: Path, **variables: str) -> str:
    """Returns the output's last lines."""
    environment = {
        name: value for name, value in os.environ.items() if name not in ("CI", "PYTHONPATH")
    }
    environment |= {"OPENBLAS_NUM_THREADS": "1", **variables}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"Failed: {shlex.join(map(str, command))}\n{done.stdout}{done.stderr}")
    return "\n".join(done.stdout.splitlines()[-2:])


def copy_of_tree(scratch: Path) -> Path:
    listing = ("git", "ls-files", "--cached", "--others", "--exclude-standard")
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).splitlines():
        if (ROOT / name).is_file():
            (scratch / "tree" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, scratch / "tree" / name)
    return scratch / "tree"


def unpack_for_arm(packages: list[str], system: Path, scratch: Path) -> None:
    """With all that they depend on, by an `apt-get` that keeps its state in `scratch`."""
    for folder in ("lists/partial", "archives/partial"):
        (scratch / folder).mkdir(parents=True)
    (scratch / "status").touch()
    apt = ["apt-get", "-qq", "-oAPT::Architecture=arm64", "-oAPT::Architectures=arm64"]
    apt += [f"-oDir::{place}={scratch}" for place in ("State", "Cache")]
    apt += [f"-oDir::State::status={scratch}/status"]
    run(*apt, "update", folder=scratch)
    run(*apt, "install", "--download-only", "--no-install-recommends", *packages, folder=scratch)
    for package in scratch.glob("archives/*.deb"):
        run("dpkg", "--extract", package, system, folder=scratch)


def clang(tree: Path, scratch: Path) -> str:
    run(*BUILD, folder=tree, CC="clang", LDSHARED="clang -shared")
    return run(sys.executable, *PYTEST, *CORE_TESTS, folder=tree, PYTHONPATH=str(tree))


def aarch64(tree: Path, scratch: Path) -> str:
    """Emulated, so the tests run without the third-party models, and then Netlib is solved once."""
    system, packages, python = scratch / "system", scratch / "packages", scratch / "python"
    unpack_for_arm([PYTHON, f"lib{PYTHON}-dev", "libstdc++6"], system, scratch / "apt")
    platforms = [f"--platform=manylinux{age}_aarch64" for age in ("_2_28", "2014")]
    needs = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["test"]
    run(
        *PIP,
        "install",
        "--only-binary=:all:",
        *platforms,
        "--target",
        packages,
        *needs,
        folder=scratch,
    )
    run(
        *BUILD,
        folder=tree,
        CC="aarch64-linux-gnu-gcc",
        LDSHARED="aarch64-linux-gnu-gcc -shared",
        CFLAGS=f"-DNDEBUG -I{system}/usr/include/{PYTHON} -idirafter {system}/usr/include",
        SETUPTOOLS_EXT_SUFFIX=".so",
    )
    # With `-0`, `sys.executable` is this script, so that a test's child is emulated too.
    python.write_text(
        f'#!/bin/sh\nexec qemu-aarch64 -L {system} -0 "$0" {system}/usr/bin/{PYTHON} "$@"\n'
    )
    python.chmod(0o755)
    inside = {"PYTHONHOME": f"{system}/usr", "PYTHONPATH": f"{tree}:{packages}"}
    lines = [run(python, *PYTEST, *CORE_TESTS, folder=tree, SPARSIMPLEX_SHARED="none", **inside)]
    netlib = Path(os.environ.get("SPARSIMPLEX_SHARED", ROOT.parent / "shared"), "netlib")
    if netlib.is_dir():
        solve = ("-m", "sparsimplex", "--check", "--jobs", "2", netlib)
        lines.append(run(python, *solve, folder=tree, **inside).splitlines()[-1])
    return "\n".join(lines)


def mingw(tree: Path, scratch: Path) -> str:
    """Compiles every kernel for 64-bit Windows. Nothing is linked or run."""
    settings = scratch / "windows_settings.h"
    settings.write_text(WINDOWS_SETTINGS)
    flags = f"-O1 -Werror=implicit-function-declaration -include {settings}"
    run(*BUILD[:-1], folder=tree, CC="x86_64-w64-mingw32-gcc", CFLAGS=flags, LDSHARED="true")
    return f"{len(list(tree.glob('build/**/*.o')))} kernels compile"


def manylinux(tree: Path, scratch: Path) -> str:
    tools, clean = scratch / "tools/bin", scratch / "clean/bin"
    for environment in (tools, clean):
        run(sys.executable, "-m", "venv", environment.parent, folder=scratch)
    run(tools / "pip", "install", "auditwheel", "patchelf", folder=scratch)
    run(tools / "pip", "wheel", "--no-deps", tree, folder=scratch)
    path = f"{tools}:{os.environ['PATH']}"
    run(tools / "auditwheel", "repair", next(scratch.glob("*.whl")), folder=scratch, PATH=path)
    (wheel,) = scratch.glob("wheelhouse/*.whl")
    run(clean / "pip", "install", wheel, folder=scratch, PATH=str(clean))  # so with no compiler
    script = ROOT / "tools/solve_installed.py"
    return f"{wheel.name}\n{run(clean / 'python', script, MODEL, folder=scratch, PATH=str(clean))}"


def free_threaded(tree: Path, scratch: Path) -> str:
    """One of the tests is that no kernel switches the GIL back on."""
    python = scratch / "environment/bin/python"
    run("python3.14t", "-m", "venv", "environment", folder=scratch)
    needs = set(PROJECT["optional-dependencies"]["test"]) - {"gevent"}  # it has no such wheel
    run(python, *PIP[1:], "install", *needs, "--editable", ".", folder=tree)
    return run(python, *PYTEST, *CORE_TESTS, folder=tree)


TRIALS = {trial.__name__: trial for trial in (clang, aarch64, mingw, manylinux, free_threaded)}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--only", nargs="+", choices=TRIALS, default=list(TRIALS))
    for name in parser.parse_args().only:
        with tempfile.TemporaryDirectory() as folder:
            print(f"{name}:\n{TRIALS[name](copy_of_tree(Path(folder)), Path(folder))}", flush=True)


if __name__ == "__main__":
    main()
