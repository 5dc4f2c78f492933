"""Iterative refinement: the engine solves magnified problems until it has no error left to mend.

The engine keeps its factors, and most rounds need no pivot. Afterwards the last magnification
stays on the route, since the engine's solution is in its terms.
"""

from math import inf

from sparsimplex.result import Status
from sparsimplex.solving.tries import Tries
from sparsimplex.transforms.magnified import Magnified

# A round gains 3 to 12 orders of magnitude, and a model's values may span 300.
MOST_ROUNDS = 50
# Refinement has failed after so many rounds in a row that bring no error to a new low.
PATIENCE = 4
# A run may fail on noise that the next origin takes away; a third failure has another cause.
MOST_FAILURES = 2
# A run that ends with no larger violations has only met the rounding of its magnified numbers.
NOISE = 1e-3
# A problem that seems to have no optimum is eased by these shares of its sums' terms, in turn.
EASINGS = (0.0, 5e-16, 2e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2)
# Rounds that forgive nothing, for values to the last bit where the model amplifies rounding.
SHARPENING_ROUNDS = 2


def refine(
    tries: Tries, claim: Status, shares: tuple[float, float], sharpen: bool = False
) -> Status:
    """Goes on from the claim of the route's engine. Errors within `shares` are forgiven."""
    route, options = tries.route, tries.options
    problem, depth, engine = route.problem, len(route.transforms), route.engine
    assert engine is not None
    tolerances = options.primal_tolerance, options.dual_tolerance
    easings, failures = iter(EASINGS), 0
    easing, least, idle = next(easings), (inf, inf), 0
    origin = engine.solution()
    for done in range(MOST_ROUNDS):
        failures += claim == Status.NUMERICAL_FAILURE
        if failures > MOST_FAILURES or idle == PATIENCE:
            break
        if claim != Status.OPTIMAL and done > 0:
            if (easing := next(easings, 0.0)) == 0.0:
                break
            least, idle = (inf, inf), 0
        forgiven = (0.0, 0.0) if sharpen and done < SHARPENING_ROUNDS else shares
        magnified = Magnified(problem, origin, forgiven, easing, tolerances)
        errors = magnified.primal_error, magnified.dual_error
        if claim == Status.OPTIMAL and not any(errors):
            break
        lows = min(errors[0] or inf, least[0]), min(errors[1] or inf, least[1])
        idle = 0 if lows[0] < 0.5 * least[0] or lows[1] < 0.5 * least[1] else idle + 1
        least = lows
        del route.transforms[depth:]
        route.add(magnified)
        engine.reload(magnified.problem)
        claim = tries.run_refinement(engine)
        if claim == Status.NUMERICAL_FAILURE and engine.is_optimal_within(NOISE):
            claim = Status.OPTIMAL
        if claim == Status.OPTIMAL:
            origin = magnified.undo(engine.solution())
    return claim
