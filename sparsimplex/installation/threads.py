"""A helper thread works only once its starter has it on record, to join it.

`Thread.start` waits for the new thread, and Ctrl-C may end that wait. The thread runs all the same.
"""

from collections.abc import Callable
from contextlib import suppress
from threading import Lock, Thread


def start_helper(task: Callable[[], object], record: Callable[[Thread], object]) -> None:
    """Does nothing if the system has no thread to give."""
    starting, is_recorded = Lock(), False

    def run() -> None:
        with starting:
            if not is_recorded:
                return
        task()

    thread = Thread(target=run, name="sparsimplex", daemon=True)
    with starting, suppress(RuntimeError):
        thread.start()
        record(thread)
        is_recorded = True
