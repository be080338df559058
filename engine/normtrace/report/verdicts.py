"""Verdicts by name."""

from normtrace.model.i18n import tr
from normtrace.model.trace import Step


def verdict_name(verdict: str) -> str:
    """Empty for anything else, such as the kind of a refusal."""
    return {
        "pass": tr("pass"),
        "fail": tr("FAIL"),
        "incomplete": tr("INCOMPLETE"),
        "none": tr("no check"),
        "refused": tr("refused"),
    }.get(verdict, "")


def lack_of_value(step: Step) -> str:
    """What stands in place of the value of a step that has none."""
    if step.quantity.role == "check":
        return tr("not checked") if step.needed else tr("not needed")
    return tr("cannot be found") if step.needed else tr("does not apply")
