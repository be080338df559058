"""The statements of a module as they are written, and what they cite."""

from collections.abc import Iterable

from normtrace.files.folder import RulesFolder, module_file
from normtrace.language.parser import parse_file
from normtrace.language.syntax import Statement, Word
from normtrace.model.sources import Citation


def statements_of(module: str, folder: RulesFolder) -> tuple[Statement, ...]:
    file = module_file(module)
    return parse_file(folder.text(file) or "", file).statements


def citations(words: Iterable[Word], module: str) -> list[Citation]:
    document = module.partition(".")[0]
    return [Citation.written(w.text, document) for w in words if w.text != "mechanics"]


def cited_by(statement: Statement, module: str) -> list[Citation]:
    """Its own citations, then those of its branches."""
    return list(dict.fromkeys(citations(statement.all_cites, module)))
