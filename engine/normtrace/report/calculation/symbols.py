"""The symbols and labels that a report gives to quantities, where they differ from those of the rules."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import takewhile

from normtrace.compiler.symbols import with_index
from normtrace.model.rules import Quantity
from normtrace.model.trace import Trace
from normtrace.report.calculation.replacements import Replacements
from normtrace.report.calculation.units import Units, own_system


def with_quantities(trace: Trace, changed: Mapping[str, Quantity]) -> Trace:
    """In the plan, a quantity has the id of the one whose place it takes; in its step, its own."""
    if not changed:
        return trace
    steps = {name: trace.steps[name]._replace(quantity=q._replace(id=name)) for name, q in changed.items()}
    plan = trace.plan._replace(quantities={**trace.plan.quantities, **changed})
    return trace._replace(plan=plan, steps=trace.steps | steps)


def told_apart(trace: Trace, groups: Iterable[Iterable[str]]) -> Trace:
    """Replacements may bring two like symbols into one formula. That of a copy takes its name as an index."""
    changed = {}
    for group in groups:
        quantities = {name: trace.plan.quantities[name] for name in group if name in trace.steps}
        counts = Counter(quantity.symbol for quantity in quantities.values())
        for name, quantity in quantities.items():
            copy = quantity.id.rpartition(".")[0]
            if quantity.symbol and counts[quantity.symbol] > 1 and copy:
                index = re.sub("[._]", ",", copy)
                changed[name] = quantity._replace(symbol=with_index(quantity.symbol, index))
    return with_quantities(trace, changed)


def renamed_steps(replacements: Replacements, shown: Iterable[str]) -> Trace:
    """Each shown step under the name of the member that it is best known by."""
    steps, names = replacements.trace.steps, list(shown)
    statements = Counter(steps[name].quantity.source.at for name in names)
    symbols = {steps[replacements.shown_as(name)].quantity.symbol for name in names}
    results, changed = set(replacements.trace.results.values()), {}
    for name in names:
        if name not in replacements.members or steps[name].origin != "rule":
            continue
        own, face = steps[name].quantity, steps[replacements.shown_as(name)].quantity
        repeats = [steps[m].quantity for m in replacements.members[name] if m in replacements.repeats]
        symbol = face.symbol or own.symbol
        # A step that serves every copy needs the index of none.
        if repeats and statements[own.source.at] == 1 and face.source.at == own.source.at:
            common = _common_symbol([quantity.symbol for quantity in (own, *repeats)])
            if common and common not in symbols:
                symbols.add(symbol := common)
        changed[name] = own._replace(
            id=face.id,
            symbol=symbol,
            label=face.label or own.label,
            type=own.type._replace(unit=face.type.unit) if face.id in results else own.type,
            instance=min((quantity.instance for quantity in (own, *repeats)), key=len),
        )
    return with_quantities(replacements.trace, changed)


def in_own_units(trace: Trace) -> Trace:
    """In a document in kgf, a module of another one gives its values in kgf too. Given sizes stay in mm."""
    if own_system(trace.plan) != "kgf":
        return trace
    units, changed = Units(trace.plan, "kgf", True), {}
    for name, step in trace.steps.items():
        quantity, unit = step.quantity, step.quantity.type.unit
        foreign = quantity.source.module.partition(".")[0] != trace.plan.document
        converts = (foreign and step.origin == "rule") or (
            (foreign or step.origin != "rule") and unit.dimension[1]
        )
        if converts and units.shown(unit) != unit:
            changed[name] = quantity._replace(type=quantity.type._replace(unit=units.shown(unit)))
    return with_quantities(trace, changed)


def _common_symbol(symbols: list[str]) -> str:
    """`φ_f` for `φ_f,1` and `φ_f,3`."""
    body, caret, superscript = symbols[0].partition("^")
    parts = [re.split("(?=[_,])", symbol.partition("^")[0]) for symbol in symbols]
    shared = takewhile(lambda alike: len(set(alike)) == 1, zip(*parts, strict=False))
    body = "".join(alike[0] for alike in shared)
    return body and body + caret + superscript
