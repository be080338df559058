"""One row of a batch as a case file of its own."""

import numpy as np
import yaml

from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.case_lists import nested_given
from normtrace.runtime.cases import EDITION, REPORT_KEYS
from normtrace.tables.batch import Batch, Checked
from normtrace.tables.messages import VERDICTS


def _block_with(batch: Batch, number: int) -> Checked:
    """Its whole page is evaluated, since the other cells tell how to read its numbers."""
    for run, frame, _ in batch.pages():
        if batch.rows < number <= batch.rows + len(frame):
            blocks: list[Checked] = []
            batch.evaluate(run, frame, blocks.append)
            return next(block for block in blocks if number in block.numbers)
        run.learn(frame)
        batch.rows += len(frame)
    raise Refusal("invalid_input", tr("there is no row {n}: the table has {rows}", n=number, rows=batch.rows))


def explain_row(batch: Batch, number: int) -> tuple[str, str]:
    """The text of the case, and the row's verdict. What the first case expects is left out."""
    block = _block_with(batch, number)
    outcome, place = block.outcome, int(np.searchsorted(block.numbers, number))
    verdict, refusal = (np.broadcast_to(x, outcome.size)[place] for x in (outcome.verdicts, outcome.refusals))
    cause = batch.messages[refusal]
    if cause.kind == "bad_file":
        raise Refusal("bad_file", tr("row {n}", n=number) + f": {cause.text}")
    cells = block.cells.row(place, named=True)
    case = block.run.case_of(cells, block.turned, [cause.subject])
    labels = [
        f"{key} {cells[key]}" for key in (batch.sheet_heading, *batch.labels) if cells.get(key) is not None
    ]
    labels += [tr("section turned over")] * block.turned
    fields: dict[str, object] = {
        "title": ", ".join(filter(None, (case.text("title"), tr("row {n}", n=number), *labels))),
        **{key: case.text(key) for key in (*REPORT_KEYS, *EDITION) if case.text(key)},
        "calculation": case.calculation.text,
        "given": nested_given(case),
    }
    for key, entries in (("annexes", case.annexes), ("confirmed", case.confirmed), ("find", case.find)):
        if entries:
            fields[key] = [entry.text for entry in entries]
    return yaml.safe_dump(fields, allow_unicode=True, sort_keys=False, width=200), VERDICTS[verdict]
