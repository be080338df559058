"""The output of `explain`: one number as a tree, down to inputs and table cells."""

from normtrace.model.expressions import is_condition
from normtrace.model.formulas import Clamp, Root, formula_expressions
from normtrace.model.i18n import tr
from normtrace.model.printing import format_number, format_value, show, show_formula, with_decimal_mark
from normtrace.model.rules import Note
from normtrace.model.sources import standing_name
from normtrace.model.tables import Table
from normtrace.model.trace import Stage, Step, Trace
from normtrace.report.terminal.results import clause_of, departure_lines, origin_of, utilisation_of, value_of
from normtrace.runtime.reasons import Known

# Beyond this depth the tree stops indenting, so that a long chain stays linear in size.
_MOST_INDENT = 120


def _stage_lines(stage: Stage, step: Step, trace: Trace, known: Known) -> list[str]:
    definition, type_ = stage.definition, step.quantity.type
    value = format_value(stage.value, type_)
    if isinstance(definition, Clamp):
        bound = show(definition.bound)
        return [
            tr("raised to its least, {bound}", bound=bound)
            if definition.side == "least"
            else tr("cut to its most, {bound}", bound=bound)
        ]
    formula = f"= {show_formula(definition.formula._replace(clamps=()))}"
    if len(step.stages) > 1:
        formula += f" = {value}"
    if isinstance(definition, Note):
        formula = tr(
            "by {clause}: {formula}",
            clause=clause_of(definition.source.cites, trace) or definition.name,
            formula=formula,
        )
    lines = [formula]
    if why := known.why(step, definition):
        lines.append(tr("since {facts}", facts=why))
    body = definition.formula.body
    if isinstance(body, Table):
        for cell, weight in stage.cells:
            line = tr(
                "cell ({keys}): {value}",
                keys=", ".join(key.text for key in cell.keys),
                value=cell.text if type_.choice else with_decimal_mark(cell.text),
            )
            line += f" * {body.scale}" if body.scale else ""
            lines.append(
                line
                + (
                    tr(", weight {n}", n=with_decimal_mark(format_number(float(weight))))
                    if len(stage.cells) > 1
                    else ""
                )
            )
    elif not isinstance(body, Root) and is_condition(
        condition := next(formula_expressions(definition.formula))
    ):
        lines.append(known.before(step, definition).because(condition))
    return lines


def _details(step: Step, trace: Trace, known: Known) -> list[str]:
    lines = [line for stage in step.stages for line in _stage_lines(stage, step, trace, known)]
    for note in step.rejected:
        if isinstance(note, Note) and note.when:
            clause = clause_of(note.source.cites, trace) or note.name
            lines.append(
                tr(
                    "{clause} does not apply: {facts}",
                    clause=clause,
                    facts=known.before(step, note).because(note.when),
                )
            )
    remarks = (step.reason, *(text for name, text in trace.cautions if name == step.id))
    return [*lines, *(f"! {remark}" for remark in remarks if remark)]


def render_derivation(trace: Trace, name: str, known: Known) -> str:
    lines, shown = [], set()
    pending = [(name, "", "")]
    while pending:
        current, lead, indent = pending.pop()
        step = trace.steps[current]
        head = f"{lead}{current} = {value_of(step)}"
        if current in shown:
            lines.append(f"{head}  ({tr('see above') if step.origin == 'rule' else origin_of(step, trace)})")
            continue
        shown.add(current)
        about = " · ".join(
            filter(None, (utilisation_of(step), str(step.quantity.label), origin_of(step, trace)))
        )
        marks = "".join(f" [{standing_name(s)}]" for s in dict.fromkeys(d.standing for d in step.departures))
        lines.append(f"{head}  {about}{marks}")
        used = [other for other in (*step.uses, *step.solved_with) if other in trace.steps]
        lines += (f"{indent}{'│' if used else ' '}  {line}" for line in _details(step, trace, known))
        for index, other in enumerate(reversed(used)):
            fork, bar = ("├─ ", "│  ") if index else ("└─ ", "   ")
            pending.append((other, indent + fork, (indent + bar)[:_MOST_INDENT]))
    return "\n".join(lines + departure_lines(trace.behind(name), trace))
