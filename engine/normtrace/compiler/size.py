"""Measures a module from its text, so that one too large is refused before any copy is made."""

from typing import NamedTuple

from normtrace.compiler.typecheck import rows_of
from normtrace.files.folder import RulesFolder, module_file
from normtrace.language.parser import parse_file
from normtrace.language.syntax import TooLarge, Use
from normtrace.model.diagnostics import Diagnostic, Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_STATEMENTS, MOST_USE_DEPTH
from normtrace.model.rules import Quantity


class Size(NamedTuple):
    depth: int
    statements: dict[str, int]  # of itself and each module that it includes, with those of their copies


class Sizes:
    def __init__(self, folder: RulesFolder) -> None:
        self._folder = folder
        self._known: dict[str, Size] = {}

    def measure(self, name: str, users: tuple[str, ...] = ()) -> Size:
        """Raises `TooLarge`. Unknown modules and circles are left for the compiler to report."""
        if name in self._known:
            return self._known[name]
        file = module_file(name)
        statements = parse_file(self._folder.text(file) or "", file).statements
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
                raise _too_many(statement.at)
        self._known[name] = Size(depth, counts)
        return self._known[name]


def too_many_rows(quantities: dict[str, Quantity]) -> list[Diagnostic]:
    """A rule over a list is written out once for each row."""
    count = 0
    for quantity in quantities.values():
        count += len(rows_of(quantities[quantity.over], None).rows) if quantity.over else 1
        if count > MOST_STATEMENTS:
            return [_too_many(quantity.source.at).diagnostic()]
    return []


def _too_many(at: Span) -> TooLarge:
    return TooLarge(
        tr("with all that it uses and copies, a module may have at most {n} statements", n=MOST_STATEMENTS),
        at,
    )


def _check_depth(depth: int, at: Span) -> None:
    if depth > MOST_USE_DEPTH:
        raise TooLarge(tr("modules may use one another at most {n} deep", n=MOST_USE_DEPTH), at)
