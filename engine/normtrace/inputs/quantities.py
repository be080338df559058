"""The one reader of typed values: numbers with units, options and flags."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from normtrace.inputs.numbers import decimal_mark, read_fraction, split_number
from normtrace.inputs.units import read_unit
from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import read_flag, read_option
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_VALUE_LENGTH
from normtrace.model.rules import Type
from normtrace.model.units import Unit

__all__ = ["QuantityReader", "Reading", "Unreadable", "decimal_mark"]


class Reading(NamedTuple):
    """An exact value in SI, so that 0.3 g/L and 300 mg/L round to the same float."""

    numerator: int
    denominator: int = 1
    unit: Unit | None = None  # as typed, in international symbols
    last_digit: int = 0  # the power of ten of the last digit typed

    @property
    def exact(self) -> Fraction:
        return Fraction(self.numerator, self.denominator)


class QuantityReader:
    def __init__(self, symbols: dict[str, Unit]) -> None:
        self._symbols = symbols
        self._units: dict[tuple[str, str], Unit] = {}

    def read(self, text: str, type_: Type, decimal: str | None = None) -> Reading:
        """`decimal` is the file's decimal mark, where it tells one. Only `1,500` and its like need it."""
        text = text.strip()
        if not text:
            raise Unreadable(tr("the value is empty"))
        if len(text) > MOST_VALUE_LENGTH:
            raise _too_long()
        if type_.written:
            return Reading(0)  # its parts are read by `NotationReader`
        if type_.choice:
            return Reading(read_option(text, type_.choice))
        if type_.kind == "flag":
            return Reading(int(read_flag(text)))
        if type_.kind == "number" and not type_.unit.text and (ratio := read_fraction(text)) is not None:
            fifth_digit = Decimal(float(ratio)).adjusted() - 4
            return Reading(ratio.numerator, ratio.denominator, Unit(), fifth_digit)
        digits, power, unit_text = split_number(text, decimal)
        unit = self.unit(unit_text, type_.unit)
        numerator, denominator = unit.factor.as_integer_ratio()
        if power < 0:
            numerator, denominator = numerator * digits, denominator * 10**-power
        else:
            numerator *= digits * 10**power
        if unit.offset:
            numerator, denominator = (Fraction(numerator, denominator) + unit.offset).as_integer_ratio()
        if type_.kind == "integer" and numerator % denominator:
            raise Unreadable(tr("expected a whole number, not {text}", text=text))
        return Reading(numerator, denominator, unit, power)

    def unit(self, text: str, wanted: Unit) -> Unit:
        """The unit that the text names, which must measure what `wanted` does."""
        unit = self._units.get((text, wanted.text))
        if unit is None:
            if len(text) > MOST_VALUE_LENGTH:
                raise _too_long()
            unit = self._units[text, wanted.text] = read_unit(text.strip(), wanted, self._symbols)
        return unit


def _too_long() -> Unreadable:
    return Unreadable(tr("a value may have at most {n} characters", n=MOST_VALUE_LENGTH), "too_large")
