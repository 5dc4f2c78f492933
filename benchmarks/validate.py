"""The long checks of correctness, of which the test suite runs slices.

`collections` solves each model of some folders under several settings and shuffles. `random` solves
seeded small LPs against HiGHS, and badly scaled copies of them. `units` restates each model in ten
ways. `fixed` solves again with the objective fixed at its optimum. `hard` compares small models
that are hard for doubles with `exact=True`. `dependent` compares models that have a null direction
with HiGHS on the model without it. The exit status is 1 on any fault.
"""

import argparse
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks.models import known_answer, model_files, model_name
from sparsimplex import Model, Result, SparsimplexWarning, read, solve, verify
from tests import dependent_models
from tests.hard_models import FAMILIES, disagreement, hard_model
from tests.random_models import SETTINGS, badly_scaled, highs_answer, random_model, shuffled
from tests.restated import restatements, solves_with_objective_fixed

VARIANTS: dict[str, dict[str, Any]] = {
    "default": {},
    "primal": {"method": "primal"},
    "primal-alone": {"method": "primal", "presolve": False},
    "dual": {"method": "dual"},
    "dual-alone": {"method": "dual", "presolve": False},
    "partial-alone": {"pricing": "partial", "presolve": False},
    "dualized": {"dualize": True},
    "barrier": {"method": "barrier"},
}


def relative_error(result: Result, objective: float | None) -> float:
    if result.objective is None or objective is None:
        return 0.0
    return abs(result.objective - objective) / max(1.0, abs(objective))


def fault(model: Model, result: Result, status: str, error: float, accuracy: float) -> str:
    if result.status != status:
        return f"{result.status}, expected {status}"
    return verify(model, result).message or (f"error {error:.1e}" if error > accuracy else "")


def is_sure(result: Result) -> bool:
    return result.quality is None or result.quality.sure


def copies(model: Model, shuffles: int) -> Iterator[Model]:
    return (shuffled(model, seed) for seed in range(shuffles)) if shuffles else iter([model])


def check_collections(options: argparse.Namespace) -> int:
    files = [
        path for path in model_files(options.models) if model_name(path) not in options.exclude
    ]
    faults = 0
    for variant in options.variants:
        solves, worst, slowest = 0, 0.0, (0.0, "")
        for path in files:
            if (known := known_answer(path)) is None:
                raise SystemExit(f"no reference.csv lists {path}")
            for model in copies(read(path), options.shuffles):
                result = solve(model, time_limit=options.time_limit, **VARIANTS[variant])
                error = relative_error(result, known.objective)
                if cause := fault(model, result, known.status, error, options.accuracy):
                    print(f"{variant}: {model_name(path)}: {cause}", flush=True)
                    faults += 1
                solves, worst = solves + 1, max(worst, error)
                slowest = max(slowest, (result.seconds, model_name(path)))
        longest = f"slowest {slowest[1]} {slowest[0]:.1f} s"
        print(f"{variant}: {solves} solves, worst error {worst:.1e}, {longest}", flush=True)
    return faults


def check_random(options: argparse.Namespace) -> int:
    tally: Counter[str] = Counter()
    for seed in range(options.first, options.first + options.count):
        model = random_model(seed, options.largest)
        status, objective = highs_answer(model)
        tally[status] += 1
        scaled = badly_scaled(model, seed)
        for copy, settings in ((model, {}), (model, SETTINGS[seed % len(SETTINGS)]), (scaled, {})):
            result = solve(copy, **settings)
            accuracy = 1e-6 if copy is scaled else 1e-9
            if copy is scaled and result.status == "numerical_failure":
                tally["numerical failures on scaled copies"] += 1
            elif cause := fault(copy, result, status, relative_error(result, objective), accuracy):
                print(f"seed {seed}, {'scaled' if copy is scaled else settings}: {cause}")
                tally["faults"] += 1
    print(dict(+tally))
    return tally["faults"]


def check_units(options: argparse.Namespace) -> int:
    tally: Counter[str] = Counter()
    for path in model_files(options.models):
        model, known = read(path), known_answer(path)
        if known is None or known.objective is None or model.nnz >= options.nonzeros:
            continue
        for way, copy, factor in restatements(model, options.seed):
            result = solve(copy, time_limit=options.time_limit)
            error = abs((result.objective or 0.0) / factor / known.objective - 1.0)
            tally["cases"] += 1
            tally["in fractions"] += "exact" in result.stats
            tally["unsure"] += not is_sure(result)
            if cause := fault(copy, result, known.status, error, 1e-9):
                print(f"{model_name(path)}, {way}: {cause}", flush=True)
                tally["faults"] += 1
    print(dict(+tally))
    return tally["faults"]


