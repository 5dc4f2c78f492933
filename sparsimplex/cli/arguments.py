"""The flags. A `Request` is consistent once made: all bad usage ends here, with status 2."""

import argparse
import os
import re
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from sparsimplex.cli.inputs import STANDARD_INPUT, Input, expand
from sparsimplex.installation.version import __version__
from sparsimplex.io.text.suffixes import format_of, looks_like_model_file
from sparsimplex.labels import suggestion
from sparsimplex.options import (
    DEFAULT_TOLERANCE,
    METHODS,
    OPTION_NAMES,
    PRICING_RULES,
    STARTS,
    Options,
)

EXAMPLES = """\
examples:
  sparsimplex plan.mps --values                    solve; show the nonzero values
  sparsimplex plan.mps --convert plan.lp           write it in another format
  sparsimplex plan.mps --solution-dir out          solve; write out/plan.sol
  sparsimplex data/netlib/*.mps --check --jobs 2   two at a time, checked
  sparsimplex models/ --format csv > results.csv   every model in a folder
  zcat plan.lp.gz | sparsimplex - --format json    from standard input
  sparsimplex plan.mps --ranging --iis             sensitivity, or the conflict
  sparsimplex plan.mps --relax --weight 'x*=inf'   the least change that is feasible
  sparsimplex monday.mps --write-basis week.bas    keep the basis ...
  sparsimplex tuesday.mps --basis week.bas         ... and start from it
  python -m sparsimplex.netlib                     fetch the Netlib problems

exit status:
  0    every file is optimal, infeasible or unbounded
  1    a solve stopped early, or --check found a mismatch
  2    bad usage, or a file could not be read or written
  130  interrupted
"""

# The options of `solve` whose flag gives their value as it stands.
_PLAIN_OPTIONS = [name for name in OPTION_NAMES if name not in (*STARTS, "callback", "verbose")]


@dataclass(frozen=True, kw_only=True)
class Request:
    """What the user asked for."""

    inputs: list[Input]
    options: Options
    basis: Path | None
    write_basis: Path | None
    solution_dir: Path | None
    plot: Path | None
    format: str
    convert: Path | None
    values: bool
    check: bool
    ranging: bool
    iis: bool
    relax: bool
    weights: list[tuple[str, float]]
    verbose: bool
    jobs: int
    scheduler: str | None


def parse(arguments: Sequence[str] | None) -> Request:
    parser = _parser()
    words = list(sys.argv[1:] if arguments is None else arguments)
    # Python 3.11's argparse overlooks a `--` when files and flags may be intermixed.
    end = words.index("--") if "--" in words else len(words)
    known, unknown = parser.parse_known_intermixed_args(words[:end])
    if unknown:
        every_flag = re.findall(r"--\w[\w-]*", parser.format_help())
        hint = suggestion(unknown[0].partition("=")[0], every_flag)
        parser.error(f"unrecognized arguments: {' '.join(unknown)}{hint}")
    flags = vars(known)
    files = flags.pop("files") + words[end + 1 :]
    if not files:
        parser.error("give a FILE to solve; --help has examples")
    try:
        options = Options(**{name: flags.pop(name) for name in _PLAIN_OPTIONS})
    except ValueError as error:
        parser.error(re.sub(r"^\w+", lambda name: "--" + name[0].replace("_", "-"), str(error)))
    request = Request(inputs=expand(files), options=options, **flags)
    if conflict := _conflict(request) or _bad_request(request):
        parser.error(conflict)
    return request


def _conflict(request: Request) -> str | None:
    if request.jobs < 1:
        return f"--jobs must be 1 or more, not {request.jobs}"
    if request.scheduler is not None and request.jobs > 1:
        return "give --jobs or --scheduler, not both: a cluster has its own workers"
    if request.format == "csv" and (request.ranging or request.iis or request.relax):
        return "--ranging, --iis and --relax do not fit in a CSV row; use --format table or json"
    if request.format == "csv" and request.values:
        return "--values does not fit in a CSV row; use --format table or json"
    if request.convert and len(request.inputs) > 1:
        return f"--convert writes one file, so it takes one model, not {len(request.inputs)}"
    shown = request.values, request.check, request.ranging, request.iis, request.relax
    if request.convert and any((*shown, request.plot, request.solution_dir, request.write_basis)):
        return "--convert does not solve, so it has no answer to show or to write"
    if request.weights and not request.relax:
        return "--weight needs --relax"
    if request.plot and (len(request.inputs) > 1 or request.scheduler is not None):
        return "--plot shows one solve on this machine: give one model and no --scheduler"
    if sum(source.file == STANDARD_INPUT for source in request.inputs) > 1:
        return "standard input (-) can be read only once"
    return None


def _file_or_folder(text: str) -> Path:
    """`Path` would drop the slash that says that a folder is meant."""
    if text.endswith(("/", os.sep)) and not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"the folder {text} does not exist")
    return Path(text)


