"""Finds every input that a run still needs, so that the user hears of them all at once."""

from collections.abc import Iterable

from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.printing import describe_options, format_flag, format_unit
from normtrace.model.rules import Quantity, Refuse, Rule, formula_expressions
from normtrace.runtime.bounds import describe_bounds
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.failures import Missing, Unavailable


def describe_kind(quantity: Quantity) -> str:
    """What may be typed for it."""
    type_ = quantity.type
    if type_.choice:
        return describe_options(type_.choice)
    if type_.kind == "flag":
        return f"{format_flag(True)}, {format_flag(False)}"
    number = tr("a whole number") if type_.kind == "integer" else tr("a pure number")
    kind = format_unit(type_.unit.text) or number
    return ", ".join(filter(None, (kind, describe_bounds(quantity))))


def missing_inputs(evaluator: Evaluator, names: Iterable[str]) -> tuple[list[Quantity], list[Quantity]]:
    """Those needed for certain, and those needed on some branch that is not yet decided."""
    wanted = list(names)
    needs: dict[str, _Needs] = {}
    certain: dict[str, set[str]] = {}
    pending = [(name, False) for name in wanted]
    while pending:
        name, explored = pending.pop()
        if explored:
            certain[name] = needs[name].certain(name, certain)
        elif name not in needs:
            evaluator.demand(name)
            if isinstance(evaluator.failures.get(name), Missing):
                needs[name] = _Needs(evaluator, evaluator.quantities[name])
                pending += [(name, True), *((other, False) for other in needs[name].names)]
    sure = {found for name in wanted for found in certain.get(name, ())}
    asked = [q for q in evaluator.quantities.values() if q.id in needs and needs[q.id].asks is not None]
    return [q for q in asked if q.id in sure], [q for q in asked if q.id not in sure]


class _Needs:
    """What one quantity may read, and whether it is itself asked for; True where that is sure."""

    def __init__(self, evaluator: Evaluator, quantity: Quantity) -> None:
        self.evaluator = evaluator
        self.names: dict[str, bool] = {}
        self.asks: bool | None = None
        self.branches: list[set[str]] = []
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

    def certain(self, name: str, of_others: dict[str, set[str]]) -> set[str]:
        """The inputs that it needs whichever branch is taken."""

        def behind(names: Iterable[str]) -> set[str]:
            return {found for other in names for found in of_others.get(other, ())}

        found = behind(other for other, sure in self.names.items() if sure)
        if self.asks is None and self.branches:
            found |= set.intersection(*map(behind, self.branches))
        return found | {name} if self.asks else found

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
                # Several open branches are taken to cover every case, until they prove not to.
                if not defaulted and len(open_rules) < 2:
                    self.asks = defaulted is False and not open_rules
        self.branches = [
            set(e.names_in(*formula_expressions(rule.formula), *(a.when for a in rule.applies)))
            for rule in open_rules
            if not isinstance(rule.formula.body, Refuse)
        ]
        for names in self.branches:
            self._add(names, False)
