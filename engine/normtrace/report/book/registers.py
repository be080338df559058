"""The pages of the errata register and of coverage."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from normtrace.analysis.coverage import STATUSES
from normtrace.model.i18n import tr
from normtrace.model.sources import STANDINGS, standing_name
from normtrace.report.book.markup import Content, Html, el, html, table
from normtrace.report.book.pages import TONES, Page, Pages, section
from normtrace.report.coverage import status_name
from normtrace.report.errata import by_category, category_counts


def errata_page(pages: Pages) -> Page:
    register = pages.contents.errata
    counts = Counter(erratum.departure.standing for erratum in register)
    switches = (
        el(
            "label",
            Html(f'<input type="checkbox" value="{s}" checked>'),
            f" {standing_name(s)}: {counts[s]}",
        )
        for s in STANDINGS
        if counts[s]
    )
    sections, side = [], []
    for name, errata in groupby(register, lambda erratum: erratum.document):
        short = str(pages.contents.documents[name].short)
        groups = (
            html(el("h3", title), map(pages.entries.erratum, group))
            for title, group in by_category(errata).items()
        )
        sections.append(section(short, groups, name))
        side.append(el("li", el("a", short, href=f"#{name}")))
    title = tr("Errata register")
    # Without the proofs, the last column is not known.
    head, *rows = (row if pages.contents.proofs else row[:-1] for row in category_counts(register))
    body = html(
        el("h1", title),
        table(head, rows),
        el("p.switches", switches),
        sections or el("p", tr("There are no departures from print.")),
    )
    return Page("errata.html", title, body, el("ul", side))


def coverage_page(pages: Pages) -> Page:
    contents, coverage = pages.contents, pages.contents.coverage
    rows, sections = [], []
    for name, document in contents.documents.items():
        statuses = {item: coverage.statuses[f"{name}:{item}"] for item in document.items}
        if not statuses:
            continue
        counts = Counter(statuses.values())
        rows.append([pages.document_link(name), str(len(statuses)), *(str(counts[s]) for s in STATUSES)])
        chips = (
            el(
                f"a.tag.{TONES[status]}",
                item,
                href=contents.item_href(f"{name}:{item}"),
                title=f"{document.describe(item)}: {status_name(status)}",
            )
            for item, status in statuses.items()
        )
        sections.append(section(str(document.short), el("p.chips", chips)))
    untaken = dict.fromkeys(filter(None, (contents.entry_at(branch.at) for branch in coverage.untaken)))
    total = len(coverage.counted())
    accounted = len(set(coverage.counted()).difference(coverage.lacking()))
    head = [tr("Document"), tr("items"), *(el(f"span.tag.{TONES[s]}", status_name(s)) for s in STATUSES)]
    body = html(
        el("h1", tr("Coverage")),
        el(
            "p",
            tr("{n} of {total} items are accounted for.", n=accounted, total=total),
        ),
        table(head, rows),
        el(
            "p.aside",
            tr(
                "Tested: a passing case goes through the item. Proved: a claim about it holds. "
                "Encoded: a rule cites it, but neither. "
                "Declared: it computes nothing, and the rules account for it."
            ),
        ),
        sections,
        section(tr("Branches that no case takes"), pages.entries.mentions(untaken) if untaken else None),
        section(tr("Cases that fail"), _failing(pages)),
    )
    return Page("coverage.html", tr("Coverage"), body)


def _failing(pages: Pages) -> Iterator[Content]:
    failing = [case for case in pages.contents.cases if not case.outcome.passed]
    yield from (el("p", el("a", case.file, href=case.href)) for case in failing if case.module)
    yield from pages.cases(case for case in pages.contents.cases if not case.module)
