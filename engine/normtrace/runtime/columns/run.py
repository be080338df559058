"""Runs a case over blocks of rows: results, limits, verdict and remarks, as `runtime.run` has them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache

import numpy as np

from normtrace.model.expressions import Expr
from normtrace.model.i18n import tr
from normtrace.model.plan import TO_CONFIRM, Notice
from normtrace.model.printing import show_formula
from normtrace.model.rules import Quantity, asked_about, dependencies, reached_from
from normtrace.model.sources import UNSURE, Caution, Departure, describe_cites, standing_name
from normtrace.model.trace import Value
from normtrace.runtime.columns.evaluator import ColumnEvaluator
from normtrace.runtime.columns.expressions import Column
from normtrace.runtime.columns.faults import Cause, Causes, Faults
from normtrace.runtime.columns.masks import Mask, Values, both, compare, either, mask_of, pick, without
from normtrace.runtime.program import Program
from normtrace.runtime.run import not_asked_message, not_made_message, unbalanced_message
from normtrace.runtime.usual import unusual_message

VERDICTS = ("pass", "fail", "none", "refused", "incomplete")


@lru_cache(maxsize=64)
def _users(program: Program) -> dict[str, list[str]]:
    """The quantities that may read each one, or ask whether it is given."""
    users: dict[str, list[str]] = {}
    for name, quantity in program.plan.quantities.items():
        for used in (*dependencies(quantity), *asked_about(quantity)):
            users.setdefault(used, []).append(name)
    return users


class ColumnRun:
    """A case, with some of its values coming from columns. What they do not reach is computed once."""

    def __init__(
        self,
        program: Program,
        given: Mapping[str, Value],
        varied: Iterable[str],
        results: Mapping[str, str],
        confirmed: Collection[str],
    ) -> None:
        self._confirmed = confirmed
        self.program = program
        self.results = results
        self.causes = Causes()
        columns, users = list(varied), _users(program)
        fixed = {
            name: Column(value if isinstance(value, bool) else np.float64(value), Faults())
            for name, value in given.items()
            if name not in columns
        }
        reached = reached_from(columns, lambda name: (u for u in users.get(name, ()) if u not in fixed))
        self._reached = frozenset(reached)
        self._fixed = ColumnEvaluator(program, self.causes, 1, fixed)

    def block(self, size: int, columns: Mapping[str, Column], unread: Faults) -> "Block":
        """`unread` are rows refused already. A fault in a column refuses only the rows that read it."""
        evaluator = ColumnEvaluator(self.program, self.causes, size, columns, self._fixed, self._reached)
        with np.errstate(all="ignore"):
            block = Block(evaluator, self.results, columns, unread, self._confirmed)
            plan = self.program.plan
            declared = (n for n in plan.result_ids if plan.quantities[n].role == "check")
            if omitted := [name for name in declared if name not in self.results.values()]:
                wanted = {name: name for name in plan.result_ids}
                whole = Block(evaluator, wanted, columns, Faults(), self._confirmed)
                rows = mask_of((block.verdicts() == 0) & (whole.verdicts() != 0))
                block.withhold_pass(not_asked_message(omitted), rows)
            return block


class Block:
    """The outcome of each row of a block."""

    def __init__(
        self,
        evaluator: ColumnEvaluator,
        results: Mapping[str, str],
        given: Iterable[str],
        unread: Faults,
        confirmed: Collection[str],
    ) -> None:
        self.size = evaluator.size
        self.refusals = unread
        self.used: dict[str, Mask] = {}
        self.column = evaluator.demand
        self._evaluator = evaluator
        self._plan = evaluator.program.plan
        self._results = results
        evaluator.spread(((name, unread.sound) for name in results.values()), self.used)
        self._refuse(given, self._test_guards())
        self.checks = [name for name in self.used if self._plan.quantities[name].role == "check"]
        self.remarks = [(text, rows) for text, rows in self._remarks(given) if rows is not False]
        self._incomplete: Mask = False
        self.withheld: set[str] = set()  # the remarks that make a row incomplete
        for name in sorted(self.used):
            quantity = self._plan.quantities[name]
            for text, rows in self._unsafe_to_pass(quantity, name in confirmed):
                self.withhold_pass(text, rows)

    def withhold_pass(self, text: str, rows: Mask) -> None:
        if rows is not False:
            self._incomplete = either(self._incomplete, rows)
            self.withheld.add(text)
            self.remarks.insert(0, (text, rows))

    def _unsafe_to_pass(self, quantity: Quantity, confirmed: bool) -> Iterator[tuple[str, Mask]]:
        name = quantity.id
        if quantity.role == "check":
            for number, rows in self.column(name).faults.groups(both(self.used[name], self.refusals.sound)):
                if (cause := self._evaluator.causes[number]).needed:
                    yield not_made_message(quantity, cause.message), rows
        elif quantity.role == "proviso":
            yield str(quantity.label), self.failing(name)
        elif quantity.role == "equation":
            yield unbalanced_message(quantity), self.failing(name)
        elif quantity.usual and not confirmed and name in self._evaluator.given:
            size, (low, high) = np.abs(self.column(name).values), map(float, quantity.usual)
            outside = mask_of((compare("<", size, low) | compare(">", size, high)) & (size != 0))
            if (rows := both(self.valued(name), outside)) is not False:
                yield unusual_message(quantity, None, quantity.type.unit, self._plan.units), rows

    def valued(self, name: str) -> Mask:
        """The rows, of those not refused, in whose trace the quantity has a value."""
        used = both(self.used.get(name, False), self.refusals.sound)
        return used if used is False else both(used, self.column(name).faults.sound)

    def failing(self, check: str) -> Mask:
        return without(self.valued(check), self.column(check).values)

    def verdicts(self) -> Values:
        """Positions in VERDICTS."""
        decided: Mask = False
        failed: Mask = False
        for check in self.checks:
            failed = either(failed, self.failing(check))
            if not self._plan.quantities[check].side:
                decided = either(decided, self.valued(check))
        verdicts = pick(self._incomplete, np.uint8(4), pick(decided, np.uint8(0), np.uint8(2)))
        verdicts = pick(failed, np.uint8(1), verdicts)
        return pick(self.refusals.sound, verdicts, np.uint8(3))

    def bears_on(self, notice: Notice) -> bool:
        """Whether any row that is not refused has this to confirm."""
        rows = both(self.refusals.sound, self._touched(notice.triggers))
        with np.errstate(all="ignore"):
            return notice.kind in TO_CONFIRM and self._may_hold(notice.when, rows) is not False

    def _of_kind(self, kind: str, faults: Faults) -> Mask:
        return False if faults.sound is True else self._evaluator.causes.of_kind(kind, faults.numbers)

    def _touched(self, triggers: tuple[str, ...]) -> Mask:
        rows: Mask = not triggers
        for name in triggers:
            if name in self.used:
                absent = self._of_kind("not_applicable", self.column(name).faults)
                rows = either(rows, without(self.used[name], absent))
        return rows

    def _test_guards(self) -> list[tuple[Quantity, Mask]]:
        """The limits, with the rows that they bear on. Testing one may bring in another."""
        tested: list[tuple[Quantity, Mask]] = []
        waiting = [(guard, self.refusals.sound) for guard in self._evaluator.program.guards]
        while True:
            touched = [(guard, rows, both(rows, self._touched(guard.triggers))) for guard, rows in waiting]
            due = [(guard, rows) for guard, _, rows in touched if rows is not False]
            if not due:
                return tested
            self._evaluator.spread(((guard.id, rows) for guard, rows in due), self.used)
            tested += due
            waiting = [(guard, without(rows, done)) for guard, rows, done in touched if done is not rows]

    def _refuse(self, given: Iterable[str], guards: list[tuple[Quantity, Mask]]) -> None:
        """The cause that comes first: impossible data, then scope, then what is missing, then arithmetic."""
        refusals, causes = self.refusals, self._evaluator.causes
        for name in given:
            refusals.inherit(self.used.get(name, False), self.column(name).faults)
        needed: list[tuple[str, Mask]] = [(name, True) for name in self._results.values()]
        needed += ((guard.id, rows) for guard, rows in guards if guard.role != "equation")
        missing, failed = Faults(), Faults()
        for name, rows in needed:
            faults = self.column(name).faults
            missing.inherit(both(rows, self._of_kind("missing_input", faults)), faults)
            failed.inherit(without(rows, self._of_kind("not_applicable", faults)), faults)
        for role in ("require", "limit"):
            for guard, rows in guards:
                column = self.column(guard.id)
                broken = guard.role == role and without(both(rows, column.faults.sound), column.values)
                if broken is not False and missing.sound is not True:
                    # In a row that is not yet filled in, a limit that only defaults break is no news.
                    broken = both(broken, either(missing.sound, self._rests_on_given(guard)))
                if broken is not False:
                    refusals.add(broken, causes.number(self._broken(guard)))
        refusals.inherit(True, missing)
        refusals.inherit(True, failed)

    def _rests_on_given(self, guard: Quantity) -> Mask:
        behind: dict[str, Mask] = {}
        self._evaluator.spread([(guard.id, True)], behind)
        rows: Mask = False
        for name in self._evaluator.given & behind.keys():
            if self._plan.quantities[name].input:
                rows = either(rows, behind[name])
        return rows

    def _broken(self, guard: Quantity) -> Cause:
        message = tr(
            "{what}: this needs {condition}",
            what=guard.label or guard.id,
            condition=show_formula(guard.rules[0].formula),
        )
        if clause := describe_cites(guard.source.cites, self._plan.documents):
            message += f" ({clause})"
        return Cause("invalid_input" if guard.role == "require" else "out_of_scope", message, guard.id)

    def _may_hold(self, condition: Expr | None, rows: Mask) -> Mask:
        """A remark is withheld only where its condition is known not to hold."""
        if condition is None or rows is False:
            return rows
        holds, faults = self._evaluator.aside(condition)
        unknown = without(without(True, faults.sound), self._of_kind("not_applicable", faults))
        return both(rows, either(holds, unknown))

    def _remarks(self, given: Iterable[str]) -> Iterator[tuple[str, Mask]]:
        """What a row that is not refused must be told."""
        for name in given:
            # An export's column of coordinates may well be called x.
            if not self._plan.quantities[name].input:
                yield tr("{name} is pinned by its column, not computed", name=name), self.valued(name)
        listed = set(self._results.values())
        for check in sorted(set(self.checks) - listed):
            yield tr("{name} fails", name=check), self.failing(check)
        warnings: dict[str, Mask] = {}
        for name in sorted(self.used):
            for text, rows in self._warnings(self._plan.quantities[name]):
                warnings[text] = either(warnings.get(text, False), rows)
        yield from warnings.items()
        absent: dict[tuple[int, bytes], tuple[list[str], Mask]] = {}
        for name, quantity in self._results.items():
            for number, rows in self.column(quantity).faults.groups(self.refusals.sound):
                absent.setdefault((number, np.asarray(rows).tobytes()), ([], rows))[0].append(name)
        for (number, _), (names, rows) in absent.items():
            reason = self._evaluator.causes[number].message
            yield tr("{names}: does not apply: {reason}", names=", ".join(names), reason=reason), rows

    def _warnings(self, quantity: Quantity) -> Iterator[tuple[str, Mask]]:
        column = self.column(quantity.id)
        remarks: list[tuple[Caution | Departure, Mask]] = [(c, True) for c in quantity.cautions]
        if quantity.input:
            remarks += ((d, True) for d in quantity.input.source.departures if d.standing in UNSURE)
        for remark, where in (*remarks, *column.remarks):
            rows = both(self.valued(quantity.id), where)
            if isinstance(remark, Caution):
                yield f"{quantity.id}: {remark.text}", self._may_hold(remark.when, rows)
            elif rows is not False:
                place = describe_cites(remark.cites, self._plan.documents, self._plan.document)
                yield f"{standing_name(remark.standing)} ({place or quantity.id}): {remark.because}", rows
        if quantity.role == "equation":
            message = tr(
                "The equation does not balance: {facts}", facts=show_formula(quantity.rules[0].formula)
            )
            yield f"{quantity.id}: {message}", self.failing(quantity.id)
