"""Writing a report, and verifying one."""

from normtrace.files.text import write_atomically
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.report.calculation.units import SYSTEMS
from normtrace.report.calculation.working import DETAILS, DIGITS, Options
from normtrace.report.publishing import format_of, publish
from normtrace.report.verification.comparing import verify
from normtrace.report.verification.output import verification_text
from normtrace.runtime.progress import stage
from normtrace.web.job import Job, Reply
from normtrace.web.rendering import render


def report(job: Job) -> Reply:
    request = job.request
    units, detail = request.get("units", ""), request.get("detail", DETAILS[0])
    if units not in ("", *SYSTEMS) or detail not in DETAILS:
        raise Refusal("invalid_input", tr("the request is malformed"))
    output = job.scratch.new(f".{request['format']}")
    with stage(tr("Writing the report")):
        options = Options(units, DIGITS, detail)
        _, content = publish(job.library, job.editing.whole, format_of(output), options, request.get("frame"))
    write_atomically(output, content)
    return {"file": output.name}


def verification(job: Job) -> Reply:
    with stage(tr("Recomputing the report")):
        result = verify(job.library, job.upload())
    headline, _, details = job.with_own_names(verification_text(result, str(job.upload()))).partition("\n")
    # Green would read as a pass of the member, and a confirmed report may show a failure.
    tone = "bad" if result.findings else "warn" if result.unconfirmed else "plain"
    verdict = "" if result.findings else result.record.verdict
    html = render("verification", headline=headline, details=details.strip("\n"), tone=tone, verdict=verdict)
    case = {key: value for key, value in result.record.case.items() if key != "decimal_marks"}
    return {"html": html, "case": case}
