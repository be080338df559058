"""The output of `solve`, and its refusals."""

import re
from decimal import Decimal

from normtrace.analysis.symbolic.reading import Solution, Zone, rounded
from normtrace.analysis.symbolic.solving import Search
from normtrace.model.diagnostics import Diagnostic, Refusal
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.printing import format_number, format_quantity, format_unit, with_decimal_mark
from normtrace.model.trace import Trace
from normtrace.report.terminal.answers import answer_json, warning_lines, warning_texts
from normtrace.report.terminal.layout import paragraph, section
from normtrace.report.terminal.results import render_run
from normtrace.runtime.program import Program
from normtrace.runtime.trace_json import Json, value_json, warnings_of

DIGITS = 6
_NOISE = 1e-15  # of the searched range


def _without_noise(search: Search, value: float) -> float:
    """Halving a range towards zero ends at a number like 5e-17, which is zero to the search."""
    span = search.zones[-1].high - search.zones[0].low
    return 0 if abs(value) < _NOISE * span else value


def _value(search: Search, value: float) -> str:
    return format_quantity(_without_noise(search, value), search.unknown.type.unit, DIGITS)


def _span(search: Search, low: float, high: float) -> str:
    first, last = _value(search, low), _value(search, high)
    return (
        tr("at {value}", value=first) if first == last else tr("from {low} to {high}", low=first, high=last)
    )


def _goal(search: Search) -> str:
    if search.target is None:
        return tr("{check} just holds", check=search.goal.id)
    return f"{search.goal.id} = {format_quantity(search.target, search.goal.type.unit, 10)}"


def _found(search: Search, solution: Solution) -> str:
    """The value is rounded to the side where the check holds."""
    unit, names = search.unknown.type.unit, {"check": search.goal.id}
    digits = 15 if search.unknown.type.kind == "integer" else DIGITS
    found = unit.from_si(_without_noise(search, solution.value))
    shown = format_number(rounded(found, digits, solution.holds_towards), digits)
    if solution.kind == "jump":
        remark = tr("{check} changes here by a jump, not by reaching its limit", **names)
    elif solution.kind == "whole":
        remark = tr("{check} holds, and fails at the next whole number", **names)
    else:
        remark = _goal(search)
    side = {1: tr("; it holds above this value"), -1: tr("; it holds below this value"), 0: ""}
    value = f"{with_decimal_mark(shown)} {format_unit(unit.text)}".rstrip()
    return f"{search.unknown.id} = {value}: {remark}{side[solution.holds_towards]}"


def as_typed(search: Search, solution: Solution) -> str:
    """As a case would give it, rounded to the side where the check holds."""
    unit = search.unknown.type.unit
    digits = 15 if search.unknown.type.kind == "integer" else DIGITS if search.target is None else 10
    value = rounded(unit.from_si(solution.value), digits, solution.holds_towards)
    # Three decimals could be taken for a group of thousands.
    number = re.sub(r"\.\d{3}$", r"\g<0>0", f"{Decimal(repr(value)).normalize():f}")
    return f"{number} {unit.text}".strip()


def _zone(search: Search, zone: Zone) -> str:
    name = search.goal.id
    state = {
        "holds": tr("{name} holds", name=name),
        "fails": tr("{name} fails", name=name),
        "below": tr("{name} is below the target", name=name),
        "at": tr("{name} is at the target", name=name),
        "above": tr("{name} is above the target", name=name),
        "refused": tr("the run is refused"),
        "not_applicable": tr("{name} does not apply", name=name),
    }[zone.state]
    reason = " ".join(zone.reason.split())
    return f"{_span(search, zone.low, zone.high)}: {state}{f' ({reason})' if reason else ''}"


def _searched(search: Search) -> list[str]:
    zones = [zone for zone in search.zones if zone.state != "at" or zone in search.plateaus]
    span = _span(search, search.zones[0].low, search.zones[-1].high)
    title = tr("Searched {name} {span}; --between LOW HIGH sets the range", name=search.unknown.id, span=span)
    texts = [_zone(search, zone) for zone in zones]
    for low, high in search.leaps:
        place = {"name": search.goal.id, "span": _span(search, low, high)}
        if search.unknown.type.kind == "integer":
            texts.append(tr("{span}: {name} passes the target between whole numbers", **place))
        else:
            texts.append(tr("{span}: {name} jumps over the target, which is no solution", **place))
    return section(title, [line for text in texts for line in paragraph(text)])


def unsolved(search: Search) -> Refusal:
    """There is no solution, or there are several."""
    names = {"name": search.unknown.id, "goal": _goal(search)}
    several = [_found(search, solution) for solution in search.solutions]
    several += [_zone(search, zone) for zone in search.plateaus]
    if several:
        lines = [tr("there are several values of {name} at which {goal}; narrow the range to one:", **names)]
        lines += [line for text in several for line in paragraph(text)]
    else:
        lines = [tr("no value of {name} was found at which {goal}", **names)]
        if not search.used:
            lines[0] += tr(": {goal} does not depend on {name} here", goal=search.goal.id, name=names["name"])
    message = "\n".join(lines + _searched(search) + warning_lines(search.warnings))
    return Refusal("no_solution", message, subjects=(search.unknown.id, search.goal.id))


def refused_at(search: Search, solution: Solution, cause: Refusal) -> Refusal:
    """The goal can be evaluated at the solution, but another result of the case cannot."""
    message = tr(
        "{found}. But the whole run is refused there; --find {goal} evaluates the goal alone",
        found=_found(search, solution),
        goal=search.goal.id,
    )
    warnings = [Diagnostic(line, severity="warning") for line in warning_texts(search.warnings)]
    return Refusal(
        cause.kind, message, *cause.diagnostics, *warnings, subjects=cause.subjects, cites=cause.cites
    )


def render_solution(search: Search, solution: Solution, trace: Trace) -> str:
    results = {name: step for name, step in trace.results.items() if step != search.unknown.id}
    elsewhere = [warning for warning in search.warnings if warning not in warnings_of(trace)]
    lines = [_found(search, solution), *_searched(search), *warning_lines(elsewhere)]
    return "\n".join([*lines, "", render_run(trace._replace(results=results))])


def solution_json(search: Search, solution: Solution, trace: Trace, program: Program) -> Json:
    def value(si: float) -> float:
        return search.unknown.type.unit.from_si(si)

    warnings = [*warnings_of(trace), *search.warnings]
    if solution.kind == "jump":
        warnings.append(("caution", search.unknown.id, in_all_languages(lambda: _found(search, solution))))
    return answer_json(trace, program, dict.fromkeys(warnings)) | {
        "solved": {
            "for": search.unknown.id,
            "until": search.goal.id,
            "target": None if search.target is None else value_json(search.target, search.goal.type),
            **value_json(solution.value, search.unknown.type),
            "kind": solution.kind,
            "holds": {1: "above", -1: "below", 0: None}[solution.holds_towards],
            "range": [value(search.zones[0].low), value(search.zones[-1].high)],
            "zones": [
                {"from": value(zone.low), "to": value(zone.high), "state": zone.state, "reason": zone.reason}
                for zone in search.zones
            ],
        }
    }
