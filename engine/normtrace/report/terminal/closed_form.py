"""The output of `derive`, as text, LaTeX and JSON."""

import re
from collections import Counter
from collections.abc import Iterator

from normtrace.analysis.symbolic.closed_form import ClosedForm, Part
from normtrace.analysis.symbolic.path import Condition
from normtrace.analysis.symbolic.slopes import value_at
from normtrace.model.expressions import Compare, Expr, Name, names_in
from normtrace.model.formulas import Formula, Root
from normtrace.model.i18n import tr
from normtrace.model.printing import format_unit, show, show_formula
from normtrace.model.rules import Quantity
from normtrace.model.sources import NO_DEPARTURE, standing_name
from normtrace.model.trace import surest_first
from normtrace.report.maths.latex import block_latex, inline_latex
from normtrace.report.maths.tree import Node, Words, row
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.maths.units import unit_node
from normtrace.report.terminal.answers import answer_json, warning_lines, warning_texts
from normtrace.report.terminal.layout import WIDTH, columns, paragraph, section
from normtrace.report.terminal.results import clause_of, heading, origin_of, value_of
from normtrace.runtime.program import Program
from normtrace.runtime.trace_json import Json, warnings_of

_LATEX_SIGNS = {"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", "<": "$<$", ">": "$>$"}


def _cites(form: ClosedForm) -> tuple[str, ...]:
    """Of every rule behind the result, those that became numbers too, in the documents' order."""
    cited = {cite for step in form.trace.behind(form.result.step.id) for cite in step.cites}
    documents = form.trace.plan.documents.values()
    listed = [f"{document.id}:{item}" for document in documents for item in document.items]
    return (*(cite for cite in listed if cite in cited), *sorted(cited.difference(listed)))


def _why(condition: Condition, form: ClosedForm) -> str:
    step = condition.step
    what = {
        "limit": str(step.quantity.label) or step.id,
        "bound": tr("valid range of {name}", name=step.id),
        "applies": tr("where {name} applies", name=step.id),
        "branch": tr("branch of {name}", name=step.id),
        "flag": tr("outcome of {name}", name=step.id),
        "note": tr("note on {name}", name=step.id),
        "clamp": tr("clamp in {name}", name=step.id),
        "table": tr("table interval of {name}", name=step.id),
        "rounding": tr("rounding in {name}", name=step.id),
        "root": tr("range of the root {name}", name=step.id),
    }[condition.kind]
    return " · ".join(filter(None, (what, clause_of(step.cites, form.trace))))


def _numbers(form: ClosedForm) -> dict[str, Quantity]:
    """The names that stand for a number in a unit."""
    parts = {part.name: part.step.quantity for part in (form.result, *form.parts)}
    return {name: quantity for name, quantity in (form.variables | parts).items() if quantity.type.numeric}


def _remarks(form: ClosedForm) -> Iterator[str]:
    step = form.result.step
    if form.idle:
        yield tr("On this path {name} does not depend on {names}.", name=step.id, names=", ".join(form.idle))
    outcome = f"{step.id} {'' if step.quantity.role == 'check' else '= '}{value_of(step)}"
    yield tr("In the case, {outcome}.", outcome=outcome)
    numbered = dict.fromkeys(re.sub(r"\.u\d+$", "", cite) for cite in _cites(form))
    if clauses := clause_of(tuple(numbered), form.trace):
        yield tr("Clauses used: {clauses}.", clauses=clauses)
    behind = form.trace.standings_behind()[step.id]
    if standings := [s for s in surest_first(behind) if s not in NO_DEPARTURE]:
        listed = ", ".join(map(standing_name, standings))
        yield tr("It rests on rules that are {standings}; `explain` shows them.", standings=listed)


def _definition(part: Part) -> str:
    sign = " =" if part.step.quantity.type.numeric else ":"
    return f"{part.name}{sign} {show_formula(Formula(part.body))}"


def _formula_lines(text: str) -> list[str]:
    """Broken before a sign."""
    lines = ["  "]
    for piece in re.split(r"(?= (?:[-+/*=]|between|and|or) )", text):
        if lines[-1].strip() and len(lines[-1] + piece) > WIDTH:
            lines.append("     ")
        lines[-1] += piece
    return lines


def _grouped(form: ClosedForm) -> list[tuple[str, list[Condition]]]:
    """A bound on one name is set apart where another is tighter."""
    bounds: dict[tuple[Name, str], list[tuple[float, bool, Condition]]] = {}
    for condition in form.conditions:
        match condition.test:
            case Compare(op=op, left=Name() as name, right=level) if op[0] in "<>" and not names_in(level):
                slack = value_at(level, {}) * (1 if "<" in op else -1)
                bounds.setdefault((name, op[0]), []).append((slack, "=" in op, condition))
    looser = [found[2] for side in bounds.values() for found in sorted(side, key=lambda found: found[:2])[1:]]
    binding = [condition for condition in form.conditions if not any(condition is c for c in looser)]
    binding.sort(key=lambda condition: len(show(condition.test)))
    first = tr("It holds while") if binding else tr("No condition depends on these names.")
    return [(first, binding), (tr("and so also"), looser)] if looser else [(first, binding)]


