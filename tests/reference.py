"""A slow evaluator that walks the syntax tree, written from the language reference.

It shares nothing with the lowering, sympy or the back ends, and so is a second opinion on them all.
"""

import math
import operator
from itertools import pairwise

import pytest

from normtrace.model import expressions as e
from normtrace.model.diagnostics import Refusal
from normtrace.model.formulas import Refuse, Root
from normtrace.model.tables import Table
from normtrace.runtime.run import read_given

FUNCTIONS = {"ln": math.log, "abs": abs, "min": min, "max": max, "pi": lambda: math.pi}
FUNCTIONS |= {"cbrt": lambda x: math.pow(x, 1 / 3)}
FUNCTIONS |= {"sin": lambda x: snapped(math.sin(x)), "cos": lambda x: snapped(math.cos(x))}
FUNCTIONS |= {"tan": lambda x: snapped(math.sin(x)) / snapped(math.cos(x))}
FUNCTIONS |= {"cot": lambda x: snapped(math.cos(x)) / snapped(math.sin(x))}
FUNCTIONS |= {"acot": lambda x: math.atan2(1, x), "ceil": lambda x: -whole(-x), "floor": lambda x: whole(x)}
FUNCTIONS |= {"round": lambda x: math.copysign(whole(2 * abs(x)) - whole(abs(x)), x)}
ARITHMETIC = {"*": operator.mul, "/": operator.truediv, "^": math.pow}


class NoValue(Exception):
    """Carries `needless`, `not possible`, or `refused`."""


def holds(left, op, right):
    if math.isclose(left, right, rel_tol=1e-9):
        return op in ("=", "<=", ">=")
    return op == "!=" or op[0] == ("<" if left < right else ">")


def snapped(x):
    return 0 if abs(x) < 1e-15 else x


def whole(x):
    return round(x) if holds(x, "=", round(x)) else math.floor(x)


def added(left, right):
    return 0 if abs(left + right) < 1e-12 * abs(left) else left + right


class Reference:
    def __init__(self, plan, given):
        self.plan, self.given, self.known = plan, given, dict(given)

    def value(self, name):
        if name not in self.known:
            try:
                self.known[name] = self.derive(self.plan.quantities[name])
            except NoValue as cause:
                self.known[name] = cause
            except (ArithmeticError, ValueError):
                self.known[name] = NoValue("refused")
        if isinstance(self.known[name], NoValue):
            raise self.known[name]
        return self.known[name]

    def of(self, expr, own=None):
        """`own` maps the quantity's name to a function that gives its value before a note."""
        match expr:
            case e.Name():
                return own[expr.id]() if own and expr.id in own else self.value(expr.id)
            case e.Number():
                return float(expr.text)
            case e.Truth():
                return expr.value
            case e.Option():
                return expr.position
            case e.Given():
                return expr.name.id in self.given
            case e.Logic():
                return (all if expr.op == "and" else any)(self.of(part, own) for part in expr.operands)
        parts = [self.of(child, own) for child in e.children(expr)]
        match expr:
            case e.Unary():
                return not parts[0] if expr.op == "not" else -parts[0]
            case e.Member():
                return any(parts[0] == option.position for option in expr.options)
            case e.Compare():
                return holds(parts[0], expr.op, parts[1])
            case e.Convert():
                factor, offset = float(expr.unit.factor), float(expr.unit.offset)
                return parts[0] * factor + offset if expr.direction == "as" else (parts[0] - offset) / factor
            case e.Binary(op="+" | "-"):
                return added(parts[0], parts[1] if expr.op == "+" else -parts[1])
            case e.Binary(op="^") if e.names_in(expr.right) and parts[0] <= 0:
                raise NoValue("refused")
            case e.Binary():
                return ARITHMETIC[expr.op](*parts)
        return (FUNCTIONS.get(expr.function) or getattr(math, expr.function))(*parts)

    def require(self, conditions):
        for needed in (False, True):
            if not all(self.of(found.when) for found in conditions if found.needed == needed):
                raise NoValue("not possible" if needed else "needless")

    def derive(self, quantity):
        self.require(quantity.applies)
        declared, applied = quantity.input, None

        def value():
            return self.base(quantity)

        for note in quantity.notes:
            own = {quantity.id: value}
            if note.when is None or self.of(note.when, own):
                if applied and applied.name not in note.after:
                    raise NoValue("refused")
                applied = note

                def value(note=note, own=own):
                    return self.formula(quantity, note.formula, own)

        if (found := value()) is None:
            if declared.default is None or (declared.default_when and not self.of(declared.default_when)):
                raise NoValue("refused")
            found, declared = self.of(declared.default), None
        bounds = declared.bounds if declared else ()
        if not math.isfinite(found) or not all(holds(found, op, float(end)) for op, end in bounds):
            raise NoValue("refused")
        if quantity.type.kind == "integer" and not holds(found, "=", round(found)):
            raise NoValue("refused")
        return found

    def base(self, quantity):
        """None for an input that no rule supplies."""
        holding = (rule for rule in quantity.rules if rule.when and self.of(rule.when))
        rule = next(holding, None) or next((rule for rule in quantity.rules if not rule.when), None)
        if rule is None and quantity.input:
            return None
        if rule is None or (not quantity.ordered and next(holding, None)):
            raise NoValue("refused")
        self.require(rule.applies)
        return self.formula(quantity, rule.formula, None)

    def formula(self, quantity, formula, own):
        body = formula.body
        if isinstance(body, Refuse):
            raise NoValue("refused")
        if isinstance(body, Table):
            keys = [self.of(axis.operand) for axis in body.axes]
            value = look_up(
                body, body.cells, keys, sorted(range(len(keys)), key=lambda i: body.axes[i].linear)
            )
        else:
            value = self.root(quantity, body) if isinstance(body, Root) else self.of(body, own)
        for side, bound in formula.clamps:
            value = (max if side == "least" else min)(value, self.of(bound, own))
        return value

    def root(self, quantity, root):
        """By halving each of a few parts of the range in which the sign changes."""

        def residual(x):
            trial = Reference(self.plan, self.given)
            trial.known |= {n: v for n, v in self.known.items() if n not in quantity.loop} | {quantity.id: x}
            left, right = trial.of(root.left), trial.of(root.right)
            self.known |= {n: v for n, v in trial.known.items() if n not in (*quantity.loop, quantity.id)}
            return 0 if math.isclose(left, right, rel_tol=1e-13) else left - right

        low, high = self.of(root.low), self.of(root.high)
        points = [(x := low + (high - low) * step / 8, residual(x)) for step in range(9)]
        for (a, at_a), (b, at_b) in pairwise(points):
            if at_a * at_b <= 0:
                for _ in range(55 if at_a else 0):
                    middle = (a + b) / 2
                    a, b = (middle, b) if residual(middle) * at_a > 0 else (a, middle)
                return a
        raise NoValue("refused")


