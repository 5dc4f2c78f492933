"""Proofs in rational arithmetic, on gmpy2. `prove.prove` is the way in."""

from sparsimplex.installation.extras import importing_extra

with importing_extra("exact", "exact answers need gmpy2"):
    import gmpy2  # noqa: F401
