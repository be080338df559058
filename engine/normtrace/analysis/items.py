"""The items of a document, and how their citations nest."""

from collections.abc import Iterable

from normtrace.model.diagnostics import Refusal, did_you_mean
from normtrace.model.i18n import tr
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
    """The items, and all that they are parts of: `t4.n1` is a part of `t4`, and `4.2.u1` of `4.2`."""
    return {cite.rsplit(".", depth)[0] for cite in cites for depth in range(cite.count(".") + 1)}


def most_specific(cites: Iterable[str]) -> list[Citation]:
    """Without the clause that merely leads a formula, table or note."""
    cited = list(dict.fromkeys(map(Citation, cites)))
    parts = [
        cite for cite in cited if not is_clause(cite) and not any(o.startswith(f"{cite}.u") for o in cited)
    ]
    return parts or cited


def is_clause(cite: str) -> bool:
    steps = (Citation(cite).item or cite).split(".")
    return not any(step[:1] in ("f", "t", "n", "u") and step[1:2].isdigit() for step in steps)
