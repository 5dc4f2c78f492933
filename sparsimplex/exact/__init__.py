"""Proofs in rational arithmetic, on gmpy2. `prove.prove` is the way in."""

try:
    import gmpy2  # noqa: F401
except ImportError as error:
    raise ImportError(
        'exact answers need gmpy2: run pip install ".[exact]" in a clone of sparsimplex'
    ) from error
