"""optlang's model, on a `Solver`, which is its `problem`.

The solver's columns and rows are the variables and constraints, in order. Each edit goes to the
solver first, so one that it refuses changes nothing here. The last answer outlives edits, as with
optlang's other solvers; what it does not hold is NaN.
"""

import io
from collections.abc import Iterable, Sequence
from math import nan
from typing import Any, Self

import numpy as np
from optlang import interface
from optlang.container import Container
from optlang.exceptions import ContainerAlreadyContains
from scipy.sparse import csc_array

from sparsimplex.editing.solver import Solver
from sparsimplex.interfaces.optlang.parts import Constraint, Objective, Terms, Variable, sides
from sparsimplex.interfaces.optlang.records import Record, parts_of, plain_record, record_of
from sparsimplex.interfaces.refusal import not_linear_message
from sparsimplex.interfaces.rows import Rows
from sparsimplex.io.lp.writer import lp_lines
from sparsimplex.io.model_file import read
from sparsimplex.model import Model as PlainModel
from sparsimplex.pickling import portable
from sparsimplex.result import Result, Status

STATUSES = {
    Status.OPTIMAL: interface.OPTIMAL,
    Status.INFEASIBLE: interface.INFEASIBLE,
    Status.UNBOUNDED: interface.UNBOUNDED,
    Status.TIME_LIMIT: interface.TIME_LIMIT,
    Status.ITERATION_LIMIT: interface.ITERATION_LIMIT,
    Status.INTERRUPTED: interface.INTERRUPTED,
    Status.NUMERICAL_FAILURE: interface.NUMERIC,
}


