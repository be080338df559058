"""One step in full: why its rule holds, its working, and what its symbols mean."""

from collections.abc import Iterable, Iterator
from itertools import takewhile

from normtrace.model import expressions as e
from normtrace.model import rules as r
from normtrace.model import tables
from normtrace.model.formulas import Clamp, Refuse, Root, Rows, formula_expressions
from normtrace.model.i18n import tr
from normtrace.model.trace import Stage, Step, Value
from normtrace.model.units import Unit
from normtrace.report import document as d
from normtrace.report.calculation.grounds import branch_conditions, is_over_rows, simple_tests
from normtrace.report.calculation.step_parts import (
    clause_of,
    key_text,
    looked_up,
    outcome_line,
    outcome_tag,
    root_checks,
)
from normtrace.report.calculation.substitution import figure
from normtrace.report.calculation.working import Working, chain, is_computed, number_text
from normtrace.report.document import Block, Inlines
from normtrace.report.maths import tree as m
from normtrace.report.maths.breaking import width
from normtrace.report.maths.typeset import has_symbol
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import lowered
from normtrace.runtime.reasons import Known

# A wider fact, in ems, gets lines of its own.
_WIDEST_IN_TEXT = 24


class StepWriter:
    """Takes the steps in the order of the report, since a legend explains only what is new."""

    def __init__(self, working: Working) -> None:
        self.working = working
        self.trace = working.trace
        self.typesetter = working.typesetter
        self._explained: set[str] = set()

    def blocks(self, step: Step) -> list[Block]:
        self._explained.add(step.id)
        if step.value is None:
            return [*self._not_applicable(step)]
        blocks = [block for index in range(len(step.stages)) for block in self._stage(step, index)]
        if step.origin == "default":
            assert step.quantity.input and step.quantity.input.default
            blocks.append(
                d.Equation(
                    self.working.valued(step.quantity.input.default, self.working.known, step.value, step)
                )
            )
        blocks += self._legend(step)
        for note in step.rejected:
            if isinstance(note, r.Note) and note.when:
                facts = self._deciding([note.when], self.working.known.before(step, note))
                clause = clause_of(note.source.cites, self.trace) or note.name
                blocks += _told(tr("Not applied: {clause}, since", clause=clause), facts)
        if step.quantity.role != "value":
            blocks.append(d.Paragraph(outcome_line(step, self.working)))
        cautions = (text for name, text in self.trace.cautions if name == step.id)
        return blocks + [d.Callout(self.working.text(text), "warn") for text in cautions]

    def _valued(self, expr: e.Expr, known: Known, value: Value, step: Step) -> Block:
        if isinstance(expr, e.Option) and not step.quantity.symbol:
            return _answer(self.working.value_text(step, value))
        if isinstance(expr, e.Name) and step.quantity.type.choice and not step.quantity.symbol:
            return d.Paragraph([tr("Taken from:") + " ", *self.working.stated(expr.id, known)], "small")
        return self._worded(self.working.valued(expr, known, value, step))

    def _worded(self, node: m.Node) -> Block:
        """A formula whose terms are labels reads better as a sentence, and wraps like one."""
        parts = list(_unfenced(node))
        if not any(isinstance(part, m.Link) and isinstance(part.body, m.Words) for part in parts):
            return d.Equation(node)
        text: Inlines = []
        for part in parts:
            match part:
                case m.Link(body=m.Words()):
                    text += self.working.named(part.name)
                case m.Operator():
                    text.append(f" {part.text} ")
                case m.Words() | m.Mark():
                    text.append(part.text)
                case _:
                    text.append(d.Maths(part))
        return d.Paragraph(text, "small")

    def _not_applicable(self, step: Step) -> Iterator[Block]:
        known, quantity = self.working.known, step.quantity
        conditions = (*quantity.applies, *(found for rule in quantity.rules for found in rule.applies))
        failed = [when for when, reason, _ in conditions if reason == step.reason and known.value(when) == 0]
        yield from _told(tr("Since"), self._deciding(failed[:1], known))
        yield d.Paragraph([outcome_tag(step, self.working), " ", *self.working.text(step.reason)])

    def _deciding(self, conditions: Iterable[e.Expr], known: Known) -> list[Inlines]:
        tests = dict.fromkeys(test for condition in conditions for test in known.deciding(condition))
        facts = [fact for test, holds in tests for fact in self.working.facts(test, holds, known)]
        return [fact for index, fact in enumerate(facts) if fact not in facts[:index]]

    def _stage(self, step: Step, index: int) -> Iterator[Block]:
        stage = step.stages[index]
        definition = stage.definition
        if isinstance(definition, Clamp):
            return
        known = self.working.known.before(step, definition)
        yield from self._reason(step, definition, known)
        body = definition.formula.body
        if isinstance(body, tables.Table):
            yield from self._look_up(step, stage, body, known)
        elif isinstance(body, Root):
            yield from self._root(step, stage, body, known)
        elif not isinstance(body, Refuse | Rows):
            if is_over_rows(step):
                yield d.Paragraph([tr("in every row") if step.value else tr("not in every row")])
            elif step.quantity.type.kind == "flag":
                yield from self._condition(body, known)
            else:
                yield self._valued(body, known, stage.value, step)
        bound = list(takewhile(lambda later: isinstance(later.definition, Clamp), step.stages[index + 1 :]))
        for clamp in definition.formula.clamps:
            yield from self._clamp(step, clamp, any(later.definition is clamp for later in bound), known)

    def _reason(self, step: Step, definition: r.Rule | r.Note, known: Known) -> list[Block]:
        conditions = branch_conditions(step, definition)
        if isinstance(definition, r.Note):
            clause = clause_of(definition.source.cites, self.trace) or definition.name
            if facts := self._deciding(conditions, known):
                return _told(tr("By {clause}, since", clause=clause), facts)
            return [d.Paragraph([tr("By {clause}:", clause=clause)], "small")]
        return _told(tr("Since"), self._deciding(conditions, known))

    def _condition(self, condition: e.Expr, known: Known) -> Iterator[Block]:
        """The condition as written, then each of its tests that the run could decide."""
        tests = [(test, known.value(test)) for test in simple_tests(condition)]
        facts = [
            f
            for test, holds in tests
            if holds is not None
            for f in self.working.facts(test, bool(holds), known, len(tests) == 1)
        ]
        if not isinstance(condition, e.Truth):
            yield self._worded(m.row(m.Words(tr("Condition:") + " "), self.typesetter.expression(condition)))
        for index, fact in enumerate(facts):
            if fact not in facts[:index]:
                alone = fact[0] if len(fact) == 1 else None
                yield d.Equation(alone.node) if isinstance(alone, d.Maths) else d.Paragraph(fact)

    def _clamp(self, step: Step, clamp: Clamp, binds: bool, known: Known) -> list[Block]:
        value, type_ = known.value(clamp.bound) or 0, step.quantity.type
        if binds:
            lead = (
                tr("This is below the lower bound, so")
                if clamp.side == "least"
                else tr("This is above the upper bound, so")
            )
            return [
                d.Paragraph([lead], "small"),
                self._valued(clamp.bound, known, value, step),
            ]
        bound = self.typesetter.expression(clamp.bound, type_.choice)
        if type_.numeric:
            bound = self.working.worked(clamp.bound, known, value, type_.unit, self.working.digits)
        lead = (
            tr("This is not below the lower bound")
            if clamp.side == "least"
            else tr("This is not above the upper bound")
        )
        return _told(lead, [[d.Maths(bound)]])

    def _root(self, step: Step, stage: Stage, root: Root, known: Known) -> Iterator[Block]:
        working, unit, digits = self.working, step.quantity.type.unit, self.working.digits_of(step.id)
        unknown = self.typesetter.name(step.id)
        yield d.Equation(self.typesetter.equation(root))
        low, high = (
            working.worked(end, known, known.value(end) or 0, unit, digits) for end in (root.low, root.high)
        )
        yield from _told(
            tr("The root is sought in the range"), [[d.Maths(m.joined("≤", low, unknown, high))]]
        )
        yield d.Equation(working.equals(step, stage.value))
        if checks := root_checks(step, stage, root, known, working):
            yield d.Paragraph([tr("With the root substituted:")], "small")
            yield from map(d.Equation, checks)

    def _look_up(self, step: Step, stage: Stage, table: tables.Table, known: Known) -> Iterator[Block]:
        working, type_ = self.working, step.quantity.type
        choices = [self.typesetter.choice_of(axis.operand) for axis in table.axes]
        facts: list[Inlines] = []
        for position, axis in enumerate(table.axes):
            key, value = stage.cells[0].cell.keys[position], known.value(axis.operand) or 0
            if axis.unit is None:
                facts += [working.stated(name, known) for name in e.names_in(axis.operand)]
                continue
            node = working.worked(axis.operand, known, value, axis.unit, working.digits)
            facts.append([d.Maths(node)])
            if len(stage.cells) == 1 and key.low != key.high:
                facts[-1].append(f" ({key_text(key, None)} {unit_text(axis.unit.text)}".rstrip() + ")")
        yield from _told(tr("From the table:"), facts)
        if len(stage.cells) > 1:
            yield self._cells(stage, table, choices, type_.unit)
        name = self.typesetter.name(step.id)
        if not type_.numeric:
            option = working.value_text(step, stage.value)
            yield d.Equation(chain(name, m.Words(option))) if step.quantity.symbol else _answer(option)
            return
        yield d.Equation(looked_up(step, stage, table, working))

    def _cells(self, stage: Stage, table: tables.Table, choices: list[r.Choice | None], unit: Unit) -> Block:
        varying = [
            i for i, axis in enumerate(table.axes) if len({read.cell.keys[i] for read in stage.cells}) > 1
        ]
        scale = [m.Mark(m.TIMES), m.number(table.scale)] if table.scale else []
        head: list[Inlines] = [
            [d.Maths(self.typesetter.expression(table.axes[i].operand)), _in(table.axes[i].unit)]
            for i in varying
        ]
        head += [[tr("Cell"), _in(unit)], [tr("Weight")]]
        rows = [
            d.TableRow(
                [
                    *[list[d.Inline]([key_text(cell.keys[i], choices[i])]) for i in varying],
                    [d.Maths(m.row(m.number(cell.text), *scale)) if scale else number_text(cell.text)],
                    [number_text(figure(weight, self.working.digits))],
                ]
            )
            for cell, weight in stage.cells
        ]
        return d.Table((min(18, 90 // len(head)),) * len(head), head, rows)

    def _legend(self, step: Step) -> list[Block]:
        formulas = (s.definition.formula for s in step.stages if not isinstance(s.definition, Clamp))
        written = (
            x for f in formulas if not isinstance(f.body, tables.Table) for x in formula_expressions(f)
        )
        lines: list[Inlines] = []
        for name in e.names_in(*written):
            other = self.trace.steps.get(name)
            if other and has_symbol(other.quantity) and other.quantity.label and name not in self._explained:
                self._explained.add(name)
                meaning = self.working.text(lowered(str(other.quantity.label)))
                value = "" if is_computed(other) else f" = {self.working.value_text(other)}"
                lines.append([d.Maths(self.typesetter.name(name)), f"{value} — ", *meaning, ";"])
        if not lines:
            return []
        lines[-1][-1] = "."
        return [d.Legend(tr("where"), lines)]


def _answer(text: str) -> Block:
    return d.Paragraph([d.Styled(text, "strong")])


def _unfenced(node: m.Node) -> Iterator[m.Node]:
    for item in m.items_of(node):
        if isinstance(item, m.Fenced):
            yield from (m.Mark(item.pair[0]), *_unfenced(item.body), m.Mark(item.pair[1]))
        else:
            yield item


def _in(unit: Unit | None) -> str:
    return f", {unit_text(unit.text)}" if unit and unit.text else ""


def _told(lead: str, facts: list[Inlines]) -> list[Block]:
    """The facts in one sentence, but for those too wide to stand in a line of text."""
    if not facts:
        return []
    narrow: list[Inlines] = []
    wide: list[Block] = []
    for fact in facts:
        first = fact[0]
        if isinstance(first, d.Maths) and width(first.node) > _WIDEST_IN_TEXT:
            wide.append(d.Equation(m.row(first.node, *(m.Words(p) for p in fact[1:] if isinstance(p, str)))))
        else:
            narrow.append(fact)
    return [d.Paragraph([f"{lead} ", *d.separated("; ", narrow)], "small"), *wide]
