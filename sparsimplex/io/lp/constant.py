"""The objective's constant in the LP files that we write: a column fixed at 1, as in Gurobi's.

A bare number is a variable to Gurobi and an error to GLPK. A comment names the column, and only a
column so named turns back into the constant, so that no column of a user's ever vanishes.
"""

import re

import numpy as np

from sparsimplex.model import Model

STEM = "Constant"
COMMENT = "\\ The column {} holds the constant of the objective"
COMMENT_PATTERN = re.compile(("^\\" + COMMENT.format(rf"({STEM}\w*)")).encode(), re.MULTILINE)


def without_constant_column(model: Model, head: bytes) -> Model:
    """`head` is the start of the file. A column that was edited to be more than that stays."""
    comment, names = COMMENT_PATTERN.search(head), model.col_names or ()
    if comment is None or (name := comment[1].decode()) not in names:
        return model
    col = names.index(name)
    if model.A[:, [col]].nnz or not model.col_lower[col] == model.col_upper[col] == 1:
        return model
    kept = np.delete(np.arange(len(names)), col)
    return model.replace(
        c=model.c[kept],
        A=model.A[:, kept],
        col_lower=model.col_lower[kept],
        col_upper=model.col_upper[kept],
        offset=model.offset + model.c[col],
        col_names=names[:col] + names[col + 1 :],
    )
