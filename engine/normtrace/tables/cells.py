"""Turns the cells of a column into values.

Plain numbers are read by polars. Every other spelling goes to `QuantityReader`, once for each distinct text.
"""

import re
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import polars as pl

from normtrace.inputs.loads import is_load
from normtrace.inputs.quantities import QuantityReader, Reading, Unreadable
from normtrace.model.diagnostics import Refusal, RefusalKind
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_UNREADABLE
from normtrace.model.rules import Type
from normtrace.model.tolerance import HOLDS, TOLERANCE
from normtrace.model.units import Unit
from normtrace.runtime.bounds import describe_bounds
from normtrace.runtime.conversion import to_si
from normtrace.runtime.rows import Column
from normtrace.tables.bindings import Binding
from normtrace.tables.evaluation import Array
from normtrace.tables.messages import Message, Messages
from normtrace.tables.pages import STORED_NUMBER, as_text

# A load below this share of its declared unit is the rounding noise of an analysis.
NOISE = 1e-6
EMPTY = -1  # in place of the number of a message

_NUMBER_AND_UNIT = r"^([-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?) ?([\p{L}%°].*)?$"
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)"
)
_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d.*|\d\d?([./-])\d\d?\1(\d\d){{1,2}}( .*)?|\d\d?:\d\d(:\d\d)?|PT\d+H.*"
    rf"|\d\d?[-. ]{_MONTH}.*|{_MONTH}\w*[-. ]+\d+",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]?|#+|(Err|Ошибка): ?\d+")


class Cells(NamedTuple):
    """A column of a page."""

    values: Array
    unit: Unit
    causes: Array | None = None  # the number of a message, EMPTY, or 0


def read_in(
    unit: Unit | None, text: str, type_: Type, reader: QuantityReader, decimal: str | None = None
) -> Reading:
    """A value that is in `unit` unless it has one of its own. Two loads in a cell, 8/12, are no fraction."""
    if unit and not (unit.text and "/" in text):
        with suppress(Unreadable):
            number = reader.read(text, Type(), decimal=decimal)
            if not (number.unit and number.unit.text):
                exact = unit.to_si(number.exact)
                return Reading(exact.numerator, exact.denominator, unit)
    return reader.read(text, type_, decimal=decimal)


def _what_it_is(text: str) -> str:
    """For what a spreadsheet has put in place of a number."""
    text = text.strip()[:100]
    if _ERROR.fullmatch(text):
        return tr("the cell holds the error {text}, which is not a number", text=text)
    if text.startswith("="):
        return tr("the cell holds a formula with no saved value; open the table in a spreadsheet and save it")
    if _DATE.fullmatch(text):
        shown = text.removesuffix(" 00:00:00").removeprefix("1899-12-31 ")
        return tr(
            "the cell holds a date or a time, {text}, into which a spreadsheet may have turned a number",
            text=shown,
        )
    return ""


