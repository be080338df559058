"""From a case to the bytes of its report."""

from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from normtrace.files.extras import require_extra
from normtrace.files.text import bad_file
from normtrace.model.case import Case
from normtrace.model.i18n import current_language, tr, use_language
from normtrace.model.trace import Trace
from normtrace.report import record as r
from normtrace.report.calculation.contents import Medium, Stamps, compose
from normtrace.report.calculation.working import Options, Working
from normtrace.report.document import Report
from normtrace.report.frame import particulars_of
from normtrace.report.joined import SIGNERS, joined
from normtrace.report.layout import laid_out
from normtrace.runtime.library import Library
from normtrace.runtime.reasons import Known
from normtrace.runtime.several import run_each, worst_verdict
from normtrace.version import __version__


class Format(NamedTuple):
    name: str  # of its writer, and of its extra if it needs one
    package: str = ""

    @property
    def installed(self) -> bool:
        return not self.package or find_spec(self.package) is not None

    def library(self) -> str:
        """Another version of it may lay the same report out differently."""
        if not self.package:
            return ""
        require_extra(self.name, self.package)
        return f"{self.package} {import_module(self.package).__version__}"


HTML, MARKDOWN, PDF, WORD = Format("html"), Format("markdown"), Format("pdf", "typst"), Format("word", "docx")
_BY_SUFFIX = {".html": HTML, ".htm": HTML, ".pdf": PDF, ".docx": WORD, ".md": MARKDOWN}


def format_of(path: Path) -> Format:
    if path.suffix.lower() not in _BY_SUFFIX:
        message = tr("the name of a report must end in .html, .pdf, .docx or .md")
        raise bad_file(path, message)
    return _BY_SUFFIX[path.suffix.lower()]


def publish(
    library: Library, case: Case, form: Format, options: Options, frame: bool | None = None
) -> tuple[list[Trace], bytes]:
    """In the language being spoken, with the run of each calculation that the case lists, or of its one.

    The same rules, case and options give the same bytes.
    Only pages have a frame, and by default only in Russian.
    """
    written_by, traces, data = form.library(), run_each(library, case), r.case_data(case)
    outcomes = [r.outcome_data(trace) for trace in traces]
    record = r.Record(
        engine=__version__,
        library=written_by,
        language=current_language(),
        units=options.units,
        digits=options.digits,
        case_digest=r.case_digest(data),
        case=data,
        layout=r.LAYOUT,
        frame=form in (PDF, WORD) and (current_language() == "ru" if frame is None else frame),
        detail=options.detail,
        **outcomes[0],
    )
    if case.parts:
        record = record._replace(
            rules_digest=r.rules_digest(traces),
            verdict=worst_verdict(trace.verdict for trace in traces),
            results=[],
            values={},
            utilisations={},
            calculations=outcomes,
        )
    return traces, render(library, case, traces, form, record).content


class Rendered(NamedTuple):
    report: Report
    content: bytes
    documents: list[Report]  # of each calculation, as it was before they were joined and laid out


def render(library: Library, case: Case, traces: Sequence[Trace], form: Format, record: r.Record) -> Rendered:
    options, documents = Options(record.units, record.digits, record.detail), []
    with use_language(record.language):
        for trace, own in zip(traces, record.of_each(), strict=True):
            stamps = Stamps(record.engine, own.rules_digest, record.case_digest)
            # A joined report is signed once, unless a calculation names signers of its own.
            signed = bool(case.parts) and all(trace.case.text(key) == case.text(key) for key in SIGNERS)
            medium = Medium(form == HTML, signed if case.parts else record.frame)
            documents.append(compose(trace, library.program(trace.case), options, stamps, medium))
        report = documents[0]
        if case.parts:
            workings = [Working(t, Known.of(library.program(t.case), t), options) for t in traces]
            report = joined(case, workings, documents, record.frame)
        report = laid_out(report, form == HTML)
        if record.frame:
            report = report._replace(particulars=particulars_of(case, report.title))
        body: bytes = import_module(f"normtrace.report.writers.{form.name}").write(report, record.text())
    return Rendered(report, body + r.seal_of(body), documents)
