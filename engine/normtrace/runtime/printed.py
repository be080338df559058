"""Puts the printed forms back in place of the adopted ones."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from normtrace.model.formulas import Formula, Refuse
from normtrace.model.i18n import Text, in_all_languages, tr
from normtrace.model.rules import GUARD_ROLES, Applicability, Note, Quantity, Rule
from normtrace.model.sources import Departure
from normtrace.model.tables import Cell, Table

_Definition = TypeVar("_Definition", Rule, Note)


def departures_of(quantity: Quantity) -> Iterator[Departure]:
    return (departure for source in quantity.sources for departure in source.departures)


def _differs(cell: Cell, departure: Departure) -> bool:
    return bool(cell.printed_text) and cell.marks[0] == departure.mark


def has_printed_form(departure: Departure, quantity: Quantity) -> bool:
    """Whether print is given as a formula, a condition or cells, and not just in words."""
    bodies = (d.formula.body for d in quantity.definitions if departure in d.source.departures)
    cells = (cell for body in bodies if isinstance(body, Table) for cell in body.cells)
    return bool(departure.printed or departure.printed_when or departure.fault) or any(
        _differs(cell, departure) for cell in cells
    )


def whole_formula(departure: Departure, quantity: Quantity) -> Departure | None:
    """The standing that gives the printed formula of the rule; the others may name its slips in words."""
    beside = (d for source in quantity.sources if departure in source.departures for d in source.departures)
    return next((d for d in beside if d.printed or d.fault), None)


def is_in_words(departure: Departure, quantity: Quantity) -> bool:
    """Whether something of what is printed is beyond computing. A printed condition may stand beside it."""
    if departure.mark:
        return departure.standing == "corrected" and not has_printed_form(departure, quantity)
    words = departure.printed_text and not departure.printed_text.startswith("when ")
    return bool(words) and not whole_formula(departure, quantity)


def _refusal(cause: Text) -> Formula:
    return Formula(
        Refuse(in_all_languages(lambda: tr("the printed form cannot be evaluated: {cause}", cause=cause)))
    )


def unreadable(quantity: Quantity, cause: Text) -> Quantity:
    return quantity._replace(rules=(Rule(quantity.definitions[0].source, _refusal(cause)),), notes=())


def as_printed(quantity: Quantity, chosen: Callable[[Departure], bool] = lambda _: True) -> Quantity:
    """The quantity as printed, or the very same object where no chosen departure changes it."""
    departures = [d for d in departures_of(quantity) if chosen(d) and has_printed_form(d, quantity)]
    if not departures:
        return quantity

    def printed(definition: _Definition) -> _Definition:
        for departure in departures:
            if departure in definition.source.departures:
                definition = definition._replace(
                    formula=_printed_formula(definition.formula, departure),
                    when=departure.printed_when or definition.when,
                )
        return definition

    rules = tuple(map(printed, quantity.rules))
    if quantity.role in GUARD_ROLES and rules and rules[0].when:
        # The condition of a limit says where it applies; it selects no branch.
        applies = (Applicability(rules[0].when, Text()),)
        return quantity._replace(rules=(rules[0]._replace(when=None),), applies=applies)
    for departure in departures:
        if departure.fault and "when" in departure.printed_text.split():
            # With a condition that cannot be read, no branch can be chosen.
            return unreadable(quantity, departure.fault_message)
    return quantity._replace(rules=rules, notes=tuple(map(printed, quantity.notes)))


def _printed_formula(formula: Formula, departure: Departure) -> Formula:
    if departure.fault:
        return _refusal(departure.fault_message)
    if departure.printed or not isinstance(formula.body, Table):
        return departure.printed or formula
    cells = (
        cell._replace(text=cell.printed_text, value=cell.printed) if _differs(cell, departure) else cell
        for cell in formula.body.cells
    )
    return formula._replace(body=formula.body._replace(cells=tuple(cells)))
