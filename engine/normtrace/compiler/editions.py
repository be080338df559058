"""Which amending documents are in force, and in what order. It reads no rule file, and never the clock."""

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

from normtrace.compiler.documents import iso_date, read_document
from normtrace.files.folder import RulesFolder, document_file, module_file
from normtrace.language.problems import Problem
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal, Span
from normtrace.model.i18n import tr
from normtrace.model.plan import Variant
from normtrace.model.rules import reached_from
from normtrace.model.sources import Document

LATEST = "9999-12-31"


class Editions:
    def __init__(self, folder: RulesFolder) -> None:
        self._folder = folder
        self._documents: dict[str, Document] = {}
        found = map(self._document, folder.amending_documents)
        self.amendments = {document.id: document for document in found if document.amends}
        earlier = {name: self._directly_before(name) for name in self.amendments}
        try:
            TopologicalSorter(earlier).prepare()
        except CycleError as error:
            circle = error.args[1]
            message = tr("these amendments follow one another in a circle: {path}", path=" → ".join(circle))
            raise folder.refusal([Problem(message, Span(document_file(circle[0]))).diagnostic()]) from None
        self._order: list[str] = []
        waiting = sorted(self.amendments, key=lambda name: self.amendments[name].in_force or LATEST)
        while waiting:
            self._order.append(next(name for name in waiting if set(waiting).isdisjoint(earlier[name])))
            waiting.remove(self._order[-1])

    def _document(self, name: str) -> Document:
        if name not in self._documents:
            try:
                self._documents[name] = read_document(self._folder, name)
            except Problem as problem:
                raise self._folder.refusal([problem.diagnostic()]) from None
        return self._documents[name]

    def _directly_before(self, name: str) -> list[str]:
        own = self.amendments[name]
        return [
            other.id
            for other in self.amendments.values()
            if other.id in (*own.amends, *own.after) or "" < other.in_force < own.in_force
        ]

    def follows(self, later: str, earlier: str) -> bool:
        """Whether one may change what the other has changed."""
        return earlier in reached_from(self._directly_before(later), self._directly_before)

    def amended_by(self, name: str) -> set[str]:
        """The document itself and all that it amends, directly or through other amendments."""
        return reached_from([name], lambda n: self.amendments[n].amends if n in self.amendments else ())

    def files(self) -> list[str]:
        """Every file of every amending document."""
        modules = (module for name in self.amendments for module in self._folder.modules_of(name))
        return [*map(document_file, self.amendments), *map(module_file, modules)]

    def in_force(self, date: str, chosen: Iterable[str] = ()) -> tuple[str, ...]:
        """An annex brings in what it amends; a dated amendment of an annex holds only with that annex."""
        found = {name for own in chosen for name in self.amended_by(own)}
        for name in self._order:
            own = self.amendments[name]
            if "" < own.in_force <= date and found.issuperset(self.amendments.keys() & own.amends):
                found.add(name)
        return tuple(name for name in self._order if name in found)

    def edition_of(self, document: str) -> tuple[str, ...]:
        """The edition in which an amending document is checked: that of its date, or else the latest."""
        return self.in_force(self.amendments[document].in_force or LATEST, [document])

    def variant(self, case: Case) -> Variant:
        home = case.calculation.text.partition(".")[0]
        annexes = [name for name, document in self.amendments.items() if not document.in_force]
        for entry in case.annexes:
            if entry.text not in annexes:
                raise self._unknown_annex(entry, annexes, case)
        date = self._date(case, home)
        chosen = [home, *(entry.text for entry in case.annexes)]
        return Variant(self.in_force(date or "", chosen), date is not None and bool(self.amendments))

    def _unknown_annex(self, entry: Entry, annexes: list[str], case: Case) -> Refusal:
        if entry.text in self.amendments:
            message = tr(
                "{name} is no annex: it is in force from {date}, so give the date of the case",
                name=entry.text,
                date=self.amendments[entry.text].in_force,
            )
        elif annexes:
            message = tr(
                "unknown annex {name}; there are: {known}", name=entry.text, known=", ".join(annexes)
            )
        else:
            message = tr("unknown annex {name}; these rules have none", name=entry.text)
        return Refusal("unknown_name", case.diagnostic(message, entry.at), subjects=(entry.text,))

    def _date(self, case: Case, home: str) -> str | None:
        """Empty for the base edition; None where the case says nothing."""
        date, edition = case.about.get("date"), case.about.get("edition")
        try:
            if date and edition:
                raise Problem(tr("give the date or the edition, not both"), edition.at)
            if date:
                return iso_date(date.text, date.at)
        except Problem as problem:
            raise Refusal("invalid_input", case.diagnostic(problem.message, problem.at)) from None
        if edition is None:
            return None
        dates = self.dates_of_editions(home)
        if edition.text not in dates:
            message = tr(
                "unknown edition {name}; there are: {known}", name=edition.text, known=", ".join(dates)
            )
            raise Refusal("unknown_name", case.diagnostic(message, edition.at), subjects=(edition.text,))
        return dates[edition.text]

    def dates_of_editions(self, home: str = "") -> dict[str, str]:
        """By `edition`, or the amendment's name. Of namesakes, that of the document `home` is meant."""
        bases = {base for own in self.amendments.values() for base in own.amends} | {home} - {""}
        dates = {(self._document(b).edition or b): "" for b in sorted(bases - self.amendments.keys())}
        dated = [own for own in self.amendments.values() if own.in_force]
        dated.sort(key=lambda own: (home in self.amended_by(own.id), own.in_force))
        dates |= {name: own.in_force for own in dated for name in (own.edition, own.id) if name}
        if home and home not in self.amendments:
            dates[self._document(home).edition or home] = ""
        return dates
