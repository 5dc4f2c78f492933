"""Shows a race: tables that are also Markdown, raw results as CSV, and a performance profile."""

import csv
from collections.abc import Sequence
from math import inf
from pathlib import Path
from statistics import geometric_mean

from benchmarks.scores import ACCURATE, Score, by_solver, compare


class Table:
    """Prints each row as it comes, so the widths are fixed by the headings."""

    def __init__(self, headings: Sequence[str], first_width: int, width: int = 8) -> None:
        self.widths = [max(width, len(heading)) for heading in headings]
        self.widths[0] = max(first_width, len(headings[0]))
        print()
        self.add(*headings)
        self.add("-" * self.widths[0], *("-" * (w - 1) + ":" for w in self.widths[1:]))

    def add(self, first: str, *others: str) -> None:
        cells = [cell.rjust(w) for cell, w in zip(others, self.widths[1:], strict=True)]
        print("|", " | ".join([first.ljust(self.widths[0]), *cells]), "|", flush=True)


def model_table(models: Sequence[str], solvers: Sequence[str], bests: Sequence[str]) -> Table:
    headings = [heading for solver in solvers for heading in (f"{solver} ms", "iter.")]
    headings += [f"{best} ms" for best in bests]
    ratios = [f"/ {solver}" for solver in (*solvers[1:], *bests)]
    return Table(["model", *headings, *ratios], max(map(len, models)), width=9)


def model_row(scores: Sequence[Score], bests: Sequence[Score]) -> list[str]:
    """Each solver's time and iterations, each best time, then the first time over the others."""
    first = scores[0]
    cells = [first.model]
    for score in scores:
        cells.append(f"{1000 * score.seconds:.2f}" if score.solved else score.verdict.upper())
        cells.append("" if score.iterations is None else str(score.iterations))
    cells += [f"{1000 * best.seconds:.2f}" if best.solved else "NONE" for best in bests]
    for score in (*scores[1:], *bests):
        cells.append(
            f"{first.seconds / score.seconds:.2f}" if first.seconds and score.seconds else ""
        )
    return cells


def print_totals(scores: Sequence[Score]) -> None:
    groups = by_solver(scores)
    headings = ["solver", "solved", f"within {ACCURATE:g}", "geometric mean ms", "total s"]
    table = Table([*headings, "iterations", "µs / iteration"], max(map(len, groups)))
    for solver, own in groups.items():
        times = [score.seconds for score in own if score.seconds]
        counted = [score for score in own if score.solved and score.iterations]
        iterations = sum(score.iterations for score in counted)
        table.add(
            solver,
            f"{sum(score.solved for score in own)} of {len(own)}",
            str(sum(score.verdict == "ok" and (score.error or 0) <= ACCURATE for score in own)),
            f"{1000 * geometric_mean(times):.2f}" if times else "",
            f"{sum(times):.3f}",
            f"{iterations:,}" if counted else "",
            f"{1e6 * sum(score.seconds for score in counted) / iterations:.1f}" if counted else "",
        )


def print_ratios(scores: Sequence[Score]) -> None:
    (first, ours), *others = by_solver(scores).items()
    if not others:
        return
    headings = [f"{first} over", "models", "geometric mean", "total", "worst", "worst model"]
    table = Table(headings, max(len(solver) for solver, _ in others))
    for solver, theirs in others:
        if found := compare(ours, theirs):
            ratios = (f"{ratio:.3f}" for ratio in (found.geometric_mean, found.total, found.worst))
            table.add(solver, str(found.models), *ratios, found.worst_model)


def print_remarks(scores: Sequence[Score]) -> None:
    print()
    for score in scores:
        error = "" if score.error is None else f", objective off by {score.error:.1e}"
        if not score.solved or (score.error or 0) > ACCURATE:
            print(f"{score.solver} on {score.model}: {score.verdict}{error}")
    if any(score.verdict == "timeout" for score in scores):
        print("A timeout counts as the time limit; other failures are left out of the times.")
    if unchecked := sorted({score.model for score in scores if score.verdict == "unchecked"}):
        print(f"No reference and no proof to check against: {', '.join(unchecked)}")


def write_csv(scores: Sequence[Score], path: Path) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([Score._fields, *scores])


def profile_ratios(scores: Sequence[Score]) -> dict[str, list[float]]:
    """For each solver, its time over the best time on each model that it solved, ascending."""
    best: dict[str, float] = {}
    for score in scores:
        if score.solved:
            best[score.model] = min(score.seconds, best.get(score.model, inf))
    return {
        solver: sorted(score.seconds / best[score.model] for score in own if score.solved)
        for solver, own in by_solver(scores).items()
    }


def draw_profile(scores: Sequence[Score], path: Path) -> None:
    """Dolan and Moré's performance profile."""
    from matplotlib.figure import Figure

    curves = profile_ratios(scores)
    models = len(scores) // len(curves)
    right = 1.1 * max([2.0, *(ratios[-1] for ratios in curves.values() if ratios)])
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    for solver, ratios in curves.items():
        shares = [100 * count / models for count in range(len(ratios) + 1)]
        axes.step([1, *ratios, right], [*shares, shares[-1]], where="post", label=solver)
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.set(xlim=(1, right), ylim=(0, 102), title=f"Performance profile, {models} models")
    axes.set(xlabel="time, as a multiple of the fastest solver's", ylabel="models solved (%)")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    figure.savefig(path, dpi=110)
