"""Tidy sympy terms with numeric coefficients. No operation here searches, so each is quick."""

import math
from collections.abc import Iterable
from functools import reduce
from typing import Any, TypeAlias

import sympy

from normtrace.compiler.symbolic import FUNCTION_NAMES
from normtrace.model import expressions as e
from normtrace.model.printing import format_number
from normtrace.model.tolerance import CANCELLATION

Term: TypeAlias = Any

# Two roads to the same coefficient then end in the same float.
DIGITS = 14
_MOST_MONOMIALS = 40


def numeral(value: float) -> Term:
    if not math.isfinite(value):
        raise OverflowError
    rounded = float(f"{value:.{DIGITS}g}")
    return sympy.Integer(int(rounded)) if rounded in (-1, 0, 1) else sympy.Float(rounded)


def size(term: Term) -> int:
    """The count of its numbers and names."""
    return sum(map(size, term.args)) or 1


def tidy(term: Term) -> Term:
    """Numbers folded, common factors out of brackets, and brackets opened where that is shorter."""
    if term.is_number:
        return numeral(float(term))
    if term.is_Symbol:
        return term
    if term.is_Add:
        term = _sum(map(tidy, term.args))
    elif term.is_Mul or term.is_Pow:
        term = _product(sympy.Mul.make_args(term))
    else:
        return term.func(*map(tidy, term.args))
    opened = _sum(_monomials(term))
    return opened if size(opened) <= size(term) else term


def _sum(terms: Iterable[Term]) -> Term:
    groups: dict[Term, list[float]] = {}
    for term in terms:
        for part in sympy.Add.make_args(term):
            coefficient, rest = part.as_coeff_Mul()
            groups.setdefault(rest, []).append(float(coefficient))
    kept = {rest: sum(c) for rest, c in groups.items() if abs(sum(c)) > CANCELLATION * max(map(abs, c))}
    return sympy.Add(*(numeral(coefficient) * rest for rest, coefficient in kept.items()))


def _product(factors: Iterable[Term]) -> Term:
    coefficient, parts = 1.0, []
    for factor in factors:
        if factor.is_number:
            coefficient *= float(factor)
            continue
        base, exponent = factor.args if factor.is_Pow else (factor, sympy.S.One)
        if not exponent.is_number:
            parts.append(tidy(base) ** tidy(exponent))
            continue
        base = tidy(base)
        if float(exponent).is_integer():
            exponent, common = int(exponent), _common_names(base)
            parts.append(common**exponent)
            base = _sum(part / common for part in sympy.Add.make_args(base))
        scale, rest = _scaled(base)
        coefficient *= math.pow(scale, float(exponent))
        parts.append(rest**exponent)
    scale, rest = sympy.Mul(*parts).as_coeff_Mul()
    return numeral(coefficient * float(scale)) * rest


def _common_names(term: Term) -> Term:
    """The product of names that a sum can be divided by, leaving none of them as a divisor."""
    powers = (
        [dict(f.as_base_exp() for f in sympy.Mul.make_args(part)) for part in term.args]
        if term.is_Add
        else []
    )
    names = {base for part in powers for base in part if base.is_Symbol}
    exponents = {name: [part.get(name, sympy.S.Zero) for part in powers] for name in names}
    return sympy.Mul(
        *(name ** min(all_) for name, all_ in exponents.items() if all(n.is_Integer for n in all_))
    )


def _scaled(term: Term) -> tuple[float, Term]:
    """A positive number, and the rest, whose leading coefficient is 1 or -1."""
    if term.is_number:
        return (abs(float(term)), sympy.sign(term))
    scale = abs(float(_in_order(term)[0].as_coeff_Mul()[0]))
    return scale, _sum(part / scale for part in sympy.Add.make_args(term))


def _monomials(term: Term) -> list[Term]:
    """The term with its brackets opened, where that gives few enough parts."""
    if term.is_Add:
        return [monomial for part in term.args for monomial in _monomials(part)]
    opened = [sympy.S.One]
    for factor in sympy.Mul.make_args(term):
        base, exponent = factor.as_base_exp()
        repeated = base.is_Add and exponent.is_Integer and 0 < exponent < _MOST_MONOMIALS
        for parts in [base.args] * int(exponent) if repeated else [(factor,)]:
            if len(opened) * len(parts) > _MOST_MONOMIALS:
                return [term]
            opened = [left * right for left in opened for right in parts]
    return opened


def _in_order(term: Term) -> list[Term]:
    """The parts of a sum: the highest power first, and a bare number last."""

    def rank(part: Term) -> tuple[bool, float, Any]:
        rest = part.as_coeff_Mul()[1]
        powers = (factor.as_base_exp()[1] for factor in sympy.Mul.make_args(rest))
        return part.is_number, -sum(float(p) for p in powers if p.is_number), sympy.default_sort_key(rest)

    return sorted(sympy.Add.make_args(term), key=rank)


def to_expression(term: Term) -> e.Expr:
    """The term in the notation of the rules."""
    if term.is_Add:
        parts = _in_order(term)
        first = next((part for part in parts if not _negative(part)), parts[0])
        total = to_expression(first)
        for part in parts:
            if part is not first:
                sign, part = ("-", -part) if _negative(part) else ("+", part)
                total = e.Binary(sign, total, to_expression(part))
        return total
    if term.is_Symbol:
        return e.Name(term.name)
    if term.is_number:
        digits = e.Number(format_number(abs(float(term)), DIGITS))
        return e.Unary("-", digits) if term < 0 else digits
    if term.is_Mul or (term.is_Pow and _negative(term.exp)):
        return _quotient(term)
    if not term.is_Pow:
        return e.Call(FUNCTION_NAMES[term.func], (to_expression(term.args[0]),))
    base, exponent = to_expression(term.base), term.exp
    if exponent.is_Rational and exponent.p == 1 and exponent.q in (2, 3):
        return e.Call("sqrt" if exponent.q == 2 else "cbrt", (base,))
    return e.Binary("^", base, to_expression(exponent))


def _negative(term: Term) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


def _quotient(term: Term) -> e.Expr:
    coefficient, rest = term.as_coeff_Mul()
    above: list[e.Expr] = [] if abs(float(coefficient)) == 1 else [to_expression(abs(coefficient))]
    below: list[e.Expr] = []
    for factor in sorted(sympy.Mul.make_args(rest), key=lambda f: (size(f), sympy.default_sort_key(f))):
        if factor.is_Pow and _negative(factor.exp):
            below.append(to_expression(factor.base**-factor.exp))
        else:
            above.append(to_expression(factor))
    above = above or [e.Number("1")]
    if coefficient < 0:
        above[0] = e.Unary("-", above[0])
    return e.Binary("/", _multiplied(above), _multiplied(below)) if below else _multiplied(above)


def _multiplied(factors: list[e.Expr]) -> e.Expr:
    return reduce(lambda left, right: e.Binary("*", left, right), factors)
