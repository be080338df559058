"""Expressions of the rule language as maths trees, in the order and grouping that they were written in."""

from collections.abc import Iterable, Mapping
from functools import partial, reduce

from normtrace.compiler.symbols import symbol_of
from normtrace.model import expressions as e
from normtrace.model import printing as p
from normtrace.model.formulas import Clamp, Formula, Refuse, Root, Rows
from normtrace.model.functions import OF_A_NUMBER
from normtrace.model.i18n import current_language, tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Choice, Quantity
from normtrace.model.sources import Departure
from normtrace.model.tables import Table
from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node, row
from normtrace.report.maths.units import unit_node, with_unit

_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "acot": "arccot"}
_RUSSIAN_FUNCTIONS = {"tan": "tg", "cot": "ctg", "atan": "arctg", "acot": "arcctg", "log10": "lg"}
_RUSSIAN_FUNCTIONS |= {"ceil": "окр.вверх", "floor": "окр.вниз", "round": "округл"}


def option_label(choice: Choice | None, position: int) -> str:
    """Without a choice, it is the value of a flag."""
    if choice is None:
        return tr("yes") if position else tr("no")
    return str(choice.labels[position]) or choice.options[position]


def has_symbol(quantity: Quantity) -> bool:
    """Whether it stands in formulas as something that needs explaining."""
    return bool(quantity.symbol) or quantity.type.numeric


def listed(parts: Iterable[Node]) -> m.Row:
    """Parted by semicolons where the comma is the decimal sign."""
    separator = m.Mark(";" if current_language() == "ru" else ",")
    return row(*[piece for part in parts for piece in (separator, m.Words(" "), part)][2:])


