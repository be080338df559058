"""Sets the pieces of a statement in lines: a line too long breaks at its outermost gaps first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

WIDTH = 110

_SHORT_OPERAND = 12  # `- 3 * (…)` breaks inside its brackets, and does not leave `- 3` alone


class Gap(NamedTuple):
    """What precedes a piece.

    A line that is too long breaks at its gaps of the lowest `rank`: at `all` of them, or at as few
    as will `fill` its lines. A `spare` gap breaks only if the first line would still be too long.
    """

    space: str = " "
    breaks: Literal["never", "always", "all", "fill", "spare"] = "never"
    rank: float = 0
    indent: int = 0  # of the new line; by default it is deeper than the line that it continues
    after_head: bool = False


def new_line(indent: int) -> Gap:
    return Gap(breaks="always", indent=indent)


@dataclass(eq=False)
class Piece:
    text: str
    gap: Gap
    above: tuple[str, ...] = ()  # comments on lines of their own
    beside: str = ""  # the comment that ends its line


def width(pieces: Sequence[Piece]) -> float:
    """On one line. A comment between the pieces rules that out."""
    if any(_commented(*pair) for pair in pairwise(pieces)):
        return float("inf")
    return len(joined(pieces))


def unwrapped_lines(pieces: Sequence[Piece]) -> list[Sequence[Piece]]:
    return cut(pieces, [i for i, piece in enumerate(pieces) if i and piece.gap.breaks == "always"])


def lines_of(pieces: Sequence[Piece]) -> Iterator[str]:
    for part in unwrapped_lines(pieces):
        indent = part[0].gap.indent
        # A continuation must look neither like an attribute nor like a branch.
        deeper = indent + (4 if indent == 0 or part[0].text == "|" else 2)
        for depth, line in _wrap(part, indent, deeper):
            yield from (" " * depth + comment for comment in line[0].above)
            yield f"{' ' * depth}{joined(line)}  {line[-1].beside}".rstrip()


def _wrap(pieces: Sequence[Piece], indent: int, deeper: int) -> Iterator[tuple[int, Sequence[Piece]]]:
    starts = [] if indent + width(pieces) <= WIDTH else _where_to_break(pieces, indent)
    if not starts:
        yield indent, pieces
        return
    line, *parts = cut(pieces, starts)
    for part in parts:
        if part[0].gap.breaks == "fill" and indent + width([*line, *part]) <= WIDTH:
            line = [*line, *part]
        else:
            yield from _wrap(line, indent, deeper + 2)
            line, indent = part, part[0].gap.indent or deeper
    # A formula that starts under its head goes on at the same depth.
    yield from _wrap(line, indent, indent if line[0].gap.after_head else indent + 2)


def _where_to_break(pieces: Sequence[Piece], indent: int) -> list[int]:
    gaps = {i: piece.gap for i, piece in enumerate(pieces) if i}
    # A comment stays between the same two pieces, so formatting again finds it in the same place.
    if commented := [i for i in gaps if _commented(pieces[i - 1], pieces[i])]:
        return commented

    def outermost(*kinds: str) -> list[int]:
        ranks = {i: gap.rank for i, gap in gaps.items() if gap.breaks in kinds and not strands_operand(i)}
        lowest = min(ranks.values(), default=0)
        return [i for i, rank in ranks.items() if rank == lowest]

    def strands_operand(i: int) -> bool:
        return pieces[i].text in ("*", "/", "=", "follows") and width(pieces[:i]) < _SHORT_OPERAND

    starts = outermost("all", "fill")
    if indent + width(pieces[: starts[0]] if starts else pieces) > WIDTH:
        return outermost("all", "fill", "spare")
    return starts


def _commented(before: Piece, after: Piece) -> bool:
    return bool(before.beside or after.above)


def cut(pieces: Sequence[Piece], starts: list[int]) -> list[Sequence[Piece]]:
    return [pieces[start:end] for start, end in pairwise([0, *starts, len(pieces)])]


def joined(pieces: Sequence[Piece]) -> str:
    return pieces[0].text + "".join(piece.gap.space + piece.text for piece in pieces[1:])
