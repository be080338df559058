"""What the answers to design questions share: the warnings behind them."""

from collections.abc import Iterable

from normtrace.model.i18n import Text, tr
from normtrace.model.sources import standing_name
from normtrace.model.trace import Trace
from normtrace.report.terminal.layout import paragraph, section
from normtrace.runtime.program import Program
from normtrace.runtime.trace_json import Json, trace_json, warnings_json

Warnings = Iterable[tuple[str, str, Text]]


def warning_texts(warnings: Warnings) -> list[str]:
    return [
        f"{name}: {text}" if kind == "caution" else f"{standing_name(kind)} ({name}): {text}"
        for kind, name, text in warnings
    ]


def warning_lines(warnings: Warnings) -> list[str]:
    return section(tr("Warnings"), [line for text in warning_texts(warnings) for line in paragraph(text)])


def answer_json(trace: Trace, program: Program, warnings: Warnings) -> Json:
    """The JSON of the run, with the warnings of all that the answer rests on."""
    return trace_json(trace, program) | {"warnings": warnings_json(warnings)}