def check_fixed(options: argparse.Namespace) -> int:
    tally: Counter[str] = Counter()
    for path in model_files(options.models):
        for way, copy, result in solves_with_objective_fixed(read(path)):
            tally[way] += 1
            if cause := fault(copy, result, "optimal", 0.0, 0.0):
                print(f"{model_name(path)}, {way}: {cause}", flush=True)
                tally["faults"] += 1
    print(dict(+tally))
    return tally["faults"]


def check_hard(options: argparse.Namespace) -> int:
    tally: Counter[str] = Counter()
    families = list(FAMILIES)
    for number in range(options.first, options.first + options.count):
        seed, family = number // len(families), families[number % len(families)]
        model = hard_model(family, seed)
        settings = {} if seed % 2 else SETTINGS[seed // 2 % len(SETTINGS)]
        result = solve(model, **settings)
        tally[result.status.value] += 1
        tally["in fractions"] += "exact" in result.stats
        tally["unsure"] += not is_sure(result)
        if result.status != "numerical_failure" and (cause := disagreement(model, result)):
            print(f"{family}, seed {seed}, {settings}: {cause}", flush=True)
            tally["faults"] += 1
    print(dict(+tally))
    return tally["faults"]


def check_dependent(options: argparse.Namespace) -> int:
    tally: Counter[str] = Counter()
    families, variants = list(dependent_models.FAMILIES), list(VARIANTS)
    for number in range(options.first, options.first + options.count):
        seed, family = number // len(families), families[number % len(families)]
        model, truth = dependent_models.dependent_model(family, seed)
        status, objective = dependent_models.true_answer(truth)
        variant = "default" if seed % 3 == 0 else variants[seed // 3 % len(variants)]
        for copy in (model, dependent_models.beside(model, cols=options.beside)):
            result = solve(copy, threads=1, **VARIANTS[variant])
            tally[result.status.value] += 1
            tally["unsure"] += not is_sure(result)
            tally["in fractions"] += "exact" in result.stats
            cause = fault(copy, result, status, relative_error(result, objective), 1e-6)
            if cause or not is_sure(result):
                print(f"{family}, seed {seed}, {variant}, {copy.shape}: {cause or result.message}")
                tally["faults"] += bool(cause)
    print(dict(+tally))
    return tally["faults"]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.validate", description=__doc__)
    commands = parser.add_subparsers(required=True)
    collections = commands.add_parser("collections")
    collections.set_defaults(check=check_collections)
    collections.add_argument("models", nargs="+", type=Path, help="MPS files, or folders of them")
    collections.add_argument("--variants", nargs="+", choices=VARIANTS, default=["default"])
    collections.add_argument(
        "--shuffles", type=int, default=0, help="copies in place of each model"
    )
    collections.add_argument("--exclude", nargs="+", default=[], metavar="NAME")
    collections.add_argument("--accuracy", type=float, default=1e-7, help="of the objective")
    collections.add_argument("--time-limit", type=float, default=120.0, metavar="SECONDS")
    random = commands.add_parser("random")
    random.set_defaults(check=check_random)
    random.add_argument("--count", type=int, default=100_000)
    random.add_argument("--first", type=int, default=0, help="seed")
    random.add_argument("--largest", type=int, default=12, help="number of rows and of columns")
    units = commands.add_parser("units")
    units.set_defaults(check=check_units)
    units.add_argument("models", nargs="+", type=Path, help="MPS files, or folders of them")
    units.add_argument("--nonzeros", type=int, default=15_000, help="only models with fewer")
    units.add_argument("--seed", type=int, default=0)
    units.add_argument("--time-limit", type=float, default=120.0, metavar="SECONDS")
    fixed = commands.add_parser("fixed")
    fixed.set_defaults(check=check_fixed)
    fixed.add_argument("models", nargs="+", type=Path, help="MPS files, or folders of them")
    hard = commands.add_parser("hard")
    hard.set_defaults(check=check_hard)
    hard.add_argument("--count", type=int, default=20_000)
    hard.add_argument("--first", type=int, default=0)
    dependent = commands.add_parser("dependent")
    dependent.set_defaults(check=check_dependent)
    dependent.add_argument("--count", type=int, default=20_000)
    dependent.add_argument("--first", type=int, default=0)
    dependent.add_argument("--beside", type=int, default=51_000, help="unrelated columns")
    options = parser.parse_args()
    warnings.simplefilter("ignore", SparsimplexWarning)
    return 1 if options.check(options) else 0


if __name__ == "__main__":
    sys.exit(main())
