"""Turns each kind of claim into questions about valid points."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, combinations
from typing import Any

import sympy

from normtrace.analysis.deadline import Deadline
from normtrace.analysis.proofs.cells import Cells
from normtrace.analysis.proofs.conditions import (
    TRUE,
    all_of,
    any_of,
    negated,
    renamed,
    with_tolerance,
)
from normtrace.analysis.proofs.context import ProofContext, as_input, is_optional, replaced
from normtrace.analysis.proofs.execution import Execution
from normtrace.analysis.proofs.questions import Question
from normtrace.compiler.constants import constant
from normtrace.compiler.symbolic import to_sympy
from normtrace.model import expressions as e
from normtrace.model.findings import Verdict
from normtrace.model.formulas import formula_expressions
from normtrace.model.functions import ROUNDING
from normtrace.model.i18n import in_all_languages, tr
from normtrace.model.plan import Claim
from normtrace.model.printing import show
from normtrace.model.rules import Bound, Input, Quantity, Rule, expressions_of
from normtrace.model.tables import Table
from normtrace.model.tolerance import HOLDS


def parts_of(claim: Claim, context: ProofContext, deadline: Deadline) -> Iterator[Question | Verdict | None]:
    """The questions that make up the claim. A part that is settled on the spot comes as its verdict."""
    question, target = question_of(claim, context)
    if claim.kind in ("holds", "solves"):
        yield question
        return
    (name,) = e.names_in(question.statement)
    quantity = question.context.quantities[name]
    if target is None:
        questions = list(_at_boundaries(question, quantity, claim.within))
        yield from questions
        selectors = map(question.context.quantities.__getitem__, _selectors(question.context, quantity))
        if not questions or any(map(_hides_boundaries, selectors)):
            yield Verdict(
                "undecided",
                in_all_languages(lambda: tr("it has no boundary, or one inside a table or a note")),
            )
        if _is_rounded(question.context, name):
            yield Verdict("undecided", in_all_languages(lambda: tr("it is rounded, and so has steps")))
        return

    axis = target.id if isinstance(target, e.Name) else ""
    tables = {}
    # A claim is about the cells as tabulated, whatever notes follow and wherever the quantity applies.
    taken = Execution(quantity._replace(notes=(), applies=())).taken
    for rule, chosen in taken:
        table = rule.formula.body
        if isinstance(table, Table) and (
            claim.kind == "follows" or target in [a.operand for a in table.axes]
        ):
            part = question._replace(assumed=all_of(chosen, question.assumed))
            tables[rule.source.at] = Cells(table, quantity.type, part, deadline)
    if claim.kind == "follows":
        for cells in tables.values():
            yield from cells.follow(target, claim.within)
        if not tables:
            equal = e.Compare("=", question.statement, target, quantity.type.unit)
            yield question._replace(statement=with_tolerance(equal, claim.within), shown=equal)
        return
    sign = 1 if claim.kind == "increases" else -1
    for cells in tables.values():
        yield from cells.monotonic(axis, sign)
    rest = [rule for rule in quantity.rules if rule.source.at not in tables]
    others = e.names_in(
        *(rule.when for rule in quantity.rules if rule.when),
        *(expr for rule in rest for expr in formula_expressions(rule.formula)),
    )
    if not tables or axis in question.context.with_dependencies(others):
        yield at_two_values(question, quantity, axis, sign)


def question_of(claim: Claim, context: ProofContext) -> tuple[Question, e.Expr | None]:
    """The claim's subject and target, among rules that have its substitutions and free names."""
    changes: dict[str, Quantity] = {}

    def plain(expr: e.Expr) -> e.Expr:
        if isinstance(expr, e.Name) and expr.branch:
            changes.update({copy.id: copy for copy in _branch(context, expr)})
            return e.Name(show(expr))
        return e.map_children(expr, plain)

    assumed = [claim.when and plain(claim.when)]
    substitutions = {name: plain(value) for name, value in claim.substitutions if value != e.Name(name)}
    for name, value in substitutions.items():
        changes[name] = replaced(context.quantities[name], value)
    for name in context.with_dependencies(e.names_in(*(value for _, value in claim.substitutions))):
        # Its default reads a substituted name, which would make a cycle.
        if not context.quantities[name].rules and substitutions.keys() & context.reads(name):
            changes.setdefault(name, as_input(context.quantities[name]))
    for name, *ends in claim.samples:
        quantity = changes[name] = as_input(context.quantities[name])
        assert quantity.input
        bounds = list(quantity.input.bounds)
        for op, end in zip((">=", "<="), ends, strict=True):
            if (limit := constant(end, None)) is None:
                assumed.append(e.Compare(op, e.Name(name), end, quantity.type.unit))
            else:
                bounds.append(Bound(op, limit))
        changes[name] = quantity._replace(input=Input(quantity.source, tuple(bounds)))

    subject, target = plain(claim.subject), claim.target and plain(claim.target)
    if isinstance(subject, e.Name) and (equation := context.quantities[subject.id]).role == "equation":
        # Written out, so that a counterexample shows both sides.
        assumed.append(any_of(reached for _, reached in context.execution(equation.id).taken))
        subject = next(formula_expressions(equation.rules[0].formula), subject)
    present = {name: TRUE for name in substitutions if is_optional(context.quantities[name])}
    context = context.changed(changes.values()).with_presence(present)
    statement = with_tolerance(subject, claim.within)
    return Question(context, all_of(*assumed), statement, subject, frozenset(substitutions)), target


