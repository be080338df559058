"""Maths trees as Office Math, the equations that Word can edit."""

from html import escape

from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(node: Node) -> str:
    """An `m:oMath` element; the prefixes `m` and `w` are declared around it."""
    items = m.items_of(node)
    # A sign that starts or ends a line still needs an operand on that side.
    before, after = (
        _run("\u200b", "<m:nor/>") * isinstance(end, m.Operator) for end in (items[0], items[-1])
    )
    return f"<m:oMath>{before}{_element(node)}{after}</m:oMath>"


def _run(text: str, properties: str = "") -> str:
    style = f"<m:rPr>{properties}</m:rPr>" if properties else ""
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _parts(**parts: Node | None) -> str:
    return "".join(f"<m:{tag}>{_element(part)}</m:{tag}>" for tag, part in parts.items() if part)


def _element(node: Node) -> str:
    match node:
        case m.Operator(text="/"):
            # LibreOffice would make a fraction of it and the two brackets beside it.
            return _run(" / ", "<m:nor/>")
        case m.Letters(italic=True) | m.Operator():
            return _run(node.text)
        case m.Digits() | m.Letters() | m.Words() | m.Mark() | m.Bracket():
            # As normal text, a decimal comma gains no space, and a lone bracket seeks no pair.
            return _run(node.text, "<m:nor/>")
        case m.Row():
            return "".join(map(_element, node.items))
        case m.Fenced():
            pair = f'<m:begChr m:val="{node.pair[0]}"/><m:endChr m:val="{node.pair[1]}"/>'
            return f"<m:d><m:dPr>{pair}</m:dPr>{_parts(e=node.body)}</m:d>"
        case m.Fraction():
            # LibreOffice sets flush left a numerator or denominator that starts with normal text.
            above, below = (_run("\u200b") + _element(part) for part in (node.above, node.below))
            return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"
        case m.Radical(degree=2):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{_parts(e=node.body)}</m:rad>'
        case m.Radical():
            return f"<m:rad>{_parts(deg=m.Digits(str(node.degree)), e=node.body)}</m:rad>"
        case m.Scripts(sup=m.Row(items=(m.Mark(text="′") as prime, *rest))):
            # A prime is raised already; as a superscript some programs make it too small to see.
            base = m.row(node.base, prime)
            return _element(
                m.Scripts(base, node.sub, m.row(*rest) if rest else None) if node.sub or rest else base
            )
        case m.Scripts():
            tag = "m:s" + "Sub" * bool(node.sub) + "Sup" * bool(node.sup)
            return f"<{tag}>{_parts(e=node.base, sub=node.sub, sup=node.sup)}</{tag}>"
        case m.Link():
            return _element(node.body)
