"""The one place that knows how branches, notes, clamps, defaults and bounds combine."""

from collections.abc import Iterable, Iterator, Sequence

from normtrace.model import expressions as e
from normtrace.model.failures import Fault
from normtrace.model.formulas import Refuse, Root, Rows
from normtrace.model.routines import (
    FLAG_PREFIX,
    Arm,
    Assign,
    Block,
    Borrowed,
    Decide,
    Fail,
    FirstHolding,
    If,
    Instruction,
    Largest,
    Purpose,
    Ratio,
    Record,
    Reject,
    Routine,
    Share,
)
from normtrace.model.rules import Applicability, Input, Note, Quantity, Rule
from normtrace.model.tables import Table
from normtrace.model.units import TEMPERATURE, Unit

_TRUE = e.Truth(True)


def routine_of(quantity: Quantity) -> Routine:
    lowering = _Lowering(quantity)
    body = (*_applicability(quantity.applies), *lowering.note_tests(), *lowering.value(len(quantity.notes)))
    checked = quantity.definitions if quantity.role == "check" else ()
    return Routine(
        body,
        tuple((definition, _ratio_of(definition, quantity.id)) for definition in checked),
        tuple(rule.when or _TRUE for rule in quantity.rules) if quantity.input else (),
    )


def whole_test(quantity: Quantity) -> e.Expr:
    own = e.Name(quantity.id)
    return e.Compare("=", own, e.Call("round", (own,)), Unit())


def _when(purpose: Purpose, test: e.Expr, body: Iterable[Instruction]) -> If:
    return If(purpose, (Arm(test, tuple(body)),))


def _unless(purpose: Purpose, test: e.Expr, fault: Fault) -> If:
    return If(purpose, (Arm(test, ()),), (Fail(fault),))


def _all(*tests: e.Expr) -> e.Expr:
    return e.Logic("and", tests) if tests[1:] else tests[0]


def _negated(tests: Iterable[e.Expr]) -> Iterator[e.Expr]:
    return (e.Unary("not", test) for test in tests)


def _applicability(conditions: tuple[Applicability, ...]) -> Iterator[If]:
    """What is needless is not asked whether it is possible."""
    for when, reason, needed in sorted(conditions, key=lambda condition: condition.needed):
        yield _unless("applies", when, Fault("not_possible" if needed else "needless", (reason,)))


def _test_distinct_options(rules: Sequence[Rule]) -> bool:
    """Whether the conditions are options of one choice, and so can never overlap."""
    tests = [rule.when for rule in rules if isinstance(rule.when, e.Member)]
    options = [option.position for test in tests for option in test.options]
    alike = len(tests) == len(rules) and all(test.operand == tests[0].operand for test in tests)
    return alike and len(options) == len(set(options))


