"""The output of `impact`."""

from itertools import groupby
from pathlib import Path

from normtrace.analysis.impact import Affected, Impact
from normtrace.model.case import Case
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.runtime.library import Library


def _file(case: Case, library: Library) -> str:
    return Path(case.file).relative_to(library.folder.root).as_posix()


def _through(affected: Affected) -> str:
    limits = tr("limits: {names}", names=", ".join(affected.limits)) if affected.limits else ""
    reminder = tr("to be confirmed by the engineer") if affected.reminds else ""
    return "; ".join(filter(None, (", ".join(affected.results), limits, reminder)))


def impact_text(impact: Impact, library: Library) -> str:
    direct = [(q.id, str(q.label), module) for module, q, is_direct in impact.quantities if is_direct]
    indirect = groupby((found for found in impact.quantities if not found.direct), lambda found: found.module)
    computed = (
        paragraph(", ".join(d.quantity.id for d in group), f"  {module}: ") for module, group in indirect
    )
    calculations = (
        paragraph(_through(affected), f"  {affected.plan.name}: ") or [f"  {affected.plan.name}"]
        for affected in impact.calculations
    )
    total = tr(
        "Quantities: {quantities}. Calculations: {calculations}. Cases: {cases}.",
        quantities=len(impact.quantities),
        calculations=len(impact.calculations),
        cases=len(impact.cases),
    )
    return "\n".join(
        [
            describe_cites([impact.citation], library.documents),
            *section(tr("Quantities that cite it"), columns(direct)),
            *section(tr("Quantities computed from those"), [line for lines in computed for line in lines]),
            *section(tr("Calculations"), [line for lines in calculations for line in lines]),
            *section(tr("Cases that go through it"), [f"  {_file(case, library)}" for case in impact.cases]),
            "",
            total,
        ]
    )


def impact_json(impact: Impact, library: Library) -> dict[str, object]:
    return {
        "citation": impact.citation,
        "quantities": [
            {
                "name": q.id,
                "module": module,
                "label": str(q.label),
                "direct": direct,
                "rule": str(q.source.at),
            }
            for module, q, direct in impact.quantities
        ],
        "calculations": [
            {"name": plan.name, "results": results, "limits": limits, "to_confirm": reminds}
            for plan, results, limits, reminds in impact.calculations
        ],
        "cases": [
            {"file": _file(case, library), "calculation": case.calculation.text} for case in impact.cases
        ],
    }
