"""A plan made callable: each expression becomes a function of the values around it, once."""

from collections.abc import Callable
from math import isfinite
from typing import Any, Protocol, TypeAlias

from normtrace.inputs.quantities import QuantityReader
from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.plan import Kernel, Plan
from normtrace.model.printing import show
from normtrace.model.rules import GUARD_ROLES, Formula, Quantity, Root, Rule
from normtrace.model.tables import Table
from normtrace.model.trace import Value
from normtrace.runtime.arithmetic import HOLDS, Arithmetic, FloatArithmetic, float_function, order
from normtrace.runtime.failures import Failure
from normtrace.runtime.lookup import Lookup


class Values(Protocol):
    def get(self, name: str) -> Value: ...

    def is_given(self, name: str) -> bool: ...


Compiled: TypeAlias = Callable[[Values], Any]


class Program:
    def __init__(self, plan: Plan, exact: bool = False) -> None:
        self.plan = plan
        self.arithmetic: Arithmetic = FloatArithmetic()
        if exact:
            from normtrace.runtime.exact import ExactArithmetic

            self.arithmetic = ExactArithmetic()
        self.reader = QuantityReader(plan.units)
        self.guards = [q for q in plan.quantities.values() if q.role in GUARD_ROLES]
        self.cautioned = {
            q.id
            for q in plan.quantities.values()
            if q.cautions or q.role == "equation" or any(source.cautions for source in q.sources)
        }
        # Most quantities have nothing to decide, and take a short cut.
        self.plain_formulas = {name: _plain_formula(quantity) for name, quantity in plan.quantities.items()}
        # By identity, since hashing a tree is slow. Each entry keeps its key's object alive.
        self._compiled: dict[int, tuple[Compiled, object]] = {}
        self._lookups: dict[int, Lookup] = {}

    def compiled(self, expr: e.Expr) -> Compiled:
        entry = self._compiled.get(id(expr))
        if entry is None:
            entry = self._compiled[id(expr)] = self._compile(expr), expr
        return entry[0]

    def coefficients(self, root: Root, unknown: str) -> Compiled | None:
        """Those of an equation that has a closed form."""
        if id(root) not in self._compiled:
            if root not in self.plan.kernels:
                return None
            self._compiled[id(root)] = self._formula(root, unknown), root
        return self._compiled[id(root)][0]

    def lookup(self, table: Table) -> Lookup:
        if id(table) not in self._lookups:
            self._lookups[id(table)] = Lookup(table, self.arithmetic)
        return self._lookups[id(table)]

    def _compile(self, expr: e.Expr) -> Compiled:
        match expr:
            case e.Name(id=name):
                return lambda values: values.get(name)
            case e.Option(position=constant) | e.Truth(value=constant):
                return lambda values: constant
            case e.Given(name=e.Name(id=name)):
                return lambda values: values.is_given(name)
            case e.Unary(op="not"):
                operand = self.compiled(expr.operand)
                return lambda values: not operand(values)
            case e.Member():
                operand, positions = self.compiled(expr.operand), {o.position for o in expr.options}
                return lambda values: operand(values) in positions
            case e.Compare():
                left, right, holds = self.compiled(expr.left), self.compiled(expr.right), HOLDS[expr.op]
                return lambda values: order(left(values), right(values)) in holds
            case e.Logic():
                operands, combine = [*map(self.compiled, expr.operands)], all if expr.op == "and" else any
                return lambda values: combine(operand(values) for operand in operands)
        return self._formula(expr)

    def _formula(self, expr: e.Expr | Root, unknown: str = "") -> Compiled:
        kernel = self.plan.kernels[expr]
        names, function = kernel.arguments, self.arithmetic.function(expr, kernel, unknown)
        finite: Callable[[Any], bool] = (lambda parts: all(map(isfinite, parts))) if unknown else isfinite

        def formula(values: Values) -> Any:
            arguments = [*map(values.get, names)]
            try:
                result = function(*arguments)
                if finite(result):
                    return result
            except (ArithmeticError, ValueError, TypeError):
                pass
            raise undefined(kernel, arguments)

        return formula


def _plain_formula(quantity: Quantity) -> e.Expr | None:
    """The formula of a number that has no branch, note, clamp, bound or condition."""
    if quantity.input or quantity.notes or quantity.applies or quantity.type.kind != "number":
        return None
    match quantity.rules:
        case (Rule(when=None, applies=(), formula=Formula(e.Binary() | e.Call() as body, ())),):
            return body
    return None


def undefined(kernel: Kernel, arguments: list[Value]) -> Failure:
    for guard in kernel.guards:
        try:
            value = float_function(guard.code, len(arguments))(*map(float, arguments))
            if order(value, 0) in HOLDS[guard.op]:
                continue
        except (ArithmeticError, ValueError, TypeError):
            break
        part = show(guard.operand)
        message = {
            "!=": tr("division by zero: {part} is zero", part=part),
            ">=": tr("root of a negative number: {part} is negative", part=part),
            ">": tr("{part} must be positive here", part=part),
        }[guard.op]
        return Failure("no_solution", message, kernel.arguments)
    return Failure("no_solution", tr("the result is not a finite number"), kernel.arguments)
