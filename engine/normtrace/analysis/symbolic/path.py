"""The path that a case took, as one smooth formula for each number, and the conditions of keeping to it."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from normtrace.analysis.symbolic.slopes import value_at
from normtrace.model import expressions as e
from normtrace.model import routines as r
from normtrace.model.formulas import Clamp, Refuse, Root, Rows
from normtrace.model.functions import OF_A_NUMBER, ROUNDING
from normtrace.model.printing import OPPOSITE
from normtrace.model.tables import Cell, Key, Table
from normtrace.model.tolerance import HOLDS, order
from normtrace.model.trace import Step, Trace
from normtrace.model.units import Unit
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.program import Program
from normtrace.runtime.reasons import Known

Kind: TypeAlias = Literal[
    "limit", "bound", "applies", "branch", "flag", "note", "clamp", "table", "root", "rounding"
]

TRUE = e.Truth(True)


class Link(NamedTuple):
    step: Step
    body: e.Expr | Root | None  # in SI; None for a value that the case gives


class Condition(NamedTuple):
    test: e.Expr  # comparisons of smooth formulas under `and` and `or`; it holds for the case
    kind: Kind
    step: Step


class Path:
    """Each link reads earlier ones only, but for the equation of a root."""

    def __init__(self, program: Program, trace: Trace) -> None:
        self.program = program
        self.known = Known.of(program, trace)
        self.links: dict[str, Link] = {}
        self.values = dict(self.known.values)
        self.conditions: list[Condition] = []
        for step in trace.steps.values():
            if step.quantity.role not in ("equation", "proviso"):
                Follower(self, step, self.known, {}).follow()


def number(value: float | Fraction) -> e.Number:
    return e.Number(repr(float(value)))


def comparisons(test: e.Expr) -> Iterator[e.Compare]:
    return (node for node in e.walk(test) if isinstance(node, e.Compare) and node.unit)


def deciding_comparisons(trace: Trace, name: str) -> list[e.Compare]:
    """Those of a check or a flag, and of the flags that it is made of."""
    found: list[e.Compare] = []
    flags = [name]
    for flag in flags:
        for stage in trace.steps[flag].stages:
            body = None if isinstance(stage.definition, Clamp) else stage.definition.formula.body
            if body is not None and not isinstance(body, Table | Root | Refuse | Rows):
                found += comparisons(body)
                used = (trace.steps[n] for n in e.names_in(body) if n in trace.steps and n not in flags)
                flags += [step.id for step in used if step.quantity.type.kind == "flag"]
    return found


class Follower:
    """Adds one step to the path. Flags and choices are constants, which their own conditions keep so."""

    def __init__(self, path: Path, step: Step, known: Known, renamed: Mapping[str, str]) -> None:
        self._path = path
        self._step = step
        self._known = known
        self._renamed = renamed
        self._name = renamed.get(step.id, step.id)
        self._so_far: e.Expr | None = None  # what the step's own name means in its routine
        self._value: float | None = None  # and its value
        self._stages = list(step.stages)  # those not yet met
        self._flags: dict[str, r.Decide] = {}

    def follow(self) -> None:
        step, quantity = self._step, self._step.quantity
        body: e.Expr | Root | None = None
        if step.origin not in ("given", "pinned"):
            self._block(self._path.program.routine(step.id).body)
            body = self._path.links[self._name].body if self._name in self._path.links else self._so_far
        if quantity.type.numeric and step.value is not None:
            self._path.links[self._name] = Link(step, body)
            follows_others = step.origin == "default" and isinstance(body, e.Expr) and e.names_in(body)
            for op, bound in quantity.input.bounds if quantity.input and not follows_others else ():
                if order(step.value, float(bound)) in HOLDS[op]:
                    self._compare(op, e.Name(self._name), number(bound), "bound")

    def smooth(self, expr: e.Expr) -> e.Expr:
        """The formula with each `min`, `max` and `abs` replaced by the part that counts, and no rounding."""
        if isinstance(expr, e.Name):
            if expr.id == self._step.id and self._so_far is not None:
                return self._so_far
            return e.Name(self._renamed.get(expr.id, expr.id))
        expr = e.map_children(expr, self.smooth)
        if isinstance(expr, e.Call) and expr.function in ROUNDING:
            return self._rounded(expr.function, expr.arguments[0])
        if not isinstance(expr, e.Call) or expr.function not in ("min", "max", "abs"):
            return expr
        parts = expr.arguments
        if expr.function == "abs":
            parts = (parts[0], e.Unary("-", parts[0]))
        values = [value_at(part, self._path.values) for part in parts]
        taken = parts[values.index(min(values) if expr.function == "min" else max(values))]
        for other in [number(0)] if expr.function == "abs" else parts:
            if other is not taken:
                self._compare("<=" if expr.function == "min" else ">=", taken, other, "clamp")
        return taken

    def _rounded(self, function: str, argument: e.Expr) -> e.Expr:
        """The whole number, which stands while the argument keeps to its step."""
        rounding = OF_A_NUMBER[function]
        whole = rounding(value_at(argument, self._path.values))
        low = whole - {"ceil": 1, "floor": 0, "round": 0.5}[function]
        for op, end in ((">", low), ("<", low + 1)):
            self._compare(op + "=" * (rounding(end) == whole), argument, number(end), "rounding", Unit())
        return number(whole)

    def statement(self, condition: e.Expr) -> e.Expr | None:
        """The whole condition, whatever its outcome; None if the run left a part of it unevaluated."""
        if isinstance(condition, e.Logic | e.Unary):
            parts = {part: self.statement(part) for part in e.children(condition)}
            if None in parts.values():
                return None
            return e.map_children(condition, lambda part: parts[part] or part)
        outcome = self._known.value(condition)
        if outcome is not None and isinstance(condition, e.Compare) and condition.unit:
            return e.map_children(condition, self.smooth)
        return None if outcome is None else e.Truth(bool(outcome))

    def _add(self, test: e.Expr, kind: Kind) -> None:
        if isinstance(test, e.Logic) and (test.op == "and" or len(test.operands) == 1):
            for operand in test.operands:
                self._add(operand, kind)
        elif not isinstance(test, e.Truth):
            self._path.conditions.append(Condition(test, kind, self._step))

    def _compare(self, op: str, left: e.Expr, right: e.Expr, kind: Kind, unit: Unit | None = None) -> None:
        self._add(e.Compare(op, left, right, unit or self._step.quantity.type.unit), kind)

    def _seen_by(self, test: e.Expr) -> Known:
        if self._value is None or self._step.id not in e.names_in(test):
            return self._known
        return Known(self._path.program, self._known.values | {self._step.id: self._value}, self._known.given)

    def _keep(self, test: e.Expr, kind: Kind) -> None:
        if isinstance(test, e.Name) and test.id in self._flags:
            test = self._flags[test.id].test
        self._add(self._as_it_fell(test, self._seen_by(test)), kind)

    def _holds(self, test: e.Expr) -> bool:
        if not self._flags.keys() & e.names_in(test):
            return bool(self._seen_by(test).value(test))
        if isinstance(test, e.Name):
            return all(self._flags[test.id].of is not rejected for rejected in self._step.rejected)
        parts = map(self._holds, e.children(test))
        return not all(parts) if isinstance(test, e.Unary) else all(parts)

    def _as_it_fell(self, condition: e.Expr, known: Known) -> e.Expr:
        """A test that holds for the case, and gives the condition the same outcome wherever it holds."""
        outcome = known.value(condition)
        if outcome is None:
            return TRUE
        if isinstance(condition, e.Unary):
            return self._as_it_fell(condition.operand, known)
        if isinstance(condition, e.Logic):
            parts = (self._as_it_fell(o, known) for o in condition.operands if known.value(o) == outcome)
            return e.Logic("and" if (condition.op == "and") == outcome else "or", tuple(parts))
        if isinstance(condition, e.Compare) and condition.unit:
            op = condition.op if outcome else OPPOSITE[condition.op]
            return e.map_children(condition._replace(op=op), self.smooth)
        return TRUE

    def _block(self, block: r.Block) -> None:
        for instruction in block:
            if self._step.value is None and not (
                isinstance(instruction, r.If) and instruction.purpose == "applies"
            ):
                return  # the trace does not tell how far it got
            match instruction:
                case r.Assign(value):
                    self._so_far = self._body(value)
                case r.Decide(flag):
                    self._flags[flag] = instruction
                case r.If():
                    self._choose(instruction)
                case r.Record():
                    self._value = self._stages.pop(0).value

    def _choose(self, choice: r.If) -> None:
        place = next((i for i, arm in enumerate(choice.arms) if self._holds(arm.test)), None)
        deciding = choice.arms if place is None else choice.arms[place if choice.exclusive else 0 : place + 1]
        if choice.purpose != "control" and choice.purpose != "bound":
            for arm in deciding:
                self._keep(arm.test, choice.purpose)
        self._block(choice.otherwise if place is None else choice.arms[place].body)

    def _body(self, body: e.Expr | Table | Root) -> e.Expr | None:
        quantity = self._step.quantity
        if isinstance(body, Table):
            return self._table(body, [read.cell for read in self._stages[0].cells], body.sequence)
        if isinstance(body, Root):
            return self._root(body, self._stages[0].value)
        if quantity.type.kind == "flag" and self._stages:
            self._keep(body, "limit" if quantity.role in ("limit", "require") else "flag")
        return self.smooth(body) if quantity.type.numeric else None

    def _table(self, table: Table, cells: Sequence[Cell], axes: Sequence[int]) -> e.Expr:
        """The interpolation between the cells that were read."""
        if not axes:
            return number(cells[0].value or 0)
        axis = table.axes[axes[0]]
        groups: dict[Key, list[Cell]] = {}
        for cell in cells:
            groups.setdefault(cell.keys[axes[0]]._replace(text=""), []).append(cell)
        if axis.unit is None:
            return self._table(table, cells, axes[1:])
        operand, keys = self.smooth(axis.operand), list(groups)
        band = keys[0] if len(keys) == 1 else Key("", low=keys[0].high, high=keys[1].low)
        if band.low is not None:
            self._compare(">=" if band.low_closed else ">", operand, number(band.low), "table", axis.unit)
        if band.high is not None:
            self._compare("<=" if band.high_closed else "<", operand, number(band.high), "table", axis.unit)
        first, *others = (self._table(table, group, axes[1:]) for group in groups.values())
        if not others:
            return first
        assert band.low is not None and band.high is not None
        share = e.Binary("/", e.Binary("-", operand, number(band.low)), number(band.high - band.low))
        return e.Binary("+", first, e.Binary("*", e.Binary("-", others[0], first), share))

    def _root(self, root: Root, value: float) -> e.Expr:
        """Where a clamp or a note changes the root, the root and its loop get names of their own."""
        path, step = self._path, self._step
        renamed, inside = dict(self._renamed), []
        known = self._known
        if len(step.stages) > 1:
            outer = Evaluator(path.program, {name: known.values[name] for name in known.given})
            outer.values.update(known.values)
            trial = Evaluator(path.program, outer.given, outer, step.quantity.loop)
            trial.values[step.id] = value
            for name in step.solved_with:
                trial.demand(name)
            inside = [other for other in trial.steps.values() if other.id not in known.given]
            for other in (step, *inside):
                fresh = f"{other.id}_root"
                while fresh in path.values or fresh in path.program.plan.quantities:
                    fresh += "_"
                renamed[other.id] = fresh
                path.values[fresh] = trial.values.get(other.id, 0)
            known = Known(path.program, known.values | trial.values, known.given)
        name, smooth = renamed.get(step.id, step.id), Follower(path, step, known, renamed).smooth
        equation = Root(smooth(root.left), smooth(root.right), smooth(root.low), smooth(root.high))
        path.links[name] = Link(step, equation)
        self._compare(">=", e.Name(name), equation.low, "root")
        self._compare("<=", e.Name(name), equation.high, "root")
        for other in inside:
            Follower(path, other, known, renamed).follow()
        return e.Name(name)
