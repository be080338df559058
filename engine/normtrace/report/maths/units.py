"""Unit symbols in the reader's language."""

import re

from normtrace.model.i18n import current_language
from normtrace.report.maths.tree import THIN_SPACE, TIMES, Letters, Node, Row, Scripts, number

_SIGNS = {"degC": "°C", "deg": "°", "hour": "h"}
_RUSSIAN = _SIGNS | dict(
    re.findall(
        r"(\w+)=(\w+)",
        "mm=мм cm=см dm=дм m=м km=км N=Н kN=кН MN=МН kgf=кгс tf=тс Pa=Па kPa=кПа MPa=МПа GPa=ГПа "
        "mg=мг g=г kg=кг t=т L=л s=с min=мин hour=ч day=сут K=К rad=рад",
    )
)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _spelled(text: str) -> str:
    names = _RUSSIAN if current_language() == "ru" else _SIGNS
    return re.sub(r"[A-Za-z]+", lambda word: names.get(word[0], word[0]), text).replace("*", TIMES)


def raised(exponent: str) -> str:
    return exponent.translate(_RAISED)


def unit_text(text: str) -> str:
    """`kgf/cm^2` as кгс/см²."""
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda power: raised(power[1]), _spelled(text))


def unit_node(text: str) -> Node:
    parts: list[Node] = []
    for letters, power in re.findall(r"([^^]+)(?:\^(-?[\d.]+))?", _spelled(text)):
        parts.append(Scripts(Letters(letters), sup=number(power)) if power else Letters(letters))
    return Row(tuple(parts))


def with_unit(value: Node, unit: str) -> Node:
    """A number and its unit, which no line break parts."""
    if not unit:
        return value
    return Row((Row((value, THIN_SPACE, unit_node(unit))),))
