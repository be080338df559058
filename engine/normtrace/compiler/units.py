"""Unit symbols, resolved by pint. pint is slow to load, so the usual ones are kept in the cache."""

import math
import re
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING, Any

from normtrace.files import cache as cache_folder
from normtrace.model.diagnostics import nearest
from normtrace.model.i18n import tr
from normtrace.model.units import Dimension, Unit, compose_unit

if TYPE_CHECKING:
    from pint import UnitRegistry

_SYMBOLS = (
    "mm cm dm m km inch ft N kN MN kgf tf lbf kip Pa kPa MPa GPa psi ksi mg g kg t L"
    " s min hour day week year degC K deg rad % ‰"
)
_NAMES_IN_PINT = {"%": "percent", "‰": "permille"}
# Where pint would take the word for something else, or not know it.
_MEANT = {
    "C": "degC",
    "lb": "lbf",
    "lbs": "lbf",
    "psf": "lbf/ft^2",
    "pcf": "lbf/ft^3",
    "kNm": "kN*m",
    "Nmm": "N*mm",
}
_PI = Fraction("3.14159265358979323846264338327950288419716939937510582097494")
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
        unit = registry.Unit(registry.get_name(_NAMES_IN_PINT.get(symbol, symbol)))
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
    # These are no short decimals. A right angle must be exactly that, and a psi on an inch^2 one lbf.
    for symbol, factor in (
        ("deg", _PI / 180),
        ("psi", compose_unit("lbf/inch^2", units.get).factor),
        ("ksi", compose_unit("kip/inch^2", units.get).factor),
    ):
        units[symbol] = units[symbol]._replace(factor=factor)
    cache_folder.store("units", units)
    return units


def unit_hint(symbol: str) -> str:
    """The end of a message about a word that is no unit of the rules; empty if it is like none."""
    units = rule_units()
    power = re.fullmatch(r"([A-Za-z]+)(\d)", symbol)
    cased = [known for known in units if known.lower() == symbol.lower()]
    meant = _MEANT.get(symbol) or (f"{power[1]}^{power[2]}" if power and power[1] in units else "")
    if meant or (cased and len(symbol) > 1):
        return tr("; did you mean {name}?", name=meant or cased[0])
    real = unit_from_pint(symbol) if len(symbol) > 1 else None
    alike = [known for known, unit in units.items() if real and unit.dimension == real.dimension]
    for known in alike:
        if real and math.isclose(units[known].factor, real.factor) and units[known].offset == real.offset:
            return tr("; did you mean {name}?", name=known)
    if alike:
        return tr("; the units of this kind are {names}", names=", ".join(alike))
    near = nearest(symbol[:100], units, 0.8)
    return tr("; did you mean {name}?", name=near) if near else ""


def spell_dimension(dimension: Dimension, like: str = "") -> str:
    """A unit of this dimension, in the length and force of the unit `like` where it has them."""
    symbols = like.replace("/", "*").replace("^", "*").split("*")
    length_unit = next((s for s in symbols if s in ("mm", "cm", "inch", "ft")), "m")
    force_unit = next((s for s in symbols if s in ("kN", "MN", "kgf", "tf", "lbf", "kip")), "N")
    length, mass, time, temperature = dimension
    powers = [("kg", mass), (length_unit, length), ("s", time), ("K", temperature)]
    if mass and time == -2 * mass:
        powers = [(force_unit, mass), (length_unit, length - mass), ("K", temperature)]

    def factor(symbol: str, power: Fraction) -> str:
        return symbol if power == 1 else f"{symbol}^{float(power):g}"

    above = "*".join(factor(symbol, power) for symbol, power in powers if power > 0)
    below = "".join("/" + factor(symbol, -power) for symbol, power in powers if power < 0)
    return (above or ("1" if below else "")) + below
