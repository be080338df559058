"""The `table` key that `template --table` drafts. Every guess is a comment, for the engineer to accept."""

import yaml

from normtrace.model.i18n import tr
from normtrace.model.printing import format_unit
from normtrace.report.terminal.layout import paragraph
from normtrace.tables.drafting import Draft, Guess
from normtrace.tables.loads import is_long_term


def _yaml(value: str | list[str]) -> str:
    text = yaml.safe_dump(value, allow_unicode=True, default_flow_style=True, width=10_000)
    return text.removesuffix("...\n").strip()


def _column(guess: Guess) -> str:
    remarks = [str(guess.quantity.label)]
    if guess.others:
        remarks.append(tr("or {names}", names=", ".join(guess.others)))
    if guess.needs_unit:
        remarks.append(
            tr("add the unit of the column, as in [{unit}]", unit=format_unit(guess.quantity.type.unit.text))
        )
    if "1 m * " in guess.formula:
        remarks.append(tr("put the width of the section in place of 1 m"))
    if guess.formula.startswith("1 * ") and is_long_term(guess.quantity):
        remarks.append(tr("put its share in place of 1"))
    return f"  {guess.quantity.id}: {_yaml(guess.formula)}  # " + "; ".join(filter(None, remarks))


def render_table_key(draft: Draft) -> str:
    lines = []
    for sheet, headings, _ in draft.previews:
        title = tr("Headings of {sheet}: ", sheet=sheet) if sheet else tr("Headings: ")
        lines += ["# " + line for line in paragraph(title + "; ".join(h.key for h in headings), "")]
    guesses = []
    if draft.sheets:
        guesses.append("sheet: " + _yaml(draft.sheets if len(draft.sheets) > 1 else draft.sheets[0]))
    if draft.label:
        guesses.append(f"label: {_yaml(draft.label)}")
    guesses += ["join:"] * bool(draft.joins)
    for sheet, ours, theirs in draft.joins:
        guesses += [f"  - sheet: {_yaml(sheet)}", "    match:", f"      {_yaml(ours)}: {_yaml(theirs)}"]
    guesses += ["columns:", *map(_column, draft.columns)]
    if draft.flip:
        guesses += [
            "reversed:",
            f"  flip: {_yaml(draft.flip)}",
            "  given:  # " + tr("what differs when the section is turned over, such as its steel"),
        ]
    advice = tr("These are guesses. Check each column, its sign and its unit, then remove the # before it.")
    return "\n".join([*lines, f"# {advice}", "table:", *(f"  # {line}" for line in guesses)])
