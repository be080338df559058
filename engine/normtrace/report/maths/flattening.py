"""Sets the fractions of a short formula with a slash, so that it stands in a line of text."""

from collections.abc import Iterator

from normtrace.report.maths import tree as m
from normtrace.report.maths.tree import Node


class _Stacked(Exception):
    """A slash would be harder to read than the fraction."""


def flattened(node: Node) -> Node | None:
    try:
        return _flat(node, False)
    except _Stacked:
        return None


def _flat(node: Node, in_fraction: bool) -> Node:
    match node:
        case m.Row():
            return m.Row(tuple(_items(node.items, in_fraction)))
        case m.Fraction():
            return m.Row(tuple(_items((node,), in_fraction)))
        case m.Fenced() | m.Radical():
            return node._replace(body=_flat(node.body, in_fraction))
        case m.Scripts():
            return node._replace(
                base=_flat(node.base, in_fraction), sup=node.sup and _flat(node.sup, in_fraction)
            )
    return node


def _items(items: tuple[Node, ...], in_fraction: bool) -> Iterator[Node]:
    for item, following in zip(items, (*items[1:], None), strict=False):
        if not isinstance(item, m.Fraction):
            yield _flat(item, in_fraction)
            continue
        if in_fraction:
            raise _Stacked
        above, below = (_flat(part, True) for part in item)
        signs = {part.text for part in m.items_of(above) if isinstance(part, m.Operator)}
        signed = item is not items[0] and m.plain(above).startswith(m.MINUS)
        slashed = m.row(
            m.Fenced(above) if signs - {m.TIMES} or signed or _has_slash(above) else above,
            m.Mark("/"),
            below if _is_atom(below) else m.Fenced(below),
        )
        # a/b·c could be read as a/(b·c), and a/b мм as a divided by millimetres.
        ends = following is None or (isinstance(following, m.Operator | m.Mark) and following.text != m.TIMES)
        yield from slashed.items if ends else [m.Fenced(slashed)]


def _has_slash(node: Node) -> bool:
    return "/" in m.plain(node)


def _is_atom(node: Node) -> bool:
    while isinstance(node, m.Row) and len(node.items) == 1:
        node = node.items[0]
    return not isinstance(node, m.Row) and not _has_slash(node)
