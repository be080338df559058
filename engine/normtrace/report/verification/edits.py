"""The differences between a report and the same report written again."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest

from normtrace.model.i18n import tr
from normtrace.report import document as d
from normtrace.report.verification.figures import Mismatch, squeezed
from normtrace.report.verification.shown import Line, Outline, Shown, brief

_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
# In points: a program that saves a drawing rounds its sizes.
_LEEWAY = 1.0


def edits(found: Shown, expected: Shown, report: d.Report) -> Iterator[Mismatch]:
    yield from _edited_lines(found.lines, expected.lines, report)
    if len(found.outlines) != len(expected.outlines) or not all(
        map(_alike, found.outlines, expected.outlines)
    ):
        yield Mismatch(tr("a drawing was changed"))


def _alike(one: Outline, other: Outline) -> bool:
    near = all(abs(a - b) <= _LEEWAY for a, b in zip(one.numbers, other.numbers, strict=True))
    return near and (one.form, one.fill) == (other.form, other.fill)


def _edited_lines(found: list[Line], expected: list[Line], report: d.Report) -> Iterator[Mismatch]:
    matcher = SequenceMatcher(None, [line.text for line in found], [line.text for line in expected], False)
    for change, start, end, first, last in matcher.get_opcodes():
        for shown, right in zip_longest(found[start:end], expected[first:last]) if change != "equal" else ():
            heading, text, _, where = right or shown
            heading = tr("header or footer") if where == "margin" else heading
            name = _name_at(right or shown, report) or _name_before_edit(shown, right, report)
            place = f"{name} ({brief(heading)})" if name else brief(heading)
            if not right:
                what = tr("this line was added: {text}", text=brief(text))
            elif not shown:
                what = tr("this line was removed: {text}", text=brief(text))
            else:
                what = _difference(shown.text, right.text)
            yield Mismatch(f"{place}: {what}", name)


def _difference(shown: str, right: str) -> str:
    old, new = _NUMBER.findall(shown), _NUMBER.findall(right)
    if old != new and len(old) == len(new):
        pairs = dict.fromkeys((a, b) for a, b in zip(old, new, strict=True) if a != b)
        return "; ".join(
            tr("the report shows {shown}, the calculation gives {right}", shown=a, right=b) for a, b in pairs
        )
    start = max(next((i for i, (a, b) in enumerate(zip_longest(shown, right)) if a != b), 0) - 30, 0)
    shown, right = (tr("“{text}”", text=brief(text[start:])) for text in (shown, right))
    return tr("the report shows {shown}, the calculation gives {right}", shown=shown, right=right)


def _name_at(line: Line, report: d.Report) -> str:
    """The quantity of the step that the line is in, or the one whose label it starts with."""
    for block in report.blocks:
        if isinstance(block, d.Entry) and line.heading.startswith(f"{block.number}. "):
            return block.subject.name if block.subject else ""
    labelled = [s for s in d.subjects_of(report.blocks) if line.text.startswith(s.label)]
    longest = max((len(subject.label) for subject in labelled), default=0)
    names = [subject.name for subject in labelled if len(subject.label) == longest]
    return names[0] if len(names) == 1 else ""


def _name_before_edit(shown: Line | None, right: Line | None, report: d.Report) -> str:
    """The quantity whose symbol the first edited number is set equal to."""
    if shown is None or right is None:
        return ""
    pairs = zip(_NUMBER.findall(shown.text), _NUMBER.finditer(right.text), strict=False)
    before = next((squeezed(right.text[: found.start()]) for text, found in pairs if text != found[0]), "")
    named = (
        s for s in d.subjects_of(report.blocks) if s.symbol and before.endswith(f"{squeezed(s.symbol)}=")
    )
    subject = max(named, key=lambda found: len(found.symbol), default=None)
    return subject.name if subject else ""
