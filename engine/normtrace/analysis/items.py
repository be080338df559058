"""The items of a document, and how their citations nest."""

from collections.abc import Iterable

from normtrace.model.diagnostics import Refusal, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.items import parts_of
from normtrace.model.sources import Citation, Document, Item, all_cites


def item_cited(citation: str, documents: dict[str, Document]) -> Item:
    name, item = Citation(citation).document, Citation(citation).item
    if name in documents and item in documents[name].items:
        return documents[name].items[item]
    known = all_cites(documents)
    raise Refusal(
        "unknown_name", tr("unknown citation {name}", name=citation) + did_you_mean(citation, known)
    )


def wholes_of(cites: Iterable[str]) -> set[str]:
    """The items, and all that they are parts of: `t4.n1` is a part of `t4`, and `4.2(1)` of `4.2`."""
    return {cite[:end] for cite in cites for end, sign in enumerate(f"{cite}.") if sign in ".("}


def most_specific(cites: Iterable[str]) -> list[Citation]:
    """Without the clause that merely leads a formula, table or note."""
    cited = list(dict.fromkeys(map(Citation, cites)))
    parts = [
        cite for cite in cited if not is_clause(cite) and not any(o.startswith(f"{cite}.u") for o in cited)
    ]
    return parts or cited


def is_clause(cite: str) -> bool:
    return not kinds_in(cite) & {"f", "t", "fig", "n", "u"}


def kinds_in(cite: str) -> set[str]:
    return {part.kind for part in parts_of(Citation(cite).item or cite)}
