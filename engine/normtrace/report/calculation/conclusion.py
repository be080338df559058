"""The verdict, each check in the words of the rules with its numbers, and what was not checked."""

from normtrace.model import expressions as e
from normtrace.model.i18n import tr
from normtrace.model.trace import Step, Trace
from normtrace.report import document as d
from normtrace.report.calculation.departures import Departures
from normtrace.report.calculation.grounds import (
    Test,
    condition_of,
    is_numeric,
    is_over_rows,
)
from normtrace.report.calculation.omissions import has_main_check, needless, not_checked
from normtrace.report.calculation.outline import Outline
from normtrace.report.calculation.references import documents_applied
from normtrace.report.calculation.step_parts import (
    check_steps,
    governing_text,
    label_of,
    listed,
    outcome_tag,
    statement_of,
    symbol_of,
    utilisation_text,
)
from normtrace.report.maths.flattening import flattened
from normtrace.report.prose import authorship, lowered

_TONES: dict[str, d.Tone] = {"pass": "good", "fail": "bad", "incomplete": "warn", "none": ""}


def verdict_text(trace: Trace) -> str:
    made = [
        step.value
        for step in trace.steps.values()
        if step.quantity.role == "check" and step.value is not None and not is_over_rows(step)
    ]
    failed = sum(not value for value in made)
    return {
        "pass": tr("Verdict: pass. Every check that was evaluated holds."),
        "fail": tr("Verdict: FAIL. Checks that fail: {n} of {total}.", n=failed, total=len(made)),
        "incomplete": tr("Verdict: INCOMPLETE. The member is not shown to be adequate."),
        "none": tr("No verdict: no main check was made."),
    }[trace.verdict]


def conclusion(outline: Outline, departures: Departures | None = None) -> list[d.Block]:
    trace, working = outline.trace, outline.working
    blocks: list[d.Block] = [d.Callout([d.Styled(verdict_text(trace), "strong")], _TONES[trace.verdict])]
    if trace.partial and not set(trace.plan.result_ids) <= trace.steps.keys():
        blocks.append(d.Callout([tr("Partial calculation: only what was asked for was evaluated.")], "warn"))
    reasons = dict.fromkeys(str(found.message) for found in trace.incomplete)
    blocks += listed(tr("What prevents a pass"), [*map(working.text, reasons)])
    if vouched := [working.stated(name, working.known) for name in trace.confirmed]:
        lead = d.Styled(tr("Unusual, and confirmed by the case: "), "strong")
        blocks.append(d.Callout([lead, *d.separated("; ", vouched), "."], "warn"))
    blocks += [*_pinned(outline), *_checks(outline), *_results(outline)]
    # Where no main check was made, the reason is the conclusion.
    blocks += [] if has_main_check(trace) else needless(outline)
    blocks += [*_cautions(outline), *(departures or Departures(outline)).summary(), *_standing(trace)]
    return blocks + not_checked(outline)


def _pinned(outline: Outline) -> list[d.Block]:
    """Among the results, such a value would pass for a computed one."""
    working = outline.full
    pins: list[d.Inlines] = [
        [d.Maths(working.equals(step))]
        if step.quantity.type.numeric
        else working.stated(step.id, working.known)
        for step in outline.trace.steps.values()
        if step.origin == "pinned"
    ]
    lead = d.Styled(tr("Entered by the user, not computed: "), "strong")
    return [d.Callout([lead, *d.separated("; ", pins), "."], "warn")] if pins else []


def _standing(trace: Trace) -> list[d.Block]:
    documents = documents_applied(trace)
    remarks = [*filter(None, [authorship(documents)])]
    if any(document.status == "historical" for document in documents):
        remarks.append(
            tr(
                "The documents applied are historical. This calculation does not show compliance "
                "with the norms now in force."
            )
        )
    return [d.Paragraph([" ".join(remarks)], "small")] if remarks else []


def closing_words(outline: Outline) -> list[d.Block]:
    """The verdict again, where the calculation ends, with the checks that decided it."""
    trace = outline.trace
    decided = (step for step in check_steps(trace) if step.value is not None and not step.quantity.side)
    failed = [step for step in check_steps(trace) if step.value == 0]
    said = dict.fromkeys(map(statement_of, failed or decided)) if trace.verdict in ("pass", "fail") else {}
    sentences = [f"{text.rstrip('.')}." for text in said]
    if trace.verdict == "pass":
        sentences.append(tr("The conclusion lists what was not checked."))
    words = outline.working.text(" ".join(sentences))
    line = [d.Styled(verdict_text(trace), "strong"), *[" "] * bool(words), *words]
    return [d.Callout(line, _TONES[trace.verdict])] if trace.verdict != "none" else []


