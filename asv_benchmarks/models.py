"""The models that asv tracks.

Generated ones are there if the measured commit has their family. Any other is taken from the first
of `folders` that has it. A model that is missing is skipped.
"""

import os
from pathlib import Path

from sparsimplex import Model, generators, read

GENERATED = ["blending", "dispatch", "multicommodity", "planning", "rostering", "transport"]
EVERYDAY = ["quantile_fit", "battery", "power_system"]
EVERYDAY_SIZE = 5
MIDDLING = ["afiro", "degen2", "25fv47"]
HARD = ["d2q06c", "dfl001", "fit2p", "maros-r7", "pilot", "pilot87", "truss"]
LARGE = ["ken-13", "osa-14", "rail507"]

ROOT = Path(__file__).resolve().parent.parent


def folders() -> list[Path]:
    # asv runs benchmarks in a scratch folder, so a relative path is taken from the repository.
    named = os.environ.get("SPARSIMPLEX_NETLIB_FROM")
    collections = ROOT / (os.environ.get("SPARSIMPLEX_SHARED") or "../shared")
    first = [ROOT / named] if named else []
    return [*first, ROOT / "data" / "netlib", *sorted(collections.glob("*/"))]


def load(name: str) -> Model:
    if name in GENERATED:
        return generators.generate(name)
    if name in EVERYDAY:
        if name not in getattr(generators, "EVERYDAY", ()):
            raise NotImplementedError(f"this commit cannot generate {name}")
        return generators.generate(name, EVERYDAY_SIZE)
    for folder in folders():
        for path in folder.glob(f"{name}.mps*"):
            return read(path)
    raise NotImplementedError(f"no folder has {name}")  # asv's way to skip
