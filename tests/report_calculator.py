"""A checker with a calculator: it reads the displayed formulas of a report, and no rule or trace."""

import math
import re
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

from normtrace.report.maths import tree as m

KGF = 9.80665
SIZES = {
    "mm мм": 1e-3,
    "cm см": 1e-2,
    "m м N Н Pa Па kg кг s с K К °C rad рад": 1,
    "kN кН kPa кПа t т": 1e3,
    "MN МН MPa МПа": 1e6,
    "kgf кгс": KGF,
    "tf тс": 1e3 * KGF,
    "mg мг": 1e-6,
    "g г L л": 1e-3,
    "day сут": 86400,
    "h ч": 3600,
    "min мин": 60,
    "%": 0.01,
    "°": math.pi / 180,
}
UNITS = {name: size for names, size in SIZES.items() for name in names.split()}
FUNCTIONS = {"min": min, "max": max, "abs": abs, "exp": math.exp, "ln": math.log, "π": math.pi}
FUNCTIONS |= {"ceil": math.ceil, "floor": math.floor}
FUNCTIONS |= {"root": lambda degree, x: math.cbrt(x) if degree == 3 else math.sqrt(x), "__builtins__": {}}
NUMBER = re.compile(r"−?(?:([\d.]+)|(?:([\d.]+)·)?10\^\(−?\d+\))")
RELATION = re.compile("([=≈<>≤≥≠])")


def mathml_text(element):
    """A formula as one would key it in. A symbol is `?`."""
    parts = [mathml_text(child) for child in element] if element.tag != "mi" else []
    match element.tag:
        case "mi" if len(element) or (len(element.text) == 1 and not element.attrib):
            return "?"
        case "mn":
            return element.text.replace(",", ".")
        case "mi" | "mo":
            return element.text
        case "mfrac":
            return "(({})/({}))".format(*parts)
        case "msup":
            return "{}^({})".format(*parts)
        case "msqrt":
            return f"root(2;{parts[0]})"
        case "mroot":
            return "root({1};{0})".format(*parts)
        case "msub" | "msubsup":
            return "?"
        case "mrow" if parts[:1] == ["|"]:
            return f"abs({parts[1]})"
    return "".join(parts)


def joined(lines, russian):
    text = lines[0]
    for line in lines[1:]:
        if russian and line[0] in "+−×/=≈<>≤≥≠":
            assert text[-1] == line[0], f"the sign is not repeated: {lines}"
            text = text[:-1]
        text += line
    return text


def html_formulas(html, russian):
    for found in re.findall(r'<div class="formula">.*?</div></div>|<p class="small">.*?</p>', html):
        block = ElementTree.fromstring(found)
        if block.tag == "div":
            yield joined([mathml_text(line[0]) for line in block], russian)
        else:
            yield from (mathml_text(part) for part in block if part.tag == "math")


LATEX = {"cdot": "·", "times": "×", "le": "≤", "ge": "≥", "lt": "<", "gt": ">", "ne": "≠", "approx": "≈"}
LATEX |= {",": "\u2009", "%": "%", "left": "", "right": "", "Big": "", "quad": ""}


def latex_text(latex):
    latex = latex.replace(r"\left\vert", "abs(").replace(r"\right\vert", ")").replace("{,}", ".")
    tokens = iter(re.findall(r"\\text\{[^}]*\}|\\sqrt\[3\]|\\[a-zA-Z]+|\\.|abs|\S", latex))

    def group(opened=False):
        text = ""
        assert opened or next(tokens) == "{"
        for token in tokens:
            if token == "}":
                break
            if token == r"\dfrac":
                text += f"(({group()})/({group()}))"
            elif token.startswith(r"\sqrt"):
                text += f"root({3 if '3' in token else 2};{group()})"
            elif token.startswith(r"\text"):
                text += token[6:-1]
            elif token in "^_{":
                inner = group(token == "{")
                text += {"^": f"^({inner})", "_": "?", "{": inner}[token]
            elif token.startswith("\\"):
                text += LATEX.get(token[1:], "?")
            else:
                text += "?" if token.isalpha() and token != "abs" else token.replace("-", "−")
        return text

    return group(True)


def markdown_formulas(markdown, russian):
    for block in re.findall(r"^\$\$\n(.*?)\n\$\$$", markdown, re.S | re.M):
        lines = [
            line.strip("&").removesuffix("\\\\") for line in block.split("\n") if "{aligned}" not in line
        ]
        yield joined([latex_text(line) for line in lines], russian)


class Side(NamedTuple):
    value: float
    size: float | None  # of its unit in SI
    half_digit: float | None  # only for a plain number


def python(text):
    for shown, keyed in ("−-", "·*", "×*", ";,", "[(", "])", ("^", "**"), ("\u00a0", "")):
        text = text.replace(shown, keyed)
    return text


