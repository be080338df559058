"""What is shown about the name or citation under the cursor, in Markdown."""

import re

from normtrace.lsp.project import Project
from normtrace.lsp.symbols import Named, Subject
from normtrace.model.i18n import tr
from normtrace.model.printing import show, show_formula
from normtrace.model.rules import Quantity, Type
from normtrace.model.sources import Citation, describe_cites, standing_name

_MOST_BRANCHES = 8


def type_name(type_: Type) -> str:
    return type_.choice.name if type_.choice else type_.unit.text if type_.kind == "number" else type_.kind


def describe(subject: Subject, project: Project) -> str:
    if isinstance(subject, Named):
        return _markdown([subject.heading], str(subject.label))
    if isinstance(subject, Citation):
        document = project.valid_document(subject.document)
        item = document.items[subject.item]
        place = describe_cites([subject], {document.id: document})
        return _markdown([], f"{place} ({item.nature})", item.summary)
    return _quantity(subject, project)


def _quantity(quantity: Quantity, project: Project) -> str:
    given, sources = quantity.input, quantity.sources
    head = f"{'input ' if given else ''}{quantity.id}: {type_name(quantity.type)}".removesuffix(": ")
    branches = [
        show_formula(r.formula) + (f"  when {show(r.when)}" if r.when else "") for r in quantity.rules
    ]
    if len(branches) > _MOST_BRANCHES:
        branches[_MOST_BRANCHES:] = ["…"]
    code = [f"{head} = {branches[0]}"] if len(branches) == 1 else [head, *(f"  | {b}" for b in branches)]

    cites = dict.fromkeys(cite for source in sources for cite in source.cites)
    names = {Citation(cite).document for cite in cites}
    documents = {name: project.valid_document(name) for name in names}
    departures = (f"{standing_name(d.standing)}: {d.because}" for s in sources for d in s.departures)
    return _markdown(
        code,
        str(quantity.label) + "".join(f" ({label})" for label in quantity.instance if label),
        describe_cites(cites, documents) or (standing_name("mechanics") if quantity.rules else ""),
        tr("Handed over from {norm}", norm=given.handed_over_by) if given and given.handed_over_by else "",
        *dict.fromkeys(departures),
    )


def _markdown(code: list[str], *paragraphs: str) -> str:
    block = "\n".join(["```norm", *code, "```"]) if code else ""
    escaped = (re.sub(r"[\\`*_\[\]<]", r"\\\g<0>", paragraph) for paragraph in paragraphs)
    return "\n\n".join(filter(None, (block, *escaped)))
