"""The output of `impact`."""

from itertools import groupby

from normtrace.analysis.impact import Affected, Impact
from normtrace.model.i18n import tr
from normtrace.model.sources import Document, describe_cites
from normtrace.report.terminal.layout import columns, paragraph, section


def _through(affected: Affected) -> str:
    limits = tr("limits: {names}", names=", ".join(affected.limits)) if affected.limits else ""
    reminder = tr("to be confirmed by the engineer") if affected.reminds else ""
    return "; ".join(filter(None, (", ".join(affected.results), limits, reminder)))


def impact_text(impact: Impact, documents: dict[str, Document]) -> str:
    direct = [(found.name, str(found.label), found.module) for found in impact.quantities if found.direct]
    indirect = groupby((found for found in impact.quantities if not found.direct), lambda found: found.module)
    computed = (paragraph(", ".join(d.name for d in group), f"  {module}: ") for module, group in indirect)
    calculations = (
        paragraph(_through(affected), f"  {affected.calculation}: ") or [f"  {affected.calculation}"]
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
            describe_cites([impact.citation], documents),
            *section(tr("Quantities that cite it"), columns(direct)),
            *section(tr("Quantities computed from those"), [line for lines in computed for line in lines]),
            *section(tr("Calculations"), [line for lines in calculations for line in lines]),
            *section(tr("Cases that go through it"), [f"  {case.file}" for case in impact.cases]),
            "",
            total,
        ]
    )


def impact_json(impact: Impact) -> dict[str, object]:
    return {
        "citation": impact.citation,
        "quantities": [
            {
                "name": name,
                "module": module,
                "label": str(label),
                "direct": direct,
                "rule": str(at),
            }
            for module, name, label, at, direct in impact.quantities
        ],
        "calculations": [
            {"name": name, "results": results, "limits": limits, "to_confirm": reminds}
            for name, results, limits, reminds in impact.calculations
        ],
        "cases": [{"file": case.file, "calculation": case.calculation} for case in impact.cases],
    }
