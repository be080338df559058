"""The list of the documents that a calculation refers to."""

from normtrace.model.i18n import tr
from normtrace.model.sources import Document
from normtrace.model.trace import Trace
from normtrace.report import document as d
from normtrace.report.prose import printable


def documents_applied(trace: Trace) -> list[Document]:
    """The calculation's own first, and last the amendments, in the order in which they apply."""
    plan = trace.plan
    cites = (cite for step in trace.steps.values() for cite in step.cites)
    cited = (cite.document for cite in cites if cite.document not in plan.amendments)
    return [
        plan.documents[name]
        for name in dict.fromkeys((plan.document, *cited, *plan.amendments))
        if name in plan.documents
    ]


def references(trace: Trace) -> list[d.Block]:
    """The documents applied, then those that the rules only send the reader to for a value."""
    applied = documents_applied(trace)
    entries = [
        (", " if document.edition[:1].islower() else ". ").join(
            part.rstrip(".") for part in (document.title, document.edition) if part
        )
        + "."
        for document in applied
    ]
    inputs = (step.quantity.input for step in trace.steps.values() if step.origin != "rule")
    norms = (str(declared.handed_over_by).partition(", ")[0] for declared in inputs if declared)
    entries += [
        tr("{norm} (where to find some of the input data).", norm=norm)
        for norm in dict.fromkeys(norms)
        if norm and not any(str(document.short).startswith(norm) for document in applied)
    ]
    return [d.Paragraph([f"{number}\u2002{printable(text)}"]) for number, text in enumerate(entries, 1)]
