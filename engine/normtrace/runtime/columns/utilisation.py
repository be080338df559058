"""`runtime.utilisation` for many rows. Where a check has no ratio, it is nan."""

from collections.abc import Sequence

import numpy as np

from normtrace.model import expressions as e
from normtrace.model.rules import Note, Refuse, Root, Rows, Rule
from normtrace.model.tables import Table
from normtrace.model.units import TEMPERATURE
from normtrace.runtime.columns.expressions import Work
from normtrace.runtime.columns.masks import (
    NOTHING,
    Mask,
    Values,
    both,
    either,
    exceeds,
    mask_of,
    pick,
    without,
)


def utilisation(work: Work, applied: Sequence[tuple[Rule | Note, Mask]], holds: Mask) -> Values:
    found, rest = NOTHING, work.faults.sound
    for definition, where in reversed(applied):
        condition, where, rest = definition.formula.body, both(where, rest), without(rest, where)
        if where is False or isinstance(condition, Table | Root | Refuse | Rows):
            continue
        ratio = _ratio(condition, work, where)
        if not isinstance(condition, e.Compare):
            # A check that a flag has decided must not show a ratio which says otherwise.
            ratio = pick(mask_of(pick(holds, exceeds(ratio, 1), exceeds(1, ratio))), NOTHING, ratio)
        found = pick(where, ratio, found)
    return found


def _peek(expr: e.Expr, work: Work, where: Mask) -> tuple[Values, Mask]:
    """A part that the check can do without: its values, and the rows that have one."""
    aside = Work(work.evaluator)
    aside.reads = work.reads
    values = aside.value(expr, where)
    return values, aside.live(where)


def _ratio(condition: e.Expr, work: Work, where: Mask) -> Values:
    if where is False:
        return NOTHING
    if isinstance(condition, e.Name):
        _peek(condition, work, where)
        return work.evaluator.column(condition.id).utilisation
    if isinstance(condition, e.Logic):
        found, decided = NOTHING, without(True, where)
        for operand in condition.operands:
            rest = without(True, decided)
            ratio = _ratio(operand, work, rest)
            if condition.op == "and":
                found = np.fmax(found, ratio)
            else:
                values, known = _peek(operand, work, rest)
                holds = both(known, mask_of(values))
                found = pick(holds, ratio, pick(decided, found, np.fmin(found, ratio)))
                decided = either(decided, holds)
        return found
    if not isinstance(condition, e.Compare) or condition.op in ("=", "!="):
        return NOTHING
    if condition.unit is None or condition.unit.dimension == TEMPERATURE:
        return NOTHING
    (left, has_left), (right, has_right) = (_peek(x, work, where) for x in (condition.left, condition.right))
    demand, capacity = (left, right) if "<" in condition.op else (right, left)
    known = both(both(has_left, has_right), mask_of(capacity > 0))
    if ">" in condition.op and isinstance(condition.right, e.Number):
        known = both(known, mask_of(demand != 0))
    return pick(known, np.maximum(demand, 0) / capacity, NOTHING)