class Model(interface.Model):
    """`Model(problem=...)` takes a `sparsimplex.Model`."""

    def _initialize_problem(self) -> None:
        self.problem = Solver(PlainModel([], np.zeros((0, 0)), maximize=True))
        self._place: dict[Any, int] = {}  # of each variable and each constraint
        self._integers: set[Variable] = set()
        self._result: Result | None = None
        self._solved_place = self._place  # the places in `_result`
        self._objective_value: float | None = None

    # Editing

    def _add_variables(self, variables: Sequence[Variable]) -> None:
        _require_new_names(self._variables, variables)
        lower, upper = zip(*map(sides, variables), strict=True)
        self.problem.add_cols(
            0.0, csc_array((len(self._constraints), len(variables))), lower, upper
        )
        self._enter_variables(variables)

    def _enter_variables(self, variables: Sequence[Variable]) -> None:
        self._place.update(_numbered(variables, len(self._variables)))
        self._integers.update(variable for variable in variables if variable.type != "continuous")
        super()._add_variables(variables)

    def _add_constraints(self, constraints: Sequence[Constraint], sloppy: bool = False) -> None:
        _require_new_names(self._constraints, constraints)
        self._add_missing(variable for constraint in constraints for variable in constraint.terms)
        rows = Rows()
        for constraint in constraints:
            rows.add(
                self._cols(constraint.terms),
                constraint.terms.values(),
                sides(constraint, constraint.constant),
            )
        self.problem.add_rows(rows.matrix(len(self._variables)), *zip(*rows.bounds, strict=True))
        self._enter_constraints(constraints)

    def _enter_constraints(self, constraints: Sequence[Constraint]) -> None:
        self._place.update(_numbered(constraints, len(self._constraints)))
        super()._add_constraints(constraints, sloppy=True)

    def _add_missing(self, variables: Iterable[Variable]) -> None:
        if missing := {variable for variable in variables if variable not in self._place}:
            self._add_variables(sorted(missing, key=lambda variable: variable.name))

    def _remove_variables(self, variables: Sequence[Variable]) -> None:
        gone = dict.fromkeys(map(self._own, variables), 0.0)
        cols = self._cols(gone)
        rows = np.unique(self.problem.model.A[:, cols].indices).tolist()
        self.problem.delete_cols(cols)
        for part in (self._objective, *(self._constraints[row] for row in rows)):
            part.note_terms(dict.fromkeys(part.terms.keys() & gone.keys(), 0.0))
        for variable in gone:
            del self._variables_to_constraints_mapping[variable.name]
        self._integers.difference_update(gone)
        self._drop(self._variables, gone)

    def _remove_constraints(self, constraints: Sequence[Constraint]) -> None:
        gone = dict.fromkeys(_named(self._constraints, constraint) for constraint in constraints)
        self.problem.delete_rows([self._place[constraint] for constraint in gone])
        self._drop(self._constraints, gone)

    def _drop(self, container: Container, gone: dict[Any, Any]) -> None:
        kept = [part for part in container if part not in gone]
        container.clear()
        container.extend(kept)
        self._place = {part: place for part, place in self._place.items() if part not in gone}
        self._place.update(_numbered(kept, 0))
        for part in gone:
            part.problem = None

    def _set_variable_bounds_on_problem(self, var_lb: Any, var_ub: Any) -> None:
        for variable in {variable for variable, _ in var_lb + var_ub}:
            if variable in self._place:
                self.problem.set_col_bounds(self._place[variable], *sides(variable))

    @property
    def objective(self) -> Objective:
        return self._objective

    @objective.setter
    def objective(self, value: Objective) -> None:
        if not isinstance(value, Objective):
            raise TypeError(
                f"the objective must be an Objective of {self.__module__}, not {value!r}"
            )
        self.update()
        self._add_missing(value.terms)
        costs = dict(zip(self._cols(value.terms), value.terms.values(), strict=True))
        self.problem.set_objective(costs, maximize=value.direction == "max", offset=value.constant)
        self._enter_objective(value)

    def _enter_objective(self, objective: Objective) -> None:
        self._objective.problem = None
        self._objective: Objective = objective
        objective.problem = self

    def _change_terms(self, part: Any, changes: Terms) -> None:
        cols, values = self._cols(changes), np.array([*changes.values()], float)
        if part is self._objective:
            self.problem.set_costs(cols, values)
        else:
            self.problem.set_coefficients(self._place[part], cols, values)
        part.note_terms(changes)

    def _replace_terms(self, part: Any, terms: Terms, constant: float) -> None:
        self._add_missing(terms)
        self._change_terms(part, dict.fromkeys(part.terms, 0.0) | terms)
        part.constant = constant
        self._note_sides(part)

    def _note_sides(self, part: Any) -> None:
        """A constraint's bounds, or the objective's direction; with the constant of either."""
        if part is self._objective:
            self.problem.set_objective(maximize=part.direction == "max", offset=part.constant)
        else:
            self.problem.set_row_bounds(self._place[part], *sides(part, part.constant))

    def _note_type(self, variable: Variable) -> None:
        (self._integers.discard if variable.type == "continuous" else self._integers.add)(variable)
        variable.set_bounds(variable.lb, variable.ub)  # "binary" has changed them

    def _own(self, variable: Variable) -> Any:
        """The variable, or this model's of the same name."""
        return variable if variable in self._place else _named(self._variables, variable)

    def _cols(self, terms: Terms) -> list[int]:
        return [self._place[variable] for variable in terms]

    # Solving

    @property
    def is_integer(self) -> bool:
        self.update()
        return bool(self._integers)

    def optimize(self) -> Any:
        if self.is_integer:
            name = min(variable.name for variable in self._integers)
            raise ValueError(not_linear_message(f"{name} is an integer variable"))
        result = self.problem.solve(**self.configuration.options)
        self._result, self._solved_place = result, self._place
        self._objective_value = nan if result.objective is None else result.objective
        self._status = STATUSES[result.status]
        return self._status

    def _value_of(self, part: Any, vector: str) -> float | None:
        return self._values_of([part], vector)[0]

    def _values_of(self, parts: Iterable[Any], vector: str) -> list[float | None]:
        if self._result is None:
            return [None for _ in parts]
        values = getattr(self._result, vector) if self._status == interface.OPTIMAL else ()
        places = (self._solved_place.get(part, len(values)) for part in parts)
        return [float(values[place]) if place < len(values) else nan for place in places]

    def _get_primal_values(self) -> list[float | None]:
        return self._values_of(self.variables, "x")

    def _get_reduced_costs(self) -> list[float | None]:
        return self._values_of(self.variables, "reduced_costs")

    def _get_shadow_prices(self) -> list[float | None]:
        return self._values_of(self.constraints, "duals")

    # Whole models

    def _initialize_model_from_problem(self, problem: PlainModel) -> None:
        if not isinstance(problem, PlainModel):
            raise TypeError(f"problem must be a sparsimplex.Model, not {type(problem).__name__}")
        self._initialize_problem()
        self._adopt(Solver(problem), plain_record(problem))

    def _adopt(self, solver: Solver, record: Record) -> None:
        self.problem = solver
        variables, constraints, objective = parts_of(solver.model, record)
        self._enter_variables(variables)
        self._enter_constraints(constraints)
        self._enter_objective(objective)

    def __getstate__(self) -> dict[str, Any]:
        """With the basis, so that a copy, or a process of a pool, starts hot."""
        return {
            "name": self.name,
            "record": portable(record_of(self.variables, self.constraints, self.objective)),
            "solver": self.problem.copy(),
            "configuration": portable(self.configuration.__getstate__()),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        interface.Model.__init__(self, state["name"])
        self.configuration = self.interface.Configuration(self, **state["configuration"])
        self._adopt(state["solver"], state["record"])

    def to_lp(self) -> str:
        names = {"row_names": self.constraints.keys(), "col_names": self.variables.keys()}
        return "\n".join([*lp_lines(self.problem.model.replace(**names), "to_lp"), ""])

    @classmethod
    def from_lp(cls, lp_form: str) -> Self:
        return cls(problem=read(io.StringIO(lp_form), "lp"))


def _numbered(parts: Sequence[Any], first: int) -> Iterable[tuple[Any, int]]:
    return zip(parts, range(first, first + len(parts)), strict=True)


def _named(container: Container, part: Any) -> Any:
    if part.name not in container:
        raise LookupError(f"{part.name} is not in this model")
    return container[part.name]


def _require_new_names(container: Container, parts: Sequence[Any]) -> None:
    names: set[str] = set()
    for part in parts:
        if part.name in container or part.name in names:
            raise ContainerAlreadyContains(f"the model already has something named {part.name}")
        names.add(part.name)
