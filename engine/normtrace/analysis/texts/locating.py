"""Finds the items of a document in a text by their numbers. What is in doubt is left unfound."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normtrace.analysis.texts.landmarks import Landmark, bare, is_heading, is_row, landmarks

_LEGEND = re.compile(r"(?:где|здесь|де|тут|where)\b")
_DEFINITION = re.compile(r".{1,70}?[\s$][—–-]\s")
_MOST_LINES_BETWEEN_ROWS = 2


class Paragraph(NamedTuple):
    item: str  # the one asked for or, if that has no number in print, the one that it lies in
    lines: tuple[int, ...]  # counted from 1; a table that interrupts a clause is left out
    text: str


def locate(text: str, items: Iterable[str]) -> dict[str, Paragraph]:
    """The paragraphs of those items that are found. `items` are in the document's order."""
    return _Text(text.split("\n"), list(items)).paragraphs()


class _Text:
    def __init__(self, lines: list[str], items: list[str]) -> None:
        self.lines = lines
        self.items = items
        self.marks = landmarks(lines)
        self.marked = {mark.line: mark for mark in reversed(self.marks)}
        self.tables = {mark.line: self._table(mark) for mark in self.marks if mark.kind == "table"}
        self.notes = {mark.line: self._notes(mark) for mark in self.marks if mark.kind == "notes"}
        # A numbered row or note is no clause.
        inner = {n for table in self.tables.values() for n in table[1:]}
        inner |= {n for notes in self.notes.values() for note in notes for n in note}
        self.marks = [m for m in self.marks if m.kind not in ("point", "clause") or m.line not in inner]
        self.places = _settled(self._candidates(), items)

    def _written(self, start: int, step: int = 1) -> Iterator[int]:
        """The lines that are not blank, from `start` on."""
        return (n for n in range(start, len(self.lines) if step > 0 else -1, step) if self.lines[n].strip())

    def _candidates(self) -> dict[str, list[Landmark]]:
        found: dict[str, list[Landmark]] = defaultdict(list)
        appendix = chapter = ""
        clauses = {mark.number for mark in self.marks if mark.kind == "clause"}
        for mark in self.marks:
            if mark.kind == "appendix":
                appendix = f"a{mark.number}."
                found[appendix[:-1]].append(mark)
            elif mark.kind == "chapter":
                chapter = f"{mark.number}."
            elif mark.kind == "example":
                found[f"ex{mark.number}"].append(mark)
            elif mark.kind in ("formula", "table"):
                found[f"{appendix}{mark.kind[0]}{mark.number}"].append(mark)
            elif mark.kind == "point" and not appendix:
                # In a text with no clauses of its own, section 2 of "Тема 17" is cited as 17.2.
                found[mark.number if clauses else chapter + mark.number].append(mark)
            elif mark.kind == "clause" or (mark.kind == "point" and not is_heading(self.lines[mark.line])):
                found[appendix + mark.number].append(mark)
        examples = [item for item in self.items if re.fullmatch(r"ex\d+", item)]
        if len(found["ex"]) == len(examples) and not any(item in found for item in examples):
            found |= {item: [mark] for item, mark in zip(examples, found["ex"], strict=True)}
        return found

    def _table(self, caption: Landmark) -> list[int]:
        """Down to its last row; where no rows can be told, down to the next numbered place."""
        taken, pending = [caption.line], []
        for n in self._written(caption.line + 1):
            mark, row = self.marked.get(n), is_row(self.lines[n])
            if mark and (mark.kind not in ("point", "formula") or not row):
                break
            pending.append(n)
            if row:
                taken, pending = taken + pending, []
            elif len(taken) > 1 and len(pending) > _MOST_LINES_BETWEEN_ROWS:
                break
        return taken if len(taken) > 1 else taken + pending

    def _notes(self, opening: Landmark) -> list[list[int]]:
        notes, numbered = [[opening.line]], bool(opening.number)
        for n in self._written(opening.line + 1):
            mark = self.marked.get(n)
            if mark and mark.kind == "point" and not is_heading(self.lines[n]):
                if int(mark.number) != len(notes) + numbered:
                    break
                if numbered:
                    notes.append([])
                numbered = True
            elif mark or n > notes[-1][-1] + 1:
                break
            notes[-1].append(n)
        return notes

    def _formula(self, mark: Landmark) -> list[int]:
        """With the words that lead to it, and its legend."""
        taken = [mark.line]
        following = next(self._written(mark.line + 1), None)
        if (
            following is not None
            and self.lines[following].strip() == "$$"
            and "$$" not in self.lines[mark.line]
        ):
            taken.append(following)
        last = taken[-1]
        closes_display = self.lines[last].count("$$") == 1
        if closes_display or not bare(self.lines[mark.line]).strip("$ ()0123456789.'′’"):
            for n in self._written(mark.line - 1, -1):
                if n in self.marked:
                    break
                taken.insert(0, n)
                if not closes_display or "$$" in self.lines[n]:
                    break
        lead = next(self._written(taken[0] - 1, -1), None)
        if lead is not None and lead not in self.marked and not bare(self.lines[lead]).endswith((".", "$$")):
            taken.insert(0, lead)
        for n in self._written(last + 1):
            pattern = _LEGEND if taken[-1] == last else _DEFINITION
            if n in self.marked or not pattern.match(bare(self.lines[n])):
                break
            taken.append(n)
        return taken

    def _run(self, mark: Landmark) -> list[int]:
        """A clause, example or appendix: down to the next one."""
        ends = {"appendix", "end", "chapter"}
        if mark.kind != "appendix":
            ends |= {"example"}
        is_clause = mark.kind in ("clause", "point")
        if is_clause:
            ends |= {"clause", mark.kind}
        stop = next(
            (
                other.line
                for other in self.marks
                if other.line > mark.line
                and other.kind in ends
                and not (other.kind == "clause" and other.number.startswith(f"{mark.number}."))
            ),
            len(self.lines),
        )
        floating = self._floating() if is_clause else set()
        taken = [mark.line]
        for n in self._written(mark.line + 1):
            if n >= stop or (is_clause and n not in floating and is_heading(self.lines[n])):
                break
            if n not in floating:
                taken.append(n)
        return taken

    def _table_notes(self, table: list[int]) -> list[list[int]]:
        return self.notes.get(next(self._written(table[-1] + 1), -1), [])

    def _floating(self) -> set[int]:
        """Tables and their notes stand wherever the page had room, so they belong to no clause."""
        return {
            n for table in self.tables.values() for part in (table, *self._table_notes(table)) for n in part
        }

    def _lines_of(self, item: str) -> list[int]:
        if mark := self.places.get(item):
            if mark.kind == "table":
                return self.tables[mark.line]
            return self._formula(mark) if mark.kind == "formula" else self._run(mark)
        owner, _, number = item.rpartition(".n")
        if not number.isdecimal() or (mark := self.places.get(owner)) is None:
            return []
        if mark.kind == "table":
            blocks = [self._table_notes(self.tables[mark.line])]
        else:
            blocks = [self.notes[n] for n in self._lines_of(owner) if n in self.notes]
        return blocks[0][int(number) - 1] if len(blocks) == 1 and 0 < int(number) <= len(blocks[0]) else []

    def paragraphs(self) -> dict[str, Paragraph]:
        found = {}
        for item in self.items:
            shown = re.sub(r"\.[us]\d+$", "", item) if not re.fullmatch(r"a\d+\.s\d+", item) else item
            if taken := self._lines_of(shown):
                found[item] = Paragraph(shown, tuple(n + 1 for n in taken), self._quoted(taken))
        return found

    def _quoted(self, taken: list[int]) -> str:
        parts = []
        for previous, n in zip([taken[0], *taken], taken, strict=False):
            if any(line.strip() for line in self.lines[previous + 1 : n]):
                parts.append("[…]")
            parts.append(self.lines[n].rstrip())
        return "\n".join(parts)


