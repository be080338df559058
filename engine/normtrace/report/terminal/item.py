"""The output of `show`."""

from normtrace.analysis.catalogue import documents_of, statements_by_item
from normtrace.analysis.errata import unconfirmed_proofs
from normtrace.analysis.texts.copies import Copies
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.sources import Item, describe_cites
from normtrace.report.quotations import quotation_json, quotation_lines
from normtrace.runtime.library import Library


def _statement_lines(at: Span, library: Library, unconfirmed: list[Span]) -> list[str]:
    """The text as written, with a remark on each `proved` that `check` does not bear out."""
    remarked = {standing.line for standing in unconfirmed if standing.file == at.file}
    remark = "  # " + tr("a reading: `check` does not confirm it")
    lines = enumerate(library.folder.quote(at).split("\n"), at.line)
    return ["", f"# {at}", *(line + remark if number in remarked else line for number, line in lines)]


def item_text(citation: str, item: Item, library: Library, copies: Copies | None) -> str:
    lines = [f"{describe_cites([citation], documents_of(library))} ({item.nature}): {item.summary}"]
    lines += quotation_lines([copies.quote(citation)], copies) if copies else []
    spans = statements_by_item(library).get(citation, ())
    unconfirmed = unconfirmed_proofs(library, spans)
    rules = [line for at in spans for line in _statement_lines(at, library, unconfirmed)]
    return "\n".join(lines + (rules or [tr("No rule cites it.")]))


def item_json(citation: str, item: Item, library: Library, copies: Copies | None) -> dict[str, object]:
    spans = statements_by_item(library).get(citation, ())
    rules = [{"rule": str(at), "text": library.folder.quote(at)} for at in spans]
    source = {"source": quotation_json(copies.quote(citation))} if copies else {}
    return {"citation": citation, **item._asdict(), "rules": rules, **source}
