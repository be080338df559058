"""Holds a batch to single runs, row by row, and those to the reference evaluator."""

from unittest.mock import patch

import numpy as np
import pytest

from normtrace.model.case import Entry
from normtrace.model.diagnostics import Refusal
from normtrace.runtime import rows
from normtrace.runtime.trace_json import value_json, warnings_of
from normtrace.tables.batch import Batch
from normtrace.tables.reading import table_of
from reference import assert_as_the_reference


def take(values, place):
    return values[place] if np.ndim(values) else values


def outcome(library, case, exact=False):
    try:
        return library.run(case, exact)
    except Refusal as refusal:
        return refusal


def assert_agreement(library, case, columns, exact_rows=(), reference=True):
    """`columns` hold text, as in a case file. Gives the verdicts. The batch runs as native code."""
    program, blocks = library.program(case), []
    batch = Batch(program, case, table_of(columns, program.plan, case), utilisation=True)
    with patch.object(rows, "LEAST_NATIVE_ROWS", 0):
        table = batch.whole(blocks.append)
    (block,) = (checked.outcome for checked in blocks)
    for place, row in enumerate(table.iter_rows(named=True)):
        single = case._replace(given=case.given | {name: Entry(row[name]) for name in columns})
        story = f"{case.calculation.text} { ({name: entry.text for name, entry in single.given.items()}) }"
        for exact in (False, True) if place in exact_rows else (False,):
            found = outcome(library, single, exact)
            if reference and not exact:
                assert_as_the_reference(program, single, found, story)
            if isinstance(found, Refusal):
                cause = batch.messages[take(block.refusals, place)]
                assert (row["verdict"], cause.kind) == ("refused", found.kind), f"{story}\n{found}"
                assert cause.subject in found.subjects or cause.kind == "missing_input", story
                assert row["message"], story
                assert {row[heading] for heading in batch.result_headings.values()} == {None}
            else:
                _assert_same(row, found, batch, story)
                shared = block.summaries[block.paths[place]]
                assert shared.notices == {notice.source.at for notice in found.notices}, story
                assert shared.defaults == {n for n, s in found.steps.items() if s.origin == "default"}, story
    return table["verdict"].to_list()


def _about(value):
    return pytest.approx(value, rel=1e-8, abs=1e-10) if isinstance(value, float) else value


def _assert_same(row, trace, batch, story):
    assert row["verdict"] == trace.verdict, f"{story}\n{row['message']}"
    said = {
        str(text) for _, name, text in warnings_of(trace) if trace.steps[name].quantity.role != "equation"
    }
    for name, heading in batch.result_headings.items():
        step = trace.steps[trace.results[name]]
        expected = value_json(step.value, step.quantity.type)["value"]
        assert row[heading] == _about(expected), f"{name} of {story}"
        if step.quantity.role == "check":
            assert row[f"{name} utilisation"] == _about(step.utilisation), story
        if step.value is None:
            said.add(str(step.reason))
    said |= {
        f"{n} fails" for n in trace.results.keys() - batch.results.keys() if trace.steps[n].value is False
    }
    varied = {binding.quantity.id for binding in batch.runs[0].bindings if not binding.quantity.input}
    said |= {f"{name} is pinned" for name in varied & trace.steps.keys()}
    for reason in trace.incomplete:
        said.add("is outside its usual range" if reason.kind == "unusual_value" else str(reason.message))
    parts = row["message"].split(" | ") if row["message"] else []
    assert [text for text in said if not any(text in part for part in parts)] == [], story
    assert [part for part in parts if not any(text in part for text in said)] == [], story
