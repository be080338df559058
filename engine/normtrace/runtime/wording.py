"""Puts failures into words: with the numbers of one case, or without them, for many rows at once."""

from normtrace.model.failures import Failure
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.printing import (
    describe_options,
    format_flag,
    format_quantity,
    format_unit,
    format_value,
    show,
)
from normtrace.model.rules import Quantity
from normtrace.model.tables import Axis, Key
from normtrace.model.units import Unit
from normtrace.runtime.bounds import describe_bounds, out_of_range_message


def describe_kind(quantity: Quantity) -> str:
    """What may be typed for it."""
    type_ = quantity.type
    if quantity.input and quantity.input.notation:
        return str(quantity.input.notation.advice)
    if type_.choice:
        return describe_options(type_.choice)
    if type_.kind == "flag":
        return f"{format_flag(True)}, {format_flag(False)}"
    number = tr("a whole number") if type_.kind == "integer" else tr("a pure number")
    kind = format_unit(type_.unit.text) or number
    return ", ".join(filter(None, (kind, describe_bounds(quantity))))


def describe_failure(failure: Failure, plan: Plan, numbers: bool = True) -> str:
    quantities = plan.quantities
    message = _cause(failure, quantities.get(failure.subject), numbers)
    values = (f"{n} = {format_value(value, quantities[n].type, 6)}" for n, value in failure.values.items())
    return f"{message} ({', '.join(values)})" if numbers and failure.values else message


def _cause(failure: Failure, subject: Quantity | None, numbers: bool) -> str:
    code, details = failure.fault
    match code:
        case "refused":
            return str(details[0])
        case "empty_cell":
            return tr("the cell is empty")
        case "out_of_range" if subject:
            return out_of_range_message(subject, details[0] if numbers else None)
        case "not_whole" if subject:
            found = f": {format_value(details[0], subject.type, 10)}" if numbers else ""
            return tr(
                "it is declared integer, but its value is not whole{value}; use ceil, floor or round",
                value=found,
            )
        case "undefined" if details[0].sine:
            return tr("{part} must lie between -1 and 1 here", part=show(details[0].operand))
        case "no_branch":
            return tr(
                "no branch holds; the rules cover: {conditions}", conditions="; ".join(map(show, details))
            )
        case "branches_overlap":
            return tr("the branches at {first} and {second} both hold", first=details[0], second=details[1])
        case "notes_clash":
            return tr(
                "the notes {first} and {second} both apply; state their order with 'after'",
                first=details[0],
                second=details[1],
            )
        case "undefined":
            part = show(details[0].operand)
            return {
                "!=": tr("division by zero: {part} is zero", part=part),
                ">=": tr("root of a negative number: {part} is negative", part=part),
                ">": tr("{part} must be positive here", part=part),
            }[details[0].op]
        case "no_root" | "two_roots" | "several_roots" if subject:
            root, *ends = details
            low, high = (
                [format_value(end, subject.type, 6) for end in ends]
                if numbers
                else [show(root.low), show(root.high)]
            )
            if code == "several_roots":
                return tr("the equation has more than one root from {low} to {high}", low=low, high=high)
            if code == "two_roots":
                return tr("the equation has two roots from {low} to {high}", low=low, high=high)
            message = tr("the equation has no root from {low} to {high}", low=low, high=high)
            return f"{root.reason}: {message}" if root.reason else message
        case "outside_table":
            name, allowed = show(details[0].operand), _covered(*details)
            return tr("{name} is outside the table, which covers {allowed}", name=name, allowed=allowed)
        case "blank_cell":
            return tr("the table has no value at {keys}", keys=", ".join(key.text for key in details[0].keys))
        case "bands_overlap":
            return tr("the bands {first} and {second} overlap", first=details[0].text, second=details[1].text)
    return tr("the result is not a finite number")


def _covered(axis: Axis, keys: tuple[Key, ...]) -> str:
    unit = axis.unit or Unit()
    if keys and keys[0].options:
        return ", ".join(dict.fromkeys(key.text for key in keys))
    if not axis.linear or not keys:
        return f"{'; '.join(key.text for key in keys)} {unit.text}".rstrip()
    low, high = (
        None if end is None else format_quantity(end, unit, 6) for end in (keys[0].low, keys[-1].high)
    )
    if low and high:
        return tr("from {low} to {high}", low=low, high=high)
    return tr("from {low}", low=low) if low else tr("up to {high}", high=high)
