"""What a comma or a point means in the numbers of one file."""

from typing import Literal

import polars as pl

from normtrace.inputs.numbers import decimal_mark

# With `;` between cells a comma is decimal. In a `typed` table, Python wrote the points.
Style = Literal["semicolon", "text", "typed"]

POINT_OR_THOUSANDS = r"^\s*[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}([^0-9eE]|$)"
_SAMPLE = 500


class DecimalMark:
    """The one that is declared, or else that of the first page to show one. It decides what `1,500` is."""

    def __init__(self, style: Style, declared: str | None = None) -> None:
        self._style = style
        self.mark = declared
        self._has_commas = declared == ","

    def learn(self, columns: list[pl.Series]) -> None:
        def having(pattern: str) -> list[str]:
            return [cell for cells in columns for cell in cells.filter(cells.str.contains(pattern))[:_SAMPLE]]

        if self.mark or not any("," in cells.str.join().item() for cells in columns):
            return
        commas = having(",")
        self._has_commas = True
        points = [] if self._style == "typed" else having(r"[0-9]\.[0-9]")
        telling = having(",([0-9]{1,2}|[0-9]{4,})([^0-9]|$)|(^|[^0-9])0,")
        by_separator = "," if self._style == "semicolon" and not points else None
        self.mark = decimal_mark(commas + points + telling) or by_separator

    def doubtful(self, cells: pl.Series) -> pl.Series | None:
        """Among decimal commas, `1.500` may be 1500, unless its column has other points too."""
        if not self._has_commas or self._style == "typed" or self.mark == ".":
            return None
        grouped = cells.str.contains(POINT_OR_THOUSANDS).fill_null(False)
        if not grouped.any() or (cells.str.contains(r"[0-9]\.[0-9]") & ~grouped).any():
            return None
        return grouped
