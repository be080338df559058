"""The heading of a column: its name, its unit, and the ways to refer to it."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from normtrace.compiler.units import rule_units
from normtrace.inputs.units import guess_unit
from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.letters import latin_by_look, plain
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.model.units import Unit
from normtrace.tables.decimals import DecimalMark
from normtrace.tables.vocabulary import NO_UNIT

_WITH_UNIT = re.compile(r"(.*) ?\[(.*)\]|(.*?) ?\((.*)\)|(.*), ?(.*)")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_LONGEST = 200
_MOST_LISTED = 60


class Heading(NamedTuple):
    text: str
    key: str  # its column in a frame, where no two may be alike
    decimal: DecimalMark  # of the file that it comes from
    group: str = ""  # what stands over it in a heading of several rows

    @property
    def name(self) -> str:
        return split_heading(self.text)[0]

    @property
    def unit(self) -> str:
        return split_heading(self.text)[1]


def headings_of(texts: Sequence[str], decimal: DecimalMark, groups: Sequence[str] = ()) -> list[Heading]:
    keys: dict[str, None] = {}
    for place, text in enumerate(texts, 1):
        key = text or tr("column {n}", n=place)
        while key in keys:
            key += f" ({place})"
        keys[key] = None
    return [
        Heading(text, key, decimal, group)
        for text, key, group in zip(texts, keys, groups or [""] * len(texts), strict=True)
    ]


def heading_of(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def bare_unit(text: str) -> str:
    text = text.strip()
    if re.fullmatch(r"\[.*\]|\([^()]*(\([^()]*\)[^()]*)?\)", text):
        text = text[1:-1].strip()
    return "" if NO_UNIT.match(text) else text


@lru_cache(maxsize=4096)
def likely_unit(text: str) -> Unit | None:
    """The unit that an export would mean by the text; None for a mere word."""
    return guess_unit(text, rule_units()) if 0 < len(text) < 30 else None


@lru_cache(maxsize=4096)
def split_heading(text: str) -> tuple[str, str]:
    """The name and the unit of `h [mm]`, `h (mm)`, `h, mm` or `Mz kip-ft`."""
    text = " ".join(text[:_LONGEST].translate(_WIDE_BRACKETS).split())
    # In `M (max), kN*m` and `M, (tf*m)/m` the brackets are not the unit's own.
    name, comma, unit = text.rpartition(",")
    if comma and likely_unit(unit := bare_unit(unit)):
        return name.rstrip(), unit
    if match := re.fullmatch(r"(.*) \(([^()]*)\)", text) or _WITH_UNIT.fullmatch(text):
        name, unit = (part for part in match.groups() if part is not None)
        return name.rstrip(", "), bare_unit(unit)
    words = text.split(" ")
    for start in range(max(len(words) - 2, 1), len(words)):
        # A last word of one letter is rather a symbol, as in `Force N`.
        unit = " ".join(words[start:])
        if (len(words[start]) > 1 or unit in ("m", "м", "т", "%")) and unit != "min" and likely_unit(unit):
            return " ".join(words[:start]), unit
    return text, ""


def named(plan: Plan, name: str) -> Quantity | None:
    name = plain(name)
    # Most cells are no names, and a miss is slow, since it looks for the nearest one.
    if " " in name or len(name) > 40 or (name.isascii() and plan.canonical(name) not in plan.quantities):
        return None
    try:
        return quantity_named(plan, name)
    except Unreadable:
        return None


def _exactly(text: str) -> str:
    return " ".join(plain(text).split())


def loosely(text: str) -> str:
    """Without case, spaces, or the difference between letters that look alike."""
    return latin_by_look(re.sub(r"[\s_]", "", plain(text)).upper())


def matching(headings: Sequence[Heading], text: str) -> list[Heading]:
    """Those that the text refers to most closely: with or without a unit, and the row above."""
    spellings: tuple[Callable[[Heading], Iterable[str]], ...] = (
        lambda h: (h.key,) if h.key != h.text else (),
        lambda h: (h.text,),
        lambda h: (h.name,),
        lambda h: (f"{h.group}{gap}{own}" for gap in (" ", " / ") for own in (h.text, h.name) if h.group),
        lambda h: (h.group, split_heading(h.group)[0]),
    )
    for form in (_exactly, loosely):
        for spell in spellings:
            if found := [h for h in headings if form(text) in filter(None, map(form, spell(h)))]:
                return found
    return []


def find_heading(headings: Sequence[Heading], text: str) -> Heading:
    name, unit = split_heading(text)
    found = matching(headings, text) or (matching(headings, name) if likely_unit(unit) else [])
    if len(found) > 1:
        options = "; ".join(heading.key for heading in found)
        raise Unreadable(tr("{text} is ambiguous; write one of {options}", text=text, options=options))
    if not found:
        hint = did_you_mean(name, (heading.name for heading in headings)) or "."
        message = tr("the table has no column {name}", name=text) + hint
        raise Unreadable(f"{message} {list_headings(headings)}", "unknown_name")
    return found[0]


def list_headings(headings: Sequence[Heading]) -> str:
    more = "; …" if len(headings) > _MOST_LISTED else ""
    return tr("Its headings: {names}", names="; ".join(h.key for h in headings[:_MOST_LISTED]) + more)
