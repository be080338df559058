"""One quantity for all rows: its branches, notes, clamps, tables and roots."""

from typing import TYPE_CHECKING

import numpy as np

from normtrace.model.expressions import names_in
from normtrace.model.i18n import tr
from normtrace.model.printing import show
from normtrace.model.rules import Applicability, Note, Quantity, Refuse, Root, Rows, Rule
from normtrace.model.sources import UNSURE, Caution, Departure, Source
from normtrace.model.tables import Table
from normtrace.runtime.bounds import describe_bounds
from normtrace.runtime.columns import masks
from normtrace.runtime.columns.expressions import Column, Work
from normtrace.runtime.columns.faults import Cause, Faults
from normtrace.runtime.columns.lookup import read_table
from normtrace.runtime.columns.masks import (
    NOTHING,
    Mask,
    Values,
    both,
    compare,
    either,
    mask_at,
    mask_of,
    pick,
    rows_of,
    take,
    without,
)
from normtrace.runtime.columns.roots import bracketed_roots, quadratic_roots
from normtrace.runtime.columns.utilisation import utilisation
from normtrace.runtime.failures import Failure
from normtrace.runtime.missing import describe_kind

if TYPE_CHECKING:
    from normtrace.runtime.columns.evaluator import ColumnEvaluator


def out_of_range(quantity: Quantity, values: Values) -> Mask:
    broken: Mask = False
    for op, bound in quantity.input.bounds if quantity.input else ():
        broken = either(broken, without(True, mask_of(compare(op, values, float(bound)))))
    return broken


def range_message(quantity: Quantity) -> str:
    return tr("the value is out of range; it must be {bounds}", bounds=describe_bounds(quantity))


