"""The errata register, as text, Markdown and JSON."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from normtrace.analysis.errata import Erratum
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


def basis_names() -> dict[str, str]:
    return {
        "failed": tr("The stated evidence does not hold"),
        "confirmed": tr("Confirmed by proof"),
        "sampled": tr("Supported by sampling, not proved"),
        "undecided": tr("The stated evidence is undecided"),
        "reading": tr("Resting on a reading of the text"),
    }


def _by_basis(errata: Iterable[Erratum]) -> dict[str, list[Erratum]]:
    listed = list(errata)
    groups = {title: [e for e in listed if e.basis == basis] for basis, title in basis_names().items()}
    return {title: group for title, group in groups.items() if group}


def _evidence(erratum: Erratum) -> str:
    by, because = erratum.departure.evidence, str(erratum.departure.because)
    check = tr("dimensions") if by == "dimension" else tr("claim {name}", name=by)
    return f"{because} [{check}]" if by else because


def errata_text(register: list[Erratum], documents: dict[str, Document]) -> str:
    lines = []
    for name, errata in groupby(register, lambda erratum: erratum.document):
        lines += [f"{documents[name].title} ({name})", ""]
        for title, group in _by_basis(errata).items():
            lines += [f"{title}:", ""]
            for erratum in group:
                subject = erratum.quantity or tr("register only")
                lines.append(
                    f"{_place(erratum, documents)} · {subject} · {describe_standing(erratum.departure)}"
                )
                lines += paragraph(erratum.printed, "  " + tr("printed: "))
                lines += paragraph(erratum.adopted, "  " + tr("adopted: "))
                lines += [*paragraph(_evidence(erratum), "  " + tr("evidence: ")), ""]
    return "\n".join([*lines, _totals(register)])


def errata_markdown(register: list[Erratum], documents: dict[str, Document]) -> str:
    lines = [f"# {tr('Errata register')}", "", _totals(register)]
    head = (tr("Item"), tr("Quantity"), tr("Standing"), tr("Printed"), tr("Adopted"), tr("Evidence"))
    for name, errata in groupby(register, lambda erratum: erratum.document):
        lines += ["", f"## {documents[name].title}"]
        for title, group in _by_basis(errata).items():
            rows = [
                (
                    _place(e, documents),
                    e.quantity,
                    describe_standing(e.departure),
                    e.printed,
                    e.adopted,
                    _evidence(e),
                )
                for e in group
            ]
            lines += ["", f"### {title}", "", *markdown_table([head, *rows])]
    return "\n".join(lines)


def errata_json(register: list[Erratum]) -> dict[str, object]:
    return {
        "errata": [
            {"document": e.document, "quantity": e.quantity or None}
            | departure_json(e.departure._replace(printed_text=e.printed, adopted_text=e.adopted))
            | {"basis": e.basis, "by": e.departure.evidence or None}
            for e in register
        ]
    }
