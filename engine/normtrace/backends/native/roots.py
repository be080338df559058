"""`backends.python.roots` for vectors, operation for operation. Each gives the root and where it is found."""

from collections.abc import Callable

from normtrace.backends.native.vectors import Mask, Real, Variable
from normtrace.model.tolerance import CANCELLATION, JUMP, MOST_TRIALS, ROOT_PRECISION


def quadratic_root(a: Real, b: Real, c: Real, low: Real, high: Real) -> tuple[Real, Mask, Mask]:
    """The last mask is where the range holds two roots."""
    discriminant = b * b - a * 4 * c
    linear = a.equals(0)
    double = ~linear & (abs(discriminant) <= b * CANCELLATION * b)
    distinct = ~linear & ~double & (discriminant > 0)
    q = -(b + (b >= 0).pick(1, -1) * discriminant.sqrt()) / 2
    first, second = linear.pick(-c, double.pick(-b, q)) / linear.pick(b, double.pick(a * 2, a)), c / q

    def within(root: Real) -> Mask:
        return low.compare("<=", root) & high.compare(">=", root)

    has_first = ((linear & ~b.equals(0)) | double | distinct) & within(first)
    has_second = distinct & within(second)
    return has_first.pick(first, second), has_first.differs(has_second), has_first & has_second


def bracketed_root(
    sides: Callable[[Real, Mask], tuple[Real, Real]], low: Real, high: Real, rows: Mask
) -> tuple[Real, Mask]:
    code, rows = low.code, rows & low.compare("<=", high)
    left, right = sides(low, rows)
    at_low, f_low = rows & left.compare("=", right), left - right
    left, right = sides(high, rows & ~at_low)
    at_high, f_high = rows & ~at_low & left.compare("=", right), left - right
    size = abs(f_low).larger(abs(f_high))
    root, found = Variable(at_low.pick(low, high)), Variable(at_low | at_high)
    active = Variable(rows & ~at_low & ~at_high & (f_low > 0).differs(f_high > 0))
    state = [Variable(first) for first in (low, high, f_low, f_high, code.real(0.5), code.real(1))]

    def turn() -> Mask:
        (a, b, fa, fb, step, trials), rows = (variable.get() for variable in state), active.get()
        x = a + step * (b - a)
        left, right = sides(x, rows)
        crossed = (left > right).differs(fa > 0)
        c, fc, b, fb = crossed.pick(b, a), crossed.pick(fb, fa), crossed.pick(a, b), crossed.pick(fa, fb)
        a, fa = x, left - right
        nearer = abs(fa) < abs(fb)
        best, least = nearer.pick(a, b), nearer.pick(fa, fb)
        margin = (abs(best) + (high - low) * ROOT_PRECISION) * ROOT_PRECISION
        done = rows & (least.equals(0) | (abs(b - a) <= margin * 2))
        root.set(done.pick(best, root.get()))
        found.set(found.get() | (done & (abs(least) <= size * JUMP)))
        spread, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        smooth = (rise * rise < spread) & ((1 - rise) * (1 - rise) < 1 - spread)
        step = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        edge = margin / abs(b - a)
        step = (1 - edge).smaller(edge.larger(smooth.pick(step, 0.5)))
        for variable, value in zip(state, (a, b, fa, fb, step, trials + 1), strict=True):
            variable.set(value)
        active.set(rows := rows & ~done & fa.is_finite() & (trials < MOST_TRIALS))
        return rows

    code.repeat(turn)
    return root.get(), found.get()
