"""The values that a calculation starts from, and where each came from."""

import math

from normtrace.inputs.notations import inner_parts, notation_of
from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.plan import InputGroup
from normtrace.model.rules import Rule, reached_from
from normtrace.model.tables import Table
from normtrace.model.trace import Step
from normtrace.report import document as d
from normtrace.report.calculation.departures import Departures
from normtrace.report.calculation.drawing import figures
from normtrace.report.calculation.grounds import is_amended_default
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
        names = [outline.working.named(quantity.id) for quantity in quantities]
        blocks.append(d.Paragraph([tr("Given but not used: "), *d.separated(", ", names), "."]))
    return [*blocks, *figures(outline.full)]


class _Rows:
    def __init__(self, outline: Outline, departures: Departures) -> None:
        self._outline, self._departures = outline, departures
        plan, given = outline.trace.plan, outline.trace.case.given
        notations = filter(None, map(notation_of, plan.quantities.values()))
        self._parts = {part.id for notation in notations for _, part in notation.parts}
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


def _given(group: InputGroup, outline: Outline) -> d.Inlines:
    working, facts = outline.working, list[d.Inlines]()
    for name in map(outline.trace.plan.canonical, (*group.needed, *group.optional)):
        step = outline.steps.get(name)
        if step is None or step.origin != "given":
            continue
        text, type_ = working.value_text(step), step.quantity.type
        if type_.numeric:
            facts.append([d.Maths(working.equals(step))])
        elif notation_of(step.quantity):
            # Several kinds of bars are told apart by their copies.
            copies = [lowered(str(copy)) for copy in step.quantity.instance[-1:] if copy and facts]
            facts.append([printable(" — ".join([*copies, text]))])
        elif type_.choice or step.value or step.quantity.if_not:
            facts.append(working.stated(name, working.known))
    return d.separated("; ", facts)


def member(outline: Outline) -> list[tuple[str, d.Inlines]]:
    """By the groups that it asks for; or the sizes that are drawn, the keys of tables and the strengths."""
    trace, working = outline.trace, outline.working
    if trace.plan.input_groups:
        return [
            (str(group.label).partition(":")[0], _given(group, outline)) for group in trace.plan.input_groups
        ]
    drawn = e.names_in(
        *(size for shape in trace.plan.shapes if shape.kind != "compression" for _, size in shape.sizes)
    )
    behind = reached_from(drawn, lambda name: trace.steps[name].uses if name in trace.steps else ())
    keys = {
        outline.shown(name)
        for step in outline.steps.values()
        for stage in step.stages
        if isinstance(stage.definition, Rule) and isinstance(table := stage.definition.formula.body, Table)
        for axis in table.axes
        for name in e.names_in(axis.operand)
    }
    given = [step for step in outline.inputs if step.origin != "default"]
    numbers = [step for step in given if step.quantity.type.numeric and step.value]
    behind -= inner_parts(trace.plan)
    sizes = [step for step in numbers if step.id in behind and not step.quantity.type.unit.dimension[1]]
    sizes.sort(key=lambda step: step.quantity.type.unit.dimension != trace.plan.units["m"].dimension)
    # A strength or a modulus has a capital letter, and a stress a small one.
    strengths = [
        step
        for step in numbers
        if step.quantity.type.unit.dimension == trace.plan.units["Pa"].dimension
        and step.quantity.symbol[:1].isupper()
    ]
    materials = [
        working.stated(step.id, working.known)
        for step in given
        if step.quantity.type.choice and step.id in keys
    ]
    materials += [[d.Maths(working.equals(step))] for step in strengths]
    section: list[d.Inlines] = [[d.Maths(working.equals(step))] for step in sizes]
    section += [[working.value_text(step)] for step in given if notation_of(step.quantity)]
    return [(tr("Section"), d.separated("; ", section)), (tr("Materials"), d.separated("; ", materials))]
