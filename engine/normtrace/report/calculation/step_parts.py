"""The parts of a step that the brief and the full report share."""

import re
from collections.abc import Iterable
from functools import partial, reduce

from normtrace.model import expressions as e
from normtrace.model import rules as r
from normtrace.model import tables
from normtrace.model.formulas import Root
from normtrace.model.governing import governing_rows
from normtrace.model.i18n import tr
from normtrace.model.sources import describe_cites
from normtrace.model.trace import Stage, Step, Trace
from normtrace.model.units import Unit
from normtrace.report import document as d
from normtrace.report.calculation.substitution import Operand, calculate, figure, is_leaf
from normtrace.report.calculation.working import Working, chain, digits_apart, number_text
from normtrace.report.document import Inlines
from normtrace.report.maths import tree as m
from normtrace.report.maths.typeset import has_symbol, option_label
from normtrace.report.prose import lowered, printable
from normtrace.runtime.reasons import Known


def clause_of(cites: Iterable[str], trace: Trace) -> str:
    return printable(describe_cites(cites, trace.plan.documents, trace.plan.document))


def check_steps(trace: Trace) -> list[Step]:
    results = (trace.steps[name] for name in dict.fromkeys(trace.results.values()))
    return [step for step in results if step.quantity.role == "check"]


def listed(lead: str, items: list[Inlines]) -> list[d.Block]:
    heading = d.Paragraph([d.Styled(f"{lead}:", "strong")])
    ended = (item if d.plain_text(item).endswith(".") else [*item, "."] for item in items)
    return [heading, *(d.Paragraph(item, "item") for item in ended)] if items else []


def subject_of(step: Step) -> d.Subject:
    quantity = step.quantity
    symbol = m.plain(m.symbol(quantity.symbol)) if quantity.symbol else ""
    return d.Subject(step.id, symbol, printable(quantity.label or step.id), (*step.uses, *step.solved_with))


def label_of(step: Step, working: Working, among: Iterable[Step], words: str = "") -> Inlines:
    """With the copy that it lies in, if one of the others has the same label."""
    quantity = step.quantity
    label = working.text(words or quantity.label or step.id)
    shared = quantity.instance and any(
        other.quantity.label == quantity.label and other.id != step.id for other in among
    )
    within = printable("; ".join(filter(None, map(str, quantity.instance)))) if shared else ""
    return [*label, d.Styled(f" ({within})", "muted")] if within else label


def governing_text(step: Step, trace: Trace) -> list[str]:
    rows = governing_rows(step, trace.steps)
    names = (tr("no. {n}", n=row) if row.isdecimal() else row for row in rows)
    return [tr("Governing row: {names}.", names=printable("; ".join(names)))] if rows else []


def symbol_of(step: Step, working: Working) -> Inlines:
    return [d.Maths(working.typesetter.name(step.id))] if has_symbol(step.quantity) else []


def outcome_tag(step: Step, working: Working) -> d.Tag:
    """Nothing is green in a report that has no pass or failure to show."""
    holds: d.Tone = "good" if working.trace.verdict in ("pass", "fail") else ""
    if step.value is None:
        return d.Tag(working.value_text(step), "warn" if step.needed else "")
    fails: d.Tone = "warn" if step.quantity.role == "proviso" else "bad"
    return d.Tag(working.value_text(step), holds if step.value else fails)


def utilisation_text(utilisation: float) -> str:
    return number_text(figure(utilisation, digits_apart(utilisation, 1, 3)))


def key_text(key: tables.Key, choice: r.Choice | None) -> str:
    if key.options:
        return printable(", ".join(option_label(choice, position) for position in key.options))
    text = re.sub(r"^>= *(\S+) *<= *", r"\1…", key.text)
    return m.local_digits(text).replace("<=", "≤").replace(">=", "≥").replace("inf", "∞")


def outcome_line(step: Step, working: Working) -> Inlines:
    text: Inlines = [outcome_tag(step, working)]
    if step.utilisation is not None and step.quantity.role == "check":
        text.append(", " + tr("utilisation {number}", number=utilisation_text(step.utilisation)))
    return text


def statement_of(step: Step) -> str:
    """The title of a step. That of a check or a flag is the rules' words for how it came out."""
    quantity = step.quantity
    label = str(quantity.label or step.id)
    if quantity.role == "proviso" and step.value != 0:
        # Its label is the message for when it is false.
        return tr("Ruled out: “{text}”", text=label)
    if quantity.type.kind != "flag" or step.value != 0 or quantity.role == "proviso":
        return label
    return str(quantity.if_not) or tr("The condition “{text}” does not hold", text=lowered(label))


def looked_up(step: Step, stage: Stage, table: tables.Table, working: Working) -> m.Node:
    """The step's symbol = the cells with their weights = its value."""
    type_ = step.quantity.type
    scale = e.Number(table.scale or "1")
    terms: list[e.Expr] = []
    for index, (cell, _) in enumerate(stage.cells):
        number = e.Number(figure(type_.unit.from_si(cell.value or 0) / calculate(scale), 12))
        terms.append(e.Binary("*", e.Name(str(index)), number) if len(stage.cells) > 1 else number)
    total = reduce(partial(e.Binary, "+"), terms)
    if table.scale and len(terms) == 1:
        total = e.Number(figure(calculate(total) * calculate(scale), 12))
    elif table.scale:
        total = e.Binary("*", total, scale)
    total = e.Convert("as", total, type_.unit)
    weights = {str(index): Operand(weight, Unit()) for index, (_, weight) in enumerate(stage.cells)}
    read = [working.typesetter.expression(total)] if is_leaf(total) else []
    digits = working.digits_of(step.id)
    numbers = working.numbers(total, {} if read else weights, stage.value, type_.unit, digits)
    return chain(working.typesetter.name(step.id), *read, numbers)


def root_checks(step: Step, stage: Stage, root: Root, known: Known, working: Working) -> list[m.Node]:
    """Each side of the equation with the root put in."""
    found = Known(known.program, known.values | {step.id: stage.value}, known.given)
    values = [found.value(side) for side in (root.left, root.right)]
    # The rules inside the equation have their values at the root only if nothing changed it afterwards.
    if None in values or (step.solved_with and len(step.stages) > 1):
        return []
    value, digits = min((value or 0 for value in values), key=abs), working.digits_of(step.id)
    sides = (side for side in map(working.written, (root.left, root.right)) if not is_leaf(side))
    return [working.numbers(side, working.operands(side, found), value, None, digits) for side in sides]
