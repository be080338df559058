"""Turns the cells of a column into values.

Plain numbers are read by polars. Every other spelling goes to `QuantityReader`, once for each distinct text.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np
import polars as pl

from normtrace.inputs.quantities import QuantityReader, Reading, Unreadable, decimal_mark
from normtrace.model.diagnostics import Refusal, RefusalKind
from normtrace.model.i18n import tr
from normtrace.model.limits import MOST_UNREADABLE
from normtrace.model.rules import Type
from normtrace.model.units import Unit
from normtrace.runtime.columns.derivation import out_of_range, range_message
from normtrace.runtime.columns.expressions import Column
from normtrace.runtime.columns.faults import Cause, Causes, Faults
from normtrace.runtime.columns.masks import Mask, Values, mask_of, pick, without
from normtrace.tables.headings import Heading

_NUMBER_AND_UNIT = r"^([-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?) ?([\p{L}%°].*)?$"
_POINT_OR_THOUSANDS = r"^\s*[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}([^0-9eE]|$)"
_SAMPLE = 500


class Convention:
    """The table's decimal mark, from the first page that shows one. It decides what `1,500` is."""

    def __init__(self, style: str) -> None:
        self.style = style
        self.decimal: str | None = None
        self._has_commas = False

    def learn(self, columns: list[pl.Series]) -> None:
        def having(pattern: str) -> list[str]:
            return [cell for cells in columns for cell in cells.filter(cells.str.contains(pattern))[:_SAMPLE]]

        if self.decimal or not (commas := having(",")):
            return
        self._has_commas = True
        # The points of a workbook's real numbers are ours, not its author's.
        points = [] if self.style == "typed" else having(r"[0-9]\.[0-9]")
        telling = having(",([0-9]{1,2}|[0-9]{4,})([^0-9]|$)|(^|[^0-9])0,")
        by_separator = "," if self.style == "semicolon" and not points else None
        self.decimal = decimal_mark(commas + points + telling) or by_separator

    def doubtful(self, cells: pl.Series) -> Mask:
        """Among decimal commas, `1.500` may be 1500, unless its column has other points too."""
        if not self._has_commas or self.style == "typed" or self.decimal == ".":
            return False
        grouped = cells.str.contains(_POINT_OR_THOUSANDS).fill_null(False)
        if not grouped.any() or (cells.str.contains(r"[0-9]\.[0-9]") & ~grouped).any():
            return False
        return mask_of(grouped.to_numpy())


class Cells(NamedTuple):
    """A column of a page."""

    values: Values
    unit: Unit
    causes: Values | None = None  # by number


def to_si(values: Values, unit: Unit) -> Values:
    # Dividing by 1000 gives the float nearest to the decimal; multiplying by 0.001 need not.
    if unit.factor != 1:
        values = (
            values / unit.factor.denominator if unit.factor.numerator == 1 else values * float(unit.factor)
        )
    return values + float(unit.offset) if unit.offset else values


def read_in(
    unit: Unit | None, text: str, type_: Type, reader: QuantityReader, decimal: str | None = None
) -> Reading:
    """A value that is in `unit` unless it has one of its own."""
    if unit:
        with suppress(Unreadable):
            number = reader.read(text, Type(), decimal=decimal)
            if not (number.unit and number.unit.text):
                exact = unit.to_si(number.exact)
                return Reading(exact.numerator, exact.denominator, unit)
    return reader.read(text, type_, decimal=decimal)