def _weight(text: str) -> tuple[str, float]:
    pattern, _, number = text.rpartition("=")
    with suppress(ValueError):
        if pattern and float(number) > 0.0:
            return pattern, float(number)
    raise argparse.ArgumentTypeError(f"expected NAME=X with X more than 0, or inf; got {text!r}")


def _bad_request(request: Request) -> str | None:
    """What would otherwise fail only after the solves, or overwrite a model."""
    if not request.options.crossover and (request.ranging or request.write_basis):
        return "--ranging and --write-basis need a basis, so they exclude --no-crossover"
    if request.convert and format_of(request.convert.name) is None:
        return f"--convert: {request.convert} must end in .mps or .lp, before any .gz, .bz2 or .xz"
    if request.convert and request.convert.resolve() == Path(request.inputs[0].file).resolve():
        return f"--convert: {request.convert} is the model itself; it will not be overwritten"
    if request.basis and not request.basis.exists():
        return f"--basis: {request.basis} does not exist"
    if request.solution_dir and request.solution_dir.is_file():
        return f"--solution-dir: {request.solution_dir} is a file, not a folder"
    basis_file = request.write_basis
    if basis_file and basis_file.is_dir():
        basis_file = None
    if basis_file and len(request.inputs) > 1:
        return f"--write-basis: several models need a folder, and {basis_file} is none"
    for flag, path in (("--write-basis", basis_file), ("--plot", request.plot)):
        if path is None:
            continue
        if looks_like_model_file(path) or path.resolve() == Path(request.inputs[0].file).resolve():
            return f"{flag}: {path} is the name of a model file; it will not be overwritten"
        if not path.parent.is_dir():
            return f"{flag}: there is no folder {path.parent}"
    return None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="sparsimplex",
        usage="%(prog)s FILE... [options]",
        description="Solve linear programs in MPS or LP format, plain or compressed.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # an abbreviation that works today would bar tomorrow's flag
    )
    add = parser.add_argument
    add("files", nargs="*", metavar="FILE", help="a file, folder or pattern; - is standard input")
    add("--version", action="version", version=f"sparsimplex {__version__}")
    _add_solving(parser)
    _add_output(parser)
    add = parser.add_argument_group("batches").add_argument
    add("-j", "--jobs", type=int, default=1, metavar="N", help="solve N models at a time")
    add("--scheduler", metavar="ADDRESS", help="solve on this Dask cluster (extra: dask)")
    return parser


def _add_solving(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("solving").add_argument
    add("--method", choices=METHODS, default="auto", help="auto chooses by counted work")
    add("--pricing", choices=PRICING_RULES, default="auto", help="partial, bland: primal only")
    add("--no-presolve", dest="presolve", action="store_false", help="solve the model as it is")
    add("--no-scale", dest="scale", action="store_false", help="do not scale rows and columns")
    add("--no-crossover", dest="crossover", action="store_false", help="the barrier, with no basis")
    add(
        "--dualize",
        action=argparse.BooleanOptionalAction,
        help="solve through the dual, or never (default: where it looks faster)",
    )
    add("--basis", type=Path, metavar="PATH", help="start from this basis file, or PATH/NAME.bas")
    add("--time-limit", type=float, metavar="SECONDS", help="for each model")
    add("--iteration-limit", type=float, metavar="N", help="for each model")
    for side, meaning in (("primal", "a bound or row"), ("dual", "a reduced cost's sign")):
        add(
            f"--{side}-tolerance",
            type=float,
            default=DEFAULT_TOLERANCE,
            metavar="X",
            help=f"by how much {meaning} may be violated (default: %(default)g)",
        )
    add("--exact", action="store_true", help="prove the answer in fractions")
    add("--threads", type=int, metavar="N", help="for each model (default: the idle cores)")
    add("--seed", type=int, default=0, metavar="N", help="of the random choices (default: 0)")


def _add_output(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("output").add_argument
    add("--format", choices=("table", "json", "csv"), default="table", help="json: one per line")
    add("--check", action="store_true", help="verify each proof; compare Netlib's known answers")
    add("--values", action="store_true", help="show the nonzero values of the solution")
    add("--convert", type=Path, metavar="FILE", help="do not solve; write the model as .mps or .lp")
    add("--solution-dir", type=Path, metavar="DIR", help="write each solution to DIR/NAME.sol")
    add(
        "--write-basis",
        type=_file_or_folder,
        metavar="PATH",
        help="to this file, or to PATH/NAME.bas",
    )
    add("--ranging", action="store_true", help="show ranges of costs and right-hand sides")
    add("--iis", action="store_true", help="show the conflict if infeasible, the ray if unbounded")
    add("--relax", action="store_true", help="show the least change of bounds that is feasible")
    add(
        "--weight",
        dest="weights",
        type=_weight,
        action="append",
        default=[],
        metavar="NAME=X",
        help="for --relax: the cost of moving these bounds (default: 1); * is a wildcard",
    )
    add("--plot", type=Path, metavar="FILE", help="draw the solve (extra: plot)")
    add("-v", "--verbose", action="store_true", help="show the solver's log on standard error")
