"""The output of `show`."""

from normtrace.analysis.items import statements_by_item
from normtrace.analysis.texts.copies import Copies
from normtrace.model.i18n import tr
from normtrace.model.sources import Item, describe_cites
from normtrace.report.quotations import quotation_json, quotation_lines
from normtrace.runtime.library import Library


def _rules(citation: str, library: Library) -> dict[str, str]:
    """The text of each statement that cites the item, by its place."""
    return {str(at): library.folder.quote(at) for at in statements_by_item(library.folder).get(citation, ())}


def item_text(citation: str, item: Item, library: Library, copies: Copies | None) -> str:
    lines = [f"{describe_cites([citation], library.documents)} ({item.nature}): {item.summary}"]
    lines += quotation_lines([copies.quote(citation)], copies) if copies else []
    rules = [f"\n# {place}\n{text}" for place, text in _rules(citation, library).items()]
    return "\n".join(lines + (rules or [tr("No rule cites it.")]))


def item_json(citation: str, item: Item, library: Library, copies: Copies | None) -> dict[str, object]:
    rules = [{"rule": place, "text": text} for place, text in _rules(citation, library).items()]
    source = {"source": quotation_json(copies.quote(citation))} if copies else {}
    return {"citation": citation, **item._asdict(), "rules": rules, **source}
