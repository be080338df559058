"""The coverage table, as text, Markdown and JSON."""

from collections import Counter

from normtrace.analysis.coverage import STATUSES, Coverage
from normtrace.model.i18n import tr
from normtrace.report.markdown import markdown_table
from normtrace.report.terminal.layout import columns, section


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

    def statuses_of(name: str) -> list[str]:
        return [coverage.statuses[f"{name}:{item}"] for item in coverage.documents[name].items]

    rows = [[tr("Document"), tr("items"), *map(status_name, STATUSES)]]
    for name, document in coverage.documents.items():
        if document.items and not document.is_reference:
            rows.append(row(name, statuses_of(name)))
    rows.append(row(tr("All"), [coverage.statuses[cite] for cite in coverage.counted()]))
    references = (name for name, document in coverage.documents.items() if document.is_reference)
    return rows + [row(tr("{name} (reference, counted apart)", name=n), statuses_of(n)) for n in references]


def _accounted(coverage: Coverage) -> str:
    counted = set(coverage.counted())
    accounted = counted.difference(coverage.lacking())
    return tr("{n} of {total} items are accounted for.", n=len(accounted), total=len(counted))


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
                **({"reference": True} if document.is_reference else {}),
                "items": {
                    item: {"nature": nature, "status": coverage.statuses[f"{name}:{item}"]}
                    for item, (nature, _) in document.items.items()
                },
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
