"""What stands where in the book, and what refers to what. It is the same for every language."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from normtrace.analysis.amended_items import amending_statements
from normtrace.analysis.coverage import Coverage, measure_coverage
from normtrace.analysis.errata import errata_register
from normtrace.analysis.inputs import case_inputs
from normtrace.analysis.items import kinds_in, most_specific
from normtrace.analysis.proofs.checking import check_folder, check_module
from normtrace.analysis.statements import citations, cited_by, statements_of
from normtrace.analysis.testing import Outcome, run_test
from normtrace.analysis.texts.copies import Copies
from normtrace.compiler.module import Module
from normtrace.language.syntax import Statement, Use
from normtrace.model.diagnostics import Span
from normtrace.model.expressions import names_in
from normtrace.model.findings import Findings
from normtrace.model.i18n import Text, tr
from normtrace.model.items import section_of
from normtrace.model.rules import Quantity, dependencies
from normtrace.model.sources import Citation, Departure, Document
from normtrace.report.book.markup import slug
from normtrace.report.book.typesetter import BookTypesetter
from normtrace.runtime.library import Library
from normtrace.runtime.progress import tracked

EXAMPLES = "ex"

_AFTER_THE_RULES = {
    "limit": 1,
    "proviso": 1,
    "require": 1,
    "about": 1,
    "choice": 2,
    "claim": 3,
    "drawing": 4,
    "erratum": 5,
}


@dataclass(eq=False)
class Entry:
    """A statement of a rule file. It stands under one item that it cites, or else with its module."""

    statement: Statement
    module: Module
    typesetter: BookTypesetter
    cites: list[Citation]
    page: str
    anchor: str
    own: Quantity | None  # the part of a quantity that this statement gives
    departures: list[Departure] = field(default_factory=list)
    amends: list[Citation] = field(default_factory=list)  # the items that it changes
    amended_by: list["Entry"] = field(default_factory=list)
    # Dictionaries, for sets that keep their order.
    users: dict["Entry", None] = field(default_factory=dict)
    fellows: dict["Entry", None] = field(default_factory=dict)  # other statements of its quantity
    cases: dict[int, None] = field(default_factory=dict)

    @property
    def href(self) -> str:
        return f"{self.page}#{self.anchor}"

    @property
    def quantity(self) -> Quantity | None:
        return self.own and self.module.quantities[self.own.id]

    @property
    def label(self) -> Text:
        return self.statement.label or (self.quantity.label if self.quantity else Text())

    @property
    def uses(self) -> tuple[str, ...]:
        if self.own:
            # A supply carries the input that it fills, whose default it does not use.
            return dependencies(self.own._replace(input=None) if self.own.rules else self.own)
        bindings = self.statement.bindings if isinstance(self.statement, Use) else ()
        names = map(self.module.scope.canonical, names_in(*(binding.value for binding in bindings)))
        return tuple(name for name in names if name in self.module.quantities)


class BookCase(NamedTuple):
    file: str  # inside the rules folder
    outcome: Outcome
    module: str  # empty where the case names none of this folder's

    @property
    def name(self) -> str:
        return Path(self.file).stem

    @property
    def anchor(self) -> str:
        return "case-" + slug(self.file.replace("/cases/", "."))

    @property
    def href(self) -> str:
        return f"{module_page(self.module) if self.module else 'coverage.html'}#{self.anchor}"

    def text(self, key: str) -> str:
        return self.outcome.case.text(key) if self.outcome.case else ""


def module_page(module: str) -> str:
    return f"module-{slug(module)}.html"


def document_page(document: str, chapter: str | None = None) -> str:
    return f"document-{document}{'' if chapter is None else f'-{chapter}'}.html"


def item_anchor(item: str) -> str:
    return f"item-{slug(item)}"


def chapters_of(document: Document) -> dict[str, list[str]]:
    """Sections, appendices and the examples. An item with no section in its name stays in the last one."""
    items = list(document.items)
    keys = list(map(section_of, items))
    keys = [key or (item if item in keys else "") for item, key in zip(items, keys, strict=True)]
    if EXAMPLES in keys:
        # An appendix whose tables stand between the examples is the appendix of examples.
        among = set(keys[keys.index(EXAMPLES) : len(keys) - keys[::-1].index(EXAMPLES)]) - {""}
        keys = [EXAMPLES if key in among and re.fullmatch(r"a\d+", key) else key for key in keys]
    chapters: dict[str, list[str]] = {}
    current = next((key for key in keys if key.isdigit()), "0")
    for item, key in zip(items, keys, strict=True):
        current = key or current
        chapters.setdefault(current, []).append(item)
    return chapters


def _home(statement: Statement, module: str) -> str | None:
    """Its own formula, table or note; else a numbered formula of a branch; else its clause."""
    document = module.partition(".")[0]
    own = citations(statement.cites, module)
    cites = most_specific(cite for cite in cited_by(statement, module) if cite.startswith(f"{document}:"))
    return min(cites, key=lambda cite: 0 if cite in own else 1 if "f" in kinds_in(cite) else 2, default=None)


class Contents:
    def __init__(self, library: Library, copies: Copies | None, proofs: bool) -> None:
        self.folder, self.copies = library.folder, copies
        self.plans, self.documents = library.modules, library.documents
        # A rule may cite a built-in document that this folder does not have, and the book does not show.
        self.cited_documents = {n: d for plan in self.plans.values() for n, d in plan.documents.items()}
        self.chapters = {name: chapters_of(document) for name, document in self.documents.items()}
        self.item_pages = {
            f"{name}:{item}": document_page(name, chapter)
            for name, chapters in self.chapters.items()
            for chapter, items in chapters.items()
            for item in items
        }
        self.modules = {name: library.compiler.module(name) for name in self.plans}
        self.inputs = {
            name: [quantity.id for quantity, _ in case_inputs(library.plan(name))]
            for name in tracked(library.calculations(), tr("Compiling the calculations"))
        }
        self.by_item: dict[str, list[Entry]] = {}
        self.citing: dict[str, list[Entry]] = {}
        self._amending = {found.written.at: found for found in amending_statements(library)}
        self.by_module = {name: list(self._entries(module)) for name, module in self.modules.items()}
        self.entries = [entry for entries in self.by_module.values() for entry in entries]
        self._by_file = {
            entries[0].statement.at.file: entries for entries in self.by_module.values() if entries
        }
        self._found: dict[Span, Entry | None] = {}
        self._relate()
        for entries in self.by_item.values():
            entries.sort(key=lambda entry: _AFTER_THE_RULES.get(entry.statement.kind, 0))

        outcomes = [run_test(library, path) for path in tracked(self.folder.cases(), tr("Running the cases"))]
        self.cases = sorted(map(self._case, outcomes), key=lambda case: not case.text("source"))
        self.examples = [case for case in self.cases if case.text("source")]
        self._follow_cases()
        self.proofs = proofs
        findings = check_folder(library) if proofs else Findings()
        self.verdicts = {claim.source.at: claim.verdict for claim in findings.claims}
        self.coverage = self._coverage(library, outcomes, findings.proved_cites)
        self.errata = errata_register(self.plans, self.documents, findings.evidence)
        for erratum in self.errata:
            if entry := self.entry_at(erratum.departure.at):
                entry.departures.append(erratum.departure)

    def _coverage(self, library: Library, outcomes: list[Outcome], proved: set[str]) -> Coverage:
        """Proofs are slow, but those that decide the status of an item are never left out."""
        coverage = measure_coverage(self.plans, self.documents, outcomes, proved)
        untested = {cite for cite, status in coverage.statuses.items() if status == "encoded"}
        deciding = [
            plan.name
            for plan in self.plans.values()
            if not self.proofs and any(untested.intersection(claim.source.cites) for claim in plan.claims)
        ]
        proved = {cite for name in deciding for cite in check_module(library, name).proved_cites}
        return measure_coverage(self.plans, self.documents, outcomes, proved) if proved else coverage

    def _entries(self, module: Module) -> Iterator[Entry]:
        document, _, short = module.name.partition(".")
        typesetter = BookTypesetter(module.quantities, self.documents[document].subscripts)
        fragments = {fragment.source.at: fragment for fragment in module.fragments if not fragment.instance}
        counts: Counter[str] = Counter()
        for statement in statements_of(module.name, self.folder):
            if statement.kind in ("module", "topic") or (statement.kind == "use" and not statement.name.text):
                continue
            cites = cited_by(statement, module.name)
            home = _home(statement, module.name)
            name = slug(statement.name.text or statement.kind)
            counts[name] += 1
            amending = self._amending.get(statement.at)
            entry = Entry(
                amending.applied if amending else statement,
                module,
                typesetter,
                cites,
                self.item_pages[home] if home else module_page(module.name),
                f"{short}.{name}" + (f".{counts[name]}" if counts[name] > 1 else ""),
                fragments.get(statement.at),
                amends=amending.cites if amending else [],
            )
            for cite in cites:
                (self.by_item if cite == home else self.citing).setdefault(cite, []).append(entry)
            yield entry

    def entry_at(self, at: Span) -> Entry | None:
        """None for a statement of a built-in module that is not in this folder."""
        if at not in self._found:
            entries = self._by_file.get(at.file, [])
            index = bisect_right(entries, at.line, key=lambda entry: entry.statement.at.line)
            inside = index and at.line <= entries[index - 1].statement.at.end_line
            self._found[at] = entries[index - 1] if inside else None
        return self._found[at]

    def _entries_at(self, spans: Iterable[Span]) -> dict[Entry, None]:
        return dict.fromkeys(filter(None, map(self.entry_at, spans)))

    def claim_of(self, departure: Departure) -> Entry | None:
        """The claim that its `by` names: in its own module, or else in one that uses it."""
        users = (plan for plan in self.plans.values() if departure.at.file in plan.files)
        named = [
            claim.source.at for plan in users for claim in plan.claims if claim.name == departure.evidence
        ]
        return self.entry_at(min(named, key=lambda at: at.file != departure.at.file)) if named else None

    def href_of(self, quantity: Quantity | None) -> str | None:
        entry = quantity and self.entry_at(quantity.source.at)
        return entry.href if entry else None

    def item_href(self, cite: str) -> str | None:
        page = self.item_pages.get(cite)
        return page and f"{page}#{item_anchor(Citation(cite).item)}"

    def _relate(self) -> None:
        for at, amending in self._amending.items():
            for changed in self._entries_at(amending.changed):
                changed.amended_by += self._entries_at([at])
        for module in self.modules.values():
            parts = {
                name: self._entries_at(source.at for source in (quantity.source, *quantity.sources))
                for name, quantity in module.quantities.items()
            }
            for name, quantity in module.quantities.items():
                for entry in parts[name] if not quantity.instance else ():
                    entry.fellows |= {other: None for other in parts[name] if other is not entry}
            for user in (entry for name in module.included for entry in self.by_module.get(name, ())):
                for entry in (entry for name in user.uses for entry in parts[name]):
                    if entry is not user:
                        entry.users[user] = None

    def _case(self, outcome: Outcome) -> BookCase:
        module = outcome.case.calculation.text if outcome.case else ""
        file = Path(outcome.file).relative_to(self.folder.root).as_posix()
        return BookCase(file, outcome, module if module in self.plans else "")

    def _follow_cases(self) -> None:
        for number, (_, outcome, module) in enumerate(self.cases):
            spans = []
            if outcome.trace:
                steps = (step for step in outcome.trace.steps.values() if step.value is not None)
                spans = [source.at for step in steps for source in step.sources]
            elif outcome.refusal and outcome.passed and module:
                quantities = self.plans[module].quantities
                spans = [
                    quantities[name].source.at for name in outcome.refusal.subjects if name in quantities
                ]
            for entry in self._entries_at(spans):
                entry.cases[number] = None
