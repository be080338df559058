"""The output of `template`: a commented case to fill in."""

from normtrace.analysis.inputs import case_inputs, describe_input
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.report.terminal.layout import columns


def render_template(plan: Plan) -> str:
    needed, others = [], []
    for quantity, always in case_inputs(plan):
        comment = "# " + describe_input(quantity)
        if always:
            needed.append((f"{quantity.id}:", comment))
        else:
            others.append((f"# {quantity.id}:", comment))
    lines = [
        f"# {plan.label}",
        "# " + tr("Write each value with its unit, as in h: 140 mm."),
        "# " + tr("For completion in an editor: normtrace template {name} --schema", name=plan.name),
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
