"""A formula as it looks. Brackets, signs and the reader's language are already decided."""

import re
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from normtrace.model.i18n import current_language

MINUS, TIMES = "−", "·"
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "!=": "≠"}


class Digits(NamedTuple):
    text: str


class Letters(NamedTuple):
    """A symbol, an index, a unit or a function. Only a symbol is italic."""

    text: str
    italic: bool = False


class Words(NamedTuple):
    """Text, with its spaces."""

    text: str


class Operator(NamedTuple):
    """Stands between two operands. A line may break here."""

    text: str


class Mark(NamedTuple):
    """A sign with no room around it: a leading minus, a prime, a slash, a separator."""

    text: str


class Bracket(NamedTuple):
    """One of a pair whose contents run over several lines."""

    text: str


class Row(NamedTuple):
    items: tuple["Node", ...]


class Fenced(NamedTuple):
    body: "Node"
    pair: str = "()"


class Fraction(NamedTuple):
    above: "Node"
    below: "Node"


class Radical(NamedTuple):
    body: "Node"
    degree: int = 2


class Scripts(NamedTuple):
    base: "Node"
    sub: "Node | None" = None
    sup: "Node | None" = None


class Link(NamedTuple):
    """The symbol of a quantity."""

    name: str
    body: "Node"


Node: TypeAlias = (
    Digits | Letters | Words | Operator | Mark | Bracket | Row | Fenced | Fraction | Radical | Scripts | Link
)

THIN_SPACE = Words("\u2009")


def items_of(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, Row) else (node,)


def row(*parts: Node) -> Row:
    """The parts side by side, with their own rows opened so that a line can break inside them."""
    return Row(tuple(item for part in parts for item in items_of(part)))


def joined(sign: str, *parts: Node) -> Row:
    return row(*[piece for part in parts for piece in (Operator(sign), part)][1:])


def local_digits(text: str) -> str:
    """With the reader's decimal sign."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if current_language() == "ru" else text


def number(text: str) -> Node:
    """`-1.5e6` as −1.5·10⁶."""
    mantissa, _, exponent = text.lower().partition("e")
    parts: list[Node] = [Mark(MINUS)] if mantissa.startswith("-") else []
    parts.append(Digits(local_digits(mantissa.lstrip("+-"))))
    if exponent:
        power = Scripts(Digits("10"), sup=number(str(int(exponent))))
        parts[-1:] = [power] if mantissa.lstrip("+-") == "1" else [parts[-1], Mark(TIMES), power]
    return Row(tuple(parts)) if len(parts) > 1 else parts[0]


@lru_cache(maxsize=4096)
def symbol(text: str) -> Node:
    """`A′_s,req^*`: `_` starts the subscript and `^` the superscript. `φ(t,t_0)` has arguments."""
    if call := re.fullmatch(r"([^()]*[^()_^/,])\(([^()]+)\)", text):
        arguments = [piece for part in call[2].split(",") for piece in (Mark(","), symbol(part.strip()))]
        return Row((symbol(call[1]), Fenced(Row(tuple(arguments[1:])))))
    if "/" in text and "(" not in text and all(text.split("/")):
        return Row(tuple(piece for part in text.split("/") for piece in (Mark("/"), symbol(part)))[1:])
    primes = text.count("'") + text.count("′")
    body, _, sup = re.sub("['′]", "", text).partition("^")
    base, _, sub = body.partition("_")
    # Latin and small Greek letters are italic; an abbreviation is not.
    runs = (
        [base] if re.fullmatch("[A-Za-z]{2,}", base) else re.findall("[A-Za-zα-ω]\u0304?|[^A-Za-zα-ω]+", base)
    )
    letters = [Letters(run, bool(re.fullmatch("[A-Za-zα-ω]\u0304?", run))) for run in runs]
    head = letters[0] if len(letters) == 1 else Row(tuple(letters))
    above: list[Node] = [Mark("′")] * primes
    if sup:
        above.append(Mark("∗") if sup == "*" else Letters(sup))
    if not sub and not above:
        return head
    return Scripts(head, _index(sub) if sub else None, row(*above) if above else None)


def _index(text: str) -> Node:
    """Upright, but for Latin letters with an l among them: an upright l reads as 1."""
    parts = re.split("([a-zA-Z]*l[a-zA-Z]*)", text)
    letters = [
        Letters(run, bool(at % 2))
        for at, part in enumerate(parts)
        for run in (part if at % 2 else [part])
        if run
    ]
    return letters[0] if len(letters) == 1 else Row(tuple(letters))


def plain(node: Node | None) -> str:
    """On one line of ordinary text."""

    def part(inner: Node) -> str:
        return (
            f"({plain(inner)})" if len(items_of(inner)) > 1 or isinstance(inner, Fraction) else plain(inner)
        )

    match node:
        case None:
            return ""
        case Operator():
            return node.text if node.text in (TIMES, "/") else f" {node.text} "
        case Row():
            return "".join(map(plain, node.items))
        case Fenced():
            return node.pair[0] + plain(node.body) + node.pair[1]
        case Fraction():
            return f"{part(node.above)}/{part(node.below)}"
        case Radical():
            return f"{'√' if node.degree == 2 else '∛'}({plain(node.body)})"
        case Scripts():
            sup = part(node.sup) if node.sup else ""
            sub = f"_{plain(node.sub)}" if node.sub else ""
            return plain(node.base) + sub + (f"^{sup}" if sup.strip("′") else sup)
        case Link():
            return plain(node.body)
    return node.text
