"""Finds the statements that cite an item of a document."""

from normtrace.files.folder import RulesFolder
from normtrace.language.parser import parse_file
from normtrace.model.diagnostics import Refusal, Span, did_you_mean
from normtrace.model.i18n import tr
from normtrace.model.sources import Document, Item


def item_cited(citation: str, documents: dict[str, Document]) -> Item:
    name, _, item = citation.partition(":")
    if name in documents and item in documents[name].items:
        return documents[name].items[item]
    known = (f"{name}:{item}" for name, document in documents.items() for item in document.items)
    raise Refusal(
        "unknown_name", tr("unknown citation {name}", name=citation) + did_you_mean(citation, known)
    )


def statements_citing(citation: str, folder: RulesFolder) -> list[Span]:
    found = []
    for module in folder.modules():
        document, _, name = module.partition(".")
        file = f"{document}/{name}.norm"
        for statement in parse_file(folder.text(file) or "", file).statements:
            words = (*statement.cites, *(word for branch in statement.branches for word in branch.cites))
            if any(citation in (word.text, f"{document}:{word.text}") for word in words):
                found.append(statement.at)
    return found
