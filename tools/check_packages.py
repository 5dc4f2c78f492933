"""Installs the last commit in every way that a user might, and solves a model with each.

Each installation gets a clean environment outside the checkout. Most compile the kernels afresh,
so this takes a while; ccache shortens it.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WAYS = ("sdist", "wheel", "git", "folder", "editable")
# These do not depend on the version of Python.
FIRST_PYTHON_ONLY = ("folder", "editable")


def run(*command: str | Path, folder: Path) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"Failed: {' '.join(map(str, command))}\n{done.stdout}{done.stderr}")
    return done.stdout.strip()


def default_pythons() -> list[str]:
    """The Python that runs this, and the newest on the PATH or in pyenv, if that is newer."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for minor in range(30, sys.version_info.minor, -1):
        in_pyenv = sorted(pyenv.glob(f"versions/3.{minor}.*/bin/python"))
        if newest := (in_pyenv[-1] if in_pyenv else shutil.which(f"python3.{minor}")):
            return [sys.executable, str(newest)]
    return [sys.executable]


def clone(target: Path) -> Path:
    run("git", "clone", "--quiet", ROOT, target, folder=target.parent)
    return target


def pip_arguments(way: str, python: str, sdist: Path, scratch: Path) -> list[str | Path]:
    """What follows `pip install`. `scratch` belongs to this Python, and keeps its wheel."""
    if way == "sdist":
        return [sdist]
    if way == "git":
        return [f"git+{ROOT.as_uri()}"]
    if way == "folder":
        return [clone(scratch / "folder-source")]
    if way == "editable":
        return ["--editable", clone(scratch / "editable-source")]
    if not any(scratch.glob("*.whl")):
        run(python, "-m", "pip", "wheel", "--no-deps", sdist, folder=scratch)
    return [*scratch.glob("*.whl")]


def check(way: str, python: str, sdist: Path, scratch: Path) -> str:
    run(python, "-m", "venv", way, folder=scratch)
    inside = str(scratch / way / "bin" / "python")
    run(inside, "-m", "pip", "install", *pip_arguments(way, inside, sdist, scratch), folder=scratch)
    script, model = ROOT / "tools/solve_installed.py", ROOT / "data/examples/transport.mps"
    return run(inside, script, model, folder=scratch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pythons", nargs="+", default=default_pythons(), help="oldest first")
    parser.add_argument("--ways", nargs="+", choices=WAYS, default=WAYS)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = clone(folder / "source")
        run(sys.executable, "-m", "build", "--sdist", "--outdir", folder, source, folder=folder)
        (sdist,) = folder.glob("*.tar.gz")
        for number, python in enumerate(options.pythons):
            scratch = folder / f"python-{number}"
            scratch.mkdir()
            for way in options.ways:
                if number == 0 or way not in FIRST_PYTHON_ONLY:
                    print(f"{way:8}  {check(way, python, sdist, scratch)}", flush=True)


if __name__ == "__main__":
    main()
