"""The verdict and the values that a report shows, where its wording cannot be written again."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normtrace.model.i18n import tr
from normtrace.report.verification.shown import Line, brief

# A verdict as any release words it, in either language.
_VERDICT = re.compile(r"(?:No ?verdict|Verdict|Вывода ?нет|Вывод) ?:[^.]*", re.IGNORECASE)
_NUMBER = r"−?\d+(?:[.,]\d+)?(?:·10−?\d+)?"


class Figure(NamedTuple):
    """A number with its unit, or a word such as "holds"."""

    label: str  # what it stands beside
    spellings: tuple[str, ...]  # squeezed; the first is the usual one
    name: str = ""
    text: str = ""  # for a message


class Mismatch(NamedTuple):
    message: str
    name: str = ""


def squeezed(text: str) -> str:
    """The formats differ in their spaces, and in how they mark an exponent or draw a bar."""
    return re.sub(r"[\s\u200b^_(){}█░]", "", unicodedata.normalize("NFKC", text))


class FigureFinder:
    """Finds the cells that hold only a value and, if `in_text`, the values that follow a relation."""

    def __init__(self, units: Iterable[str], words: Iterable[str], in_text: bool) -> None:
        longest_first = sorted({squeezed(unit) for unit in units}, key=len, reverse=True)
        self._value = re.compile(f"{_NUMBER}(?:{'|'.join(map(re.escape, longest_first))})?")
        self._in_text = re.compile(
            f"(?<=[=≈<>≤≥]){self._value.pattern}|[<>≤≥](?=−?\\d)" if in_text else "(?!)"
        )
        self._words = {squeezed(word) for word in words}

    def figures(self, lines: Iterable[Line]) -> list[Figure]:
        found = []
        for line in lines:
            parts = [squeezed(part) for part in line.cells or [line.text]]
            label = self._in_text.sub("", parts[0])
            for part in parts:
                alone = line.cells and (part in self._words or self._value.fullmatch(part))
                texts = [part] if alone else self._in_text.findall(part)
                found += [Figure(label, (text,), text=line.text) for text in texts]
        return found


def among(wanted: Iterable[Figure], shown: Iterable[Figure]) -> tuple[list[Figure], list[Figure]]:
    """Those that are shown, and the rest. One figure that is shown serves for one."""
    left = Counter(figure.spellings[0] for figure in shown)
    present: list[Figure] = []
    absent: list[Figure] = []
    for figure in wanted:
        spelling = next((spelling for spelling in figure.spellings if left[spelling]), "")
        left[spelling] -= bool(spelling)
        (present if spelling else absent).append(figure)
    return present, absent


def wrong_figures(shown: list[Figure], needed: list[Figure], allowed: list[Figure]) -> Iterator[Mismatch]:
    """Each needed figure is shown, and beside its own label if that is; nothing is shown but the allowed."""
    beside: dict[str, set[str]] = {}
    for figure in shown:
        beside.setdefault(figure.label, set()).add(figure.spellings[0])
    astray = [f for f in needed if f.label in beside and beside[f.label].isdisjoint(f.spellings)]
    lacking = list(dict.fromkeys(astray or among(needed, shown)[1]))
    for figure in lacking:
        message = tr(
            "the calculation gives “{text}”, which the report does not show", text=brief(figure.text)
        )
        yield Mismatch(f"{figure.name}: {message}" if figure.name else message, figure.name)
    known = {spelling for figure in (*needed, *allowed) for spelling in figure.spellings}
    for text in dict.fromkeys(figure.text for figure in shown if figure.spellings[0] not in known):
        yield Mismatch(tr("the report shows “{text}”, which the calculation does not give", text=brief(text)))


def wrong_verdict(lines: list[Line], verdict: str, other_text: Iterable[str]) -> Iterator[Mismatch]:
    """The first sentence of `verdict` is in plain view, and no other verdict is anywhere.

    The `other_text` of an honest report may read like a verdict: a title, say.
    """
    right = verdict.partition(".")[0]
    quoted = squeezed("".join(other_text))
    said = (found for line in lines for found in _VERDICT.findall(line.text))
    for text in dict.fromkeys(said):
        if squeezed(text) != squeezed(right) and squeezed(text) not in quoted:
            yield Mismatch(
                tr("the report shows “{text}”, which the calculation does not give", text=brief(text))
            )
    if not any(squeezed(right) + "." in squeezed(line.text) for line in lines if line.place == "body"):
        yield Mismatch(tr("the calculation gives “{text}”, which the report does not show", text=right))
