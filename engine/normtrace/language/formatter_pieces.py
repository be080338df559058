"""The layout of one statement: its tokens in their order, and the gap that goes before each."""

from collections.abc import Sequence
from functools import cache
from itertools import chain, zip_longest
from typing import TypeAlias

from lark import Lark, Token, Tree

from normtrace.files.resources import GRAMMAR
from normtrace.language.formatter_lines import (
    WIDTH,
    Gap,
    Piece,
    cut,
    joined,
    new_line,
    unwrapped_lines,
    width,
)

Node: TypeAlias = Tree[Token] | Token

_SPACE, _TIGHT, _INDENTED = Gap(), Gap(""), new_line(2)
# These two are widened when rows are aligned.
_BEFORE_CONDITION, _BEFORE_CELL = Gap("  "), Gap(" ", "fill")

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_ON_THE_LINE_OF_AN_INPUT = {"default", "optional", "handed_over", "when"}


@cache
def _parser() -> Lark:
    """Unlike the compiler's, its trees keep keywords and punctuation."""
    grammar, start = GRAMMAR.read_text("utf-8"), ["statement", "entry"]
    return Lark(grammar, parser="lalr", start=start, keep_all_tokens=True, maybe_placeholders=False)


def pieces_of(block: str) -> tuple[list[Piece], list[str]]:
    """The pieces of a statement that parses, and the lines of the block after the last of them."""
    tree = _parser().parse(block, start="statement")
    pieces = _pieces(tree, "", 0)
    tokens = list(tree.scan_values(lambda _: True))
    ends = [*(token.start_pos for token in tokens[1:]), len(block)]
    lines: list[str] = []
    for piece, token, end in zip(pieces, tokens, ends, strict=True):
        piece.above = tuple(filter(None, map(str.strip, lines)))
        beside, *lines = block[token.end_pos : end].split("\n")
        piece.beside = beside.strip()
    _align_table([piece for piece, token in zip(pieces, tokens, strict=True) if token.type == "ROW"])
    rows = [line for line in unwrapped_lines(pieces) if line[0].text == "|"]
    # The reason of a refusal would push every other condition far to the right.
    refusals = [row for row in rows if any(piece.text == "refuse" for piece in row)]
    for group in ([row for row in rows if row not in refusals], *([row] for row in refusals)):
        _align_conditions(group)
    _align_cells(rows)
    return pieces, lines


def _kind(node: Node) -> str:
    return str(node.data) if isinstance(node, Tree) else node.type


def _children(node: Tree[Token]) -> list[Node]:
    """With `a + b - c` as one chain."""
    first = node.children[0]
    if isinstance(first, Tree) and first.data == node.data == "binary":
        inner, outer = (_PRECEDENCE[str(part.children[1])] for part in (first, node))
        if inner == outer and outer != _PRECEDENCE["^"]:
            return [*_children(first), *node.children[1:]]
    return node.children


def _pieces(node: Node, parent: str, depth: int) -> list[Piece]:
    if isinstance(node, Token):
        return [Piece(_spelling(node, parent), _SPACE)]
    kind, children = _kind(node), _children(node)
    kinds = [_kind(child) for child in children]
    parts = [_pieces(child, "erratum" if "erratum" in kinds else kind, depth + 1) for child in children]
    for i, (first, *_) in enumerate(parts[1:], 1):
        if first.text.startswith("|"):
            first.gap = _INDENTED
        elif kind == "statement":
            first.gap = _attribute_gap([k for k in kinds[: i + 1] if k not in ("CITES", "REPLACE")])
        else:
            first.gap = _clause_gap(kind, parent, children, i, depth) or _word_gap(kind, children, i, depth)
    return list(chain(*parts))


def _spelling(token: Token, parent: str) -> str:
    if token.type == "CITES":
        items = [token[1:-1]] if parent == "cited_name" else token[1:-1].split(",")
        return f"[{', '.join(map(str.strip, items))}]"
    return str(token) if token.type in ("STRING", "ROW") else " ".join(token.split())


def _attribute_gap(kinds: list[str]) -> Gap:
    """One attribute a line, but for those that complete the head of an input or an erratum."""
    if len(kinds) < 2 or kinds == ["erratum", "departure"]:
        return _SPACE
    if kinds[0] == "input" and set(kinds[1:]) <= _ON_THE_LINE_OF_AN_INPUT:
        return Gap(" ", "all", 0, 2)
    return _INDENTED


