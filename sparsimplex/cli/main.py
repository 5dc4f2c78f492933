"""The command's entry. However it is stopped, it ends with an exit status and no traceback."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress

from sparsimplex.cli import exit_status


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs the command; without `arguments`, as the whole process, on those of `sys.argv`."""
    for stream in ("stdin", "stdout", "stderr"):
        if getattr(sys, stream) is None:  # closed by the caller, as with `2>&-`
            setattr(sys, stream, open(os.devnull, "r+"))  # noqa: SIM115
    try:
        # Imported here, so that a Ctrl-C during the imports is caught too.
        from sparsimplex.cli.arguments import parse
        from sparsimplex.cli.command import execute

        return execute(parse(arguments))
    except KeyboardInterrupt:
        status = _complain("interrupted", exit_status.INTERRUPTED)
    except BrokenPipeError:
        status = exit_status.PIPE_CLOSED
    except (ImportError, OSError) as error:  # a missing extra, no cluster, a full disk
        status = _complain(f"error: {error}", exit_status.FAILED)
    if arguments is None:
        # Every finished row and file is flushed by now. An ordinary exit would wait for threads
        # in an analysis that cannot be cancelled, and would try a broken output once more.
        os._exit(status)
    return status


def _complain(text: str, status: int) -> int:
    with suppress(OSError):
        print(f"sparsimplex: {text}", file=sys.stderr, flush=True)
    return status
