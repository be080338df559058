"""The changes between two rules folders. Where a statement stands, and how it is laid out, do not count."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from normtrace.analysis.diff.changes import (
    EFFECTS,
    Change,
    Comparison,
    Effect,
    Judge,
    both,
    condition_text,
    paired,
    quantity_text,
    standing_text,
)
from normtrace.analysis.diff.equality import likeness
from normtrace.analysis.diff.renames import Renames, find_renames, name_changes, renamed_plan
from normtrace.analysis.inputs import reachable
from normtrace.analysis.statements import statements_of
from normtrace.files.folder import RulesFolder, document_file, module_file
from normtrace.language.syntax import Header, Use
from normtrace.model.diagnostics import Span
from normtrace.model.expressions import Expr
from normtrace.model.i18n import Text
from normtrace.model.notations import spellings_text
from normtrace.model.plan import Claim, Plan
from normtrace.model.printing import show
from normtrace.model.rules import Quantity
from normtrace.model.sources import Document, Source
from normtrace.runtime.library import Library

TIME_LIMIT = 5.0  # seconds for each pair of formulas

# Which of these a part has depends on where the statements stand, so only whole calculations tell.
_OF_THE_WHOLE = ("branch", "note", "caution", "applies", "order")


class Located(NamedTuple):
    change: Change
    calculations: list[str]  # those whose results or limits go through it


def _uses(folder: RulesFolder) -> dict[str, set[str]]:
    """An amended module counts as a user of the module that amends it."""
    uses: dict[str, set[str]] = {}
    for module in folder.modules():
        for statement in statements_of(module, folder):
            if isinstance(statement, Use):
                uses.setdefault(module, set()).add(statement.module)
            elif isinstance(statement, Header) and statement.amends:
                uses.setdefault(statement.amends.text, set()).add(module)
                uses.setdefault(module, set()).add(statement.amends.text)
    return uses


def touched_modules(old: RulesFolder, new: RulesFolder) -> set[str]:
    """Those with an edited file, and all that use them. The rest need not be compiled."""
    before, after = set(old.modules()), set(new.modules())
    touched = before ^ after
    for module in before & after:
        files = module_file(module), document_file(module.partition(".")[0])
        if any(old.text(file) != new.text(file) for file in files):
            touched.add(module)
    uses = [*_uses(old).items(), *_uses(new).items()] if touched else []
    while more := {module for module, used in uses if used & touched} - touched:
        touched |= more
    return touched


class _Version:
    def __init__(self, library: Library, touched: set[str]) -> None:
        self.folder = library.folder
        self.documents = {name: library.compiler.valid_document(name) for name in self.folder.documents()}
        self.plans = {name: library.compiler.plan(name) for name in self.folder.modules() if name in touched}
        self.parts = {f for p in self.plans.values() for f in p.files if f != module_file(p.name)}
        self.live = {name: reachable(plan) for name, plan in self.plans.items() if plan.results}

    def rename(self, module: str, renames: Renames) -> None:
        self.plans[module] = renamed_plan(self.plans[module], renames)
        if module in self.live:
            self.live[module] = {renames.get(name, name) for name in self.live[module]}

    def is_whole(self, module: str) -> bool:
        return module in self.live or module_file(module) not in self.parts

    def namesakes(self, name: str) -> Iterator[Quantity]:
        return (plan.quantities[name] for plan in self.plans.values() if name in plan.quantities)


def compare_rules(
    old: Library, new: Library, touched: set[str], seconds: float = TIME_LIMIT
) -> tuple[list[Located], dict[str, Renames]]:
    """The changes, and the renames in each module."""
    before, after = _Version(old, touched), _Version(new, touched)
    found: dict[object, Located] = {}
    renames: dict[str, Renames] = {}
    for name, plan in after.plans.items():
        if name in before.plans:
            renames[name] = find_renames(before.plans[name], plan)
            if renames[name]:
                before.rename(name, renames[name])
            for change, renamed in name_changes(before.plans[name], plan, renames[name]):
                entry = found.setdefault((*change[:4], change.source.at), Located(change, []))
                if renamed in after.live.get(name, ()) and name not in entry.calculations:
                    entry.calculations.append(name)
    plans = before.plans | after.plans
    # The smallest modules first, so that a change is shown as it is written, and not as in a copy.
    for name in sorted(plans, key=lambda name: (len(plans[name].files), name)):
        judge = _judge(plans[name], seconds)
        live = before.live.get(name, set()) | after.live.get(name, set())
        alike: Counter[object] = Counter()
        for change, quantity in _plan_changes(name, before, after, judge):
            # Two changes of one quantity stay two, however alike they look.
            identity = _identity(change, quantity)
            alike[own := (identity, quantity and quantity.id)] += 1
            entry = found.setdefault((identity, alike[own]), Located(change, []))
            if live and (quantity is None or quantity.id in live) and name not in entry.calculations:
                entry.calculations.append(name)
    others = [*_statement_changes(before, after), *_document_changes(before.documents, after.documents)]
    changes = [*found.values(), *(Located(change, []) for change in others)]
    changes.sort(key=lambda item: (EFFECTS.index(item.change.effect), item.change.source.at))
    return changes, renames


def _judge(plan: Plan, seconds: float) -> Judge:
    @cache
    def judge(old: Expr, new: Expr) -> Effect:
        return likeness(old, new, plan.quantities, seconds)

    return judge


def _identity(change: Change, quantity: Quantity | None) -> object:
    """The same for a rule and its copies, whose names differ."""
    if quantity is None:
        return change.kind, change.subject, change.old, change.new, change.source.at
    skeleton = [re.sub(r"[A-Za-z][\w.']*", "", text) for text in (change.old, change.new)]
    keys = [key.partition(" ")[2] for key in change.detail.split(", ")]
    words = (change.old, change.new) if change.kind in ("text", "citation") else ()
    name = quantity.label or quantity.id.rpartition(".")[2]
    return change.kind, change.effect, change.source.at, name, *skeleton, *keys, *words


def _differences(old: Quantity, new: Quantity, judge: Judge) -> list[Change]:
    comparison = Comparison(new.id, new.source, judge)
    if old != new:
        comparison.quantities(old, new)
    return comparison.changes


def _plan_changes(
    name: str, before: _Version, after: _Version, judge: Judge
) -> Iterator[tuple[Change, Quantity | None]]:
    old, new = before.plans.get(name), after.plans.get(name)
    whole = before.is_whole(name) and after.is_whole(name)
    for quantity in new.quantities.values() if old and new else ():
        if old and quantity.id in old.quantities:
            for change in _differences(old.quantities[quantity.id], quantity, judge):
                if whole or change.kind not in _OF_THE_WHOLE or (change.old and change.new):
                    yield change, quantity
    for plan, version, other, counterpart in ((old, before, after, new), (new, after, before, old)):
        for quantity in _lacking(plan, version, other, counterpart, judge) if plan else ():
            texts = (quantity_text(quantity), "") if plan is old else ("", quantity_text(quantity))
            yield Change("quantity", quantity.id, *texts, quantity.source), quantity

    module = Comparison(name, (before.plans | after.plans)[name].source, judge)
    module.texts("results", *(", ".join(sorted(plan.results)) if plan else "" for plan in (old, new)))
    if old and new and whole:
        module.sources(old.source, new.source)
        module.wording(old.label, new.label)
        module.texts("drawing", _drawing_text(old), _drawing_text(new), effect="wording")
        _notices(old, new, module)
    yield from ((change, None) for change in module.changes)


def _lacking(
    plan: Plan, version: _Version, other: _Version, counterpart: Plan | None, judge: Judge
) -> Iterator[Quantity]:
    """The quantities that the other version lacks here, but for those that have merely moved."""
    live = version.live.get(plan.name, set()) if counterpart and counterpart.results else set()
    for name, quantity in plan.quantities.items():
        if counterpart and name in counterpart.quantities:
            continue
        file = quantity.source.at.file
        edited = (
            version.folder.text(file) != other.folder.text(file)
            or file.partition("/")[0] not in other.documents
        )
        if name in live or (
            edited
            and version.is_whole(plan.name)
            and all(_differences(quantity, namesake, judge) for namesake in other.namesakes(name))
        ):
            yield quantity


def _drawing_text(plan: Plan) -> str:
    shapes = []
    labels: set[str] = set()
    for kind, sizes, when, label in plan.shapes:
        arguments = ", ".join(f"{name} = {show(size)}" for name, size in sizes)
        shapes.append(f"{kind}({arguments}) {condition_text(when)}".strip())
        labels.update(f'"{words}"' for words in label if words)
    return "; ".join(sorted(shapes) + sorted(labels))


def _notices(old: Plan, new: Plan, module: Comparison) -> None:
    # A copy repeats a declaration, under its own names.
    before, after = ([*{n.source.at: n for n in reversed(plan.notices)}.values()] for plan in (old, new))
    for a, b in paired(
        before,
        after,
        lambda a, b: 2 * (a.source.label == b.source.label) + (a.source.cites == b.source.cites),
    ):
        notice = b or a
        assert notice
        module.subject, module.source = notice.kind, notice.source
        if a and b:
            module.texts("declaration", a.kind, b.kind)
            module.sources(a.source, b.source)
            module.wording(a.source.label, b.source.label)
            module.expressions("condition", a.when, b.when)
            if not any("." in name for name in (*a.triggers, *b.triggers)):
                module.texts("scope", *(", ".join(sorted(n.triggers)) for n in (a, b)))
        else:
            module.texts("declaration", *(both(n.source.label) if n else "" for n in (a, b)))


def _claim_text(claim: Claim) -> str:
    parts = [show(claim.subject), claim.kind, show(claim.target) if claim.target else ""]
    parts += [f"with {name} = {show(value)}" for name, value in claim.substitutions]
    parts += [f"sample {s.name} between {show(s.low)} and {show(s.high)}" for s in claim.samples]
    parts += [condition_text(claim.when), f"within {show(claim.within)}" if claim.within else ""]
    return " ".join(filter(None, parts))


class _Fact(NamedTuple):
    """A statement that computes nothing: it is the same wherever in its document it stands."""

    document: str
    kind: str
    subject: str
    meaning: str
    cites: tuple[str, ...]
    words: str


def _facts(version: _Version) -> Iterator[tuple[_Fact, Source]]:
    for plan in version.plans.values():
        for choice in plan.choices:
            options = " < ".join(choice.options) if choice.ordered else ", ".join(sorted(choice.options))
            options = "; ".join(filter(None, (options, spellings_text(choice.spellings))))
            labels = "; ".join(sorted(both(label) for label in choice.labels if label))
            yield (
                _Fact(plan.document, "choice", choice.name, options, choice.source.cites, labels),
                choice.source,
            )
        for claim in plan.claims:
            source = claim.source
            yield (
                _Fact(
                    plan.document, "claim", claim.name, _claim_text(claim), source.cites, both(source.label)
                ),
                source,
            )
        lone = [s.at for s in statements_of(plan.name, version.folder) if s.kind in ("erratum", "use")]
        for departure in plan.errata:
            if any(at.line <= departure.at.line <= at.end_line for at in lone):
                text, cites = standing_text(departure), departure.cites
                fact = _Fact(plan.document, "standing", "erratum", text, cites, both(departure.because))
                yield fact, Source(departure.at, plan.name, cites)


def _statement_changes(before: _Version, after: _Version) -> Iterator[Change]:
    old, new = dict(_facts(before)), dict(_facts(after))
    gone, come = [fact for fact in old if fact not in new], [fact for fact in new if fact not in old]
    for key in dict.fromkeys(fact[:3] for fact in (*gone, *come)):
        pairs = paired(
            [fact for fact in gone if fact[:3] == key],
            [fact for fact in come if fact[:3] == key],
            lambda a, b: (a.meaning == b.meaning) + (a.cites == b.cites) + (a.words == b.words),
        )
        for a, b in pairs:
            source = new[b] if b else old[a] if a else None
            assert source
            comparison = Comparison(key[2], source, lambda old, new: "changed")
            comparison.texts(key[1], a.meaning if a else "", b.meaning if b else "")
            if a and b:
                comparison.texts("citation", ", ".join(sorted(a.cites)), ", ".join(sorted(b.cites)))
                comparison.texts("text", a.words, b.words, effect="wording")
            yield from comparison.changes


def _document_changes(old: dict[str, Document], new: dict[str, Document]) -> Iterable[Change]:
    for name in old | new:
        a, b = old.get(name), new.get(name)
        found = Comparison(name, Source(Span(document_file(name)), name), lambda old, new: "changed")
        if a and b:
            found.texts("text", a.title, b.title, effect="wording")
            found.wording(a.short, b.short)
            for section in {**a.sections, **b.sections}:
                found.wording(a.sections.get(section, Text()), b.sections.get(section, Text()))
            found.texts("document", f"{a.edition} ({a.status})", f"{b.edition} ({b.status})")
            for item in a.items | b.items:
                found.subject = f"{name}:{item}"
                was, now = a.items.get(item), b.items.get(item)
                found.texts("item", was.nature if was else "", now.nature if now else "")
                if was and now:
                    found.texts("text", was.summary, now.summary, effect="wording")
                    found.wording(a.labels.get(item, Text()), b.labels.get(item, Text()))
        else:
            found.texts("document", a.title if a else "", b.title if b else "")
        yield from found.changes
