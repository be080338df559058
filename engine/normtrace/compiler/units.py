"""Unit symbols, resolved by pint. pint is slow to load, so the usual ones are kept in the cache."""

from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING, Any

from normtrace.files import cache as cache_folder
from normtrace.model.units import Dimension, Unit

if TYPE_CHECKING:
    from pint import UnitRegistry

_SYMBOLS = "mm cm dm m km N kN MN kgf tf Pa kPa MPa GPa mg g kg t L s min hour day degC K deg rad %"
_BASES = ("[length]", "[mass]", "[time]", "[temperature]")


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry

    return UnitRegistry()


def _decimal(value: float) -> Fraction:
    # The factors are short decimals by definition; this drops the noise of pint's floats.
    return Fraction(f"{value:.14g}")


def unit_from_pint(symbol: str) -> Unit | None:
    from pint import PintError

    registry = _registry()
    try:
        unit = registry.Unit(registry.get_name("percent" if symbol == "%" else symbol))
        zero, one, two = (registry.Quantity(x, unit).to_base_units().magnitude for x in (0, 1, 2))
    except (PintError, ValueError, ArithmeticError):
        return None
    powers: dict[str, Any] = dict(unit.dimensionality)
    if not powers.keys() <= set(_BASES) or abs(two - 2 * one + zero) > 1e-9 * abs(one):
        return None
    dimension = tuple(Fraction(powers.get(base, 0)) for base in _BASES)
    return Unit(symbol, _decimal(one - zero), dimension, _decimal(zero))


@cache
def rule_units() -> dict[str, Unit]:
    """The symbols that rule files may use."""
    known = cache_folder.load("units")
    if isinstance(known, dict):
        return known
    units = {symbol: unit for symbol in _SYMBOLS.split() if (unit := unit_from_pint(symbol))}
    cache_folder.store("units", units)
    return units


def spell_dimension(dimension: Dimension, like: str = "") -> str:
    """A unit of this dimension, in the length and force of the unit `like` where it has them."""
    symbols = like.replace("/", "*").replace("^", "*").split("*")
    length_unit = next((s for s in symbols if s in ("mm", "cm")), "m")
    force_unit = next((s for s in symbols if s in ("kN", "MN", "kgf", "tf")), "N")
    length, mass, time, temperature = dimension
    powers = [("kg", mass), (length_unit, length), ("s", time), ("K", temperature)]
    if mass and time == -2 * mass:
        powers = [(force_unit, mass), (length_unit, length - mass), ("K", temperature)]

    def factor(symbol: str, power: Fraction) -> str:
        return symbol if power == 1 else f"{symbol}^{float(power):g}"

    above = "*".join(factor(symbol, power) for symbol, power in powers if power > 0)
    below = "".join("/" + factor(symbol, -power) for symbol, power in powers if power < 0)
    return (above or ("1" if below else "")) + below
