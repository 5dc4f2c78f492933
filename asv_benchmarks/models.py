"""The models that asv tracks.

Generated ones are always there. A Netlib model is taken from the folder that
`SPARSIMPLEX_NETLIB_FROM` names, or else from `data/netlib`; where it is missing, it is skipped.
"""

import os
from pathlib import Path

from sparsimplex import Model, read
from sparsimplex.generators import generate

GENERATED = ["blending", "dispatch", "multicommodity", "planning", "rostering", "transport"]
MIDDLING = ["afiro", "degen2", "25fv47"]
HARD = ["d2q06c", "dfl001", "fit2p", "maros-r7", "pilot", "pilot87", "truss"]

ROOT = Path(__file__).resolve().parent.parent


def load(name: str) -> Model:
    if name in GENERATED:
        return generate(name)
    # asv runs benchmarks in a scratch folder, so a relative path is taken from the repository.
    folder = ROOT / (os.environ.get("SPARSIMPLEX_NETLIB_FROM") or "data/netlib")
    for path in folder.glob(f"{name}.mps*"):
        return read(path)
    raise NotImplementedError(f"no {name} in {folder}")  # asv's way to skip
