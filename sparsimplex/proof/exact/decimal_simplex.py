"""The simplex method on a `Tableau`, for bases that doubles cannot tell apart. It only advises.

As in `pivoting`, the dual method on shifted costs finds a feasible basis, and the primal method an
optimal one. Both take the steepest edge, with its length estimated from the entries' exponents.
"""

from collections.abc import Callable
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_EVEN, Context, Decimal, localcontext
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sparsimplex.basis import StatusArray
from sparsimplex.proof.exact.basic_solution import FREE, LOWER, UPPER
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.tableau import (
    COSTS,
    NO_EXPONENT,
    NOUGHT,
    SHIFTED_COSTS,
    Decimals,
    Tableau,
)

# An entry this many orders under the largest of its vector adds nothing to the vector's length.
NEGLIGIBLE_ORDERS = 3
# The square of a number with a leading digit at the units is about this, by Benford's law.
MEAN_SQUARE = 20


class Ending(NamedTuple):
    """`witness` is the variable whose row shows infeasibility, or whose column is a ray."""

    statuses: StatusArray
    witness: int | None = None


def pivot_in_decimals(program: Program, statuses: StatusArray, digits: int) -> Ending:
    """Ends where these digits see nothing more to do, or where a basis recurs."""
    with localcontext(Context(digits, ROUND_HALF_EVEN, MIN_EMIN, MAX_EMAX, clamp=0, traps=[])):
        tableau = Tableau(program, statuses)
        costs = tableau.entries[COSTS]
        mirrored = np.where(tableau.can_move(costs < NOUGHT), -costs, costs)
        free = tableau.status[tableau.nonbasic] == FREE
        tableau.set_row(SHIFTED_COSTS, np.where(free, np.array(NOUGHT), mirrored))
        if ending := _run(tableau, _too_far, _dual_pivot):
            return ending
        tableau.set_row(SHIFTED_COSTS, np.full(program.cols, NOUGHT, object))
        return _run(tableau, _improving, _primal_pivot) or Ending(tableau.status)


def _run(
    tableau: Tableau,
    choose: Callable[[Tableau], int | None],
    pivot: Callable[[Tableau, int], int | None],
) -> Ending | None:
    """Nothing, if it goes on until there is none to choose. `pivot` may return a witness."""
    seen = set()
    while (chosen := choose(tableau)) is not None:
        if (basis := hash(tableau.status.tobytes())) in seen:
            return Ending(tableau.status)
        seen.add(basis)
        if (witness := pivot(tableau, chosen)) is not None:
            return Ending(tableau.status, witness)
    return None


def _too_far(tableau: Tableau) -> int | None:
    """A row whose variable is beyond a bound."""
    basic = tableau.basic
    values = tableau.values[basic]
    above = values > tableau.upper[basic]
    rows = np.flatnonzero(above | (values < tableau.lower[basic]))
    return _steepest(rows, tableau.offsets(basic[rows], above[rows]), tableau.exponents[rows])


def _improving(tableau: Tableau) -> int | None:
    """A column whose variable can lower the cost."""
    costs = tableau.entries[COSTS]
    cols = np.flatnonzero(tableau.can_move(costs < NOUGHT))
    return _steepest(cols, costs[cols], tableau.exponents[: tableau.rows, cols].T)


def _steepest(among: NDArray[np.intp], gains: Decimals, exponents: NDArray[np.int64]) -> int | None:
    """The row or column with the most gain for its length, if any has a gain."""
    useful = gains.astype(bool)
    if not useful.any():
        return None
    among, gains, exponents = among[useful], gains[useful], exponents[useful]
    largest = exponents.max(axis=1, initial=0)
    orders = np.maximum(exponents - largest[:, None] + NEGLIGIBLE_ORDERS, 0)
    own = 100 ** np.maximum(NEGLIGIBLE_ORDERS - largest, 0)
    squares = MEAN_SQUARE * (100**orders).sum(axis=1) + own
    slopes = [
        Decimal.scaleb(gain * gain / square, -2 * exponent)
        for gain, square, exponent in zip(gains, squares.tolist(), largest.tolist(), strict=True)
    ]
    return int(among[slopes.index(max(slopes))])


def _dual_pivot(tableau: Tableau, row: int) -> int | None:
    leaving, entries = tableau.basic[row], tableau.entries[row]
    too_low = tableau.values[leaving] < tableau.lower[leaving]
    sizes = tableau.exponents[row]
    cols = np.flatnonzero((sizes > NO_EXPONENT) & tableau.can_move((entries > NOUGHT) == too_low))
    if not len(cols):
        return int(leaving)
    ratios = abs(tableau.entries[SHIFTED_COSTS, cols] / entries[cols])
    tableau.budget.count_pivot("decimal_pivots")
    tableau.exchange(row, _least(cols, ratios, sizes), LOWER if too_low else UPPER)
    return None


def _primal_pivot(tableau: Tableau, col: int) -> int | None:
    entering, rises = tableau.nonbasic[col], tableau.entries[COSTS, col] < NOUGHT
    entries, sizes = tableau.entries[: tableau.rows, col], tableau.exponents[: tableau.rows, col]
    rows, rising = np.flatnonzero(sizes > NO_EXPONENT), (entries > NOUGHT) == rises
    steps = abs(tableau.offsets(tableau.basic[rows], rising[rows]) / entries[rows])
    width = tableau.upper[entering] - tableau.lower[entering]
    step = steps.min(initial=width)
    if step.is_infinite():
        return int(entering)
    tableau.budget.count_pivot("decimal_pivots")
    if step == width:
        tableau.move_to_bound(col, UPPER if rises else LOWER)
    else:
        row = _least(rows, steps, sizes)
        tableau.exchange(row, col, UPPER if rising[row] else LOWER)
    return None


def _least(places: NDArray[np.intp], ratios: Decimals, sizes: NDArray[np.int64]) -> int:
    """The place of the least ratio. A tie goes to the largest pivot."""
    tied = places[ratios == ratios.min()]
    return int(tied[sizes[tied].argmax()])
