"""Finds every input that a run still needs, so that the user hears of them all at once."""

from collections.abc import Iterable

from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity, Refuse, Rule, formula_expressions
from normtrace.runtime.bounds import describe_bounds
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.failures import Missing, Unavailable


def describe_kind(quantity: Quantity) -> str:
    """What may be typed for it."""
    type_ = quantity.type
    if type_.choice:
        return ", ".join(type_.choice.options)
    if type_.kind == "flag":
        return "true, false"
    kind = type_.unit.text or (tr("a whole number") if type_.kind == "integer" else tr("a pure number"))
    return ", ".join(filter(None, (kind, describe_bounds(quantity))))


def missing_inputs(evaluator: Evaluator, names: Iterable[str]) -> tuple[list[Quantity], list[Quantity]]:
    """Those needed for certain, and those needed on some branch that is not yet decided."""
    certainty: dict[str, bool] = {}
    asked: dict[str, bool] = {}
    pending = [(name, True) for name in names]
    while pending:
        name, certain = pending.pop()
        if certainty.get(name) in (True, certain):
            continue
        certainty[name] = certain
        evaluator.demand(name)
        if not isinstance(evaluator.failures.get(name), Missing):
            continue
        needs = _Needs(evaluator, evaluator.quantities[name])
        pending += ((other, certain and sure) for other, sure in needs.names.items() if other != name)
        if needs.asks is not None:
            asked[name] = certain and needs.asks
    listed = [quantity for quantity in evaluator.quantities.values() if quantity.id in asked]
    return [q for q in listed if asked[q.id]], [q for q in listed if not asked[q.id]]


class _Needs:
    """What one quantity may read, and whether it is itself asked for; True where that is sure."""

    def __init__(self, evaluator: Evaluator, quantity: Quantity) -> None:
        self.evaluator = evaluator
        self.names: dict[str, bool] = {}
        self.asks: bool | None = None
        for applicability in quantity.applies:
            self._test(applicability.when, True)
        overridden = False
        for note in quantity.notes:
            holds = self._test(note.when, True)
            read = e.names_in(*formula_expressions(note.formula))
            if holds is not False:
                self._add(read, bool(holds))
            overridden |= bool(holds) and quantity.id not in read
        if not overridden:
            self._branches(quantity)

    def _add(self, names: Iterable[str], sure: bool) -> None:
        for name in names:
            self.names[name] = sure or self.names.get(name, False)

    def _test(self, condition: e.Expr | None, sure: bool) -> bool | None:
        """Whether it holds; None where that is not yet known."""
        outcome = self.evaluator.attempt(condition) if condition else True
        if condition is None or not isinstance(outcome, Unavailable):
            return bool(outcome)
        if isinstance(condition, e.Logic):
            for operand in condition.operands:
                sure &= self._test(operand, sure) is not None
        else:
            self._add(e.names_in(condition), sure)
        return None

    def _branches(self, quantity: Quantity) -> None:
        open_rules: list[Rule] = []
        for rule in sorted(quantity.rules, key=lambda rule: rule.when is None):
            holds = self._test(rule.when, not (quantity.ordered and open_rules))
            if holds is not False:
                open_rules.append(rule)
            if holds:
                break
        else:
            if declared := quantity.input:
                defaulted = declared.default is not None and self._test(declared.default_when, True)
                if declared.default and defaulted is not False:
                    self._add(e.names_in(declared.default), bool(defaulted) and not open_rules)
                if not defaulted:
                    self.asks = defaulted is False and not open_rules
        read = [
            set(e.names_in(*formula_expressions(rule.formula), *(a.when for a in rule.applies)))
            for rule in open_rules
            if not isinstance(rule.formula.body, Refuse)
        ]
        for names in read:
            self._add(names, False)
        if read and self.asks is None:
            self._add(set.intersection(*read), True)
