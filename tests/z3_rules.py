"""The rules as z3 terms, read from the syntax tree without the prover's constraints or algebra.

Every value is a real: a flag is 0 or 1, and an option its position. Each comes with the condition
under which it has a value.
"""

from fractions import Fraction
from functools import reduce
from operator import add, eq, ge, gt, le, lt, mul, ne, sub

import z3

from normtrace.model import expressions as e
from normtrace.model.formulas import Refuse, Root
from normtrace.model.tables import Table

COMPARISONS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "!=": ne}
YES, NO = z3.BoolVal(True), z3.BoolVal(False)


class Inexpressible(Exception):
    pass


def real(value):
    return z3.RealVal(str(Fraction(value)))


def extreme(values, compare):
    return reduce(lambda a, b: z3.If(compare(a, b), a, b), values)


class Translation:
    def __init__(self, quantities):
        self.quantities = quantities
        self.facts = []  # hold at every point
        self.known = {}
        self.in_equations = {name for quantity in quantities.values() for name in quantity.loop}

    def holds(self, condition, truth=True):
        test, defined = self.test(condition)
        return z3.And(defined, test if truth else z3.Not(test))

    def test(self, expr):
        match expr:
            case None:
                return YES, YES
            case e.Truth():
                return z3.BoolVal(expr.value), YES
            case e.Given():
                return self.given(expr.name.id), YES
            case e.Unary(op="not"):
                test, defined = self.test(expr.operand)
                return z3.Not(test), defined
            case e.Logic():
                tests, defined, reached = [], [], YES
                for test, has_value in map(self.test, expr.operands):
                    tests.append(test)
                    defined.append(z3.Implies(reached, has_value))
                    reached = z3.And(reached, test if expr.op == "and" else z3.Not(test))
                return (z3.And if expr.op == "and" else z3.Or)(tests), z3.And(defined)
            case e.Compare():
                (left, first), (right, second) = self.value(expr.left), self.value(expr.right)
                return COMPARISONS[expr.op](left, right), z3.And(first, second)
            case e.Member():
                value, defined = self.value(expr.operand)
                return z3.Or([value == option.position for option in expr.options]), defined
        value, defined = self.value(expr)
        return value != 0, defined

    def value(self, expr):
        if e.is_condition(expr):
            test, defined = self.test(expr)
            return z3.If(test, real(1), real(0)), defined
        match expr:
            case e.Number():
                return real(expr.text), YES
            case e.Option():
                return real(expr.position), YES
            case e.Name():
                return self.name(expr.id)
        parts = [self.value(child) for child in e.children(expr)]
        value, in_domain = self.operation(expr, [value for value, _ in parts])
        return value, z3.And(in_domain, *(defined for _, defined in parts))

    def operation(self, expr, values):
        match expr:
            case e.Unary():
                return -values[0], YES
            case e.Convert():
                factor, offset = real(expr.unit.factor), real(expr.unit.offset)
                return values[0] * factor + offset if expr.direction == "as" else (
                    values[0] - offset
                ) / factor, YES
            case e.Binary(op="+" | "-" | "*"):
                return {"+": add, "-": sub, "*": mul}[expr.op](*values), YES
            case e.Binary(op="/"):
                return values[0] / values[1], values[1] != 0
            case e.Binary(op="^") if z3.is_rational_value(exponent := z3.simplify(values[1])):
                return self.power(values[0], exponent.as_fraction())
            case e.Call(function="sqrt" | "cbrt"):
                return self.power(values[0], Fraction(1, 2 if expr.function == "sqrt" else 3))
            case e.Call(function="abs"):
                return extreme([values[0], -values[0]], ge), YES
            case e.Call(function="min" | "max"):
                return extreme(values, le if expr.function == "min" else ge), YES
            case e.Call(function="pi"):
                self.facts += z3.Real("(pi)") > real("3.1415926"), z3.Real("(pi)") < real("3.1415927")
                return z3.Real("(pi)"), YES
        raise Inexpressible

    def power(self, base, exponent):
        if max(abs(exponent.numerator), exponent.denominator) > 8:
            raise Inexpressible
        defined = YES
        if exponent.denominator > 1:
            root, defined = z3.FreshReal(), base >= 0
            self.facts.append(z3.Implies(defined, z3.And(root >= 0, root**exponent.denominator == base)))
            base = root
        value = reduce(mul, [base] * abs(exponent.numerator), real(1))
        return (1 / value, z3.And(defined, base != 0)) if exponent < 0 else (value, defined)

    def given(self, name):
        declared = self.quantities[name].input
        if not declared:
            return NO
        return z3.Bool(f"{name} is given") if declared.optional or declared.default else YES

    def name(self, name):
        if name not in self.known:
            quantity = self.quantities[name]
            # The rules inside an equation read its unknown before it is defined.
            self.known[name] = z3.Real(name), YES
            value, defined = self.branches(quantity) if quantity.rules else self.input(quantity)
            for note in quantity.notes:
                self.known[name] = value, defined
                applies, decided = self.test(note.when)
                noted, has_value = self.formula(note.formula, name)
                value, defined = (
                    z3.If(applies, noted, value),
                    z3.And(decided, z3.If(applies, has_value, defined)),
                )
            if name in self.in_equations and not any(
                isinstance(r.formula.body, Root) for r in quantity.rules
            ):
                # Met before its root, it was read inside the equation as a bare unknown.
                self.facts.append(z3.Implies(defined, z3.Real(name) == value))
            if quantity.input and quantity.rules:
                defined = z3.And(
                    defined, *(COMPARISONS[op](value, real(end)) for op, end in quantity.input.bounds)
                )
            self.known[name] = value, z3.And(defined, *(self.holds(a.when) for a in quantity.applies))
        return self.known[name]

    def input(self, quantity):
        declared, type_, value = quantity.input, quantity.type, z3.Real(quantity.id)
        valid = [COMPARISONS[op](value, real(end)) for op, end in declared.bounds]
        if not type_.numeric:
            valid.append(z3.Or([value == n for n in range(len(type_.choice.options) if type_.choice else 2)]))
        if type_.kind == "integer":
            valid.append(z3.IsInt(value))
        given = self.given(quantity.id)
        self.facts.append(z3.Implies(given, z3.And(valid)))
        if not declared.default:
            return value, given
        default, defined = self.value(declared.default)
        return z3.If(given, value, default), z3.Or(given, z3.And(self.holds(declared.default_when), defined))

    def branches(self, quantity):
        value, defined = real(0), NO
        # From the last to be tried to the first. Overlaps are for `check` to find.
        for rule in [r for r in quantity.rules if not r.when] + [r for r in quantity.rules[::-1] if r.when]:
            taken, decided = self.test(rule.when)
            own, has_value = self.formula(rule.formula, quantity.id)
            has_value = z3.And(has_value, *(self.holds(a.when) for a in rule.applies))
            value, defined = z3.If(taken, own, value), z3.And(decided, z3.If(taken, has_value, defined))
        return value, defined

    def formula(self, formula, name):
        body = formula.body
        if isinstance(body, Refuse):
            return real(0), NO
        if isinstance(body, Root):
            value = z3.Real(name)
            ends = e.Compare("<=", body.low, e.Name(name)), e.Compare("<=", e.Name(name), body.high)
            defined = self.holds(e.Logic("and", (*ends, e.Compare("=", body.left, body.right))))
        else:
            value, defined = self.table(body) if isinstance(body, Table) else self.value(body)
        for clamp in formula.clamps:
            bound, has_value = self.value(clamp.bound)
            value, defined = (
                extreme([value, bound], ge if clamp.side == "least" else le),
                z3.And(defined, has_value),
            )
        return value, defined

    def table(self, table):
        """An interpolated table has values at its keys only."""
        operands = [self.value(axis.operand) for axis in table.axes]
        places = [
            {key: at_key(value, key) for key in {cell.keys[index] for cell in table.cells}}
            for index, (value, _) in enumerate(operands)
        ]
        value, found = real(0), []
        for cell in table.cells:
            if cell.value is not None:
                found.append(z3.And([place[key] for place, key in zip(places, cell.keys, strict=True)]))
                value = z3.If(found[-1], real(cell.value), value)
        return value, z3.And(z3.Or(found), *(defined for _, defined in operands))


def at_key(value, key):
    if key.options or not key.reachable:
        return z3.Or([value == position for position in key.options])
    ends = ((ge if key.low_closed else gt, key.low), (le if key.high_closed else lt, key.high))
    return z3.And([compare(value, real(end)) for compare, end in ends if end is not None])
