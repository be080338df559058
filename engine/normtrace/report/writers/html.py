"""One self-contained page. Its script only adds the panel of dependencies."""

from collections.abc import Iterable
from html import escape

from normtrace.model.i18n import current_language, tr
from normtrace.report import document as d
from normtrace.report.layout import run_in
from normtrace.report.maths.mathml import Address, block_html, inline_html
from normtrace.report.record import RECORD_ID
from normtrace.report.styles import asset, base_css
from normtrace.report.writers.svg import svg


def write(report: d.Report, record: str) -> bytes:
    named = {subject.name for subject in d.subjects_of(report.blocks)}

    def address(name: str) -> str | None:
        return f"#{d.anchor_of(name)}" if name in named else None

    body = blocks_html(report.blocks, address)
    words = {"rests": tr("Rests on"), "used": tr("Used by"), "close": tr("Close"), "none": tr("nothing")}
    panel = " ".join(f'data-{key}="{escape(text)}"' for key, text in words.items())
    return f"""<!doctype html>
<html lang="{current_language()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(report.title)}</title>
<style>
{style_sheet()}</style>
</head>
<body>
<main>
{body}
</main>
<aside id="panel" hidden {panel}></aside>
<script>
{script()}</script>
<script type="application/json" id="{RECORD_ID}">{record}</script>
</body>
</html>
""".encode()


def style_sheet() -> str:
    return base_css() + asset("report.css")


def script() -> str:
    return asset("report.js")


def blocks_html(blocks: Iterable[d.Block], address: Address) -> str:
    return "\n".join(_block(block, address) for block in blocks)


def inlines_html(inlines: d.Inlines, address: Address | None = None) -> str:
    return "".join(_inline(inline, address) for inline in inlines)


def _inline(inline: d.Inline, address: Address | None) -> str:
    match inline:
        case d.Maths():
            return inline_html(inline.node, address)
        case d.Styled(style="muted"):
            return f'<span class="muted">{escape(inline.text)}</span>'
        case d.Styled():
            return f"<{inline.style}>{escape(inline.text)}</{inline.style}>"
        case d.Tag():
            tag, link = ("a", f' href="#{escape(inline.anchor)}"') if inline.anchor else ("span", "")
            return f'<{tag} class="tag {inline.tone}"{link}>{escape(inline.text)}</{tag}>'
        case d.Reference():
            return f'<a href="#{escape(inline.anchor)}">{escape(inline.text)}</a>'
        case d.Bar():
            return f'<span class="bar {inline.tone}"><i style="width:{min(inline.share, 1):.0%}"></i></span>'
    return escape(inline)


def _data(subject: d.Subject | None) -> str:
    if subject is None:
        return ""
    data = {
        "symbol": subject.symbol,
        "label": subject.label,
        "uses": " ".join(map(d.anchor_of, subject.uses)),
    }
    return "".join(f' data-{key}="{escape(value)}"' for key, value in data.items())


def _table(table: d.Table, address: Address) -> str:
    def cells(tag: str, row: list[d.Inlines]) -> str:
        return "".join(f"<{tag}>{inlines_html(cell, address)}</{tag}>" for cell in row)

    columns = "".join(f'<col style="width:{width / sum(table.widths):.0%}">' for width in table.widths)
    caption = f"<caption>{escape(table.caption)}</caption>" * bool(table.caption)
    lines = [f'<table style="width:{sum(table.widths)}%">{caption}<colgroup>{columns}</colgroup>']
    if table.head:
        lines.append(f"<thead><tr>{cells('th', table.head)}</tr></thead>")
    for row, subject in table.rows:
        anchor = f' id="{escape(d.anchor_of(subject.name))}"' if subject else ""
        lines.append(f"<tr{anchor}{_data(subject)}>{cells('td', row)}</tr>")
    return "\n".join([*lines, "</table>"])


def _block(block: d.Block, address: Address) -> str:
    match block:
        case d.Heading():
            return f'<h{block.level} id="{block.anchor}">{inlines_html(block.text)}</h{block.level}>'
        case d.Paragraph():
            style = f' class="{block.style}"' if block.style else ""
            return f"<p{style}>{inlines_html(block.text, address)}</p>"
        case d.Callout():
            return f'<p class="callout {block.tone}">{inlines_html(block.text, address)}</p>'
        case d.Equation():
            return block_html(block.node, address)
        case d.Legend():
            lines = "".join(f"<div>{inlines_html(line, address)}</div>" for line in block.lines)
            return f'<div class="legend small"><span>{escape(block.lead)}</span><div>{lines}</div></div>'
        case d.Table():
            return _table(block, address)
        case d.Figure():
            notes = f'<p class="small">{escape(block.notes)}</p>' * bool(block.notes)
            return f"<figure>{svg(block)}{notes}<figcaption>{escape(block.caption)}</figcaption></figure>"
        case d.Entry():
            anchor, short = escape(block.anchor), ' class="short"' * bool(run_in(block))
            number = escape(f"{block.number}." if block.number else "·")
            title = f'<a href="#{anchor}">{number}</a> {inlines_html(block.title)}'
            remarks = f' <span class="remarks">· {inlines_html(block.remarks)}</span>' * bool(block.remarks)
            return "\n".join(
                [
                    f'<section id="{anchor}"{short}{_data(block.subject)}>',
                    f"<h4>{title}{remarks}</h4>",
                    *(_block(inner, address) for inner in block.blocks),
                    "</section>",
                ]
            )
        case d.Folded():
            inner = "\n".join(_block(part, address) for part in block.blocks)
            return f"<details><summary>{inlines_html(block.summary)}</summary>\n{inner}\n</details>"
        case d.Contents():
            links = "".join(
                f'<p class="level-{level}"><a href="#{anchor}">{inlines_html(text)}</a></p>'
                for level, text, anchor, _ in block.headings
            )
            return f"<nav><p><strong>{escape(block.title)}</strong></p>{links}</nav>"
