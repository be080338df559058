"""The output of `template`: a commented case to fill in."""

from collections.abc import Iterable

from normtrace.analysis.inputs import case_inputs, describe_input
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.report.terminal.layout import columns
from normtrace.runtime.case_lists import ROW_NAME


def render_template(plan: Plan) -> str:
    grouped = {name for group in plan.input_groups for name in (*group.needed, *group.optional)}
    # What has a rule in a member is supplied by the drawing's data.
    rest = {
        quantity.id: always and not (grouped and quantity.rules)
        for quantity, always in case_inputs(plan)
        if quantity.id not in grouped and quantity.id.partition(".")[0] not in plan.lists
    }
    needed = [name for name, always in rest.items() if always]
    others = [name for name, always in rest.items() if not always]
    lines = [
        f"# {plan.label}",
        "# " + tr("Write each value with its unit, as in h: 140 mm."),
        *["# " + tr("Remove the # before a name to give it too.")] * bool(grouped),
        "# " + tr("For completion in an editor: normtrace template {name} --schema", name=plan.name),
        "title:",
        "object:",
        "author:",
        "checker:",
        f"calculation: {plan.name}",
        "given:",
    ]
    for group in plan.input_groups:
        lines += [f"  # {group.label}", *_input_lines(plan, group.needed, group.optional), ""]
    if grouped and needed:
        lines.append("  # " + tr("Other data"))
    lines += _input_lines(plan, needed, ())
    lines += (line for name in plan.lists for line in _list_lines(name, plan))
    if others:
        lines += [""] * bool(lines[-1])
        lines.append(
            "  # " + tr("These have a default, or only some branches need them. Remove the # to give one.")
        )
        lines += _input_lines(plan, (), others)
    return "\n".join([*lines, "", "# " + tr("Results: {names}", names=", ".join(plan.results))])


def _input_lines(plan: Plan, needed: Iterable[str], optional: Iterable[str]) -> list[str]:
    keys = {name: f"{name}:" for name in needed} | {name: f"# {name}:" for name in optional}
    return columns((f"{key:28}", "# " + describe_input(plan.quantities[name])) for name, key in keys.items())


def _list_lines(name: str, plan: Plan) -> list[str]:
    about = "; ".join(filter(None, (str(plan.lists[name].label), tr("repeat the row, or write [] for none"))))
    rows = [(f"{name}:", about), (f"  - {ROW_NAME}:", tr("of the row; may be left out"))]
    for column in plan.lists[name].columns:
        rows.append((f"    {column.name}:", describe_input(plan.quantities[f"{name}.1.{column.name}"])))
    return list(columns((f"{key:28}", f"# {comment}") for key, comment in rows))
