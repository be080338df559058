"""Resolves the names of an expression, and checks its types and dimensions."""

from fractions import Fraction

from normtrace.compiler.constants import compound_exponent, constant, literal
from normtrace.compiler.functions import FUNCTIONS, ROOTS, check_argument, unknown_function
from normtrace.compiler.scope import Scope, unit_named
from normtrace.compiler.temperatures import check_scale, refuse_celsius, with_offset
from normtrace.compiler.units import rule_units, spell_dimension
from normtrace.language.problems import Problem, TooLarge
from normtrace.model import expressions as e
from normtrace.model.diagnostics import Span, did_you_mean
from normtrace.model.formulas import Rows
from normtrace.model.functions import OF_A_NUMBER
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_EXPONENT
from normtrace.model.printing import show
from normtrace.model.rules import GUARD_ROLES, Choice, Quantity, Type
from normtrace.model.units import (
    DIMENSIONLESS,
    TEMPERATURE,
    Dimension,
    Unit,
    UnknownUnit,
    compose_unit,
    multiply,
)

FLAG = Type("flag")
NUMBER = Type()

Typed = tuple[e.Expr, Type]


def describe_type(type_: Type, like: str = "") -> str:
    if type_.choice:
        return tr("a choice of {name}", name=type_.choice.name)
    if type_.kind == "flag":
        return tr("a condition")
    if type_.unit.dimension == DIMENSIONLESS:
        return tr("a pure number")
    unit = spell_dimension(type_.unit.dimension, like) if like else type_.unit.text
    return tr("a quantity in {unit}", unit=unit)


def same_type(left: Type, right: Type) -> bool:
    if left.numeric and right.numeric:
        return left.unit.dimension == right.unit.dimension
    return (left.kind, left.choice) == (right.kind, right.choice)


def option_of(choice: Choice, text: str, at: Span | None) -> e.Option:
    if text not in choice.options:
        hint = did_you_mean(text, choice.options) or ": " + ", ".join(choice.options)
        message = tr("{text} is not an option of {name}", text=text, name=choice.name)
        raise Problem(message + hint, at, "name")
    return e.Option(text, choice.options.index(text))


def rows_of(quantity: Quantity, at: Span | None) -> Rows:
    body = quantity.rules[0].formula.body if quantity.role == "list" else None
    if not isinstance(body, Rows):
        raise Problem(tr("{name} is not a list", name=quantity.id), at)
    return body


def list_named(name: str, at: Span | None, scope: Scope) -> Quantity:
    found = scope.quantity(scope.list_id(name), at)
    rows_of(found, at)
    if found.within:
        raise Problem(tr("{name} lies in a copy for each row, and is used only there", name=name), at)
    return found


def _is_zero(expr: e.Expr) -> bool:
    return isinstance(expr, e.Number) and not expr.text.strip("0.")


def _weighted(expr: e.Binary, left: Typed, right: Typed) -> Type:
    """A Celsius temperature takes only a constant factor, as in a mean."""
    if expr.op == "/":
        refuse_celsius(right[1], expr.right.at)
    (_, celsius), (factor, factor_type) = (left, right) if left[1].unit.offset else (right, left)
    weight = constant(factor, expr.at) if factor_type.unit.dimension == DIMENSIONLESS else None
    if not weight:
        refuse_celsius(celsius, expr.at)
    assert weight
    return with_offset(celsius.unit.offset * (weight if expr.op == "*" else 1 / weight))


