"""The inputs that a case of a calculation may give."""

from normtrace.model.expressions import Given, walk
from normtrace.model.plan import Plan
from normtrace.model.printing import show
from normtrace.model.rules import Quantity, dependencies, expressions_of
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.missing import missing_inputs
from normtrace.runtime.program import Program


def reachable(plan: Plan) -> set[str]:
    """The quantities that a run of the declared results can come to, limits included."""
    guards = Program(plan).guards
    found: set[str] = set()
    pending = [plan.aliases.get(name, name) for name in plan.results]
    pending += (guard.id for guard in guards if not guard.triggers)
    while pending:
        while pending:
            if (name := pending.pop()) not in found:
                found.add(name)
                quantity = plan.quantities[name]
                pending += dependencies(quantity)
                pending += (
                    n.name.id for x in expressions_of(quantity) for n in walk(x) if isinstance(n, Given)
                )
        pending = [
            guard.id for guard in guards if guard.id not in found and found.intersection(guard.triggers)
        ]
    return found


def case_inputs(plan: Plan) -> list[tuple[Quantity, bool]]:
    """Each with whether a case that keeps every default must give it. The plan needs its kernels."""
    program = Program(plan)
    wanted = [plan.aliases.get(name, name) for name in plan.results]
    wanted += (guard.id for guard in program.guards if not guard.triggers)
    certain = {quantity.id for quantity in missing_inputs(Evaluator(program, {}), wanted)[0]}
    within_reach = reachable(plan)
    return [
        (quantity, name in certain)
        for name, quantity in plan.quantities.items()
        if quantity.input and name in within_reach and not _always_supplied(quantity, plan)
    ]


def _always_supplied(quantity: Quantity, plan: Plan) -> bool:
    """Branches that split on computed values are taken to cover every case; `check` proves that."""
    conditions = [rule.when for rule in quantity.rules]
    read = [
        plan.quantities[name] for name in dependencies(quantity._replace(input=None, applies=(), notes=()))
    ]
    return None in conditions or (len(conditions) > 1 and any(other.rules for other in read))


def input_json(quantity: Quantity, required: bool) -> dict[str, object]:
    type_, declared = quantity.type, quantity.input
    assert declared
    return {
        "label": str(quantity.label),
        "kind": type_.kind,
        "unit": type_.unit.text,
        "options": type_.choice.options if type_.choice else None,
        "required": required,
        "default": show(declared.default) if declared.default else None,
        "from": declared.handed_over_by or None,
    }
