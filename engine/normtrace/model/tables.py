"""A table of a document, as cells addressed by keys."""

from fractions import Fraction
from typing import NamedTuple

from normtrace.model.expressions import Expr
from normtrace.model.units import Unit


class Axis(NamedTuple):
    operand: Expr
    unit: Unit | None  # of the keys; None for options and flags
    linear: bool


class Key(NamedTuple):
    """Positions of options, or a band in SI. A point is a closed band; None is an open end."""

    text: str
    options: tuple[int, ...] = ()
    low: Fraction | None = None
    high: Fraction | None = None
    low_closed: bool = True
    high_closed: bool = True

    @property
    def reachable(self) -> bool:
        """False for the key `inf`."""
        return bool(self.options) or self.low is not None or self.high is not None

    @property
    def start(self) -> tuple[bool, Fraction, bool]:
        """Sorts bands in rising order."""
        return self.low is not None, self.low or Fraction(0), not self.low_closed


class Cell(NamedTuple):
    keys: tuple[Key, ...]
    text: str
    value: Fraction | None  # in SI, or the position of an option; None when blank
    marks: tuple[str, ...] = ()  # its own first, then those of its keys
    printed_text: str = ""  # where print differs
    printed: Fraction | None = None


class Table(NamedTuple):
    axes: tuple[Axis, ...]
    row_axes: int  # the first so many axes label rows, the rest columns
    width: int  # cells in a row
    cells: tuple[Cell, ...]  # row by row
    scale: str = ""  # the factor that the printed cells leave out

    @property
    def sequence(self) -> list[int]:
        """The axes in the order of a look-up: options and bands narrow it before anything is interpolated."""
        return sorted(range(len(self.axes)), key=lambda position: self.axes[position].linear)
