"""The documents and calculations of a folder, and the statements that cite each item, from the cache."""

from typing import NamedTuple

from normtrace.analysis.folder_cache import cached_for_folder
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import Text
from normtrace.model.sources import Document
from normtrace.runtime.library import Library


class Calculation(NamedTuple):
    name: str
    document: str
    label: Text
    results: tuple[str, ...]
    member: bool


def documents_of(library: Library) -> dict[str, Document]:
    return cached_for_folder(library, "documents", lambda: library.documents)


def calculations_of(library: Library) -> list[Calculation]:
    """The members come first."""

    def rows() -> list[tuple[str, str, Text, tuple[str, ...], bool]]:
        return [
            (plan.name, plan.document, plan.label, plan.results, plan.member)
            for plan in library.calculations().values()
        ]

    found = (Calculation(*row) for row in cached_for_folder(library, "calculations", rows))
    # First the members that are a whole document's way in, which are called just that.
    return sorted(found, key=lambda c: (not c.member, not (c.member and c.name.endswith(".member"))))


def statements_by_item(library: Library) -> dict[str, list[Span]]:
    def index() -> dict[str, list[Span]]:
        # Imported late: a warm command must not pay for the parser.
        from normtrace.analysis.amended_items import amending_statements
        from normtrace.analysis.statements import cited_by, statements_of

        found: dict[str, list[Span]] = {}
        for module in library.folder.modules():
            for statement in statements_of(module, library.folder):
                for cite in cited_by(statement, module):
                    found.setdefault(cite, []).append(statement.at)
        for amending in amending_statements(library):
            for cite in amending.cites:
                found.setdefault(cite, []).append(amending.written.at)
        return found

    return cached_for_folder(library, "statements", index)
