"""A text in a notation enters a run as its parts, and shows in the trace as it was typed."""

from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction

from normtrace.inputs.notations import NotationReader
from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.model.i18n import tr
from normtrace.model.rules import Quantity, written_type
from normtrace.model.trace import Step, Trace, Value
from normtrace.runtime.bounds import broken_bound
from normtrace.runtime.program import Program


def parts_of(notation: NotationReader, text: str) -> dict[str, Fraction]:
    """Those that the text names, which must keep their bounds, and the defaults of the others."""
    values = notation.read(text)
    for part in notation.parts:
        if part.id in values and (broken := broken_bound(part, float(values[part.id]))):
            raise Unreadable(f"{part.label or part.id}: {broken}")
    return notation.omitted() | values


def give_parts(program: Program, quantity: Quantity, text: str, given: dict[str, Value]) -> None:
    for name, value in parts_of(program.notations[quantity.id], text).items():
        if name in given:
            raise Unreadable(tr("{name} is given twice", name=name))
        numeric = program.plan.quantities[name].type.numeric
        given[name] = program.arithmetic.number(*value.as_integer_ratio()) if numeric else int(value)


def asked_as_texts(program: Program, asked: Iterable[Quantity], given: Collection[str]) -> list[Quantity]:
    """In place of a part, the text that would give it."""
    absent = {name: notation for name, notation in program.notations.items() if name not in given}
    owners = {part.id: name for name, notation in absent.items() for part in notation.parts}
    names = dict.fromkeys(owners.get(quantity.id, quantity.id) for quantity in asked)
    return [program.plan.quantities[name] for name in names]


def as_typed(program: Program, trace: Trace, given: Mapping[str, Value]) -> Trace:
    """With each text as a step of its own, on which its parts rest."""
    written = [name for name in program.notations if name in given]
    if not written:
        return trace
    plan = program.plan
    typed = {quantity_named(plan, name).id: entry.text.strip() for name, entry in trace.case.given.items()}
    owners = {
        part.id: name
        for name in written
        for part in program.notations[name].parts
        if part.id in given and part.id not in typed
    }
    steps: dict[str, Step] = {}
    for name, step in trace.steps.items():
        owner = name if name in written else owners.get(name)
        if owner and owner not in steps:
            quantity = plan.quantities[owner]
            shown = quantity._replace(type=written_type(typed[owner])) if owner in typed else quantity
            steps[owner] = Step(shown, "given", 0)
        if name != owner:
            steps[name] = step._replace(uses=(owner,)) if owner else step
    unused = tuple(name for name in trace.unused if name not in owners and name not in steps)
    return trace._replace(steps=steps, unused=unused)