def read_side(text, digits):
    """None unless it is all numbers."""
    text = text.replace("окр.вверх", "ceil").replace("окр.вниз", "floor")
    numbers, _, unit = text.strip().partition("\u2009")
    if "?" in text or not re.fullmatch(
        r"(?:[\d.,;\s+−·×/^()\[\]π]|root|min|max|abs|exp|ln|ceil|floor)+", numbers
    ):
        return None
    if (
        re.search(r"\(.*\u00a0\(|\u00a0\(", unit)
        or not set(re.findall(r"[^\d·/^()−.]+", unit)) <= UNITS.keys()
    ):
        return None
    assert not re.search(r"[+−·×/]−", numbers), f"a negative number needs brackets: {text}"
    size = eval(python(re.sub(r"[^\d·/^()−.]+", lambda u: repr(UNITS[u[0]]), unit))) if unit else None
    value, half_digit = eval(python(numbers), FUNCTIONS), None
    if plain := NUMBER.fullmatch(numbers):
        mantissa = plain[1] or plain[2] or "1"
        # Zeros that only fill the places before the point are not significant.
        count = len(Decimal(mantissa).as_tuple().digits) if "." in mantissa else len(mantissa.rstrip("0"))
        leading = Decimal(f"{value:.13e}").adjusted()
        half_digit = 0.5 * 10.0 ** (leading - max(count, digits) + 1) if value else 1e-9
    return Side(value, size, half_digit)


def redo(formula, digits=4):
    """Checks each `=` between numbers and each comparison. Gives the count of sums, and the last side."""
    if formula.startswith(("Condition", "Условие")):
        return 0, None
    parts = RELATION.split(formula)
    sides, signs, sums = [read_side(part, digits) for part in parts[::2]], parts[1::2], 0
    for (left, right), sign in zip(pairwise(sides), signs, strict=True):
        if sign == "=" and left and right:
            assert right.half_digit is not None, formula
            converts = left.half_digit is not None and (left.size or right.size)
            # A bare number before one in per cent is a ratio; before any other unit it is in that unit.
            bare = left.size is None and right.size != 0.01
            ratios = (
                [1]
                if bare or not converts
                else [(left.size or 1) / (right.size or 1), *[1] * (not left.size)]
            )
            gap = min(abs(left.value * ratio - right.value) for ratio in ratios)
            assert gap <= right.half_digit * (1 + 1e-6), f"{left.value} is not {right.value} in {formula}"
            sums += 1
    ends = [side for side, sign in zip(sides, [*signs, ""], strict=True) if sign not in ("=", "≈")]
    for (left, right), sign in zip(pairwise(ends), [s for s in signs if s not in "=≈"], strict=True):
        if left and right:
            a, b = left.value * (left.size or 1), right.value * (right.size or 1)
            assert {"<": a < b, ">": a > b, "≤": a <= b, "≥": a >= b, "≠": a != b}[sign], formula
    return sums, sides[-1]


def keyed_in(node, values):
    """The symbols of a displayed formula as Python, with each value in SI."""
    match node:
        case m.Link():
            # A power stands on the symbol's own scripts.
            power = node.body.sup if isinstance(node.body, m.Scripts) else None
            is_power = isinstance(power, m.Row) and not isinstance(power.items[0], m.Mark | m.Letters)
            return f"({values[node.name]!r})" + (f"**({keyed_in(power, values)})" if is_power else "")
        case m.Row():
            return _keyed_row(list(node.items), values)
        case m.Fraction():
            return f"(({keyed_in(node.above, values)})/({keyed_in(node.below, values)}))"
        case m.Fenced():
            return ("abs" if node.pair == "||" else "") + f"({keyed_in(node.body, values)})"
        case m.Radical():
            return f"root({node.degree},{keyed_in(node.body, values)})"
        case m.Scripts():
            return f"{keyed_in(node.base, values)}**({keyed_in(node.sup, values)})"
        case m.Digits():
            return node.text.replace(",", ".")
    return python(node.text)


def _keyed_row(items, values):
    text = ""
    while items:
        item = items.pop(0)
        if item != m.THIN_SPACE and not (item == m.Words(" ") and not text.endswith(",")):
            text += keyed_in(item, values)
        elif isinstance(items[0], m.Fenced):
            text += f"/{_size(items.pop(0).body)!r}"
        else:
            unit = [items.pop(0)]
            while items and isinstance(items[0], m.Letters | m.Scripts):
                unit.append(items.pop(0))
            text += f"*{_size(m.Row(tuple(unit)))!r}"
            text = f"({text})" if item == m.THIN_SPACE else text
    return text


def _size(unit):
    return eval(python(re.sub(r"[^\d·/^()−.]+", lambda found: repr(UNITS[found[0]]), m.plain(unit))))


def evaluated(node, values):
    return eval(keyed_in(node, values), FUNCTIONS)


def sides_of(node):
    """The parts of a line between its relations."""
    sides = [[]]
    for item in m.items_of(node):
        if isinstance(item, m.Operator) and RELATION.fullmatch(item.text):
            sides.append([])
        else:
            sides[-1].append(item)
    return [m.Row(tuple(side)) for side in sides]


def names_in(node):
    if isinstance(node, m.Link):
        return {node.name}
    return set().union(*map(names_in, node)) if isinstance(node, tuple) else set()
