"""Evaluates a statement in exact arithmetic for every value of the choices and flags that it reads."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import cast

from normtrace.analysis.deadline import Deadline, TooHard
from normtrace.analysis.proofs.context import ProofContext, is_optional
from normtrace.model import expressions as e
from normtrace.model.failures import Unavailable
from normtrace.model.rules import Quantity
from normtrace.model.trace import Value
from normtrace.runtime.evaluator import Evaluator

_MOST_CASES = 400


class _InputNeeded(Exception):
    """Carries the name of an input that has no value yet."""


class _PartialCase(dict[str, Value]):
    """What a case gives. An input of `asked` that it lacks interrupts the evaluation."""

    def __init__(
        self, values: Mapping[str, Value], asked: Mapping[str, Quantity], deadline: Deadline
    ) -> None:
        super().__init__(values)
        self._asked, self._deadline = asked, deadline

    def __contains__(self, name: object) -> bool:
        self._deadline.tick()
        quantity = self._asked.get(cast(str, name))
        if quantity and quantity.input and not quantity.rules and not super().__contains__(name):
            raise _InputNeeded(name)
        return super().__contains__(name)


def exact_evaluator(context: ProofContext, values: Mapping[str, Value], deadline: Deadline) -> Evaluator:
    """An exact evaluator at a sampled point."""
    quantities = context.quantities
    exact = {n: cast(Value, Fraction(str(v))) if quantities[n].type.numeric else v for n, v in values.items()}
    return Evaluator(context.exact_program, _PartialCase(exact, {}, deadline))


def every_case(
    context: ProofContext, assumed: e.Expr, statement: e.Expr, fixed: Mapping[str, Value], deadline: Deadline
) -> Iterator[tuple[Evaluator, Value | Unavailable]]:
    """The outcome wherever the assumption holds. It is `TooHard` if a number is needed that is not fixed."""
    cases = [dict(fixed)]
    for _ in range(_MOST_CASES):
        if not cases:
            return
        deadline.tick()
        chosen = cases.pop()
        evaluator = Evaluator(context.exact_program, _PartialCase(chosen, context.quantities, deadline))
        try:
            valid = evaluator.attempt(assumed)
            if valid and not isinstance(valid, Unavailable):
                yield evaluator, evaluator.attempt(statement)
        except _InputNeeded as needed:
            quantity = context.quantities[needed.args[0]]
            if quantity.type.numeric or is_optional(quantity):
                raise TooHard from None
            options = range(len(quantity.type.choice.options)) if quantity.type.choice else (False, True)
            cases += (chosen | {quantity.id: option} for option in reversed(options))
    raise TooHard
