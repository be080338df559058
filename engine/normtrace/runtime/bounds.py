"""The valid range of an input."""

from normtrace.model.i18n import tr
from normtrace.model.printing import format_quantity, format_value
from normtrace.model.rules import Quantity
from normtrace.model.tolerance import HOLDS, order
from normtrace.model.trace import Value


def describe_bounds(quantity: Quantity) -> str:
    bounds = quantity.input.bounds if quantity.input else ()
    return ", ".join(f"{op} {format_quantity(bound, quantity.type.unit, 6)}" for op, bound in bounds)


def broken_bound(quantity: Quantity, value: Value) -> str:
    """What is wrong with the value; empty when it is in range."""
    for op, bound in quantity.input.bounds if quantity.input else ():
        if order(value, bound.numerator / bound.denominator) not in HOLDS[op]:
            return out_of_range_message(quantity, value)
    return ""


def out_of_range_message(quantity: Quantity, value: Value | None) -> str:
    bounds = describe_bounds(quantity)
    if value is None:
        return tr("the value is out of range; it must be {bounds}", bounds=bounds)
    shown = format_value(value, quantity.type, 10)
    return tr("{value} is out of range; it must be {bounds}", value=shown, bounds=bounds)
