"""The output of `run --as-printed`: the usual run, and then each result as printed beside it."""

from normtrace.model.i18n import tr
from normtrace.model.printing import format_number, with_decimal_mark
from normtrace.model.tolerance import TOLERANCE
from normtrace.model.trace import Step
from normtrace.report.terminal.layout import columns, paragraph, section
from normtrace.report.terminal.results import clause_of, render_run, value_of
from normtrace.report.verdicts import verdict_name
from normtrace.runtime.as_printed import Comparison, difference


def _difference(printed: Step, adopted: Step | None) -> str:
    share = difference(printed, adopted)
    if share is not None and abs(share) > TOLERANCE:
        return f"{'+' * (share > 0)}{with_decimal_mark(format_number(100 * share, 3))} %"
    if printed.value is None:
        return ""
    return (
        tr("the same") if share is not None or (adopted and adopted.value == printed.value) else tr("differs")
    )


def _result_lines(comparison: Comparison) -> list[str]:
    pairs = comparison.pairs()
    rows = [
        (
            name,
            tr("cannot be evaluated") if printed.id in comparison.refused else value_of(printed),
            value_of(adopted) if adopted else "",
            _difference(printed, adopted),
        )
        for name, (printed, adopted) in pairs.items()
    ]
    head, *body = columns([("", tr("as printed"), tr("adopted"), tr("difference")), *rows])
    lines = [head]
    for line, (printed, _) in zip(body, pairs.values(), strict=True):
        lines += [line, *paragraph(str(printed.reason), "    ! ")]
    return lines


def render_comparison(comparison: Comparison) -> str:
    adopted, printed = comparison.adopted, comparison.printed
    lines = [render_run(adopted), *section(tr("By the printed forms"), _result_lines(comparison))]
    used, left_out = [], []
    for departure, step, why in comparison.forms():
        place = "; ".join(filter(None, (step, clause_of(departure.cites, adopted))))
        form = " ".join(departure.printed_text.split()) or tr("cells of the table")
        if why:
            left_out += paragraph(f"{place}: {form} ({why})")
        else:
            used += paragraph(f"{place}: {form}")
    lines += section(tr("Printed forms used"), used) + section(tr("Printed forms not evaluated"), left_out)
    if not used and not left_out:
        lines += ["", tr("No corrected form bears on this case.")]
    cautions = [f"{name}: {text}" for name, text in printed.cautions if (name, text) not in adopted.cautions]
    lines += section(tr("Cautions as printed"), [line for caution in cautions for line in paragraph(caution)])
    closing = tr(
        "Verdict as printed: {printed}; as adopted: {adopted}",
        printed=verdict_name(comparison.verdict),
        adopted=verdict_name(adopted.verdict),
    )
    return "\n".join([*lines, "", closing])
