"""A forked child has only the thread that forked. What the others held, nobody there gives back."""

import os
from collections.abc import Callable


def in_forked_child(repair: Callable[[], None]) -> Callable[[], None]:
    """Decorates a function that is to run first in each such child."""
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=repair)
    return repair