class Checker:
    """`over` is the list whose columns are in view. In a claim, limits and branches have names."""

    def __init__(self, scope: Scope, over: str = "", in_claim: bool = False) -> None:
        self.scope = scope
        self.over = over
        self.in_claim = in_claim
        self.fields = {column.name: column.type for column in scope.declared[over].columns} if over else {}

    def condition(self, expr: e.Expr) -> e.Expr:
        return self.expect(expr, FLAG)

    def optional_condition(self, expr: e.Expr | None) -> e.Expr | None:
        return expr and self.condition(expr)

    def expect(self, expr: e.Expr, wanted: Type, declared: str = "", converts: bool = True) -> e.Expr:
        """The compiled expression, which must be of the type of the quantity `declared`."""
        compiled, found = self.infer(expr, wanted)
        if same_type(found, wanted):
            check_scale(found, wanted, expr, converts)
            return compiled
        if _is_zero(compiled) and wanted.numeric and wanted.unit.dimension != TEMPERATURE:
            return compiled
        like = wanted.unit.text
        if declared and like and found.numeric and found.unit.dimension != DIMENSIONLESS:
            message = tr(
                "{name} is declared in {unit}, but this has the dimension of {found}",
                name=declared,
                unit=like,
                found=spell_dimension(found.unit.dimension, like),
            )
        else:
            message = tr(
                "expected {wanted}, but this is {found}",
                wanted=describe_type(wanted),
                found=describe_type(found, like),
            )
            if declared and wanted == NUMBER:
                message += tr("; declare the unit or kind after the name, as in {name}: mm", name=declared)
        raise Problem(message, expr.at, "dimension")

    def alike(
        self, operands: tuple[e.Expr, ...], hint: Type | None = None, signs: tuple[int, ...] = ()
    ) -> tuple[list[e.Expr], Type]:
        """Operands of one type, which the first that is neither a zero nor an option decides.

        With `signs` they are the terms of a sum, and the type is that of the sum.
        """

        def decides(operand: e.Expr) -> bool:
            if isinstance(operand, e.Name):
                return self.scope.knows(operand.id) or operand.id in self.fields
            return not _is_zero(operand) and not isinstance(operand, e.Option)

        leader = next(filter(decides, operands), operands[0])
        compiled, type_ = self.infer(leader, hint)
        for operand in operands:
            sign = type_.unit.text
            if sign in ("%", "‰") and isinstance(operand, e.Number) and float(operand.text) > 1:
                raise Problem(tr("write the {sign} sign after this number", sign=sign), operand.at)
        if signs and type_.unit.dimension == TEMPERATURE:
            return self._temperatures(
                [(compiled, type_) if o is leader else self.infer(o) for o in operands], operands, signs
            )
        return [compiled if o is leader else self.expect(o, type_, converts=False) for o in operands], type_

    def _temperatures(
        self, terms: list[Typed], written: tuple[e.Expr, ...], signs: tuple[int, ...]
    ) -> tuple[list[e.Expr], Type]:
        for (_, type_), term in zip(terms, written, strict=True):
            if type_.unit.dimension != TEMPERATURE:
                self.expect(term, with_offset(Fraction(0)))
        offset = sum(
            (sign * type_.unit.offset for sign, (_, type_) in zip(signs, terms, strict=True)), Fraction(0)
        )
        return [term for term, _ in terms], with_offset(offset)

    def number(self, expr: e.Expr) -> Typed:
        compiled, type_ = self.infer(expr)
        self._need_number(type_, expr.at)
        return compiled, type_

    def infer(self, expr: e.Expr, hint: Type | None = None) -> Typed:
        match expr:
            case e.Number():
                literal(expr.text, expr.at)
                return e.Number(expr.text), NUMBER
            case e.Truth():
                return e.Truth(expr.value), FLAG
            case e.Name():
                return self._name(expr, hint)
            case e.Option() if hint and hint.choice:
                return option_of(hint.choice, expr.text, expr.at), hint
            case e.Given():
                return e.Given(e.Name(self.scope.quantity(expr.name.id, expr.name.at).id)), FLAG
            case e.Unary(op="not"):
                return e.Unary("not", self.condition(expr.operand)), FLAG
            case e.Unary():
                operand, type_ = self.number(expr.operand)
                return e.Unary("-", operand), with_offset(-type_.unit.offset) if type_.unit.offset else type_
            case e.Binary():
                return self._binary(expr)
            case e.Call():
                return self._call(expr, hint)
            case e.Convert():
                unit = unit_named(expr.unit.text, expr.at, names=self.scope.declared)
                types = (NUMBER, Type(unit=unit))[:: 1 if expr.direction == "as" else -1]
                return e.Convert(expr.direction, self.expect(expr.operand, types[0]), unit), types[1]
            case e.Compare():
                return self._compare(expr), FLAG
            case e.Logic():
                return e.Logic(expr.op, tuple(map(self.condition, expr.operands))), FLAG
            case e.Member():
                return self._member(expr), FLAG
            case e.Sum():
                rows = list_named(expr.rows.id, expr.rows.at, self.scope)
                if self.over:
                    raise Problem(tr("a sum cannot stand inside a row of a list"), expr.at)
                term, type_ = Checker(self.scope, rows.id, self.in_claim).number(expr.term)
                if expr.function == "sum":
                    refuse_celsius(type_, expr.term.at)
                return e.Sum(term, e.Name(rows.id), None, expr.function, type_.unit), type_
        raise Problem(tr("an option stands where no choice is expected"), expr.at, "name")

    def _name(self, name: e.Name, hint: Type | None) -> Typed:
        for column, (field, type_) in enumerate(self.fields.items()):
            if field == name.id:
                return e.Field(column, field), type_
        if hint and hint.choice and (name.id in hint.choice.options or not self.scope.knows(name.id)):
            return option_of(hint.choice, name.id, name.at), hint
        if name.id == "pi" and not self.scope.knows("pi"):
            return e.Call("pi", ()), NUMBER
        quantity = self.scope.quantity(name.id, name.at, tuple(self.fields))
        # Outside a row, a check for each row stands for them all.
        if quantity.role == "list" or (set(quantity.row_lists) - {self.over} and quantity.role != "check"):
            raise Problem(tr("{name} has rows; use it inside sum(… over …)", name=name.id), name.at)
        if not self.in_claim and (name.branch or quantity.role in GUARD_ROLES):
            raise Problem(tr("only a claim can name a branch, a limit or an equation"), name.at)
        return e.Name(quantity.id, name.branch), quantity.type

    def _binary(self, expr: e.Binary) -> Typed:
        if expr.op in "+-":
            (left, right), type_ = self.alike((expr.left, expr.right), signs=(1, int(f"{expr.op}1")))
            self._need_number(type_, expr.at)
            return e.Binary(expr.op, left, right), Type(unit=type_.unit)
        left, left_type = self.number(expr.left)
        if expr.op == "^":
            refuse_celsius(left_type, expr.left.at)
            right = self.expect(expr.right, NUMBER)
            power = constant(right, expr.right.at)
            if power is not None and abs(power) * compound_exponent(left) > MOST_EXPONENT:
                raise TooLarge(tr("an exponent may be at most {n}", n=MOST_EXPONENT), expr.right.at)
            if power is None and left_type.unit.dimension != DIMENSIONLESS:
                message = tr("a quantity with a unit needs a constant exponent")
                raise Problem(message, expr.right.at, "dimension")
            dimension = multiply(DIMENSIONLESS, left_type.unit.dimension, power or 0)
            constant(e.Binary("^", left, right), expr.at)
        else:
            right, right_type = self.number(expr.right)
            if left_type.unit.offset or right_type.unit.offset:
                return e.Binary(expr.op, left, right), _weighted(expr, (left, left_type), (right, right_type))
            sign = 1 if expr.op == "*" else -1
            dimension = multiply(left_type.unit.dimension, right_type.unit.dimension, sign)
            if dimension != DIMENSIONLESS:
                for side in (left_type, right_type):
                    if side.unit.dimension == dimension:
                        return e.Binary(expr.op, left, right), Type(unit=side.unit)
        return e.Binary(expr.op, left, right), self._derived(dimension)

    def _call(self, call: e.Call, hint: Type | None) -> Typed:
        function = call.function
        if function not in FUNCTIONS:
            raise unknown_function(call, self.scope.declared)
        if function in ("min", "max"):
            arguments, type_ = self.alike(call.arguments, hint)
            self._need_order(type_, call.at)
            return e.Call(function, tuple(arguments)), type_
        if len(call.arguments) != 1:
            raise Problem(tr("{name} takes one value", name=function), call.at)
        argument, type_ = self.number(call.arguments[0])
        check_argument(function, argument, type_, call.arguments[0].at)
        if function in OF_A_NUMBER:
            if not same_type(type_, NUMBER):
                self.expect(call.arguments[0], NUMBER)
            return e.Call(function, (argument,)), NUMBER
        refuse_celsius(type_, call.arguments[0].at)
        if function in ROOTS:
            type_ = self._derived(multiply(DIMENSIONLESS, type_.unit.dimension, ROOTS[function]))
        return e.Call(function, (argument,)), type_

    def _compare(self, expr: e.Compare) -> e.Expr:
        (left, right), type_ = self.alike((expr.left, expr.right))
        if type_.choice is None or expr.op not in ("=", "!="):
            self._need_order(type_, expr.at)
        return e.Compare(expr.op, left, right, type_.unit if type_.numeric else None)

    def _member(self, expr: e.Member) -> e.Expr:
        operand, type_ = self.infer(expr.operand)
        if type_.choice is None:
            message = tr(
                "'is' tests a choice, but {name} is {found}", name=show(operand), found=describe_type(type_)
            )
            raise Problem(message, expr.at)
        return e.Member(operand, tuple(option_of(type_.choice, o.text, o.at) for o in expr.options))

    def _need_number(self, type_: Type, at: Span | None) -> None:
        if not type_.numeric:
            raise Problem(tr("expected a number, but this is {found}", found=describe_type(type_)), at)

    def _need_order(self, type_: Type, at: Span | None) -> None:
        if not (type_.choice and type_.choice.ordered):
            self._need_number(type_, at)

    def _derived(self, dimension: Dimension) -> Type:
        """The type of an intermediate value, in a unit that the module uses for its like."""
        if dimension == DIMENSIONLESS:
            return NUMBER
        if (unit := self.scope.usual_units.get(dimension)) and not unit.offset:
            return Type(unit=unit)
        text = spell_dimension(dimension)
        try:
            return Type(unit=compose_unit(text, rule_units().get))
        except UnknownUnit:
            return Type(unit=Unit(text, dimension=dimension))
