"""Every small slip that can be made in the adopted rules of a folder, found from the parser's positions."""

import re
from decimal import Decimal
from typing import NamedTuple

from lark import Token, Tree

from normtrace.files.folder import module_file
from normtrace.language.parser import blocks, parse_file, parse_tree

FORMULA_KINDS = ("constant", "sign", "exponent", "comparison")

_SPARED_STATEMENTS = {"claim", "drawing"}
_SPARED_PARTS = {"departure", "bounds", "usual"}
_NUMBER = re.compile(r"(-?[\d.]+)(e[-+]?\d+)?")
_SIGNS = {"+": "-", "-": "+"}
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "!=", "!=": "="}
_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_EXTREMES = {"least": "most", "most": "least", "min": "max", "max": "min"}
_ROOTS = {"sqrt": "cbrt", "cbrt": "sqrt"}
_FLAGS = {"true": "false", "false": "true"}


class Mutant(NamedTuple):
    file: str
    line: int
    column: int
    kind: str  # one of FORMULA_KINDS, "cell" or "strictness"
    old: str
    new: str
    statement: range  # its lines

    def applied_to(self, text):
        lines = text.split("\n")
        before, rest = lines[self.line - 1][: self.column - 1], lines[self.line - 1][self.column - 1 :]
        assert rest.startswith(self.old), self
        lines[self.line - 1] = before + self.new + rest.removeprefix(self.old)
        return "\n".join(lines)


def mutants_of(folder):
    for file in map(module_file, folder.modules()):
        text = folder.text(file)
        for (first, block), statement in zip(blocks(text), parse_file(text, file).statements, strict=True):
            if statement.kind in _SPARED_STATEMENTS:
                continue
            lines = range(first, first + block.count("\n") + 1)
            for kind, token, new in _slips(parse_tree(block)):
                yield Mutant(file, first + token.line - 1, token.column, kind, str(token), new, lines)
            for cell, new in _wrong_cells(statement.table) if statement.kind == "table" else ():
                yield Mutant(file, cell.at.line, cell.at.column, "cell", cell.words[0], new, lines)


def _tenth_more(number):
    digits, power = _NUMBER.fullmatch(number).groups("")
    return f"{Decimal(digits) * Decimal('1.1') or Decimal('0.1')}{power}"


def _slips(node):
    """(kind, token, new text) for each place under the node."""
    if not isinstance(node, Tree) or node.data in _SPARED_PARTS:
        return
    parts = node.children
    match node.data, parts:
        case "number" | "table", _:
            numbers = (part for part in parts if isinstance(part, Token) and part.type == "NUMBER")
            yield from (("constant", number, _tenth_more(number)) for number in numbers)
        case "binary", [_, "+" | "-" as sign, _]:
            yield "sign", sign, _SIGNS[sign]
        case "binary", [base, "^", Tree(data="number", children=[power, None])]:
            yield "exponent", power, str(Decimal(power) + 1)
            parts = [base]
        case "minus", _:
            yield "sign", Token("MINUS", "-", line=node.meta.line, column=node.meta.column), ""
        case "call", [function, *_] if function in _ROOTS:
            yield "exponent", function, _ROOTS[function]
        case "call" | "clamp", [word, *_] if word in _EXTREMES:
            yield "comparison", word, _EXTREMES[word]
        case "comparison", _:
            for sign in parts[1::2]:
                yield "comparison", sign, _REVERSED[sign]
                if sign in _STRICTNESS:
                    yield "strictness", sign, _STRICTNESS[sign]
    for part in parts:
        yield from _slips(part)


def _wrong_cells(table):
    """A number grows by a tenth, and an option becomes the next one that the table holds."""
    body = table.rows[len(table.column_axes) :]
    cells = [cell for row in body for cell in row[len(table.row_axes) :] if cell.words not in ((), ("-",))]
    options = list(dict.fromkeys(cell.words[0] for cell in cells))
    for cell in cells:
        old = cell.words[0]
        if _NUMBER.fullmatch(old):
            yield cell, _tenth_more(old)
        elif old in _FLAGS:
            yield cell, _FLAGS[old]
        elif len(options) > 1:
            yield cell, options[(options.index(old) + 1) % len(options)]
