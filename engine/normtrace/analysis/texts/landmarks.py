"""The numbered places of a text: clauses, formulas, tables, notes, examples and appendices.

A copy may be plain text, Markdown or the output of OCR, in Russian, Ukrainian or English.
"""

import re
from collections import defaultdict
from typing import NamedTuple


class Landmark(NamedTuple):
    line: int  # counted from 0
    kind: str  # one of _OPENINGS, or formula
    number: str = ""
    title: str = ""


# OCR reads a typewriter's 1 as I.
_NUMBER = r"(?P<number>[\dI]+(?:\.\d+)*)(?![\w,]|\.\d)"
_TITLE = r"(?:\s*[.:—–-])?\s*(?P<title>[^\sa-zа-яіїєґ,;)].*)?$"


def _spaced(*words: str) -> str:
    """Each word capitalised or in capitals, with or without spaces between its letters."""
    return "(?:" + "|".join(" ?".join(form) for word in words for form in (word, word.upper())) + ")"


_OPENINGS = {
    "appendix": _spaced("Приложение", "Додаток", "Appendix", "Annex") + rf"\s*(?:№\s*)?{_NUMBER}{_TITLE}",
    "table": _spaced("Таблица", "Таблиця", "Table") + rf"\s*(?:№\s*)?{_NUMBER}{_TITLE}",
    "example": _spaced("Пример", "Приклад", "Example") + rf"(?:\s*(?:№\s*)?{_NUMBER}|(?=\.|$)){_TITLE}",
    "chapter": _spaced("Тема", "Глава", "Раздел", "Розділ", "Chapter", "Section") + rf"\s*{_NUMBER}{_TITLE}",
    "notes": _spaced("Примечание", "Примечания", "Примітка", "Примітки", "Notes", "Note")
    + r"(?=\s*(?:[.:\d]|$))[\s.:]*(?:(?P<number>\d+)[.):]\s)?",
    "end": _spaced(
        "Содержание", "Оглавление", "Литература", "Опечатки", "Зміст", "Література", "Contents", "References"
    )
    + r"[.:]?$",
    "clause": r"(?P<number>\d+(?:\.\d+)+)(?:\.\s*|\s+)(?P<title>[A-ZА-ЯЁІЇЄҐ«\"].*)",
    "point": r"(?P<number>\d{1,2})\.\s+(?P<title>[A-ZА-ЯЁІЇЄҐ«\"$].*)",
}
_PATTERNS = {kind: re.compile(pattern) for kind, pattern in _OPENINGS.items()}

_MARKUP = re.compile(r"</?(?:b|i|u|p|em|strong)>|\*+|^\s*(?:[#>-]+\s|\[…\])+")
_PAGE_NUMBER = re.compile(r"(?:\. ?\. ?\.|…|\t| {3})\s*\d{1,3}\s*$")
_FORMULA_NUMBER = re.compile(
    r"(?:\(|\\tag\{)\s*(\d+(?:\.\d+)*\s*['′’]*)\s*[)}](?:\s|\$|\\end\{\w+\*?\}|\\\]|\|)*$"
)
_RELATION = re.compile(r"[=<>≤≥≈]|\\(?:[lg]eq?|approx)")
# What stands before a number that merely refers to a clause or a formula.
_REFERRING = re.compile(
    r"(?:\b(?:пп?|табл|см|eqs?)\.|\b(?:пункт|формул|услови|уравнени|выражени|рівнянн|умов|clause|formula"
    r"|equation)\w*|\s(?:и|или|по|из|в|і|та|and|or|see|by|in)|\(\d[\d.]*\)\s*(?:,|[—–-]|\.\.\.))$",
    re.I,
)


def bare(line: str) -> str:
    return _MARKUP.sub("", line).strip()


def is_row(line: str) -> bool:
    """Whether it has the cells of a table."""
    return "\t" in line.lstrip(" ") or line.count("|") > 1 or len(re.findall(r"\S {2,}(?=[\d—-])", line)) > 1


def is_heading(line: str) -> bool:
    text = bare(line)
    return line.startswith("#") or (
        text.isupper() and not is_row(line) and bool(re.search(r"[^\W\d_]{6}", text))
    )


def _formula_number(text: str) -> str:
    match = _FORMULA_NUMBER.search(text[-80:])
    if match is None:
        return ""
    rest = text[: -len(match[0])].strip()
    if rest and (_REFERRING.search(rest[-40:]) or not (_RELATION.search(rest) or "$$" in text)):
        return ""
    return re.sub("[′’]", "'", match[1]).replace(" ", "")


def landmarks(lines: list[str]) -> list[Landmark]:
    found, before = [], ""
    for index, line in enumerate(lines):
        text = bare(line)
        if not text:
            continue
        wrapped = index > 0 and lines[index - 1].strip() and _REFERRING.search(before[-40:])
        if not wrapped and not _PAGE_NUMBER.search(text[-40:]):
            for kind, pattern in _PATTERNS.items():
                if match := pattern.match(text):
                    parts = match.groupdict("")
                    number = parts.get("number", "")
                    # II is 2 to a printer and 11 to OCR, so only a lone I or one among digits is read.
                    number = number if "II" in number else number.replace("I", "1")
                    found.append(Landmark(index, kind, number, parts.get("title", "")))
                    break
        if (number := _formula_number(text)) and not (wrapped and line.strip() == f"({number})"):
            found.append(Landmark(index, "formula", number))
        before = text
    return _without_contents(found, lines)


def _without_contents(found: list[Landmark], lines: list[str]) -> list[Landmark]:
    """A line of a table of contents has nothing under it, and comes again as a heading that has."""
    opening = {mark.line for mark in found if mark.kind != "formula"}
    empty = set()
    namesakes = defaultdict(list)
    for mark in found:
        following = next((n for n in range(mark.line + 1, len(lines)) if lines[n].strip()), None)
        if following is None or following in opening or is_heading(lines[following]):
            empty.add(mark)
        namesakes[mark.kind, mark.number].append(mark)

    def listed(mark: Landmark) -> bool:
        start = mark.title.lower().rstrip(". ")
        return (
            bool(start)
            and mark in empty
            and any(
                (other not in empty or other.line > mark.line)
                and (other.title.lower().startswith(start) or not other.title)
                for other in namesakes[mark.kind, mark.number]
            )
        )

    return [mark for mark in found if not listed(mark)]
