"""A statement as the book shows it: what it says, its standing, what it uses, its users and its cases."""

from collections.abc import Iterable, Iterator
from functools import cache

from normtrace.analysis.errata import Erratum
from normtrace.analysis.items import most_specific
from normtrace.compiler.changes import is_change
from normtrace.language.syntax import Repeal, Use
from normtrace.model.expressions import names_in
from normtrace.model.i18n import tr
from normtrace.model.sources import STANDINGS, Departure, describe_cites, standing_name
from normtrace.model.tables import Table
from normtrace.report.book.contents import Contents, Entry, module_page
from normtrace.report.book.formulas import Formulas, cite_links
from normtrace.report.book.markup import Content, Html, between, capital, el, html, prose, symbol_html
from normtrace.report.calculation.departures import tone_of
from normtrace.report.errata import basis_names, standing_of
from normtrace.report.maths.tree import local_digits
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import lowered
from normtrace.report.terminal.findings import status_name

# The script writes in the rest of a list of cases, to keep the pages small.
_WRITTEN_CASES = 3
_TONES = {"proved": "good", "confirmed": "good", "refuted": "bad", "failed": "bad"}


def kind_name(kind: str) -> str:
    return {
        "input": tr("input"),
        "supply": tr("computed input"),
        "check": tr("check"),
        "limit": tr("limit of scope"),
        "require": tr("requirement on the data"),
        "proviso": tr("condition of a pass"),
        "equation": tr("equation"),
        "note": tr("note to a rule"),
        "about": tr("addition"),
        "choice": tr("list of options"),
        "list": tr("list"),
        "use": tr("use of a module"),
        "claim": tr("claim"),
        "erratum": tr("erratum"),
        "drawing": tr("drawing"),
        "replace": tr("replacement"),
        "repeal": tr("repeal"),
        "warning": tr("not covered"),
        "manual": tr("for the engineer to confirm"),
        "external": tr("by another norm"),
        "informative": tr("informative"),
        "example": tr("example"),
        "lost": tr("lost from the copy"),
    }.get(kind, "")


def standing_tag(erratum: Erratum) -> Html:
    departure = erratum.departure
    return el(
        f"span.tag.{tone_of(departure.standing)}",
        between(", ", [standing_of(erratum), departure.mark and tr("in some cells")]),
    )


def title_of(entry: Entry) -> str:
    """Its label; failing that, words for what it is about. Only an unlabelled quantity goes by its name."""
    statement, module = entry.statement, entry.module
    if entry.label:
        return str(entry.label)
    if isinstance(statement, Use):
        return str(module.needed[statement.module].source.label or statement.module)
    if entry.own and entry.own.role != "list":
        return statement.name.text
    about = [
        q for q in module.quantities.values() if q.type.choice and q.type.choice.source.at == statement.at
    ]
    for claim in (claim for claim in module.claims if claim.source.at == statement.at):
        about = [module.quantities[name] for name in names_in(claim.subject)]
    subject = next((lowered(str(quantity.label)) for quantity in about if quantity.label), "")
    return ": ".join(filter(None, (capital(kind_name(statement.kind)), subject)))


