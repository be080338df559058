"""What is known of the signs of polynomials, and whether it can all be true at once.

Every inference is sound. None is complete: where no contradiction is found, nothing follows.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from math import prod
from typing import Any, TypeAlias

from normtrace.analysis.deadline import Deadline
from normtrace.analysis.proofs.polynomials import (
    RING,
    VARIABLES,
    Poly,
    coefficients,
    powers,
    product,
    remainder,
    variables,
)

Signs: TypeAlias = frozenset[int]
ANY, NONZERO, ZERO = frozenset({-1, 0, 1}), frozenset({-1, 1}), frozenset({0})
POSITIVE, NEGATIVE = frozenset({1}), frozenset({-1})

# The polynomial is above zero; or, if the flag is false, not below it.
_Row: TypeAlias = tuple[Poly, bool]
_MOST_ROWS = 150
_MOST_TERMS = 300


@cache
def times(left: Signs, right: Signs) -> Signs:
    return frozenset(a * b for a in left for b in right)


def _sign(number: Any) -> Signs:
    return POSITIVE if number.numerator > 0 else NEGATIVE


class Facts:
    def __init__(self) -> None:
        self.signs: dict[Poly, Signs] = {}
        self._of_variable: dict[int, Signs] = {}
        self._normal_forms: dict[Poly, tuple[Poly, Signs, Signs]] = {}

    def __copy__(self) -> "Facts":
        other = Facts()
        other.signs, other._of_variable, other._normal_forms = (
            {**self.signs},
            {**self._of_variable},
            self._normal_forms,
        )
        return other

    def take_out(self, variable: int) -> list[tuple[Poly, Signs]]:
        """The facts that have the variable in them."""
        return [(poly, self.signs.pop(poly)) for poly in [*self.signs] if variable in variables(poly)]

    def _of_monomial(self, factors: Iterable[tuple[int, int]]) -> Signs:
        signs = POSITIVE
        for variable, exponent in factors:
            own = self._of_variable.get(variable, ANY)
            signs = times(own if exponent % 2 else frozenset(map(abs, own)), signs)
        return signs

    def _by_terms(self, poly: Poly) -> Signs:
        terms = {
            times(_sign(number), self._of_monomial(powers(monomial))) for monomial, number in poly.items()
        }
        found = NONZERO & frozenset().union(*terms)
        cancels = len(poly) > 1 and found == NONZERO
        return found | ZERO if cancels or all(0 in term for term in terms) else found

    def _normalise(self, poly: Poly) -> tuple[Poly, Signs, Signs]:
        """Its normal form, the sign of what was divided out, and the signs that the form's terms allow.

        The form has no factor of a known sign, and a leading coefficient of one.
        """
        if poly not in self._normal_forms:
            common = [0] * len(VARIABLES)
            for variable in variables(poly):
                if self._of_variable.get(variable) in (POSITIVE, NEGATIVE):
                    common[variable] = min(monomial[variable] for monomial in poly)
            lead = poly.LC
            normal = poly.quo_term((tuple(common), lead)) if lead != 1 or any(common) else poly
            sign = times(_sign(lead), self._of_monomial(powers(tuple(common))))
            self._normal_forms[poly] = normal, sign, self._by_terms(normal)
        return self._normal_forms[poly]

    def of(self, poly: Poly) -> Signs:
        """The signs that it can have, from its terms and the known facts, without elimination."""
        if not poly:
            return ZERO
        normal, sign, by_terms = self._normalise(poly)
        return times(sign, by_terms & self.signs.get(normal, ANY))

    def of_product(self, poly: Poly) -> Signs:
        """Like `of`, but first divides out the factors that are known to be non-zero."""
        signs = self.of(poly)
        if 0 in signs and 1 < len(poly) < _MOST_TERMS:
            for factor, known in self.signs.items():
                if 0 not in known and not factor.is_ground and variables(factor) <= variables(poly):
                    quotient, rest = poly.div(factor)
                    if not rest:
                        return signs & times(known, self.of_product(quotient))
        return signs

    def shortened(self, poly: Poly) -> Poly:
        """The same value in fewer terms, where subtracting a known equation gives that."""
        for equation in [known for known, signs in self.signs.items() if signs == ZERO]:
            if shared := [monomial for monomial in equation if monomial in poly]:
                poly = min(poly, poly - equation * (poly[shared[0]] / equation[shared[0]]), key=len)
        return poly

    def add(self, poly: Poly, signs: Signs) -> bool:
        """False if it contradicts the known facts."""
        possible = self.of(poly)
        if possible <= signs or not possible & signs:
            return bool(possible & signs)
        normal, sign, _ = self._normalise(poly)
        self.signs[normal] = known = times(sign, possible & signs)
        if len(normal) == 1 and normal.is_linear:
            self._of_variable[min(variables(normal))], self._normal_forms = known, {}
        if len(normal) == 2 and normal.is_linear and (shift := normal.const()):
            # From x - 2 > 0 follows x > 0.
            side = NEGATIVE if shift > 0 else POSITIVE
            if known <= side | ZERO:
                return self.add(normal - shift, side)
        return True

    def contradictory(self, deadline: Deadline, thorough: bool = False) -> bool:
        rows = [row for poly, signs in self.signs.items() for row in _rows(poly, signs)]
        if self._linear(rows, deadline) or self._vanishes(deadline, thorough):
            return True
        return thorough and self._nonlinear(rows, deadline)

    def _vanishes(self, deadline: Deadline, thorough: bool) -> bool:
        """Whether the equations reduce to zero a polynomial that is known to be non-zero."""
        equations = [poly for poly, signs in self.signs.items() if signs == ZERO]
        for poly in [
            p for p, signs in self.signs.items() if signs == NONZERO or (thorough and 0 not in signs)
        ]:
            for equation in equations:
                deadline.tick()
                leads = (
                    (variable, coefficients(equation, variable)[-1])
                    for variable in sorted(variables(equation) & variables(poly))
                )
                pivot = next((variable for variable, lead in leads if 0 not in self.of(lead)), None)
                if pivot is not None and not (poly := remainder(poly, equation, pivot)[0]):
                    return True
        return False

    def _linear(self, rows: list[_Row], deadline: Deadline) -> bool:
        """Takes each monomial for an unknown of its own, in the range that its variables give it."""
        rows = [row for row in rows if len(row[0]) > 1]
        if len(rows) < 2:
            return False
        ranges = self._ranges()
        monomials = dict.fromkeys(monomial for poly, _ in rows for monomial in poly if any(monomial))
        for monomial in monomials:
            term = RING.term_new(monomial, RING.domain.one)
            rows += _rows(term, self._of_monomial(powers(monomial)))
            if sum(monomial) > 1 and all(self.of(VARIABLES[v]) <= {0, 1} for v, _ in powers(monomial)):
                for side in (1, -1):
                    if all((v, side) in ranges for v, _ in powers(monomial)):
                        end = prod(ranges[v, side] ** n for v, n in powers(monomial))
                        rows.append(((term - end) * side, False))

        def slope(poly: Poly, monomial: Any) -> tuple[Poly, Signs]:
            return RING.ground_new(poly[monomial]), _sign(poly[monomial])

        return self._eliminate(rows, lambda poly: filter(any, poly), slope, deadline)

    def _ranges(self) -> dict[tuple[int, int], Any]:
        """The constant bound of each variable from below (1) and from above (-1)."""
        ranges: dict[tuple[int, int], Any] = {}
        for poly, signs in self.signs.items():
            if len(poly) == 2 and poly.is_linear and (shift := poly.const()):
                (variable,) = variables(poly)
                for side in {1, -1} - times(NEGATIVE, signs):
                    ranges[variable, side] = (max if side > 0 else min)(
                        ranges.get((variable, side), -shift), -shift
                    )
        return ranges

    def _nonlinear(self, rows: list[_Row], deadline: Deadline) -> bool:
        """Eliminates each variable from the rows that are linear in it."""
        known: dict[Poly, Signs] = {}

        def slope(poly: Poly, variable: Any) -> tuple[Poly, Signs]:
            parts = coefficients(poly, variable)
            if len(parts) > 2:
                return poly, ANY
            factor = parts[1]
            if factor not in known:
                known[factor] = self.of(factor)
                if known[factor] >= NONZERO and len(factor) > 1:
                    near = [row for row in rows if variables(row[0]) <= variables(factor)]
                    for side in (1, -1):
                        for strict, signs in ((True, {side}), (False, {side, 0})):
                            if self._nonlinear_within([*near, (factor * side, strict)], deadline):
                                known[factor] -= signs
            return factor, known[factor]

        return self._eliminate(rows, lambda poly: sorted(variables(poly)), slope, deadline)

    def _nonlinear_within(self, rows: list[_Row], deadline: Deadline) -> bool:
        def slope(poly: Poly, variable: Any) -> tuple[Poly, Signs]:
            parts = coefficients(poly, variable)
            return (poly, ANY) if len(parts) > 2 else (parts[1], self.of(parts[1]))

        return self._eliminate(rows, lambda poly: sorted(variables(poly)), slope, deadline)

    def _eliminate(
        self,
        rows: list[_Row],
        unknowns: Callable[[Poly], Iterable[Any]],
        slope: Callable[[Poly, Any], tuple[Poly, Signs]],
        deadline: Deadline,
    ) -> bool:
        """Fourier–Motzkin elimination. A row whose slope has no known sign is dropped."""
        slopes: dict[_Row, dict[Any, tuple[Poly, Signs]]] = {}
        while rows:
            for row in rows:
                deadline.tick()
                if row not in slopes:
                    if not self.of(row[0]) & (POSITIVE if row[1] else POSITIVE | ZERO):
                        return True
                    slopes[row] = {unknown: slope(row[0], unknown) for unknown in unknowns(row[0])}
            sides: dict[Any, tuple[list[_Row], list[_Row], list[_Row]]] = {}
            for row in rows:
                for unknown, (_, signs) in slopes[row].items():
                    side = 2 if signs >= NONZERO else 1 if -1 in signs else 0
                    sides.setdefault(unknown, ([], [], []))[side].append(row)
            if not sides:
                break
            unknown = min(sides, key=lambda u: (len(sides[u][2]), len(sides[u][0]) * len(sides[u][1])))
            lower, upper, _ = sides[unknown]
            if len(lower) * len(upper) > _MOST_ROWS:
                break
            rows = [row for row in rows if unknown not in slopes[row]]
            for first in lower:
                for second in upper:
                    deadline.tick()
                    (a, a_signs), (b, b_signs) = slopes[first][unknown], slopes[second][unknown]
                    joined = product(second[0], a) - product(first[0], b)
                    strict = (first[1] and 0 not in b_signs) or (second[1] and 0 not in a_signs)
                    if joined and len(joined) < _MOST_TERMS:
                        normal, sign, _ = self._normalise(joined)
                        rows.append((normal if sign == POSITIVE else -normal, strict))
                    elif not joined and strict:
                        return True
            rows = list(dict.fromkeys(rows))
        return False


def _rows(poly: Poly, signs: Signs) -> Iterator[_Row]:
    for side in (1, -1):
        if -side not in signs:
            yield poly if side > 0 else -poly, 0 not in signs
