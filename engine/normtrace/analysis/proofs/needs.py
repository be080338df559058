"""Where a run reads a quantity at all: a gap in a rule that is never reached there is no gap."""

from collections.abc import Iterator

from normtrace.analysis.proofs.conditions import (
    FALSE,
    TRUE,
    all_of,
    any_of,
    applies,
    negated,
    none_holds,
    selected,
)
from normtrace.analysis.proofs.context import ProofContext
from normtrace.model import expressions as e
from normtrace.model.rules import GUARD_ROLES, Formula, Quantity, Rule, Type, formula_expressions


def _where_read(expr: e.Expr, name: str) -> e.Expr:
    """Where evaluating the expression gets as far as the name."""
    if isinstance(expr, e.Unary):
        return _where_read(expr.operand, name)
    if not isinstance(expr, e.Logic):
        return TRUE if name in e.names_in(expr) else FALSE
    passed = [part if expr.op == "and" else negated(part) for part in expr.operands]
    first = next((i for i, part in enumerate(expr.operands) if name in e.names_in(part)), None)
    if first is None:
        return FALSE
    only = not any(name in e.names_in(part) for part in expr.operands[first + 1 :])
    return all_of(*passed[:first], _where_read(expr.operands[first], name) if only else TRUE)


def _places(user: Quantity) -> Iterator[tuple[e.Expr, e.Expr]]:
    """Each expression of the quantity, after a condition that holds whenever it is evaluated."""
    applied = applies(user)
    yield TRUE, applied
    if user.input:
        yield from ((applied, expr) for expr in (user.input.default_when, user.input.default) if expr)
    for index, rule in enumerate(user.rules):
        yield all_of(applied, none_holds(user.rules[:index] if user.ordered else ())), rule.when or TRUE
        taken = all_of(applied, selected(user, index))
        yield taken, applies(rule)
        yield from ((all_of(taken, applies(rule)), expr) for expr in formula_expressions(rule.formula))
    for note in user.notes:
        yield applied, note.when or TRUE
        when = None if note.when and user.id in e.names_in(note.when) else note.when
        yield from ((all_of(applied, when), expr) for expr in formula_expressions(note.formula))


def where_needed(context: ProofContext, name: str) -> tuple[ProofContext, e.Expr]:
    """A condition that holds wherever a run of the results reads the name, with flags for its parts."""
    results = set(context.plan.result_ids)
    known: dict[str, e.Expr] = {}
    flags = []

    def needed(name: str) -> e.Expr:
        if name in known:
            return known[name]
        known[name] = TRUE  # which is the safe answer inside a loop
        quantity = context.quantities[name]
        if quantity.role in GUARD_ROLES:
            condition = any_of(map(needed, quantity.triggers)) if quantity.triggers else TRUE
        else:
            users = (context.quantities[user] for user in context.users[name])
            condition = (
                TRUE
                if name in results
                else any_of(
                    all_of(before, read, needed(user.id))
                    for user in users
                    if user.triggers != (name,)
                    for before, expr in _places(user)
                    if (read := _where_read(expr, name)) != FALSE
                )
            )
        if not isinstance(condition, e.Truth | e.Name):
            rule = Rule(quantity.source, Formula(condition))
            flags.append(Quantity(f"{name} (needed)", "value", Type("flag"), quantity.source, rules=(rule,)))
            condition = e.Name(flags[-1].id)
        known[name] = condition
        return condition

    condition = needed(name)
    return context.changed(flags), condition
