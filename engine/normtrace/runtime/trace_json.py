"""A trace as the JSON of `run`. Keys are a contract: add to them, never change one."""

from collections.abc import Hashable, Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from normtrace.model.expressions import Compare
from normtrace.model.formulas import Clamp, Root
from normtrace.model.governing import governing_rows
from normtrace.model.i18n import Text, current_language, russian_notation
from normtrace.model.printing import show, show_formula
from normtrace.model.rules import Note, Type
from normtrace.model.sources import UNSURE, Departure
from normtrace.model.trace import Step, Trace, Value
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.runtime.step_facts import Facts
from normtrace.version import __version__

FORMAT = 1

Json = dict[str, Any]

_PLAIN_KEYS = {
    "id",
    "origin",
    "value",
    "unit",
    "si",
    "label",
    "cites",
    "uses",
    "standing",
    "rule",
    "from",
    "formula",
}


def value_json(value: Value | Fraction | None, type_: Type) -> Json:
    if value is None:
        return {"value": None}
    if type_.choice:
        return {"value": type_.choice.options[int(value)]}
    if type_.kind == "flag":
        return {"value": bool(value)}
    found = {"value": type_.unit.from_si(value), "unit": type_.unit.text, "si": float(value) + 0.0}
    # A long denominator is that of an irrational number cut short.
    if type(value) is not float and isinstance(value, Fraction) and value.denominator < 10**24:
        found["exact_si"] = str(value)
    return found


def _plain(cites: Iterable[str]) -> list[str]:
    """A `Citation` is a kind of string that writers of YAML, for one, do not know."""
    return [*map(str, cites)]


