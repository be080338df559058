"""One row of a batch as a case file of its own."""

import yaml

from normtrace.model.diagnostics import Refusal
from normtrace.model.i18n import tr
from normtrace.runtime.columns.run import Block
from normtrace.runtime.tabular.batch import Batch


def explain_row(batch: Batch, number: int) -> tuple[str, str]:
    """The text of the case, and the row's verdict. What the first case expects is left out."""
    page = batch.row(number)
    blocks: list[Block] = []
    outcome = batch.evaluate(page, lambda block, _: blocks.append(block))
    if page.overlong:
        raise Refusal("bad_file", tr("row {n}", n=number) + f": {outcome[0, -1]}")
    cells = page.frame.row(0, named=True)
    case = batch.case_of(cells, blocks[0].used)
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
    return yaml.safe_dump(fields, allow_unicode=True, sort_keys=False, width=200), outcome[0, -2]
