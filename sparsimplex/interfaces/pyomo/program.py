"""A Pyomo block as a `Model`.

A fixed variable is a coefficient where it multiplies another variable. Elsewhere it is a column
with equal bounds: a row is judged against the sizes of its terms, which their sum does not show.
A variable that no active constraint or objective mentions is left out. One whose coefficients
are all 0 is an empty column, which rests on a bound.
"""

from math import inf
from typing import Any

import numpy as np
from pyomo.common.collections import ComponentMap
from pyomo.core import Block, Constraint, Objective, Suffix, Var, maximize, minimize, value
from pyomo.core.base.block import BlockData
from pyomo.core.base.component import ActiveComponent
from pyomo.core.expr import (
    DivisionExpression,
    NegationExpression,
    ProductExpression,
    SumExpression,
    identify_variables,
)
from pyomo.core.expr.numvalue import is_fixed, is_potentially_variable
from pyomo.repn import generate_standard_repn

from sparsimplex.arguments import INFINITE_BOUND, FloatArray
from sparsimplex.installation.version import __version__
from sparsimplex.interfaces.refusal import not_linear_message
from sparsimplex.interfaces.rows import Rows, with_whole_bounds

VERSION = tuple(int(part) for part in __version__.split(".") if part.isdigit())
LINEAR_COMPONENTS = (Block, Constraint, Objective, Suffix)


class Program:
    """`model`, with the component behind each of its rows and columns."""

    def __init__(self, block: BlockData) -> None:
        _require_linear_components(block)
        self.name = block.name
        self.col_of = ComponentMap()
        whole = block if block.model() is None else block.model()
        variables = list(whole.component_data_objects(Var))
        self.has_fixed = any(variable.fixed for variable in variables)
        self.constraints = list(block.component_data_objects(Constraint, active=True))
        self.objectives = list(block.component_data_objects(Objective, active=True))
        if len(self.objectives) > 1:
            names = ", ".join(objective.name for objective in self.objectives)
            raise ValueError(f"sparsimplex takes one active objective, not several: {names}")
        rows = Rows()
        for constraint in self.constraints:
            lower, body, upper = constraint.to_bounded_expression(evaluate_bounds=True)
            cols, values, constant = self.terms(body, constraint)
            lower, upper = (None if side is None else side - constant for side in (lower, upper))
            rows.add(cols, values, (lower, upper))
        cols, values, constant, self.sense = [], [], 0.0, minimize
        for objective in self.objectives:
            cols, values, constant = self.terms(objective.expr, objective)
            self.sense = objective.sense
        integers = self.add_empty_cols(variables)
        model = rows.model(
            zip(cols, values, strict=True),
            [(one.value, one.value) if one.fixed else one.bounds for one in self.col_of],
            maximize=self.sense == maximize,
            offset=constant,
        )
        self.model = with_whole_bounds(model, integers)

    def add_empty_cols(self, variables: list[Any]) -> list[int]:
        """For those that Pyomo's linear forms have dropped. Returns the integer ones among them."""
        integers: list[int] = []
        if all(variable.fixed or variable in self.col_of for variable in variables):
            return integers
        for part in (*self.constraints, *self.objectives):
            for variable in identify_variables(part.expr, include_fixed=False):
                if variable not in self.col_of:
                    if variable.is_integer():
                        integers.append(len(self.col_of))
                    self.col_of[variable] = len(self.col_of)
        return integers

    def slacks(self, activity: FloatArray) -> FloatArray:
        """The bound less the activity; of two bounds the farther, as Pyomo's solvers have it."""
        lower, upper = self.model.row_lower, self.model.row_upper
        below = np.where(lower > -inf, lower - activity, 0.0)
        above = np.where(upper < inf, upper - activity, 0.0)
        return np.where(np.abs(above) > np.abs(below), above, below)

    def terms(self, expression: Any, owner: Any) -> tuple[list[int], list[float], float]:
        """The columns, coefficients and constant of a linear expression."""
        form = generate_standard_repn(expression, quadratic=False)
        if not form.is_linear():
            raise ValueError(not_linear_message(f"{owner.name} is not linear"))
        cols, values = [*map(self.col, form.linear_vars)], [*form.linear_coefs]
        if not self.has_fixed:
            return cols, values, form.constant
        variables, factors, constant = _fixed_terms(expression)
        return [*cols, *map(self.col, variables)], values + factors, constant

    def col(self, variable: Any) -> int:
        col: int | None = self.col_of.get(variable)
        if col is None:
            if not (variable.fixed or variable.is_continuous()):
                raise ValueError(
                    not_linear_message(
                        f"{variable.name} is an integer or discrete variable",
                        "the transformation core.relax_integer_vars gives the relaxation",
                    )
                )
            col = self.col_of[variable] = len(self.col_of)
        return col


def _fixed_terms(expression: Any) -> tuple[list[Any], list[float], float]:
    """What Pyomo takes for a linear expression's constant: variables, their factors, a number."""
    variables, factors, constant = [], [], 0.0
    pending = [(1.0, expression)]
    while pending:
        factor, node = pending.pop()
        if factor == 0:
            continue
        if not is_potentially_variable(node):
            constant += factor * value(node)
        elif node.is_variable_type():
            if node.fixed and abs(node.value) < INFINITE_BOUND:
                variables.append(node)
                factors.append(factor)
            elif node.fixed:
                constant += factor * node.value
        elif isinstance(node, SumExpression) or node.is_named_expression_type():
            pending.extend((factor, part) for part in reversed(node.args))
        elif isinstance(node, NegationExpression):
            pending.append((-factor, node.arg(0)))
        elif isinstance(node, DivisionExpression) and is_fixed(node.arg(1)):
            pending.append((factor / value(node.arg(1)), node.arg(0)))
        elif isinstance(node, ProductExpression) and any(map(is_fixed, node.args)):
            coefficient, rest = sorted(node.args, key=_rank)
            pending.append((factor * value(coefficient), rest))
        else:
            constant += factor * generate_standard_repn(node, quadratic=False).constant
    return variables, factors, constant


def _rank(node: Any) -> int:
    """Of two factors the lower is the coefficient: a number, a fixed variable, a sum of such."""
    if not is_potentially_variable(node):
        return 0
    return (1 if node.is_variable_type() else 2) if is_fixed(node) else 3


def _require_linear_components(block: BlockData) -> None:
    if not isinstance(block, BlockData):
        raise ValueError(
            f"model must be a pyomo.environ model or block, not {type(block).__name__}"
        )
    if not block.is_constructed():
        raise ValueError("the model is abstract; solve the result of its create_instance()")
    for kind in block.collect_ctypes(active=True):
        if issubclass(kind, ActiveComponent) and kind not in LINEAR_COMPONENTS:
            for component in block.component_data_objects(kind, active=True):
                cause = f"{component.name} is an active {kind.__name__}"
                raise ValueError(not_linear_message(cause))