def departure_json(departure: Departure) -> Json:
    optional = {
        "certainty": departure.certainty,
        "printed": departure.printed_text,
        "adopted": departure.adopted_text,
    }
    return {
        "standing": departure.standing,
        "cites": _plain(departure.cites),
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


class _Texts(NamedTuple):
    """Of a step, as far as they do not depend on its numbers."""

    label: str
    instance: tuple[str, ...]
    cites: tuple[str, ...]
    origin: Json  # its standing, and its rule or the norm that hands it over
    stages: list[tuple[str, str]]  # the formula and the condition
    rejected: list[str]
    departures: list[Json]
    pattern: Json  # the whole step, where the next will differ only in its value and what it uses


def _texts(step: Step) -> _Texts:
    quantity = step.quantity
    origin: Json = {"standing": step.standing} if step.standing else {}
    if step.origin == "rule":
        origin["rule"] = str(step.sources[0].at)
    elif quantity.input and quantity.input.handed_over_by:
        origin["from"] = quantity.input.handed_over_by
    definitions = (stage.definition for stage in step.stages)
    return _Texts(
        str(quantity.label),
        tuple(map(str, quantity.instance)),
        tuple(_plain(step.cites)),
        origin,
        [
            ("", "")
            if isinstance(d, Clamp)
            else (show_formula(d.formula), show(d.when) if d.when else "otherwise")
            for d in definitions
        ],
        [show(rejected.when) if rejected.when else "" for rejected in step.rejected],
        [departure_json(departure) for departure in step.departures],
        {},
    )


def _stage(place: int, step: Step, texts: _Texts, known: Known, into: Json) -> None:
    (definition, value, cells), type_ = step.stages[place], step.quantity.type
    if isinstance(definition, Clamp):
        before = step.stages[place - 1].value
        clamp = {"side": f"at {definition.side}", "unclamped": value_json(before, type_)["value"]}
        into.setdefault("clamps", []).append(clamp | value_json(value, type_))
        return
    formula, when = texts.stages[place]
    if isinstance(definition, Note):
        note = {"name": definition.name, "cites": _plain(definition.source.cites), "formula": formula}
        why = {"when": when, "because": known.why(step, definition)} if definition.when else {}
        into.setdefault("notes", []).append(note | why | value_json(value, type_))
        return
    into["formula"] = formula
    if definition.when or (step.rejected and definition.otherwise):
        into["branch"] = {"when": when, "because": known.why(step, definition)}
    body = definition.formula.body
    if isinstance(body, Root):
        into["range"] = [value_json(known.value(end), type_)["value"] for end in (body.low, body.high)]
    if cells:
        into["cells"] = [
            {"keys": [key.text for key in cell.keys], "cell": cell.text, "weight": float(weight)}
            for cell, weight in cells
        ]


def _step_json(step: Step, facts: Facts, trace: Trace, known: Known, language: Hashable) -> Json:
    quantity, value = step.quantity, step.value
    if (texts := facts.texts.get(language)) is None:
        texts = facts.texts[language] = _texts(step)
    elif texts.pattern and type(value) is float:
        plain: Json = texts.pattern.copy()
        plain["value"], plain["si"] = quantity.type.unit.from_si(value), value + 0.0
        if texts.cites:
            plain["cites"] = list(texts.cites)
        if "uses" in plain:
            plain["uses"] = list(step.uses)
        return plain
    found: Json = {"id": quantity.id, "origin": step.origin, **_outcome(step), "label": texts.label}
    if texts.instance:
        found["instance"] = list(texts.instance)
    if texts.cites:
        found["cites"] = list(texts.cites)
    if step.origin == "rule" or step.uses:
        found["uses"] = list(step.uses)
    found |= texts.origin
    for place in range(len(step.stages)):
        _stage(place, step, texts, known, found)
    if step.rejected:
        found["rejected"] = [
            {"cites": _plain(r.source.cites), "when": when, "because": known.before(step, r).because(r.when)}
            for r, when in zip(step.rejected, texts.rejected, strict=True)
            if r.when
        ]
    if quantity.extremes:
        found |= _governing(step, trace)
    if step.solved_with:
        found["solved_with"] = list(step.solved_with)
    if quantity.role == "equation":
        found["residual_si"] = _residual(step, known)
    if texts.departures:
        found["departures"] = [entry | {"cites": list(entry["cites"])} for entry in texts.departures]
    if "si" in found and found.keys() <= _PLAIN_KEYS and step.origin != "default":
        texts.pattern.update(found)
    return found


def _governing(step: Step, trace: Trace) -> Json:
    rows = governing_rows(step, trace.steps)
    return {"governing": "; ".join(rows)} if rows else {}


def _residual(step: Step, known: Known) -> float | None:
    equation = step.quantity.rules[0].formula.body
    if not isinstance(equation, Compare):
        return None
    return float((known.value(equation.left) or 0) - (known.value(equation.right) or 0))


def warnings_of(trace: Trace) -> list[tuple[str, str, Text]]:
    """What must be seen in every output, as kind, step and text: cautions, and unsure rules."""
    return _warnings(trace, [[d for d in s.departures if d.standing in UNSURE] for s in trace.steps.values()])


def _warnings(trace: Trace, unsure_of_steps: Sequence[Sequence[Departure]]) -> list[tuple[str, str, Text]]:
    unsure = {
        departure.at: (departure.standing, name, departure.because)
        for name, departures in zip(reversed(trace.steps), reversed(unsure_of_steps), strict=True)
        for departure in departures
    }
    return [*(("caution", name, text) for name, text in trace.cautions), *reversed(unsure.values())]


def warnings_json(warnings: Iterable[tuple[str, str, Text]]) -> list[Json]:
    return [{"kind": kind, "step": name, "message": str(text)} for kind, name, text in warnings]


def results_json(trace: Trace, program: Program) -> Json:
    results, standings = {}, program.step_facts.standings_of_results(trace)
    for name, step_id in trace.results.items():
        results[name] = {
            **_outcome(trace.steps[step_id]),
            "step": step_id,
            "rests_on": standings[name],
        }
        if trace.steps[step_id].quantity.extremes:
            results[name] |= _governing(trace.steps[step_id], trace)
        if trace.cautions and (
            cautions := [str(text) for cautioned, text in trace.cautions if cautioned == step_id]
        ):
            results[name]["cautions"] = cautions
    return results


def trace_json(trace: Trace, program: Program) -> Json:
    known = Known.of(program, trace)
    facts, language = (
        [*map(program.step_facts.of, trace.steps.values())],
        (current_language(), russian_notation()),
    )
    reasons = [{"kind": kind, "name": name, "message": str(text)} for kind, name, text in trace.incomplete]
    return {
        "format": FORMAT,
        "engine": __version__,
        "calculation": trace.plan.name,
        "rules_digest": trace.plan.digest,
        **({"amendments": list(trace.plan.amendments)} if trace.plan.amendments else {}),
        "verdict": trace.verdict,
        **({"incomplete": reasons} if reasons else {}),
        **({"confirmed": list(trace.confirmed)} if trace.confirmed else {}),
        "partial": trace.partial,
        "exact": trace.exact,
        "results": results_json(trace, program),
        "warnings": warnings_json(_warnings(trace, [found.unsure for found in facts])),
        "to_confirm": [
            {"kind": notice.kind, "cites": _plain(notice.source.cites), "message": str(notice.source.label)}
            for notice in trace.notices
        ],
        "unused": list(trace.unused),
        "steps": [
            _step_json(step, found, trace, known, language)
            for step, found in zip(trace.steps.values(), facts, strict=True)
        ],
    }
