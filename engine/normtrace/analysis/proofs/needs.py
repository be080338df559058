"""Where a run reads a quantity at all: a gap in a rule that is never reached there is no gap."""

from normtrace.analysis.proofs.conditions import FALSE, TRUE, all_of, any_of, conjuncts, negated
from normtrace.analysis.proofs.context import ProofContext
from normtrace.model import expressions as e
from normtrace.model.formulas import Formula
from normtrace.model.rules import GUARD_ROLES, Quantity, Rule, Type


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


def _where_user_reads(context: ProofContext, user: str, name: str) -> e.Expr:
    """Conditions on intermediate values are left out, since a run cannot name them."""
    known = context.quantities.keys()
    return any_of(
        all_of(*(part for part in conjuncts(reached) if known >= set(e.names_in(part))), read)
        for expr, reached in context.execution(user).reads
        if (read := _where_read(expr, name)) != FALSE
    )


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
            users = (user for user in context.users[name] if context.quantities[user].triggers != (name,))
            reads = (all_of(_where_user_reads(context, user, name), needed(user)) for user in users)
            condition = TRUE if name in results else any_of(reads)
        if not isinstance(condition, e.Truth | e.Name):
            rule = Rule(quantity.source, Formula(condition))
            flags.append(Quantity(f"{name} (needed)", "value", Type("flag"), quantity.source, rules=(rule,)))
            condition = e.Name(flags[-1].id)
        known[name] = condition
        return condition

    condition = needed(name)
    return context.changed(flags), condition
