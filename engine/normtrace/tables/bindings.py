"""Which column gives which quantity: by the case's `columns`, or else by the headings themselves."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from normtrace.inputs.loads import is_load
from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Diagnostic, Refusal, RefusalKind, Span
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity, Type
from normtrace.model.units import Unit, multiply
from normtrace.runtime.program import Program
from normtrace.tables.headings import Heading, find_heading, likely_unit, list_headings, matching, named
from normtrace.tables.loads import LENGTH, is_per_length, kind_of, likeliest, load_in, load_inputs, rivals
from normtrace.tables.mapping import Formula, blaming, names_in, parse_formula
from normtrace.tables.near_misses import near_miss
from normtrace.tables.pages import Sheet
from normtrace.tables.unread import UnreadLoad, input_like, replacement
from normtrace.tables.vocabulary import EXPORTED, kind_of_heading

Problem = tuple[RefusalKind, Heading, str]


class Binding(NamedTuple):
    heading: Heading
    quantity: Quantity
    type: Type  # of the cells: per length where the factor is the width of a strip
    unit: Unit | None = None  # None where each cell has its own
    factor: Fraction = Fraction(1)  # in SI
    formula: str = ""  # as the case has it


class Binder:
    """`samples` has a cell of each column. Those in `keep` pass through, whatever they are called."""

    def __init__(
        self, program: Program, case: Case, sheet: Sheet, samples: Mapping[str, str], keep: Collection[str]
    ) -> None:
        self._program, self._plan, self._case, self._sheet = program, program.plan, case, sheet
        self._samples = samples
        self._free = [h for h in sheet.headings if not {h.text, h.name, h.key}.intersection(keep)]
        self._given = {q.id: entry for name, entry in case.given.items() if (q := named(self._plan, name))}
        self.bindings: list[Binding] = []
        self.warnings: list[str] = []
        self.unread_loads: list[UnreadLoad] = []
        problems = self._by_mapping() if case.table.columns else self._by_headings()
        at = Span(sheet.place) if sheet.file else None
        if problems:
            diagnostics = (
                Diagnostic(tr("column {name}: {cause}", name=heading.text, cause=cause), at)
                for _, heading, cause in problems
            )
            raise Refusal(problems[0][0], *diagnostics, subjects=tuple(h.text for _, h, _ in problems))
        if not self.bindings:
            message = tr("no column names an input of {calculation}", calculation=self._plan.name)
            advice = tr("`normtrace template {name} --table FILE` drafts a mapping.", name=self._plan.name)
            raise Refusal(
                "unknown_name", Diagnostic(f"{message}. {advice} {list_headings(sheet.headings)}", at)
            )
        self._note_unread()

    def _by_headings(self) -> list[Problem]:
        problems: list[Problem] = []
        unread = []
        for heading in self._free:
            try:
                # The results of an earlier run would be read as pins, and never computed again.
                if heading.text == "verdict":
                    raise Unreadable(
                        tr("the table holds the results of an earlier run; remove their columns")
                    )
                if quantity := named(self._plan, heading.name):
                    self._refuse_false_friend(heading, quantity)
                    self._bind(heading, quantity, Formula(heading.text))
                else:
                    unread.append(heading)
            except Unreadable as error:
                problems.append((error.kind, heading, error.message))
        meant = {q.id for heading in self._free if (q := named(self._plan, heading.name))}
        inputs = [q for q in self._plan.quantities.values() if q.input and q.id not in meant]
        loads = self._unread_loads(meant) if unread else []
        naming = [h for name in names_in(self._case.table) for h in matching(unread, name)]
        for heading in unread:
            if message := self._unread_load(heading, loads):
                problems.append(("unknown_name", heading, message))
            elif heading not in naming and (near := near_miss(heading, self._samples[heading.key], inputs)):
                message = tr(
                    "it is not an input; did you mean {name}? Rename it, or pass it through with --keep",
                    name=near.id,
                )
                problems.append(("unknown_name", heading, message))
        return sorted(problems, key=lambda problem: self._sheet.headings.index(problem[1]))

    def _refuse_false_friend(self, heading: Heading, quantity: Quantity) -> None:
        """An export's symbol for the axial force may be another force in the norm."""
        exported = any(EXPORTED.match(other.name) for other in self._sheet.headings)
        axial = kind_of_heading(heading.name) == "axial"
        if exported and axial and is_load(quantity) and kind_of(quantity) != "axial":
            message = tr(
                "in an export this is the axial force, but here {name} is: {label}.",
                name=quantity.id,
                label=quantity.label or quantity.id,
            )
            raise Unreadable(f"{message} {_how_to_settle()}", "unknown_name")

    def _unread_loads(self, read: Collection[str]) -> list[Quantity]:
        given = [q for q in map(self._plan.quantities.__getitem__, self._given) if is_load(q)]
        return [q for q in {q.id: q for q in (*load_inputs(self._plan), *given)}.values() if q.id not in read]

    def _unread_load(self, heading: Heading, loads: list[Quantity]) -> str:
        """Why the column may not pass through unasked; empty if it may."""
        column = load_in(heading.text, self._samples[heading.key], heading.group)
        if not column or not (found := rivals(column, loads, self._given)):
            return ""
        message = tr("it is not read, yet it could be a load that the case supplies in its place")
        meant = likeliest(heading.text, column, found)
        hint = tr("; did you mean {name}?", name=meant.id) if meant else "."
        return f"{message}{hint} {_how_to_settle()}"

    def _by_mapping(self) -> list[Problem]:
        for name, entry in self._case.table.columns.items():
            with blaming(self._case, entry.key_at):
                quantity = quantity_named(self._plan, name)
            with blaming(self._case, entry.at, self._sheet):
                formula = parse_formula(entry.text, self._sheet.headings)
                self._bind(find_heading(self._sheet.headings, formula.heading), quantity, formula, entry)
        loads = self._unread_loads([binding.quantity.id for binding in self.bindings])
        unread = [h for h in self._free if all(h is not binding.heading for binding in self.bindings)]
        # A mapping that reads no load has settled nothing about loads.
        if not any(is_load(binding.quantity) for binding in self.bindings):
            return [("unknown_name", h, text) for h in unread if (text := self._unread_load(h, loads))]
        return []

    def _note_unread(self) -> None:
        """What the columns that pass through may hold."""
        read = [binding.quantity for binding in self.bindings]
        given = [
            q for q in map(self._plan.quantities.__getitem__, self._given) if all(q is not r for r in read)
        ]
        naming = [h for name in names_in(self._case.table) for h in matching(self._free, name)]
        for heading in self._free:
            if any(heading is binding.heading for binding in self.bindings):
                continue
            sample = self._samples[heading.key]
            if column := load_in(heading.text, sample, heading.group):
                instead = replacement(heading, column, filter(is_load, given), read)
                self.unread_loads.append(UnreadLoad(heading.key, instead))
            elif heading not in naming and (like := input_like(self._plan, heading, sample, given)):
                message = tr(
                    "Column {column} is not read, and could be {name}", column=heading.key, name=like.id
                )
                self.warnings.append(message)

    def _bind(
        self, heading: Heading, quantity: Quantity, formula: Formula, entry: Entry | None = None
    ) -> None:
        if quantity.role != "value":
            raise Unreadable(tr("a check cannot be given: it must be computed"))
        if any(binding.quantity is quantity for binding in self.bindings):
            raise Unreadable(tr("{name} is given twice", name=quantity.id))
        # What stands in brackets after a mapped name of a choice is no unit.
        unit_text = formula.unit or (heading.unit if quantity.type.numeric or not entry else "")
        if unit_text and not quantity.type.numeric:
            raise Unreadable(tr("{name} has no unit", name=quantity.id))
        factor, type_ = self._factor(formula, quantity)
        unit = self._unit(unit_text, type_, quantity, heading) if unit_text else None
        if (
            entry
            and type_.unit.text
            and not unit
            and re.fullmatch(r"[-+0-9.,eE]+", self._samples[heading.key])
        ):
            example = f"{quantity.id}: {entry.text} [{type_.unit.text}]"
            raise Unreadable(tr("the column has no unit; state it, as in {example}", example=example))
        if formula.unit and unit and (own := likely_unit(heading.unit)) and own.factor != unit.factor:
            message = tr(
                "Column {column} is read in {unit}, not in its own unit",
                column=heading.key,
                unit=formula.unit,
            )
            self.warnings.append(message)
        self.bindings.append(Binding(heading, quantity, type_, unit, factor, entry.text if entry else ""))

    def _unit(self, text: str, type_: Type, quantity: Quantity, heading: Heading) -> Unit:
        guess, name = likely_unit(text), quantity.id
        if guess and is_per_length(text) and multiply(guess.dimension, LENGTH) == type_.unit.dimension:
            example = f"{name}: 1 m * {heading.name} [{guess.text}]"
            message = tr(
                "{unit} is per unit of width; "
                "state the width of the strip under table: columns, as in {example}",
                unit=text,
                example=example,
            )
            raise Unreadable(message)
        try:
            return self._program.reader.unit(text, type_.unit)
        except Unreadable as error:
            fitting = guess if guess and guess.dimension == type_.unit.dimension else None
            if guess and not fitting:
                raise
            example = f"{name}: {heading.name} [{(fitting or type_.unit).text}]"
            advice = tr("The case can state the unit under table: columns, as in {example}", example=example)
            raise Unreadable(
                f"{error.message.rstrip('.')}{'' if error.message[-1] == '?' else '.'} {advice}", error.kind
            ) from None

    def _factor(self, formula: Formula, quantity: Quantity) -> tuple[Fraction, Type]:
        """With the type of the cells. One factor may be a length: the width of a strip."""
        reader, type_ = self._program.reader, quantity.type
        factor, metres = Fraction(-1 if formula.negative else 1), Type(unit=self._plan.units["m"])
        for text in formula.factors:
            given = named(self._plan, text)
            if given and any(named(self._plan, name) is given for name in self._case.table.columns):
                raise Unreadable(tr("a factor must be the same in all rows, and {name} is not", name=text))
            entry = self._given.get(given.id, Entry(text)) if given else Entry(text.strip("()"))
            try:
                factor *= reader.read(entry.text, Type(), entry.decimal).exact
            except Unreadable:
                if type_ is not quantity.type or not entry.text[-1:].isalpha() or not entry.text[0].isdigit():
                    message = tr(
                        "a factor is a number, or the width of a strip such as 1 m, not {text}", text=text
                    )
                    raise Unreadable(message) from None
                factor *= (width := reader.read(entry.text, metres, entry.decimal).exact)
                if width not in self._given_lengths(metres):
                    message = tr(
                        "The strip of {width} is no size in the case: the section must be just as wide",
                        width=entry.text,
                    )
                    self.warnings.append(message)
                unit = type_.unit
                type_ = Type(unit=Unit(f"{unit.text}/m", unit.factor, multiply(unit.dimension, LENGTH, -1)))
        if formula.divisor:
            if not (divisor := reader.read(formula.divisor, Type()).exact):
                raise Unreadable(tr("the value is not a finite number"))
            factor /= divisor
        if (factor != 1 or formula.factors) and (not quantity.type.numeric or quantity.type.unit.offset):
            raise Unreadable(tr("{name} takes no sign or factor", name=quantity.id))
        return factor, type_

    def _given_lengths(self, metres: Type) -> Iterator[Fraction]:
        for name, entry in self._given.items():
            if self._plan.quantities[name].type.unit.dimension == LENGTH:
                with suppress(Unreadable):
                    yield self._program.reader.read(entry.text, metres, entry.decimal).exact


def _how_to_settle() -> str:
    return tr("Say what it is under table: columns in the case, or pass it through with --keep")
