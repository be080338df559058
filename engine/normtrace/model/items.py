"""The names of a document's items: `a3.t1.n2` is note 2 of table 1 of appendix 3."""

import re
from typing import NamedTuple

from normtrace.model.i18n import tr

_APPENDIX = re.compile(r"a(\d+|[A-ZА-Я]{1,2}\d*)(?:\.|$)")
# A number starts with a digit or with the letter of an annex, so the `a` of `f6.2.a` starts no part.
_PART = re.compile(r"(?:^|\.)(ex|fig|[ftnus])(?=[\dA-ZА-Я(])")


class Part(NamedTuple):
    kind: str  # a f t fig n u s ex; empty for a clause
    number: str  # as the document prints it


def parts_of(item: str) -> list[Part]:
    appendix = _APPENDIX.match(item)
    clause, *rest = _PART.split(item[appendix.end() if appendix else 0 :])
    parts = [Part("a", appendix[1] if appendix else ""), Part("", clause), *map(Part, rest[::2], rest[1::2])]
    return [part for part in parts if part.number]


def split_appendix(item: str) -> tuple[str, str]:
    """`a3.f4` as `a3` and `f4`. An item outside the appendices, or a whole appendix, has no first half."""
    found = _APPENDIX.match(item)
    return (f"a{found[1]}", item[found.end() :]) if found and item[found.end() :] else ("", item)


def section_of(item: str) -> str:
    """`6` for `f6.2.a` and `6.2(1)`, `aB` for `tB.1`, `a3` for `a3.f4`; empty if the name has none."""
    kind, number = next(iter(parts_of(item)), Part("", ""))
    if kind in ("a", "ex"):
        return "ex" if kind == "ex" else f"a{number}"
    found = re.match(r"\(?([A-ZА-Я]*\d*)(?:\.|-(?=\d))", number + "." * (not kind and not number.isdigit()))
    if not found or kind in ("n", "u", "s"):
        return ""
    return f"a{found[1]}" if found[1].isalpha() else found[1]


def _describe_part(part: Part) -> str:
    kind, number = part
    if not kind and not re.search(r"\d|^[A-ZА-Я]{1,2}$", number):
        return number
    return {
        "": tr("clause {n}", n=number),
        "a": tr("appendix {n}", n=number) if number.isdigit() else tr("annex {n}", n=number),
        "f": tr("formula ({n})", n=re.sub(r"^\(([^()]*)\)$", r"\1", number)),
        "t": tr("table {n}", n=number),
        "fig": tr("figure {n}", n=number),
        "n": tr("note {n}", n=number),
        "u": tr("unnumbered formula {n}", n=number),
        "s": tr("passage {n}", n=number),
        "ex": tr("example {n}", n=number),
    }[kind]


def describe_item(item: str) -> str:
    """`a3.t1.n2` as "appendix 3, table 1, note 2"."""
    return ", ".join(map(_describe_part, parts_of(item))) or item
