"""What a calculation did not check, and why."""

from collections.abc import Iterable

from normtrace.model import expressions as e
from normtrace.model.i18n import ntr, tr
from normtrace.model.trace import Step, Trace
from normtrace.report import document as d
from normtrace.report.calculation.grounds import Test, applicability_tests, condition_of, deciding
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.step_parts import check_steps, listed, statement_of
from normtrace.report.prose import lowered


def has_main_check(trace: Trace) -> bool:
    return any(check.value is not None and not check.quantity.side for check in check_steps(trace))


def not_checked(outline: Outline) -> list[d.Block]:
    """The calculation's own warnings, the checks that wait for an optional input, then the other warnings."""
    trace = outline.trace
    warnings = [notice.source for notice in trace.notices if notice.kind == "warning"]
    own = [str(source.label) for source in warnings if source.module == trace.plan.name]
    texts = [*own, *_sentences(outline, lack_data=True), *(str(source.label) for source in warnings)]
    # A whole member says for itself what else it needs.
    if any(check.value is not None for check in check_steps(trace)) and not (trace.plan.member and warnings):
        texts.insert(0, tr("Only the checks in the table were made; the member may need others"))
    return listed(tr("Not checked, and assumed"), [*map(outline.working.text, dict.fromkeys(texts))])


def needless(outline: Outline) -> list[d.Block]:
    sentences = _sentences(outline, lack_data=False)
    return [d.Paragraph(outline.working.text(" ".join(sentences)), "small")] if sentences else []


def _sentences(outline: Outline, lack_data: bool) -> list[str]:
    """One for each reason that checks do not apply."""
    by_reason: dict[str, dict[str, None]] = {}
    for check in check_steps(outline.trace):
        if check.value is None and not check.needed and _waits_for_data(check, outline) == lack_data:
            by_reason.setdefault(str(check.reason), {})[tr("“{text}”", text=lowered(statement_of(check)))] = (
                None
            )
    sentences = []
    for reason, labels in by_reason.items():
        n, names = len(labels), ", ".join(labels)
        if lack_data:
            lead = ntr(
                "The check {names} was not asked for", "The checks {names} were not asked for", n, names=names
            )
        else:
            lead = ntr("The check {names} is not needed", "The checks {names} are not needed", n, names=names)
        sentences.append((f"{lead}: {lowered(reason)}" if reason else lead).rstrip(".") + ".")
    return sentences


def _waits_for_data(check: Step, outline: Outline) -> bool:
    """Whether an input that was not given is a cause, directly or through flags."""

    def lacks(tests: Iterable[Test]) -> bool:
        for expr, holds, known in tests:
            flag = outline.trace.steps.get(expr.id) if isinstance(expr, e.Name) else None
            condition = condition_of(flag) if flag else None
            if not holds and (isinstance(expr, e.Given) or (condition and lacks(deciding(condition, known)))):
                return True
        return False

    return lacks(applicability_tests(check, outline.working.known))
