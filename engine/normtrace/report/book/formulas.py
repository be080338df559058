"""What a statement says, typeset: its formulas, table, conditions and remarks."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from normtrace.analysis.items import most_specific
from normtrace.language.syntax import Declaration, GuardStatement, PerRow, Use
from normtrace.model import expressions as e
from normtrace.model.formulas import Rows
from normtrace.model.i18n import tr
from normtrace.model.plan import Claim
from normtrace.model.printing import format_number, format_quantity
from normtrace.model.rules import Choice, Note, Quantity, Rule
from normtrace.model.sources import describe_cites
from normtrace.model.tables import Table
from normtrace.report.book.contents import Contents, Entry, module_page
from normtrace.report.book.markup import Content, Html, between, el, html, prose, symbol_html, table
from normtrace.report.book.tables import table_html
from normtrace.report.book.typesetter import BookTypesetter
from normtrace.report.maths import tree as m
from normtrace.report.maths.mathml import block_html, inline_html
from normtrace.report.maths.typeset import listed, option_label
from normtrace.report.maths.units import with_unit
from normtrace.report.prose import lowered


def cite_links(cites: Iterable[str], contents: Contents, within: str) -> Html:
    words = ((cite, describe_cites([cite], contents.cited_documents, within)) for cite in cites)
    return between("; ", (el("a", text, href=contents.item_href(cite)) for cite, text in words))


def _options(choice: Choice) -> str:
    return (" < " if choice.ordered else "; ").join(
        option_label(choice, n) for n in range(len(choice.options))
    )


def _is_text(node: m.Node) -> bool:
    return isinstance(node.body if isinstance(node, m.Link) else node, m.Words)


class Formulas:
    def __init__(self, entry: Entry, contents: Contents) -> None:
        self.entry, self.contents, self.typesetter = entry, contents, entry.typesetter
        self.document = entry.module.name.partition(".")[0]

    def address(self, name: str) -> str | None:
        href = self.contents.href_of(self.entry.module.quantities.get(name))
        return None if href == self.entry.href else href

    def block(self, node: m.Node, lead: str = "") -> Html:
        whole = m.row(m.Words(f"{lead} "), node) if lead else node
        if not any(isinstance(item, m.Link) and _is_text(item) for item in m.items_of(whole)):
            return Html(block_html(whole, self.address))
        # Labels stand in it for symbols, so it is a sentence, and must wrap like one.
        parts: list[Content] = []
        for is_text, items in groupby(m.items_of(whole), _is_text):
            if is_text:
                parts += (
                    el("a", self.words(m.plain(i)), href=self.address(i.name))
                    if isinstance(i, m.Link)
                    else m.plain(i)
                    for i in items
                )
            else:
                parts.append(Html(inline_html(m.row(*items), self.address)))
        return el("p.sentence", parts)

    def words(self, text: object) -> Html:
        return prose(text, self.typesetter)

    def named(self, name: str) -> Html:
        """Its symbol, or its label as text that can wrap."""
        quantity = self.entry.module.quantities[name]
        shown = symbol_html(quantity.symbol) if quantity.symbol else self.words(quantity.label or name)
        href = self.address(name)
        return el("a", shown, href=href) if href else shown

    def condition(self, when: e.Expr | None, lead: str = "") -> Html | None:
        return when and el("div.when", self.block(self.typesetter.expression(when), lead or tr("if")))

    def definitions(self) -> Iterator[Content]:
        own = self.entry.own
        for definition in own.definitions if own else ():
            assert own
            cites = most_specific(definition.source.cites)
            apart = len(own.definitions) > 1 and cites != most_specific(self.entry.cites)
            otherwise = isinstance(definition, Rule) and definition.otherwise
            yield el(
                "div.branch",
                el("span.number", cite_links(cites, self.contents, self.document)) if apart else None,
                self.formula(definition, own),
                self.condition(definition.when)
                or (el("p.when", tr("in all other cases")) if otherwise else None),
            )

    def formula(self, definition: Rule | Note, own: Quantity) -> Content:
        body, typesetter = definition.formula.body, self.typesetter
        if isinstance(body, Table):
            clamps = (self.block(typesetter.clamp(c, own.type.choice)) for c in definition.formula.clamps)
            return [table_html(body, self.entry.module.quantities[own.id], typesetter, self.named), *clamps]
        if isinstance(body, Rows):
            rows = (
                [Html(inline_html(typesetter.expression(x), self.address)) for x in row] for row in body.rows
            )
            labels = {
                column.name: column.label or typesetter.column_label(column.name) for column in own.columns
            }
            return table(
                (self.words(label) or el("code", name) for name, label in labels.items()), rows, "grid"
            )
        return self.block(typesetter.definition(own.id, definition.formula))

    def body(self) -> Html:
        statement, module, own = self.entry.statement, self.entry.module, self.entry.own
        parts: list[Content] = (
            [el("p.aside", tr("The first that holds is taken."))] if own and own.ordered else []
        )
        parts += self._note_context(own) if own and own.notes else ()
        parts += self.definitions()
        if isinstance(statement, PerRow) and statement.over:
            parts.append(el("p.aside", tr("For each row of the list {name}.", name=statement.over.text)))
        if own:
            parts += self._input(own) if statement.kind == "input" else ()
            parts += self._applicability(own)
        elif isinstance(statement, Use):
            parts += self._copy(statement)
        parts += (el("p", _options(choice)) for choice in module.choices if choice.source.at == statement.at)
        parts += (self._claim(claim) for claim in module.claims if claim.source.at == statement.at)
        parts += (
            self.condition(notice.when) for notice in module.notices if notice.source.at == statement.at
        )
        triggers = statement.triggers if isinstance(statement, GuardStatement | Declaration) else ()
        if names := [module.scope.canonical(word.text) for word in triggers]:
            parts.append(el("p.aside", tr("Concerns:"), " ", between("; ", map(self.named, names))))
        return html(parts)

    def _note_context(self, own: Quantity) -> Iterator[Content]:
        """Which value a note changes, where that value comes from, and which notes go before it."""
        quantity, note = self.entry.module.quantities[own.id], own.notes[0]

        def places(definitions: Iterable[Rule | Note]) -> Html:
            cites = most_specific(cite for definition in definitions for cite in definition.source.cites)
            return cite_links(cites, self.contents, self.document)

        overrides = note.overrides(own.id)
        label = self.words(lowered(str(quantity.label))) if quantity.symbol else None
        base = places(quantity.rules)
        yield el(
            "p",
            tr("Replaces the value of") if overrides else tr("Adjusts the value of"),
            " ",
            between(" — ", [self.named(own.id), label]),
            html(" (", base, ")") if base else None,
            ". ",
            None if overrides else tr("On the right stands its value before this note."),
        )
        if earlier := places(other for other in quantity.notes if other.name in note.after):
            yield el("p.aside", tr("Applied after:"), " ", earlier)

    def _input(self, own: Quantity) -> Iterator[Content]:
        declared, typesetter, unit = own.input, self.typesetter, own.type.unit
        assert declared
        facts = [
            m.joined(
                m.RELATIONS[op],
                typesetter.name(own.id),
                with_unit(m.number(format_number(unit.from_si(x), 9)), unit.text),
            )
            for op, x in declared.bounds
        ]
        if facts:
            yield self.block(listed(facts))
        if own.type.choice:
            yield el("p", _options(own.type.choice))
        if declared.default:
            yield self.block(typesetter.expression(declared.default, own.type.choice), tr("by default:"))
            yield self.condition(declared.default_when)
        if declared.optional:
            yield el("p.aside", tr("May be left out."))
        if declared.handed_over_by:
            yield el("p.aside", tr("Taken from {norm}", norm=declared.handed_over_by))

    def _applicability(self, own: Quantity) -> Iterator[Content]:
        if own.usual:
            low, high = (format_quantity(end, own.type.unit, 6) for end in own.usual)
            yield el("p.aside", tr("Usually from {low} to {high}.", low=low, high=high))
        applies = (*own.applies, *(found for rule in own.rules for found in rule.applies))
        for when, reason, needed in dict.fromkeys(applies):
            yield self.block(
                self.typesetter.expression(when), tr("Can be found when") if needed else tr("Applies when")
            )
            yield el("p.aside", tr("Otherwise:"), " ", self.words(reason)) if reason else None

    def cautions(self) -> Iterator[Content]:
        if (own := self.entry.own) is None:
            return
        cautions = (*own.cautions, *(caution for rule in own.definitions for caution in rule.source.cautions))
        for caution in dict.fromkeys(cautions):
            yield el(
                "div.caution",
                el("p", el("b", tr("Caution:")), " ", self.words(caution.text)),
                self.condition(caution.when),
            )

    def _copy(self, statement: Use) -> Iterator[Content]:
        module = self.entry.module
        used = module.needed[statement.module]
        page = module_page(used.name) if used.name in self.contents.modules else None
        yield el(
            "p", tr("By the rules of"), " ", el("a", self.words(used.source.label or used.name), href=page)
        )
        inner = BookTypesetter(used.quantities, self.contents.cited_documents[self.document].subscripts)

        def canonical(expr: e.Expr) -> e.Expr:
            if not isinstance(expr, e.Name):
                return e.map_children(expr, canonical)
            name = module.scope.canonical(expr.id)
            return e.Name(name) if name in module.quantities else e.Option(name)

        for word, value in statement.bindings:
            name = used.scope.canonical(word.text)
            left = inner.name(name)
            right = self.typesetter.expression(canonical(value), used.quantities[name].type.choice)
            if used.quantities[name].role == "list" and isinstance(canonical(value), e.Option):
                right = m.Words(tr("no rows"))
            if isinstance(value, e.Compare | e.Member | e.Logic):
                right = m.Fenced(right)
            if not (isinstance(value, e.Name) and value.id == name):
                yield self.block(m.joined("=", left.body if isinstance(left, m.Link) else left, right))
        if names := [export.alias.text for export in statement.exports]:
            yield el("p", tr("Gives:"), " ", between("; ", map(self.named, names)))

    def _claim(self, claim: Claim) -> Iterator[Content]:
        expression = self.typesetter.expression
        relations = {
            "continuous": tr("is continuous"),
            "follows": tr("follows"),
            "increases": tr("increases with"),
            "decreases": tr("decreases with"),
        }
        parts = [expression(claim.subject)]
        parts += [m.Words(f" {relations[claim.kind]} ")] if claim.kind in relations else []
        parts += [expression(claim.target)] if claim.target else []
        yield self.block(m.row(*parts))
        for name, value in claim.substitutions:
            yield self.condition(e.Compare("=", e.Name(name), value))
        yield self.condition(claim.when)
        yield self.condition(claim.within, tr("within"))
        branches = [n.branch for n in e.walk(claim.subject) if isinstance(n, e.Name) and n.branch]
        if branches:
            yield el(
                "p.aside",
                tr("Branches, in this order:"),
                " ",
                cite_links(branches, self.contents, self.document),
            )
