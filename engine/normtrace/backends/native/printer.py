"""Prints routines as vector code.

The code computes values and nothing else. Wherever rows can part ways, at a test or a failure, it
adds a random number to the *path* of those that go one way. Rows with the same path have the same
steps, remarks and verdict, so one traced run in Python tells these for them all. A row that has
failed goes on with meaningless numbers, which that run tells to leave out.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from fractions import Fraction
from functools import reduce
from math import nan, pi
from random import Random
from typing import NamedTuple, Protocol

from normtrace.backends.native.functions import OF_A_VECTOR
from normtrace.backends.native.lookup import look_up
from normtrace.backends.native.roots import bracketed_root, other_roots, quadratic_root
from normtrace.backends.native.vectors import MASKS, WORDS, Code, Mask, Real, Variable, splat
from normtrace.backends.python.lookup import Lookup
from normtrace.model import expressions as e
from normtrace.model import routines as r
from normtrace.model.failures import Unavailable
from normtrace.model.formulas import Clamp, Root
from normtrace.model.kernels import Kernel, Term
from normtrace.model.plan import Plan
from normtrace.model.rules import Note, Rule
from normtrace.model.tables import Table
from normtrace.model.trace import Step, Value

_MOST_DEPTH = 20


class Routines(Protocol):
    plan: Plan

    def routine(self, name: str) -> r.Routine: ...

    def lookup(self, table: Table) -> Lookup: ...

    def has_closed_form(self, root: Root) -> bool: ...


class Constants(Protocol):
    """Evaluates what is the same in all rows."""

    steps: dict[str, Step]
    failures: dict[str, Unavailable]

    def attempt(self, expr: e.Expr) -> Value | Unavailable: ...


class Computed(NamedTuple):
    value: Real
    failed: Mask  # only a utilisation reads it
    utilisation: Real


class _TooDeep(Exception):
    """Unwinds the stack, so that a chain of any length is printed from its far end."""


class Printer:
    """`varying` are the names that a column reaches, and `given` those that the case or a column gives."""

    def __init__(
        self,
        code: Code,
        program: Routines,
        constants: Constants,
        varying: Collection[str],
        given: Collection[str],
    ) -> None:
        self.code, self.program, self.constants = code, program, constants
        self.varying, self.given = varying, given
        self.computed: dict[str, Computed] = {}
        self.in_trials: set[str] = set()
        self.depth = 0
        self._lines = code.lines
        self._random = Random(0)
        self._noted: set[str] = set()
        self._ever: list[Variable[Mask]] = []
        code.entry.append(f"%path = alloca {WORDS}")
        code.start.append(f"store {WORDS} {splat('i64 2')}, ptr %path")

    def note(self, rows: Mask, odd: bool = False) -> None:
        """These rows take another path than the rest. Only `odd` makes a path an odd number."""
        code = self.code
        if rows.constant is not None or rows.text in self._noted:
            return
        self._noted.add(rows.text)
        if code.looping:
            # How many trials a root takes is no part of the path.
            self._ever.append(ever := Variable(code.mask(False), code.start))
            ever.set(ever.get() | rows)
            return
        number = splat(f"i64 {2 * self._random.getrandbits(63) - 2**63 + odd}")
        step = code.emit(f"select {MASKS} {rows.text}, {WORDS} {number}, {WORDS} zeroinitializer")
        total = code.emit(f"add {WORDS} {code.emit(f'load {WORDS}, ptr %path')}, {step}")
        code.lines.append(f"store {WORDS} {total}, ptr %path")

    def path(self) -> str:
        for ever in self._ever:
            self.note(ever.get())
        return self.code.emit(f"load {WORDS}, ptr %path")

    def has_reached(self, name: str) -> bool:
        """Whether any row may have needed it."""
        constants = self.constants
        return name in self.computed or name in constants.steps or name in constants.failures

    def demand(self, expr: e.Expr) -> Real:
        """From outside any routine."""
        due = [expr]
        while True:
            try:
                value = _Frame(self, "", {}, frozenset()).value(due[-1], self.code.mask(True))
            except _TooDeep as deep:
                due.append(e.Name(deep.args[0]))
                continue
            due.pop()
            # The rules inside a solved equation get steps too, with their values at the root.
            if not due and self.in_trials - self.computed.keys():
                due = [expr, *map(e.Name, sorted(self.in_trials - self.computed.keys()))]
            if not due:
                return value

    def quantity(self, name: str) -> Computed:
        if name in self.computed:
            return self.computed[name]
        code = self.code
        if name not in self.varying:
            value = self.constants.attempt(e.Name(name))
            lacking = isinstance(value, Unavailable)
            share = None if lacking else self.constants.steps[name].utilisation
            number = nan if isinstance(value, Unavailable) else value
            found = Computed(
                code.real(number), code.mask(lacking), code.real(nan if share is None else share)
            )
        elif self.depth > _MOST_DEPTH:
            raise _TooDeep(name)
        else:
            self.depth += 1
            try:
                with code.writing(self._lines, 0):
                    found = _Frame(self, name, {}, frozenset()).run(code.mask(True))
            finally:
                self.depth -= 1
        self.computed[name] = found
        return found


class _Frame:
    """One routine. In a trial of a root, the names of `loop` are computed anew, and kept in `trial`."""

    def __init__(self, printer: Printer, own: str, trial: dict[str, Computed], loop: frozenset[str]) -> None:
        self._printer, self._code, self._program = printer, printer.code, printer.program
        self._own, self._trial, self._loop = own, trial, loop
        self._outer: _Frame | None = None
        self._value = self._code.real(nan)
        self._failed = self._code.mask(False)
        self._flags: dict[str, Mask] = {}
        self._recorded: list[tuple[Rule | Note, Mask]] = []

    def run(self, rows: Mask) -> Computed:
        routine, quantity = self._program.routine(self._own), self._program.plan.quantities[self._own]
        self._block(routine.body, rows)
        share = self._code.real(nan)
        if quantity.role != "value":
            holds = ~self._value.equals(0)
            self._printer.note(rows & holds)
            for definition, where in self._recorded if routine.ratios else ():
                ratio = next(ratio for other, ratio in routine.ratios if other is definition)
                share = where.pick(self._ratio(ratio, where), share)
            if routine.ratios:
                contradicted = (holds & share.compare(">", 1)) | (~holds & share.compare("<", 1))
                share = (contradicted | self._failed).pick(nan, share)
        return Computed(self._value, self._failed, share)

    def _fail(self, rows: Mask) -> None:
        self._printer.note(rows)
        self._failed |= rows

    def _block(self, block: r.Block, rows: Mask) -> None:
        for instruction in block:
            if rows.constant is False or self._failed.constant:
                return
            match instruction:
                case r.Assign(value):
                    self._value = rows.pick(self._assigned(value, rows), self._value)
                case r.Decide(flag, test, first):
                    self._block(first, rows)
                    self._flags[flag] = self._holds(test, rows)
                case r.If(purpose, arms, otherwise):
                    rest = rows
                    for test, body in arms:
                        taken = rest & self._holds(test, rest)
                        if purpose != "clamp":  # it changes a value and no more
                            self._printer.note(taken)
                        self._block(body, taken)
                        rest &= ~taken
                    self._block(otherwise, rest)
                case r.Fail():
                    self._failed |= rows
                case r.Record(definition) if not isinstance(definition, Clamp):
                    self._recorded.append((definition, rows))

    def _assigned(self, value: e.Expr | Table | Root, rows: Mask) -> Real:
        if isinstance(value, Table):
            keys = [self.value(axis.operand, rows) for axis in value.axes]
            return look_up(self._program.lookup(value), keys, rows, self._fail, self._printer.note)
        return self._solve(value, rows) if isinstance(value, Root) else self.value(value, rows)

    def _computed(self, name: str, rows: Mask) -> Computed:
        if name in self._trial:
            return self._trial[name]
        if name not in self._loop or name in self._printer.given:
            return self._outer._computed(name, rows) if self._outer else self._printer.quantity(name)
        self._printer.in_trials.add(name)
        frame = _Frame(self._printer, name, self._trial, self._loop)
        frame._outer = self._outer
        self._trial[name] = frame.run(self._code.mask(True))
        return self._trial[name]

    def _read(self, name: str, rows: Mask) -> Real:
        if name == self._own:
            return self._value
        found = self._computed(name, rows)
        self._failed |= rows & found.failed
        return found.value

    def value(self, expr: e.Expr, rows: Mask) -> Real:
        code = self._code
        if rows.constant is False or self._failed.constant:
            return code.real(nan)
        match expr:
            case e.Name():
                return self._read(expr.id, rows)
            case e.Number():
                return code.real(float(Fraction(expr.text)))
            case e.Option():
                return code.real(expr.position)
        if e.is_condition(expr):
            return self._holds(expr, rows).pick(1, 0)
        kernel = self._program.plan.kernels[expr]
        if any(name in self._printer.varying for name in kernel.arguments):
            return self._kernel(kernel, rows)[0]
        value = self._printer.constants.attempt(expr)
        if isinstance(value, Unavailable):
            self._failed |= rows
            return code.real(nan)
        return code.real(value)

    def _holds(self, expr: e.Expr, rows: Mask) -> Mask:
        code = self._code
        match expr:
            case e.Name() if expr.id in self._flags:
                return self._flags[expr.id]
            case e.Truth():
                return code.mask(expr.value)
            case e.Given():
                if given := expr.name.id in self._printer.given:
                    self._read(expr.name.id, rows)
                return code.mask(given)
            case e.Unary(op="not"):
                return ~self._holds(expr.operand, rows)
            case e.Member():
                value = self.value(expr.operand, rows)
                return reduce(Mask.__or__, (value.equals(option.position) for option in expr.options))
            case e.Compare():
                return self.value(expr.left, rows).compare(expr.op, self.value(expr.right, rows))
            case e.Logic():
                going_on = code.mask(True)
                for operand in expr.operands:
                    reading = rows & going_on
                    if reading.constant is False:
                        break
                    self._printer.note(reading)
                    holds = self._holds(operand, reading)
                    going_on &= holds if expr.op == "and" else ~holds
                return going_on if expr.op == "and" else ~going_on
        return ~self.value(expr, rows).equals(0)

    def _kernel(self, kernel: Kernel, rows: Mask) -> list[Real]:
        arguments = [self._read(name, rows) for name in kernel.arguments]
        if self._failed.constant:
            return [self._code.real(nan)] * len(kernel.terms)
        for op, _, term, _ in kernel.guards:
            part = self._term(term, arguments, rows)
            self._fail(rows & (part.equals(0) if op == "!=" else part < 0 if op == ">=" else part <= 0))
        results = [self._term(term, arguments, rows) for term in kernel.terms]
        for result in results:
            self._fail(rows & ~result.is_finite())
        return results

    def _term(self, term: Term, arguments: list[Real], rows: Mask) -> Real:
        if isinstance(term, int):
            return arguments[term]
        if isinstance(term, Fraction):
            return self._code.real(float(term))
        parts = [self._term(operand, arguments, rows) for operand in term.operands]
        if term.name in _CONSTANTS:
            return self._code.real(_CONSTANTS[term.name])
        if term.name == "whole_power":
            return reduce(Real.__mul__, parts[:1] * int(parts[1].constant or 1))
        if term.name in _UNARY:
            return _UNARY[term.name](parts[0])
        if term.name in _BINARY:
            return reduce(_BINARY[term.name], parts)
        result = self._code.call(term.name, *parts)
        self._fail(rows & ~result.is_finite())  # Python stops here, even if the whole is finite
        return result

    def _solve(self, root: Root, rows: Mask) -> Real:
        low, high = self.value(root.low, rows), self.value(root.high, rows)

        def attempt(trial: Real, where: Mask) -> tuple[Real, Real, Mask]:
            unknown = {self._own: Computed(trial, self._code.mask(False), trial)}
            inner = _Frame(self._printer, "", unknown, self._program.plan.quantities[self._own].loop)
            inner._outer = self
            return inner.value(root.left, where), inner.value(root.right, where), inner._failed

        def sides(trial: Real, where: Mask) -> tuple[Real, Real]:
            left, right, lacking = attempt(trial, where)
            failed.set(failed.get() | lacking)
            return left, right

        if self._program.has_closed_form(root):
            a, b, c = self._kernel(self._program.plan.kernels[root], rows)
            value, found, two = quadratic_root(a, b, c, low, high)
            self._printer.note(rows & two)
        else:
            failed = Variable(self._code.mask(False))
            value, found = bracketed_root(sides, low, high, rows)
            self._fail(failed.get())
            self._fail(other_roots(attempt, low, high, value, rows & found & ~failed.get()))
        self._fail(rows & ~found)
        return value

    def _peek(self, expr: e.Expr, rows: Mask) -> Real:
        """Not a number where the expression has no value, which does not fail the routine."""
        failed, self._failed = self._failed, self._code.mask(False)
        value = self.value(expr, rows)
        failed, self._failed = self._failed, failed
        return failed.pick(nan, value)

    def _ratio(self, ratio: r.Ratio, rows: Mask) -> Real:
        none = self._code.real(nan)
        match ratio:
            case r.Share():
                sides = [self._peek(side, rows) for side in ratio.sides]
                demand, capacity = sides[ratio.demand], sides[1 - ratio.demand]
                measured = (capacity > 0) & ~(demand.equals(0) & self._code.mask(ratio.needs_demand))
                return measured.pick(demand.larger(0) / capacity, none)
            case r.Borrowed(check):
                return self._computed(check.id, rows).utilisation
            case r.Largest(parts):
                return _best((self._ratio(part, rows) for part in parts), none, largest=True)
            case r.FirstHolding(parts):
                shares = [self._ratio(part, rows) for _, part in parts]
                found = _best(shares, none, largest=False)
                for (test, _), share in reversed(list(zip(parts, shares, strict=True))):
                    holds = self._peek(test, rows) > 0
                    self._printer.note(rows & holds)
                    found = holds.pick(share, found)
                return found
        return none


def _best(shares: Iterable[Real], found: Real, largest: bool) -> Real:
    for share in shares:
        found = found.is_finite().pick(found.larger(share) if largest else found.smaller(share), share)
    return found


_CONSTANTS = {"pi": pi, "nan": nan}
_UNARY: Mapping[str, Callable[[Real], Real]] = {
    "negative": Real.__neg__,
    "abs": Real.__abs__,
    "sqrt": Real.sqrt,
    **OF_A_VECTOR,
}
_BINARY: Mapping[str, Callable[[Real, Real], Real]] = {
    "sum": Real.__add__,
    "product": Real.__mul__,
    "quotient": Real.__truediv__,
    "difference": Real.difference,
    "min": Real.smaller,
    "max": Real.larger,
}
