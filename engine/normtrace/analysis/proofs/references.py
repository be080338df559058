"""A claim is about numbers, whether a case types them or a reference table supplies them."""

from normtrace.model.plan import Plan
from normtrace.model.rules import GUARD_ROLES, Quantity, dependencies


def without_references(plan: Plan) -> Plan:
    """The plan in which inputs that reference documents may supply are free, and their limits are gone.

    That only adds valid points, so what is proved here holds of the plan itself.
    """
    names = {name for name, document in plan.documents.items() if document.is_reference}
    if not names or plan.document in names:
        return plan
    referred = {n for n, q in plan.quantities.items() if q.source.module.partition(".")[0] in names}

    def reads_reference(quantity: Quantity) -> bool:
        return quantity.id in referred or not referred.isdisjoint(dependencies(quantity))

    quantities = {}
    for name, quantity in plan.quantities.items():
        if quantity.role in GUARD_ROLES and reads_reference(quantity):
            continue
        optionally_supplied = quantity.input and all(rule.when for rule in quantity.rules)
        if optionally_supplied and quantity.rules and reads_reference(quantity):
            quantity = quantity._replace(rules=())
        quantities[name] = quantity
    return plan._replace(quantities=quantities)