class CellReader:
    def __init__(
        self, heading: Heading, reader: QuantityReader, causes: Causes, convention: Convention
    ) -> None:
        assert heading.quantity
        self.heading = heading
        self.quantity = heading.quantity
        self._type = heading.quantity.type
        self._reader = reader
        self._causes = causes
        self._convention = convention
        self._unreadable: set[int] = set()
        self._empty = self._cause(tr("the cell is empty"))
        # The unit of a bare number; None where a number needs one.
        self._unit = heading.unit or (None if self._type.unit.text else Unit())

    def _cause(self, message: str, kind: RefusalKind = "invalid_input") -> int:
        name = self.quantity.id
        return self._causes.number(Cause(kind, f"{name}: {message}", name))

    def parse(self, cells: pl.Series) -> Cells:
        if cells.dtype == pl.Boolean and self._type.kind == "flag":
            cells = cells.cast(pl.Float64)
        elif not (
            self._type.numeric and self._unit and (cells.dtype.is_integer() or cells.dtype == pl.Float64)
        ):
            return self._without_doubt(self.as_text(cells))
        causes = cells.is_null().to_numpy() * self._empty if cells.has_nulls() else None
        return Cells(np.asarray(cells.to_numpy(), float), self._unit or Unit(), causes)

    def as_text(self, cells: pl.Series) -> pl.Series:
        try:
            return cells.cast(pl.String)
        except pl.exceptions.PolarsError:
            message = tr("column {name}: expected numbers or text", name=self.heading.text)
            raise Refusal("invalid_input", message) from None

    def column(self, cells: Cells, rows: slice, unread: Faults) -> Column:
        """A bad cell refuses its row in `unread`. An empty one does so only if the row needs it."""
        values, faults = to_si(cells.values[rows], cells.unit), Faults()
        if cells.causes is not None:
            faults.add(mask_of(cells.causes[rows]), cells.causes[rows])
        if self._type.numeric:
            # The extremes usually clear all rows at once.
            ends = values.min(), values.max()
            if not all(abs(end) < np.inf and not out_of_range(self.quantity, end) for end in ends):
                faults.add(mask_of(~np.isfinite(values)), self._cause(tr("the value is not a finite number")))
                faults.add(out_of_range(self.quantity, values), self._cause(range_message(self.quantity)))
            if self._type.kind == "integer":
                faults.add(mask_of(values != np.rint(values)), self._cause(tr("expected a whole number")))
        if faults.sound is not True:
            unread.inherit(without(True, mask_of(faults.numbers == self._empty)), faults)
        return Column(mask_of(values) if self._type.kind == "flag" else values, faults)

    def spelled(self, cell: str) -> str:
        """The cell as a case file would have it."""
        try:
            reading = self._read(cell)
        except Unreadable:
            return cell
        if self._type.choice:
            return self._type.choice.options[reading.numerator]
        if reading.unit is None:
            return "true" if reading.numerator else "false"
        return f"{repr(reading.unit.from_si(reading.exact)).removesuffix('.0')} {reading.unit.text}".rstrip()

    def _read(self, text: str) -> Reading:
        return read_in(self.heading.unit, text, self._type, self._reader, self._convention.decimal)

    def _without_doubt(self, texts: pl.Series) -> Cells:
        cells = self._parse_text(texts)
        if not self._type.numeric or (doubtful := self._convention.doubtful(texts)) is False:
            return cells
        message = tr("among decimal commas, a point may mark thousands; leave it out, or use a comma")
        causes = np.full(len(texts), self._cause(message, "bad_file"))
        return cells._replace(causes=pick(doubtful, causes, 0 if cells.causes is None else cells.causes))

    def _parse_text(self, cells: pl.Series) -> Cells:
        values = np.full(len(cells), np.nan)
        causes = np.zeros(len(cells), np.int32)
        rest = pl.DataFrame({"text": cells}).with_row_index("row")
        if self._type.numeric:
            plain = pl.col("text")
            if self._convention.decimal == ",":
                plain = plain.str.replace(",", ".", literal=True)
            if self._unit:
                numbers = rest.select(plain.cast(pl.Float64, strict=False)).to_series()
                if not numbers.has_nulls():
                    return Cells(numbers.to_numpy(), self._unit)
                values = to_si(numbers.to_numpy(writable=True), self._unit)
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

    def _read_by_unit(self, cells: pl.DataFrame, values: Values, causes: Values) -> pl.DataFrame:
        """Reads those that are a plain number and a unit, and gives back the others."""
        settled = np.zeros(len(values), bool)
        common = cells.filter(pl.col("number").is_not_null()).filter(pl.len().over("unit") > 20)
        for (unit_text,), group in common.group_by("unit"):
            rows, text = group["row"].to_numpy(), str(unit_text)
            try:
                unit = self._reader.unit(text, self._type.unit) if text or not self._unit else self._unit
                values[rows] = to_si(group["number"].to_numpy(), unit)
                settled[rows] = True
            except Unreadable as error:
                # Unless the reader sees more in the whole cell, as in 2x10^5, the unit is at fault.
                if (cause := self._outcome(group["text"][0])[1]) == self._cause(error.message):
                    causes[rows], settled[rows] = cause, True
        return cells.filter(~settled[cells["row"].to_numpy()])

    def _outcome(self, text: str) -> tuple[float, int]:
        """The value in SI, and the number of the cause if there is none."""
        if not text.strip():
            return np.nan, self._empty
        try:
            reading = self._read(text)
        except Unreadable as error:
            self._unreadable.add(cause := self._cause(error.message[:1000]))
            if len(self._unreadable) > MOST_UNREADABLE:
                message = tr(
                    "column {name}: more than {n} different cells cannot be read; the last: {cause}",
                    name=self.heading.text,
                    n=MOST_UNREADABLE,
                    cause=error.message,
                )
                raise Refusal("too_large", message) from None
            return np.nan, cause
        return reading.numerator / reading.denominator, 0
