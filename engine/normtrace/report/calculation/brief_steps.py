"""One step as an engineer writes it: a line of working, and a reason only where it matters."""

import re
from collections.abc import Iterator

from normtrace.model import expressions as e
from normtrace.model import tables
from normtrace.model.formulas import Clamp, Formula, Root, formula_expressions
from normtrace.model.i18n import tr
from normtrace.model.trace import Stage, Step
from normtrace.report import document as d
from normtrace.report.calculation.grounds import (
    Test,
    effective_stages,
    expression_of,
    formula_of,
    is_numeric,
    is_over_rows,
)
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.sentence import Sentence
from normtrace.report.calculation.step_parts import (
    clause_of,
    key_text,
    label_of,
    looked_up,
    outcome_line,
    root_checks,
    statement_of,
)
from normtrace.report.document import Block, Inlines
from normtrace.report.maths import tree as m
from normtrace.report.maths.units import unit_text
from normtrace.report.prose import lowered
from normtrace.runtime.reasons import Known


class BriefWriter:
    """Takes the steps in the order of the report, since a reason is given once."""

    def __init__(self, outline: Outline) -> None:
        self._outline, self._working = outline, outline.working
        self._replacements = outline.abridgement.replacements
        self._told: list[Inlines] = []

    def blocks(self, step: Step) -> list[Block]:
        text, type_ = Sentence(), step.quantity.type
        tests = self._outline.abridgement.compared(step)
        if type_.kind == "flag" and not (step.stages and step.stages[-1].cells):
            self._answer(step, tests, text)
        else:
            self._value(step, text)
            formula = formula_of(step)
            body = expression_of(formula)
            # Where a step only states a number or an option, the reason is all that there is to check.
            bare = body is not None and not e.names_in(body)
            axes = e.names_in(*formula_expressions(formula)) if formula and body is None else ()
            keys = {e.Name(self._outline.shown(name)) for name in axes}
            tests = [test for test in tests if test.expr not in keys and (bare or not self._is_plain(test))]
            if step.quantity.series:
                text.say(", " + tr("the least option that passes"))
            if reasons := self._reasons(tests, bare):
                text.say(", " + tr("since") + " ", *d.separated("; ", reasons))
        return text.end()

    def _is_plain(self, test: Test) -> bool:
        return is_numeric(test.expr) and self._replacements.is_plain(test)

    def _answer(self, step: Step, tests: list[Test], text: Sentence) -> None:
        """The title states the outcome, so this gives what it follows from."""
        facts = self._reasons([test for test in tests if is_numeric(test.expr)] or tests, True)
        if is_over_rows(step):
            facts = [[tr("in every row") if step.value else tr("not in every row")]]
        text.say(*d.separated("; ", facts))
        if step.quantity.role != "value":
            text.say(*[" — "] * bool(facts), *outcome_line(step, self._working))

    def _reasons(self, tests: list[Test], again: bool) -> list[Inlines]:
        found: list[Inlines] = []
        for test in tests:
            for fact in self._facts(test, again):
                if fact not in found and (again or fact not in self._told):
                    found.append(fact)
        self._told += found
        return found

    def _facts(self, test: Test, bare: bool) -> list[Inlines]:
        working = self._working
        if not isinstance(test.expr, e.Name):
            return working.facts(test.expr, test.holds, test.known)
        step = working.trace.steps[test.expr.id]
        quantity, shown = step.quantity, step.id in self._outline.steps
        if quantity.type.choice:
            return [working.stated(step.id, test.known)] if shown or bare else []
        # A check that is made for each row or size is told apart by its copy.
        told = step.value or (bare and quantity.if_not)
        if quantity.role == "check":
            return [label_of(step, working, self._outline.steps.values(), lowered(statement_of(step)))]
        return [working.stated(step.id, test.known)] if told else []

    def _value(self, step: Step, text: Sentence) -> None:
        working = self._working
        if step.origin == "default":
            default = expression_of(formula_of(step))
            assert default is not None and step.value is not None
            text.say(d.Maths(working.valued(default, working.known, step.value, step)))
        stages = effective_stages(step)
        for index, stage in enumerate(stages):
            definition = stage.definition
            if isinstance(definition, Clamp):
                continue
            known = working.known.before(step, definition)
            if index:
                clause = clause_of(definition.source.cites, working.trace)
                text.say("; " + (tr("by {clause}", clause=clause) if clause else tr("then")) + " ")
            node = self._stage(step, stage, definition.formula, known, text)
            later = stages[index + 1].definition if index + 1 < len(stages) else None
            clamps = definition.formula.clamps if step.quantity.type.numeric else ()
            near = [clamp for clamp in clamps if self._replacements.shows_bound(step, clamp)]
            if node and clamps and isinstance(later, Clamp):
                node = self._bounded(node, step, later, "<" if later.side == "least" else ">", known)
            elif node and near:
                node = self._bounded(node, step, near[0], "≥" if near[0].side == "least" else "≤", known)
            text.say(*[d.Maths(node)] if node else [])
            if isinstance(table := definition.formula.body, tables.Table):
                text.say(" (", *d.separated("; ", [*self._keys(stage, table, known)]), ")")
            if isinstance(later, Clamp):
                text.say(", " + tr("so we take") + " ", *self._taken(step, stages[index + 1]))

    def _taken(self, step: Step, stage: Stage) -> Inlines:
        if step.quantity.type.numeric:
            return [d.Maths(self._working.equals(step, stage.value))]
        return [d.Styled(self._working.value_text(step, stage.value), "strong")]

    def _bounded(self, node: m.Node, step: Step, clamp: Clamp, sign: str, known: Known) -> m.Node:
        working, value = self._working, known.value(clamp.bound) or 0
        bound = working.worked(clamp.bound, known, value, step.quantity.type.unit, working.digits_of(step.id))
        return m.joined(sign, node, bound)

    def _stage(
        self, step: Step, stage: Stage, formula: Formula, known: Known, text: Sentence
    ) -> m.Node | None:
        """Says what leads up to the stage's value, and gives the line that ends in it."""
        working, body = self._working, formula.body
        if isinstance(body, tables.Table):
            if step.quantity.type.numeric:
                return looked_up(step, stage, body, working)
        elif isinstance(body, Root):
            left, right = map(working.written, (body.left, body.right))
            text.say(
                tr("from the equation") + " ",
                d.Maths(working.typesetter.equation(Root(left, right, left, right))),
            )
            found = d.Maths(working.equals(step, stage.value))
            checks: list[Inlines] = [
                [d.Maths(node)] for node in root_checks(step, stage, body, known, working)
            ]
            text.say(" " + tr("we find") + " ", found)
            if checks:
                text.say("; " + tr("to check it:") + " ", *d.separated("; ", checks))
            return None
        elif (expr := expression_of(formula)) and step.quantity.type.numeric:
            return working.valued(expr, known, stage.value, step)
        text.say(d.Styled(working.value_text(step, stage.value), "strong"))
        if isinstance(body, e.Call):
            options = [working.stated(self._outline.shown(name), known) for name in e.names_in(body)]
            text.say(" (", *d.separated("; ", options), ")")
        return None

    def _keys(self, stage: Stage, table: tables.Table, known: Known) -> Iterator[Inlines]:
        working = self._working
        for position, axis in enumerate(table.axes):
            if axis.unit is None:
                for name in e.names_in(axis.operand):
                    step = working.trace.steps[self._outline.shown(name)]
                    option = working.value_text(step)
                    # A class or a phrase speaks for itself.
                    yield working.stated(step.id, known) if option.isalpha() else [option]
                continue
            value = known.value(axis.operand) or 0
            fact: Inlines = [d.Maths(working.worked(axis.operand, known, value, axis.unit, working.digits))]
            keys = list(dict.fromkeys(read.cell.keys[position] for read in stage.cells))
            texts, unit = [key_text(key, None) for key in keys], f" {unit_text(axis.unit.text)}".rstrip()
            if len(keys) > 1:
                fact.append(", " + tr("between {low} and {high}", low=texts[0], high=texts[-1] + unit))
            elif keys[0].low != keys[0].high:
                fact.append(", " + re.sub(r"^> *(\S+) *[≤<] *", r"\1…", texts[0]) + unit)
            yield fact
