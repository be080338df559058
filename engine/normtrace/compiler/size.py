"""Measures a module from its text, so that one too large is refused before any copy is made."""

from collections.abc import Callable
from typing import NamedTuple

from normtrace.files.folder import RulesFolder
from normtrace.language.problems import TooLarge
from normtrace.language.syntax import Statement, Use
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_STATEMENTS, MOST_USE_DEPTH


class Size(NamedTuple):
    depth: int
    statements: dict[str, int]  # of itself and each module that it includes, with those of their copies


class Sizes:
    def __init__(self, folder: RulesFolder, statements: Callable[[str], tuple[Statement, ...]]) -> None:
        self._statements = statements
        self._folder = folder
        self._known: dict[str, Size] = {}

    def measure(self, name: str, users: tuple[str, ...] = ()) -> Size:
        """Raises `TooLarge`. Unknown modules and circles are left for the compiler to report."""
        if name in self._known:
            return self._known[name]
        statements = self._statements(name)
        depth, counts = 0, {name: len(statements)}
        for statement in statements:
            if not isinstance(statement, Use):
                continue
            other = statement.module
            if other in (*users, name) or not self._folder.has_module(other):
                continue
            _check_depth(len(users) + 1, statement.at)
            size = self.measure(other, (*users, name))
            depth = max(depth, size.depth + 1)
            _check_depth(depth, statement.at)
            if statement.name.text:
                counts[name] += sum(size.statements.values())
            else:
                counts = size.statements | counts
            if sum(counts.values()) > MOST_STATEMENTS:
                raise too_many(statement.at)
        self._known[name] = Size(depth, counts)
        return self._known[name]


def too_many(at: Span) -> TooLarge:
    return TooLarge(
        tr("with all that it uses and copies, a module may have at most {n} statements", n=MOST_STATEMENTS),
        at,
    )


def _check_depth(depth: int, at: Span) -> None:
    if depth > MOST_USE_DEPTH:
        raise TooLarge(tr("modules may use one another at most {n} deep", n=MOST_USE_DEPTH), at)
