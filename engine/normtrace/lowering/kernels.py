"""The arithmetic of a plan, from its sympy form.

Domain guards come from the syntax tree instead, since sympy turns x/x into 1.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from math import isfinite
from typing import Any

import sympy

from normtrace.compiler.constants import constant
from normtrace.compiler.symbolic import FUNCTION_NAMES, quadratic_coefficients, to_sympy
from normtrace.lowering.routines import whole_test
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.formulas import Root
from normtrace.model.i18n import tr
from normtrace.model.kernels import Guard, Kernel, Operation, Term
from normtrace.model.plan import Plan
from normtrace.model.printing import show
from normtrace.model.rules import Quantity, expressions_of

_CALLS = FUNCTION_NAMES | {sympy.log: "log", sympy.Abs: "abs", sympy.Min: "min", sympy.Max: "max"}
_MOST_MULTIPLIED = 8
_NAN = Operation("nan")
_ONE = Fraction(1)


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
        if quantity.type.kind == "integer":
            yield whole_test(quantity)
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
    elif not isinstance(expr, e.Name | e.Option | e.Number):
        yield expr


def _numbered(expr: e.Expr, arguments: tuple[str, ...]) -> e.Expr:
    if isinstance(expr, e.Name):
        return e.Name(f"v{arguments.index(expr.id)}")
    return e.map_children(expr, lambda child: _numbered(child, arguments))


@lru_cache(maxsize=20_000)
def _term_of(numbered: e.Expr) -> Term:
    try:
        return _term(to_sympy(numbered))
    except (ValueError, TypeError):  # sympy met 1/0 or the like; a guard will name it
        return _NAN


def _guards(expr: e.Expr, arguments: tuple[str, ...]) -> tuple[Guard, ...]:
    found = []
    for node in reversed(list(e.walk(expr))):
        match node:
            case e.Binary(op="/"):
                found.append(("!=", node.right))
            case e.Call(function="sqrt" | "cbrt"):
                found.append((">=", node.arguments[0]))
            case e.Call(function="ln" | "log10"):
                found.append((">", node.arguments[0]))
            case e.Call(function="tan" | "cot"):
                found.append(("!=", e.Call("cos" if node.function == "tan" else "sin", node.arguments)))
            case e.Call(function="asin" | "acos"):
                found.append(("sine", node.arguments[0]))
            case e.Binary(op="^"):
                power = constant(node.right, None)
                if power is None or power.denominator > 1:
                    found.append((">=" if power is not None and power > 0 else ">", node.left))
                elif power < 0:
                    found.append(("!=", node.left))
    return tuple(
        _guard(op, operand, arguments)
        for op, operand in dict.fromkeys(found)
        if op == "sine" or not (isinstance(operand, e.Number) and float(operand.text))
    )


def _guard(op: str, operand: e.Expr, arguments: tuple[str, ...]) -> Guard:
    term = _term_of(_numbered(operand, arguments))
    if op == "sine":
        return Guard(">=", operand, Operation("difference", (_ONE, Operation("abs", (term,)))), sine=True)
    return Guard(op, operand, term)


def kernel_of(expr: e.Expr) -> Kernel:
    arguments = e.names_in(expr)
    return Kernel(arguments, (_term_of(_numbered(expr, arguments)),), _guards(expr, arguments))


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
    return Kernel(arguments, tuple(map(_term, coefficients)), guards)


def _term(form: Any) -> Term:
    if form.is_Symbol:
        return int(form.name.removeprefix("v"))
    if form.is_Rational:
        return Fraction(int(form.p), int(form.q)) if isfinite(form) else _NAN
    if not form.args:
        return {sympy.pi: Operation("pi"), sympy.E: Operation("exp", (Fraction(1),))}.get(form, _NAN)
    if form.is_Add:
        return _sum(form)
    if form.is_Mul or (form.is_Pow and form.exp.is_negative):
        return _product(form)
    operands = tuple(map(_term, form.args))
    if form.is_Pow:
        if form.exp == sympy.S.Half:
            return Operation("sqrt", operands[:1])
        return Operation(
            "whole_power" if form.exp.is_Integer and form.exp <= _MOST_MULTIPLIED else "pow", operands
        )
    if form.func not in _CALLS:
        raise ValueError(form.func)
    if form.func in (sympy.asin, sympy.acos):  # its guard lets rounding take it a little past 1
        operands = (Operation("max", (Operation("min", (*operands, _ONE)), -_ONE)),)
    return Operation(_CALLS[form.func], operands)


def _joined(name: str, operands: list[Term]) -> Term:
    return Operation(name, tuple(operands)) if operands[1:] else operands[0]


def _sum(form: Any) -> Term:
    added = [_term(part) for part in form.args if not part.as_coeff_Mul()[0].is_negative]
    taken = [_term(-part) for part in form.args if part.as_coeff_Mul()[0].is_negative]
    if added and taken:
        return Operation("difference", (_joined("sum", added), _joined("sum", taken)))
    return _joined("sum", added) if added else Operation("negative", (_joined("sum", taken),))


def _product(form: Any) -> Term:
    above, below = [], []
    for factor in sympy.Mul.make_args(form):
        if factor.is_Pow and factor.exp.is_negative:
            below.append(_term(factor.base**-factor.exp))
        else:
            above.append(_term(factor))
    numerator = _joined("product", above or [Fraction(1)])
    return Operation("quotient", (numerator, _joined("product", below))) if below else numerator
