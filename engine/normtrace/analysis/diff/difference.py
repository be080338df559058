"""Two versions of the rules, compared as rules and on their cases."""

from pathlib import Path
from typing import NamedTuple

from normtrace.analysis.diff.cases import MovedCase, compare_cases
from normtrace.analysis.diff.revisions import place_of_rules, rules_of
from normtrace.analysis.diff.rules import TIME_LIMIT, Located, compare_rules, touched_modules
from normtrace.model.i18n import tr
from normtrace.model.sources import Document
from normtrace.runtime.library import Library
from normtrace.runtime.progress import stage


class Difference(NamedTuple):
    changes: list[Located]
    cases_run: int
    moved: list[MovedCase]
    documents: dict[str, Document]

    @property
    def changes_meaning(self) -> bool:
        return bool(self.moved) or any(
            change.effect in ("changed", "undecided") for change, _ in self.changes
        )


def difference(old: str, new: str, rules: Path | None = None, seconds: float = TIME_LIMIT) -> Difference:
    """Each version is a folder or a git revision; `rules` is the folder that a revision is of."""
    place = place_of_rules((old, new), rules)
    with rules_of(old, place) as old_folder, rules_of(new, place) as new_folder:
        touched = touched_modules(old_folder, new_folder)
        return compared(Library(old_folder), Library(new_folder), touched, seconds)


def compared(before: Library, after: Library, touched: set[str], seconds: float) -> Difference:
    with stage(tr("Comparing the rules")):
        changes, renames = compare_rules(before, after, touched, seconds)
        documents = {
            name: library.compiler.valid_document(name)
            for library in (before, after)
            for name in library.folder.documents()
        }
        return Difference(changes, *compare_cases(before, after, touched, renames), documents)
