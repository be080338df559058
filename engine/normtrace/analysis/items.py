"""Finds the statements that cite an item of a document."""

from collections.abc import Iterable

from normtrace.files.folder import RulesFolder, module_file
from normtrace.language.parser import parse_file
from normtrace.language.syntax import Statement, Word
from normtrace.model.diagnostics import Refusal, Span, did_you_mean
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


def is_part(cite: str, whole: str) -> bool:
    """`t4.n1` and `4.2.u1` are parts of `t4` and `4.2`; each item is a part of itself."""
    return cite == whole or cite.startswith(f"{whole}.")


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


def statements_of(module: str, folder: RulesFolder) -> tuple[Statement, ...]:
    file = module_file(module)
    return parse_file(folder.text(file) or "", file).statements


def citations(words: Iterable[Word], module: str) -> list[Citation]:
    document = module.partition(".")[0]
    return [Citation.written(w.text, document) for w in words if w.text != "mechanics"]


def cited_by(statement: Statement, module: str) -> list[Citation]:
    """Its own citations, then those of its branches."""
    return list(dict.fromkeys(citations(statement.all_cites, module)))


def statements_by_item(folder: RulesFolder) -> dict[str, list[Span]]:
    found: dict[str, list[Span]] = {}
    for module in folder.modules():
        for statement in statements_of(module, folder):
            for cite in cited_by(statement, module):
                found.setdefault(cite, []).append(statement.at)
    return found
