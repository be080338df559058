"""The printed symbol of a name: `R_bt_ser` is R with the subscript bt,ser."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping

from normtrace.model.expressions import names_in
from normtrace.model.rules import Quantity, expressions_of


def _greek(word: str) -> str | None:
    case = "CAPITAL" if word[:1].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {word.upper().replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        return None


def symbol_of(name: str, subscripts: Mapping[str, str]) -> str:
    """Empty for a name made of words."""
    head, *parts = name.rstrip("'").split("_")
    letters, digits = head.rstrip("0123456789"), head[len(head.rstrip("0123456789")) :]
    base = _greek(letters) or (letters if len(letters) == 1 else None)
    if base is None:
        return head if len(head) <= 3 and not head.islower() and not parts else ""

    def respell(part: str) -> str:
        word = re.match(r"[A-Za-z]*", part)
        stem = word[0] if word else ""
        return subscripts.get(part) or (subscripts.get(stem) or _greek(stem) or stem) + part[len(stem) :]

    star = "^*" if "star" in parts else ""
    index = ",".join(respell(part) for part in (digits, *parts) if part and part != "star")
    return base + "′" * name.count("'") + (f"_{index}" if index else "") + star


def with_index(symbol: str, index: str) -> str:
    if not symbol or not index:
        return symbol
    if call := re.fullmatch(r"([^()]*[^()_^/,])(\([^()]+\))", symbol):
        return with_index(call[1], index) + call[2]
    body, caret, superscript = symbol.partition("^")
    return f"{body}{',' if '_' in body else '_'}{index}{caret}{superscript}"


def _copy_index(name: str) -> str:
    """The row of a list is in the symbol already."""
    copies = [step for step in name.split(".") if not step.isdigit()][:-1]
    return ",".join(copies).replace("_", ",")


def with_distinct_symbols(quantities: dict[str, Quantity]) -> dict[str, Quantity]:
    """Of two quantities that would look alike in one formula, that of a copy is indexed by its name."""
    alike: set[str] = set()
    for expr in (expr for quantity in quantities.values() for expr in expressions_of(quantity)):
        symbols = {name: quantities[name].symbol for name in names_in(expr) if name in quantities}
        counts = Counter(symbols.values())
        alike.update(name for name, symbol in symbols.items() if symbol and counts[symbol] > 1)
    return quantities | {
        name: copy._replace(symbol=with_index(copy.symbol, _copy_index(name)))
        for name in alike
        if (copy := quantities[name]).instance
    }
