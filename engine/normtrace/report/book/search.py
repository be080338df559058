"""The search index. It is a script, since a page on disk may not fetch a file."""

import json
from collections.abc import Iterator

from normtrace.language.syntax import Use
from normtrace.model.i18n import tr
from normtrace.model.items import describe_item, split_appendix
from normtrace.model.sources import Citation
from normtrace.report.book.contents import module_page
from normtrace.report.book.entries import kind_name, title_of
from normtrace.report.book.markup import capital
from normtrace.report.book.pages import Pages


def _records(pages: Pages) -> Iterator[tuple[str, str, str, str, str]]:
    """Address, symbol, title, place, and the names that find it first. Of equal matches the earlier leads."""
    contents = pages.contents
    for plan in contents.plans.values():
        short = str(contents.documents[plan.document].short)
        yield module_page(plan.name), "", str(plan.label or plan.name), short, plan.name
    for entry in sorted(contents.entries, key=lambda entry: not (entry.cites and entry.own)):
        if entry.own or entry.label:
            short = str(contents.documents[entry.module.name.partition(".")[0]].short)
            place = " · ".join(
                filter(None, (short, pages.entries.place(entry), kind_name(entry.statement.kind)))
            )
            quantity = entry.quantity
            names = quantity.id if quantity else ""
            yield entry.href, quantity.symbol if quantity else "", title_of(entry), place, names
            for export in entry.statement.exports if isinstance(entry.statement, Use) else ():
                given = entry.module.quantities[export.alias.text]
                yield (
                    entry.href,
                    given.symbol,
                    f"{given.label or given.id} ({title_of(entry)})",
                    place,
                    given.id,
                )
    for cite in contents.item_pages:
        name, item = Citation(cite).document, Citation(cite).item
        title = ": ".join(
            filter(None, (capital(contents.documents[name].describe(item)), pages.summary(cite)))
        )
        last = split_appendix(item)[1]
        names = "|".join(dict.fromkeys((cite, item, last, last.removeprefix("f"), describe_item(last))))
        yield contents.item_href(cite) or "", "", title, str(contents.documents[name].short), names


def search_script(pages: Pages) -> str:
    content = {
        "records": list(_records(pages)),
        "cases": [(case.href, case.text("title") or case.name) for case in pages.contents.cases],
        "nothing": tr("Nothing is found."),
        "more": tr("There are more; add a word."),
    }
    return f"const BOOK = {json.dumps(content, ensure_ascii=False, separators=(',', ':'))};\n"
