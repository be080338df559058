"""The text of a Markdown report."""

import re
import unicodedata
from contextlib import suppress
from html import unescape

from normtrace.report.maths.latex import COMMANDS
from normtrace.report.record import RECORD_ID
from normtrace.report.verification.shown import Shown, brief

_UNSEEN = re.compile(
    rf"^<!-- ({RECORD_ID} [^<>\n]*|normtrace-seal [0-9a-f]{{64}}) -->$"
    r"|^!\[\]\(data:image/svg\+xml;base64,[\w+/=]*\)$",
    re.MULTILINE,
)
_FORMULA = re.compile(r"\\.|(\$\$\n.*?\n\$\$|\$(?:\\.|[^$\n\\])+\$)", re.DOTALL)
# Markup that can hide text: HTML, a link or its definition, a picture, a strike-through.
_MARKUP = re.compile(r"\\.|`[^`]+`|([<\[~$`].*)")
_LAYOUT = {"text", "left", "right", "Big", "dfrac", "sqrt", "bar", "hat", "grave", "quad", "begin", "end"}


def read_markdown(text: str) -> Shown:
    shown = Shown()

    def command(found: re.Match[str]) -> str:
        name = found[1]
        if name in _LAYOUT:
            return {"sqrt": "√", "dfrac": "/"}.get(name, "")
        if name in COMMANDS:
            return COMMANDS[name]
        with suppress(KeyError):
            return unicodedata.lookup(f"GREEK SMALL LETTER {name.upper()}")
        shown.note_foreign(found[0])
        return found[0]

    def formula(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        if re.search(r"<|(?<!\\)%", found[1]):
            shown.note_foreign(brief(found[1]))
        latex = re.sub(r"\{aligned\}|\\\\\n|\\[, ]|(?<!\\)&|\n", " ", found[1].strip("$").replace("{,}", ","))
        plain = re.sub(r"\\([A-Za-z]+) ?", command, latex).replace("}{", "} {").replace("-", "−")
        return re.sub(r"[\\<\[~$`|*]", r"\\\g<0>", re.sub("[{}]", "", plain))

    in_table = 0  # its number of columns: a viewer drops the cells beyond them
    for line in _FORMULA.sub(formula, _UNSEEN.sub("", text)).split("\n"):
        for markup in filter(None, _MARKUP.findall(line)):
            shown.note_foreign(brief(markup))
        if line.startswith("|"):
            cells = re.findall(r"((?:\\.|[^|\\])*)\|", line[1:])
            in_table = in_table or len(cells)
            if len(cells) != in_table or not line.endswith("|"):
                shown.note_foreign(brief(line))
            shown.add([*map(_plain, cells)])
        else:
            in_table = 0
            shown.add(_plain(line.lstrip("#>")), is_heading=line.startswith("#"))
    return shown


def _plain(text: str) -> str:
    return unescape(re.sub(r"\\(.)|\*\*", r"\1", text))