def _branch(context: ProofContext, name: e.Name) -> list[Quantity]:
    """One branch as a quantity of its own, without its condition; and the rules inside its equation."""
    quantity = context.quantities[name.id]
    rules = [rule for rule in quantity.rules if name.branch in rule.source.cites] or quantity.rules
    alone = quantity._replace(
        input=None, rules=(Rule(rules[0].source, rules[0].formula),), notes=(), applies=()
    )
    suffix = show(name).removeprefix(name.id)
    return ProofContext(context.plan._replace(quantities=context.quantities | {name.id: alone})).copies(
        [name.id, *quantity.loop], suffix
    )


def _selectors(context: ProofContext, quantity: Quantity) -> dict[str, list[e.Expr]]:
    """The conditions of the quantity, and all of the flags and choices that they go through."""
    found = {quantity.id: [definition.when for definition in quantity.definitions if definition.when]}
    stack = list(e.names_in(*found[quantity.id]))
    while stack:
        other = context.quantities[stack.pop()]
        if other.id not in found and not other.type.numeric:
            found[other.id] = list(expressions_of(other))
            stack += e.names_in(*found[other.id])
    return found


def _comparisons(expressions: Iterable[e.Expr]) -> list[e.Compare]:
    return [
        node for expr in expressions for node in e.walk(expr) if isinstance(node, e.Compare) and node.unit
    ]


def _is_rounded(context: ProofContext, name: str) -> bool:
    formulas = (
        x for other in context.with_dependencies([name]) for x in expressions_of(context.quantities[other])
    )
    return any(isinstance(node, e.Call) and node.function in ROUNDING for x in formulas for node in e.walk(x))


def _hides_boundaries(quantity: Quantity) -> bool:
    """Whether it has boundaries in the bands of a table, or in a note that tests the value before it."""
    bodies = (definition.formula.body for definition in quantity.definitions)
    axes = (axis for body in bodies if isinstance(body, Table) for axis in body.axes)
    tested = e.names_in(*(note.when for note in quantity.notes if note.when))
    return quantity.id in tested or any(axis.unit and not axis.linear for axis in axes)


def _boundary(test: e.Compare) -> tuple[Any, int]:
    """A canonical expression that is zero on the boundary, and its sign relative to `left - right`."""
    _, gap = sympy.expand_mul(to_sympy(e.Binary("-", test.left, test.right))).as_content_primitive()
    return (-gap, -1) if gap.could_extract_minus_sign() else (gap, 1)


def _at_boundaries(question: Question, quantity: Quantity, within: e.Expr | None) -> Iterator[Question]:
    """On each boundary, the rules are read as they stand just below it, on it and just above it."""
    context = question.context
    tests = {
        name: _comparisons(expressions_of(context.quantities[name]))
        for name in context.with_dependencies([quantity.id])
    }
    selecting = _comparisons(chain(*_selectors(context, quantity).values()))
    boundaries = {_boundary(test)[0]: test for test in selecting if quantity.id not in e.names_in(test)}
    for gap, test in boundaries.items():
        names = set(e.names_in(test))
        alike = (other for found in tests.values() for other in found if set(e.names_in(other)) == names)
        directions = {other: found[1] for other in alike if (found := _boundary(other))[0] == gap}
        copied = (
            context.with_dependents(n for n, found in tests.items() if directions.keys() & found)
            & tests.keys()
        )
        sides: dict[tuple[bool, ...], str] = {}
        copies = []
        for side, mark in ((-1, "(-)"), (1, "(+)"), (0, "(0)")):
            truths = {other: side * sign in HOLDS[other.op] for other, sign in directions.items()}
            if sides.setdefault(tuple(truths.values()), mark) == mark:
                copies += context.copies(copied, mark, partial(_with_truths, truths=truths))
        both = context.changed(copies)
        for first, second in combinations(sides.values(), 2):
            equal = e.Compare(
                "=", e.Name(quantity.id + first), e.Name(quantity.id + second), quantity.type.unit
            )
            on_boundary = all_of(test._replace(op="="), question.assumed)
            shown = all_of(test._replace(op="="), negated(equal))
            yield Question(both, on_boundary, with_tolerance(equal, within), shown, question.substituted)


def _with_truths(expr: e.Expr, truths: dict[e.Compare, bool]) -> e.Expr:
    if isinstance(expr, e.Compare) and expr in truths:
        return e.Truth(truths[expr])
    return e.map_children(expr, lambda child: _with_truths(child, truths))


def at_two_values(question: Question, quantity: Quantity, axis: str, sign: int) -> Question:
    """The rules are read twice: at a value of the axis, and at a greater one."""
    context = question.context.changed([as_input(question.context.quantities[axis])])
    copied = context.with_dependents([axis]) | {quantity.id}
    ids = {name: name + "(2)" for name in copied}
    variable = context.quantities[axis]
    rises = e.Compare(
        "<", e.Name(axis), e.Name(ids[axis]), variable.type.unit if variable.type.numeric else None
    )
    assumed = all_of(rises, question.assumed, renamed(question.assumed, ids))
    statement = e.Compare(
        "<=" if sign > 0 else ">=", e.Name(quantity.id), e.Name(ids[quantity.id]), quantity.type.unit
    )
    return Question(context.changed(context.copies(copied, "(2)")), assumed, statement)
