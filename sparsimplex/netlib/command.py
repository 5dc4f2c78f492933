"""The fetcher's command line. It ends with one line: a summary, or what went wrong."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from sparsimplex.netlib.fetch import Tally, fetch
from sparsimplex.netlib.manifest import FEASIBLE, INFEASIBLE, Problem, problems

SOURCE_VARIABLE = "SPARSIMPLEX_NETLIB_FROM"
DEFAULT_TARGETS = {FEASIBLE: Path("data/netlib"), INFEASIBLE: Path("data/netlib/infeasible")}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    flags = parser.parse_intermixed_args(arguments)
    wanted = _select(parser, flags.collection, flags.names)
    folder = flags.source or os.environ.get(SOURCE_VARIABLE)
    source = Path(folder).expanduser() if folder else None
    target = flags.target or DEFAULT_TARGETS[flags.collection]
    try:
        try:
            tally = fetch(wanted, source, target, _announce)
        finally:
            _announce("")
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        tally = Tally(faults=[str(error)])
    # A folder may hold only some of the problems, unless they were asked for by name.
    if tally.absent and (flags.names or len(tally.absent) == len(wanted)):
        lacking = ", ".join(tally.absent) if flags.names else "every one of the problems"
        tally.faults.append(f"{source} lacks {lacking}")
    if tally.faults:
        others = len(tally.faults) - 1
        more = f" (and {others} more)" if others else ""
        print(f"Netlib cannot be fetched: {tally.faults[0]}{more}", file=sys.stderr)
        return 1
    print(_summary(tally, source, target))
    return 0


def _select(parser: argparse.ArgumentParser, collection: str, names: list[str]) -> list[Problem]:
    known = {problem.name: problem for problem in problems() if problem.collection == collection}
    asked = dict.fromkeys(name.lower().removesuffix(".gz").removesuffix(".mps") for name in names)
    for name in asked:
        if name in known:
            continue
        if any(problem.name == name for problem in problems()):
            parser.error(f"{name} needs {'' if collection == FEASIBLE else 'no '}--infeasible")
        parser.error(f"there is no problem {name!r}; there are {' '.join(known)}")
    return [known[name] for name in asked or known]


def _announce(name: str) -> None:
    """Shows on a terminal which problem is under way; no name clears the line."""
    if sys.stderr.isatty():
        text = f"fetching {name}" if name else ""
        print(f"\r{text:24}\r", end="", file=sys.stderr, flush=True)


def _summary(tally: Tally, source: Path | None, target: Path) -> str:
    counts = {
        "downloaded" if source is None else f"taken from {source}": tally.written,
        "already there": tally.kept,
        f"not in {source}": len(tally.absent),
    }
    return f"{target}: " + ", ".join(f"{count} {what}" for what, count in counts.items() if count)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m sparsimplex.netlib",
        description="Fetch the Netlib test problems as plain .mps files.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="only these problems (default: all)")
    add(
        "--from",
        dest="source",
        metavar="DIR",
        help=f"take them from this folder and download nothing (default: ${SOURCE_VARIABLE})",
    )
    add(
        "--to",
        dest="target",
        type=Path,
        metavar="DIR",
        help="where to put them (default: data/netlib, or data/netlib/infeasible)",
    )
    add(
        "--infeasible",
        dest="collection",
        action="store_const",
        const=INFEASIBLE,
        default=FEASIBLE,
        help="the infeasible problems instead",
    )
    return parser
