"""Running text of the rules, with the symbols in it set as maths."""

import re
from collections.abc import Collection

from normtrace.files.resources import BUILT_IN_RULES
from normtrace.model.i18n import current_language, tr
from normtrace.model.sources import Document
from normtrace.report.document import Inlines, Maths, Styled
from normtrace.report.maths.tree import symbol
from normtrace.report.maths.typeset import Typesetter

_WORD_WITH_INDEX = re.compile(r"(?<![\w.])([^\W_]+['′]?_\w+(?:[.,]\w+)*['′]?(?:\^[\w*]+)?)")
_TO_TYPE = re.compile(r"(\bconfirmed: \[[^]]*\])")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: object) -> str:
    """On one line, and without the characters that XML cannot hold."""
    return _UNPRINTABLE.sub(" ", str(text)).strip()


def rich(text: object, typesetter: Typesetter) -> Inlines:
    """`σ_bp` and `sigma_bp` become symbols. A name made of words stays as it is."""
    before, typed, after = [*_TO_TYPE.split(printable(text), 1), "", ""][:3]
    if typed:
        return [*rich(before, typesetter), " ", Styled(typed, "code"), *rich(after, typesetter)]
    inlines: Inlines = []
    for index, part in enumerate(_WORD_WITH_INDEX.split(printable(text))):
        written = ""
        if index % 2:
            is_symbol = re.fullmatch(r".['′]?_[^_]+", part)
            written = part if is_symbol else typesetter.symbol_text(part)
        if part:
            inlines.append(Maths(symbol(written)) if written else part)
    return inlines


def lowered(text: str) -> str:
    """To go on a sentence. An abbreviation keeps its capital."""
    return text[0].lower() + text[1:] if text[1:2].islower() or re.match(r"[А-Я] |П\. \d", text) else text


def is_in_language(text: str) -> bool:
    """Whether a text that has only one language has the reader's."""
    russian = len(re.findall("[а-я]", text)) > len(re.findall("[a-z]", text))
    return russian == (current_language() == "ru")


def _is_model_written(document: Document) -> bool:
    """A copy of the rules of release 0.1.0 does not say, so it is known by its id."""
    said = document.model_written
    return (BUILT_IN_RULES / document.id).is_dir() if said is None else said


def authorship(documents: Collection[Document]) -> str:
    """Nothing is said of a document that no model is known to have written."""
    by_model = [*filter(_is_model_written, documents)]
    if len(by_model) == len(documents):
        return tr("A language model wrote these rules, and no licensed engineer has reviewed them.")
    names = printable("; ".join(str(found.short) or found.title for found in by_model))
    return names and tr(
        "A language model wrote the rules of {documents}, and no licensed engineer has reviewed them.",
        documents=names,
    )
