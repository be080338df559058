"""One row of a batch as a case file of its own."""

import yaml

from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.columns.masks import take
from normtrace.runtime.columns.run import Block
from normtrace.tables.batch import Batch


def explain_row(batch: Batch, number: int) -> tuple[str, str]:
    """The text of the case, and the row's verdict. What the first case expects is left out."""
    # Its whole page is evaluated, since the other cells tell how to read its numbers.
    page, place = batch.page_with(number)
    blocks: list[Block] = []
    verdict = batch.evaluate(page, lambda block, _: blocks.append(block))["verdict"][place]
    block, within = blocks[place // blocks[0].size], place % blocks[0].size
    cause = batch.causes[take(block.refusals.numbers, within)]
    if cause.kind == "bad_file":
        raise Refusal("bad_file", tr("row {n}", n=number) + f": {cause.message}")
    cells = page.frame.row(place, named=True)
    case = batch.case_of(cells, [name for name, rows in block.used.items() if take(rows, within)])
    labels = [
        f"{h.text} {cells[h.text]}" for h in batch.headings if not h.quantity and cells[h.text] is not None
    ]
    fields: dict[str, object] = {
        "title": ", ".join(filter(None, (case.text("title"), tr("row {n}", n=number), *labels[:3]))),
        **{key: case.text(key) for key in ("object", "author", "checker") if case.text(key)},
        "calculation": case.calculation.text,
        "given": {name: entry.text for name, entry in case.given.items()},
    }
    if case.find:
        fields["find"] = [entry.text for entry in case.find]
    return yaml.safe_dump(fields, allow_unicode=True, sort_keys=False, width=200), verdict