class Typesetter:
    """Words and decimal signs are those of the language being spoken. A symbol links to its quantity's id."""

    def __init__(self, quantities: Mapping[str, Quantity], subscripts: Mapping[str, str]) -> None:
        self._quantities = quantities
        self._subscripts = subscripts

    @classmethod
    def of(cls, plan: Plan) -> "Typesetter":
        return cls(plan.quantities, plan.documents[plan.document].subscripts)

    def symbol_text(self, name: str) -> str:
        """As `tree.symbol` takes it; empty for a name made of words."""
        quantity = self._quantities.get(name)
        return quantity.symbol if quantity else symbol_of(name, self._subscripts)

    def name(self, name: str) -> Node:
        """The symbol of a quantity. Without one, a number goes by its name and the rest by their labels."""
        quantity = self._quantities.get(name)
        if quantity is None:
            return m.symbol(self.symbol_text(name) or name)
        if quantity.symbol:
            return m.Link(quantity.id, m.symbol(quantity.symbol))
        if quantity.type.numeric:
            return m.Link(quantity.id, m.Letters(name))
        return m.Link(quantity.id, m.Words(tr("“{text}”", text=quantity.label or name)))

    def definition(self, name: str, formula: Formula) -> Node:
        """`name = formula`; a root gives its equation and range, and a check its condition."""
        quantity = self._quantities.get(name)
        stands_alone = isinstance(formula.body, Root | Refuse) or (quantity and quantity.type.kind == "flag")
        body = self.formula(formula, name)
        return body if stands_alone else m.joined("=", self.name(name), body)

    def formula(self, formula: Formula, name: str = "") -> Node:
        """The right side with its clamps. `name` is the quantity that it defines."""
        body = formula.body
        choice = self.choice_of(e.Name(name))
        if isinstance(body, Root):
            span = m.joined("≤", self.expression(body.low), self.name(name), self.expression(body.high))
            node: Node = listed([self.equation(body), span])
        elif isinstance(body, Table):
            node = row(m.Words(tr("table")), m.Fenced(listed(self.expression(a.operand) for a in body.axes)))
        elif isinstance(body, Refuse):
            node = m.Words(tr("refused: {reason}", reason=body.reason))
        elif isinstance(body, Rows):
            node = listed(m.Fenced(listed(map(self.expression, cells))) for cells in body.rows)
        else:
            node = self.expression(body, choice)
        return listed([node, *(self.clamp(clamp, choice) for clamp in formula.clamps)])

    def printed(self, departure: Departure, name: str) -> tuple[Node | None, Node | None]:
        """The printed formula of `name` and its printed condition, where the departure has them."""
        formula = departure.printed or departure.faulty
        when = departure.printed_when or departure.faulty_when
        return formula and self.definition(name, formula), when and self.expression(when)

    def equation(self, root: Root) -> Node:
        return m.joined("=", self.expression(root.left), self.expression(root.right))

    def clamp(self, clamp: Clamp, choice: Choice | None = None) -> Node:
        words = tr("at least") if clamp.side == "least" else tr("at most")
        return row(m.Words(f"{words} "), self.expression(clamp.bound, choice))

    def expression(self, expr: e.Expr, choice: Choice | None = None) -> Node:
        """`choice` gives the labels of the options that the expression may have as its value."""
        match expr:
            case e.Number():
                return m.Row((m.number(expr.text),))
            case e.Name():
                return self.name(expr.id)
            case e.Field():
                return m.symbol(symbol_of(expr.name, self._subscripts) or expr.name)
            case e.Option():
                known = choice and expr.text in choice.options
                return m.Words(
                    option_label(choice, choice.options.index(expr.text)) if choice and known else expr.text
                )
            case e.Unary(op="-"):
                return row(m.Mark(m.MINUS), self._operand(expr.operand, p.PRODUCT))
            case e.Binary():
                return self._binary(_side_by_side(expr))
            case e.Call():
                return self._call(expr, choice)
            case e.Convert(direction="in"):
                unit = m.Fenced(unit_node(expr.unit.text), "[]")
                return row(self._operand(expr.operand, p.ATOM), m.THIN_SPACE, unit)
            case e.Convert(operand=e.Number() | e.Unary(operand=e.Number())):
                return with_unit(self.expression(expr.operand), expr.unit.text)
            case e.Convert():
                return row(
                    self._operand(expr.operand, p.PRODUCT, True), m.Words(" "), unit_node(expr.unit.text)
                )
            case e.Sum():
                sign = m.Scripts(
                    m.Letters("Σ" if expr.function == "sum" else expr.function), m.Letters(expr.rows.id)
                )
                return row(sign, m.Fenced(self.expression(expr.term)))
        return self._condition(expr)

    def _condition(self, expr: e.Expr) -> Node:
        negated = isinstance(expr, e.Unary)
        test = expr.operand if isinstance(expr, e.Unary) else expr
        if isinstance(test, e.Given):
            words = tr("is not given") if negated else tr("is given")
            return row(self.name(test.name.id), m.Words(f" {words}"))
        if isinstance(test, e.Member):
            options = [self.expression(option, self.choice_of(test.operand)) for option in test.options]
            if len(options) > 1:
                return m.joined(
                    "∉" if negated else "∈", self.expression(test.operand), m.Fenced(listed(options), "{}")
                )
            return m.joined("≠" if negated else "=", self.expression(test.operand), *options)
        if negated:
            return row(m.Words(tr("not") + " "), self._operand(test, p.SUM))
        if isinstance(test, e.Compare):
            choice = self.choice_of(test.left) or self.choice_of(test.right)
            return m.joined(
                m.RELATIONS[test.op], *(self.expression(s, choice) for s in (test.left, test.right))
            )
        if isinstance(test, e.Logic):
            word = m.Words(f" {tr('and') if test.op == 'and' else tr('or')} ")
            operands = (self._operand(operand, p.NOT, True) for operand in test.operands)
            return row(*[piece for operand in operands for piece in (word, operand)][1:])
        assert isinstance(test, e.Truth)
        return m.Words(option_label(None, test.value))

    def choice_of(self, expr: e.Expr) -> Choice | None:
        found = (self._quantities[name].type.choice for name in e.names_in(expr) if name in self._quantities)
        return next(filter(None, found), None)

    def _precedence(self, expr: e.Expr) -> int:
        match expr:
            case e.Number() if "e" in expr.text.lower():
                return p.POWER
            case e.Name() if expr.id in self._quantities:
                symbol = self._quantities[expr.id].symbol
                return p.PRODUCT if "/" in symbol and "(" not in symbol else p.ATOM
            case e.Binary(op="/"):
                return p.POWER if _side_by_side(expr) is expr else p.PRODUCT
            case e.Convert(direction="in") | e.Call(function="sqrt" | "cbrt"):
                return p.POWER
            case e.Call() if expr.function in OF_A_NUMBER:
                return p.POWER
            case e.Convert(operand=e.Number()):
                return p.SIGN
            case e.Convert():
                return p.PRODUCT
        return p.precedence(expr)

    def _operand(self, expr: e.Expr, least: int, leads: bool = False) -> Node:
        """In brackets if it binds more loosely than `least`, or if its minus would follow a sign."""
        node = first = self.expression(expr)
        while isinstance(first, m.Row) and first.items:
            first = first.items[0]
        signed = isinstance(first, m.Mark) and first.text == m.MINUS
        if self._precedence(expr) < least:
            return m.Fenced(node)
        if not signed or leads:
            return node
        head, *rest = m.items_of(node)
        return (
            row(m.Fenced(head), *[m.Row((item,)) for item in rest])
            if isinstance(head, m.Row)
            else m.Fenced(node)
        )

    def _binary(self, expr: e.Binary) -> Node:
        if expr.op == "/":
            return m.Fraction(self.expression(expr.left), self.expression(expr.right))
        if expr.op == "^":
            return _raised(self._operand(expr.left, p.ATOM), self._exponent(expr.right))
        level = p.precedence(expr)
        sign = {"+": "+", "-": m.MINUS, "*": m.TIMES}[expr.op]
        return m.joined(sign, self._operand(expr.left, level, True), self._operand(expr.right, level + 1))

    def _exponent(self, expr: e.Expr) -> Node:
        match expr:
            case e.Binary(op="/", left=e.Number(), right=e.Number()):
                return row(self.expression(expr.left), m.Mark("/"), self._operand(expr.right, p.ATOM))
        return self.expression(expr)

    def _call(self, call: e.Call, choice: Choice | None) -> Node:
        arguments = listed(self.expression(argument, choice) for argument in call.arguments)
        if call.function == "pi":
            return m.Letters("π")
        if call.function in ("sqrt", "cbrt"):
            return m.Radical(arguments, 2 if call.function == "sqrt" else 3)
        if call.function == "abs":
            return m.Fenced(arguments, "||")
        return row(_function_name(call.function), m.Fenced(arguments))


