"""Design variants: every combination of some values of some inputs."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import polars as pl

from normtrace.analysis.lightest import assortment_of, refuse_if_idle, weight_of
from normtrace.analysis.tally import Tally
from normtrace.inputs.quantities import QuantityReader, Unreadable
from normtrace.model.case import Case, Entry, TableKey
from normtrace.model.diagnostics import Diagnostic, Refusal, Span
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_VARIANTS
from normtrace.model.rules import Type
from normtrace.model.trace import Trace
from normtrace.model.units import Unit
from normtrace.runtime.program import Program
from normtrace.runtime.run import quantity_named, run_case
from normtrace.runtime.several import quantity_or_none
from normtrace.tables.batch import Batch, with_plain_messages
from normtrace.tables.cells import read_in
from normtrace.tables.headings import heading_of, split_heading
from normtrace.tables.pages import Omissions, Table, pages_of, sheet_of
from normtrace.tables.results import options_at

_RANGE = re.compile(r"(.+?)(?:\.\.\.?|…)(.+?)(?:\s(?:step|шаг)\s(.+))?")


class Run(NamedTuple):
    """Evenly spaced values, in the unit of their column; a single value is a run of one."""

    start: Fraction
    step: Fraction = Fraction(0)
    length: int = 1

    def values(self) -> list[float]:
        # Each is rounded once, so that the third of 0.1, 0.2, … is 0.3.
        scale = self.start.denominator * self.step.denominator
        start, step = int(self.start * scale), int(self.step * scale)
        return [(start + step * place) / scale for place in range(self.length)]


class Varied(NamedTuple):
    name: str
    heading: str
    type: Type
    runs: list[Run]
    texts: tuple[str, ...] = ()  # of a notation; the runs are their positions

    def series(self) -> pl.Series:
        if self.texts:
            return pl.Series(self.heading, self.texts)
        values = pl.Series(self.heading, [value for run in self.runs for value in run.values()])
        if self.type.choice:
            return options_at(self.heading, values.cast(pl.UInt32), self.type.choice.options)
        return values.cast(pl.Boolean) if self.type.kind == "flag" else values


class Sweep(NamedTuple):
    axes: list[pl.Series]  # the values of each varied input; the last changes fastest
    table: pl.DataFrame
    tally: Tally
    objective: str | None  # the heading of what is minimised
    best: int | None  # its row, counting from 1

    @property
    def verdict(self) -> str:
        """That of the worst row; but a search for the best expects to meet bad ones."""
        if self.best:
            return str(self.table["verdict"][self.best - 1])
        counts = self.tally.verdicts
        if not self.objective or counts["refused"] == self.tally.rows:
            return self.tally.worst
        return "incomplete" if counts["incomplete"] and not counts["fail"] else "fail"

    def pages(self, progress: Callable[[float], None]) -> Iterator[pl.DataFrame]:
        for frame, done in pages_of(self.table):
            yield frame
            progress(done)

    def as_json(self, with_table: bool) -> dict[str, object]:
        found = self.tally.as_json() | {"verdict": self.verdict}
        if self.objective:
            found["minimised"] = self.objective
            found["best"] = self.best and {"row": self.best, **self.table.row(self.best - 1, named=True)}
        return found | ({"variants": self.table.to_dicts()} if with_table else {})


class Variants:
    """Each setting is `NAME=A;B;…`, where an item may be `LOW..HIGH step STEP`.

    A name alone stands for its assortment, of which the lightest is sought unless `minimise` is given.
    """

    def __init__(
        self,
        program: Program,
        case: Case,
        settings: Sequence[str],
        minimise: str | None = None,
        utilisation: bool = False,
    ) -> None:
        varied = [_read_setting(program, case, setting) for setting in settings]
        assorted = [setting.strip() for setting in settings if "=" not in setting]
        if not minimise and len(assorted) == 1:
            minimise = assorted[0]
        self._weighed = quantity_or_none(program.plan, minimise or "")
        if weight := self._weighed and weight_of(program.plan, self._weighed):
            minimise = weight.id
        else:
            self._weighed = None
        self._program, self._case = program, case
        names = [axis.name for axis in varied]
        if twice := [name for name in names if names.count(name) > 1]:
            raise Refusal("invalid_input", tr("{name} is given twice", name=twice[0]))
        size = math.prod(sum(run.length for run in axis.runs) for axis in varied)
        if size > MOST_VARIANTS:
            shown = size if size < 10**15 else "> 10^15"
            message = tr("a sweep may have at most {most} variants, not {n}", most=MOST_VARIANTS, n=shown)
            raise Refusal("too_large", message)
        self._axes = [axis.series() for axis in varied]
        columns, repeat = [], size
        for axis in self._axes:
            repeat //= len(axis)
            columns.append(axis.gather(np.arange(size) // repeat % len(axis)))
        frame = pl.DataFrame(columns)

        goal = _goal(program, minimise) if minimise else None
        also = [minimise] if minimise and goal not in names else []
        table = Table([sheet_of(frame)._replace(pages=pages_of(frame))], Omissions())
        self._batch = Batch(program, case._replace(table=TableKey()), table, (), also, utilisation)
        self._tally = Tally(self._batch)
        varied_headings = dict(zip(names, frame.columns, strict=True))
        self._objective = self._batch.result_headings[also[0]] if also else varied_headings.get(goal or "")

    def run(self, progress: Callable[[float], None] = lambda _: None) -> Sweep:
        frames = []
        for frame, done in self._batch.frames(self._tally.add):
            frames.append(with_plain_messages(frame))
            progress(done)
        table, best = pl.concat(frames), None
        if self._objective:
            # Where no main check is made there is nothing to pass, and any sound variant will do.
            quantities = self._batch.program.plan.quantities
            checked = any(not quantities[check].side for check in self._tally.governing)
            acceptable = pl.col("verdict") == ("pass" if checked else "none")
            amounts = table[self._objective].to_physical()
            if self._weighed:
                amounts = amounts.round_sig_figs(11)  # the last bit must not decide between equal weights
            best = table.select(pl.when(acceptable).then(amounts).arg_min()).item()
        if self._weighed and best is not None:
            refuse_if_idle([self._run_of(table.row(best, named=True))], self._weighed.id)
        return Sweep(self._axes, table, self._tally, self._objective, None if best is None else best + 1)

    def _run_of(self, row: Mapping[str, object]) -> Trace:
        given = dict(self._case.given)
        for axis in self._axes:
            name, unit = split_heading(axis.name)
            quantity = quantity_named(self._program.plan, name)
            given = {
                n: e for n, e in given.items() if quantity_or_none(self._program.plan, n) is not quantity
            }
            given[name] = Entry(f"{row[axis.name]} {unit or ''}".strip(), decimal=".")
        return run_case(self._program, self._case._replace(given=given, find=()))


def _goal(program: Program, name: str) -> str:
    try:
        quantity = quantity_named(program.plan, name)
        if not (quantity.type.numeric or (quantity.type.choice and quantity.type.choice.ordered)):
            raise Unreadable(tr("only a number or an ordered choice can be minimised"))
    except Unreadable as error:
        raise Refusal(error.kind, Diagnostic(error.message, Span(f"--minimise {name}"))) from None
    return quantity.id


def _read_setting(program: Program, case: Case, setting: str) -> Varied:
    heading, equals, listed = setting.partition("=")
    try:
        alone = None if equals else quantity_or_none(program.plan, setting.strip())
        if alone and alone.id in program.notations:
            listed = ";".join(assortment_of(program, case, alone, f"--vary {setting}"))
        if not listed.strip("; "):
            raise Unreadable(tr("expected NAME=A;B;… or NAME=LOW..HIGH step STEP"))
        name, unit_text = split_heading(heading)
        quantity = quantity_named(program.plan, name)
        type_, reader = quantity.type, program.reader
        if notation := program.notations.get(quantity.id):
            texts = tuple(item.strip() for item in listed.split(";") if item.strip())
            for text in texts:
                notation.read(text)
            return Varied(quantity.id, name, type_, [Run(Fraction(0), Fraction(1), len(texts))], texts)
        items = [_parts(item) for item in listed.split(";") if item.strip()]
        stated = reader.unit(unit_text, type_.unit) if unit_text else None
        units = [stated] if stated else _units_in([part for item in items for part in item], type_, reader)
        shown = units[0] if units else Unit()
        runs = [_run(item, type_, shown, shown if len(units) == 1 else None, reader) for item in items]
    except Unreadable as error:
        raise Refusal(error.kind, Diagnostic(error.message, Span(f"--vary {setting[:200]}"))) from None
    return Varied(quantity.id, heading_of(name, shown.text), type_, runs)


def _parts(item: str) -> list[str]:
    match = _RANGE.fullmatch(item.strip()[:1000])
    return [part for part in match.groups() if part] if match else [item]


def _units_in(texts: list[str], type_: Type, reader: QuantityReader) -> list[Unit]:
    """A unit that is written once serves the bare numbers too; a percent sign must not."""
    found: dict[Unit, None] = {}
    for text in texts if type_.unit.text else ():
        with suppress(Unreadable):
            found[reader.read(text, type_).unit or Unit()] = None
    return list(found)


def _run(parts: list[str], type_: Type, shown: Unit, bare: Unit | None, reader: QuantityReader) -> Run:
    readings = [read_in(bare, part, type_, reader) for part in parts]
    low, *others = ((reading.exact - shown.offset) / shown.factor for reading in readings[:2])
    if not others:
        return Run(low)
    if len(parts) == 3 and type_.numeric:
        step = (readings[2].exact - (readings[2].unit or shown).offset) / shown.factor
    elif type_.kind == "number":
        raise Unreadable(tr("a range needs a step, as in 100..200 mm step 20"))
    else:
        step = Fraction(1)
    if step <= 0 or others[0] < low:
        raise Unreadable(tr("a range must rise, by a positive step"))
    return Run(low, step, (others[0] - low) // step + 1)