def _comparisons(step: Step, outline: Outline) -> list[Test]:
    """Those that decided a check, through the flags that it reads."""
    replacements = outline.abridgement.replacements
    tests = outline.abridgement.compared(step, branch=False)
    if own := [test for test in tests if is_numeric(test.expr)]:
        return own
    flags = (outline.trace.steps[name] for test in tests for name in e.names_in(test.expr))
    telling = (flag for flag in flags if flag.id in replacements.telling and condition_of(flag))
    return [test for flag in telling for test in _comparisons(flag, outline)]


def check_text(check: Step, outline: Outline) -> d.Inlines:
    """«a_crc = 0,28 мм ≤ 0,4 мм: ширина раскрытия трещин допустима»."""
    working = outline.working
    if check.value is None:
        return working.text(tr("Check “{text}”", text=lowered(statement_of(check))))
    nodes = (
        working.outcome(test.expr, test.holds, test.known)
        for test in _comparisons(check, outline)
        if isinstance(test.expr, e.Compare)
    )
    numbers: list[d.Inlines] = [[d.Maths(flattened(node) or node)] for node in dict.fromkeys(nodes)]
    words = lowered(statement_of(check)) if numbers else statement_of(check)
    label = label_of(check, working, check_steps(outline.trace), words)
    label += [f". {text}" for text in governing_text(check, outline.trace)]
    return [*d.separated("; ", numbers), *[": "] * bool(numbers), *label]


def _checks(outline: Outline) -> list[d.Block]:
    rows = []
    for check in check_steps(outline.trace):
        if check.value is not None or check.needed:
            outcome, used = outcome_tag(check, outline.working), list[d.Inline]()
            if check.utilisation is not None:
                bar: d.Inlines = [] if outline.brief else [d.Bar(check.utilisation, outcome.tone), " "]
                used = [*bar, utilisation_text(check.utilisation)]
            cells: list[d.Inlines] = [check_text(check, outline), used, [outcome]]
            rows.append(d.TableRow([*cells, outline.place(check.id)]))
    head: list[d.Inlines] = [[tr("Check")], [tr("Used")], [tr("Outcome")], [tr("See")]]
    widths = (64, 8, 19, 9) if outline.brief else (52, 20, 19, 9)
    return [d.Table(widths, head, rows, tr("Checks"))] if rows else []


def _results(outline: Outline) -> list[d.Block]:
    """Where a main check is the answer, a brief report gives them in a line."""
    trace, working = outline.trace, outline.working
    steps = (trace.steps[name] for name in dict.fromkeys(trace.results.values()))
    results = [step for step in steps if step.quantity.role != "check"]
    if outline.brief and has_main_check(trace):
        shown = (
            outline.steps.get(name) for name in dict.fromkeys(outline.shown(step.id) for step in results)
        )
        values: list[d.Inlines] = [
            [d.Maths(working.equals(step))]
            if step.quantity.type.numeric
            else working.stated(step.id, working.known)
            for step in shown
            if step and step.quantity.type.kind != "flag"
        ]
        return [d.Paragraph([tr("Results") + ": ", *d.separated("; ", values), "."])] if values else []
    rows = []
    for step in results:
        own = outline.steps.get(outline.shown(step.id), step)
        label, value = label_of(step, outline.working, results), outline.working.value_text(own)
        if step.value is None and outline.brief:
            label += [". ", *outline.working.text(step.reason)] * bool(step.reason)
        label += [f". {text}" for text in governing_text(step, trace)]
        styled = d.Styled(value, "muted" if step.value is None else "strong")
        rows.append(d.TableRow([label, symbol_of(own, outline.working), [styled], outline.place(step.id)]))
    head: list[d.Inlines] = [[tr("Result")], [tr("Symbol")], [tr("Value")], [tr("See")]]
    return [d.Table((60, 11, 20, 9), head, rows, tr("Results"))] if rows else []


def _cautions(outline: Outline) -> list[d.Block]:
    places: dict[str, list[str]] = {}
    for name, text in outline.trace.cautions:
        places.setdefault(str(text).rstrip("."), []).append(name)
    line: d.Inlines = [d.Styled(tr("Caution") + ".", "strong")]
    for message, names in places.items():
        where = outline.places(names)
        line += [" ", *outline.working.text(message), *[" (", *where, ")"] * bool(where), "."]
    return [d.Callout(line, "warn")] if places else []
