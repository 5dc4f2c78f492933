"""Races solvers on MPS files and generated models, and checks every answer.

Only the solve is timed, presolve included, on a freshly read model. The solvers take turns on each
model, and each keeps its best time. Answers are checked against the reference.csv beside the files
(for data/netlib, the package's manifest) or else against an answer of ours that `verify` accepts.
The exit status is 1 if the first solver failed on any model.
"""

import argparse
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import product
from math import inf
from pathlib import Path

from benchmarks import report
from benchmarks.models import Generated, known_answer, model_files, model_name, unpacked
from benchmarks.scores import Score, best_of, judge
from benchmarks.worker import VARIANTS, Run, Unavailable, Worker
from sparsimplex.generators import EVERYDAY, FAMILIES

# A run this long is steady enough not to be repeated.
LONG_RUN_SECONDS = 2.0
# With --best-only, a peer is stopped at so many times the fastest peer's time so far.
LAG = 1.2

DEFAULT_FIELD = ["sparsimplex", "highs", "highs-ipm", "clp", "glop"]
PRICING_RULES = ("steepest-edge", "devex", "partial", "dantzig", "bland")
PRICING_FIELD = [f"{rule}@primal:pricing={rule}" for rule in PRICING_RULES]
DUAL_PRICING_FIELD = [
    f"{rule}@sparsimplex:method=dual,presolve=False,pricing={rule}"
    for rule in ("steepest-edge", "devex", "dantzig")
]


def race_model(
    path: Path | Generated, workers: Sequence[Worker], repeats: int, limit: float, lag: float = inf
) -> list[Score]:
    """Each worker's best time, or its failure if any of its runs failed.

    A repeat that `lag` has cut short is no failure: that peer has a time already.
    """
    name, known = model_name(path), known_answer(path)
    runs: list[list[Run]] = [[] for _ in workers]
    peers_limit = limit
    with unpacked(path) as plain:
        for _ in range(repeats):
            for worker, own in zip(workers, runs, strict=True):
                if own and not _worth_repeating(own[-1]):
                    continue
                is_peer = worker is not workers[0] and worker.solver != "sparsimplex"
                own_limit = peers_limit if is_peer else limit
                run = worker.run(plain, own_limit)
                if not (own and own_limit < limit and run.answer.status == "timeout"):
                    own.append(run)
                if is_peer and judge(name, worker.label, run, known).solved:
                    peers_limit = min(peers_limit, lag * run.seconds)
    known = known or next((own[0].answer for own in runs if own[0].answer.proven), None)
    return [
        min((judge(name, worker.label, run, known) for run in own), key=_failures_then_fastest)
        for worker, own in zip(workers, runs, strict=True)
    ]


def _worth_repeating(run: Run) -> bool:
    finished = run.seconds is not None and run.answer.status != "timeout"
    return finished and run.seconds <= LONG_RUN_SECONDS


def _failures_then_fastest(score: Score) -> tuple[bool, float]:
    return score.solved, score.seconds or 0.0


def peer_groups(workers: Sequence[Worker]) -> dict[str, list[str]]:
    """The labels behind each best time. A peer is any solver but ours, after the first."""
    peers = [worker.label for worker in workers[1:] if worker.solver != "sparsimplex"]
    groups = {"best peer": peers} if peers else {}
    if {"highs", "clp"} <= set(peers):
        groups["best simplex"] = ["highs", "clp"]
    return groups


