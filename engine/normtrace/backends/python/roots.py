"""Roots of an equation in a stated range, for floats and for exact fractions alike."""

from collections.abc import Callable

from normtrace.backends.python.arithmetic import Arithmetic
from normtrace.model.tolerance import CANCELLATION, JUMP, MOST_TRIALS, order
from normtrace.model.trace import Value


def quadratic_roots(
    coefficients: tuple[Value, Value, Value], low: Value, high: Value, arithmetic: Arithmetic
) -> list[Value]:
    """The roots of a·x² + b·x + c within the range."""
    a, b, c = coefficients
    discriminant = b * b - 4 * a * c
    if not a:
        roots = [-c / b] if b else []
    elif abs(discriminant) <= CANCELLATION * b * b:
        roots = [-b / (2 * a)]
    elif discriminant < 0:
        roots = []
    else:
        # This form never subtracts nearly equal numbers.
        q = -(b + (1 if b >= 0 else -1) * arithmetic.function("sqrt")(discriminant)) / 2
        roots = [q / a, c / q]
    return sorted(root for root in roots if order(low, root) <= 0 <= order(high, root))


def bracketed_root(
    sides: Callable[[Value], tuple[Value, Value]], low: Value, high: Value, arithmetic: Arithmetic
) -> Value | None:
    """Where the sides meet, by Chandrupatla's method; None unless they cross between the ends."""
    if order(low, high) > 0:
        return None
    residuals = []
    for end in (low, high):
        left, right = sides(end)
        if not order(left, right):
            return end
        residuals.append(left - right)
    (a, b), (fa, fb) = (low, high), residuals
    if (fa > 0) == (fb > 0):
        return None
    size, half = max(abs(fa), abs(fb)), arithmetic.number(1, 2)
    precision = arithmetic.number(*arithmetic.root_precision.as_integer_ratio())
    step = half
    for _ in range(MOST_TRIALS):
        x = arithmetic.rounded(a + step * (b - a))
        left, right = sides(x)
        if (left > right) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, left - right
        best, least = (a, fa) if abs(fa) < abs(fb) else (b, fb)
        margin = precision * (abs(best) + precision * (high - low))
        if not least or abs(b - a) <= 2 * margin:
            return best if abs(least) <= JUMP * size else None
        spread, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        step = half
        if rise * rise < spread and (1 - rise) * (1 - rise) < 1 - spread:
            step = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        edge = margin / abs(b - a)
        step = min(1 - edge, max(edge, step))
    return None
