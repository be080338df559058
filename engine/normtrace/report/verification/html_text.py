"""The text of an HTML report."""

import re
from hashlib import sha256
from html.parser import HTMLParser

from normtrace.report.record import RECORD_ID
from normtrace.report.verification.first_layout import PAGE_ASSETS
from normtrace.report.verification.shown import Place, Shown, brief
from normtrace.report.writers.html import script, style_sheet

_OUTER = re.compile("html|head|meta|title|style|script|body|main|aside")
_BLOCKS = re.compile("h[1-4]|p|div|section|nav|figure|figcaption|caption|details|summary|table|text")
_INNER = re.compile(
    "a|span|strong|code|i|colgroup|col|thead|tr|th|td|math|m(i|n|o|row|frac|sqrt|root|sub|sup|subsup)"
    "|svg|rect|path|circle|tspan"
)
_EMPTY = ("meta", "col")
# With the values that they may have, outside a drawing.
_ATTRIBUTES = re.compile(
    r"(lang|charset|name|content|class|id|type|data-\w+|mathvariant|form|stretchy|symmetric)=.*|href=#.*"
    r"|style=width:\d{1,3}%|[lr]space=(0|\.12em)|minsize=1\.4em"
)
_DRAWN = re.compile(
    "xmlns|role|width|height|viewbox|font-(family|size|style)|fill|stroke(-width|-dasharray)?|[cd]?[xy]|[dr]"
    "|text-anchor"
)


def read_html(text: str) -> Shown:
    parser = _Parser()
    parser.feed(text)
    parser.close()
    parser.end_line()
    return parser.shown


def _digest(text: str) -> str:
    return sha256(text.strip().encode()).hexdigest()


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.shown = Shown()
        self._assets = {*PAGE_ASSETS, _digest(style_sheet()), _digest(script())}
        self._open: list[str] = []
        self._parts = [""]  # the text of a line, or the cells of a row after an empty text
        self._in_record = self._in_bar = False

    def _place(self) -> Place:
        folded = self._open.count("details") > self._open.count("summary")
        return "figure" if "svg" in self._open else "folded" if folded else "body"

    def end_line(self) -> None:
        is_heading = any(re.fullmatch("h[1-4]", tag) for tag in self._open)
        self.shown.add(self._parts[0], self._place(), is_heading)
        self.shown.add(self._parts[1:], self._place())
        self._parts = [""]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        inside = "main" in self._open
        known = (_BLOCKS.fullmatch(tag) or _INNER.fullmatch(tag)) if inside else _OUTER.fullmatch(tag)
        if not known:
            self.shown.note_foreign(f"<{tag}>")
        for name, value in attrs:
            if tag == "svg" or "svg" in self._open:
                allowed = bool(_DRAWN.fullmatch(name))
            elif name == "hidden" or (name, value) == ("id", "panel"):
                allowed = tag == "aside"
            else:
                allowed = bool(_ATTRIBUTES.fullmatch(f"{name}={value}"))
            if not allowed:
                self.shown.note_foreign(brief(f"<{tag} {name}" + (f'="{value}">' if value else ">")))
        self._in_record = attrs == [("type", "application/json"), ("id", RECORD_ID)] and tag == "script"
        self._in_bar |= "bar" in (dict(attrs).get("class") or "").split()
        if tag == "tr" or _BLOCKS.fullmatch(tag):
            self.end_line()
        elif tag in ("td", "th"):
            self._parts.append("")
        elif tag in ("mn", "mo"):
            self._parts[-1] += " "
        if tag not in _EMPTY:
            self._open.append(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag == "tr" or _BLOCKS.fullmatch(tag):
            self.end_line()
        if self._open[-1:] == [tag]:
            self._open.pop()
        else:
            self.shown.note_foreign(f"</{tag}>")
        self._in_bar &= tag != "span"

    def handle_data(self, data: str) -> None:
        tag = self._open[-1] if self._open else ""
        if tag in ("style", "script"):
            if not self._in_record and _digest(data) not in self._assets:
                self.shown.note_foreign(f"<{tag}>")
        elif "main" in self._open and not self._in_bar:
            self._parts[-1] += data
        elif tag != "title" and data.strip():
            self.shown.note_foreign(brief(data.strip()))

    def handle_comment(self, data: str) -> None:
        if not re.fullmatch(" normtrace-seal [0-9a-f]{64} ", data):
            self.shown.note_foreign(brief(f"<!--{data}-->"))

    def unknown_decl(self, data: str) -> None:
        self.shown.note_foreign(brief(f"<![{data}"))

    def handle_pi(self, data: str) -> None:
        self.shown.note_foreign(brief(f"<?{data}"))
