"""The values that a calculation starts from, and where each came from."""

import math

from normtrace.inputs.notations import notation_of
from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity, reached_from
from normtrace.model.tables import Table
from normtrace.model.trace import Step
from normtrace.model.units import multiply
from normtrace.report import document as d
from normtrace.report.calculation.departures import Departures
from normtrace.report.calculation.drawing import figures
from normtrace.report.calculation.grounds import formula_of, is_amended_default
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.step_parts import clause_of, label_of, subject_of, symbol_of
from normtrace.report.calculation.working import Working, is_computed, typed_text
from normtrace.report.prose import lowered, printable
from normtrace.runtime.run import quantity_named


def input_data(outline: Outline, departures: Departures, unfolds: bool) -> list[d.Block]:
    trace, rows = outline.trace, _Rows(outline, departures)
    blocks = rows.table(outline.inputs, outline.working, tr("Input data"))
    rest = [step for step in trace.steps.values() if step.origin != "rule" and step.id not in outline.steps]
    if rest and unfolds:
        blocks.append(d.Folded([tr("Defaults that do not enter")], rows.table(rest, outline.full, "")))
    if trace.unused:
        quantities = (quantity_named(trace.plan, name) for name in trace.unused)
        names = [outline.working.named(quantity.id) + _copy_of(quantity) for quantity in quantities]
        blocks.append(d.Paragraph([tr("Given but not used: "), *d.separated(", ", names), "."]))
    return [*blocks, *figures(outline.full)]


def _copy_of(quantity: Quantity) -> d.Inlines:
    """A symbol has the index of its copy; a label needs the copy's name."""
    copy = "" if quantity.symbol or not quantity.instance else printable(quantity.instance[-1])
    return [f" ({lowered(copy)})"] if copy else []


class _Rows:
    def __init__(self, outline: Outline, departures: Departures) -> None:
        self._outline, self._departures = outline, departures
        plan, given = outline.trace.plan, outline.trace.case.given
        self._parts = _parts_of_texts(plan)
        self._entries = {quantity_named(plan, name).id: entry for name, entry in given.items()}

    def table(self, steps: list[Step], working: Working, caption: str) -> list[d.Block]:
        rows = [
            d.TableRow(
                [self._label(step), symbol_of(step, working), [working.value_text(step)], self._origin(step)],
                None if is_computed(step) else subject_of(step),
            )
            for step in steps
        ]
        head: list[d.Inlines] = [[tr("Quantity")], [tr("Symbol")], [tr("Value")], [tr("Source")]]
        # No word may be wider than its column.
        words = (
            word
            for step in steps
            if not step.quantity.type.numeric
            for word in working.value_text(step).split()
        )
        value = min(30, max(16, math.ceil(1.25 * max(map(len, words), default=0)) + 2))
        return [d.Table((68 - value, 8, value, 24), head, rows, caption)] if rows else []

    def _label(self, step: Step) -> d.Inlines:
        text, declared = label_of(step, self._outline.working, self._outline.inputs), step.quantity.input
        if declared and declared.handed_over_by:
            where = tr("(where to find it: {norm})", norm=printable(declared.handed_over_by))
            text.append(d.Styled(f" {where}", "muted"))
        return text

    def _origin(self, step: Step) -> d.Inlines:
        outline, working, declared = self._outline, self._outline.full, step.quantity.input
        remarks: list[d.Inlines] = [[tr("entered by the user")]]
        if step.origin == "given" and step.id not in self._entries and step.id in self._parts:
            remarks = [[tr("read from the text above")]]
        elif step.origin == "pinned":
            remarks[0] += [" ", d.Tag(tr("in place of its rule"), "warn")]
        elif step.origin == "default":
            remarks = [[d.Tag(tr("default"))]]
            if is_amended_default(step, outline.trace):
                remarks.append([clause_of(step.cites, outline.trace)])
            if is_computed(step):
                remarks[0] += [" ", *outline.place(step.id)]
            elif declared and isinstance(declared.default, e.Name):
                remarks[0] += [" = ", *working.named(declared.default.id)]
        if step.id in outline.trace.confirmed:
            remarks.append([d.Tag(tr("unusual, confirmed"), "warn")])
        if step.id in self._entries and step.quantity.type.numeric:
            entry, type_ = self._entries[step.id], step.quantity.type
            reading = working.known.program.reader.read(entry.text, type_, entry.decimal)
            if reading.unit and reading.unit.factor != working.units.shown(type_.unit).factor:
                remarks[0].append(f": {typed_text(reading)}")
        if step.id in outline.steps and (marks := self._departures.marks(step.id)):
            remarks.append(marks)
        return d.separated("; ", remarks)


