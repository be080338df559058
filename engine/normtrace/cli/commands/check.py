from argparse import ArgumentParser, Namespace

from normtrace.analysis.lint import translation_warnings
from normtrace.cli import common
from normtrace.model.diagnostics import Diagnostic, Refusal
from normtrace.model.i18n import tr


def configure(parser: ArgumentParser) -> None:
    """It takes the common options alone."""


def _diagnostic_json(diagnostic: Diagnostic) -> dict[str, object]:
    at = diagnostic.at
    place = {"file": at.file, "line": at.line, "column": at.column} if at else {}
    return {"severity": diagnostic.severity, "message": diagnostic.message, **place}


def main(arguments: Namespace) -> int:
    library = common.library_of(arguments)
    try:
        plans = [plan for plan in library.modules.values() if plan.document in library.documents]
        found = [library.folder.locate(warning) for plan in plans for warning in translation_warnings(plan)]
    except Refusal as refusal:
        found = list(refusal.diagnostics)
    errors, warnings = (sum(d.severity == severity for d in found) for severity in ("error", "warning"))
    if arguments.format == "json":
        common.print_json(
            {"errors": errors, "warnings": warnings, "diagnostics": [*map(_diagnostic_json, found)]}
        )
    else:
        print(
            *found, tr("errors: {errors}, warnings: {warnings}", errors=errors, warnings=warnings), sep="\n"
        )
    return common.FAILED if errors else common.DONE
