"""Values outside their usual range, and the slip of unit that would explain one."""

from math import log

from normtrace.model.i18n import tr
from normtrace.model.printing import format_quantity
from normtrace.model.rules import Quantity
from normtrace.model.tolerance import order
from normtrace.model.trace import Value
from normtrace.model.units import Unit, compose_unit, unit_text

_POWERS = ("", "^2", "^3", "^4")
_MISTAKEN_UNITS = (
    *(length + power for length in ("mm", "cm", "m") for power in _POWERS),
    *("MPa", "kgf/cm^2", "GPa", "kPa", "Pa", "tf/m^2"),
    *("kN", "N", "kgf", "tf", "kN*m", "kgf*m", "tf*m", "kgf*cm", "kN/m", "kgf/m", "tf/m"),
)


def is_unusual(quantity: Quantity, value: Value) -> bool:
    """Zero stands for an absent part, and no slip of unit gives it."""
    usual = quantity.usual
    if usual is None or not value:
        return False
    return order(abs(value), float(usual.low)) < 0 or order(abs(value), float(usual.high)) > 0


def unusual_message(quantity: Quantity, value: Value | None, typed: Unit, symbols: dict[str, Unit]) -> str:
    assert quantity.usual
    low, high = (format_quantity(end, typed, 3) for end in quantity.usual)
    name = quantity.id
    shown = name if value is None else f"{name} = {format_quantity(value, typed, 6)}"
    return " ".join(
        (
            tr("{value} is outside its usual range, {low} to {high}.", value=shown, low=low, high=high),
            (value and _likely_slip(quantity, value, typed, symbols))
            or tr("Check its unit and its decimal point."),
            tr("If it is right, add to the case: confirmed: [{name}]", name=name),
        )
    )


def _likely_slip(quantity: Quantity, value: Value, typed: Unit, symbols: dict[str, Unit]) -> str:
    assert quantity.usual
    number = abs(typed.from_si(value))
    if typed.text == "%":
        return "" if is_unusual(quantity, number) else tr("Is it a fraction typed as a percentage?")
    units = (compose_unit(text, symbols.get) for text in _MISTAKEN_UNITS)
    fitting = {
        unit.text: meant
        for unit in units
        if unit.dimension == typed.dimension and not is_unusual(quantity, meant := number * unit.factor)
    }
    if not fitting:
        return ""
    low, high = quantity.usual
    middle = (log(low or high) + log(high)) / 2
    best = min(fitting, key=lambda text: abs(log(fitting[text]) - middle))
    return tr("Is it {meant} typed as {typed}?", meant=unit_text(best), typed=unit_text(typed.text))
