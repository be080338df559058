"""The output of `template`: a commented case to fill in."""

from normtrace.analysis.inputs import case_inputs, describe_input
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.report.terminal.layout import columns
from normtrace.runtime.case_lists import ROW_NAME


def render_template(plan: Plan) -> str:
    needed, others = [], []
    for quantity, always in case_inputs(plan):
        comment = "# " + describe_input(quantity)
        if quantity.id.partition(".")[0] in plan.lists:
            continue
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
        *(line for name in plan.lists for line in _list_lines(name, plan)),
    ]
    if others:
        lines += [
            "",
            "  # " + tr("These have a default, or only some branches need them. Remove the # to give one."),
        ]
        lines += columns((f"{name:28}", comment) for name, comment in others)
    return "\n".join([*lines, "", "# " + tr("Results: {names}", names=", ".join(plan.results))])


def _list_lines(name: str, plan: Plan) -> list[str]:
    about = "; ".join(filter(None, (str(plan.lists[name].label), tr("repeat the row, or write [] for none"))))
    rows = [(f"{name}:", about), (f"  - {ROW_NAME}:", tr("of the row; may be left out"))]
    for column in plan.lists[name].columns:
        rows.append((f"    {column.name}:", describe_input(plan.quantities[f"{name}.1.{column.name}"])))
    return list(columns((f"{key:28}", f"# {comment}") for key, comment in rows))
