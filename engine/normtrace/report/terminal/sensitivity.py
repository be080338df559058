"""The output of `explain --sensitivity`."""

from normtrace.analysis.symbolic.sensitivity import Effect, Sensitivity, Side
from normtrace.model.i18n import tr
from normtrace.model.printing import format_number, format_unit, with_decimal_mark
from normtrace.model.trace import Step
from normtrace.report.terminal.answers import answer_json, warning_lines
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.terminal.results import heading, utilisation_of, value_of
from normtrace.runtime.program import Program
from normtrace.runtime.trace_json import Json, value_json


def _unit(result: Step, effect: Effect) -> str:
    above, below = result.quantity.type.unit.text, effect.step.quantity.type.unit.text
    if not below:
        return above
    return f"{above or 1}/{f'({below})' if '*' in below or '/' in below else below}"


def _side_text(side: Side, unit: str) -> str:
    if isinstance(side, str):
        return tr("a jump, or no finite slope") if side == "jump" else tr("no result")
    return f"{with_decimal_mark(format_number(side))} {format_unit(unit)}".rstrip()


def render_sensitivity(found: Sensitivity) -> str:
    step = found.step
    summary = (f"{step.id} = {value_of(step)}", utilisation_of(step), str(step.quantity.label))
    lines = [*heading(found.trace), "", " · ".join(filter(None, summary))]
    acting = [
        effect for effect in found.effects if effect.derivative or "jump" in (effect.below, effect.above)
    ]
    rows, kinks = [], []
    for effect in acting:
        source, unit = effect.step, _unit(step, effect)
        elasticity = (
            "" if effect.elasticity is None else with_decimal_mark(format_number(effect.elasticity, 3))
        )
        derivative = "" if effect.derivative is None else _side_text(effect.derivative, unit)
        mark = "" if effect.smooth else " !"
        rows.append((source.id + mark, value_of(source), elasticity, derivative, str(source.quantity.label)))
        if not effect.smooth:
            below, above = _side_text(effect.below, unit), _side_text(effect.above, unit)
            sides = tr("if it falls, {below}; if it rises, {above}", below=below, above=above)
            kinks += paragraph(f"{source.id}: {sides}", "  ! ")
    if rows:
        lines += ["", *columns([(tr("Input"), tr("Value"), tr("Elasticity"), tr("Derivative"), ""), *rows])]
        subject = step.id if step.quantity.type.numeric else tr("the utilisation")
        legend = tr("Elasticity: the change of {subject} in % when the input rises by 1 %.", subject=subject)
        lines += ["", legend]
    lines += section(tr("On a boundary, where the table gives the steeper side"), kinks)
    rest = [effect for effect in found.effects if effect not in acting]
    choices = [
        s.id for s in found.trace.behind(step.id) if s.origin != "rule" and not s.quantity.type.numeric
    ]
    for title, names in (
        (tr("No effect here: "), [e.step.id for e in rest if e.derivative == 0]),
        (tr("No result once they change: "), [e.step.id for e in rest if e.derivative is None]),
        (tr("Choices and flags, held as they are: "), choices),
    ):
        lines += ["", *paragraph(", ".join(names), title)] if names else []
    return "\n".join(lines + warning_lines(found.warnings))


def sensitivity_json(found: Sensitivity, program: Program) -> Json:
    ranked = [
        {
            "input": effect.step.id,
            "origin": effect.step.origin,
            **value_json(effect.step.value, effect.step.quantity.type),
            "elasticity": effect.elasticity,
            "derivative": effect.derivative,
            "derivative_unit": _unit(found.step, effect),
            "smooth": effect.smooth,
            **({} if effect.smooth else {"below": effect.below, "above": effect.above}),
        }
        for effect in found.effects
    ]
    of = "value" if found.step.quantity.type.numeric else "utilisation"
    return answer_json(found.trace, program, found.warnings) | {"sensitivity_of": of, "sensitivity": ranked}
