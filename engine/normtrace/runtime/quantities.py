"""The one reader of typed values: numbers with units, options and flags."""

import re
from fractions import Fraction
from typing import NamedTuple

from normtrace.model.diagnostics import RefusalKind, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.rules import Type
from normtrace.model.units import DIMENSIONLESS, Unit, UnknownUnit, compose_unit

_QUANTITY = re.compile(r"([-+]?)(\d{0,40})(?:\.(\d{0,40}))?(?:[eE]([-+]?\d{1,2}))?(?:\s+(\S.*)|(%))?")


class Unreadable(Exception):
    """The text is no value of the wanted type. The caller knows where it stood."""

    def __init__(self, message: str, kind: RefusalKind = "invalid_input") -> None:
        super().__init__(message)
        self.message = message
        self.kind = kind


class Reading(NamedTuple):
    """An exact value in SI, so that 0.3 g/L and 300 mg/L round to the same float."""

    numerator: int
    denominator: int = 1
    unit: Unit | None = None  # as typed
    last_digit: int = 0  # the power of ten of the last digit typed

    @property
    def exact(self) -> Fraction:
        return Fraction(self.numerator, self.denominator)


class QuantityReader:
    def __init__(self, symbols: dict[str, Unit]) -> None:
        self._symbols = symbols
        self._units = {"": Unit()}

    def read(self, text: str, type_: Type) -> Reading:
        text = text.strip()
        if not text:
            raise Unreadable(tr("the value is empty"))
        if type_.choice:
            return Reading(_option(text, type_.choice.options))
        if type_.kind == "flag":
            if text.lower() not in ("true", "false"):
                raise Unreadable(tr("expected true or false, not {text}", text=text))
            return Reading(int(text.lower() == "true"))
        reading = self._number(text, type_.unit)
        if type_.kind == "integer" and reading.numerator % reading.denominator:
            raise Unreadable(tr("expected a whole number, not {text}", text=text))
        return reading

    def _number(self, text: str, wanted: Unit) -> Reading:
        match = _QUANTITY.fullmatch(text)
        if not match or not (match[2] or match[3]):
            raise Unreadable(tr("{text} is not a number", text=text))
        sign, whole, decimals, exponent, unit_text, percent = match.groups("")
        unit = self.unit(unit_text or percent, wanted)
        power = int(exponent or 0) - len(decimals)
        numerator = int(sign + whole + decimals) * 10 ** max(power, 0) * unit.factor.numerator
        denominator = 10 ** max(-power, 0) * unit.factor.denominator
        if unit.offset:
            shifted = Fraction(numerator, denominator) + unit.offset
            numerator, denominator = shifted.numerator, shifted.denominator
        return Reading(numerator, denominator, unit, power)

    def unit(self, text: str, wanted: Unit) -> Unit:
        """The unit that the text names, which must measure what `wanted` does."""
        if not text and wanted.text:
            raise Unreadable(tr("the number needs a unit, such as {unit}", unit=wanted.text))
        if text not in self._units:
            try:
                self._units[text] = compose_unit(text, self._symbol)
            except UnknownUnit as unknown:
                hint = did_you_mean(str(unknown), self._symbols)
                raise Unreadable(tr("unknown unit {name}", name=unknown) + hint) from None
        unit = self._units[text]
        if unit.dimension == wanted.dimension:
            return unit
        if wanted.dimension == DIMENSIONLESS:
            raise Unreadable(tr("wrong dimension: expected a pure number, not {found}", found=text))
        raise Unreadable(
            tr("wrong dimension: {found} cannot be converted to {unit}", found=text, unit=wanted.text)
        )

    def _symbol(self, symbol: str) -> Unit | None:
        if symbol in self._symbols:
            return self._symbols[symbol]
        # mPa and Mm are real units, but in a case they are slips of the shift key.
        if any(symbol.lower() == known.lower() for known in self._symbols):
            return None
        from normtrace.compiler.units import unit_from_pint

        return unit_from_pint(symbol)


def _option(text: str, options: tuple[str, ...]) -> int:
    if text in options:
        return options.index(text)
    message = tr("{text} is not one of {options}", text=text, options=", ".join(options))
    raise Unreadable(message + did_you_mean(text, options))
