"""Roots of an equation in a stated range, for floats and for exact fractions alike."""

from collections.abc import Callable

from normtrace.backends.python.arithmetic import Arithmetic
from normtrace.model.failures import Unavailable
from normtrace.model.tolerance import (
    CANCELLATION,
    JUMP,
    MOST_TRIALS,
    SAME_ROOT,
    SCAN_INTERVALS,
    SCAN_PASSES,
    SHARP_DIP,
    TOLERANCE,
    order,
)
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


def has_other_root(
    sides: Callable[[Value], tuple[Value, Value]],
    low: Value,
    high: Value,
    root: Value,
    arithmetic: Arithmetic,
) -> bool:
    """With a single root, the slope of the chord from it to any other point keeps its sign.

    The slope is read at even steps, then ever more finely around its sharpest dip, where two roots
    may lie close together. Points at which the equation has no value are passed over.
    """
    near, far = max(high - low, abs(root)) * SAME_ROOT, (high - low) / (2 * SCAN_INTERVALS)
    start, end, sign = low, high, 0
    first_side: Value = 0
    for _ in range(SCAN_PASSES):
        points = []
        for step in range(SCAN_INTERVALS + 1):
            x = arithmetic.rounded(start + (end - start) * step / SCAN_INTERVALS)
            if abs(x - root) <= near:
                continue
            try:
                left, right = sides(x)
            except Unavailable:
                continue
            if not order(left, right):
                if abs(x - root) >= far:
                    return True
                continue
            slope = (left - right) / (x - root)
            sign = sign or (1 if slope > 0 else -1)
            if slope * sign < 0:
                return True
            points.append((x, abs(slope)))
        sharpest, dip = SHARP_DIP, None
        for (a, before), (x, slope), (b, after) in zip(
            points[:1] + points, points, points[1:] + points[-1:], strict=False
        ):
            side = max(before, after)
            if slope <= min(before, after) and slope < side * sharpest:
                sharpest, dip = slope / side, (a, b, x, slope, side)
        if dip is None:
            return False
        start, end, x, slope, side = dip
        first_side = first_side or side
        # The sides touch without crossing.
        if slope <= first_side * TOLERANCE and abs(x - root) >= far:
            return True
    return False
