"""The output of `show`."""

from normtrace.analysis.items import statements_by_item
from normtrace.analysis.proofs.checking import is_confirmed
from normtrace.analysis.texts.copies import Copies
from normtrace.files.folder import module_in
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.sources import Item, describe_cites
from normtrace.report.quotations import quotation_json, quotation_lines
from normtrace.runtime.library import Library


def _statement_lines(at: Span, library: Library) -> list[str]:
    """The text as written, with a remark on each `proved` that `check` does not bear out."""
    lines = library.folder.quote(at).split("\n")
    for departure in library.modules[module_in(at.file)].errata:
        inside = at.line <= departure.at.line <= at.end_line
        if inside and departure.certainty == "proved" and not is_confirmed(library, departure):
            lines[departure.at.line - at.line] += "  # " + tr("a reading: `check` does not confirm it")
    return ["", f"# {at}", *lines]


def item_text(citation: str, item: Item, library: Library, copies: Copies | None) -> str:
    lines = [f"{describe_cites([citation], library.documents)} ({item.nature}): {item.summary}"]
    lines += quotation_lines([copies.quote(citation)], copies) if copies else []
    spans = statements_by_item(library.folder).get(citation, ())
    rules = [line for at in spans for line in _statement_lines(at, library)]
    return "\n".join(lines + (rules or [tr("No rule cites it.")]))


def item_json(citation: str, item: Item, library: Library, copies: Copies | None) -> dict[str, object]:
    spans = statements_by_item(library.folder).get(citation, ())
    rules = [{"rule": str(at), "text": library.folder.quote(at)} for at in spans]
    source = {"source": quotation_json(copies.quote(citation))} if copies else {}
    return {"citation": citation, **item._asdict(), "rules": rules, **source}
