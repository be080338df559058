"""A short cut for the usual value: a bare decimal in the declared unit, well within its bounds."""

import re
from collections.abc import Callable
from math import inf, log10
from typing import NamedTuple

from normtrace.model.rules import Quantity
from normtrace.model.tolerance import TOLERANCE


class PlainNumber(NamedTuple):
    """`float(match(text)[1] + exponent)` rounds once, as the exact fraction of the full reader does."""

    match: Callable[[str], re.Match[str] | None]
    exponent: str
    low: float
    high: float


def plain_number(quantity: Quantity) -> PlainNumber | None:
    unit, bounds = quantity.type.unit, quantity.input.bounds if quantity.input else ()
    power = round(log10(unit.factor))
    if (
        quantity.type.kind != "number"
        or unit.offset
        or unit.factor * 10 ** max(-power, 0) != 10 ** max(power, 0)
    ):
        return None
    if any(op[0] not in "<>" for op, _ in bounds):
        return None
    margin = 2 * TOLERANCE
    return PlainNumber(
        re.compile(r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?)" + re.escape(f" {unit.text}".rstrip())).fullmatch,
        f"e{power}",
        max((float(end + abs(end) * margin) for op, end in bounds if ">" in op), default=-inf),
        min((float(end - abs(end) * margin) for op, end in bounds if "<" in op), default=inf),
    )