def race(
    files: Sequence[Path | Generated],
    entrants: Sequence[str],
    repeats: int,
    limit: float,
    lag: float,
) -> tuple[list[Score], list[Score]]:
    """The scores of the entrants, and those of the best in each of the `peer_groups`."""
    scores: list[Score] = []
    bests: list[Score] = []
    with ExitStack() as stack:
        workers = [stack.enter_context(Worker(entrant)) for entrant in entrants]
        groups, labels = peer_groups(workers), [worker.label for worker in workers]
        table = report.model_table([*map(model_name, files)], labels, list(groups))
        for path in files:
            row = race_model(path, workers, repeats, limit, lag)
            best = [best_of(label, group, row, limit) for label, group in groups.items()]
            table.add(*report.model_row(row, best))
            scores += row
            bests += best
    return scores, bests


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.race", description=__doc__)
    add = parser.add_argument
    add("models", nargs="*", type=Path, help="MPS files, packed or not, or folders of them")
    add(
        "--generated",
        nargs="*",
        choices=[*EVERYDAY, *FAMILIES],
        metavar="FAMILY",
        help="race models named FAMILY-SIZE-SEED (default: every everyday family)",
    )
    add("--sizes", nargs="+", type=float, metavar="SIZE", help="of generated models (default: 1)")
    add("--seeds", nargs="+", type=int, metavar="SEED", help="of generated models (default: 0)")
    add("--only", nargs="+", metavar="NAME", help="race these models alone")
    add("--exclude", nargs="+", default=[], metavar="NAME", help="leave these models out")
    variants = "; ".join(f"{name} is {meaning}" for name, meaning in VARIANTS.items())
    field = parser.add_mutually_exclusive_group().add_argument
    field(
        "--solvers",
        nargs="+",
        default=DEFAULT_FIELD,
        metavar="[LABEL@]SOLVER[:OPTION=VALUE,...]",
        help=f"the first against the rest (default: {' '.join(DEFAULT_FIELD)}); {variants}",
    )
    field("--pricing", choices=("primal", "dual"), help="race our pricing rules, without presolve")
    add("--time-limit", type=float, default=120.0, metavar="SECONDS", help="(default: 120)")
    add("--best-only", action="store_true", help="stop a peer once it cannot be the best peer")
    add("--repeats", type=int, default=3, metavar="N", help="runs under 2 s (default: 3)")
    add("--csv", type=Path, metavar="FILE", help="save the raw results")
    add("--profile", type=Path, metavar="FILE", help="draw a performance profile (.svg or .png)")
    return parser


def chosen_files(options: argparse.Namespace) -> list[Path | Generated]:
    files: list[Path | Generated] = [*model_files(options.models)]
    if options.generated is not None:
        recipes = product(options.generated or EVERYDAY, options.sizes or [1], options.seeds or [0])
        files += [Generated(*recipe) for recipe in dict.fromkeys(recipes)]
    names = set(map(model_name, files))
    if unknown := {*(options.only or ()), *options.exclude} - names:
        raise FileNotFoundError(f"no model named {', '.join(sorted(unknown))}")
    wanted = set(options.only or names) - set(options.exclude)
    if not wanted:
        raise FileNotFoundError("every model is excluded")
    return [path for path in files if model_name(path) in wanted]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argument_parser()
    options = parser.parse_args(arguments)
    fields = {"primal": PRICING_FIELD, "dual": DUAL_PRICING_FIELD}
    entrants = fields.get(options.pricing, options.solvers)
    if len({entrant.partition("@")[0] for entrant in entrants}) < len(entrants):
        parser.error("two solvers have the same label")
    if options.repeats < 1 or not options.time_limit > 0:
        parser.error("--repeats and --time-limit must be positive")
    if options.generated is None and (options.sizes or options.seeds or not options.models):
        parser.error("give model files or --generated; --sizes and --seeds need --generated")
    if not all(0 < size < inf for size in options.sizes or ()):
        parser.error("--sizes must be positive")
    if not all(0 <= seed < 2**32 for seed in options.seeds or ()):
        parser.error("--seeds must be from 0 to 2**32 - 1")
    limits = options.time_limit, LAG if options.best_only else inf
    try:
        scores, bests = race(chosen_files(options), entrants, options.repeats, *limits)
    except (FileNotFoundError, Unavailable) as error:
        parser.error(str(error))
    if options.best_only:  # the times of the single peers are cut short
        best_peer = [score for score in bests if score.solver == "best peer"]
        report.print_ratios([*scores[:: len(entrants)], *best_peer])
    else:
        report.print_totals(scores)
        report.print_ratios([*scores, *bests])
    report.print_remarks(scores)
    for path, save in ((options.csv, report.write_csv), (options.profile, report.draw_profile)):
        if path:
            path.parent.mkdir(parents=True, exist_ok=True)
            save(scores, path)
            print(f"Wrote {path}")
    return 0 if all(score.solved for score in scores[:: len(entrants)]) else 1


if __name__ == "__main__":
    sys.exit(main())
