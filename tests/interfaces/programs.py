"""Seeded programs whose optimum and multipliers are unique, so that solvers must agree on them."""

from importlib.resources import files

import numpy as np


def generic_program(seed, cols=12, inequalities=8, equations=3):
    """The arguments of `linprog` for a feasible program with every variable in a box."""
    random = np.random.default_rng(seed)
    inside = random.uniform(-1, 1, cols)
    A_ub, A_eq = (random.normal(size=(rows, cols)) for rows in (inequalities, equations))
    A_ub[random.random(A_ub.shape) < 0.4] = 0
    A_eq[random.random(A_eq.shape) < 0.4] = 0
    return {
        "c": random.normal(size=cols),
        "A_ub": A_ub,
        "b_ub": A_ub @ inside + random.random(inequalities),
        "A_eq": A_eq,
        "b_eq": A_eq @ inside,
        "bounds": inside[:, None] + random.uniform(0.1, 2, (cols, 2)) * [-1, 1],
    }


def textbook_network():
    """From COBRApy's own files: its `load_model` may turn to the internet."""
    from cobra.io import read_sbml_model

    return read_sbml_model(str(files("cobra") / "data" / "textbook.xml.gz"))
