"""What each column of a table is: a quantity in a unit, or something to pass through."""

import re
from collections.abc import Collection, Iterable, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from normtrace.inputs.quantities import Unreadable
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.i18n import tr
from normtrace.model.letters import latin_by_look, latin_by_sound, plain
from normtrace.model.rules import Quantity
from normtrace.model.units import Unit
from normtrace.runtime.program import Program
from normtrace.runtime.run import quantity_named

_WITH_UNIT = re.compile(r"(.*?) ?(?:\[(.*)\]|\((.*)\))|(.*), ?(.*)")
_NO_UNIT = ("", "-", "–", "—", "1")
_LONGEST = 200


class Heading(NamedTuple):
    text: str
    quantity: Quantity | None = None
    unit: Unit | None = None  # None where the heading gives none


def heading_of(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def bare_unit(text: str) -> str:
    text = text.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if text in _NO_UNIT else text


def split_heading(text: str) -> tuple[str, str]:
    """The name and the unit of `h [mm]`, `h (mm)` or `h, mm`."""
    text = " ".join(text[:_LONGEST].split())
    match = _WITH_UNIT.fullmatch(text)
    if not match:
        return text, ""
    return (match[1] or match[4] or "").rstrip(", "), bare_unit(match[2] or match[3] or match[5] or "")


def named(program: Program, name: str) -> Quantity | None:
    plan, name = program.plan, plain(name)
    # Most cells are no names, and a miss is slow, since it looks for the nearest one.
    if " " in name or (name.isascii() and plan.canonical(name) not in plan.quantities):
        return None
    try:
        return quantity_named(plan, name)
    except Unreadable:
        return None


def suits(program: Program, unit: str, quantity: Quantity) -> bool:
    """Whether the text is a unit of the quantity."""
    try:
        return bool(unit and quantity.type.numeric and program.reader.unit(unit, quantity.type.unit))
    except Unreadable:
        return False


def distinct(texts: Iterable[str]) -> list[str]:
    """Names for a frame, which can have no two alike."""
    found: dict[str, None] = {}
    for place, text in enumerate(texts, 1):
        name = text or tr("column {n}", n=place)
        while name in found:
            name += f" ({place})"
        found[name] = None
    return list(found)


def read_headings(
    program: Program, texts: Sequence[str], samples: Sequence[str], keep: Collection[str], file: str
) -> list[Heading]:
    """`samples` has a cell of each column. Those in `keep` pass through, whatever they are called."""
    headings: list[Heading] = []
    problems: list[tuple[RefusalKind, str, str]] = []
    kept = [text in keep or split_heading(text)[0] in keep for text in texts]
    for text, unique, passes in zip(texts, distinct(texts), kept, strict=True):
        heading = Heading(unique)
        try:
            heading = heading if passes else _heading(program, text, headings)._replace(text=unique)
        except Unreadable as error:
            problems.append((error.kind, text, error.message))
        headings.append(heading)
    given = {heading.quantity.id for heading in headings if heading.quantity}
    inputs = [q for q in program.plan.quantities.values() if q.input and q.id not in given]
    for text, sample, passes in zip(texts, samples, kept, strict=True):
        if passes or named(program, split_heading(text)[0]):
            continue
        if near := _near_miss(program, text, sample, inputs):
            message = tr(
                "it is not an input; did you mean {name}? Rename it, or pass it through with --keep",
                name=near.id,
            )
            problems.append(("unknown_name", text, message))
    if not given and not problems:
        message = tr("no column names an input of {calculation}", calculation=program.plan.name)
        raise Refusal("unknown_name", Diagnostic(message, Span(file) if file else None))
    if problems:
        diagnostics = (
            Diagnostic(tr("column {name}: {cause}", name=text, cause=cause), Span(file) if file else None)
            for _, text, cause in problems
        )
        raise Refusal(problems[0][0], *diagnostics, subjects=tuple(text for _, text, _ in problems))
    return headings


def _heading(program: Program, text: str, earlier: Sequence[Heading]) -> Heading:
    name, unit = split_heading(text)
    quantity = named(program, name)
    if text == "verdict":
        # The results of an earlier run would be read as pins, and never computed again.
        raise Unreadable(tr("the table holds the results of an earlier run; remove their columns"))
    if quantity is None:
        return Heading(text)
    if quantity.role != "value":
        raise Unreadable(tr("a check cannot be given: it must be computed"))
    if any(heading.quantity is quantity for heading in earlier):
        raise Unreadable(tr("{name} is given twice", name=quantity.id))
    if unit and not quantity.type.numeric:
        raise Unreadable(tr("{name} has no unit", name=quantity.id))
    return Heading(text, quantity, program.reader.unit(unit, quantity.type.unit) if unit else None)


def _squashed(name: str) -> str:
    return latin_by_look(re.sub(r"[\s_.\-]", "", plain(name)).upper())


def _near_miss(program: Program, text: str, sample: str, inputs: Sequence[Quantity]) -> Quantity | None:
    """The input that the column was probably meant to give.

    Most names are a letter or two, so a likeness alone would catch `id` and `no` as well. A slight
    one counts only where the column has that input's kind of unit too.
    """
    name, unit = split_heading(text)
    typed, words = _squashed(name), [_squashed(word) for word in name.split()]
    units = (unit, name.rpartition(" ")[2] * (" " in name), re.sub(r"^[\W\d]*\d\s*|^.*", "", sample, count=1))
    by_sound = _squashed(latin_by_sound(name))
    best, found = 0.0, None
    for quantity in inputs:
        own = _squashed(quantity.id)
        likeness = SequenceMatcher(None, typed, own).ratio()
        if typed and (typed in map(_squashed, (*quantity.label, quantity.symbol)) or by_sound == own):
            likeness = 1
        alike = likeness >= 0.8 and (likeness == 1 or min(len(typed), len(own)) > 2)
        slightly = likeness >= 0.6 or own in words or name.startswith(f"{quantity.id}_")
        if alike or (slightly and any(suits(program, unit, quantity) for unit in units)):
            # Of `M` and `m`, or `A_s` and `A_s'`, prefer the one that is spelled more like it.
            score = likeness + SequenceMatcher(None, name, quantity.id).ratio() / 10
            best, found = max((best, found), (score, quantity), key=lambda pair: pair[0])
    return found
