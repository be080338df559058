"""From a case to the bytes of its report."""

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
from normtrace.report.calculation.working import Options
from normtrace.report.document import Report
from normtrace.report.frame import particulars_of
from normtrace.report.layout import laid_out
from normtrace.runtime.library import Library
from normtrace.runtime.program import Program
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
) -> tuple[Trace, bytes]:
    """In the language being spoken. The same rules, case and options give the same bytes.

    Only pages have a frame, and by default only in Russian.
    """
    written_by, trace, data = form.library(), library.run(case), r.case_data(case)
    record = r.Record(
        __version__,
        written_by,
        current_language(),
        options.units,
        options.digits,
        trace.plan.digest,
        r.case_digest(data),
        data,
        trace.verdict,
        list(dict.fromkeys(trace.results.values())),
        r.values_of(trace),
        r.utilisations_of(trace),
        r.LAYOUT,
        form in (PDF, WORD) and (current_language() == "ru" if frame is None else frame),
        options.detail,
    )
    return trace, render(trace, library.program(case), form, record)[1]


def render(trace: Trace, program: Program, form: Format, record: r.Record) -> tuple[Report, bytes]:
    stamps = Stamps(record.engine, record.rules_digest, record.case_digest)
    with use_language(record.language):
        options = Options(record.units, record.digits, record.detail)
        report = compose(trace, program, options, stamps, Medium(form == HTML, record.frame))
        report = laid_out(report, form == HTML)
        if record.frame:
            report = report._replace(particulars=particulars_of(trace.case, report.title))
        body: bytes = import_module(f"normtrace.report.writers.{form.name}").write(report, record.text())
    return report, body + r.seal_of(body)
