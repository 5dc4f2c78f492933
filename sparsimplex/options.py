"""The settings of a solve. An `Options` is valid once made, so nothing downstream checks again."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import lru_cache
from math import inf
from numbers import Integral, Real
from sys import float_info
from typing import Any, ClassVar, Literal, TypedDict, get_args

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.arguments import FloatArray
from sparsimplex.basis import Basis
from sparsimplex.labels import suggestion

Method = Literal["auto", "primal", "dual", "barrier", "network"]
Pricing = Literal["auto", "steepest-edge", "devex", "dantzig", "partial", "bland"]
METHODS, PRICING_RULES = get_args(Method), get_args(Pricing)
PRIMAL_ONLY_RULES = ("partial", "bland")

TRUTH_TYPES = (bool, np.bool_)

DEFAULT_TOLERANCE = 1e-7
# Below the first, rounding alone breaks the tolerance; above the second, "feasible" means little.
SMALLEST_TOLERANCE = 1e-12
LARGEST_TOLERANCE = 1e-2


@dataclass(frozen=True)
class Progress:
    """What a callback gets after each pivot.

    In the dual's phase 1, the figures are those of an auxiliary problem.

    Attributes
    ----------
    iteration : int
        The pivots so far.
    method : str
        "primal", "dual" or "network".
    phase : int
        1 while the method looks for a feasible basis, and then 2.
    objective : float
        At the current point.
    infeasibility : float
        The sum of bound violations, in the presolved and scaled model.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> print(sx.solve(model, callback=lambda now: now.iteration == 1).status)
    interrupted
    """

    iteration: int
    method: str
    phase: int
    objective: float
    infeasibility: float
    _point: Callable[[], FloatArray] = field(repr=False, compare=False)

    @property
    def x(self) -> FloatArray:
        """The current point of the original model: computed on request, during the callback."""
        return self._point()


class Settings(TypedDict, total=False):
    """For type checkers: the keyword arguments of `solve` that suit any model."""

    method: Method
    pricing: Pricing
    presolve: bool
    scale: bool
    time_limit: float | None
    iteration_limit: float | None
    primal_tolerance: float
    dual_tolerance: float
    exact: bool
    callback: Callable[[Progress], object] | None
    seed: int
    dualize: bool | None
    crossover: bool
    threads: int | None
    verbose: int


class SolveOptions(Settings, total=False):
    """For type checkers: all of them."""

    basis: Basis | None
    start: ArrayLike | None


@dataclass(frozen=True, kw_only=True, slots=True)
class Options:
    """The keyword arguments of `solve`."""

    method: Method = "auto"
    pricing: Pricing = "auto"
    presolve: bool = True
    scale: bool = True
    basis: Basis | None = None
    start: ArrayLike | None = None
    time_limit: float | None = None
    iteration_limit: float | None = None
    primal_tolerance: float = DEFAULT_TOLERANCE
    dual_tolerance: float = DEFAULT_TOLERANCE
    exact: bool = False
    callback: Callable[[Progress], object] | None = None
    seed: int = 0
    dualize: bool | None = None
    crossover: bool = True
    threads: int | None = None
    verbose: int = False
    # Whether `iteration_limit` also holds for the barrier's iterations, as SciPy's `maxiter` does.
    limits_barrier: ClassVar[bool] = False

    def __post_init__(self) -> None:
        self._require_choice("method", METHODS)
        self._require_choice("pricing", PRICING_RULES)
        if self.method == "dual" and self.pricing in PRIMAL_ONLY_RULES:
            raise ValueError(f"pricing {self.pricing!r} is for the primal method, not the dual")
        for name in ("presolve", "scale", "exact", "crossover"):
            self._require(name, isinstance(getattr(self, name), TRUTH_TYPES), "True or False")
        if not isinstance(self.verbose, TRUTH_TYPES):
            self._require("verbose", _is_within(self.verbose, Integral, 0, inf), "True or False")
        if self.dualize is not None:
            self._require("dualize", isinstance(self.dualize, TRUTH_TYPES), "True, False or None")
        for name in ("primal_tolerance", "dual_tolerance"):
            within = _is_within(getattr(self, name), Real, SMALLEST_TOLERANCE, LARGEST_TOLERANCE)
            self._require(name, within, "between 1e-12 and 0.01")
        if self.time_limit is not None:
            seconds = self.time_limit == inf or _is_within(self.time_limit, Real, 0, float_info.max)
            self._require("time_limit", seconds, "a number of seconds, 0 or more")
        limit = self.iteration_limit
        if isinstance(limit, float) and (limit == inf or limit.is_integer()):
            object.__setattr__(self, "iteration_limit", None if limit == inf else int(limit))
        if self.iteration_limit is not None:
            whole = _is_within(self.iteration_limit, Integral, 0, inf)
            self._require("iteration_limit", whole, "a whole number, 0 or more")
        if self.threads is not None:
            whole = _is_within(self.threads, Integral, 1, inf)
            self._require("threads", whole, "a whole number, 1 or more")
        self._require("seed", _is_within(self.seed, Integral, 0, inf), "a whole number, 0 or more")
        self._require("basis", self.basis is None or isinstance(self.basis, Basis), "a Basis")
        if self.start is not None and self.basis is not None:
            raise ValueError("basis and start both say where to begin; give one of them")
        self._require("callback", self.callback is None or callable(self.callback), "callable")

    def as_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in OPTION_NAMES}

    def _require_choice(self, name: str, choices: tuple[str, ...]) -> None:
        value = getattr(self, name)
        if not (isinstance(value, str) and value in choices):
            hint = suggestion(value, choices)
            raise ValueError(f"{name} must be one of {choices}, not {value!r}{hint}")

    def _require(self, name: str, holds: bool, expected: str) -> None:
        if not holds:
            raise ValueError(f"{name} must be {expected}, not {getattr(self, name)!r}")


OPTION_NAMES = tuple(option.name for option in fields(Options))
STARTS = ("basis", "start")  # the options that fit only one model


def options_of(*values: Any) -> Options:
    """From all of them, in order."""
    return Options(**dict(zip(OPTION_NAMES, values, strict=True)))


# A loop gives the same each time, and checking them takes as long as a small solve.
remembered_options = lru_cache(maxsize=16, typed=True)(options_of)


def _is_within(value: float, kind: type, least: float, most: float) -> bool:
    """The usual types are told first, since a test against an abstract one is slow."""
    usual = type(value) is int or (type(value) is float and kind is Real)
    number = usual or (isinstance(value, kind) and not isinstance(value, bool))
    return number and least <= value <= most
