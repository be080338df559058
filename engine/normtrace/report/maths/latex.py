"""Maths trees as the LaTeX that Markdown viewers read."""

import re
import unicodedata

from normtrace.report.maths import tree as m
from normtrace.report.maths.breaking import LINE_WIDTH, lines_of
from normtrace.report.maths.tree import Node

_SIGNS = {
    m.MINUS: "-",
    m.TIMES: r"\cdot ",
    "×": r"\times ",
    "<": r"\lt ",
    ">": r"\gt ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "≠": r"\ne ",
    "≈": r"\approx ",
    "∈": r"\in ",
    "∉": r"\notin ",
    "′": r"\prime ",
    "∗": r"\ast ",
    "|": r"\vert ",
    "{": r"\lbrace ",
    "}": r"\rbrace ",
}
# Signs that mean something to LaTeX or to the Markdown around it. They are written outside \text.
_IN_TEXT = _SIGNS | {
    "\\": r"\backslash ",
    "^": r"\hat{}",
    "~": r"\sim ",
    "`": r"\grave{}",
    "*": r"\ast ",
    "\u2009": r"\,",
    **{sign: "\\" + sign for sign in "#$%&_"},
}
_RESPELLED = {"λ": r"\lambda ", "ε": r"\varepsilon ", "φ": r"\varphi ", "ς": r"\varsigma ", "ο": "o"}
# The sign that each command stands for.
COMMANDS = {
    found[1]: sign
    for sign, written in (_IN_TEXT | _RESPELLED).items()
    if (found := re.fullmatch(r"\\([a-z]+) ", written))
}
_SPECIAL = re.compile(f"([{re.escape(''.join(_IN_TEXT))}])")


def block_latex(node: Node, room: float = LINE_WIDTH) -> str:
    lines = [inline_latex(line) for line in lines_of(node, room)]
    if len(lines) == 1:
        return lines[0]
    return "\\begin{aligned}\n&" + " \\\\\n&\\quad ".join(lines) + "\n\\end{aligned}"


def _text(text: str) -> str:
    parts = filter(None, _SPECIAL.split(text))
    return "".join(
        "{" + _IN_TEXT[part] + "}" if part in _SIGNS else _IN_TEXT.get(part) or rf"\text{{{part}}}"
        for part in parts
    )


def _letter(text: str) -> str:
    letter = text[0]
    if not letter.isascii():
        letter = _RESPELLED.get(letter) or f"\\{unicodedata.name(letter).split()[-1].lower()} "
    return rf"\bar{{{letter}}}" if len(text) > 1 else letter


def inline_latex(node: Node) -> str:
    match node:
        case m.Digits():
            return node.text.replace(",", "{,}")
        case m.Letters(italic=True):
            return _letter(node.text)
        case m.Letters() | m.Words():
            return _text(node.text)
        case m.Operator():
            return f" {_SIGNS.get(node.text, node.text).strip()} "
        case m.Mark():
            return _SIGNS.get(node.text, node.text)
        case m.Bracket():
            return r"\Big" + _SIGNS.get(node.text, node.text)
        case m.Row():
            return "".join(map(inline_latex, node.items))
        case m.Fenced():
            left, right = (_SIGNS.get(sign, sign) for sign in node.pair)
            return rf"\left{left}{inline_latex(node.body)}\right{right}"
        case m.Fraction():
            return rf"\dfrac{{{inline_latex(node.above)}}}{{{inline_latex(node.below)}}}"
        case m.Radical():
            degree = "" if node.degree == 2 else f"[{node.degree}]"
            return rf"\sqrt{degree}{{{inline_latex(node.body)}}}"
        case m.Scripts():
            scripts = (f"{sign}{{{inline_latex(s)}}}" for sign, s in (("_", node.sub), ("^", node.sup)) if s)
            return inline_latex(node.base).rstrip() + "".join(scripts)
        case m.Link():
            return inline_latex(node.body)
