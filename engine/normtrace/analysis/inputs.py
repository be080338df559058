"""The inputs that a case of a calculation may give."""

from normtrace.inputs.notations import inner_parts
from normtrace.model.expressions import Convert, Expr, Number, Option, Truth
from normtrace.model.failures import Missing, Unavailable
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.printing import format_unit, format_value, show, with_decimal_mark
from normtrace.model.rules import Quantity, asked_about, dependencies, reached_from
from normtrace.runtime.evaluator import Evaluator
from normtrace.runtime.missing import missing_inputs
from normtrace.runtime.program import Program
from normtrace.runtime.wording import describe_kind


def reachable(plan: Plan) -> set[str]:
    """The quantities that a run of the declared results can come to, limits included."""

    def reads(name: str) -> tuple[str, ...]:
        quantity = plan.quantities[name]
        return () if name in found else (*dependencies(quantity), *asked_about(quantity))

    guards = Program(plan).guards
    found: set[str] = set()
    pending = plan.result_ids
    pending += (guard.id for guard in guards if not guard.triggers)
    while pending:
        found |= reached_from(pending, reads)
        pending = [
            guard.id for guard in guards if guard.id not in found and found.intersection(guard.triggers)
        ]
    return found


def case_inputs(plan: Plan) -> list[tuple[Quantity, bool]]:
    """Each with whether a case that keeps every default must give it. The plan needs its kernels."""
    program = Program(plan)
    wanted = plan.result_ids
    wanted += (guard.id for guard in program.guards if not guard.triggers)
    certain = {quantity.id for quantity in missing_inputs(Evaluator(program, {}), wanted)[0]}
    plan = _with_fixed_branches(plan)
    within_reach, parts = reachable(plan), inner_parts(plan)
    return [
        (quantity, name in certain)
        for name, quantity in plan.quantities.items()
        if quantity.input
        and name in within_reach
        and name not in parts
        and not _always_supplied(quantity, plan)
    ]


def _with_fixed_branches(plan: Plan) -> Plan:
    """The plan with those conditions settled that no case can change, as after `supply shape = tee`."""
    bare = {
        name: q._replace(input=q.input._replace(default=None)) if q.input else q
        for name, q in plan.quantities.items()
    }
    evaluator = _WithoutCase(Program(plan._replace(quantities=bare)), {})

    def settled(quantity: Quantity) -> Quantity:
        rules = []
        for rule in quantity.rules:
            outcome = evaluator.attempt(rule.when) if rule.when else Unavailable()
            if isinstance(outcome, Unavailable):
                rules.append(rule)
            elif outcome:
                return quantity._replace(rules=(*(r for r in rules if r.when), rule._replace(when=None)))
        return quantity._replace(rules=tuple(rules))

    return plan._replace(quantities={name: settled(q) for name, q in plan.quantities.items()})


class _WithoutCase(Evaluator):
    def is_given(self, name: str) -> bool:
        raise Missing


def _always_supplied(quantity: Quantity, plan: Plan) -> bool:
    """Branches that split on computed values are taken to cover every case; `check` proves that."""
    conditions = [rule.when for rule in quantity.rules]
    read = [
        plan.quantities[name] for name in dependencies(quantity._replace(input=None, applies=(), notes=()))
    ]
    return None in conditions or (len(conditions) > 1 and any(other.rules for other in read))


def full_label(quantity: Quantity) -> str:
    """Copies of one text or class differ only in the labels of their copies."""
    if not (quantity.instance and quantity.type.choice):
        return str(quantity.label)
    return f"{quantity.label} ({quantity.instance[-1]})"


def describe_input(quantity: Quantity) -> str:
    """Its label, what may be typed for it, where it comes from, and its default."""
    remarks = [full_label(quantity), describe_kind(quantity)]
    declared = quantity.input
    if declared and declared.handed_over_by:
        remarks.append(tr("from {norm}", norm=declared.handed_over_by))
    if declared and declared.default:
        remarks.append(tr("by default {value}", value=_shown_default(declared.default, quantity)))
        if declared.default_when:
            remarks[-1] += tr(" when {condition}", condition=show(declared.default_when))
    return "; ".join(filter(None, remarks))


def _shown_default(default: Expr, quantity: Quantity) -> str:
    match default:
        case Truth(value=value) | Option(position=value):
            return format_value(value, quantity.type)
        case Convert(direction="as", operand=Number(text=number)):
            return f"{with_decimal_mark(number)} {format_unit(default.unit.text)}"
    return with_decimal_mark(default.text) if isinstance(default, Number) else show(default)


def input_json(quantity: Quantity, required: bool) -> dict[str, object]:
    type_, declared = quantity.type, quantity.input
    assert declared
    return {
        "label": full_label(quantity),
        "kind": "notation" if type_.written else type_.kind,
        "unit": type_.unit.text,
        "options": type_.choice.options if type_.choice and not type_.written else None,
        "required": required,
        "default": show(declared.default) if declared.default else None,
        "from": declared.handed_over_by or None,
    }
