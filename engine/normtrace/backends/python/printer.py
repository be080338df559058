"""Prints routines and expressions as Python functions.

The code holds only numbers and names made here. All that comes from a rule file, names too, reaches
it as a constant of its namespace.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache
from math import isfinite
from types import CodeType
from typing import Any, Protocol, TypeAlias

from normtrace.backends.python.arithmetic import Arithmetic
from normtrace.backends.python.lookup import Lookup
from normtrace.model import expressions as e
from normtrace.model import routines as r
from normtrace.model.failures import Failure, Fault, unavailable
from normtrace.model.formulas import Root
from normtrace.model.kernels import Kernel, Term
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.model.tables import Table
from normtrace.model.tolerance import order
from normtrace.model.trace import Stage, Value


class Values(Protocol):
    def get(self, name: str) -> Value: ...

    def is_given(self, name: str) -> bool: ...


# That of a routine also calls `solve(quantity, root)`, and gives its value, stages and rejected rules.
Compiled: TypeAlias = Callable[[Values], Any]

_OPERATORS = {"sum": " + ", "product": " * ", "quotient": " / "}
_COMPARISONS = {"=": "==", **{op: op for op in ("<", "<=", ">", ">=", "!=")}}


@lru_cache(maxsize=20_000)
def _code(source: str) -> CodeType:
    return compile(source, "<rule>", "exec")


class Printer:
    """Prints one function, with the kernels that it calls."""

    def __init__(self, plan: Plan, arithmetic: Arithmetic, lookup: Callable[[Table], Lookup]) -> None:
        self._plan, self._arithmetic, self._lookup = plan, arithmetic, lookup
        self._namespace: dict[str, Any] = {
            "Failure": Failure,
            "Stage": Stage,
            "isfinite": isfinite,
            "new": tuple.__new__,
            "order": order,
            "unavailable": unavailable,
        }
        self._kernels: list[str] = []
        self._own: Quantity | None = None

    def expression(self, expr: e.Expr | Root) -> Compiled:
        """A `Root` stands for the coefficients of its closed form."""
        return self._define([f"return {self._call(expr) if isinstance(expr, Root) else self._value(expr)}"])

    def routine(self, quantity: Quantity, routine: r.Routine) -> Compiled:
        self._own = quantity
        convert = "bool" if quantity.type.kind == "flag" else "int" if quantity.type.choice else ""
        start = "value, stages, rejected = None, (), ()"
        return self._define([start, *self._block(routine.body), f"return {convert}(value), stages, rejected"])

    def _define(self, body: list[str]) -> Compiled:
        lines = [*self._kernels, "def function(values):", " get = values.get", *_indented(body)]
        exec(_code("\n".join(lines)), self._namespace)
        function: Compiled = self._namespace["function"]
        return function

    def _constant(self, value: object) -> str:
        name = f"k{len(self._namespace)}"
        self._namespace[name] = value
        return name

    def _block(self, block: r.Block) -> list[str]:
        return [line for instruction in block for line in self._instruction(instruction)] or ["pass"]

    def _instruction(self, instruction: r.Instruction) -> Iterator[str]:
        assert self._own
        constant = self._constant
        match instruction:
            case r.Assign(value, source):
                yield from ("try:", f" value, cells = {self._assigned(value)}", "except Failure as failure:")
                yield from (f" failure.source = failure.source or {constant(source)}", " raise")
            case r.Decide(flag, test, first):
                yield from self._block(first)
                yield f"{_flag(flag)} = {self._value(test)}"
            case r.If(arms=arms, otherwise=otherwise):
                for index, (test, body) in enumerate(arms):
                    yield f"{'elif' if index else 'if'} {self._value(test)}:"
                    yield from _indented(self._block(body))
                yield from ("else:", *_indented(self._block(otherwise)))
            case r.Fail(fault, source):
                yield f"raise unavailable({', '.join(map(constant, (fault, self._own.id, source)))}, value)"
            case r.Record(definition):
                yield f"stages += (new(Stage, ({constant(definition)}, value, cells)),)"
            case r.Reject(definitions):
                yield f"rejected += {constant(definitions)}"

    def _assigned(self, value: e.Expr | Table | Root) -> str:
        if isinstance(value, Table):
            keys = ", ".join(self._value(axis.operand) for axis in value.axes)
            return f"{self._constant(self._lookup(value).read)}([{keys}])"
        if isinstance(value, Root):
            return f"values.solve({self._constant(self._own)}, {self._constant(value)}), ()"
        return f"{self._value(value)}, ()"

    def _read(self, name: str) -> str:
        if self._own and name == self._own.id:
            return "value"
        return _flag(name) if name.startswith(r.FLAG_PREFIX) else f"get({self._constant(name)})"

    def _value(self, expr: e.Expr) -> str:
        match expr:
            case e.Name():
                return self._read(expr.id)
            case e.Number():
                return self._term(Fraction(expr.text))
            case e.Option(position=constant) | e.Truth(value=constant):
                return repr(constant)
            case e.Given():
                return f"values.is_given({self._constant(expr.name.id)})"
            case e.Unary(op="not"):
                return f"(not {self._value(expr.operand)})"
            case e.Member():
                positions = frozenset(option.position for option in expr.options)
                return f"({self._value(expr.operand)} in {self._constant(positions)})"
            case e.Compare():
                return (
                    f"(order({self._value(expr.left)}, {self._value(expr.right)}) {_COMPARISONS[expr.op]} 0)"
                )
            case e.Logic():
                return f"bool({f' {expr.op} '.join(map(self._value, expr.operands))})"
        return self._call(expr)

    def _call(self, expr: e.Expr | Root) -> str:
        kernel, name = self._plan.kernels[expr], self._constant(None)
        self._kernels += self._kernel(name, kernel)
        return f"{name}({', '.join(map(self._read, kernel.arguments))})"

    def _kernel(self, name: str, kernel: Kernel) -> Iterator[str]:
        def failure(fault: Fault) -> str:
            return f"raise Failure({self._constant(fault)}, {self._constant(kernel.arguments)})"

        results = [f"r{index}" for index in range(len(kernel.terms))]
        yield f"def {name}({', '.join(f'v{index}' for index in range(len(kernel.arguments)))}):"
        yield " try:"
        for guard in kernel.guards:
            yield f"  if not {self._term(guard.term)} {guard.op} 0: {failure(Fault('undefined', (guard,)))}"
        for result, term in zip(results, kernel.terms, strict=True):
            shortened = self._function("shortened") if self._arithmetic.exact else ""
            yield f"  {result} = {shortened}({self._term(term)})"
        yield f"  if {' and '.join(f'isfinite({result})' for result in results)}: return {', '.join(results)}"
        yield " except (ArithmeticError, ValueError): pass"
        yield f" {failure(Fault('not_finite'))}"

    def _function(self, name: str) -> str:
        self._namespace[f"f_{name}"] = self._arithmetic.function(name)
        return f"f_{name}"

    def _term(self, term: Term) -> str:
        if isinstance(term, int):
            return f"v{term}"
        if isinstance(term, Fraction):
            return self._constant(self._arithmetic.constant(term))
        name, operands = term
        if name == "whole_power":
            assert isinstance(operands[1], Fraction)
            return f"((base := {self._term(operands[0])}){' * base' * (int(operands[1]) - 1)})"
        parts = [*map(self._term, operands)]
        if name in _OPERATORS:
            return f"({_OPERATORS[name].join(parts)})"
        return f"(-{parts[0]})" if name == "negative" else f"{self._function(name)}({', '.join(parts)})"


def _flag(name: str) -> str:
    return name.removeprefix(r.FLAG_PREFIX)


def _indented(lines: list[str]) -> Iterator[str]:
    return (f" {line}" for line in lines)
