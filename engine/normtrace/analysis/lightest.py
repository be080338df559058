"""The lightest text of a notation's assortment with which a case passes."""

from collections.abc import Sequence
from typing import NamedTuple

from normtrace.analysis.symbolic.asking import named, refusal
from normtrace.inputs.notations import notation_of
from normtrace.inputs.unreadable import Unreadable
from normtrace.model.case import Case, Entry
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity, dependencies, reached_from
from normtrace.model.trace import Trace
from normtrace.runtime.cases import amended
from normtrace.runtime.library import Library
from normtrace.runtime.program import Program
from normtrace.runtime.progress import tracked
from normtrace.runtime.run import evaluate, read_given
from normtrace.runtime.several import quantity_or_none, run_each, single_cases, worst_verdict
from normtrace.runtime.wording import describe_kind


class Candidate(NamedTuple):
    text: str
    weight: float | None  # None where the rules refuse the text itself, as when it does not fit
    traces: list[Trace]  # one for each calculation of the case; none if it is refused
    refusal: Refusal | None = None

    @property
    def verdict(self) -> str:
        return worst_verdict(trace.verdict for trace in self.traces) if self.traces else "refused"


class Selection(NamedTuple):
    unknown: Quantity
    weight: Quantity
    candidates: list[Candidate]  # the lightest first
    own: Candidate | None  # what the case has

    @property
    def best(self) -> Candidate | None:
        return next((found for found in self.candidates if found.verdict == "pass"), None)


def weight_of(plan: Plan, quantity: Quantity) -> Quantity | None:
    """What a search of the input's assortment makes least."""
    notation = notation_of(quantity)
    return plan.quantities.get(notation.weight.id) if notation and notation.weight else None


def _typed(plan: Plan, case: Case, quantity: Quantity) -> Entry | None:
    given = (entry for name, entry in case.given.items() if quantity_or_none(plan, name) is quantity)
    return next((entry for entry in given if entry.text.strip()), None)


def _start(program: Program, case: Case, quantity: Quantity) -> str | None:
    """The first of the rules' own texts with which the case lacks nothing, or else the last."""
    starts = program.notations[quantity.id].starts()
    for text in starts[:-1]:
        trial = amended(case, [f"{quantity.id}={text}"])
        try:
            evaluate(program, trial, read_given(program, trial))
        except Refusal as refused:
            if refused.kind == "missing_input":
                continue
        return text
    return starts[-1] if starts else None


def assortment_of(program: Program, case: Case, quantity: Quantity, option: str) -> list[str]:
    """The texts that are like the case's own in all that the assortment leaves open."""
    typed = _typed(program.plan, case, quantity)
    if weight_of(program.plan, quantity) is None:
        raise refusal(tr("{name} has no assortment to choose from", name=quantity.id), option)
    start = typed.text if typed else _start(program, case, quantity)
    at = typed.at if typed else None
    if start is None:
        message = tr(
            "give {name} any value to start from: the search keeps its class and its kind. {advice}",
            name=quantity.id,
            advice=describe_kind(quantity),
        )
        raise Refusal("missing_input", case.diagnostic(message), subjects=(quantity.id,))
    try:
        texts = [" ".join(text.split()) for text in program.notations[quantity.id].assortment(start)]
    except Unreadable as error:
        problem = case.diagnostic(f"{quantity.id}: {error.message}", at)
        raise Refusal(error.kind, problem, subjects=(quantity.id,)) from None
    if not texts:
        message = tr(
            "the assortment has nothing like {text}. {advice}",
            text=start,
            advice=describe_kind(quantity),
        )
        raise Refusal("invalid_input", case.diagnostic(message, at), subjects=(quantity.id,))
    return texts


def _behind(plan: Plan, name: str) -> set[str]:
    return reached_from([name], lambda found: dependencies(plan.quantities[found]))


