"""Finds every input that a run still needs, so that the user hears of them all at once."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from normtrace.model import expressions as e
from normtrace.model import routines as r
from normtrace.model.failures import Missing, Unavailable
from normtrace.model.formulas import Formula, formula_expressions
from normtrace.model.rules import Quantity
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.notations import asked_as_texts


def missing_inputs(evaluator: Evaluator, names: Iterable[str]) -> tuple[list[Quantity], list[Quantity]]:
    """Those needed for certain, and those needed on some branch that is not yet decided."""
    wanted = list(names)
    walks: dict[str, _Walk] = {}
    certain: dict[str, set[str]] = {}
    pending = [(name, False) for name in wanted]
    while pending:
        name, explored = pending.pop()
        if explored:
            certain[name] = walks[name].needs.certain(name, lambda other: certain.get(other, set()))
        elif name not in walks:
            evaluator.demand(name)
            if isinstance(evaluator.failures.get(name), Missing):
                walks[name] = _Walk(evaluator, name)
                pending += [(name, True), *((other, False) for other in walks[name].reads)]
    sure = {found for name in wanted for found in certain.get(name, ())}
    asked = [q for q in evaluator.quantities.values() if q.id in walks and walks[q.id].needs.may_ask]
    program, given = evaluator.program, evaluator.given
    surely = asked_as_texts(program, (q for q in asked if q.id in sure), given)
    return surely, [q for q in asked_as_texts(program, asked, given) if not any(q is s for s in surely)]


@dataclass
class _Needs:
    """Of a block: what it surely reads, and the ways on from each test that is still open."""

    reads: list[str] = field(default_factory=list)
    forks: list[list["_Needs"]] = field(default_factory=list)
    asks: bool = False  # it ends by asking for the quantity itself
    stops: bool = False  # it ends with no value for another cause

    def certain(self, own: str, behind: Callable[[str], set[str]]) -> set[str]:
        found = {own} if self.asks else set()
        found.update(*map(behind, self.reads))
        for ways in self.forks:
            if going_on := [way.certain(own, behind) for way in ways if not way.stops]:
                found |= set.intersection(*going_on)
        return found

    @property
    def may_ask(self) -> bool:
        # Several open branches are taken to cover every case, until they prove not to.
        return self.asks or any(len(ways) < 3 and any(way.may_ask for way in ways) for ways in self.forks)


class _Walk:
    """Follows a routine as far as the case decides it, and every way from there."""

    def __init__(self, evaluator: Evaluator, name: str) -> None:
        self._evaluator = evaluator
        self._own = name
        self._flags: dict[str, bool | None] = {}
        self.reads: dict[str, None] = {}
        self.needs = self._block(evaluator.program.routine(name).body, _Needs())

    def _block(self, block: r.Block, needs: _Needs) -> _Needs:
        for instruction in block:
            match instruction:
                case r.Assign(value):
                    self._read(e.names_in(*formula_expressions(Formula(value))), needs)
                case r.Decide(flag, test, first):
                    self._flags[flag] = self._test(test, self._block(first, needs))
                case r.If():
                    self._choose(instruction, needs)
                case r.Fail(fault):
                    needs.asks, needs.stops = fault.code == "missing", fault.code != "missing"
            if needs.asks or needs.stops:
                break
        return needs

    def _choose(self, choice: r.If, needs: _Needs) -> None:
        ways: list[_Needs] = []
        last = choice.otherwise
        for test, body in choice.arms:
            holds = self._test(test, _Needs() if ways and not choice.exclusive else needs)
            if holds:
                last = body
                break
            if holds is None:
                ways.append(self._block(body, _Needs()))
        if ways and choice.purpose == "control":
            needs.forks.append(ways)  # until a note proves to override a rule, the rule is needed
        elif ways:
            needs.forks.append([*ways, self._block(last, _Needs())])
        else:
            self._block(last, needs)

    def _read(self, names: Iterable[str], needs: _Needs) -> None:
        others = [name for name in names if name != self._own]
        needs.reads += others
        self.reads |= dict.fromkeys(others)

    def _test(self, test: e.Expr, needs: _Needs) -> bool | None:
        """Whether it holds; None where that is not yet known."""
        if isinstance(test, e.Name) and test.id in self._flags:
            return self._flags[test.id]
        if isinstance(test, e.Unary):
            holds = self._test(test.operand, needs)
            return None if holds is None else not holds
        if isinstance(test, e.Logic):
            deciding, known = test.op == "or", True
            for operand in test.operands:
                holds = self._test(operand, needs if known else _Needs())
                if known and holds is deciding:
                    return deciding
                known &= holds is not None
            return not deciding if known else None
        names = e.names_in(test)
        if self._own in names or isinstance(outcome := self._evaluator.attempt(test), Unavailable):
            self._read(names, needs)
            return None
        return bool(outcome)
