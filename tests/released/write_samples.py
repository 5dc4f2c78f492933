"""Writes the files that a user can store, for `test_stored.py` to open in every later release.

    python -m tests.released.write_samples tests/released/COMMIT

Run it in a checkout of the release, with the extra `exact`. Any NumPy that we support will do,
since our pickles name nothing private of it. The folder of an earlier release is never written
again.
"""

import argparse
import pickle
from dataclasses import replace
from math import inf
from pathlib import Path

from sparsimplex import Model, Solver, solve, write, write_basis, write_solution

WORKSHOP = Model(
    [3, 5, 0.1, -0.5, 1, 0, -2],
    [
        [1, 0, 0, 0, 0, 0, 1],
        [3, 2, 1, 0, 0, 0, 0],
        [1, 0, 0, -1, 0, 0, 0],
        [1, 1, 0, 0, 1, 0, 0.25],
    ],
    row_lower=[-inf, 10, 5, 1],
    row_upper=[4, 20.5, 5, inf],
    col_lower=[0, -2, 1.5, -inf, -inf, -inf, -3],
    col_upper=[inf, 6, 1.5, inf, -1, inf, inf],
    maximize=True,
    offset=7.25,
    name="workshop",
    row_names=["saw", "bench", "balance", "demand"],
    col_names=["door", "window", "shelf", "loan", "scrap", "spare", "hire"],
)
CONFLICT = Model([1, 1], [[1, 1], [2, 2]], [3, -inf], [inf, 1])
ENDLESS = Model(
    [-1, 0], [[1, -2]], 1, 1, row_names=["zwölf Stück"], col_names=["long run", "größe"]
)
# An LP file holds the offset in a column `Constant`, as for the workshop. Here that name is taken.
CONSTANT = CONFLICT.replace(offset=-2.5, col_names=["Constant", "other"])
SOLVES = {
    "optimal": (WORKSHOP, {}),
    "infeasible": (CONFLICT, {}),
    "unbounded": (ENDLESS, {}),
    "stopped": (WORKSHOP, {"iteration_limit": 1, "presolve": False, "method": "primal"}),
    "exact_optimal": (WORKSHOP, {"exact": True}),
    "exact_infeasible": (CONFLICT, {"exact": True}),
    "exact_unbounded": (ENDLESS, {"exact": True}),
}


def with_fixed_times(result):
    phases = dict.fromkeys(result.stats["seconds"], 0.03125)
    return replace(result, seconds=0.25, stats={**result.stats, "seconds": phases})


def warm_solver():
    """With options of its own, and with edits that no solve has seen."""
    solver = Solver(
        WORKSHOP,
        method="dual",
        pricing="steepest-edge",
        presolve=False,
        scale=False,
        time_limit=600.0,
        iteration_limit=500,
        primal_tolerance=1e-8,
        dual_tolerance=1e-9,
        seed=7,
        dualize=False,
        threads=1,
    )
    solver.solve()
    solver.set_costs("door", 4)
    solver.set_col_bounds("window", upper=5)
    solver.delete_cols("spare")
    solver.add_rows({"door": 1, "window": 1}, upper=100, names=["store"])
    return solver


def write_samples(folder):
    def store(name, value):
        (folder / f"{name}.pickle").write_bytes(pickle.dumps(value, protocol=4))

    folder.mkdir(parents=True)
    for name, model in {"workshop": WORKSHOP, "conflict": CONFLICT, "endless": ENDLESS}.items():
        store(name, model)
    for suffix in ("mps", "mps.gz", "lp"):
        write(WORKSHOP, folder / f"workshop.{suffix}")
    for suffix in ("mps", "lp"):
        write(CONFLICT, folder / f"conflict.{suffix}")
    write(CONSTANT, folder / "constant.lp")
    store("cold_solver", Solver(WORKSHOP))
    store("warm_solver", warm_solver())
    results = {}
    for name, (model, options) in SOLVES.items():
        results[name] = with_fixed_times(solve(model, **options))
        write_solution(model, results[name], folder / f"{name}.sol")
        store(name, results[name])
    for name in ("optimal", "stopped"):
        write_basis(WORKSHOP, results[name].basis, folder / f"{name}.bas")
        store(f"{name}_basis", results[name].basis)
    # A look-up by name leaves an index on the result, which goes into its pickle.
    results["optimal"].value("door")
    results["optimal"].dual("bench")
    store("looked_up", results["optimal"])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write the stored samples of this release.")
    parser.add_argument("folder", type=Path, help="where to put them; it must not exist")
    write_samples(parser.parse_args().folder)
