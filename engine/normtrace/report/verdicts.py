"""Verdicts by name."""

from normtrace.model.i18n import tr


def verdict_name(verdict: str) -> str:
    """Empty for anything else, such as the kind of a refusal."""
    return {
        "pass": tr("pass"),
        "fail": tr("FAIL"),
        "incomplete": tr("INCOMPLETE"),
        "none": tr("no check"),
        "refused": tr("refused"),
    }.get(verdict, "")
