"""`backends.python.roots` for vectors, operation for operation. Each gives the root and where it is found."""

from collections.abc import Callable

from normtrace.backends.native.vectors import Mask, Real, Variable
from normtrace.model.tolerance import (
    CANCELLATION,
    JUMP,
    MOST_TRIALS,
    ROOT_PRECISION,
    SAME_ROOT,
    SCAN_INTERVALS,
    SCAN_PASSES,
    SHARP_DIP,
    TOLERANCE,
)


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


class _Dips:
    """Takes the points of one pass in order, and keeps the sharpest dip among them."""

    def __init__(self, zero: Real) -> None:
        self.started, self.found = (Variable(zero.code.mask(False)) for _ in range(2))
        self.window = [Variable(zero) for _ in range(4)]  # the last two points, each with its slope
        self.sharpest = Variable(zero.code.real(SHARP_DIP))
        self.dip = [Variable(zero) for _ in range(5)]

    def add(self, b: Real, after: Real, rows: Mask) -> None:
        (a, before, x, slope), started = (variable.get() for variable in self.window), self.started.get()
        side = before.larger(after)
        better = rows & started & (slope <= before.smaller(after)) & (slope < side * self.sharpest.get())
        self.found.set(self.found.get() | better)
        _update([self.sharpest, *self.dip], (slope / side, a, b, x, slope, side), better)
        _update(self.window, (started.pick(x, b), started.pick(slope, after), b, after), rows)
        self.started.set(started | rows)

    def close(self, rows: Mask) -> None:
        self.add(self.window[2].get(), self.window[3].get(), rows & self.started.get())


def _update(variables: list[Variable[Real]], values: tuple[Real, ...], rows: Mask) -> None:
    for variable, value in zip(variables, values, strict=True):
        variable.set(rows.pick(value, variable.get()))


def other_roots(
    attempt: Callable[[Real, Mask], tuple[Real, Real, Mask]], low: Real, high: Real, root: Real, rows: Mask
) -> Mask:
    """Where the range holds another root. The mask that `attempt` gives is where it has no value."""
    code, zero = low.code, low.code.real(0)
    near, far = (high - low).larger(abs(root)) * SAME_ROOT, (high - low) / (2 * SCAN_INTERVALS)
    start, end, sign, first_side, passes = (Variable(first) for first in (low, high, zero, zero, zero))
    active, several = Variable(rows), Variable(code.mask(False))

    def one_pass() -> Mask:
        dips, step = _Dips(zero), Variable(zero)

        def one_point() -> Mask:
            x = start.get() + (end.get() - start.get()) * step.get() / SCAN_INTERVALS
            rows = active.get() & (abs(x - root) > near)
            left, right, lacking = attempt(x, rows)
            equal = left.compare("=", right)
            rows, met = rows & ~lacking & ~equal, rows & ~lacking & equal
            slope = (left - right) / (x - root)
            _update([sign], ((slope > 0).pick(1, -1),), rows & sign.get().equals(0))
            other = (met & (abs(x - root) >= far)) | (rows & (slope * sign.get() < 0))
            several.set(several.get() | other)
            active.set(active.get() & ~other)
            dips.add(x, abs(slope), rows)
            step.set(step.get() + 1)
            return active.get() & (step.get() <= SCAN_INTERVALS)

        code.repeat(one_point)
        dips.close(active.get())
        rows, (a, b, x, slope, side) = active.get() & dips.found.get(), (part.get() for part in dips.dip)
        _update([start, end], (a, b), rows)
        _update([first_side], (side,), rows & first_side.get().equals(0))
        touching = rows & (slope <= first_side.get() * TOLERANCE) & (abs(x - root) >= far)
        several.set(several.get() | touching)
        passes.set(passes.get() + 1)
        active.set(rows := rows & ~touching & (passes.get() < SCAN_PASSES))
        return rows

    code.repeat(one_pass)
    return several.get()
