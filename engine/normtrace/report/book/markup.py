"""HTML built so that all text is escaped unless it is marked as markup."""

import re
from collections.abc import Iterable
from functools import cache
from html import escape
from typing import TypeAlias

from normtrace.report.maths.mathml import inline_html
from normtrace.report.maths.tree import symbol
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.prose import rich
from normtrace.report.writers.html import inlines_html


class Html(str):
    pass


Content: TypeAlias = "str | Iterable[Content] | None"


def html(*parts: Content) -> Html:
    return Html(
        "".join(
            part if isinstance(part, Html) else escape(part, False) if isinstance(part, str) else html(*part)
            for part in parts
            if part
        )
    )


def el(selector: str, *parts: Content, **attributes: object) -> Html:
    """`el("p.muted", text, id="x")`. An attribute that is None is left out."""
    tag, *classes = selector.split(".")
    named = {"class": " ".join(classes).strip() or None, **attributes}
    written = "".join(f' {k.replace("_", "-")}="{escape(str(v))}"' for k, v in named.items() if v is not None)
    return Html(f"<{tag}{written}>{html(*parts)}</{tag}>")


def between(separator: str, parts: Iterable[Content]) -> Html:
    return Html(escape(separator).join(html(part) for part in parts if part))


def prose(text: object, typesetter: Typesetter) -> Html:
    return Html(inlines_html(rich(text, typesetter)))


@cache
def symbol_html(text: str) -> Html:
    return Html(inline_html(symbol(text)))


def table(head: Iterable[Content], rows: Iterable[Iterable[Content]], style: str = "") -> Html:
    body = (el("tr", (el("td", cell) for cell in row)) for row in rows)
    return el("div.scroll", el(f"table.{style}", el("tr", (el("th", cell) for cell in head)), body))


def slug(text: str) -> str:
    """Fit for a file name or an anchor, and different for different texts."""
    return re.sub(r"[^A-Za-z0-9_.]", lambda match: f"-{ord(match[0]):x}", text)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