def _condition_lines(conditions: list[Condition], form: ClosedForm) -> Iterator[str]:
    tests = [_formula_lines(show(condition.test)) for condition in conditions]
    width = max((len(test[-1]) for test in tests if len(test[-1]) <= WIDTH // 3), default=4)
    for test, condition in zip(tests, conditions, strict=True):
        short = len(test) == 1 and len(test[0]) <= width
        yield from () if short else test
        yield from paragraph(_why(condition, form), (test[0] if short else "").ljust(width + 2))


def render_closed_form(form: ClosedForm) -> str:
    form, trace = form.rounded(), form.trace
    lines = [*heading(trace), "", *_formula_lines(_definition(form.result))]
    lines += section(tr("where"), [line for p in form.parts for line in _formula_lines(_definition(p))])
    rows = []
    for name, quantity in _numbers(form).items():
        about = [
            str(quantity.label),
            "" if name in form.variables else origin_of(trace.steps[quantity.id], trace),
        ]
        about = about if name == quantity.id else [tr("a step in finding {name}", name=quantity.id)]
        rows.append((name, format_unit(quantity.type.unit.text) or "-", " · ".join(filter(None, about))))
    lines += section(tr("Each name stands for its number in this unit"), columns(rows))
    for title, conditions in _grouped(form):
        lines += ["", title, *_condition_lines(conditions, form)]
    lines += ["", *(line for remark in _remarks(form) for line in paragraph(remark, ""))]
    return "\n".join(lines + warning_lines(warnings_of(trace)))


def _typesetter(form: ClosedForm) -> Typesetter:
    """A quantity whose symbol is absent, or is also another's, goes by its name."""
    numbers, plan = _numbers(form), form.trace.plan
    shared = Counter(quantity.symbol for name, quantity in numbers.items() if name == quantity.id)
    named = {
        name: q if name == q.id and q.symbol and shared[q.symbol] == 1 else q._replace(symbol=name)
        for name, q in numbers.items()
    }
    return Typesetter(named, plan.documents[plan.document].subscripts)


def _typeset(part: Part, typesetter: Typesetter) -> Node:
    if part.step.quantity.type.numeric:
        return typesetter.definition(part.name, Formula(part.body))
    return row(Words(f"{part.name}: "), typesetter.formula(Formula(part.body)))


def _prose(text: str) -> str:
    return re.sub(
        r"[\\^~<>#$%&_{}]", lambda sign: _LATEX_SIGNS.get(sign[0], f"\\{sign[0]}"), text.replace("`", "")
    )


def closed_form_latex(form: ClosedForm) -> str:
    """A fragment for a document that loads amsmath."""
    form, typesetter = form.rounded(), _typesetter(form)

    def display(node: Node) -> str:
        # \lt and \gt are known to browsers, but not to LaTeX itself.
        return f"\\[ {block_latex(node)} \\]".replace(r"\lt ", "< ").replace(r"\gt ", "> ")

    lines = [display(_typeset(form.result, typesetter))]
    lines += (
        [tr("where"), *(display(_typeset(part, typesetter)) for part in form.parts)] if form.parts else []
    )
    units = (
        f"${inline_latex(typesetter.name(name))}$ [${inline_latex(unit_node(q.type.unit.text or '1'))}$]"
        for name, q in _numbers(form).items()
    )
    lines += "", tr("Each name stands for its number in this unit") + f": {', '.join(units)}."
    for title, conditions in _grouped(form):
        lines += "", title
        for condition in conditions:
            why = f"\\hspace*{{\\fill}}({_prose(_why(condition, form))})"
            lines += display(typesetter.expression(condition.test)), why
    for remark in _remarks(form):
        lines += "", _prose(remark)
    for warning in warning_texts(warnings_of(form.trace)):
        lines += "", f"\\textbf{{{tr('Warning')}:}} {_prose(warning)}"
    return "\n".join(lines)


def closed_form_json(form: ClosedForm, program: Program) -> Json:
    typesetter = _typesetter(form)

    def written(expr: Expr) -> Json:
        return {"expression": show(expr), "latex": inline_latex(typesetter.expression(expr))}

    def part_json(part: Part) -> Json:
        body, type_ = part.body, part.step.quantity.type
        found = {
            "name": part.name,
            "value": part.value,
            "unit": type_.unit.text,
            "cites": list(part.step.cites),
        }
        if isinstance(body, Root):
            equation = {"equation": f"{show(body.left)} = {show(body.right)}"}
            latex = inline_latex(typesetter.equation(body))
            return found | equation | {"latex": latex, "between": [show(body.low), show(body.high)]}
        return found | written(body)

    run = answer_json(form.trace, program, warnings_of(form.trace))
    del run["steps"]
    return {
        **run,
        **part_json(form.result),
        "cites": list(_cites(form)),
        "in_terms_of": {
            name: {"value": form.values.get(name), "unit": quantity.type.unit.text}
            for name, quantity in form.variables.items()
        },
        "independent_of": form.idle,
        "where": [part_json(part) for part in form.parts],
        "conditions": [
            {**written(c.test), "kind": c.kind, "step": c.step.id, "cites": list(c.step.cites)}
            for c in form.conditions
        ],
    }
