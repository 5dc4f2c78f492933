"""Variables, constraints and objectives. Each passes a change of itself on to its model.

A linear expression is kept as `terms`, without zeros, and a `constant`. Its symbolic form is slow
to build, so after an edit that waits until it is asked for.
"""

from collections.abc import Iterable, Mapping
from math import inf
from typing import Any, Self

from optlang import interface, symbolics

from sparsimplex.interfaces.refusal import not_linear_message

Terms = dict[Any, float]


def sides(part: Any, constant: float = 0.0) -> tuple[float, float]:
    """The bounds of a variable or a constraint."""
    lower, upper = part.lb, part.ub
    return (
        -inf if lower is None else float(lower) - constant,
        inf if upper is None else float(upper) - constant,
    )


def _passed_on(inherited: property, hook: str) -> Any:
    """optlang's own property, which after each change also calls that method of the model."""
    setter: Any = inherited.fset

    def set_value(self: Any, value: Any) -> None:
        setter(self, value)
        if self.problem is not None:
            getattr(self.problem, hook)(self)

    return property(inherited.fget, set_value, doc=inherited.__doc__)


class Variable(interface.Variable):
    type = _passed_on(interface.Variable.type, "_note_type")

    def _get_primal(self) -> Any:
        return self.problem._value_of(self, "x")

    @property
    def dual(self) -> Any:
        return None if self.problem is None else self.problem._value_of(self, "reduced_costs")


class _Linear(interface.OptimizationExpression):
    is_Linear, is_Quadratic = True, False

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self._expression: Any = symbolics.sympify(self._expression)
        self.terms, self.constant = _linear_form(self._expression)

    def _get_expression(self) -> Any:
        if self._expression is None:
            pieces = [symbolics.mul((symbolics.Real(c), x)) for x, c in self.terms.items()]
            constant = [symbolics.Real(self.constant)] if self.constant else []
            self._expression = symbolics.add(constant + pieces)
        return self._expression

    def set_linear_coefficients(self, coefficients: Mapping[Variable, float]) -> None:
        model = self._model()
        changes = {model._own(variable): float(value) for variable, value in coefficients.items()}
        model._change_terms(self, changes)

    def get_linear_coefficients(self, variables: Iterable[Variable]) -> Terms:
        model = self._model()
        return {variable: self.terms.get(model._own(variable), 0.0) for variable in variables}

    def note_terms(self, changes: Terms) -> None:
        self.terms.update(changes)
        for variable, value in changes.items():
            if not value:
                del self.terms[variable]
        self._expression = None

    def _model(self) -> Any:
        if self.problem is not None:
            self.problem.update()  # which may remove it
        if self.problem is None:
            title = f"the {type(self).__name__.lower()} {self.name}"
            raise ValueError(f"{title} has no coefficients to get or set until it is in a model")
        return self.problem

    def _become(self, expression: Any) -> Self:
        terms, constant = _linear_form(expression)
        if self.problem is None:
            self.terms, self.constant, self._expression = terms, constant, expression
        else:
            self._model()._replace_terms(self, terms, constant)
        return self

    def __iadd__(self, other: Any) -> Self:
        return self._become(self.expression + other)

    def __isub__(self, other: Any) -> Self:
        return self._become(self.expression - other)

    def __imul__(self, other: Any) -> Self:
        return self._become(self.expression * other)

    def __itruediv__(self, other: Any) -> Self:
        return self._become(self.expression / other)


class Constraint(_Linear, interface.Constraint):
    _INDICATOR_CONSTRAINT_SUPPORT = False

    lb = _passed_on(interface.Constraint.lb, "_note_sides")
    ub = _passed_on(interface.Constraint.ub, "_note_sides")

    @property
    def primal(self) -> Any:
        value = None if self.problem is None else self.problem._value_of(self, "row_activity")
        return None if value is None else value + self.constant

    @property
    def dual(self) -> Any:
        return None if self.problem is None else self.problem._value_of(self, "duals")


class Objective(_Linear, interface.Objective):
    direction = _passed_on(interface.Objective.direction, "_note_sides")

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        if self.direction not in ("max", "min"):
            raise ValueError(f"direction must be 'max' or 'min', not {self.direction!r}")

    @property
    def value(self) -> Any:
        return None if self.problem is None else self.problem._objective_value


def _linear_form(expression: Any, is_expanded: bool = False) -> tuple[Terms, float]:
    terms: Terms = {}
    constant = 0.0
    for piece in expression.args if expression.is_Add else (expression,):
        factors = piece.args if piece.is_Mul else (1, piece)
        if piece.is_Number:
            constant += float(piece)
        elif (
            len(factors) == 2
            and isinstance(factors[1], interface.Variable)
            and _is_number(factors[0])
        ):
            terms[factors[1]] = terms.get(factors[1], 0.0) + float(factors[0])
        elif is_expanded:
            raise ValueError(not_linear_message(f"{piece} is no linear term"))
        else:  # expanding is slow, and seldom needed
            return _linear_form(expression.expand(), is_expanded=True)
    return {variable: value for variable, value in terms.items() if value}, constant


def _is_number(factor: Any) -> bool:
    return isinstance(factor, int) or factor.is_Number
