"""The small program that a plan is lowered to: a routine for each quantity.

A routine runs from top to bottom. In its expressions the quantity's own name is the value so far,
a name that starts with `#` is a flag of the routine, and any other name is read: its own routine
runs, once, and if it has no value, neither has the reader.
"""

from typing import Literal, NamedTuple, TypeAlias

from normtrace.model.expressions import Expr, Name
from normtrace.model.failures import Fault
from normtrace.model.formulas import Clamp, Root
from normtrace.model.rules import Note, Rule
from normtrace.model.sources import Source
from normtrace.model.tables import Table

FLAG_PREFIX = "#"


class Assign(NamedTuple):
    """Sets the value so far: by a formula, by a look-up, or by finding a root."""

    value: Expr | Table | Root
    source: Source | None = None  # to blame for a failure


class Decide(NamedTuple):
    """Sets a flag. `first` computes the value so far for the test alone, and records nothing."""

    flag: str
    test: Expr
    first: "Block" = ()
    of: Rule | Note | None = None  # whose condition it is; the trace has it rejected where it is false


class Arm(NamedTuple):
    test: Expr
    body: "Block"


# `control` chooses no formula: it finds a conflict, skips what a note overrides, or keeps the record.
Purpose: TypeAlias = Literal["applies", "branch", "note", "clamp", "bound", "control"]


class If(NamedTuple):
    """Runs the first arm whose test holds. If `exclusive`, no other would have held."""

    purpose: Purpose
    arms: tuple[Arm, ...]
    otherwise: "Block" = ()
    exclusive: bool = False


class Fail(NamedTuple):
    """Ends the routine with no value."""

    fault: Fault
    source: Source | None = None


class Record(NamedTuple):
    """Notes in the trace that this gave the value so far."""

    definition: Rule | Note | Clamp


class Reject(NamedTuple):
    """Notes in the trace that these were tested and did not hold."""

    definitions: tuple[Rule | Note, ...]


Instruction: TypeAlias = Assign | Decide | If | Fail | Record | Reject
Block: TypeAlias = tuple[Instruction, ...]


class Share(NamedTuple):
    """Demand over capacity, where both have a value and the capacity is positive. Never negative."""

    sides: tuple[Expr, Expr]  # read in this order
    demand: int  # the position of the demand among them
    needs_demand: bool = False  # in `x >= 0` there is nothing to measure against


class Borrowed(NamedTuple):
    """The utilisation of another check."""

    check: Name


class Largest(NamedTuple):
    parts: tuple["Ratio", ...]


class FirstHolding(NamedTuple):
    """The ratio of the first test that holds; the smallest where none does."""

    parts: tuple[tuple[Expr, "Ratio"], ...]


Ratio: TypeAlias = Share | Borrowed | Largest | FirstHolding | None


class Routine(NamedTuple):
    """One that ends with nothing recorded has given the default."""

    body: Block
    # Of a check: its utilisation, by the rule or note that was recorded last.
    ratios: tuple[tuple[Rule | Note, Ratio], ...] = ()
    # Of an input: a given value is a pin where any of these holds, since a rule would supply it.
    supplied_when: tuple[Expr, ...] = ()
