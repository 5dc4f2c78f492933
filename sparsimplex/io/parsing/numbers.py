"""Decimal text to the nearest double, whatever the locale.

Nearly every number in a model has at most 15 digits and a small exponent. Then its digits and
the power of ten are both exact doubles, and one multiplication or division rounds correctly
(Clinger, "How to read floating point numbers accurately", 1990). The rest go to Python's `float`.
"""

from __future__ import annotations

import re

NOT_A_NUMBER = float("nan")
EXACT_DIGITS = 15
EXACT_POWER = 22
POWERS_OF_TEN = [float(10**power) for power in range(EXACT_POWER + 1)]
# What `_exponent` gives for anything but a small exponent; no number of decimals makes up for it.
LARGEST_EXPONENT = 1000

PLUS, MINUS, POINT, ZERO, NINE, LETTER_D, LETTER_E = b"+-.09de"
LOWER_CASE = 32  # the bit that tells "e" from "E"

# Fortran writes D for E.
NUMBER = re.compile(rb"[+-]?(?:(?:\d++\.?\d*+|\.\d++)(?:[ed][+-]?\d++)?|inf|infinity)", re.I)
D_TO_E = bytes.maketrans(b"dD", b"ee")


def parse_number(text: bytes, start: int, stop: int) -> float:
    """The value of `text[start:stop]`, or NaN if that is no number. Infinity is one."""
    place, sign = start, 1.0
    if place < stop:
        byte = text[place]
        if byte == MINUS or byte == PLUS:
            sign = -1.0 if byte == MINUS else 1.0
            place += 1
    mantissa, digits, power, after_point = 0.0, 0, 0, False
    while place < stop and digits <= EXACT_DIGITS:
        byte = text[place]
        if ZERO <= byte <= NINE:
            mantissa = 10.0 * mantissa + (byte - ZERO)
            digits += 1
            power -= after_point
        elif byte == POINT and not after_point:
            after_point = True
        else:
            power += _exponent(text, place, stop)
            break
        place += 1
    if not (0 < digits <= EXACT_DIGITS and -EXACT_POWER <= power <= EXACT_POWER):
        return _parse_slowly(text[start:stop])
    if power < 0:
        return sign * mantissa / POWERS_OF_TEN[-power]
    return sign * mantissa * POWERS_OF_TEN[power]


def _exponent(text: bytes, start: int, stop: int) -> int:
    byte = text[start]
    if start + 1 == stop or (byte | LOWER_CASE != LETTER_E and byte | LOWER_CASE != LETTER_D):
        return LARGEST_EXPONENT
    exponent, sign = 0, 1
    for place in range(start + 1, stop):
        byte = text[place]
        if ZERO <= byte <= NINE and exponent < LARGEST_EXPONENT:
            exponent = 10 * exponent + (byte - ZERO)
        elif (byte == MINUS or byte == PLUS) and place == start + 1 and place + 1 < stop:
            sign = -1 if byte == MINUS else 1
        else:
            return LARGEST_EXPONENT
    return sign * exponent


def _parse_slowly(field: bytes) -> float:
    return float(field.translate(D_TO_E)) if NUMBER.fullmatch(field) else NOT_A_NUMBER
