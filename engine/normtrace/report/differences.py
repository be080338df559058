"""The output of `diff`, as text, Markdown and JSON."""

from collections.abc import Iterator
from itertools import groupby

from normtrace.analysis.diff.cases import MovedCase, Movement
from normtrace.analysis.diff.changes import Change
from normtrace.analysis.diff.difference import Difference
from normtrace.model.i18n import tr
from normtrace.model.printing import digits_to_tell_apart, format_number, format_value
from normtrace.model.sources import describe_cites
from normtrace.model.trace import Step
from normtrace.report.markdown import escaped, markdown_table
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.terminal.results import value_of
from normtrace.report.verdicts import verdict_name
from normtrace.runtime.trace_json import value_json

# A pull request takes a comment of limited size; text and JSON list them all.
_MOST_ROWS = 200


def _effect_name(effect: str) -> str:
    return {
        "changed": tr("Changed in meaning"),
        "undecided": tr("Not shown to be equal, so counted as changed"),
        "renamed": tr("Renamed"),
        "rewritten": tr("Rewritten, and algebraically equal"),
        "wording": tr("Wording only"),
    }[effect]


def _what(change: Change) -> str:
    if change.kind == "name":
        if change.kept:
            return tr("name; the former one still works")
        return tr("name; a stored case that uses the former one will be refused")
    kind = {
        "former name": tr("former name"),
        "formula": tr("formula"),
        "condition": tr("condition"),
        "cell": tr("cell"),
        "axes": tr("axes of the table"),
        "citation": tr("citation"),
        "standing": tr("standing"),
        "quantity": tr("quantity"),
        "branch": tr("branch"),
        "note": tr("note to a rule"),
        "order": tr("order"),
        "type": tr("type or unit"),
        "input": tr("input"),
        "default": tr("default"),
        "applies": tr("applicability"),
        "caution": tr("caution"),
        "scope": tr("what it is for"),
        "results": tr("results"),
        "declaration": tr("declaration"),
        "choice": tr("list of options"),
        "claim": tr("claim"),
        "item": tr("item"),
        "document": tr("document"),
        "drawing": tr("drawing"),
        "symbol": tr("symbol"),
        "text": tr("text"),
    }[change.kind]
    kind += f" ({change.detail})" if change.detail else ""
    if change.old and change.new:
        return kind
    return tr("{what}: added", what=kind) if change.new else tr("{what}: removed", what=kind)


def _place(change: Change, found: Difference) -> str:
    clause = describe_cites(change.source.cites, found.documents)
    return " · ".join(filter(None, (clause, str(change.source.at))))


def _verdict(verdict: str) -> str:
    return verdict_name(verdict) or tr("refused ({kind})", kind=verdict)


def _rows(moved: MovedCase) -> Iterator[tuple[str, str, str, str]]:
    if moved.old_verdict != moved.new_verdict:
        yield tr("verdict"), _verdict(moved.old_verdict), _verdict(moved.new_verdict), ""
    for movement in moved.results:
        digits = digits_to_tell_apart(*movement.numbers) if movement.numbers else 4
        share = movement.relative
        by = f"{'+' * (share > 0)}{format_number(100 * share, 3)}%" if share else ""
        yield movement.name, _value(movement.old, digits), _value(movement.new, digits), by


def _value(step: Step, digits: int) -> str:
    if step.value is not None and step.quantity.type.numeric:
        return format_value(step.value, step.quantity.type, digits)
    return value_of(step) + (
        "" if step.utilisation is None else f" ({format_number(step.utilisation, digits)})"
    )


def _summary(found: Difference) -> str:
    if not found.changes_meaning:
        return tr("Nothing changes in meaning.")
    return tr(
        "Changes in meaning: {n}. Cases that move: {moved} of {run} run; verdicts that change: {verdicts}.",
        n=sum(change.effect in ("changed", "undecided") for change, _ in found.changes),
        moved=len(found.moved),
        run=found.cases_run,
        verdicts=sum(moved.old_verdict != moved.new_verdict for moved in found.moved),
    )


def difference_text(found: Difference) -> str:
    lines = []
    for effect, changes in groupby(found.changes, lambda located: located.change.effect):
        entries = []
        for change, calculations in changes:
            entries.append(f"  {change.subject}: {_what(change)} · {_place(change, found)}")
            entries += [f"    {sign} {text}" for sign, text in (("-", change.old), ("+", change.new)) if text]
            if effect in ("changed", "undecided"):
                entries += paragraph(", ".join(sorted(calculations)), "    " + tr("in: "))
        lines += section(_effect_name(effect), entries)
    entries = []
    for moved in found.moved:
        entries += [f"  {moved.file}", *columns(((n, a, "→", b, by) for n, a, b, by in _rows(moved)), "    ")]
        if moved.refusal and moved.old_verdict != moved.new_verdict:
            entries += paragraph(moved.refusal.diagnostics[0].message, "    ! ")
    return "\n".join([*lines, *section(tr("Cases that move"), entries), "", _summary(found)][1:])


def difference_markdown(found: Difference) -> str:
    lines = [f"## {tr('Changes to the rules')}", "", _summary(found)]
    for effect, changes in groupby(found.changes, lambda located: located.change.effect):
        lines += ["", f"### {_effect_name(effect)}"]
        for change, calculations in changes:
            lines += ["", f"**`{change.subject}`**: {escaped(f'{_what(change)} · {_place(change, found)}')}"]
            sides = [f"{sign} {text}" for sign, text in (("-", change.old), ("+", change.new)) if text]
            lines += ["", "```diff", *sides, "```"]
            if calculations and effect in ("changed", "undecided"):
                lines += ["", tr("in: ") + ", ".join(f"`{name}`" for name in sorted(calculations))]
    rows = [("" if i else moved.file, *row) for moved in found.moved for i, row in enumerate(_rows(moved))]
    if rows:
        head = (tr("Case"), tr("Result"), tr("Before"), tr("After"), tr("Difference"))
        lines += ["", f"### {tr('Cases that move')}", "", *markdown_table([head, *rows[:_MOST_ROWS]])]
    if len(rows) > _MOST_ROWS:
        lines += ["", tr("Rows left out: {n}. The text output has them all.", n=len(rows) - _MOST_ROWS)]
    return "\n".join(lines)


def _movement_json(movement: Movement) -> dict[str, object]:
    def side(step: Step) -> dict[str, object]:
        check = {"utilisation": step.utilisation} if step.quantity.role == "check" else {}
        return value_json(step.value, step.quantity.type) | check

    return {"old": side(movement.old), "new": side(movement.new), "relative": movement.relative}


def difference_json(found: Difference) -> dict[str, object]:
    return {
        "changes_meaning": found.changes_meaning,
        "changes": [
            {
                "effect": change.effect,
                "kind": change.kind,
                "subject": change.subject,
                "detail": change.detail or None,
                "old": change.old or None,
                "new": change.new or None,
                "cites": change.source.cites,
                "rule": str(change.source.at),
                "calculations": sorted(calculations),
            }
            | ({"former_name_kept": change.kept} if change.kind == "name" else {})
            for change, calculations in found.changes
        ],
        "cases_run": found.cases_run,
        "cases": [
            {
                "file": moved.file,
                "calculation": moved.case.calculation.text,
                "verdict": {"old": moved.old_verdict, "new": moved.new_verdict},
                "results": {movement.name: _movement_json(movement) for movement in moved.results},
            }
            for moved in found.moved
        ],
    }
