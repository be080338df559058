"""A trace as the JSON of `run`. Keys are a contract: add to them, never change one."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from normtrace.model.expressions import Compare
from normtrace.model.i18n import Text, international_notation
from normtrace.model.printing import show, show_formula
from normtrace.model.rules import Clamp, Note, Root, Type, formula_expressions
from normtrace.model.sources import UNSURE, Departure
from normtrace.model.trace import Stage, Step, Trace, Value, surest_first
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.version import __version__

FORMAT = 1

Json = dict[str, Any]


def value_json(value: Value | Fraction | None, type_: Type) -> Json:
    if value is None:
        return {"value": None}
    if type_.choice:
        return {"value": type_.choice.options[int(value)]}
    if type_.kind == "flag":
        return {"value": bool(value)}
    found = {"value": type_.unit.from_si(value), "unit": type_.unit.text, "si": float(value) + 0.0}
    # A long denominator is that of an irrational number cut short.
    if isinstance(value, Fraction) and value.denominator < 10**24:
        found["exact_si"] = str(value)
    return found


def departure_json(departure: Departure) -> Json:
    optional = {
        "certainty": departure.certainty,
        "printed": departure.printed_text,
        "adopted": departure.adopted_text,
    }
    return {
        "standing": departure.standing,
        "cites": list(departure.cites),
        **{key: text for key, text in optional.items() if text},
        "evidence": str(departure.because),
        "rule": str(departure.at),
    }


def _outcome(step: Step) -> Json:
    found = value_json(step.value, step.quantity.type)
    if step.quantity.role == "check":
        found["utilisation"] = step.utilisation
        if step.quantity.side:
            found["side"] = True
    if step.value is None:
        found["reason"] = str(step.reason)
    return found


def _stage(stage: Stage, step: Step, known: Known, into: Json) -> None:
    definition, type_ = stage.definition, step.quantity.type
    if isinstance(definition, Clamp):
        before = step.stages[step.stages.index(stage) - 1].value
        clamp = {"side": f"at {definition.side}", "unclamped": value_json(before, type_)["value"]}
        into.setdefault("clamps", []).append(clamp | value_json(stage.value, type_))
        return
    formula = {"formula": show_formula(definition.formula)}
    why = {
        "when": show(definition.when) if definition.when else "otherwise",
        "because": known.why(step, definition),
    }
    if isinstance(definition, Note):
        note = {"name": definition.name, "cites": list(definition.source.cites), **formula}
        into.setdefault("notes", []).append(
            note | (why if definition.when else {}) | value_json(stage.value, type_)
        )
        return
    into |= formula
    if definition.when or (step.rejected and definition.otherwise):
        into["branch"] = why
    body = definition.formula.body
    if isinstance(body, Root):
        into["range"] = [value_json(known.value(end), type_)["value"] for end in (body.low, body.high)]
    if stage.cells:
        into["cells"] = [
            {"keys": [key.text for key in cell.keys], "cell": cell.text, "weight": float(weight)}
            for cell, weight in stage.cells
        ]


def step_json(step: Step, known: Known) -> Json:
    quantity = step.quantity
    found: Json = {"id": step.id, "origin": step.origin, **_outcome(step), "label": str(quantity.label)}
    if quantity.instance:
        found["instance"] = [str(label) for label in quantity.instance]
    if step.cites:
        found["cites"] = list(step.cites)
    if step.origin == "rule" or step.uses:
        found["uses"] = list(step.uses)
    if step.standing:
        found["standing"] = step.standing
    if step.origin == "rule":
        found["rule"] = str(step.sources[0].at)
    elif quantity.input and quantity.input.handed_over_by:
        found["from"] = quantity.input.handed_over_by
    for stage in step.stages:
        _stage(stage, step, known, found)
    if step.rejected:
        found["rejected"] = [
            {
                "cites": list(r.source.cites),
                "when": show(r.when),
                "because": known.before(step, r).because(r.when),
            }
            for r in step.rejected
            if r.when
        ]
    if step.solved_with:
        found["solved_with"] = list(step.solved_with)
    if quantity.role == "equation":
        found["residual_si"] = _residual(step, known)
    if step.departures:
        found["departures"] = [departure_json(departure) for departure in step.departures]
    return found


def _residual(step: Step, known: Known) -> float | None:
    equation = next(formula_expressions(step.quantity.rules[0].formula))
    if not isinstance(equation, Compare):
        return None
    return float((known.value(equation.left) or 0) - (known.value(equation.right) or 0))


def warnings_of(trace: Trace) -> list[tuple[str, str, Text]]:
    """What must be seen in every output, as kind, step and text: cautions, and unsure rules."""
    unsure = {
        departure.at: (departure.standing, step.id, departure.because)
        for step in reversed(trace.steps.values())
        for departure in step.departures
        if departure.standing in UNSURE
    }
    return [*(("caution", name, text) for name, text in trace.cautions), *reversed(unsure.values())]


def warnings_json(warnings: Iterable[tuple[str, str, Text]]) -> list[Json]:
    return [{"kind": kind, "step": name, "message": str(text)} for kind, name, text in warnings]


@international_notation()
def results_json(trace: Trace) -> Json:
    results, standings = {}, trace.standings_behind()
    for name, step_id in trace.results.items():
        results[name] = {
            **_outcome(trace.steps[step_id]),
            "step": step_id,
            "rests_on": surest_first(standings[step_id]),
        }
        if trace.cautions and (
            cautions := [str(text) for cautioned, text in trace.cautions if cautioned == step_id]
        ):
            results[name]["cautions"] = cautions
    return results


def trace_json(trace: Trace, program: Program) -> Json:
    known = Known.of(program, trace)
    reasons = [{"kind": kind, "name": name, "message": str(text)} for kind, name, text in trace.incomplete]
    return {
        "format": FORMAT,
        "engine": __version__,
        "calculation": trace.plan.name,
        "rules_digest": trace.plan.digest,
        "verdict": trace.verdict,
        **({"incomplete": reasons} if reasons else {}),
        **({"confirmed": list(trace.confirmed)} if trace.confirmed else {}),
        "partial": trace.partial,
        "exact": trace.exact,
        "results": results_json(trace),
        "warnings": warnings_json(warnings_of(trace)),
        "to_confirm": [
            {"kind": notice.kind, "cites": list(notice.source.cites), "message": str(notice.source.label)}
            for notice in trace.notices
        ],
        "unused": list(trace.unused),
        "steps": [step_json(step, known) for step in trace.steps.values()],
    }
