"""The methods of `runtime.roots`, for many equations at once."""

from collections.abc import Callable

import numpy as np

from normtrace.runtime.arithmetic import CANCELLATION, FloatArithmetic
from normtrace.runtime.columns.masks import Rows, Values, compare
from normtrace.runtime.roots import JUMP, MOST_TRIALS


def quadratic_roots(coefficients: tuple[Values, ...], low: Values, high: Values) -> tuple[Values, Values]:
    """A root of a·x² + b·x + c within the range, and how many there are."""
    a, b, c = (np.float64(part) if isinstance(part, float) else part for part in coefficients)
    discriminant = b * b - 4 * a * c
    double = abs(discriminant) <= CANCELLATION * b * b
    q = -(b + np.where(b >= 0, 1, -1) * np.sqrt(discriminant)) / 2
    first = np.where(a == 0, -c / b, np.where(double, -b / (2 * a), q / a))[()]
    second = np.where((a == 0) | double, np.nan, c / q)[()]
    has_first, has_second = (
        np.isfinite(root) & compare(">=", root, low) & compare("<=", root, high) for root in (first, second)
    )
    return np.where(has_first, first, second)[()], np.add(has_first, has_second, dtype=np.int8)


def bracketed_roots(
    sides: Callable[[Rows, Values], tuple[Values, Values, Values]],
    rows: Rows,
    low: Values,
    high: Values,
    size: int,
) -> Values:
    """The root of each of these rows, or nan. `sides` gives both, and the rows where they exist.

    A row leaves the work as soon as it is settled, so a slow one delays no other.
    """
    roots = np.full(size, np.nan)
    low, high = np.broadcast_to(low, size), np.broadcast_to(high, size)
    rows = rows[compare("<=", low[rows], high[rows])]
    residuals: list[Values] = []
    for end in (low, high):
        if not len(rows):
            return roots
        left, right, defined = sides(rows, end[rows])
        met = defined & compare("=", left, right)
        roots[rows[met]] = end[rows[met]]
        going = defined & ~met
        residuals = [residual[going] for residual in (*residuals, left - right)]
        rows = rows[going]
    crossing = (residuals[0] > 0) != (residuals[1] > 0)
    rows, fa, fb = rows[crossing], residuals[0][crossing], residuals[1][crossing]
    a, b, precision = low[rows], high[rows], FloatArithmetic.root_precision
    scale, floor, step = np.maximum(abs(fa), abs(fb)), precision * (b - a), np.full(len(rows), 0.5)
    for _ in range(MOST_TRIALS):
        if not len(rows):
            break
        x = a + step * (b - a)
        left, right, defined = sides(rows, x)
        same = (left > right) == (fa > 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, left - right
        best, least = np.where(abs(fa) < abs(fb), a, b), np.minimum(abs(fa), abs(fb))
        margin, width = precision * (abs(best) + floor), abs(b - a)
        settled = (least == 0) | (width <= 2 * margin)
        spread, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        step = np.where((rise**2 < spread) & ((1 - rise) ** 2 < 1 - spread), parabola, 0.5)
        step = np.minimum(1 - margin / width, np.maximum(margin / width, step))
        if settled.any() or not defined.all():
            found = settled & defined & (least <= JUMP * scale)
            roots[rows[found]] = best[found]
            going = np.flatnonzero(defined & ~settled)
            rows, a, b, fa, fb, scale, floor, step = (
                part[going] for part in (rows, a, b, fa, fb, scale, floor, step)
            )
    return roots
