"""The coverage table and the errata register, as text, Markdown and JSON."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from normtrace.analysis.coverage import STATUSES, Coverage
from normtrace.analysis.errata import Erratum
from normtrace.model.i18n import tr
from normtrace.model.sources import Document, describe_cites, describe_standing, standing_name
from normtrace.report.markdown import markdown_table
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.runtime.trace_json import departure_json


def status_name(status: str) -> str:
    return {
        "tested": tr("tested"),
        "proved": tr("proved"),
        "encoded": tr("encoded"),
        "declared": tr("declared"),
        "missing": tr("missing"),
    }[status]


def _counts(coverage: Coverage) -> list[list[str]]:
    def row(title: str, statuses: list[str]) -> list[str]:
        counts = Counter(statuses)
        return [title, str(len(statuses)), *(str(counts[status]) for status in STATUSES)]

    rows = [[tr("Document"), tr("items"), *map(status_name, STATUSES)]]
    for name, document in coverage.documents.items():
        if document.items:
            rows.append(row(name, [coverage.statuses[f"{name}:{item}"] for item in document.items]))
    return [*rows, row(tr("All"), list(coverage.statuses.values()))]


def _accounted(coverage: Coverage) -> str:
    total = len(coverage.statuses)
    return tr("{n} of {total} items are accounted for.", n=total - len(coverage.lacking()), total=total)


def coverage_text(coverage: Coverage) -> str:
    lacking = columns((cite, status_name(coverage.statuses[cite])) for cite in coverage.lacking())
    untaken = columns((str(branch.at), branch.quantity, branch.when) for branch in coverage.untaken)
    lines = columns(_counts(coverage), "") + section(tr("Not accounted for"), lacking)
    return "\n".join([*lines, *section(tr("Branches that no case takes"), untaken), "", _accounted(coverage)])


def coverage_markdown(coverage: Coverage) -> str:
    lines = [f"# {tr('Coverage')}", "", _accounted(coverage), "", *markdown_table(_counts(coverage))]
    if coverage.untaken:
        rows = [(str(branch.at), branch.quantity, branch.when) for branch in coverage.untaken]
        lines += ["", f"## {tr('Branches that no case takes')}", ""]
        lines += markdown_table([(tr("Rule"), tr("Quantity"), tr("Condition")), *rows])
    for name, document in coverage.documents.items():
        if items := [
            (i, *item, status_name(coverage.statuses[f"{name}:{i}"])) for i, item in document.items.items()
        ]:
            lines += ["", f"## {document.title}", ""]
            lines += markdown_table([(tr("Item"), tr("Nature"), tr("Summary"), tr("Status")), *items])
    return "\n".join(lines)


def coverage_json(coverage: Coverage) -> dict[str, object]:
    return {
        "documents": {
            name: {
                "items": {
                    item: {"nature": nature, "status": coverage.statuses[f"{name}:{item}"]}
                    for item, (nature, _) in document.items.items()
                }
            }
            for name, document in coverage.documents.items()
            if document.items
        },
        "lacking": coverage.lacking(),
        "untaken_branches": [
            {"rule": str(b.at), "quantity": b.quantity, "when": b.when, "cites": b.cites}
            for b in coverage.untaken
        ],
    }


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