class _Lowering:
    def __init__(self, quantity: Quantity, recording: bool = True) -> None:
        self._quantity = quantity
        self._own = e.Name(quantity.id)
        self._recording = recording
        self._noted = [e.Name(f"{FLAG_PREFIX}note{index}") for index in range(len(quantity.notes))]

    def note_tests(self) -> Iterator[Instruction]:
        """Every note is tested first, since one that overrides skips the base rule and earlier notes."""
        quantity, flags = self._quantity, self._noted
        for index, (note, flag) in enumerate(zip(quantity.notes, flags, strict=True)):
            test = note.when or _TRUE
            before = _Lowering(quantity, False).value(index) if quantity.id in e.names_in(test) else ()
            yield Decide(flag.id, test, tuple(before), note)
            yield _when("control", e.Unary("not", flag), [Reject((note,))])
            for place, earlier in enumerate(quantity.notes[:index]):
                if earlier.name not in note.after:
                    adjacent = _all(flag, flags[place], *_negated(flags[place + 1 : index]))
                    yield _when("control", adjacent, [Fail(Fault("notes_clash", (earlier.name, note.name)))])

    def value(self, count: int) -> Iterator[Instruction]:
        """The base rule, and the first so many notes."""
        quantity = self._quantity
        notes = list(zip(quantity.notes[:count], self._noted, strict=False))

        def unless_overridden(start: int, body: Iterable[Instruction]) -> Iterable[Instruction]:
            overriding = [flag for note, flag in notes[start:] if note.overrides(quantity.id)]
            return [_when("control", _all(*_negated(overriding)), body)] if overriding else body

        yield from unless_overridden(0, self._branches())
        for index, (note, flag) in enumerate(notes):
            yield from unless_overridden(index + 1, [_when("note", flag, self._formula(note))])
        if notes and self._recording:
            yield from self._bounds()

    def _branches(self) -> Iterator[Instruction]:
        quantity = self._quantity
        rules = tuple(rule for rule in quantity.rules if rule.when)
        tests = [rule.when for rule in rules if rule.when]
        if not (quantity.ordered or len(rules) < 2 or _test_distinct_options(rules)):
            flags = [e.Name(f"{FLAG_PREFIX}branch{index}") for index in range(len(rules))]
            for index, (flag, rule) in enumerate(zip(flags, rules, strict=True)):
                yield Decide(flag.id, tests[index], of=rule)
                clashes = (
                    Arm(other, (Fail(Fault("branches_overlap", (earlier.source.at, rule.source.at))),))
                    for other, earlier in zip(flags[:index], rules, strict=False)
                )
                if index:
                    yield _when("control", flag, [If("control", tuple(clashes))])
            tests = [*flags]
        arms = []
        for index, (test, rule) in enumerate(zip(tests, rules, strict=True)):
            others = rules[:index] if quantity.ordered else rules[:index] + rules[index + 1 :]
            arms.append(Arm(test, (*self._reject(others), *self._rule(rule))))
        rest = (*self._reject(rules), *self._fallback(rules))
        yield from [If("branch", tuple(arms), rest, not quantity.ordered)] if arms else rest

    def _reject(self, rules: tuple[Rule, ...]) -> Block:
        return (Reject(rules),) if rules and self._recording else ()

    def _fallback(self, conditional: tuple[Rule, ...]) -> Iterable[Instruction]:
        quantity = self._quantity
        if unconditional := [rule for rule in quantity.rules if rule.when is None]:
            return self._rule(unconditional[-1])
        if quantity.input:
            return _default(quantity.input, tuple(self._whole()))
        return [Fail(Fault("no_branch", tuple(rule.when for rule in conditional)))]

    def _rule(self, rule: Rule) -> Iterator[Instruction]:
        yield from _applicability(rule.applies)
        yield from self._formula(rule)
        if not self._quantity.notes:
            yield from self._bounds()

    def _formula(self, definition: Rule | Note) -> Iterator[Instruction]:
        (body, clamps), source = definition.formula, definition.source
        assert not isinstance(body, Rows)
        if isinstance(body, Refuse):
            yield Fail(Fault("refused", (body.reason,)), source)
            return
        yield Assign(body, source)
        if self._recording:
            yield Record(definition)
        for clamp in clamps:
            binds = e.Compare(">" if clamp.side == "most" else "<", self._own, clamp.bound, self._unit)
            record = [Record(clamp)] if self._recording else []
            yield _when("clamp", binds, [Assign(clamp.bound, source), *record])

    def _bounds(self) -> Iterator[If]:
        """A supplied input keeps its bounds. A default need not: it may stand for an absent part."""
        yield from self._whole()
        declared = self._quantity.input
        for op, bound in declared.bounds if declared else ():
            within = e.Compare(op, self._own, e.Number(str(bound)), self._unit)
            yield _unless("bound", within, Fault("out_of_range"))

    def _whole(self) -> Iterator[If]:
        if self._quantity.type.kind == "integer":
            yield _unless("bound", whole_test(self._quantity), Fault("not_whole"))

    @property
    def _unit(self) -> Unit | None:
        return self._quantity.type.unit if self._quantity.type.numeric else None


def _default(declared: Input, checks: Block) -> Block:
    missing = Fail(Fault("missing"))
    if declared.default is None:
        return (missing,)
    if declared.default_when is None:
        return (Assign(declared.default), *checks)
    return (If("branch", (Arm(declared.default_when, (Assign(declared.default), *checks)),), (missing,)),)


def _ratio_of(definition: Rule | Note, own: str) -> Ratio:
    condition = definition.formula.body
    return None if isinstance(condition, Table | Root | Refuse | Rows) else _ratio(condition, own)


def _ratio(condition: e.Expr, own: str) -> Ratio:
    match condition:
        case e.Name() if condition.id != own:
            return Borrowed(condition)
        case e.Logic(op="and"):
            return Largest(tuple(_ratio(part, own) for part in condition.operands))
        case e.Logic() if own not in e.names_in(condition):
            return FirstHolding(tuple((part, _ratio(part, own)) for part in condition.operands))
        case e.Compare(op="<" | "<=" | ">" | ">=") if (
            condition.unit and condition.unit.dimension != TEMPERATURE
        ):
            sides = condition.left, condition.right
            return Share(sides, 0) if "<" in condition.op else Share(sides, 1, isinstance(sides[1], e.Number))
    return None
