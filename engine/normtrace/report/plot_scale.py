"""An axis of a plot."""

import math
from collections.abc import Callable

from normtrace.model.printing import format_number, with_decimal_mark

Scale = tuple[Callable[[float], float], list[tuple[float, str]]]


def scale_of(values: list[float], start: float, end: float) -> Scale:
    """Where a value lies, and round values to mark."""
    low, high = min(values), max(values)
    margin = (high - low) / 20 if high - low > 1e-9 * abs(high) else abs(high) / 10 or 1
    low, high = low - margin, high + margin
    power = 10.0 ** math.floor(math.log10((high - low) / 8))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= 8)
    ticks = [place * step for place in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return (
        lambda value: start + (value - low) / (high - low) * (end - start),
        [(tick, with_decimal_mark(format_number(tick, 11))) for tick in ticks],
    )
