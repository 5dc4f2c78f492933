"""Solves an integer system over the rationals, from its LU modulo a prime.

Each solve with the LU yields one more digit of the solution in base `PRIME`, and enough digits
determine its fractions (Dixon, "Exact solution of linear equations using p-adic expansions",
1982). A solution is returned only after it has been multiplied back.
"""

from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.integers import ONE, ZERO, Integer, product_work
from sparsimplex.proof.exact.modular_lu import PRIME, PRIME_BITS, Step, solve_modulo, step_work
from sparsimplex.proof.exact.vectors import Packed, Vector, dot, longest

# The digits grow by this share between tries: it balances failed tries against needless digits.
GROWTH = 0.25
# With this many bits to spare, too few digits almost never pass for a fraction.
SPARE_BITS = 20


def solve(rows: list[Packed], steps: list[Step], side: list[Integer], budget: Budget) -> Vector:
    """`steps` factorise the nonsingular matrix that has these rows."""
    entries = [entry for row in budget.over(rows) for entry in row.values]
    entry_bits, row_length = longest(entries), 2 + len(entries) / max(len(rows), 1)
    solve_work, digit_work = step_work(steps), row_length * product_work(entry_bits, PRIME_BITS)
    residues, modulus, rest, digit_count = [ZERO] * len(side), ONE, side, 0
    while True:
        # New digits gather apart from the old, which keeps the numbers in this loop short.
        gathered, weight = [ZERO] * len(side), ONE
        for _ in range(1 + int(GROWTH * digit_count)):
            digits = solve_modulo(steps, rest, budget, solve_work)
            rest = [
                (entry - dot(row, digits)) // PRIME
                for entry, row in zip(rest, budget.over(rows, digit_work), strict=True)
            ]
            gathered = _plus_multiple(gathered, weight, digits, budget)
            weight *= PRIME
            digit_count += 1
        residues = _plus_multiple(residues, modulus, gathered, budget)
        modulus *= weight
        solution = _reconstruct(residues, modulus, budget)
        if solution is None:
            continue
        work = row_length * product_work(entry_bits, solution.bits())
        if all(
            dot(row, solution.numerators) == entry * solution.denominator
            for entry, row in zip(side, budget.over(rows, work), strict=True)
        ):
            return solution


def _plus_multiple(
    first: list[Integer], factor: Integer, second: list[Integer], budget: Budget
) -> list[Integer]:
    work = product_work(factor.bit_length(), longest(second))
    return [a + factor * b for a, b in zip(first, budget.over(second, work), strict=True)]


def _reconstruct(residues: list[Integer], modulus: Integer, budget: Budget) -> Vector | None:
    """Small fractions with these residues. Most share the denominator of those before them."""
    limit = ONE << (modulus.bit_length() // 2 - SPARE_BITS)
    denominator, found = ONE, []
    for residue in residues:
        budget.spend(1 + 2 * product_work(residue.bit_length(), denominator.bit_length()))
        fraction = _fraction(
            residue * denominator % modulus, modulus, limit, limit // denominator, budget
        )
        if fraction is None:
            return None
        numerator, factor = fraction
        if factor != 1:
            denominator *= factor
        found.append((numerator, denominator))
    numerators = [top * (denominator // bottom) for top, bottom in budget.over(found)]
    return Vector(numerators, denominator)


def _fraction(
    residue: Integer, modulus: Integer, top_limit: Integer, bottom_limit: Integer, budget: Budget
) -> tuple[Integer, Integer] | None:
    """Euclid's algorithm, stopped half way. Throughout, top = bottom * residue (mod modulus)."""
    last_top, top, last_bottom, bottom = modulus, residue, ZERO, ONE
    step_work = 2 * product_work(0, modulus.bit_length())
    while top > top_limit:
        budget.spend(step_work)
        quotient, remainder = divmod(last_top, top)
        last_top, top = top, remainder
        last_bottom, bottom = bottom, last_bottom - quotient * bottom
        if abs(bottom) > bottom_limit:
            return None
    return (top, bottom) if bottom > 0 else (-top, -bottom)
