"""How much of its capacity a check uses: demand over capacity, where that ratio has a meaning."""

from typing import TYPE_CHECKING

from normtrace.model import expressions as e
from normtrace.model.rules import Clamp, Refuse, Root, Rows
from normtrace.model.tables import Table
from normtrace.model.trace import Stage
from normtrace.model.units import TEMPERATURE
from normtrace.runtime.arithmetic import order

if TYPE_CHECKING:
    from normtrace.runtime.evaluator import Evaluator


def utilisation(stage: Stage, evaluator: "Evaluator") -> float | None:
    assert not isinstance(stage.definition, Clamp)
    condition = stage.definition.formula.body
    if isinstance(condition, Table | Root | Refuse | Rows):
        return None
    ratio = _ratio(condition, evaluator)
    # A check that a flag has decided must not show a ratio which says otherwise.
    if ratio is None or order(ratio, 1) == (1 if stage.value else -1):
        return None
    return ratio


def _ratio(condition: e.Expr, evaluator: "Evaluator") -> float | None:
    if isinstance(condition, e.Name):
        step = evaluator.steps.get(condition.id) if evaluator.peek(condition) is not None else None
        return step.utilisation if step else None
    if isinstance(condition, e.Logic) and condition.op == "and":
        ratios = (_ratio(operand, evaluator) for operand in condition.operands)
        return max((ratio for ratio in ratios if ratio is not None), default=None)
    if isinstance(condition, e.Logic):
        failed = []
        for operand in condition.operands:
            ratio = _ratio(operand, evaluator)
            if evaluator.peek(operand):
                return ratio
            failed.append(ratio)
        return min((ratio for ratio in failed if ratio is not None), default=None)
    if not isinstance(condition, e.Compare) or condition.op in ("=", "!="):
        return None
    if condition.unit is None or condition.unit.dimension == TEMPERATURE:
        return None
    left, right = evaluator.peek(condition.left), evaluator.peek(condition.right)
    if left is None or right is None:
        return None
    demand, capacity = (left, right) if "<" in condition.op else (right, left)
    if capacity <= 0 or (">" in condition.op and isinstance(condition.right, e.Number) and not demand):
        return None
    return float(max(demand, 0) / capacity)
