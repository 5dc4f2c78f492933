"""Times rivals in turns, so that a slow spell of the machine falls on all of them."""

from collections.abc import Callable, Sequence
from timeit import timeit


def best_times(rivals: Sequence[Callable[[], object]], rounds: int, calls: int = 1) -> list[float]:
    """Wall seconds a call, for each rival in its best round."""
    times = [[timeit(rival, number=calls) for rival in rivals] for _ in range(rounds)]
    return [min(of_one) / calls for of_one in zip(*times, strict=True)]
