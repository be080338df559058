"""Where a rule comes from: documents, citations, and departures from print."""

import re
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, TypeAlias, get_args

from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Expr
from normtrace.model.formulas import Formula
from normtrace.model.i18n import Text, tr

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


def describe_item(item: str) -> str:
    """`a3.t1.n2` as "appendix 3, table 1, note 2"."""
    words = []
    for letters, number in re.findall(r"([a-z]*)((?<=a)\d+|\d[\d.']*(?<!\.))", item):
        words.append(
            {
                "": tr("clause {n}", n=number),
                "a": tr("appendix {n}", n=number),
                "f": tr("formula ({n})", n=number),
                "t": tr("table {n}", n=number),
                "n": tr("note {n}", n=number),
                "u": tr("unnumbered formula {n}", n=number),
                "s": tr("passage {n}", n=number),
                "ex": tr("example {n}", n=number),
            }.get(letters, letters + number)
        )
    return ", ".join(words) or item


def describe_cites(cites: Iterable[str], documents: Mapping[str, Document], within: str = "") -> str:
    """Citations in words. The document `within` is taken as known, and goes unnamed."""
    cited = list(map(Citation, cites))
    groups: dict[tuple[str, str], list[str]] = {}
    for cite in cited:
        # `4.2.u1` already says `4.2`.
        if not any(other.startswith(f"{cite}.") and other[len(cite) + 1].isalpha() for other in cited):
            document, item = cite.document, cite.item
            appendix = match[0] if (match := re.match(r"a\d+\.", item)) else ""
            groups.setdefault((document, appendix), []).append(item.removeprefix(appendix))
    parts = []
    for (document, appendix), items in groups.items():
        name = (
            ""
            if document == within
            else str(documents[document].short)
            if document in documents
            else document
        )
        parts.append(", ".join(filter(None, (name, *map(describe_item, (appendix, *items))))))
    return "; ".join(parts)
