"""One report of several calculations: a summary, and then the whole document of each."""

from collections.abc import Sequence
from typing import Any

from normtrace.model.case import Case
from normtrace.model.i18n import tr
from normtrace.model.trace import Trace
from normtrace.report import document as d
from normtrace.report.calculation.contents import signatures
from normtrace.report.calculation.step_parts import statement_of, utilisation_text
from normtrace.report.calculation.working import Working
from normtrace.report.maths.tree import Link
from normtrace.report.prose import printable
from normtrace.report.verdicts import verdict_name
from normtrace.runtime.several import governing_check, not_taken, worst_verdict

_TONES: dict[str, d.Tone] = {"pass": "good", "fail": "bad", "incomplete": "warn", "none": ""}
SIGNERS = ("author", "checker", "inspector")


def part_heading(number: int, title: str) -> str:
    return tr("Calculation {n}. {title}", n=number, title=title)


def joined(case: Case, workings: Sequence[Working], documents: Sequence[d.Report], framed: bool) -> d.Report:
    """A frame has the signatures in its title block."""
    traces = [working.trace for working in workings]
    title, verdict = printable(case.text("title") or tr("Several calculations")), _verdict_text(traces)
    blocks: list[d.Block] = [
        d.Heading(1, [title]),
        *_front(case, framed),
        d.Heading(2, [tr("Summary of the calculations")]),
        d.Callout([d.Styled(verdict, "strong")], _TONES[worst_verdict(trace.verdict for trace in traces)]),
        _summary(workings, documents),
        d.Paragraph([tr("Each calculation says below what it did not check, and what it assumed.")], "small"),
    ]
    for number, trace in enumerate(traces, 1):
        if names := ", ".join(not_taken(case, trace.plan)):
            remark = tr("Shared data that calculation {n} does not take: {names}.", n=number, names=names)
            blocks.append(d.Paragraph([printable(remark)], "small"))
    for number, document in enumerate(documents, 1):
        # Under the summary, the verdict of the first calculation would pass for that of them all.
        blocks.append(d.Heading(2, [part_heading(number, document.title)], starts_page=number == 1))
        blocks += _within(document.blocks[1:], f"c{number}.")
    if not framed:
        blocks += [d.Heading(2, [tr("Signatures")]), signatures(traces[0]._replace(case=case))]
    return d.Report(title, printable(case.text("author")), verdict, blocks)


def _verdict_text(traces: Sequence[Trace]) -> str:
    verdicts = [trace.verdict for trace in traces]
    worst = worst_verdict(verdicts)
    counts = {"n": verdicts.count(worst), "total": len(verdicts)}
    return {
        "pass": tr("Verdict: pass. In each calculation, every check that was evaluated holds."),
        "fail": tr("Verdict: FAIL. Calculations that fail: {n} of {total}.", **counts),
        "incomplete": tr("Verdict: INCOMPLETE. Calculations that are incomplete: {n} of {total}.", **counts),
        "none": tr("No verdict: no main check was made."),
    }[worst]


def _front(case: Case, framed: bool) -> list[d.Block]:
    keys = {"object": tr("Object")}
    if not framed:
        keys |= {"author": tr("Prepared by"), "checker": tr("Checked by")}
    rows = [
        d.TableRow([[d.Styled(label, "muted")], [printable(case.text(key))]])
        for key, label in keys.items()
        if case.text(key)
    ]
    return [d.Table((20, 80), [], rows)] if rows else []


def _summary(workings: Sequence[Working], documents: Sequence[d.Report]) -> d.Table:
    rows = []
    for number, (working, document) in enumerate(zip(workings, documents, strict=True), 1):
        trace, check = working.trace, governing_check(working.trace)
        cells: list[d.Inlines] = [
            [str(number)],
            [document.title],
            working.text(statement_of(check)) if check else [],
            [utilisation_text(check.utilisation)] if check and check.utilisation is not None else [],
            [d.Tag(verdict_name(trace.verdict), _TONES[trace.verdict])],
        ]
        rows.append(d.TableRow(cells))
    head: list[d.Inlines] = [
        [tr("No.")],
        [tr("Calculation")],
        [tr("Governing check")],
        [tr("Used")],
        [tr("Outcome")],
    ]
    return d.Table((6, 33, 32, 9, 20), head, rows, tr("Verdicts"))


def _within(part: Any, prefix: str) -> Any:
    """Any piece of a document as a piece of a larger one: with anchors of its own, and lower headings."""

    def moved(anchor: str) -> str:
        of_quantity = d.anchor_of("")
        if anchor.startswith(of_quantity):
            return of_quantity + prefix + anchor.removeprefix(of_quantity)
        return anchor and prefix + anchor

    if not isinstance(part, list | tuple):
        return part
    inner = [_within(item, prefix) for item in part]
    part = type(part)(*inner) if hasattr(part, "_fields") else type(part)(inner)
    match part:
        case d.Heading(level=3):
            # Word sets a heading of the next level as it does a step.
            return d.Heading(
                4, [d.Styled(text, "strong") if isinstance(text, str) else text for text in part.text]
            )
        case d.Heading():
            return part._replace(level=part.level + 1)
        case d.Entry() | d.Reference() | d.Tag():
            return part._replace(anchor=moved(part.anchor))
        case d.Subject():
            return part._replace(name=prefix + part.name, uses=tuple(prefix + name for name in part.uses))
        case Link():
            return part._replace(name=prefix + part.name)
    return part