class Derivation(Work):
    def __init__(self, evaluator: "ColumnEvaluator", quantity: Quantity) -> None:
        super().__init__(evaluator, quantity.id, quantity.source)
        self.quantity = quantity
        self.remarks: list[tuple[Caution | Departure, Mask]] = []
        self.last: list[tuple[Rule | Note, Mask]] = []  # what gave each row its value, the latest last
        self.solved: list[tuple[Root, Mask]] = []

    def derive(self) -> Column:
        quantity = self.quantity
        self._require(quantity.applies, True)
        values, unsupplied = (self._noted(), False) if quantity.notes else self._base(True)
        if quantity.input:
            supplied = without(self.faults.sound, unsupplied)
            if (broken := both(supplied, out_of_range(quantity, values))) is not False:
                self.fail(broken, Failure("invalid_input", range_message(quantity)))
            values = pick(unsupplied, self._default(unsupplied), values)
        if quantity.type.kind == "flag":
            values = mask_of(values)
        elif self.evaluator.size == 1:
            values = take(values, 0)
        if self.evaluator.size == 1:
            self.faults.numbers = take(self.faults.numbers, 0)
        used = utilisation(self, self.last, values) if quantity.role == "check" else NOTHING
        for root, where in self.solved:
            for name in quantity.loop.intersection(names_in(root.left, root.right)):
                self.note_read(name, self.live(where))
        return Column(values, self.faults, self.reads, tuple(self.remarks), used, self.live(unsupplied))

    def _require(self, conditions: tuple[Applicability, ...], where: Mask) -> None:
        for when, reason, needed in sorted(conditions, key=lambda found: found.needed):
            self.stop(
                without(where, self.holds(when, where)), Cause("not_applicable", str(reason), needed=needed)
            )

    def _default(self, where: Mask) -> Values:
        quantity, declared = self.quantity, self.quantity.input
        assert declared
        has_default: Mask = False
        if declared.default:
            has_default = self.holds(declared.default_when, where) if declared.default_when else where
        if (lacking := self.live(without(where, has_default))) is not False:
            message = tr(
                "{name} is missing: {label} [{kind}]",
                name=quantity.id,
                label=quantity.label or quantity.id,
                kind=describe_kind(quantity),
            )
            self.stop(lacking, Cause("missing_input", message, quantity.id))
        return self.value(declared.default, has_default) if declared.default else NOTHING

    def _reject(self, definition: Rule | Note, where: Mask) -> None:
        # A corrected condition decides the branch even where it is false.
        departures = definition.source.departures
        self.remarks += ((d, where) for d in departures if d.printed_when and d.standing in UNSURE)

    def _base(self, where: Mask) -> tuple[Values, Mask]:
        """The values by the rule that holds, and the rows of an input that no rule supplies."""
        quantity = self.quantity
        taken: list[tuple[Rule, Mask]] = []
        rest, fallback = where, None
        for rule in quantity.rules:
            if rule.when is None:
                fallback = rule
                continue
            tested = rest if quantity.ordered else where
            holds = self.holds(rule.when, tested)
            if rule.source.departures:
                self._reject(rule, without(tested, holds))
            if without(holds, rest) is not False:
                for other, rows in taken:
                    message = tr(
                        "the branches at {first} and {second} both hold",
                        first=other.source.at,
                        second=rule.source.at,
                    )
                    self.fail(both(rows, holds), Failure("bad_rules", message))
            taken.append((rule, holds))
            rest = without(rest, holds)
        if fallback:
            taken.append((fallback, rest))
            rest = False
        elif not quantity.input and self.live(rest) is not False:
            conditions = "; ".join(show(rule.when) for rule in quantity.rules if rule.when)
            message = tr("no branch holds; the rules cover: {conditions}", conditions=conditions)
            self.fail(rest, Failure("out_of_scope", message))
        values = NOTHING
        for rule, rows in taken:
            self._require(rule.applies, rows)
            values = self._apply(rule, rows, values)
        return values, self.live(rest)

    def _noted(self) -> Values:
        applying: list[tuple[Note, Mask]] = []
        for note in self.quantity.notes:
            holds = self.faults.sound
            if note.when:
                if self.subject in names_in(note.when):
                    # Only the final pass says which rules gave the value.
                    kept = self.remarks, self.last, self.solved
                    self.remarks, self.last, self.solved = [], [], []
                    self.before = self._settle(applying, True)
                    self.remarks, self.last, self.solved = kept
                holds, self.before = self.holds(note.when, True), None
                self._reject(note, without(True, holds))
            unmatched = holds
            for earlier, rows in reversed(applying):
                if earlier.name not in note.after and (clash := both(unmatched, rows)) is not False:
                    message = tr(
                        "the notes {first} and {second} both apply; state their order with 'after'",
                        first=earlier.name,
                        second=note.name,
                    )
                    self.fail(clash, Failure("bad_rules", message))
                unmatched = without(unmatched, rows)
            if holds is not False:
                applying.append((note, holds))
        return self._settle(applying, True)

    def _settle(self, notes: list[tuple[Note, Mask]], where: Mask) -> Values:
        """The values after the last note. One that overrides spares its rows all that came before."""
        if not notes:
            return self._base(where)[0]
        note, rows = notes[-1][0], both(where, notes[-1][1])
        if note.overrides(self.subject):
            values = self._settle(notes[:-1], without(where, rows))
        else:
            values = self.before = self._settle(notes[:-1], where)
        values, self.before = self._apply(note, rows, values), None
        return values

    def _apply(self, definition: Rule | Note, where: Mask, others: Values) -> Values:
        """The values of this rule in these rows, and `others` elsewhere."""
        if (where := self.live(where)) is False:
            return others
        body, clamps = definition.formula
        self.source = source = definition.source
        if isinstance(body, Table):
            values = self._read(body, source, where)
        elif isinstance(body, Root):
            values = self._solve(body, where)
        elif isinstance(body, Refuse):
            self.fail(where, Failure("out_of_scope", str(body.reason)))
            values = NOTHING
        else:
            assert not isinstance(body, Rows)
            values = self.value(body, where)
        for clamp in clamps:
            bound = self.value(clamp.bound, where)
            values = pick(
                mask_of(compare(">" if clamp.side == "most" else "<", values, bound)), bound, values
            )
        self.source = self.quantity.source
        self.last.append((definition, where))
        if source.cautions or source.departures:
            self.remarks += ((caution, where) for caution in source.cautions)
            self.remarks += ((d, where) for d in source.departures if d.standing in UNSURE and not d.mark)
        return values if others is NOTHING else pick(where, values, others)

    def _read(self, table: Table, source: Source, where: Mask) -> Values:
        size = self.evaluator.size
        keys = [self.value(axis.operand, where) for axis in table.axes]
        if (where := self.live(where)) is False:
            return NOTHING
        read = read_table(self.evaluator.program.lookup(table), keys, rows_of(where, size), size)
        for rows, failure in read.failures:
            self.fail(mask_at(rows, size), failure)
        for departure in source.departures:
            marked = [rows for rows, mark in read.marks if mark == departure.mark]
            if marked and departure.standing in UNSURE:
                self.remarks.append((departure, mask_at(np.concatenate(marked), size)))
        return read.values

    def _solve(self, root: Root, where: Mask) -> Values:
        low, high = self.value(root.low, where), self.value(root.high, where)
        if self.evaluator.program.coefficients(root, self.subject):
            values, count = quadratic_roots(self.formula(root, where), low, high)
        else:
            values = self._bracket(root, self.live(where), low, high)
            count = ~np.isnan(values)
        if (unsolved := self.live(both(where, mask_of(count != 1)))) is not False:
            span = {"low": show(root.low), "high": show(root.high)}
            message = tr("the equation has two roots from {low} to {high}", **span)
            self.fail(both(unsolved, mask_of(count == 2)), Failure("no_solution", message))
            message = tr("the equation has no root from {low} to {high}", **span)
            self.fail(
                unsolved, Failure("no_solution", f"{root.reason}: {message}" if root.reason else message)
            )
        if self.quantity.loop:
            self.solved.append((root, where))
        return values

    def _bracket(self, root: Root, where: Mask, low: Values, high: Values) -> Values:
        size = self.evaluator.size
        # What every row has read needs no more counting; the trial's own names are not on the record.
        counted = {self.subject, *self.quantity.loop - self.evaluator.given}

        def sides(rows: masks.Rows, trial: Values) -> tuple[Values, Values, Values]:
            inner = self.evaluator.trial(rows, self.subject, Column(trial, Faults()))
            work = Work(inner, self.subject, self.source)
            left, right = work.value(root.left, True), work.value(root.right, True)
            used: dict[str, Mask] = {}
            inner.spread(work.reads.items(), used)
            for name in used.keys() - counted:
                self.note_read(name, mask_at(rows if used[name] is True else rows[used[name]], size))
                if used[name] is True:
                    counted.add(name)
            if work.faults.sound is not True:
                numbers = np.zeros(size, np.intp)
                numbers[rows] = work.faults.numbers
                self.faults.add(mask_of(numbers), numbers)
            left, right, defined, _ = np.broadcast_arrays(left, right, work.faults.sound, trial)
            return left, right, defined

        return bracketed_roots(sides, rows_of(where, size), low, high, size)