def contains(key, value):
    if key.options:
        return value in key.options
    above = key.low is None or holds(value, ">=" if key.low_closed else ">", key.low)
    return (
        key.reachable
        and above
        and (key.high is None or holds(value, "<=" if key.high_closed else "<", key.high))
    )


def look_up(table, cells, keys, axes):
    if not axes:
        if cells[0].value is None:
            raise NoValue("refused")
        return float(cells[0].value)
    axis, *rest = axes
    value = keys[axis]
    if inside := [cell for cell in cells if contains(cell.keys[axis], value)]:
        return look_up(table, inside, keys, rest)
    below = [key.high for cell in cells if (key := cell.keys[axis]).high is not None and key.high <= value]
    above = [key.low for cell in cells if (key := cell.keys[axis]).low is not None and key.low >= value]
    if not (table.axes[axis].linear and below and above):
        raise NoValue("refused")
    low, high = max(below), min(above)
    first = look_up(table, [cell for cell in cells if cell.keys[axis].high == low], keys, rest)
    second = look_up(table, [cell for cell in cells if cell.keys[axis].low == high], keys, rest)
    return first + (second - first) * (value - float(low)) / float(high - low)


def assert_as_the_reference(program, case, found, story):
    """Every step of a trace has the reference's value; what refuses a run has none, or does not hold."""
    try:
        reference = Reference(program.plan, read_given(program, case))
    except Refusal:
        return

    def outcome(name):
        try:
            return reference.value(name)
        except NoValue as cause:
            return cause.args[0]

    if isinstance(found, Refusal):
        # The reference finds any root, where the rules ask for a single one.
        if "root" not in found.message:
            assert outcome(found.subjects[0]) in ("refused", False), f"{story}\n{found}"
        return
    for name, step in found.steps.items():
        if step.value is None:
            assert outcome(name) == ("not possible" if step.needed else "needless"), f"{name} of {story}"
        else:
            assert outcome(name) == pytest.approx(step.value + 0, rel=1e-7, abs=1e-12), f"{name} of {story}"