class CellReader:
    def __init__(self, binding: Binding, reader: QuantityReader, messages: Messages) -> None:
        self.heading, self.quantity = binding.heading, binding.quantity
        self.source = binding.quantity.id  # what its column gives: itself, or the text that it is a part of
        self._binding, self._type = binding, binding.type
        self._reader = reader
        self._messages = messages
        self._unreadable: set[int] = set()
        self._noise = NOISE * float(self.quantity.type.unit.factor) if is_load(self.quantity) else 0
        # The unit of a bare number; None where a number needs one.
        self._unit = binding.unit or (None if self._type.unit.text else Unit())

    def _cause(self, message: str, kind: RefusalKind = "invalid_input") -> int:
        name = self.quantity.id
        return self._messages.number(Message(f"{name}: {message}", kind, name))

    def typed_numbers(self, frame: pl.DataFrame) -> pl.Series | None:
        """The cells in which somebody chose a decimal mark."""
        cells, stored = frame[self.heading.key], STORED_NUMBER + self.heading.key
        if not self._type.numeric or cells.dtype != pl.String:
            return None
        return cells.set(frame[stored].fill_null(False), None) if stored in frame else cells

    def parse(self, frame: pl.DataFrame) -> Cells:
        cells = frame[self.heading.key]
        if cells.dtype == pl.Boolean and self._type.kind == "flag":
            cells = cells.cast(pl.Float64)
        elif not (
            self._type.numeric and self._unit and (cells.dtype.is_integer() or cells.dtype == pl.Float64)
        ):
            return self._without_doubt(self._parse_text(as_text(cells)), self.typed_numbers(frame))
        causes = cells.is_null().to_numpy() * EMPTY if cells.has_nulls() else None
        return Cells(np.asarray(cells.to_numpy(), float), self._unit or Unit(), causes)

    def column(self, cells: Cells, rows: slice | Array, flipped: bool = False) -> Column:
        """It converts to SI with the factor of the mapping, and without noise."""
        values = cells.values[rows]
        if cells.causes is not None:
            values = np.where(cells.causes[rows] == EMPTY, np.nan, values)
        factor = self._binding.factor * (-1 if flipped else 1)
        return Column(np.ascontiguousarray(values, float), to_si(cells.unit, factor, self._noise))

    def unread(self, cells: Cells, rows: slice | Array, column: Column, in_bounds: bool) -> Array | None:
        """The number of a message for each row that a bad cell refuses. An empty cell is not bad."""
        causes = None if cells.causes is None else cells.causes[rows]
        if self._type.kind == "integer" or (self._type.numeric and not in_bounds):
            for broken, message in self._faults(column.to_si(column.values)):
                found = broken * self._cause(message)
                causes = found if causes is None else np.where(causes, causes, found)
        return None if causes is None else np.maximum(causes, 0)

    def _faults(self, values: Array) -> list[tuple[Array, str]]:
        faults = []
        # The extremes usually clear all rows at once.
        ends = np.array([values.min(), values.max()])
        if not np.isfinite(ends).all() or self._out_of_range(ends).any():
            message = tr(
                "the value is out of range; it must be {bounds}", bounds=describe_bounds(self.quantity)
            )
            faults += [(~np.isfinite(values), tr("the value is not a finite number"))]
            faults += [(self._out_of_range(values), message)]
        if self._type.kind == "integer":
            faults.append((values != np.rint(values), tr("expected a whole number")))
        return faults

    def _out_of_range(self, values: Array) -> Array:
        broken = np.zeros(len(values), bool)
        for op, bound in self.quantity.input.bounds if self.quantity.input else ():
            gap = values - float(bound)
            order = np.sign(gap) * (np.abs(gap) > TOLERANCE * abs(float(bound)))
            broken |= ~np.isin(order, HOLDS[op])
        return broken

    def spelled(self, cell: str, flipped: bool) -> str:
        """The cell as a case file would have it."""
        try:
            reading = self._read(cell)
        except Unreadable:
            return cell
        if self._type.choice:
            return self._type.choice.options[reading.numerator]
        if reading.unit is None:
            return "true" if reading.numerator else "false"
        unit = reading.unit if self._type is self.quantity.type else self.quantity.type.unit
        value = reading.exact * self._binding.factor * (-1 if flipped else 1)
        number = 0.0 if abs(value) < self._noise else unit.from_si(value)
        return f"{repr(number).removesuffix('.0')} {unit.text}".rstrip()

    def _read(self, text: str) -> Reading:
        return read_in(self._binding.unit, text, self._type, self._reader, self.heading.decimal.mark)

    def _without_doubt(self, cells: Cells, typed: pl.Series | None) -> Cells:
        if typed is None or (doubtful := self.heading.decimal.doubtful(typed)) is None:
            return cells
        message = tr("among decimal commas, a point may mark thousands; leave it out, or use a comma")
        others = 0 if cells.causes is None else cells.causes
        return cells._replace(causes=np.where(doubtful.to_numpy(), self._cause(message, "bad_file"), others))

    def _parse_text(self, cells: pl.Series, plain_numbers: bool = True) -> Cells:
        values = np.full(len(cells), np.nan)
        causes = np.zeros(len(cells), np.int32)
        rest = pl.DataFrame({"text": cells}).with_row_index("row")
        if self._type.numeric and plain_numbers:
            plain = pl.col("text")
            if self.heading.decimal.mark == ",":
                plain = plain.str.replace(",", ".", literal=True)
            if self._unit:
                numbers = rest.select(plain.cast(pl.Float64, strict=False)).to_series()
                if not numbers.has_nulls():
                    return Cells(numbers.to_numpy(), self._unit)
                values = to_si(self._unit)(numbers.to_numpy(writable=True))
                rest = rest.filter(numbers.is_null())
            parts = plain.str.strip_chars().str.extract_groups(_NUMBER_AND_UNIT).struct
            rest = rest.with_columns(number=parts[0].cast(pl.Float64), unit=parts[1].fill_null(""))
            rest = self._read_by_unit(rest, values, causes)
        if len(rest):
            texts = rest["text"].fill_null("")
            different = texts.unique(maintain_order=True)
            outcomes = np.array([self._outcome(text) for text in different])
            places = texts.cast(pl.Enum(different)).to_physical().to_numpy()
            rows = rest["row"].to_numpy()
            values[rows], causes[rows] = outcomes[places].T
        return Cells(values, Unit(), causes if causes.any() else None)

    def _read_by_unit(self, cells: pl.DataFrame, values: Array, causes: Array) -> pl.DataFrame:
        """Reads those that are a plain number and a unit, and gives back the others."""
        settled = np.zeros(len(values), bool)
        common = cells.filter(pl.col("number").is_not_null()).filter(pl.len().over("unit") > 20)
        for (unit_text,), group in common.group_by("unit"):
            rows, text = group["row"].to_numpy(), str(unit_text)
            try:
                unit = self._reader.unit(text, self._type.unit) if text or not self._unit else self._unit
                values[rows] = to_si(unit)(group["number"].to_numpy())
                settled[rows] = True
            except Unreadable as error:
                # Unless the reader sees more in the whole cell, as in 2x10^5, the unit is at fault.
                if (cause := self._outcome(group["text"][0])[1]) == self._cause(error.message):
                    causes[rows], settled[rows] = cause, True
        return cells.filter(~settled[cells["row"].to_numpy()])

    def _comma_in_doubt(self, text: str) -> str:
        """One message for all such cells, since one setting settles them."""
        with suppress(Unreadable):
            if "," in text and read_in(self._binding.unit, text, self._type, self._reader, ","):
                return tr(
                    "a number such as 1,500 is ambiguous: the comma may mark decimals or thousands. "
                    "Under table: in the case, write decimal: comma or decimal: point"
                )
        return ""

    def _outcome(self, text: str) -> tuple[float, int]:
        """The value in SI, and the number of the cause if there is none."""
        if not text.strip():
            return np.nan, EMPTY
        try:
            reading = self._read(text)
        except Unreadable as error:
            self._unreadable.add(
                cause := self._cause(self._comma_in_doubt(text) or _what_it_is(text) or error.message[:1000])
            )
            if len(self._unreadable) > MOST_UNREADABLE:
                message = tr(
                    "column {name}: more than {n} different cells cannot be read; the last: {cause}",
                    name=self.heading.key,
                    n=MOST_UNREADABLE,
                    cause=error.message,
                )
                raise Refusal("too_large", message) from None
            return np.nan, cause
        return reading.numerator / reading.denominator, 0
