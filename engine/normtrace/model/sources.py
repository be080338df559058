"""Where a rule comes from: documents, citations, and departures from print."""

import re
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, TypeAlias, get_args

from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Expr
from normtrace.model.formulas import Formula
from normtrace.model.i18n import LANGUAGES, Text, tr
from normtrace.model.items import describe_item, parts_of, split_appendix

Standing: TypeAlias = Literal[
    "recalled", "doubtful", "restored", "corrected", "interpreted", "printed", "mechanics"
]
Certainty: TypeAlias = Literal["", "proved", "likely"]
Nature: TypeAlias = Literal[
    "compute", "check", "table", "external", "manual", "informative", "example", "lost"
]

STANDINGS: tuple[Standing, ...] = get_args(Standing)  # the least sure first
UNSURE: tuple[Standing, ...] = ("recalled", "doubtful")  # every output warns of these
NO_DEPARTURE: tuple[Standing, ...] = ("printed", "mechanics")

MECHANICS = "mechanics"  # stands in the place of a citation

NATURES: tuple[Nature, ...] = get_args(Nature)
COMPUTABLE: tuple[Nature, ...] = ("compute", "check", "table")


class Citation(str):
    """`<document>:<item>`. It is a string, so that it prints, sorts and goes into JSON as written."""

    __slots__ = ()

    @classmethod
    def of(cls, document: str, item: str) -> "Citation":
        return cls(f"{document}:{item}")

    @classmethod
    def written(cls, text: str, home: str) -> "Citation":
        """As a rule of the document `home` writes it: that document's name may be left out."""
        return cls(text) if ":" in text else cls.of(home, text)

    @property
    def document(self) -> str:
        return self.partition(":")[0]

    @property
    def item(self) -> str:
        return self.partition(":")[2]


class Item(NamedTuple):
    nature: Nature
    summary: str


class Document(NamedTuple):
    id: str
    title: str
    short: Text
    edition: str
    status: str
    subscripts: dict[str, str]
    items: dict[str, Item]  # in the document's own order
    amends: tuple[str, ...] = ()
    in_force: str = ""  # an ISO date; an amending document without one is an annex, chosen by name
    after: tuple[str, ...] = ()  # the amendments that it overrides where both change one thing
    languages: tuple[str, ...] = LANGUAGES  # that every label must have
    labels: Mapping[str, Text] = {}  # of items, printed in place of the words that their names give
    sections: Mapping[str, Text] = {}  # titles, by the number of the section or appendix
    model_written: bool | None = None  # whether a language model wrote its rules, if it says

    def describe(self, item: str) -> str:
        """The item in words. A note of a table that has its own label goes by that label too."""
        if item in self.labels:
            return str(self.labels[item])
        owner, _, last = item.rpartition(".")
        if owner in self.labels and parts_of(last)[:1] and parts_of(last)[0].kind in ("n", "u"):
            return f"{self.describe(owner)}, {describe_item(last)}"
        return describe_item(item)

    @property
    def is_reference(self) -> bool:
        """Only some tables of it are here, for other documents to use."""
        return self.status == "reference"


class Departure(NamedTuple):
    standing: Standing
    because: Text
    at: Span
    cites: tuple[Citation, ...] = ()
    certainty: Certainty = ""
    trivial: bool = False  # it misleads nobody: a spelling, a symbol, a rounding
    evidence: str = ""  # "dimension" or a claim; empty for a reading
    mark: str = ""  # of the table cells that it concerns
    printed_text: str = ""
    adopted_text: str = ""
    printed: Formula | None = None
    printed_when: Expr | None = None
    # Why the printed form does not compile: "dimension" or "name", and the message.
    fault: str = ""
    fault_message: Text = Text()
    # A printed form that does not compile, as it was parsed: for display only.
    faulty: Formula | None = None
    faulty_when: Expr | None = None


class Caution(NamedTuple):
    when: Expr | None
    text: Text


class Source(NamedTuple):
    """One statement of a rule file, apart from what it computes."""

    at: Span
    module: str
    cites: tuple[Citation, ...] = ()
    mechanics: bool = False
    label: Text = Text()
    departures: tuple[Departure, ...] = ()
    cautions: tuple[Caution, ...] = ()
    topic: Text = Text()  # of a rule: the branches of one quantity may stand under several


