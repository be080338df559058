"""The kinds of the inputs that are loads, and which columns could be loads."""

import re
from collections.abc import Collection, Iterable
from fractions import Fraction
from typing import NamedTuple

from normtrace.inputs.loads import FORCE, LARGEST_PRESSURE_UNIT, LINE_LOAD, MOMENT, PRESSURE, is_load
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity, asked_about, dependencies, reached_from
from normtrace.model.units import Dimension, multiply
from normtrace.tables.headings import likely_unit, split_heading
from normtrace.tables.vocabulary import LONG_TERM, SPREAD_LOAD, LoadKind, kind_in_words, kind_of_heading

LENGTH: Dimension = tuple(map(Fraction, (1, 0, 0, 0)))


class LoadColumn(NamedTuple):
    kind: LoadKind | None  # by its words
    dimensions: tuple[Dimension, ...]  # of the loads that it could give
    has_unit: bool


def kind_of(quantity: Quantity) -> LoadKind | None:
    """By its label, or else its name."""
    kinds = [*map(kind_in_words, quantity.label), kind_of_heading(quantity.id)]
    if quantity.type.unit.dimension == MOMENT:
        return "torsion" if "torsion" in kinds[:-1] else "moment"
    return next(filter(None, kinds), None)


def is_long_term(quantity: Quantity) -> bool:
    return any(LONG_TERM.search(text) for text in (*quantity.label, quantity.id))


def is_per_length(unit: str) -> bool:
    """As the forces of slabs and walls are: kN*m/m has the dimension of a force, yet is none."""
    found = likely_unit(unit)
    return bool(found and found.dimension in (FORCE, LINE_LOAD) and "/" in found.text)


def load_in(heading: str, sample: str = "", group: str = "") -> LoadColumn | None:
    """None unless the column could hold a load. `sample` is one of its cells."""
    name, unit_text = split_heading(heading)
    # As in `span_kNm` and `span {kN*m}`.
    glued = re.fullmatch(r"(.+?) ?[_{](\S{3,}?)}?", heading)
    if not unit_text and glued and likely_unit(glued[2]):
        name, unit_text = glued.groups()
    if not likely_unit(unit_text):
        unit_text = re.sub(r"^[\W\d]*\d\s*|^.*", "", sample, count=1)
    unit, words = likely_unit(unit_text), name.split()
    kind = kind_of_heading(name) or kind_of_heading(split_heading(group)[0])
    if unit is None:
        if sample[:1].isalpha():
            return None
        if kind is None:
            return LoadColumn("force", (LINE_LOAD, PRESSURE), False) if SPREAD_LOAD.search(name) else None
        wanted = {"moment": (MOMENT,), "torsion": (MOMENT,), "force": (FORCE, MOMENT)}.get(kind, (FORCE,))
        return LoadColumn(kind, wanted, False)
    if kind in (None, "force") and words:
        kind = kind_of_heading(words[0]) or kind_of_heading(words[-1]) or kind
    dimensions: tuple[Dimension, ...] = (unit.dimension,)
    if is_per_length(unit_text):
        dimensions = (multiply(unit.dimension, LENGTH), *[LINE_LOAD] * (unit.dimension == LINE_LOAD))
    elif unit.dimension == PRESSURE and unit.factor <= LARGEST_PRESSURE_UNIT:
        dimensions += (FORCE,) * (kind in ("axial", "shear"))
    elif unit.dimension not in (FORCE, MOMENT):
        return None
    # A moment of a slab may be headed in plain tf or kN.
    return LoadColumn(kind, (*dimensions, *[MOMENT] * (kind == "moment")), True)


def load_inputs(plan: Plan) -> list[Quantity]:
    """Those that the results, or the conditions on them, can come to."""

    def reads(name: str) -> tuple[str, ...]:
        return (*dependencies(plan.quantities[name]), *asked_about(plan.quantities[name]))

    used = reached_from(plan.result_ids or plan.quantities, reads)
    guards = (q for q in plan.quantities.values() if q.role == "proviso")
    used |= reached_from((q.id for q in guards if not q.triggers or used.intersection(q.triggers)), reads)
    return [q for name, q in plan.quantities.items() if name in used and q.input and is_load(q)]


def rivals(column: LoadColumn, loads: Iterable[Quantity], given: Collection[str]) -> list[Quantity]:
    """The loads, none of them read from the table, that would silently take the place of the column.

    For one that the case gives, a unit is enough. One that a default or a rule supplies must be of the
    column's kind too.
    """

    def stands_in(load: Quantity) -> bool:
        kind = kind_of(load)
        akin = column.kind == kind or (column.kind in (None, "force") and kind in ("axial", "moment"))
        if load.id in given:
            return akin or column.has_unit or column.kind == "force"
        supplied = load.rules and not load.instance and not is_long_term(load)
        return akin and bool(supplied or (load.input and (load.input.default or load.input.optional)))

    return [load for load in loads if load.type.unit.dimension in column.dimensions and stands_in(load)]


def likeliest(heading: str, column: LoadColumn, loads: Iterable[Quantity]) -> Quantity | None:
    """The load that the column's words point to: a whole one, unless they say long-term."""
    name = split_heading(heading)[0]
    fitting = [
        load
        for load in loads
        if load.type.unit.dimension in column.dimensions
        and column.kind in (kind_of(load), "force")
        and is_long_term(load) == bool(LONG_TERM.search(name))
        and not (load.instance and load.rules)
    ]

    def fit(load: Quantity) -> tuple[bool, bool, int]:
        return kind_of(load) != "prestress", load.id[0] == name[:1], -len(load.id)

    return max(fitting, key=fit, default=None)