def _function_name(function: str) -> Node:
    if current_language() == "ru":
        return m.Letters(_RUSSIAN_FUNCTIONS.get(function) or _FUNCTIONS.get(function, function))
    if function == "log10":
        return m.Scripts(m.Letters("log"), m.Digits("10"))
    return m.Letters(_FUNCTIONS.get(function, function))


def _side_by_side(expr: e.Binary) -> e.Binary:
    """`a / b * c / d` as two fractions in a row, rather than one inside the other."""
    first, factors = expr.left, []
    while isinstance(first, e.Binary) and first.op == "*":
        factors.append(first.right)
        first = first.left
    if expr.op != "/" or not factors or not (isinstance(first, e.Binary) and first.op == "/"):
        return expr
    above = reduce(partial(e.Binary, "*"), reversed(factors))
    return e.Binary("*", _side_by_side(first), e.Binary("/", above, expr.right))


def _raised(base: Node, exponent: Node) -> Node:
    """The exponent stands over a subscript; a symbol with a prime or a superscript takes brackets."""
    if isinstance(base, m.Link) and isinstance(base.body, m.Scripts) and base.body.sup is None:
        return m.Link(base.name, base.body._replace(sup=exponent))
    inner = base.body if isinstance(base, m.Link) else base
    crowded = isinstance(inner, m.Scripts) or len(m.items_of(inner)) > 1
    return m.Scripts(m.Fenced(base) if crowded else base, sup=exponent)
