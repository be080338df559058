"""The output of `verify`."""

from typing import Any

from normtrace.model.i18n import tr
from normtrace.report.terminal.layout import paragraph, section
from normtrace.report.verification.comparing import Verification

_MOST_LISTED = 40


def verification_text(result: Verification, file: str) -> str:
    if result.findings:
        lines = [tr("{file}: NOT CONFIRMED", file=file)]
    elif result.unconfirmed:
        lines = [tr("{file}: the rules give the recorded numbers, but not all could be confirmed", file=file)]
    else:
        lines = [
            tr(
                "{file}: confirmed; all {n} values were recomputed, and nothing was edited",
                file=file,
                n=sum(len(own.values) for own in result.record.of_each()),
            )
        ]
    for kind, title in (("edited", tr("Edited")), ("changed", tr("The rules now give another result"))):
        messages = [finding.message for finding in result.findings if finding.kind == kind]
        if len(messages) > _MOST_LISTED:
            messages[_MOST_LISTED:] = [
                tr("and {n} more; --format json lists them all", n=len(messages) - _MOST_LISTED)
            ]
        lines += section(title, [f"  - {message}" for message in messages])
    lines += section(
        tr("Could not confirm"), [line for text in result.unconfirmed for line in paragraph(text)]
    )
    return "\n".join(lines)


def verification_json(result: Verification) -> dict[str, Any]:
    record = result.record
    return {
        "verified": not result.findings,
        "findings": [finding._asdict() for finding in result.findings],
        "unconfirmed": result.unconfirmed,
        "report": {
            key: getattr(record, key) for key in ("engine", "rules_digest", "case_digest", "verdict", "case")
        },
    }
