"""A case that lists several calculations: each as a whole case of its own, and their worst verdict."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import TypeVar

from normtrace.inputs.unreadable import Unreadable
from normtrace.inputs.words import quantity_named
from normtrace.model.case import Case, Entry, TableKey
from normtrace.model.diagnostics import Diagnostic, Refusal, Span, did_you_mean
from normtrace.model.i18n import Text, tr
from normtrace.model.plan import Plan
from normtrace.model.rules import Quantity
from normtrace.model.trace import Step, Trace, Verdict
from normtrace.runtime.case_parts import part_name, position_of
from normtrace.runtime.cases import EDITION
from normtrace.runtime.library import Library
from normtrace.runtime.trace_json import FORMAT, Json, trace_json
from normtrace.version import __version__

_Outcome = TypeVar("_Outcome")
_WORST_FIRST: tuple[Verdict, ...] = ("fail", "incomplete", "pass", "none")
# What `test` expects of the file as a whole, and so of no single calculation.
_OF_THE_WHOLE = ("verdict", "refuse", "refused_by")


def worst_verdict(verdicts: Iterable[str]) -> Verdict:
    found = set(verdicts)
    return next(verdict for verdict in _WORST_FIRST if verdict in found)


def quantity_or_none(plan: Plan, name: str) -> Quantity | None:
    if name.isascii():  # spares the search for a hint
        return plan.quantities.get(plan.canonical(name.strip()))
    with suppress(Unreadable):
        return quantity_named(plan, name)
    return None


def single_cases(library: Library, case: Case) -> list[Case]:
    """Each takes the shared names that it has. A name that none has is refused."""
    if not case.parts:
        return [case]
    parts = [_with_shared_settings(case, part) for part in case.parts]
    plans = for_each(
        parts,
        lambda part: library.calculation(part.calculation.text, part._replace(find=part.find or case.find)),
    )
    _refuse_strangers(case, plans)
    return [_with_shared_names(case, part, plan) for part, plan in zip(parts, plans, strict=True)]


def chosen_case(library: Library, case: Case, choice: str) -> Case:
    position = position_of(case, choice)
    chosen = single_cases(library, case)[position]
    if not case.parts:
        return chosen
    titles = (
        [title.en or title.ru for title in (case.title, chosen.title)],
        [title.ru or title.en for title in (case.title, chosen.title)],
    )
    return chosen._replace(title=Text(*(". ".join(filter(None, texts)) for texts in titles)))


def run_each(library: Library, case: Case, exact: bool = False) -> list[Trace]:
    if not case.parts:
        return [library.run(case, exact)]
    return for_each(single_cases(library, case), lambda part: library.run(part, exact))


def for_each(parts: Sequence[Case], work: Callable[[Case], _Outcome]) -> list[_Outcome]:
    """If any is refused, the refusal gives the causes of them all, each under its calculation."""
    outcomes, refusals, diagnostics = [], [], []
    for number, part in enumerate(parts, 1):
        try:
            outcomes.append(work(part))
        except Refusal as refusal:
            if refusal.kind == "bad_rules":
                raise
            refusals.append(refusal)
            place = tr("calculation {name}", name=part_name(number, part))
            diagnostics += [
                found._replace(context="; ".join(filter(None, (place, found.context))))
                for found in refusal.diagnostics
            ]
    if refusals:
        subjects = tuple(dict.fromkeys(name for refusal in refusals for name in refusal.subjects))
        cites = tuple(dict.fromkeys(cite for refusal in refusals for cite in refusal.cites))
        raise Refusal(refusals[0].kind, *diagnostics, subjects=subjects, cites=cites)
    return outcomes


def not_taken(case: Case, plan: Plan) -> list[str]:
    """The shared names that this calculation lacks."""
    values = [name for name in case.given if not _list_of(name, case) and not _takes(plan, name, case)]
    return values + [name for name in case.lists if name not in plan.lists]


def governing_check(trace: Trace) -> Step | None:
    """One that fails before any that holds, a main one before a side one, and then the most used."""
    made = (step for step in trace.steps.values() if step.quantity.role == "check" and step.value is not None)
    return max(made, key=lambda s: (not s.value, not s.quantity.side, s.utilisation or 0), default=None)


def runs_json(library: Library, case: Case, traces: Sequence[Trace]) -> Json:
    """That of a single case is its run alone."""
    runs = [trace_json(trace, library.program(trace.case, trace.exact)) for trace in traces]
    if not case.parts:
        return runs[0]
    calculations = [
        {"title": trace.case.text("title"), "not_taken": not_taken(case, trace.plan), **run}
        for trace, run in zip(traces, runs, strict=True)
    ]
    return {
        "format": FORMAT,
        "engine": __version__,
        "title": case.text("title"),
        "verdict": worst_verdict(trace.verdict for trace in traces),
        "calculations": calculations,
    }


def _with_shared_settings(case: Case, part: Case) -> Case:
    own = {key: entry for key, entry in part.about.items() if entry.text}
    left_out = _OF_THE_WHOLE + (EDITION if own.keys() & EDITION else ())
    return part._replace(
        about={key: entry for key, entry in case.about.items() if key not in left_out} | own,
        annexes=part.annexes or case.annexes,
        table=case.table if part.table == TableKey() else part.table,
        gaps={**case.gaps, **part.gaps},
    )


def _list_of(name: str, case: Case) -> str | None:
    """The list of which the name is a cell."""
    return next((found for found in case.lists if name.startswith(f"{found}.")), None)


def _takes(plan: Plan, name: str, case: Case) -> bool:
    if listed := _list_of(name, case):
        return listed in plan.lists
    quantity = quantity_or_none(plan, name)
    return name in plan.lists or (quantity is not None and quantity.role == "value")


def _has(plan: Plan, name: str) -> bool:
    return quantity_or_none(plan, name) is not None or name.partition(".")[0] in plan.lists


def _refuse_strangers(case: Case, plans: list[Plan]) -> None:
    strangers: dict[str, Span | None] = {
        name: found.at for name, found in case.lists.items() if not any(name in p.lists for p in plans)
    }
    for name, entry in case.given.items():
        if not _list_of(name, case) and not any(_takes(plan, name, case) for plan in plans):
            strangers[name] = entry.key_at
    named = [(entry.text, entry.at) for entry in (*case.find, *case.confirmed, *case.warns)]
    named += [(name, entry.key_at) for name, entry in (*case.expect.items(), *case.printed.items())]
    strangers |= {name: at for name, at in named if not any(_has(plan, name) for plan in plans)}
    known = {name for plan in plans for name in plan.quantities} - strangers.keys() if strangers else ()
    problems: list[Diagnostic] = [
        case.diagnostic(
            tr("none of the calculations takes {name}", name=name[:100]) + did_you_mean(name, known), at
        )
        for name, at in strangers.items()
    ]
    if problems:
        raise Refusal("unknown_name", *problems, subjects=tuple(strangers))


def _with_shared_names(case: Case, part: Case, plan: Plan) -> Case:
    def identity(name: str) -> str:
        quantity = None if _list_of(name, case) else quantity_or_none(plan, name)
        return quantity.id if quantity else _list_of(name, case) or name

    def listed(shared: tuple[Entry, ...]) -> tuple[Entry, ...]:
        return tuple(entry for entry in shared if _has(plan, entry.text))

    def expected(shared: Mapping[str, Entry], added: Mapping[str, Entry]) -> dict[str, Entry]:
        return {name: entry for name, entry in shared.items() if _has(plan, name)} | dict(added)

    own = {*map(identity, part.given), *part.lists}
    given = {n: e for n, e in case.given.items() if _takes(plan, n, case) and identity(n) not in own}
    lists = {name: found for name, found in case.lists.items() if name in plan.lists and name not in own}
    return part._replace(
        given=given | part.given,
        lists=lists | dict(part.lists),
        find=part.find or listed(case.find),
        confirmed=listed(case.confirmed) + part.confirmed,
        warns=listed(case.warns) + part.warns,
        expect=expected(case.expect, part.expect),
        printed=expected(case.printed, part.printed),
    )
