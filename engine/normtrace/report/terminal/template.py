"""The output of `template`: a commented case to fill in."""

from normtrace.analysis.inputs import case_inputs
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.printing import show
from normtrace.report.terminal.layout import columns
from normtrace.runtime.missing import describe_kind


def render_template(plan: Plan) -> str:
    needed, others = [], []
    for quantity, always in case_inputs(plan):
        declared = quantity.input
        assert declared
        remarks = [str(quantity.label), describe_kind(quantity)]
        if declared.handed_over_by:
            remarks.append(tr("from {norm}", norm=declared.handed_over_by))
        if declared.default:
            condition = f" when {show(declared.default_when)}" if declared.default_when else ""
            remarks.append(tr("by default {value}", value=show(declared.default) + condition))
        comment = "# " + "; ".join(filter(None, remarks))
        if always:
            needed.append((f"{quantity.id}:", comment))
        else:
            others.append((f"# {quantity.id}:", comment))
    lines = [
        f"# {plan.label}",
        "# " + tr("Write each value with its unit, as in h: 140 mm."),
        "title:",
        f"calculation: {plan.name}",
        "given:",
        *columns((f"{name:28}", comment) for name, comment in needed),
    ]
    if others:
        lines += [
            "",
            "  # " + tr("These have a default, or only some branches need them. Remove the # to give one."),
        ]
        lines += columns((f"{name:28}", comment) for name, comment in others)
    return "\n".join([*lines, "", "# " + tr("Results: {names}", names=", ".join(plan.results))])
