"""Places in files, what is wrong there, and the refusal that carries it to the user."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from normtrace.model.i18n import tr

RefusalKind = Literal[
    "missing_input",
    "invalid_input",
    "unknown_name",
    "out_of_scope",
    "no_solution",
    "bad_rules",
    "bad_file",
    "too_large",
    "internal_error",
]


class Span(NamedTuple):
    """Lines and columns count from 1; the end column is one past the last character."""

    file: str
    line: int = 0
    column: int = 0
    end_line: int = 0
    end_column: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def has_line_of(self, other: "Span") -> bool:
        return self.file == other.file and self.line <= other.line <= self.end_line


class Diagnostic(NamedTuple):
    message: str
    at: Span | None = None
    severity: Literal["error", "warning", "note"] = "error"
    excerpt: str = ""
    context: str = ""
    too_large: bool = False  # a limit of size was passed

    def quoting(self, lines: Sequence[str]) -> "Diagnostic":
        if self.at and 0 < self.at.line <= len(lines):
            return self._replace(excerpt=lines[self.at.line - 1].rstrip())
        return self

    def __str__(self) -> str:
        at = self.at
        place = "" if at is None else f"{at}:{at.column}: " if at.column else f"{at}: "
        severity = {"error": tr("error"), "warning": tr("warning"), "note": tr("note")}
        lines = [f"{place}{severity[self.severity]}: {self.message}"]
        if at and at.column and 0 < len(self.excerpt) <= 400:
            end = at.end_column if at.end_line == at.line else len(self.excerpt) + 1
            shown = self.excerpt.replace("\t", " ")
            lines.append(f"{at.line:5} | {shown}")
            lines.append(f"      | {' ' * (at.column - 1)}{'^' * max(end - at.column, 1)}")
        if self.context:
            lines.append("  " + tr("in {place}", place=self.context))
        return "\n".join(lines)


class Refusal(Exception):
    """Why no answer is given. `subjects` name the limits, inputs or quantities that refused."""

    def __init__(
        self,
        kind: RefusalKind,
        *problems: Diagnostic | str,
        subjects: tuple[str, ...] = (),
        cites: tuple[str, ...] = (),
    ) -> None:
        super().__init__(kind, *problems)
        self.kind = kind
        self.diagnostics = tuple(Diagnostic(p) if isinstance(p, str) else p for p in problems)
        self.subjects = subjects
        self.cites = cites
        self.message = "\n".join(map(str, self.diagnostics))

    def __str__(self) -> str:
        return self.message


def nearest(word: str, known: Iterable[str], likeness: float = 0.5) -> str | None:
    from difflib import get_close_matches

    candidates = sorted(known)
    by_lower = {candidate.lower(): candidate for candidate in candidates}
    if word.lower() in by_lower:
        return by_lower[word.lower()]
    matches = get_close_matches(word, candidates, 1, likeness)
    return matches[0] if matches else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word; empty when nothing is near it."""
    match = nearest(word[:100], known)
    return tr("; did you mean {name}?", name=match) if match else ""