class Entries:
    """For one language."""

    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self.errata = {erratum.departure.at: erratum for erratum in contents.errata}
        self.mention, self.place = cache(self._mention), cache(self._place)

    def _place(self, entry: Entry) -> str:
        cites = most_specific(entry.cites)[:1]
        words = describe_cites(cites, self.contents.cited_documents, entry.module.name.partition(".")[0])
        return words or str(entry.module.source.label or entry.module.name)

    def _mention(self, entry: Entry) -> Html:
        """A link: symbol and label."""
        quantity = entry.quantity
        lead = symbol_html(quantity.symbol) if quantity and quantity.symbol else None
        return el("a", between(" — ", [lead, prose(title_of(entry), entry.typesetter)]), href=entry.href)

    def mentions(self, entries: Iterable[Entry]) -> Html:
        return el(
            "ul.links", (el("li", self.mention(e), " ", el("span.muted", self.place(e))) for e in entries)
        )

    def entry(self, entry: Entry) -> Html:
        formulas, statement, quantity = Formulas(entry, self.contents), entry.statement, entry.quantity
        tags = [el("span.tag.kind", name)] if (name := kind_name(statement.kind)) else []
        departures = sorted(entry.departures, key=lambda departure: STANDINGS.index(departure.standing))
        tags += dict.fromkeys(standing_tag(self.errata[departure.at]) for departure in departures)
        if entry.own and entry.own.definitions and not entry.departures:
            mechanics = all(rule.source.mechanics for rule in entry.own.definitions)
            tags.append(el("span.tag.plain", standing_name("mechanics" if mechanics else "printed")))
        if verdict := self.contents.verdicts.get(statement.at):
            tags.append(el(f"span.tag.{_TONES.get(verdict.status, 'warn')}", status_name(verdict.status)))
        unit = (
            el("span.unit", unit_text(quantity.type.unit.text))
            if quantity and quantity.type.unit.text
            else ""
        )
        titled = entry.own or statement.kind in ("choice", "claim", "use")
        title = between(", ", [formulas.words(title_of(entry)), unit])
        lead = (
            formulas.named(quantity.id)
            if quantity and quantity.symbol and statement.kind == "input"
            else None
        )
        return el(
            "article",
            el("header", el("h4", between(" — ", [lead, title])) if titled else None, tags),
            el("p", formulas.words(entry.label)) if entry.label and not titled else None,
            el("pre", self.contents.folder.quote(statement.at)) if is_change(statement) else None,
            self._amendments(entry),
            formulas.body(),
            self._legend(entry, formulas),
            formulas.cautions(),
            (self._departure(departure, formulas) for departure in entry.departures),
            el("footer", self._folds(entry)),
            id=entry.anchor,
        )

    def _amendments(self, entry: Entry) -> Iterator[Html]:
        """What it changes, and what changes it, each with a link to the other."""
        documents = self.contents.cited_documents
        if entry.amends:
            yield el("p.aside", tr("Changes:"), " ", cite_links(entry.amends, self.contents, ""))
        for other in entry.amended_by:
            date = documents[other.module.name.partition(".")[0]].in_force
            whole = isinstance(other.statement, Repeal) and not other.statement.part
            lead = tr("Repealed by") if whole else tr("Amended by")
            link = el("a", describe_cites(other.cites, documents), href=other.href)
            since = tr("from {date}", date=date) if date else tr("where a case chooses it")
            yield el("div.caution", el("p", el("b", lead), " ", link, ", ", since))

    def _legend(self, entry: Entry, formulas: Formulas) -> Html | None:
        """A quantity with no symbol needs no line: the formula has its label, as a link."""
        lines = []
        for quantity in (entry.module.quantities[name] for name in entry.uses):
            if quantity.symbol:
                copy = (
                    f" ({lowered(str(quantity.instance[0]))})"
                    if quantity.instance and quantity.instance[0]
                    else ""
                )
                about = formulas.words(lowered(f"{quantity.label}{copy}"))
                line = between(" — ", [formulas.named(quantity.id), about])
                lines.append(el("li", between(", ", [line, unit_text(quantity.type.unit.text)])))
        return el("div.legend", el("span", tr("where")), el("ul", lines)) if lines else None

    def _folds(self, entry: Entry) -> Iterator[Content]:
        def fold(title: str, *content: Content, **attributes: object) -> Html:
            return el("details", el("summary", title), content, **attributes)

        if entry.fellows:
            yield fold(tr("Other rules for it: {n}", n=len(entry.fellows)), self.mentions(entry.fellows))
        if entry.users:
            yield fold(tr("Used by: {n}", n=len(entry.users)), self.mentions(entry.users))
        if numbers := list(entry.cases):
            cases = (self.contents.cases[number] for number in numbers[:_WRITTEN_CASES])
            links = (el("li", el("a", case.text("title") or case.name, href=case.href)) for case in cases)
            rest = " ".join(map(str, numbers[_WRITTEN_CASES:])) or None
            yield fold(tr("Cases: {n}", n=len(numbers)), el("ul.links", links), data_cases=rest)
        at = entry.statement.at
        place = el("a", str(at), href=module_page(entry.module.name))
        yield fold(tr("Rule text"), el("pre", self.contents.folder.quote(at)), el("p.aside", place))

    def _departure(self, departure: Departure, formulas: Formulas) -> Html:
        """Under its rule, which is itself the adopted form."""
        mark = el("sup", departure.mark) if departure.mark else None
        printed, adopted = self._forms(self.errata[departure.at], formulas)
        return el(
            f"div.departure.{departure.standing}",
            el(
                "p",
                mark,
                " ",
                el("b", capital(standing_name(departure.standing)), "."),
                " ",
                self._evidence(departure, formulas),
            ),
            self._pair(printed, adopted if departure.adopted_text else None),
        )

    def _evidence(self, departure: Departure, formulas: Formulas) -> Html:
        """The reason, and what `check` made of it where it can be checked."""
        basis, by, checked = self.errata[departure.at].basis, departure.evidence, None
        if by:
            claim = self.contents.claim_of(departure)
            means = self.mention(claim) if claim else tr("dimensions") if by == "dimension" else by
            tag = (
                el(f"span.tag.{_TONES.get(basis, 'warn')}", basis_names()[basis])
                if self.contents.proofs
                else None
            )
            checked = between(" ", [el("span.aside", tr("Argued from:"), " ", means, "."), tag])
        return between(" ", [html(formulas.words(str(departure.because).rstrip(".")), "."), checked])

    def _forms(self, erratum: Erratum, formulas: Formulas) -> tuple[Html, Html]:
        departure, own = erratum.departure, formulas.entry.own
        if departure.mark:
            return formulas.words(local_digits(erratum.printed)), formulas.words(
                local_digits(erratum.adopted)
            )
        formula, when = formulas.typesetter.printed(departure, own.id if own else "")
        printed = html(formula and formulas.block(formula), when and formulas.block(when, tr("if")))
        typeset = (
            own and own.definitions and not any(isinstance(r.formula.body, Table) for r in own.definitions)
        )
        adopted = formulas.words(erratum.adopted)
        if typeset and not departure.adopted_text and (erratum.printed or erratum.adopted):
            # A condition that print has too would look like a part of the correction.
            alone = own and len(own.definitions) == 1 and erratum.printed and not when
            adopted = html(
                formulas.formula(own.definitions[0], own) if own and alone else formulas.definitions()
            )
        return printed or formulas.words(erratum.printed), adopted

    def _pair(self, printed: Html | None, adopted: Html | None) -> Html | None:
        sides = [(tr("Printed:"), printed), (tr("Adopted:"), adopted)]
        rows = [html(el("dt", lead), el("dd", form)) for lead, form in sides if form]
        return el("dl.forms", rows) if rows else None

    def erratum(self, erratum: Erratum) -> Html | None:
        """As the register shows it."""
        departure = erratum.departure
        if (entry := self.contents.entry_at(departure.at)) is None:
            return None
        formulas = Formulas(entry, self.contents)
        place = cite_links(most_specific(departure.cites), self.contents, erratum.document)
        subject = (
            self.mention(entry)
            if entry.statement.kind != "erratum"
            else el("span.muted", tr("register only"))
        )
        return el(
            "article",
            el("header", el("h4", between(" · ", [place, subject])), standing_tag(erratum)),
            self._pair(*self._forms(erratum, formulas)),
            el("p", self._evidence(departure, formulas)),
            data_standing=departure.standing,
        )
