"""The pages of the book, in the current language."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normtrace.analysis.items import is_clause, item_cited
from normtrace.model.i18n import tr
from normtrace.model.items import describe_item, split_appendix
from normtrace.model.plan import Plan
from normtrace.model.sources import Citation, Document, standing_name
from normtrace.report.book.contents import (
    EXAMPLES,
    BookCase,
    Contents,
    document_page,
    item_anchor,
    module_page,
)
from normtrace.report.book.entries import Entries, kind_name
from normtrace.report.book.markup import Content, Html, between, capital, el, html, prose, symbol_html, table
from normtrace.report.coverage import status_name
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import authorship, is_in_language
from normtrace.report.quotations import caption

TONES = {"tested": "good", "proved": "good", "encoded": "warn", "declared": "plain", "missing": "bad"}


class Page(NamedTuple):
    file: str
    title: str
    body: Html
    side: Html = Html()


def chapter_name(document: Document, chapter: str) -> str:
    title = str(document.sections.get(chapter, ""))
    if chapter == EXAMPLES:
        return title or tr("Examples")
    if chapter == "0":
        return title or tr("Rules")
    number = capital(describe_item(chapter)) if chapter.startswith("a") else tr("Section {n}", n=chapter)
    return f"{number}. {title}" if title else number


def item_name(document: Document, item: str) -> str:
    """Within its own appendix, which goes unnamed."""
    words = document.describe(item)
    return capital(describe_item(split_appendix(item)[1]) if words == describe_item(item) else words)


def section(title: str, content: Content, anchor: str | None = None) -> Html | None:
    written = html(content)
    return html(el("h2", title, id=anchor), written) if written else None


class Pages:
    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self.entries = Entries(contents)
        self.plain = {name: Typesetter({}, found.subscripts) for name, found in contents.documents.items()}

    def all(self) -> Iterator[Page]:
        yield self.home()
        for name, chapters in self.contents.chapters.items():
            yield self.document(name)
            yield from (self.chapter(name, chapter) for chapter in chapters)
        yield from map(self.module, self.contents.plans.values())

    def summary(self, cite: str) -> str:
        """An inventory has one language, so a reader of the other gets the label of a rule instead."""
        summary = item_cited(cite, self.contents.documents).summary
        if summary and is_in_language(summary):
            return summary
        entries = (*self.contents.by_item.get(cite, ()), *self.contents.citing.get(cite, ()))
        best = min(
            filter(lambda e: e.label, entries), key=lambda e: not (e.own and e.own.definitions), default=None
        )
        return str(best.label) if best else summary

    def _status(self, cite: str) -> Html:
        status = self.contents.coverage.statuses[cite]
        return el(f"span.tag.{TONES[status]}", status_name(status))

    def _plans(self, plans: Iterable[Plan]) -> Html | None:
        links = [
            el(
                "li",
                el(
                    "a",
                    prose(plan.label or plan.name, self.plain[plan.document]),
                    href=module_page(plan.name),
                ),
            )
            for plan in plans
        ]
        return el("ul.columns", links) if links else None

    def document_link(self, name: str) -> Html:
        return el("a", str(self.contents.documents[name].short), href=document_page(name))

    def home(self) -> Page:
        contents, cards = self.contents, []
        for name, document in sorted(contents.documents.items(), key=lambda found: not found[1].items):
            counts = tr(
                "Items: {items} · calculations: {calculations} · departures from print: {errata}",
                items=len(document.items),
                calculations=sum(
                    bool(plan.results) for plan in contents.plans.values() if plan.document == name
                ),
                errata=sum(erratum.document == name for erratum in contents.errata),
            )
            about = between(" · ", [document.title if document.items else "", document.edition])
            cards.append(el("li", el("h3", self.document_link(name)), el("p", about), el("p.aside", counts)))
        meanings = {
            "printed": tr("The rule is the same as in the document."),
            "corrected": tr("It differs from print. The printed form and the evidence stand beside it."),
            "doubtful": tr("As printed, with a stated doubt."),
            "restored": tr("Lost from the copy, and rebuilt on stated evidence."),
            "recalled": tr("Lost from the copy, and not verified against any text."),
            "interpreted": tr("The document is silent or ambiguous; the choice is stated."),
            "mechanics": tr("Plain geometry or statics that the document assumes."),
        }
        intro = tr("Every rule, in the order of its document, with its standing and its cases.")
        standings = table(
            [tr("Standing"), tr("Meaning")], ([standing_name(s), text] for s, text in meanings.items())
        )
        written_by = authorship(self.contents.documents.values())
        body = html(
            el("h1", tr("Rulebook")),
            el("p", intro),
            el("p", el("b", written_by)) if written_by else None,
            el("ul.cards", cards),
            section(tr("Standings"), standings),
        )
        return Page("index.html", tr("Rulebook"), body)

    def _side(self, name: str, current: str = "") -> Html:
        document = self.contents.documents[name]

        def short(item: str) -> str:
            """A note or an unnumbered formula stands under its clause."""
            if re.search(r"\.[nu]\d+$", item) and item not in document.labels:
                return capital(describe_item(item.rpartition(".")[2]))
            return item_name(document, item)

        chapters = []
        for chapter, items in self.contents.chapters[name].items():
            links = (
                el("li" if is_clause(item) else "li.part", el("a", short(item), href=f"#{item_anchor(item)}"))
                for item in items
            )
            link = el("a", chapter_name(document, chapter), href=document_page(name, chapter))
            chapters.append(
                el("li", el("b", link), el("ul", links)) if chapter == current else el("li", link)
            )
        return html(el("p", el("b", self.document_link(name))), el("ul", chapters))

    def document(self, name: str) -> Page:
        contents, document = self.contents, self.contents.documents[name]
        plans = [plan for plan in contents.plans.values() if plan.document == name]
        outline = []
        for chapter, items in contents.chapters[name].items():
            rows = (
                el(
                    "tr",
                    el(
                        "td",
                        el("a", item_name(document, item), href=contents.item_href(cite := f"{name}:{item}")),
                    ),
                    el("td", prose(self.summary(cite), self.plain[name])),
                    el("td", self._status(cite)),
                )
                for item in items
            )
            link = el("a", chapter_name(document, chapter), href=document_page(name, chapter))
            outline.append(html(el("h3", link), el("table.outline", rows)))
        body = html(
            el("h1", str(document.short)),
            el("p.muted", between(" · ", [document.title, document.edition])),
            section(tr("Calculations"), self._plans(plan for plan in plans if plan.results)),
            section(tr("Contents"), outline, "contents"),
            section(tr("Modules that calculations use"), self._plans(p for p in plans if not p.results)),
        )
        return Page(document_page(name), str(document.short), body, self._side(name))

    def _source(self, cite: Citation) -> Html | None:
        if self.contents.copies is None:
            return None
        quotation = self.contents.copies.quote(cite)
        found = quotation.paragraph
        if found and found.item != cite.item:
            whole = self.contents.item_href(Citation.of(cite.document, found.item))
            if whole:
                words = tr("It has no number of its own: see {item}", item=describe_item(found.item))
                return el("aside.source", el("p.aside", el("a", words, href=whole)))
        note = el("p.aside.bad" if quotation.state == "changed" else "p.aside", caption(quotation))
        return el("aside.source", note, el("blockquote", found.text) if found else None)

    def _item(self, name: str, item: str) -> Html:
        contents, cite = self.contents, Citation.of(name, item)
        here, elsewhere = contents.by_item.get(cite, []), contents.citing.get(cite, [])
        nature, written = contents.documents[name].items[item]
        cases = [case for case in contents.examples if case.text("source") == cite]
        summary = written if written == self.summary(cite) else ""
        related = self.entries.mentions(elsewhere) if elsewhere else None
        if related and any(entry.own and entry.own.role in ("value", "check") for entry in here):
            related = el(
                "details", el("summary", tr("Other rules that cite it: {n}", n=len(elsewhere))), related
            )
        rules = html(
            el("p.muted", prose(summary, self.plain[name])) if summary else None,
            map(self.entries.entry, here),
            related,
            el("ul.links", (el("li", el("a", c.text("title") or c.name, href=c.href)) for c in cases))
            if cases
            else None,
            el("p.muted", between(": ", [kind_name(nature), tr("No rule cites it.")]))
            if not (here or elsewhere or cases)
            else None,
        )
        head = el(
            "h3", item_name(contents.documents[name], item), " ", el("code.muted", cite), self._status(cite)
        )
        return el(
            "section.item", head, el("div.sides", el("div", rules), self._source(cite)), id=item_anchor(item)
        )

    def chapter(self, name: str, chapter: str) -> Page:
        chapters, document = list(self.contents.chapters[name]), self.contents.documents[name]
        following = [
            el("a", chapter_name(document, other), " →", href=document_page(name, other))
            for other in chapters[chapters.index(chapter) + 1 :][:1]
        ]
        items = (self._item(name, item) for item in self.contents.chapters[name][chapter])
        body = html(
            el("p.muted", self.document_link(name)),
            el("h1", chapter_name(document, chapter)),
            items,
            el("p.next", following),
        )
        return Page(
            document_page(name, chapter),
            f"{chapter_name(document, chapter)} · {document.short}",
            body,
            self._side(name, chapter),
        )

    def cases(self, cases: Iterable[BookCase]) -> Iterator[Html]:
        for case in cases:
            outcome = case.outcome
            verdict = el("span.tag.bad", tr("does not pass")) if not outcome.passed else None
            refused = el("span.tag.plain", tr("refusal")) if case.text("refuse") else None
            head = between(" ", [case.text("title") or case.name, refused, verdict])
            problems = (el("pre.bad", problem) for problem in outcome.problems)
            text = el("pre", "\n".join(outcome.case.lines).strip()) if outcome.case else None
            yield el(
                "details.case", el("summary", head), el("p.aside", case.file), problems, text, id=case.anchor
            )

    def module(self, plan: Plan) -> Page:
        contents, module = self.contents, self.contents.modules[plan.name]
        entries, typesetter = contents.by_module[plan.name], Typesetter.of(plan)

        def row(name: str) -> list[Content]:
            quantity = plan.quantities[plan.canonical(name)]
            label = prose(quantity.label or name, typesetter)
            copy = f" ({quantity.instance[0]})" if quantity.instance else ""
            return [
                symbol_html(quantity.symbol) if quantity.symbol else "",
                html(el("a", label, href=contents.href_of(quantity)), copy),
                unit_text(quantity.type.unit.text),
                el("code", name),
            ]

        inputs = contents.inputs.get(plan.name)
        here = [entry for entry in entries if entry.page == module_page(plan.name)]
        cited = [entry for entry in entries if entry not in here]
        head = ["", tr("Quantity"), tr("Unit"), tr("Name in a case")]
        used = (
            contents.plans[name] for name in module.needed if name != plan.name and name in contents.plans
        )
        users = (
            contents.plans[n]
            for n, other in contents.modules.items()
            if plan.name in other.needed and n != plan.name
        )
        parts = {
            "results": (tr("Results"), plan.results and table(head, map(row, plan.results))),
            "inputs": (tr("Input data"), inputs and table(head, map(row, inputs))),
            "cited": (tr("Rules from the document"), cited and self.entries.mentions(cited)),
            "own": (tr("Declared in this module"), map(self.entries.entry, here)),
            "uses": (tr("Modules that it uses"), self._plans(used)),
            "users": (tr("Modules that use it"), self._plans(users)),
            "cases": (tr("Cases"), self.cases(case for case in contents.cases if case.module == plan.name)),
        }
        sections = {
            key: found for key, (title, part) in parts.items() if (found := section(title, part or None, key))
        }
        title = str(plan.label or plan.name)
        lead = el("p.muted", self.document_link(plan.document), " · ", el("code", plan.name))
        side = el("ul", (el("li", el("a", parts[key][0], href=f"#{key}")) for key in sections))
        return Page(
            module_page(plan.name),
            title,
            html(lead, el("h1", prose(title, typesetter)), sections.values()),
            side,
        )
