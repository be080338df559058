"""Expressions over rows. Each is evaluated `where` it is needed; elsewhere its value means nothing."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from normtrace.model import expressions as e
from normtrace.model.rules import Root
from normtrace.model.sources import Caution, Departure, Source, describe_cites
from normtrace.runtime.columns.faults import Cause, Faults
from normtrace.runtime.columns.kernels import array_kernel
from normtrace.runtime.columns.masks import (
    NOTHING,
    Mask,
    Values,
    both,
    compare,
    either,
    mask_of,
    take,
    without,
)
from normtrace.runtime.failures import Failure
from normtrace.runtime.program import undefined

if TYPE_CHECKING:
    from normtrace.runtime.columns.evaluator import ColumnEvaluator


class Column(NamedTuple):
    values: Values  # in SI; a flag is a mask, an option its position
    faults: Faults
    reads: Mapping[str, Mask] = {}
    remarks: tuple[tuple[Caution | Departure, Mask], ...] = ()  # of the rules that gave the values
    utilisation: Values = NOTHING  # nan where there is none
    defaulted: Mask = False


class Work:
    """The reads and faults of one quantity. A row stops at its first fault."""

    def __init__(self, evaluator: "ColumnEvaluator", subject: str = "", source: Source | None = None) -> None:
        self.evaluator = evaluator
        self.subject = subject
        self.source = source  # of the rule in hand
        self.faults = Faults()
        self.reads: dict[str, Mask] = {}
        self.before: Values = None  # in a note, the value of the quantity's own name

    def live(self, where: Mask) -> Mask:
        return both(where, self.faults.sound)

    def stop(self, where: Mask, cause: Cause) -> None:
        if self.live(where) is not False:
            self.faults.add(where, self.evaluator.causes.number(cause))

    def fail(self, where: Mask, failure: Failure) -> None:
        documents = self.evaluator.program.plan.documents
        clause = describe_cites(self.source.cites, documents) if self.source else ""
        message = f"{self.subject}: {failure.message}" + (f" ({clause})" if clause else "")
        self.stop(where, Cause(failure.kind, message, self.subject))

    def note_read(self, name: str, where: Mask) -> None:
        self.reads[name] = either(self.reads.get(name, False), where)

    def get(self, name: str, where: Mask) -> Values:
        if name == self.subject and self.before is not None:
            return self.before
        if (where := self.live(where)) is False:
            return NOTHING
        column = self.evaluator.column(name)
        self.note_read(name, where)
        self.faults.inherit(where, column.faults)
        return column.values

    def value(self, expr: e.Expr, where: Mask) -> Values:
        if isinstance(expr, e.Name):
            return self.get(expr.id, where)
        if isinstance(expr, e.Option):
            return np.float64(expr.position)
        return self.holds(expr, where) if e.is_condition(expr) else self.formula(expr, where)

    def holds(self, expr: e.Expr, where: Mask) -> Mask:
        """Those of the rows in which the condition has a value, and it is true."""
        if (where := self.live(where)) is False:
            return False
        found: Values
        match expr:
            case e.Compare():
                found = compare(expr.op, self.value(expr.left, where), self.value(expr.right, where))
            case e.Truth():
                found = expr.value
            case e.Given(name=e.Name(id=name)):
                if found := name in self.evaluator.given:
                    self.get(name, where)
            case e.Unary(op="not"):
                found = without(where, self.holds(expr.operand, where))
            case e.Member():
                values, found = self.value(expr.operand, where), False
                for option in expr.options:
                    found = found | (values == option.position)
            case e.Logic(op="and"):
                found = where
                for operand in expr.operands:
                    found = self.holds(operand, found)
            case e.Logic():
                found = False
                for operand in expr.operands:
                    found = either(found, self.holds(operand, without(where, found)))
            case _:
                found = self.value(expr, where)
        return both(self.live(where), mask_of(found))

    def formula(self, expr: e.Expr | Root, where: Mask) -> Values:
        kernel = array_kernel(self.evaluator.program, expr)
        arguments = [self.get(name, where) for name in kernel.scalar.arguments]
        if self.live(where) is False:
            return (NOTHING,) * 3 if isinstance(expr, Root) else NOTHING
        result, groups = kernel(arguments)
        for group in groups:
            if (rows := self.live(both(where, group))) is not False:
                first = int(np.argmax(rows))
                self.fail(
                    rows, undefined(kernel.scalar, [float(take(values, first)) for values in arguments])
                )
        return np.float64(result) if type(result) is float else result
