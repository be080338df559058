"""Maths trees in the notation of Typst. All text goes in as strings, so none of it is ever code."""

from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node


def string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _sign(text: str) -> str:
    return f"\\u{{{ord(text):x}}}"


def typst_maths(node: Node) -> str:
    match node:
        case m.Letters(italic=True):
            return f"italic({_sign(node.text)})" if len(node.text) == 1 else f"macron({_sign(node.text[0])})"
        case m.Digits() | m.Letters() | m.Words():
            return f"word({string(node.text)})"
        case m.Operator(text=m.TIMES):
            return "mul()"
        case m.Operator():
            return f'class("{"binary" if node.text in "+−×/" else "relation"}", {_sign(node.text)})'
        case m.Mark():
            return f'class("normal", {_sign(node.text)})'
        case m.Bracket():
            return f'class("normal", stretch({_sign(node.text)}, size: #1.7em))'
        case m.Row():
            return "".join(map(typst_maths, node.items))
        case m.Fenced():
            return f"lr({_sign(node.pair[0])}{typst_maths(node.body)}{_sign(node.pair[1])})"
        case m.Fraction():
            return f"display(frac({typst_maths(node.above)}, {typst_maths(node.below)}))"
        case m.Radical():
            return ("sqrt(" if node.degree == 2 else f"root({node.degree}, ") + typst_maths(node.body) + ")"
        case m.Scripts():
            scripts = (f", {key}: {typst_maths(s)}" for key, s in (("br", node.sub), ("tr", node.sup)) if s)
            return f"attach({typst_maths(node.base)}{''.join(scripts)})"
        case m.Link():
            return typst_maths(node.body)
