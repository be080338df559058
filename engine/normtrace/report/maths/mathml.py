"""Maths trees as MathML, for a page that has the styles of `report.styles`."""

from collections.abc import Callable
from html import escape

from normtrace.report.maths import tree as m
from normtrace.report.maths.breaking import LINE_WIDTH, lines_of
from normtrace.report.maths.tree import Node

# The address that the symbol of a quantity leads to, if any.
Address = Callable[[str], str | None]


def inline_html(node: Node, address: Address | None = None) -> str:
    """On one line, within text."""
    return f"<math>{_element(node, address)}</math>"


def block_html(node: Node, address: Address | None = None, room: float = LINE_WIDTH) -> str:
    """On lines of its own, each at most `room` ems wide."""
    lines = (f"<div>{inline_html(line, address)}</div>" for line in lines_of(node, room))
    return f'<div class="formula">{"".join(lines)}</div>'


def _is_tall(node: Node) -> bool:
    match node:
        case m.Row():
            return any(map(_is_tall, node.items))
        case m.Fenced() | m.Radical():
            return _is_tall(node.body)
        case m.Scripts():
            return _is_tall(node.base)
    return isinstance(node, m.Fraction)


def _element(node: Node, address: Address | None) -> str:
    def tagged(tag: str, *parts: Node | None) -> str:
        return f"<{tag}>{''.join(_element(part, address) for part in parts if part)}</{tag}>"

    match node:
        case m.Digits():
            return f"<mn>{escape(node.text)}</mn>"
        case m.Letters():
            upright = "" if node.italic or len(node.text) > 1 else ' mathvariant="normal"'
            return f"<mi{upright}>{escape(node.text)}</mi>"
        case m.Words() if node == m.THIN_SPACE:
            return f'<mi class="gap">{node.text}</mi>'
        case m.Words():
            # A sign with nothing but <mtext> around it loses its spacing.
            return '<mi mathvariant="normal">' + escape(node.text).replace(" ", "\u00a0") + "</mi>"
        case m.Operator():
            room = ' lspace=".12em" rspace=".12em"' if node.text == m.TIMES else ' form="infix"'
            return f"<mo{room}>{escape(node.text)}</mo>"
        case m.Mark():
            return f'<mo lspace="0" rspace="0">{escape(node.text)}</mo>'
        case m.Bracket():
            return (
                f'<mo stretchy="true" symmetric="true" minsize="1.4em" lspace="0" rspace="0">{node.text}</mo>'
            )
        case m.Row():
            return _element(node.items[0], address) if len(node.items) == 1 else tagged("mrow", *node.items)
        case m.Fenced():
            stretch = "" if _is_tall(node.body) else ' stretchy="false"'
            left, right = (f"<mo{stretch}>{sign}</mo>" for sign in node.pair)
            return f"<mrow>{left}{_element(node.body, address)}{right}</mrow>"
        case m.Fraction():
            return tagged("mfrac", node.above, node.below)
        case m.Radical(degree=2):
            return tagged("msqrt", node.body)
        case m.Radical():
            return tagged("mroot", node.body, m.Digits(str(node.degree)))
        case m.Scripts():
            return tagged("m" + "sub" * bool(node.sub) + "sup" * bool(node.sup), *node)
        case m.Link():
            target = address(node.name) if address else None
            if target is None:
                return _element(node.body, None)
            # Browsers follow no link of MathML's own, but do follow an HTML one inside it.
            return f'<mi><a href="{escape(target)}">{inline_html(node.body)}</a></mi>'
