"""Paragraphs of the user's own text of a document, for `show`, `explain` and `sources`."""

from collections.abc import Iterable

from normtrace.analysis.items import most_specific
from normtrace.analysis.texts.copies import Copies, Quotation
from normtrace.model.diagnostics import Span
from normtrace.model.i18n import tr
from normtrace.model.items import describe_item
from normtrace.model.sources import Citation, describe_cites
from normtrace.model.trace import Step
from normtrace.report.terminal.layout import columns, paragraph, section


def caption(quotation: Quotation) -> str:
    """Where the paragraph is, or why there is none."""
    cite = Citation(quotation.citation)
    document, item = cite.document, cite.item
    if quotation.file is None:
        return tr("the sources folder has no {name}.txt or {name}.md", name=document)
    found, file = quotation.paragraph, quotation.file.name
    if found is None:
        return tr("not found in {file}", file=file)
    parts = [tr("{file}, from line {n}", file=file, n=found.lines[0])]
    if found.item != item:
        parts.append(
            tr("it has no number of its own, so this is all of {item}", item=describe_item(found.item))
        )
    if quotation.state == "changed":
        parts.append(tr("CHANGED since its digest was recorded"))
    return "; ".join(parts)


def quotations_behind(steps: Iterable[Step], copies: Copies) -> list[Quotation]:
    """For each step its formula or table; its clause, where it cites neither or they are not found."""
    quoted: dict[str, Quotation] = {}
    for step in steps:
        found = [copies.quote(cite) for cite in most_specific(step.cites)]
        if not all(quotation.paragraph for quotation in found):
            found = [copies.quote(cite) for cite in step.cites]
        quoted |= {quotation.citation: quotation for quotation in found}
    return list(quoted.values())


def quotation_lines(quotations: Iterable[Quotation], copies: Copies) -> list[str]:
    lines, shown = [], set()
    for quotation in quotations:
        lines += ["", f"{describe_cites([quotation.citation], copies.documents)}: {caption(quotation)}"]
        if found := quotation.paragraph:
            text = tr("see above") if (quotation.file, found) in shown else found.text
            lines += [f"  > {part}" for line in text.split("\n") for part in paragraph(line, "")]
            shown.add((quotation.file, found))
    return lines


def quotation_json(quotation: Quotation) -> dict[str, object]:
    found = quotation.paragraph
    where = (
        {"item": found.item, "lines": [found.lines[0], found.lines[-1]], "text": found.text} if found else {}
    )
    return {"state": quotation.state, "file": quotation.file and str(quotation.file), **where}


def _unfound(copies: Copies, document: str) -> list[str]:
    return [item for item in copies.documents[document].items if item not in copies.paragraphs(document)]


def survey_text(copies: Copies, citing: dict[str, list[Span]]) -> str:
    lines = []
    for name, document in copies.documents.items():
        if name in copies.files:
            counts = {"n": len(copies.paragraphs(name)), "total": len(document.items)}
            lines.append(f"{copies.files[name]}: " + tr("{n} of {total} items found", **counts))
            lines += paragraph(", ".join(_unfound(copies, name)), "  " + tr("not found: "))
        elif document.items:
            lines.append(caption(Quotation(f"{name}:", "no_text")))
    states = {"changed": tr("changed"), "lost": tr("no longer found"), "new": tr("not recorded")}
    entries = []
    for cite, state in copies.differences().items():
        entries += columns([(cite, states[state])])
        entries += paragraph(", ".join(map(str, citing.get(cite, ()))), "    " + tr("cited by: "))
    lines += section(tr("Paragraphs that differ from their recorded digests"), entries)
    if not copies.recorded:
        lines += ["", tr("No digests are recorded yet; --record does that.")]
    elif not entries:
        count = len(copies.recorded)
        lines += [
            "",
            tr("All paragraphs agree with the {n} digests in {file}.", n=count, file=copies.digests),
        ]
    return "\n".join(lines)


def survey_json(copies: Copies, citing: dict[str, list[Span]]) -> dict[str, object]:
    return {
        "documents": {
            name: {
                "file": str(file),
                "found": len(copies.paragraphs(name)),
                "not_found": _unfound(copies, name),
            }
            for name, file in copies.files.items()
        },
        "recorded": len(copies.recorded),
        "differences": [
            {"citation": cite, "state": state, "rules": [*map(str, citing.get(cite, ()))]}
            for cite, state in copies.differences().items()
        ],
    }
