"""What depends on an item of a document: quantities, calculations and cases."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from normtrace.analysis.catalogue import documents_of
from normtrace.analysis.folder_cache import cached_for_folder
from normtrace.analysis.inputs import reachable
from normtrace.analysis.items import item_cited, wholes_of
from normtrace.analysis.runs import cases_at, runs_of
from normtrace.model.diagnostics import Refusal, Span
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import TO_CONFIRM, Plan
from normtrace.model.rules import GUARD_ROLES, dependencies, reached_from
from normtrace.model.sources import Citation, Source
from normtrace.model.trace import Trace
from normtrace.runtime.library import Library
from normtrace.runtime.progress import tracked


class Dependent(NamedTuple):
    module: str
    name: str
    label: Text
    at: Span
    direct: bool  # its own rule cites the item


class Affected(NamedTuple):
    calculation: str
    results: list[str]
    limits: list[str]
    reminds: bool  # the item is among the things that the engineer must confirm


class AffectedCase(NamedTuple):
    file: str  # inside the rules folder
    calculation: str


class Impact(NamedTuple):
    citation: str
    quantities: list[Dependent]
    calculations: list[Affected]
    cases: list[AffectedCase]


def impact_of(citation: str, library: Library) -> Impact:
    """All the items of a document are followed at once, since most of the work is common to them."""
    item_cited(citation, documents_of(library))
    document = Citation(citation).document

    def rows() -> dict[str, list[list[tuple[Any, ...]]]]:
        return {
            found.citation: [
                [*map(tuple, part)] for part in (found.quantities, found.calculations, found.cases)
            ]
            for found in _impacts(document, library)
        }

    quantities, calculations, cases = cached_for_folder(library, f"impact {document}", rows, True)[citation]
    return Impact(
        citation,
        [*map(Dependent._make, quantities)],
        [*map(Affected._make, calculations)],
        [*map(AffectedCase._make, cases)],
    )


def _impacts(document: str, library: Library) -> Iterator[Impact]:
    # The smallest modules first, so that a quantity is named as where it is written, and not as a copy.
    # An amendment is followed in the first edition that has it, since a later one may supersede it.
    editions = sorted(library.amended_calculations(), key=lambda plan: -len(plan.amendments))
    amended = {plan.name: plan for plan in editions if document in plan.amendments}
    plans = sorted((library.modules | amended).values(), key=lambda plan: (len(plan.files), plan.name))
    stated = dict(_names_cited_by_statements(library))
    indexes = {plan.name: _PlanIndex(plan, document, stated) for plan in plans if document in plan.documents}
    cases: dict[AffectedCase, set[str]] = {}
    paths = tracked(library.folder.cases(), tr("Running the cases"))
    for case in (case for path in paths for case in cases_at(library, path)):
        cites = wholes_of([case.text("source")])
        if (index := indexes.get(case.calculation.text)) and (index.direct or index.noticed):
            cites.update(*map(index.gone_through, runs_of(library, case)))
        file = Path(case.file).relative_to(library.folder.root).as_posix()
        cases.setdefault(AffectedCase(file, case.calculation.text), set()).update(cites)
    for item in library.documents[document].items:
        cite = Citation.of(document, item)
        quantities: dict[tuple[Span, str], Dependent] = {}
        for found in (found for index in indexes.values() for found in index.dependents(cite)):
            key = found.at, found.name.rpartition(".")[2]
            if key not in quantities or found.direct > quantities[key].direct:
                quantities[key] = found
        yield Impact(
            str(cite),
            sorted(quantities.values(), key=lambda found: (not found.direct, found.module, found.at)),
            sorted(filter(None, (index.affected(cite) for index in indexes.values()))),
            [case for case, cites in cases.items() if cite in cites],
        )


def _names_cited_by_statements(library: Library) -> Iterator[tuple[str, list[tuple[str, list[Citation]]]]]:
    """By file. A plan does not keep the citation of an `about`, or of a copy that binds nothing."""
    # Imported late: a warm command must not pay for the parser.
    from normtrace.analysis.statements import cited_by, statements_of
    from normtrace.language.syntax import About, Use

    for module, plan in library.modules.items():
        found = []
        for statement in statements_of(module, library.folder):
            if isinstance(statement, About):
                found.append((statement.target.text, cited_by(statement, module)))
            elif isinstance(statement, Use):
                found += ((export.alias.text, cited_by(statement, module)) for export in statement.exports)
        yield plan.source.at.file, found


def _cited(sources: Iterable[Source]) -> set[str]:
    return wholes_of(cite for source in sources for cite in source.cites)


class _PlanIndex:
    """The quantities of one plan, by the items of one document."""

    def __init__(
        self, plan: Plan, document: str, stated: dict[str, list[tuple[str, list[Citation]]]]
    ) -> None:
        self._plan = plan
        self._cites: dict[str, set[str]] = {}
        users: dict[str, list[str]] = {name: [] for name in plan.quantities}
        for name, quantity in plan.quantities.items():
            choice = quantity.type.choice
            self._cites[name] = _cited((*quantity.sources, *([choice.source] if choice else ())))
            for used in dependencies(quantity):
                users[used].append(name)
        for name, cites in (found for file in plan.files for found in stated.get(file, ())):
            self._cites.get(plan.canonical(name), set()).update(wholes_of(cites))
        self.direct: dict[str, set[str]] = {}
        for name, own in self._cites.items():
            for cite in own:
                if Citation(cite).document == document:
                    self.direct.setdefault(cite, set()).add(name)
        self._following = {
            cite: reached_from(names, users.__getitem__) for cite, names in self.direct.items()
        }
        self.noticed = _cited(notice.source for notice in plan.notices)
        self._to_confirm = _cited(notice.source for notice in plan.notices if notice.kind in TO_CONFIRM)

    @cached_property
    def _reachable(self) -> set[str]:
        return reachable(self._plan)

    def dependents(self, cite: str) -> Iterator[Dependent]:
        names = self._following.get(cite, ())
        for name, quantity in self._plan.quantities.items() if names else ():
            direct = name in self.direct[cite]
            if name in names and (direct or not ("." in name and quantity.instance)):
                home = self._plan.name if quantity.instance else quantity.source.module
                yield Dependent(home, name, quantity.label, quantity.source.at, direct)

    def affected(self, cite: str) -> Affected | None:
        plan, names = self._plan, self._following.get(cite, set())
        if not plan.results or not (cite in self._to_confirm or names & self._reachable):
            return None
        live = names & self._reachable
        return Affected(
            plan.name,
            [name for name in plan.results if plan.canonical(name) in names],
            [name for name, q in plan.quantities.items() if name in live and q.role in GUARD_ROLES],
            cite in self._to_confirm,
        )

    def gone_through(self, run: Trace | Refusal) -> set[str]:
        """The items whose own rule the run uses, on account of which it is refused, or that it reminds of."""
        if isinstance(run, Refusal):
            subjects = run.subjects if run.kind != "missing_input" else ()
            return {cite for cite, names in self._following.items() if not names.isdisjoint(subjects)}
        found = _cited(notice.source for notice in run.notices)
        for step in run.steps.values():
            if step.origin != "pinned" and (cites := self._cites.get(step.id)):
                # Where only some branch or note cites the item, the case must have taken that one.
                passed_over = _cited(rule.source for rule in step.quantity.definitions) - _cited(step.sources)
                found |= cites - passed_over
        return found
