"""When two numbers count as equal, and a difference as zero."""

# Values this close, relative to the larger, compare as equal: a section of round numbers
# often lies exactly on a computed boundary.
TOLERANCE = 1e-9
# A difference this small, relative to its terms, is rounding noise and counts as zero.
CANCELLATION = 1e-12
# Where a residual has not fallen to this share of its size at the ends, its sign changed at a jump.
JUMP = 1e-6
ROOT_PRECISION = 4e-16
MOST_TRIALS = 300  # of a bracketed root
# In the search for other roots: the intervals of one pass, and the passes that close in on a dip.
SCAN_INTERVALS, SCAN_PASSES = 10, 9
SHARP_DIP = 0.25  # of its higher side; a parabola that reaches zero between two points gives 1/9 at most
SAME_ROOT = 1e-6  # of the range

# The results of `order` at which each comparison holds.
HOLDS = {"<": (-1,), "<=": (-1, 0), "=": (0,), ">=": (0, 1), ">": (1,), "!=": (-1, 1)}


def order(left: float, right: float) -> int:
    gap = left - right
    size = abs(gap)
    if size <= TOLERANCE * abs(left) or size <= TOLERANCE * abs(right):
        return 0
    return 1 if gap > 0 else -1


def difference(left: float, right: float) -> float:
    gap = left - right
    return gap - gap if abs(gap) < CANCELLATION * abs(left) else gap