def member(outline: Outline) -> list[tuple[str, d.Inlines]]:
    """The given values by the groups that the rules ask for them in, or else as section and materials."""
    plan = outline.trace.plan
    given = {step.id: step for step in outline.inputs if step.origin != "default"}
    groups = [
        (str(group.label).partition(":")[0], [*map(plan.canonical, (*group.needed, *group.optional))])
        for group in plan.input_groups
    ]
    asked = {name for _, names in groups for name in names}
    rest = [step for step in given.values() if step.id not in asked and step.id not in _parts_of_texts(plan)]
    sizes, materials = _sizes(rest, outline), _materials(rest, outline)
    groups += (
        [(tr("Also given"), sizes + materials)]
        if groups
        else [(tr("Section"), sizes), (tr("Materials"), materials)]
    )
    groups.append((tr("Forces and loads"), _forces(rest, plan)))
    return [(label, _facts(names, given, outline.working)) for label, names in groups]


def _parts_of_texts(plan: Plan) -> set[str]:
    notations = filter(None, map(notation_of, plan.quantities.values()))
    return {part.id for notation in notations for _, part in notation.parts}


def _sizes(steps: list[Step], outline: Outline) -> list[str]:
    """Those that the section is drawn from: lengths, then areas, then bars as they were written."""
    trace = outline.trace
    shapes = (shape for shape in trace.plan.shapes if shape.kind in ("rectangle", "steel"))
    drawn = e.names_in(*(size for shape in shapes for _, size in shape.sizes))
    behind = reached_from(drawn, lambda name: trace.steps[name].uses if name in trace.steps else ())
    length = trace.plan.units["m"].dimension
    sizes = [
        step.id
        for dimension in (length, multiply(length, length, 1))
        for step in steps
        if step.id in behind and step.value and step.quantity.type.unit.dimension == dimension
    ]
    return sizes + [step.id for step in steps if notation_of(step.quantity)]


def _materials(steps: list[Step], outline: Outline) -> list[str]:
    """The options that tables are read by, then strengths and moduli, whose symbols are capitals."""
    bodies = (formula.body for formula in map(formula_of, outline.steps.values()) if formula)
    axes = (axis.operand for body in bodies if isinstance(body, Table) for axis in body.axes)
    keys, stress = {*map(outline.shown, e.names_in(*axes))}, outline.trace.plan.units["Pa"].dimension
    classes = [step.id for step in steps if step.quantity.type.choice and step.id in keys]
    stresses = (step for step in steps if step.quantity.type.unit.dimension == stress)
    return classes + [step.id for step in stresses if step.quantity.symbol[:1].isupper()]


def _forces(steps: list[Step], plan: Plan) -> list[str]:
    """Given forces, moments and line loads, which the head of a report always shows."""
    force, length = plan.units["N"].dimension, plan.units["m"].dimension
    dimensions = {force, multiply(force, length, 1), multiply(force, length, -1)}
    given = (step for step in steps if step.origin == "given" and step.value)
    return [step.id for step in given if step.quantity.type.unit.dimension in dimensions]


def _facts(names: list[str], given: dict[str, Step], working: Working) -> d.Inlines:
    facts: list[d.Inlines] = []
    labels = [working.trace.plan.quantities[name].label for name in names]
    for step in (given[name] for name in names if name in given):
        quantity, text = step.quantity, working.value_text(step)
        shared = labels.count(quantity.label) > 1
        if quantity.type.numeric:
            facts.append([d.Maths(working.equals(step))])
        elif quantity.type.choice and shared and quantity.instance:
            facts.append([*working.text(lowered(str(quantity.instance[-1]))), f" — {text}"])
        elif notation_of(quantity):
            facts.append([text])
        elif quantity.type.choice or step.value or quantity.if_not:
            facts.append(working.stated(step.id, working.known))
    return d.separated("; ", facts)
