"""Optional dependencies. A missing one is an `ImportError` that says how to install it."""

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def importing_extra(extra: str, need: str) -> Iterator[None]:
    """Goes round the imports of an extra. `need` says what needs which package."""
    try:
        yield
    except ImportError as error:
        advice = f'run pip install ".[{extra}]" in a clone of sparsimplex'
        raise ImportError(f"{need}: {advice}") from error
