"""Formulas that copies of a module share, such as load states: written once, then given in a table."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from normtrace.model import expressions as e
from normtrace.model.formulas import Clamp
from normtrace.model.i18n import Text, tr
from normtrace.model.trace import Step
from normtrace.report import document as d
from normtrace.report.calculation.abridgement import Abridgement
from normtrace.report.calculation.grounds import effective_stages, expression_of, formula_of, is_numeric
from normtrace.report.calculation.substitution import digits_to_redo
from normtrace.report.calculation.terms import renamed
from normtrace.report.calculation.working import Working
from normtrace.report.maths.flattening import flattened

# More columns would not fit the page.
_MOST_STATES = 4


class States(NamedTuple):
    """A row is named by its quantity in the state whose formula is written out."""

    within: tuple[Text, ...]  # the copies that hold all the states
    columns: list[Text]
    rows: dict[str, dict[Text, str]]
    tabled: list[str]  # the steps that only the table gives

    def state_of(self, step: Step) -> Text | None:
        copies, depth = step.quantity.instance, len(self.within)
        inside = copies[:depth] == self.within and len(copies) > depth and copies[depth] in self.columns
        return copies[depth] if inside else None


class _Likeness(NamedTuple):
    step: str
    first: str
    state: Text
    first_state: Text
    operands: dict[str, str]  # those of the first step, and what stands for each


def find_states(steps: list[Step], abridgement: Abridgement) -> list[States]:
    """Each of the `steps` comes after those that it uses."""
    written: dict[Hashable, list[tuple[Step, tuple[str, ...]]]] = {}
    families: dict[tuple[tuple[Text, ...], Text], list[_Likeness]] = {}
    cautioned = {name for name, _ in abridgement.replacements.trace.cautions}
    for step in steps:
        quantity = step.quantity
        if quantity.role != "value" or not quantity.instance or quantity.extremes or step.id in cautioned:
            continue
        form, operands = _form(step, abridgement)
        for first, first_operands in written.setdefault(form, []):
            mine, its = step.quantity.instance, first.quantity.instance
            apart = [at for at, pair in enumerate(zip(mine, its, strict=False)) if pair[0] != pair[1]]
            if len(mine) == len(its) and len(apart) == 1 and operands:
                at = apart[0]
                pairs = dict(zip(first_operands, operands, strict=True))
                likeness = _Likeness(step.id, first.id, mine[at], its[at], pairs)
                families.setdefault((mine[:at], its[at]), []).append(likeness)
                break
        else:
            written[form].append((step, operands))
    order = {name: at for at, name in enumerate(abridgement.replacements.trace.plan.quantities)}
    tables = (_tabulated(within, family, order) for (within, _), family in families.items())
    return [states for states in tables if len(states.tabled) > 1]


def _form(step: Step, abridgement: Abridgement) -> tuple[Hashable, tuple[str, ...]]:
    """What is written in the step with its names made anonymous, and those names."""
    found = abridgement.replacements
    parts = [*map(found.written, abridgement.formulas(step))]
    if not step.quantity.type.numeric or not e.names_in(*parts):
        parts += [found.simplified(test.expr) for test in abridgement.compared(step) if is_numeric(test.expr)]
    names = e.names_in(*parts)
    anonymous = {name: e.Name(str(at)) for at, name in enumerate(names)}
    definitions = (stage.definition for stage in effective_stages(step))
    places = [found.side if isinstance(found, Clamp) else found.source.at for found in definitions]
    answer = None if step.quantity.type.numeric else step.value
    cells = [read.cell for stage in step.stages for read in stage.cells]
    return (answer, *places, *cells, *(renamed(part, anonymous) for part in parts)), names


def _tabulated(within: tuple[Text, ...], family: list[_Likeness], order: dict[str, int]) -> States:
    columns, rows, tabled = [family[0].first_state], dict[str, dict[Text, str]](), []
    for like in family:
        cells = like.operands | {like.first: like.step}
        # One symbol of the first state cannot stand for two of another.
        if any(rows.get(first, {}).get(like.state, name) != name for first, name in cells.items()):
            continue
        # Nor can a row be the result of another formula than its own.
        if any(
            name in tabled and like.state not in rows.get(first, ()) for first, name in like.operands.items()
        ):
            continue
        if like.state not in columns:
            if len(columns) == _MOST_STATES:
                continue
            columns.append(like.state)
        for first, name in cells.items():
            rows.setdefault(first, {like.first_state: first})[like.state] = name
        tabled.append(like.step)
    first_steps = {like.state: order[like.step] for like in family}
    columns[1:] = sorted(columns[1:], key=first_steps.__getitem__)
    varying = (name for name, cells in rows.items() if len(set(cells.values())) > 1)
    return States(
        within,
        columns,
        {name: rows[name] for name in sorted(varying, key=lambda n: order.get(n, -1))},
        tabled,
    )


def widen_operands(states: States, working: Working) -> None:
    """A table shows no substitution, so its operands carry the digits that its results need."""
    for name in reversed(states.tabled):
        step = working.trace.steps[name]
        body = expression_of(formula_of(step))
        if body and step.quantity.type.numeric:
            body = working.written(body)
            operands = working.operands(body, working.known)
            digits = digits_to_redo(body, operands, working.units, working.digits)
            for operand in operands:
                working.widen(operand, digits)


def states_table(
    states: States, working: Working, abridgement: Abridgement, numbers: dict[str, int]
) -> d.Table:
    def split(name: str) -> Iterator[tuple[d.Inline | None, dict[Text, str]]]:
        """What the formula of a step gives is one row, and what only stands in its place is another."""
        row = states.rows[name]
        for results in (False, True):
            cells = {state: x for state, x in row.items() if x == name or (x in states.tabled) == results}
            if len(set(cells.values())) > 1:
                anchor = d.anchor_of(working.trace.plan.quantities[name].id)
                yield d.Reference(tr("step {n}", n=numbers[name]), anchor) if results else None, cells

    def cell(step: Step | None) -> d.Inlines:
        if step is None:
            return ["—"]
        if step.quantity.type.numeric:
            return [d.Maths(working.equals(step))]
        tests = abridgement.compared(step)
        nodes = (
            working.outcome(x, holds, known)
            for x, holds, known in tests
            if isinstance(x, e.Compare) and x.unit
        )
        return d.separated("; ", [[d.Maths(flattened(node) or node)] for node in nodes]) or [
            working.value_text(step)
        ]

    steps, width = working.trace.steps, 84 // len(states.columns)
    rows = []
    for name in sorted(states.rows, key=lambda first: numbers.get(first, 0)):
        for step, cells in split(name):
            head: d.Inlines = [step] if step else [tr("in place of") + " ", *working.named(name)]
            rows.append(
                d.TableRow([head, *(cell(steps.get(cells.get(state, ""))) for state in states.columns)])
            )
    head_row: list[d.Inlines] = [[tr("Formula")], *map(working.text, states.columns)]
    return d.Table((16, *[width] * len(states.columns)), head_row, rows, tr("Values in each case"))
