"""Generates the arithmetic of a plan from sympy, as code for floats and for NumPy alike.

Domain guards come from the syntax tree instead, since sympy turns x/x into 1.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import isfinite
from typing import Any

import sympy

from normtrace.compiler.constants import constant
from normtrace.compiler.symbolic import quadratic_coefficients, to_sympy
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr
from normtrace.model.plan import Guard, Kernel, Plan
from normtrace.model.printing import show
from normtrace.model.rules import Quantity, Root, expressions_of

_CALLS = {sympy.exp: "exp", sympy.log: "log", sympy.Abs: "abs"}


def lower(plan: Plan) -> Plan:
    """The plan with a kernel for each formula that a run can evaluate."""
    kernels = dict(plan.kernels)
    for expr in _expressions(plan):
        for formula in formulas_in(expr):
            if formula not in kernels:
                try:
                    kernels[formula] = kernel_of(formula)
                except OverflowError:
                    message = f"{show(formula)[:200]}: " + tr("the number is too long or too large")
                    raise Refusal("too_large", Diagnostic(message, Span(plan.source.at.file))) from None
    for quantity in plan.quantities.values():
        for rule in quantity.rules:
            root = rule.formula.body
            if isinstance(root, Root) and (kernel := closed_form(root, quantity)):
                kernels[root] = kernel
    return plan._replace(kernels=kernels)


def _expressions(plan: Plan) -> Iterator[e.Expr]:
    for quantity in plan.quantities.values():
        yield from expressions_of(quantity)
        cautions = (*quantity.cautions, *(c for s in quantity.sources for c in s.cautions))
        yield from (caution.when for caution in cautions if caution.when)
    yield from (notice.when for notice in plan.notices if notice.when)
    for shape in plan.shapes:
        yield from filter(None, (shape.when, *dict(shape.sizes).values()))


def formulas_in(expr: e.Expr) -> Iterator[e.Expr]:
    """The largest parts that are arithmetic."""
    if e.is_condition(expr):
        for child in e.children(expr):
            yield from formulas_in(child)
    elif not isinstance(expr, e.Name | e.Option):
        yield expr


def _numbered(expr: e.Expr, arguments: tuple[str, ...]) -> e.Expr:
    if isinstance(expr, e.Name):
        return e.Name(f"v{arguments.index(expr.id)}")
    return e.map_children(expr, lambda child: _numbered(child, arguments))


@lru_cache(maxsize=20_000)
def _code_of(numbered: e.Expr) -> str:
    try:
        return python_code(to_sympy(numbered))
    except (ValueError, TypeError):  # sympy met 1/0 or the like; a guard will name it
        return "nan"


def _guards(expr: e.Expr, arguments: tuple[str, ...]) -> tuple[Guard, ...]:
    found = []
    for node in reversed(list(e.walk(expr))):
        match node:
            case e.Binary(op="/"):
                found.append(("!=", node.right))
            case e.Call(function="sqrt" | "cbrt"):
                found.append((">=", node.arguments[0]))
            case e.Call(function="ln"):
                found.append((">", node.arguments[0]))
            case e.Binary(op="^"):
                power = constant(node.right, None)
                if power is None or power.denominator > 1:
                    found.append((">=" if power is not None and power > 0 else ">", node.left))
                elif power < 0:
                    found.append(("!=", node.left))
    return tuple(
        Guard(op, operand, _code_of(_numbered(operand, arguments)))
        for op, operand in dict.fromkeys(found)
        if not (isinstance(operand, e.Number) and float(operand.text))
    )


def kernel_of(expr: e.Expr) -> Kernel:
    arguments = e.names_in(expr)
    return Kernel(arguments, _code_of(_numbered(expr, arguments)), _guards(expr, arguments))


def closed_form(root: Root, quantity: Quantity) -> Kernel | None:
    residual = e.Binary("-", root.left, root.right)
    names = e.names_in(residual)
    arguments = tuple(name for name in names if name != quantity.id)
    everything = (*arguments, quantity.id)
    guards = _guards(residual, everything)
    if quantity.loop.intersection(names) or any(quantity.id in e.names_in(g.operand) for g in guards):
        return None
    unknown = to_sympy(_numbered(e.Name(quantity.id), everything))
    coefficients = quadratic_coefficients(to_sympy(_numbered(residual, everything)), unknown)
    if coefficients is None:
        return None
    return Kernel(arguments, f"({', '.join(map(python_code, coefficients))})", guards)


def python_code(term: Any) -> str:
    """Only symbols that the caller named, numbers, and the functions that `Kernel` lists."""
    if term.is_Symbol:
        return str(term.name)
    if term.is_number and not term.args:
        return f"({float(term)!r})" if term.is_real and isfinite(term) else "nan"
    if term.is_Add:
        return _sum(term)
    if term.is_Mul or (term.is_Pow and term.exp.is_negative):
        return _product(term)
    if term.is_Pow:
        base = python_code(term.base)
        if term.exp == sympy.S.Half:
            return f"sqrt({base})"
        return f"({base}**{int(term.exp) if term.exp.is_Integer else python_code(term.exp)})"
    arguments = [python_code(argument) for argument in term.args]
    if term.func in (sympy.Min, sympy.Max):
        return _in_pairs("smaller" if term.func is sympy.Min else "larger", arguments)
    if term.func not in _CALLS:
        raise ValueError(term.func)
    return f"{_CALLS[term.func]}({arguments[0]})"


def _in_pairs(function: str, codes: list[str]) -> str:
    """By halves, since Python takes only so many nested brackets."""
    half = len(codes) // 2
    if not half:
        return codes[0]
    return f"{function}({_in_pairs(function, codes[:half])}, {_in_pairs(function, codes[half:])})"


def _sum(term: Any) -> str:
    added, taken = [], []
    for part in term.args:
        if part.as_coeff_Mul()[0].is_negative:
            taken.append(python_code(-part))
        else:
            added.append(python_code(part))
    if added and taken:
        return f"difference({' + '.join(added)}, {' + '.join(taken)})"
    return f"({' + '.join(added)})" if added else f"(-({' + '.join(taken)}))"


def _product(term: Any) -> str:
    above, below = [], []
    for factor in sympy.Mul.make_args(term):
        if factor.is_Pow and factor.exp.is_negative:
            below.append(python_code(factor.base**-factor.exp))
        else:
            above.append(python_code(factor))
    numerator = "*".join(above) or "1.0"
    return f"({numerator}/({'*'.join(below)}))" if below else f"({numerator})"
