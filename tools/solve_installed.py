"""Checks an installed sparsimplex on one model file, from Python and from the command line."""

import importlib.metadata
import json
import subprocess
import sys
import sysconfig
from importlib.resources import files
from pathlib import Path

import sparsimplex
from sparsimplex.native import arrays
from sparsimplex.netlib.manifest import problems


def main(path: str) -> None:
    assert arrays.COMPILED, "the kernels are not compiled"
    assert not arrays.CHECKED, "this is the checked build"
    assert files(sparsimplex).joinpath("py.typed").is_file()
    assert problems(), "the Netlib manifest is empty"

    model = sparsimplex.read(path)
    result = sparsimplex.solve(model)
    assert result.status == "optimal", result
    assert sparsimplex.verify(model, result).ok

    command = [Path(sysconfig.get_path("scripts"), "sparsimplex"), path, "--format", "json"]
    assert json.loads(subprocess.check_output(command))["objective"] == result.objective

    versions = [f"{name} {importlib.metadata.version(name)}" for name in ("numpy", "scipy")]
    print(
        f"Python {sys.version.split()[0]}", *versions, f"optimum {result.objective:.10g}", sep=", "
    )


if __name__ == "__main__":
    main(sys.argv[1])