def all_cites(documents: Mapping[str, Document]) -> list[Citation]:
    """Of every item, in the order of the documents."""
    return [Citation.of(name, item) for name, document in documents.items() for item in document.items]


def standing_name(standing: str) -> str:
    return {
        "recalled": tr("recalled"),
        "doubtful": tr("doubtful"),
        "restored": tr("restored"),
        "corrected": tr("corrected"),
        "interpreted": tr("interpreted"),
        "printed": tr("as printed"),
        "mechanics": tr("mechanics"),
    }[standing]


def describe_standing(departure: Departure, confirmed: bool = False) -> str:
    """With its certainty. `proved` is only its author's word until `check` has confirmed the evidence."""
    # A wrong dimension in print is found by the compiler, so it needs no further proof.
    confirmed = confirmed or departure.evidence == departure.fault == "dimension"
    proved = tr("proved") if confirmed else ""
    certainty = {"proved": proved, "likely": tr("likely")}.get(departure.certainty)
    return ", ".join(filter(None, (standing_name(departure.standing), certainty)))


def _implies(cite: Citation, whole: Citation) -> bool:
    """`4.2.u1` already says `4.2`, but `f6.2.a` does not say `f6.2`."""
    if not cite.startswith(f"{whole}."):
        return False
    parts = parts_of(whole.item)
    return parts_of(cite.item)[: len(parts)] == parts


def describe_cites(cites: Iterable[str], documents: Mapping[str, Document], within: str = "") -> str:
    """Citations as a reader can look them up. The document `within` is taken as known, and goes unnamed."""
    asked = list(map(Citation, cites))
    cited = list(dict.fromkeys(filter(None, (_numbered(cite, documents) for cite in asked))))
    groups: dict[tuple[str, str], list[str]] = {}
    formulas: dict[tuple[str, str], list[str]] = {}
    for cite in cited:
        if not any(_implies(other, cite) for other in cited):
            document = documents.get(cite.document)
            appendix, rest = split_appendix(cite.item)
            words = describe_item(rest)
            if document and document.describe(cite.item) != describe_item(cite.item):
                appendix, words = "", document.describe(cite.item)
            elif re.fullmatch(r"f[\d.']+", rest):
                formulas.setdefault((cite.document, appendix), []).append(rest)
            groups.setdefault((cite.document, appendix), []).append(words)
    for cite in asked:
        if all(name != cite.document for name, _ in groups):
            groups[cite.document, ""] = [_neighbourhood(cite.item, documents.get(cite.document))]
    parts = []
    # After another document, items that name none would read as its own.
    for (name, appendix), items in sorted(groups.items(), key=lambda group: group[0][0] != within):
        if len(several := formulas.get((name, appendix), [])) > 1:
            items = [words for words in items if words not in map(describe_item, several)]
            items.append(tr("formulas {numbers}", numbers=", ".join(f"({item[1:]})" for item in several)))
        title = "" if name == within else str(documents[name].short) if name in documents else name
        parts.append(", ".join(filter(None, (title, describe_item(appendix), *items))))
    return "; ".join(parts)


def _numbered(cite: Citation, documents: Mapping[str, Document]) -> Citation | None:
    """A passage or an unnumbered formula has no number in print, so it goes by its clause."""
    document, item = documents.get(cite.document), cite.item
    while not (document and item in document.labels) and (found := re.search(r"(^|\.)[su]\d+$", item)):
        item = item[: found.start()]
    return Citation.of(cite.document, item) if item else None


def _neighbourhood(item: str, document: Document | None) -> str:
    """Where a document numbers no clauses, the nearest numbered formula shows the place."""
    order = list(document.items) if document else []
    formulas = [(at, other[1:]) for at, other in enumerate(order) if re.fullmatch(r"f[\d.']+", other)]
    if not formulas or item not in order:
        return describe_item(item)
    here = order.index(item)
    at, number = min(formulas, key=lambda found: (abs(found[0] - here), -found[0]))
    if at > here:
        return tr("text before formula ({n})", n=number)
    return tr("text after formula ({n})", n=number)
