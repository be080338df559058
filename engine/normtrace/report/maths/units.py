"""Unit symbols in the reader's language."""

import re

from normtrace.model.units import raised as raised
from normtrace.model.units import spelled
from normtrace.model.units import unit_text as unit_text
from normtrace.report.maths.tree import THIN_SPACE, Letters, Node, Row, Scripts, number


def after_number(text: str) -> str:
    """`1/cm` as `cm^-1`, so that its 1 is not read as a digit of the number."""
    return re.sub(r"^1/(\w+)$", r"\1^-1", text)


def unit_node(text: str) -> Node:
    parts: list[Node] = []
    for letters, power in re.findall(r"([^^]+)(?:\^(-?[\d.]+))?", spelled(text)):
        parts.append(Scripts(Letters(letters), sup=number(power)) if power else Letters(letters))
    return Row(tuple(parts))


def with_unit(value: Node, unit: str) -> Node:
    """A number and its unit, which no line break parts."""
    if not unit:
        return value
    return Row((Row((value, THIN_SPACE, unit_node(after_number(unit)))),))
