"""GitHub-flavoured Markdown, with formulas in LaTeX."""

import re
from base64 import b64encode

from normtrace.report import document as d
from normtrace.report.maths.latex import block_latex, inline_latex
from normtrace.report.record import RECORD_ID
from normtrace.report.writers.svg import svg

_MARKUP = re.compile(r"[\\`*_\[\]#|$~{}]")
# Not every viewer honours a backslash before these.
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def write(report: d.Report, record: str) -> bytes:
    return "\n\n".join([*map(_block, report.blocks), f"<!-- {RECORD_ID} {record} -->\n"]).encode()


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text.translate(_ENTITIES))


def _bold(text: str) -> str:
    return f"**{_text(text.strip())}**" + " " * text.endswith(" ")


def _inline(inline: d.Inline) -> str:
    match inline:
        case d.Maths():
            # Within a line, Markdown would take the backslash of \, for its own.
            return "$" + inline_latex(inline.node).replace(r"\,", r"\ ").strip() + "$"
        case d.Styled(style="strong") | d.Tag():
            return _bold(inline.text)
        case d.Styled(style="code") if "`" not in inline.text and "|" not in inline.text:
            return f"`{inline.text}`"
        case d.Styled() | d.Reference():
            return _text(inline.text)
        case d.Bar():
            return "".join(d.bar_text(inline))
    return _text(inline)


def _line(inlines: d.Inlines) -> str:
    return "".join(map(_inline, inlines)).strip()


def _sentence(inlines: d.Inlines) -> str:
    """A line that must not be taken for an item of a list."""
    return re.sub(r"^(\d+(?=[.)] )|(?=[-+=]))", r"\1\\", _line(inlines))


def _block(block: d.Block) -> str:
    match block:
        case d.Heading():
            return f"{'#' * block.level} {_line(block.text)}"
        case d.Paragraph():
            return "- " * (block.style == "item") + _sentence(block.text)
        case d.Callout():
            return f"> {_sentence(block.text)}"
        case d.Equation():
            return f"$$\n{block_latex(block.node)}\n$$"
        case d.Legend():
            return f"{block.lead} " + "\\\n".join(map(_line, block.lines))
        case d.Table():
            blank: list[d.Inlines] = [[] for _ in block.widths]
            rows = [
                [*map(_line, cells)] for cells in (block.head or blank, *(row.cells for row in block.rows))
            ]
            rows.insert(1, ["---"] * len(block.widths))
            caption = f"{_text(block.caption)}\n\n" * bool(block.caption)
            return caption + "\n".join(f"| {' | '.join(cells)} |" for cells in rows)
        case d.Figure():
            picture = b64encode(svg(block).encode()).decode()
            texts = filter(None, map(_text, (block.notes, block.caption)))
            return "\n\n".join([f"![](data:image/svg+xml;base64,{picture})", *texts])
        case d.Entry():
            heading = f"#### {block.number}. {_line(block.title)}"
            return "\n\n".join(filter(None, [heading, _sentence(block.remarks), *map(_block, block.blocks)]))
        case d.Contents():
            items = (f"{'  ' * (heading.level - 2)}- {_line(heading.text)}" for heading in block.headings)
            return f"{_bold(block.title)}\n\n" + "\n".join(items)
        case d.Folded():
            return ""
