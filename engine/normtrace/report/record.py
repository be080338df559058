"""What a report carries besides its text: the case, the digests, every value, and a seal."""

import json
import math
from collections.abc import Sequence
from hashlib import sha256
from typing import Any, NamedTuple

from normtrace.model.case import Case
from normtrace.model.i18n import LANGUAGES
from normtrace.model.trace import Trace
from normtrace.report.calculation.units import SYSTEMS
from normtrace.report.calculation.working import DETAILS
from normtrace.runtime.case_lists import nested_given
from normtrace.runtime.cases import EDITION, REPORT_KEYS, read_case
from normtrace.runtime.trace_json import value_json

RECORD_ID = "normtrace-record"
RECORD_FORMAT = 1
RECORD_START = '{"normtrace_record":'
DIGIT_COUNTS = range(3, 9)
# Tells `verify` where a report shows its verdict and results.
FIRST_LAYOUT, LAYOUT = 1, 2
# Of one unpacked part of a file: far beyond any report, and short of exhausting the memory.
MOST_BYTES = 200_000_000

_ABOUT = ("title", *REPORT_KEYS, "source")
_OF_EACH = {"rules_digest", "verdict", "results", "values", "utilisations"}

Recorded = float | bool | str | None


class Record(NamedTuple):
    """Its keys are a contract between releases: add to them, never change one."""

    engine: str
    library: str  # that wrote the format, with its version
    language: str
    units: str
    digits: int
    rules_digest: str
    case_digest: str
    case: dict[str, Any]
    verdict: str
    results: list[str]
    values: dict[str, Recorded]  # in SI
    utilisations: dict[str, float]
    layout: int = FIRST_LAYOUT
    frame: bool = False
    detail: str = "full"
    # Of a case that lists several: the keys of `_OF_EACH` for each. The record's own values are then empty.
    calculations: Sequence[dict[str, Any]] = ()

    def of_each(self) -> "list[Record]":
        """The record of each calculation, as if it were alone."""
        return [self._replace(**own, calculations=()) for own in self.calculations] or [self]

    def text(self) -> str:
        """JSON that cannot end the script or the comment that holds it."""
        fields = {key: value for key, value in self._asdict().items() if value != ()}
        text = json.dumps({"normtrace_record": RECORD_FORMAT, **fields}, separators=(",", ":"))
        return text.replace("<", "\\u003c").replace(">", "\\u003e").replace("--", "-\\u002d")


def parse_record(text: str) -> Record | None:
    """None if it is damaged. The text may go on after the record."""
    try:
        data, _ = json.JSONDecoder().raw_decode(text)
        record = Record(**{key: data[key] for key in Record._fields if key in data})
    except (ValueError, TypeError):
        return None
    each = record.calculations
    if not isinstance(each, list | tuple) or not all(
        isinstance(own, dict) and own.keys() == _OF_EACH for own in each
    ):
        return None
    return record if _is_sound(record) and all(map(_is_sound, record.of_each())) else None


def _is_sound(record: Record) -> bool:
    kinds = (str, str, str, str, int, str, str, dict, str, list, dict, dict, int, bool, str)
    if not all(map(isinstance, record, kinds)):
        return False
    numbers = (*record.utilisations.values(), *(v for v in record.values.values() if isinstance(v, float)))
    sound = (
        all(isinstance(name, str) for name in record.results)
        and all(isinstance(value, Recorded) for value in record.values.values())
        and all(isinstance(number, float) and not math.isnan(number) for number in numbers)
    )
    settings = (
        record.language in LANGUAGES and record.units in ("", *SYSTEMS) and record.digits in DIGIT_COUNTS
    )
    return sound and settings and record.detail in DETAILS


def case_data(case: Case) -> dict[str, Any]:
    """All of the case that a report depends on."""
    data = {
        **{key: case.text(key) for key in _ABOUT},
        "calculation": case.calculation.text,
        "calculations": [case_data(part) for part in case.parts],
        "given": nested_given(case),
        **{key: case.text(key) for key in EDITION},
        "annexes": [entry.text for entry in case.annexes],
        "find": [entry.text for entry in case.find],
        **({"confirmed": [entry.text for entry in case.confirmed]} if case.confirmed else {}),
        "printed": {name: entry.text for name, entry in case.printed.items()},
        "gaps": {name: text._asdict() for name, text in case.gaps.items()},
        # What proved the comma decimal may be a value that `--set` has since replaced.
        "decimal_marks": {name: entry.decimal for name, entry in case.given.items() if entry.decimal},
    }
    return {key: value for key, value in data.items() if value}


def case_from(data: dict[str, Any]) -> Case:
    return _with_marks(read_case(_without_marks(data)), data)


def _without_marks(data: Any) -> Any:
    if not isinstance(data, dict):
        return data
    kept = {key: value for key, value in data.items() if key != "decimal_marks"}
    if isinstance(parts := kept.get("calculations"), list):
        kept["calculations"] = [*map(_without_marks, parts)]
    return kept


def _with_marks(case: Case, data: Any) -> Case:
    if not isinstance(data, dict):
        return case
    marks = data.get("decimal_marks")
    marks = marks if isinstance(marks, dict) else {}
    return case._replace(
        given={name: entry._replace(decimal=marks.get(name)) for name, entry in case.given.items()},
        parts=tuple(map(_with_marks, case.parts, data.get("calculations", ()))),
    )


def case_digest(data: dict[str, Any]) -> str:
    return "sha256:" + sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def _rounded(value: float) -> float:
    # The last digits may differ between machines, and the bytes of a report must not.
    return float(f"{value:.11e}") + 0.0


def outcome_data(trace: Trace) -> dict[str, Any]:
    """What a record holds of one calculation."""
    return {
        "rules_digest": trace.plan.digest,
        "verdict": trace.verdict,
        "results": list(dict.fromkeys(trace.results.values())),
        "values": values_of(trace),
        "utilisations": utilisations_of(trace),
    }


def rules_digest(traces: Sequence[Trace]) -> str:
    digests = list(dict.fromkeys(trace.plan.digest for trace in traces))
    return digests[0] if len(digests) == 1 else "sha256:" + sha256(" ".join(digests).encode()).hexdigest()


def values_of(trace: Trace) -> dict[str, Recorded]:
    values: dict[str, Recorded] = {}
    for name, step in trace.steps.items():
        type_ = step.quantity.type
        if step.value is not None and type_.numeric:
            values[name] = _rounded(step.value)
        else:
            values[name] = value_json(step.value, type_)["value"]
    return values


def utilisations_of(trace: Trace) -> dict[str, float]:
    return {
        name: _rounded(step.utilisation) for name, step in trace.steps.items() if step.utilisation is not None
    }


def seal_of(body: bytes) -> bytes:
    """The last line of a file. It is a comment in PDF, in HTML and in Markdown, and that of a zip archive."""
    start = "%<!-" if body.startswith(b"%PDF") else "<!--"
    return f"{start} normtrace-seal {sha256(body).hexdigest()} -->\n".encode()


SEAL_LENGTH = len(seal_of(b""))