def _settled(candidates: dict[str, list[Landmark]], items: list[str]) -> dict[str, Landmark]:
    """One place for each item, where the document's order leaves just one."""
    single = {item: marks[0] for item, marks in candidates.items() if len(marks) == 1}
    places = {item: mark for item, mark in single.items() if mark.kind in ("table", "appendix")}
    for kinds in (("clause", "point"), ("formula",), ("example",)):
        series = [item for item in items if item in single and single[item].kind in kinds]
        places |= {series[i]: single[series[i]] for i in _in_order([single[item].line for item in series])}
    fixed = [(i, m.line) for i, item in enumerate(items) if (m := places.get(item)) and m.kind != "table"]
    for index, item in enumerate(items):
        if len(candidates.get(item, ())) > 1:
            at = bisect_left(fixed, (index, 0))
            low, high = fixed[at - 1][1] if at else -1, fixed[at][1] if at < len(fixed) else float("inf")
            between = [mark for mark in candidates[item] if low <= mark.line <= high]
            if len(between) == 1:
                places[item] = between[0]
    return places


def _in_order(lines: list[int]) -> list[int]:
    """The positions that every longest rising subsequence has."""

    def lengths(values: list[int]) -> list[int]:
        tails: list[int] = []
        found = []
        for value in values:
            at = bisect_right(tails, value)
            tails[at : at + 1] = [value]
            found.append(at + 1)
        return found

    ending, starting = lengths(lines), lengths([-line for line in reversed(lines)])[::-1]
    longest = max(ending, default=0)
    on_some = [i for i in range(len(lines)) if ending[i] + starting[i] - 1 == longest]
    ranks = [ending[i] for i in on_some]
    return [i for i in on_some if ranks.count(ending[i]) == 1]
