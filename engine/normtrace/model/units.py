"""Units as exact factors to SI, and products of the unit symbols that pint has resolved."""

import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from normtrace.model.i18n import current_language

# Exponents of length, mass, time and temperature.
Dimension = tuple[Fraction, ...]

DIMENSIONLESS: Dimension = (Fraction(0),) * 4
TEMPERATURE: Dimension = (*DIMENSIONLESS[:3], Fraction(1))

_FACTOR = re.compile(r"([*/])([^\W\d]+|[%‰])(?:\^(-?\d))?")

RUSSIAN_SYMBOLS: dict[str, str] = dict(
    re.findall(
        r"(\w+)=(\S+)",
        "mm=мм cm=см dm=дм m=м km=км N=Н kN=кН MN=МН kgf=кгс tf=тс Pa=Па kPa=кПа MPa=МПа GPa=ГПа "
        "mg=мг g=г kg=кг t=т L=л s=с min=мин hour=ч day=сут K=К rad=рад degC=°C deg=° "
        "week=нед year=год",
    )
)
_SIGNS = {"degC": "°C", "deg": "°", "hour": "h"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def _exponent(numerator: int, denominator: int) -> str:
    """What divides a decimal by this factor, if it is a power of ten."""
    digits = str(numerator), str(denominator)
    return f"e{len(digits[1]) - len(digits[0])}" if all(part.rstrip("0") == "1" for part in digits) else ""


class Unit(NamedTuple):
    text: str = ""
    factor: Fraction = Fraction(1)
    dimension: Dimension = DIMENSIONLESS
    offset: Fraction = Fraction(0)

    def to_si(self, value: Fraction) -> Fraction:
        return value * self.factor + self.offset

    def from_si(self, value: float | Fraction) -> float:
        # Through the shortest decimal, so that 0.14 m comes back as exactly 140 mm.
        if (
            type(value) is float
            and (exponent := _exponent(*self.factor.as_integer_ratio()))
            and not self.offset
        ):
            if exponent == "e0":
                return value + 0.0
            digits = repr(value)
            if digits[-1].isdigit() and "e" not in digits:
                return float(digits + exponent) + 0.0
        exact = Decimal(str(value)) if isinstance(value, float) else Fraction(str(value))
        numerator, denominator = exact.as_integer_ratio()
        if self.offset:
            numerator, denominator = (Fraction(numerator, denominator) - self.offset).as_integer_ratio()
        return numerator * self.factor.denominator / (denominator * self.factor.numerator)


class UnknownUnit(Exception):
    """Carries the symbol that is not a unit."""


def multiply(left: Dimension, right: Dimension, power: Fraction | int = 1) -> Dimension:
    return tuple(a + b * power for a, b in zip(left, right, strict=True))


def compose_unit(text: str, lookup: Callable[[str], Unit | None]) -> Unit:
    """The unit written as symbols joined by `*`, `/` and `^`."""
    rest = text[1:] if text.startswith("1/") else f"*{text}"
    matches = list(_FACTOR.finditer(rest))
    if "".join(match[0] for match in matches) != rest or len(matches) > 8:
        raise UnknownUnit(text)
    factor, dimension = Fraction(1), DIMENSIONLESS
    for operator, symbol, exponent in (match.groups() for match in matches):
        unit = lookup(symbol)
        if unit is None:
            raise UnknownUnit(symbol)
        if symbol == text:
            return unit
        power = int(exponent or 1) * (-1 if operator == "/" else 1)
        factor *= unit.factor**power
        dimension = multiply(dimension, unit.dimension, power)
    return Unit(text, factor, dimension)


def spelled(text: str) -> str:
    """A unit with its symbols in the reader's language."""
    names = RUSSIAN_SYMBOLS if current_language() == "ru" else _SIGNS
    return re.sub(r"[A-Za-z]+", lambda word: names.get(word[0], word[0]), text).replace("*", "·")


def raised(exponent: str) -> str:
    return exponent.translate(_RAISED)


def unit_text(text: str) -> str:
    """`kgf/cm^2` as кгс/см²."""
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda power: raised(power[1]), spelled(text))
