"""The long jobs, by name. Each runs in a worker, and imports what it needs only there."""

import os
import traceback
from importlib import import_module
from typing import Any

from normtrace.files.extras import require_extra
from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr, use_language
from normtrace.web.job import Job, Reply
from normtrace.web.storage import Scratch
from normtrace.web.watched_rules import WatchedRules

# The module of each job's function.
JOBS = {
    "catalogue": "library_jobs",
    "example": "library_jobs",
    "book": "library_jobs",
    "report": "report_jobs",
    "verification": "report_jobs",
    "limits": "design_jobs",
    "selection": "design_jobs",
    "plot": "design_jobs",
    "mapping": "table_jobs",
    "batch": "table_jobs",
    "rows": "table_jobs",
    "row": "table_jobs",
    "workbook": "table_jobs",
}


def error_text(error: Exception) -> str:
    if isinstance(error, Refusal):
        return "\n".join(
            str(found) if found.at and found.at.line else found.message for found in error.diagnostics
        )
    if os.environ.get("NORMTRACE_DEBUG"):
        traceback.print_exception(error)
    return tr(
        "normtrace itself has failed ({cause}); set NORMTRACE_DEBUG=1 to see where",
        cause=f"{type(error).__name__}: {error}"[:300],
    )


def run_job(rules: WatchedRules, scratch: Scratch, kind: str, request: dict[str, Any]) -> Reply:
    job, stamp = None, rules.stamp()
    with use_language(request["lang"]):
        try:
            job = Job(rules.library(stamp), scratch, request)
            if JOBS[kind] == "table_jobs":
                require_extra("batch", "numpy", "polars")
            reply: Reply = getattr(import_module(f"normtrace.web.{JOBS[kind]}"), kind)(job)
        except Exception as error:
            reply = {"error": job.with_own_names(error_text(error)) if job else error_text(error)}
    return reply | {"rules": stamp}
