"""Numbers and expressions as plain text, in the notation of the rule files."""

from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from normtrace.model import expressions as e
from normtrace.model.formulas import Formula, Refuse, Root, Rows
from normtrace.model.i18n import russian_notation, tr
from normtrace.model.rules import Choice, Note, Rule, Type
from normtrace.model.sources import Citation, Departure
from normtrace.model.tables import Table
from normtrace.model.trace import Value
from normtrace.model.units import Unit, unit_text

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def rounded_half_up(value: float, digits: int) -> Decimal:
    # Through 14 digits first, so that 0.5625 rounds up whatever noise it carries.
    return Context(digits, ROUND_HALF_UP).plus(Decimal(f"{float(value):.{max(digits, 14) - 1}e}"))


def format_number(value: float, digits: int = 4) -> str:
    """Rounded to significant digits, with an exponent only where zeros would be hard to count."""
    text = f"{float(rounded_half_up(value, digits)) + 0.0:.{digits}g}"
    if "e" not in text:
        return text
    if 1e-5 <= abs(value) < 1e7:
        return f"{Decimal(text):f}"
    mantissa, exponent = text.split("e")
    return f"{mantissa}e{int(exponent)}"


def with_decimal_mark(number: str) -> str:
    return number.replace(".", ",") if russian_notation() else number


def format_unit(text: str) -> str:
    return unit_text(text) if russian_notation() else text


def format_flag(value: bool) -> str:
    if russian_notation():
        return tr("yes") if value else tr("no")
    return "true" if value else "false"


def describe_options(choice: Choice) -> str:
    """What may be typed for it."""
    if not russian_notation():
        return ", ".join(choice.options)
    pairs = zip(choice.options, choice.labels, strict=True)
    return ", ".join(f"{option} ({label.ru})" if label.ru else option for option, label in pairs)


def format_quantity(value: Value | Fraction, unit: Unit, digits: int = 4) -> str:
    number = with_decimal_mark(format_number(unit.from_si(value), digits))
    return f"{number} {format_unit(unit.text)}".rstrip()


def format_value(value: Value, type_: Type, digits: int = 4) -> str:
    if type_.choice:
        label = type_.choice.labels[int(value)].ru if russian_notation() else ""
        return label or type_.choice.options[int(value)]
    if type_.kind == "flag":
        return format_flag(bool(value))
    return format_quantity(value, type_.unit, digits)


def digits_to_tell_apart(left: float, right: float, digits: int = 4) -> int:
    """Enough digits that two values which differ by more than the tolerance also look different."""
    for count in range(digits, 11):
        if format_number(left, count) != format_number(right, count):
            return count
    return digits


def precedence(expr: e.Expr) -> int:
    match expr:
        case e.Logic():
            return OR if expr.op == "or" else AND
        case e.Unary():
            return NOT if expr.op == "not" else SIGN
        case e.Compare() | e.Member() | e.Given():
            return COMPARISON
        case e.Binary():
            return {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}[expr.op]
        case e.Convert(direction="as"):
            return SIGN
    return ATOM


def show(expr: e.Expr, name: Callable[[str], str] = str) -> str:
    """The expression as it would be written, with `name` giving the text of each name."""

    def operand(child: e.Expr, least: int) -> str:
        text = show(child, name)
        return f"({text})" if precedence(child) < least else text

    match expr:
        case e.Number() | e.Option():
            return expr.text
        case e.Truth():
            return "true" if expr.value else "false"
        case e.Name():
            return name(expr.id) + (f"[{Citation(expr.branch).item}]" if expr.branch else "")
        case e.Field():
            return expr.name
        case e.Given() | e.Member():
            return _show_test(expr, "is", name)
        case e.Unary(op="not", operand=e.Given() | e.Member() as test):
            return _show_test(test, "is not", name)
        case e.Unary(op="not"):
            return f"not {operand(expr.operand, SUM)}"
        case e.Unary():
            inner = expr.operand
            return f"-{operand(inner, SIGN if isinstance(inner, e.Convert) else POWER)}"
        case e.Binary(op="^"):
            return f"{operand(expr.left, ATOM)}^{operand(expr.right, ATOM)}"
        case e.Binary():
            level = precedence(expr)
            right = operand(expr.right, ATOM if isinstance(expr.right, e.Unary) else level + 1)
            return f"{operand(expr.left, level)} {expr.op} {right}"
        case e.Call(arguments=()):
            return expr.function
        case e.Call():
            return f"{expr.function}({', '.join(show(a, name) for a in expr.arguments)})"
        case e.Convert(direction="in"):
            return f"({show(expr.operand, name)} in {expr.unit.text})"
        case e.Convert():
            inner_text = show(expr.operand, name)
            bare = isinstance(expr.operand, e.Number)
            return f"{inner_text if bare else f'({inner_text})'} {expr.unit.text}"
        case e.Compare():
            return f"{operand(expr.left, SUM)} {expr.op} {operand(expr.right, SUM)}"
        case e.Logic():
            return f" {expr.op} ".join(operand(o, precedence(expr) + 1) for o in expr.operands)
        case e.Sum():
            return f"{expr.function}({show(expr.term, name)} over {expr.rows.id})"


def _show_test(test: e.Given | e.Member, verb: str, name: Callable[[str], str]) -> str:
    if isinstance(test, e.Given):
        return f"{test.name.id} {verb} given"
    options = ", ".join(option.text for option in test.options)
    listed = options if len(test.options) == 1 else f"one of ({options})"
    return f"{show(test.operand, name)} {verb} {listed}"


def show_formula(formula: Formula, name: Callable[[str], str] = str) -> str:
    body = formula.body
    if isinstance(body, Root):
        left, right, low, high = (show(part, name) for part in body.expressions)
        text = f"root of {left} = {right} between {low} and {high}"
    elif isinstance(body, Table):
        text = tr("table by {axes}", axes=", ".join(show(a.operand, name) for a in body.axes))
    elif isinstance(body, Refuse):
        text = tr("refused: {reason}", reason=body.reason)
    elif isinstance(body, Rows):
        text = "; ".join(", ".join(show(cell, name) for cell in row) for row in body.rows)
    else:
        text = show(body, name)
    return text + "".join(f", at {c.side} {show(c.bound, name)}" for c in formula.clamps)


def departure_forms(departure: Departure, definition: Rule | Note | None) -> tuple[str, str]:
    """The printed and the adopted form, as text."""
    printed, adopted = departure.printed_text, departure.adopted_text
    if definition is None:
        return printed, adopted
    body = definition.formula.body
    if isinstance(body, Table):
        cells = [cell for cell in body.cells if cell.marks[:1] == (departure.mark,)]
        if any(cell.printed_text for cell in cells):
            printed = printed or "; ".join(cell.printed_text or cell.text for cell in cells)
            adopted = adopted or "; ".join(f"{c.text} ({', '.join(k.text for k in c.keys)})" for c in cells)
    elif not adopted and (printed or departure.standing in ("restored", "recalled")):
        with_condition = definition.when and (departure.printed_when or printed.startswith("when "))
        condition = f"when {show(definition.when)}" if definition.when and with_condition else ""
        formula = "" if printed.startswith("when ") else show_formula(definition.formula)
        adopted = f"{formula} {condition}".strip()
    return printed, adopted
