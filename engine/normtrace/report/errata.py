"""The errata register, as text, Markdown and JSON."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from normtrace.analysis.errata import Category, Erratum
from normtrace.model.i18n import tr
from normtrace.model.sources import Document, describe_cites, describe_standing, standing_name
from normtrace.report.markdown import markdown_table
from normtrace.report.terminal.layout import paragraph
from normtrace.runtime.trace_json import departure_json


def _place(erratum: Erratum, documents: dict[str, Document]) -> str:
    return describe_cites(erratum.departure.cites, documents, erratum.document) or tr("mechanics")


def _totals(register: list[Erratum]) -> str:
    counts = Counter(erratum.departure.standing for erratum in register)
    listed = ", ".join(f"{standing_name(standing)} {count}" for standing, count in counts.most_common())
    bases = Counter(erratum.basis for erratum in register)
    return " ".join(
        [tr("Entries: {n} ({counts}).", n=len(register), counts=listed)]
        + [f"{title}: {bases[basis]}." for basis, title in basis_names().items() if bases[basis]]
    )


def category_names() -> dict[Category, str]:
    return {
        "value": tr("Misprints that change a normative value"),
        "example": tr("Slips in examples"),
        "text": tr("Misprints that change no computed value"),
        "lost": tr("Lost text"),
        "trivial": tr("Trivia: spelling, symbols, rounding"),
        "no_correction": tr("Not corrections: interpretations and doubts"),
    }


def category_counts(register: list[Erratum]) -> list[tuple[str, str, str]]:
    """A table with its heading: the entries of each category, and how many of them are confirmed."""
    entries = Counter(erratum.category for erratum in register)
    confirmed = Counter(erratum.category for erratum in register if erratum.basis == "confirmed")
    rows = ((name, str(entries[key]), str(confirmed[key])) for key, name in category_names().items())
    return [(tr("Kind of entry"), tr("Entries"), tr("Confirmed by check")), *rows]


def standing_of(erratum: Erratum) -> str:
    return describe_standing(erratum.departure, erratum.basis == "confirmed")


def basis_names() -> dict[str, str]:
    return {
        "failed": tr("The stated evidence does not hold"),
        "confirmed": tr("Confirmed by proof"),
        "sampled": tr("Supported by sampling, not proved"),
        "undecided": tr("The stated evidence is undecided"),
        "reading": tr("Resting on a reading of the text"),
    }


def by_category(errata: Iterable[Erratum]) -> dict[str, list[Erratum]]:
    listed = list(errata)
    groups = {title: [e for e in listed if e.category == key] for key, title in category_names().items()}
    return {title: group for title, group in groups.items() if group}


def _evidence(erratum: Erratum) -> str:
    by, because = erratum.departure.evidence, str(erratum.departure.because)
    check = tr("dimensions") if by == "dimension" else tr("claim {name}", name=by)
    return f"{because} [{check}. {basis_names()[erratum.basis]}]" if by else because


def errata_text(register: list[Erratum], documents: dict[str, Document]) -> str:
    lines = []
    for name, errata in groupby(register, lambda erratum: erratum.document):
        lines += [f"{documents[name].title} ({name})", ""]
        for title, group in by_category(errata).items():
            lines += [f"{title}:", ""]
            for erratum in group:
                subject = erratum.quantity or tr("register only")
                lines.append(f"{_place(erratum, documents)} · {subject} · {standing_of(erratum)}")
                lines += paragraph(erratum.printed, "  " + tr("printed: "))
                lines += paragraph(erratum.adopted, "  " + tr("adopted: "))
                lines += [*paragraph(_evidence(erratum), "  " + tr("evidence: ")), ""]
    counts = Counter(erratum.category for erratum in register)
    lines += [f"{name}: {counts[key]}" for key, name in category_names().items()]
    return "\n".join([*lines, _totals(register)])


def errata_markdown(register: list[Erratum], documents: dict[str, Document]) -> str:
    lines = [f"# {tr('Errata register')}", "", _totals(register), ""]
    lines += markdown_table(category_counts(register))
    head = (tr("Item"), tr("Quantity"), tr("Standing"), tr("Printed"), tr("Adopted"), tr("Evidence"))
    for name, errata in groupby(register, lambda erratum: erratum.document):
        lines += ["", f"## {documents[name].title}"]
        for title, group in by_category(errata).items():
            rows = [
                (
                    _place(e, documents),
                    e.quantity,
                    standing_of(e),
                    e.printed,
                    e.adopted,
                    _evidence(e),
                )
                for e in group
            ]
            lines += ["", f"### {title}", "", *markdown_table([head, *rows])]
    return "\n".join(lines)


def errata_json(register: list[Erratum]) -> dict[str, object]:
    counts = Counter(erratum.category for erratum in register)
    return {
        "errata": [
            {"document": e.document, "quantity": e.quantity or None}
            | departure_json(e.departure._replace(printed_text=e.printed, adopted_text=e.adopted))
            | {"basis": e.basis, "by": e.departure.evidence or None, "category": e.category}
            for e in register
        ],
        "categories": {key: counts[key] for key in category_names()},
    }
