"""Polynomials with exact rational coefficients, kept to a size at which every operation is quick."""

from functools import lru_cache
from typing import Any, TypeAlias

import sympy

from normtrace.analysis.deadline import TooHard

MOST_VARIABLES = 72
_MOST_PRODUCT = 20_000  # pairs of terms in one multiplication
_MOST_DEGREE = 24
_MOST_BITS = 4000

Poly: TypeAlias = Any

RING, *VARIABLES = sympy.ring(f"v:{MOST_VARIABLES}", sympy.QQ)


def product(left: Poly, right: Poly) -> Poly:
    if len(left) * len(right) > _MOST_PRODUCT:
        raise TooHard
    if right.is_ground:
        return left if right.is_one else left.mul_ground(right.LC)
    return left * right


def power(base: Poly, exponent: int) -> Poly:
    sizes = (max(abs(c.numerator), c.denominator).bit_length() for c in base.values())
    if exponent > _MOST_DEGREE or max(sizes, default=0) * exponent > _MOST_BITS:
        raise TooHard
    result = RING.one
    for _ in range(exponent):
        result = product(result, base)
    return result


@lru_cache(maxsize=50_000)
def variables(poly: Poly) -> frozenset[int]:
    return frozenset(index for index, exponents in enumerate(zip(*poly, strict=True)) if any(exponents))


@lru_cache(maxsize=50_000)
def powers(monomial: tuple[int, ...]) -> tuple[tuple[int, int], ...]:
    """Each variable of the monomial, with its exponent."""
    return tuple((index, exponent) for index, exponent in enumerate(monomial) if exponent)


def coefficients(poly: Poly, variable: int) -> list[Poly]:
    """Of each power of the variable, from the zeroth up."""
    degree = max(poly.degree(variable), 0)
    if degree > _MOST_DEGREE:
        raise TooHard
    terms: list[dict[Any, Any]] = [{} for _ in range(degree + 1)]
    for monomial, coefficient in poly.items():
        terms[monomial[variable]][(*monomial[:variable], 0, *monomial[variable + 1 :])] = coefficient
    return [poly.new(part) for part in terms]


def remainder(poly: Poly, equation: Poly, variable: int) -> tuple[Poly, int]:
    """Where `equation` is zero, `poly` times its leading coefficient to the power returned."""
    *lower, lead = coefficients(equation, variable)
    parts, steps = coefficients(poly, variable), 0
    while len(parts) > len(lower):
        if top := parts.pop():
            parts, steps = [product(part, lead) for part in parts], steps + 1
            for offset, part in enumerate(lower, len(parts) - len(lower)):
                parts[offset] = parts[offset] - product(top, part)
    return sum((part * VARIABLES[variable] ** n for n, part in enumerate(parts)), RING.zero), steps


@lru_cache(maxsize=5000)
def first_factor(poly: Poly) -> tuple[Poly, Poly] | None:
    """A factor of a small polynomial and the rest of it, if it has any."""
    degree = max(map(sum, poly))
    if len(poly) > 30 or len(variables(poly)) > 8 or not 1 < degree <= 8:
        return None
    _, factors = sympy.factor_list(poly.as_expr())
    if sum(count for _, count in factors) < 2:
        return None
    factor = RING(factors[0][0])
    return factor, poly.exquo(factor)
