"""Checks a sealed report of several calculations that cannot be written again, a calculation at a time."""

from collections.abc import Iterator, Sequence

from normtrace.model.i18n import tr, use_language
from normtrace.model.trace import Trace
from normtrace.report import document as d
from normtrace.report.joined import part_heading
from normtrace.report.record import Record
from normtrace.report.verification.figures import Mismatch, squeezed, wrong_verdict
from normtrace.report.verification.shown import Shown
from normtrace.report.verification.summary import Rewritten, wrong_in_this_layout


def wrong_in_joined(
    shown: Shown,
    record: Record,
    traces: Sequence[Trace],
    right: Rewritten,
    documents: Sequence[d.Report],
    is_word: bool,
) -> Iterator[Mismatch]:
    with use_language(record.language):
        starts = [squeezed(part_heading(number, "")) for number in range(1, len(traces) + 1)]
    summary, *parts = _split(shown, starts)
    right_summary, *right_parts = _split(right.shown, starts)
    yield from wrong_verdict(summary.lines, right.report.verdict, (line.text for line in right_summary.lines))
    if _outcomes(summary) != _outcomes(right_summary):
        yield Mismatch(tr("the summary shows other verdicts or figures than the calculations give"))
    for number, own in enumerate(record.of_each()):
        rewritten = Rewritten(documents[number], right_parts[number], right.same_format)
        for message, name in wrong_in_this_layout(parts[number], own, traces[number], rewritten, is_word):
            yield Mismatch(f"{tr('calculation {n}', n=number + 1)}: {message}", name)


def _split(shown: Shown, starts: list[str]) -> list[Shown]:
    """The summary, and each calculation from its heading on. The margins go with the first of them."""
    pieces, at = [Shown() for _ in range(len(starts) + 1)], 0
    for line in shown.lines:
        if at < len(starts) and line.heading == line.text and squeezed(line.text).startswith(starts[at]):
            at += 1
        pieces[1 if line.place == "margin" else at].lines.append(line)
    return pieces


def _outcomes(summary: Shown) -> list[list[str]]:
    """The number, the utilisation and the verdict of each row."""
    rows = (line.cells for line in summary.lines if line.place == "body" and len(line.cells) > 2)
    return [[*map(squeezed, (cells[0], *cells[-2:]))] for cells in rows if cells[0].isdigit()]
