"""Rewrites a formula without the terms that are zero and the factors that are one. Nothing else moves."""

from collections.abc import Container, Mapping

from normtrace.model import expressions as e

ZERO, ONE = e.Number("0"), e.Number("1")


def constant_of(expr: e.Expr) -> e.Number | None:
    """`ZERO` or `ONE`, if the expression is that number as written."""
    if isinstance(expr, e.Convert) and not expr.unit.offset:
        return ZERO if constant_of(expr.operand) == ZERO else None
    return {0.0: ZERO, 1.0: ONE}.get(float(expr.text)) if isinstance(expr, e.Number) else None


def renamed(expr: e.Expr, replacements: Mapping[str, e.Expr]) -> e.Expr:
    """With other names put in, and no term left out."""
    if isinstance(expr, e.Name):
        other = replacements.get(expr.id)
        return other if isinstance(other, e.Name) else expr
    return e.map_children(expr, lambda child: renamed(child, replacements))


def simplified(expr: e.Expr, replacements: Mapping[str, e.Expr], positive: Container[e.Expr] = ()) -> e.Expr:
    """`replacements` gives another name, `ZERO` or `ONE` for a name. The `positive` need no bound at zero."""
    if isinstance(expr, e.Name):
        return replacements.get(expr.id, expr)
    expr = e.map_children(expr, lambda child: simplified(child, replacements, positive))
    match expr:
        case e.Unary(op="-"):
            return _negated(expr.operand)
        case e.Binary(op="+"):
            return _sum(expr.left, expr.right)
        case e.Binary(op="-"):
            return _difference(expr.left, expr.right)
        case e.Binary(op="*" | "/"):
            return _product(expr)
        case e.Binary(op="^"):
            return _power(expr)
        case e.Call(function="min" | "max"):
            arguments = tuple(dict.fromkeys(expr.arguments))
            if expr.function == "max" and any(argument in positive for argument in arguments):
                arguments = tuple(argument for argument in arguments if argument != ZERO)
            return arguments[0] if len(arguments) == 1 else expr._replace(arguments=arguments)
        case e.Call(function="abs" | "sqrt" | "cbrt"):
            return constant_of(expr.arguments[0]) or expr
    return constant_of(expr) or expr


def _negative(expr: e.Expr) -> e.Expr | None:
    """What follows the minus, if the expression starts with one."""
    return expr.operand if isinstance(expr, e.Unary) and expr.op == "-" else None


def _negated(expr: e.Expr) -> e.Expr:
    return ZERO if expr == ZERO else _negative(expr) or e.Unary("-", expr)


def _sum(left: e.Expr, right: e.Expr) -> e.Expr:
    if ZERO in (left, right):
        return left if right == ZERO else right
    if positive := _negative(right):
        return _difference(left, positive)
    return e.Binary("+", left, right)


def _difference(left: e.Expr, right: e.Expr) -> e.Expr:
    if right == ZERO:
        return left
    if left == right:
        return ZERO
    if left == ZERO:
        return _negated(right)
    if positive := _negative(right):
        return _sum(left, positive)
    # The depth of a part between two levels: h − (h − h_f).
    if isinstance(right, e.Binary) and right.op == "-" and right.left == left:
        return right.right
    return e.Binary("-", left, right)


def _product(expr: e.Binary) -> e.Expr:
    left, right = expr.left, expr.right
    if left == ZERO or (expr.op == "*" and right == ZERO):
        return ZERO
    if right == ONE:
        return left
    if expr.op == "*" and left == ONE:
        return right
    if expr.op == "*":
        return expr
    match left, right:
        # What is left of (c + x²)/(2·(d + x)) where c and d are absent.
        case e.Binary("^", base, e.Number("2")), e.Binary("*", factor, other) if base == other:
            return e.Binary("/", base, factor)
    return ONE if left == right else expr


def _power(expr: e.Binary) -> e.Expr:
    base, exponent = expr.left, expr.right
    if exponent == ONE:
        return base
    if not isinstance(exponent, e.Number) or float(exponent.text) <= 0:
        return expr
    if base in (ZERO, ONE):
        return base
    if (positive := _negative(base)) and exponent.text.isdigit():
        raised = expr._replace(left=positive)
        return _negated(raised) if int(exponent.text) % 2 else raised
    return expr
