"""Templates, and the parts of a report as HTML. Whatever is not `Markup` is escaped."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from normtrace.model.i18n import current_language, ntr, tr
from normtrace.model.rules import Quantity
from normtrace.report import document as d
from normtrace.report.layout import laid_out
from normtrace.report.maths.mathml import inline_html
from normtrace.report.maths.tree import symbol
from normtrace.report.maths.typeset import Typesetter
from normtrace.report.prose import rich
from normtrace.report.verdicts import verdict_name
from normtrace.report.writers.html import blocks_html, inlines_html

FOLDER = Path(__file__).parent
TONES = {"pass": "good", "fail": "bad", "incomplete": "warn", "none": "plain", "refused": "plain"}


def address(name: str) -> str:
    """A link to it opens the quantity in the inspector."""
    return f"#{d.anchor_of(name)}"


def _for_the_mouse(html: str) -> Markup:
    """A screen reader cannot enter a formula for its links. The keyboard has them in lists beside it."""
    return Markup(html.replace("<mi><a href=", "<mi><a data-href="))


def inlines(parts: d.Inlines, linked: bool = True) -> Markup:
    return _for_the_mouse(inlines_html(parts, address if linked else None))


def blocks(parts: Iterable[d.Block]) -> Markup:
    return _for_the_mouse(blocks_html(laid_out(d.Report("", "", "", [*parts]), True).blocks, address))


def prose(text: object, typesetter: Typesetter) -> Markup:
    return inlines(rich(text, typesetter), linked=False)


def symbol_of(quantity: Quantity) -> Markup:
    return Markup(inline_html(symbol(quantity.symbol)) if quantity.symbol else "")


def book_link(cite: str) -> str:
    return f"cite/{current_language()}/{quote(cite)}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(FOLDER / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        tr=tr,
        ntr=ntr,
        language=current_language,
        address=address,
        book_link=book_link,
        tones=TONES,
        verdict_name=verdict_name,
    )
    return environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(f"{template}.html").render(values)