def _clause_gap(kind: str, parent: str, children: list[Node], i: int, depth: int) -> Gap | None:
    """The gaps that give a statement its shape."""
    before, child = children[i - 1], children[i]
    this = _kind(child)
    match kind:
        case "text" if child == "ru":
            is_label = parent in ("statement", "erratum")
            return (
                _INDENTED if is_label else Gap(" ", "all", depth, 4 if parent in ("caution", "if_not") else 0)
            )
        case "table" | "new_cells" if this in ("row_axes", "column_axes"):
            return _INDENTED
        case "choice" if this == "option":
            labelled = any(isinstance(option, Tree) and len(option.children) > 1 for option in children)
            return Gap(" ", "all", depth, 2) if labelled else None
        case "departure":
            return _departure_gap(children, i, depth, 2 if parent == "erratum" else 4)
        case "caution" if this in ("text", "russian_text"):
            return Gap(" ", "all", depth)
        case "applies" | "root" | "only" if child == "else":
            return Gap(" ", "all", 0)
        case "series" if this == "_SUCH_THAT" or child == "else":
            return Gap(" ", "all", 0)
        case "listing" if this == "field" and any(_is_labelled(part) for part in children):
            return Gap("" if before == "(" else " ", "all", depth, 4)
        case "new_branch" | "repeal" if this == "CITES":
            return _TIGHT
        case "root" if child in ("=", "between"):
            return Gap(" ", "fill", depth)
        case "claim" if this in ("solves", "follows", "trend"):
            return Gap(" ", "fill", depth + 1)
        case "branch" | "shape" if this in ("when", "otherwise") or child == "when":
            return _BEFORE_CONDITION
        case "list_row" if before == ",":
            return _BEFORE_CELL
        case "rule" | "supply" | "check" | "note" | "limit" if isinstance(child, Tree) and this != "branches":
            return Gap(" ", "spare", depth, 4, after_head=True)
        case "claim" if before == ":":
            return Gap(" ", "all", depth, 4, after_head=True)
    return None


def _is_labelled(node: Node) -> bool:
    return isinstance(node, Tree) and _kind(node.children[-1]) in ("text", "russian_text")


def _departure_gap(children: list[Node], i: int, depth: int, indent: int) -> Gap | None:
    forms = ("printed", "printed_when", "adopted")
    this = _kind(children[i])
    if this == "adopted" and _kind(children[i - 1]) == "printed":
        return Gap(" ", "all", depth, indent)
    if this in forms or (children[i] == "because" and any(_kind(child) in forms for child in children)):
        return new_line(indent)
    return Gap(" ", "all", depth, indent) if children[i] == "because" else None


def _word_gap(kind: str, children: list[Node], i: int, depth: int) -> Gap:
    before, child = children[i - 1], children[i]
    if "^" in (before, child):
        # `2 m ^ 2` squares the 2 as well, and `2 m^2` does not.
        return _SPACE if _ends_in_unit(children[0]) else _TIGHT
    if before == "(" or child in (")", ",", ":") or kind in ("minus", "cited_name"):
        return _TIGHT
    if child == "(" and kind in ("call", "stripped_call", "total", "shape"):
        return _TIGHT
    chained = kind in ("disjunction", "conjunction", "comparison", "binary") and i % 2 == 1
    return Gap(" ", "fill", depth) if chained or before == "," else _SPACE


def _ends_in_unit(node: Node) -> bool:
    return _ends_in_unit(node.children[-1]) if isinstance(node, Tree) else node.type == "UNIT"


def _align_table(rows: list[Piece]) -> None:
    def entry(text: str) -> str:
        return text and joined(_pieces(_parser().parse(text, start="entry"), "", 0))

    table = [[entry(c.strip()) for c in row.text.rstrip()[1:].removesuffix("|").split("|")] for row in rows]
    widths = [max(map(len, column)) for column in zip_longest(*table, fillvalue="")]
    for row, cells in zip(rows, table, strict=True):
        row.text = f"| {' | '.join(map(str.ljust, cells, widths))} |"


def _cells(row: Sequence[Piece], gap: Gap) -> list[Sequence[Piece]]:
    return cut(row, [i for i, piece in enumerate(row) if piece.gap is gap])


def _align_conditions(rows: list[Sequence[Piece]]) -> None:
    """In one column. While that is too wide, the longest row puts its condition on a line below."""
    pairs = [cells for row in rows if len(cells := _cells(row, _BEFORE_CONDITION)) == 2]
    pairs.sort(key=lambda cells: sum(map(width, cells)))
    while pairs and not _aligned(pairs):
        pairs.pop()[1][0].gap = new_line(6)


def _align_cells(rows: list[Sequence[Piece]]) -> None:
    _aligned([cells for row in rows if len(cells := _cells(row, _BEFORE_CELL)) > 1])


def _aligned(rows: list[list[Sequence[Piece]]]) -> bool:
    """Pads the cells into columns, if those fit the line."""
    widths = [max(width(cell) for cell in column if cell) for column in zip_longest(*rows, fillvalue=())]
    spaces = max((sum(len(cell[0].gap.space) for cell in row[1:]) for row in rows), default=0)
    if _INDENTED.indent + sum(widths) + spaces > WIDTH:
        return False
    for row in rows:
        for cell, following, column in zip(row, row[1:], widths, strict=False):
            following[0].gap = Gap(following[0].gap.space + " " * int(column - width(cell)))
    return True
