"""A result as a formula in chosen names, with the case's numbers in place of the rest.

Every name stands for its number in the unit that the rules declare for it.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple

import sympy

from normtrace.analysis.deadline import Deadline, OutOfTime
from normtrace.analysis.symbolic.asking import refusal, run_for, variable
from normtrace.analysis.symbolic.path import Condition, Follower, Path
from normtrace.analysis.symbolic.slopes import value_at
from normtrace.analysis.symbolic.terms import DIGITS, Term, numeral, size, tidy, to_expression
from normtrace.compiler.symbolic import to_sympy
from normtrace.model import expressions as e
from normtrace.model.case import Case
from normtrace.model.diagnostics import Refusal
from normtrace.model.failures import Failure
from normtrace.model.formulas import Clamp, Formula, Root, formula_expressions, map_formula
from normtrace.model.i18n import tr
from normtrace.model.printing import format_number
from normtrace.model.rules import Quantity, reached_from
from normtrace.model.tables import Table
from normtrace.model.tolerance import HOLDS, order
from normtrace.model.trace import Stage, Step, Trace
from normtrace.model.units import Unit
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known
from normtrace.runtime.run import read_given

SECONDS = 20
# A quantity keeps its name when it has more numbers and names than this; one used twice, half as many.
_MOST_INLINE = 12
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


class Part(NamedTuple):
    name: str
    step: Step  # gives its unit and its clauses
    body: e.Expr | Root
    value: float


class ClosedForm(NamedTuple):
    trace: Trace
    result: Part
    variables: dict[str, Quantity]
    values: dict[str, float]  # of the variables that the case has
    parts: list[Part]  # each after those that it reads, but for the equation of a root
    conditions: list[Condition]
    idle: list[str]  # variables that the result's formula does without

    def rounded(self) -> "ClosedForm":
        """With six digits, or as many more as it takes to reproduce the case to five."""
        forms = (self._to_digits(digits) for digits in range(6, DIGITS))
        return next((form for form in forms if form._reproduces_the_case()), self)

    def _to_digits(self, digits: int) -> "ClosedForm":
        def cut(expr: e.Expr) -> e.Expr:
            if isinstance(expr, e.Number):
                return e.Number(format_number(float(expr.text), digits))
            return e.map_children(expr, cut)

        result, *parts = (
            part._replace(body=map_formula(Formula(part.body), cut).body)  # type: ignore[arg-type]
            for part in (self.result, *self.parts)
        )
        conditions = [condition._replace(test=cut(condition.test)) for condition in self.conditions]
        return self._replace(result=result, parts=parts, conditions=conditions)

    def _reproduces_the_case(self) -> bool:
        parts = (*self.parts, self.result)
        values = self.values | {part.name: part.value for part in parts}
        for name, step, body, value in parts:
            if step.quantity.type.numeric and not isinstance(body, Root):
                try:
                    values[name] = value_at(body, values)
                except (ArithmeticError, ValueError):
                    return False
                if not math.isclose(values[name], value, rel_tol=2e-5, abs_tol=0 if value else 1e-5):
                    return False
        return True


def closed_form(program: Program, case: Case, name: str, in_terms_of: Sequence[str]) -> ClosedForm:
    option = f"--in-terms-of {','.join(in_terms_of)}".strip()
    if not in_terms_of:
        raise refusal(tr("expected names, such as {example}", example="b,h"), option)
    variables = {q.id: q for q in (variable(program.plan, chosen, option) for chosen in in_terms_of)}
    given = read_given(program, case)
    trace, step = run_for(program, case, given, name)
    # A computed variable is pinned, so that what lies behind it drops out.
    steps = (trace.steps[chosen] for chosen in variables if chosen in trace.steps and chosen not in given)
    if pins := {other.id: other.value for other in steps if other.value is not None}:
        trace, step = run_for(program, case, given | pins, name)
    if step.quantity.type.choice:
        message = tr("{name} is a choice, and has no closed form", name=name)
        raise Refusal("invalid_input", case.diagnostic(message), subjects=(step.id,))
    trace = _off_the_keys(program, trace, set(variables))
    try:
        return _Writer(Path(program, trace), variables).form(trace, step)
    except (OutOfTime, OverflowError):
        message = tr("the closed form of {name} is too large; choose fewer names", name=name)
        raise Refusal("too_large", case.diagnostic(message), subjects=(step.id,)) from None


def _off_the_keys(program: Program, trace: Trace, variables: set[str]) -> Trace:
    """A look-up that lies on a key takes the next interval, so that the form holds beyond that one point."""
    known = Known.of(program, trace)

    def widened(step: Step, stage: Stage) -> Stage:
        table = None if isinstance(stage.definition, Clamp) else stage.definition.formula.body
        if not isinstance(table, Table):
            return stage
        keys = [known.before(step, stage.definition).value(axis.operand) or 0 for axis in table.axes]
        for index, axis in enumerate(table.axes):
            bands = {read.cell.keys[index] for read in stage.cells}
            if not axis.linear or not any(
                k.low == k.high and not order(float(k.low or 0), keys[index]) for k in bands
            ):
                continue
            if not any(other.id in variables for n in e.names_in(axis.operand) for other in trace.behind(n)):
                continue
            start = keys[index]
            for direction in (1, -1, 0):
                keys[index] = start + direction * 1e-7 * (abs(start) or 1e-7)
                try:
                    stage = stage._replace(cells=program.lookup(table).read(keys)[1])
                except Failure:
                    continue
                break
        return stage

    steps = trace.steps.items()
    return trace._replace(
        steps={n: s._replace(stages=tuple(widened(s, x) for x in s.stages)) for n, s in steps}
    )


def _reads(body: e.Expr | Root | None) -> tuple[e.Expr, ...]:
    return () if body is None else (body.left, body.right) if isinstance(body, Root) else (body,)


def _reached(start: Iterable[str], edges: dict[str, set[str]]) -> set[str]:
    return reached_from(start, lambda name: edges.get(name, ()))


class _Writer:
    def __init__(self, path: Path, variables: dict[str, Quantity]) -> None:
        self._path = path
        self._variables = variables
        self._deadline = Deadline(SECONDS)
        self._steps = {name: link.step for name, link in path.links.items()}
        self._values = {name: self._unit(name).from_si(path.values[name]) for name in path.links}
        self._inline: dict[str, Term] = {}  # what each name is replaced by
        self._named: dict[str, Term] = {}
        self._equations: dict[str, Root] = {}

        users: dict[str, set[str]] = {}
        uses: Counter[str] = Counter()
        for name, (_, body) in path.links.items():
            for used in (n.id for x in _reads(body) for n in e.walk(x) if isinstance(n, e.Name)):
                users.setdefault(used, set()).add(name)
                uses[used] += 1
        self._users = users
        self._moving = _reached(variables, users)
        for name, (_, body) in path.links.items():
            if name not in self._moving:
                self._inline[name] = numeral(self._values[name])
            elif body is None or isinstance(body, Root):
                self._inline[name] = sympy.Symbol(name)
            else:
                term = self._term(body, self._unit(name))
                self._inline[name] = self._shortened(name, term, _MOST_INLINE // min(uses[name] or 1, 2))
        for name, (_, body) in path.links.items():
            if name in self._moving and isinstance(body, Root):
                self._solve(name, body)

    def _unit(self, name: str) -> Unit:
        return self._steps[name].quantity.type.unit

    def _shortened(self, name: str, term: Term, most: int) -> Term:
        if size(term) <= most:
            return term
        self._named[name] = term
        return sympy.Symbol(name)

    def _term(self, expr: e.Expr, unit: Unit) -> Term:
        self._deadline.tick()

        def in_si(name: e.Name | e.Given) -> Term:
            assert isinstance(name, e.Name)
            own = self._unit(name.id)
            return self._inline[name.id] * numeral(float(own.factor)) + numeral(float(own.offset))

        return tidy(to_sympy(e.Convert("in", expr, unit), in_si))

    def _at_case(self, term: Term) -> float:
        return value_at(to_expression(term), self._values)

    def _solve(self, name: str, root: Root) -> None:
        """A linear or quadratic root is written out; any other stays an equation."""
        left, right = self._term(root.left, Unit()), self._term(root.right, Unit())
        within = _reached([name], self._users)
        coefficients = self._coefficients(left - right, name, within, {}) or []
        c, b, a = (*coefficients, *[sympy.S.Zero] * 3)[:3]
        if a == 0 and self._at_case(b):
            self._named[name] = tidy(-c / b)
            return
        if a != 0 and self._at_case(a):
            centre = tidy(-b / (2 * a))
            value = self._at_case(centre)
            if side := order(self._values[name], value):
                mid = f"{name}_mid"
                while mid in self._steps:
                    mid += "_"
                self._steps[mid], self._values[mid] = self._steps[name], value
                centre = self._shortened(mid, centre, _MOST_INLINE // 4)
                self._named[name] = tidy(centre + side * sympy.sqrt(tidy(centre**2 - c / a)))
                return
        # Both sides are divided by a power of ten, to bring their coefficients near 1.
        parts = (part for side in (left, right) for part in sympy.Add.make_args(side) if part != 0)
        first = next((abs(float(part.as_coeff_Mul()[0])) for part in parts if not part.is_number), 1)
        sides = (tidy(side / 10.0 ** round(math.log10(first))) for side in (left, right))
        ends = (self._term(end, self._unit(name)) for end in (root.low, root.high))
        self._equations[name] = Root(*map(to_expression, (*sides, *ends)))  # type: ignore[arg-type]

    def _coefficients(
        self, term: Term, unknown: str, within: set[str], seen: dict[str, list[Term] | None]
    ) -> list[Term] | None:
        """Of 1, x and x²; None for anything but such a polynomial. `within` depend on the unknown."""
        self._deadline.tick()
        if within.isdisjoint(symbol.name for symbol in term.free_symbols):
            return [term]
        if term.is_Symbol:
            if term.name == unknown:
                return [sympy.S.Zero, sympy.S.One]
            if term.name not in seen:
                solved = isinstance(self._path.links[term.name].body, Root)
                inner = None if solved else self._coefficients(self._named[term.name], unknown, within, seen)
                seen[term.name] = inner if inner and sum(map(size, inner)) <= 10 * _MOST_INLINE else None
            return seen[term.name]
        square = term.is_Pow and term.exp == 2
        if not (square or term.is_Add or term.is_Mul):
            return None
        total = [sympy.S.Zero if term.is_Add else sympy.S.One]
        for operand in [term.base] * 2 if square else term.args:
            found = self._coefficients(operand, unknown, within, seen)
            if found is None or (not term.is_Add and len(total) + len(found) > 4):
                return None
            if term.is_Add:
                pairs = [*enumerate(total), *enumerate(found)]
            else:
                pairs = [(i + j, p * q) for i, p in enumerate(total) for j, q in enumerate(found)]
            degree = max(power for power, _ in pairs)
            total = [sympy.Add(*(p for power, p in pairs if power == n)) for n in range(degree + 1)]
        return [*map(tidy, total)]

    def _test(self, test: e.Expr) -> e.Expr:
        """In the variables; a truth where they do not bear on it."""
        if isinstance(test, e.Unary):
            inner = self._test(test.operand)
            return e.Truth(not inner.value) if isinstance(inner, e.Truth) else e.Unary("not", inner)
        if isinstance(test, e.Logic):
            decisive = test.op == "or"
            parts = [*dict.fromkeys(map(self._test, test.operands))]
            if any(isinstance(part, e.Truth) and part.value == decisive for part in parts):
                return e.Truth(decisive)
            parts = [part for part in parts if not isinstance(part, e.Truth)]
            return (
                e.Logic(test.op, tuple(parts)) if len(parts) > 1 else next(iter(parts), e.Truth(not decisive))
            )
        if not isinstance(test, e.Compare):
            return test
        outcome = order(*(value_at(side, self._path.values) for side in (test.left, test.right)))
        if self._moving.isdisjoint(e.names_in(test)):
            return e.Truth(outcome in HOLDS[test.op])
        left, right = (self._term(side, test.unit or Unit()) for side in (test.left, test.right))
        identity = tidy(sympy.Add(left, -right, evaluate=False)).is_number
        names = {
            term: sympy.Symbol(name) for name, term in self._named.items() if size(term) > _MOST_INLINE // 2
        }
        left, right = names.get(left, left), names.get(right, right)
        gap = tidy(sympy.Add(left, -right, evaluate=False))
        if identity or gap.is_number:
            return e.Truth(outcome in HOLDS[test.op])
        constant, rest = gap.as_coeff_Add()
        slope, rest = rest.as_coeff_Mul()
        (base, power), op, level = rest.as_base_exp(), test.op, float(-constant / slope)
        # A condition on one name alone is solved for it.
        if base.is_Symbol and (power == 1 or (power.is_number and self._positive(base.name))):
            if power != 1 and level <= 0:
                return e.Truth(outcome in HOLDS[op])
            op = op if slope * power > 0 else _MIRRORED[op]
            return e.Compare(op, e.Name(base.name), to_expression(numeral(level ** (1 / float(power)))))
        if left.is_number:
            op, left, right = _MIRRORED[op], right, left
        scale, *others = {abs(float(part.as_coeff_Mul()[0])) for part in sympy.Add.make_args(left)}
        if not others:
            left, right = tidy(left / scale), tidy(right / scale)
        return e.Compare(op, to_expression(left), to_expression(right))

    def _positive(self, name: str) -> bool:
        quantity = self._steps[name].quantity
        bounds = quantity.input.bounds if quantity.input and name in self._variables else ()
        least = quantity.type.unit.offset
        return self._values[name] > 0 and any(op == ">" and bound >= least for op, bound in bounds)

    def _part(self, name: str) -> Part:
        body = self._equations.get(name) or to_expression(self._named.get(name, self._inline.get(name)))
        return Part(name, self._steps[name], body, self._values[name])

    def form(self, trace: Trace, step: Step) -> ClosedForm:
        path = self._path
        stated = None if step.quantity.type.numeric else self._statement(step)
        if step.quantity.type.numeric:
            result = self._part(step.id)
        else:
            result = Part(step.id, step, self._test(stated or e.Truth(bool(step.value))), step.value or 0)
        conditions: dict[e.Expr, Condition] = {}
        for condition in path.conditions:
            if not (stated and condition.kind == "flag" and condition.step.id == step.id):
                test = self._test(condition.test)
                if not isinstance(test, e.Truth):
                    conditions.setdefault(test, condition._replace(test=test))

        parts = {name: self._part(name) for name in (*self._named, *self._equations)} | {step.id: result}
        reads = {n: set(e.names_in(*formula_expressions(Formula(p.body)))) for n, p in parts.items()}
        behind = _reached([step.id], reads)
        needed = behind | _reached(e.names_in(*conditions), reads)
        sorter: TopologicalSorter[str] = TopologicalSorter()
        for name in (name for name in self._steps if name in needed and name in parts):
            sorter.add(name, *([] if name in self._equations else sorted(reads[name] - {name})))
        return ClosedForm(
            trace,
            result,
            self._variables,
            {name: self._values[name] for name in self._variables if name in self._values},
            [parts[name] for name in sorter.static_order() if name in parts and name != step.id],
            list(conditions.values()),
            [name for name in self._variables if name not in behind],
        )

    def _statement(self, step: Step) -> e.Expr | None:
        """What a check or a flag says, where one formula says it all."""
        definition = step.stages[0].definition if len(step.stages) == 1 else None
        if definition is None or isinstance(definition, Clamp) or isinstance(definition.formula.body, Table):
            return None
        body = next(formula_expressions(definition.formula))
        return Follower(self._path, step, self._path.known, {}).statement(body)