def held_fixed(trace: Trace, name: str) -> list[str]:
    """The given numbers that the rules could have found from this text, and which do not follow it."""
    plan = trace.plan
    notation = notation_of(plan.quantities[name]) if name in plan.quantities else None
    parts = {p.id for _, p in notation.parts if plan.quantities[p.id].type.numeric} if notation else set()
    given = (
        step.id
        for step in trace.steps.values()
        if step.origin in ("given", "pinned") and step.quantity.type.numeric
    )
    return [found for found in given if found not in parts and _behind(plan, found) & parts]


def refuse_if_idle(traces: Sequence[Trace], name: str) -> None:
    """Where a given number stands in for the text, anything would pass, and the least would be chosen."""
    idle, users = [], []
    for trace in traces:
        quantity = trace.plan.quantities.get(name)
        if quantity and (weight := weight_of(trace.plan, quantity)):
            # A weight that only serves the search is told by what it is made of.
            read = any(weight.id in dependencies(other) for other in trace.plan.quantities.values())
            users.append(trace)
            if not {*((weight.id,) if read else dependencies(weight))} <= trace.steps.keys():
                idle.append(trace)
    overridden = [trace for trace in idle if held_fixed(trace, name)]
    if overridden or len(idle) == len(users):
        message = tr(
            "the checks do not use the amount of {name} here, so there is nothing to choose", name=name
        )
        if overridden:
            fixed = ", ".join(held_fixed(overridden[0], name))
            message += tr("; remove what is given in its place: {names}", names=fixed)
        raise Refusal("invalid_input", traces[0].case.diagnostic(message), subjects=(name,))


def has_notation(library: Library, case: Case, name: str) -> bool:
    found = (quantity_or_none(library.program(part).plan, name) for part in single_cases(library, case))
    return any(quantity and notation_of(quantity) for quantity in found)


def lightest(library: Library, case: Case, name: str, until: str | None = None) -> Selection:
    """Of several calculations, all must pass. Of equal weights, the earlier in the assortment is taken."""
    option, parts = f"--for {name}", single_cases(library, case)
    plans = [library.program(part).plan for part in parts]
    first = next((at for at, plan in enumerate(plans) if quantity_or_none(plan, name)), 0)
    program, unknown = library.program(parts[first]), named(plans[first], name, option)
    if any(
        _typed(plan, part, plan.quantities.get(unknown.id, unknown))
        for plan, part in zip(plans, case.parts, strict=False)
    ):
        message = tr("a calculation gives its own {name}; choose one calculation, as in --part 1", name=name)
        raise refusal(message, option)
    goals = (quantity_or_none(plan, until or "") for plan in plans)
    if until not in (None, "pass") and not any(goal and goal.role == "check" for goal in goals):
        message = tr("{name} is chosen so that every check holds; leave --until out", name=name)
        raise refusal(message, f"--until {until}")
    texts = assortment_of(program, parts[first], unknown, option)
    weight, typed = weight_of(program.plan, unknown), _typed(program.plan, parts[first], unknown)
    assert weight

    def tried(text: str) -> Candidate:
        setting, amount = [f"{unknown.id}={text}"], None
        try:
            alone = amended(parts[first], setting, [weight.id])
            amount = evaluate(program, alone, read_given(program, alone)).steps[weight.id].value
            return Candidate(text, amount, run_each(library, amended(case, setting)))
        except Refusal as refused:
            if refused.kind == "bad_rules":
                raise
            return Candidate(text, amount, [], refused)

    candidates = [tried(text) for text in tracked(texts, tr("Searching"))]
    # Rounded, so that the last bit does not decide between equal weights.
    candidates.sort(key=lambda found: float("inf" if found.weight is None else f"{found.weight:.10e}"))
    selection = Selection(unknown, weight, candidates, tried(typed.text.strip()) if typed else None)
    if not any(found.traces for found in candidates):
        # If the fault is in the case, its own refusal tells where.
        run_each(library, case if typed else amended(case, [f"{unknown.id}={candidates[0].text}"]))
    if selection.best:
        refuse_if_idle(selection.best.traces, unknown.id)
    return selection
