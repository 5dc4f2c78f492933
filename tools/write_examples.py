"""Writes `data/examples` again. Run it after changing a generator or the MPS writer."""

from pathlib import Path

from sparsimplex import write
from sparsimplex.generators import EXAMPLE_SIZE, FAMILIES, generate

FOLDER = Path(__file__).resolve().parent.parent / "data" / "examples"

if __name__ == "__main__":
    for family in FAMILIES:
        write(generate(family, EXAMPLE_SIZE), FOLDER / f"{family}.mps")
