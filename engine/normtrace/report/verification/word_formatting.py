"""Which formatting of a Word file leaves its text as plain to read as it was written."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

_PREFIXES = {
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main": "w",
    "http://schemas.openxmlformats.org/officeDocument/2006/math": "m",
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
    "http://schemas.microsoft.com/office/word/2010/wordml": "w14",
}
_HARMLESS = re.compile(
    "w:(bCs|iCs|[biu]|lang|noProof|kern|szCs|keepNext|keepLines|widowControl|jc|tabs|contextualSpacing"
    "|outlineLvl|suppress(AutoHyphens|LineNumbers)|pageBreakBefore|snapToGrid|overflowPunct|numPr|[pr]Style"
    "|tbl(Style|W|Layout|Look|Header|CellMar)|cantSplit|vAlign|(header|footer)Reference|type|pgNumType"
    "|titlePg|docGrid|vertAlign)|w14:ligatures"
    "|m:(nor|lit|sty|jc|(beg|end|sep)Chr|degHide|type|grow|argSz)"
)
_GROUPS = re.compile("w:(p|r|tbl|tr|tc|sect)Pr|w:(tblPrEx|[pr]PrDefault|pBdr|tblBorders|tcBorders)|m:ctrlPr")
_FONTS = ("Times New Roman", "Cambria", "Cambria Math", "Courier New", "Liberation Serif", "Calibri")
OFF = ("0", "false", "off", "none", "nil")


def name_of(element: Element) -> str:
    """With its usual prefix. The elements of drawings go without one."""
    space, _, name = element.tag.lstrip("{").rpartition("}")
    return f"{_PREFIXES[space]}:{name}" if space in _PREFIXES else name


def attributes(element: Element | None) -> dict[str, str]:
    return {} if element is None else {key.rpartition("}")[2]: text for key, text in element.attrib.items()}


def value_at(element: Element, path: str, default: str = "") -> str:
    """The `val` of the element at a path of names without prefixes."""
    found = element.find("/".join(f"{{*}}{name}" for name in path.split("/")))
    return default if found is None else attributes(found).get("val", "true")


def _lightness(colour: str, auto: float) -> float:
    return sum(bytes.fromhex(colour)) / 765 if re.fullmatch("[0-9A-Fa-f]{6}", colour) else auto


def _within(values: dict[str, str], keys: str, low: int, high: int) -> bool:
    numbers = (text for key, text in values.items() if re.fullmatch(keys, key))
    return all(re.fullmatch(r"-?\d+", text) and low <= int(text) <= high for text in numbers)


def _is_harmless(name: str, values: dict[str, str], has_text: bool) -> bool:
    """Lengths are in twentieths of a point, and sizes of type in halves."""
    match name.removeprefix("w:"):
        case "sz":
            return not has_text or _within(values, "val", 12, 56)
        case "color":
            themed = (
                re.fullmatch(r"text\d|dark\d|", values.get("themeColor", "")) and "themeTint" not in values
            )
            return bool(themed) and _lightness(values.get("val", ""), 0) < 0.5
        case "shd":
            plain = values.get("val") in ("clear", "nil") and "themeFill" not in values
            return plain and _lightness(values.get("fill", ""), 1) > 0.85
        case "rFonts":
            return all(values.get(key, _FONTS[0]) in _FONTS for key in ("ascii", "hAnsi"))
        case "spacing":
            tall = not has_text or _within(values, "line", 160, 720)
            return tall and _within(values, "val", -5, 20) and _within(values, "before|after", 0, 4000)
        case "ind" | "tblInd":
            return _within(values, ".*(?<!type)", -200, 3000)
        case "tcW":
            return _within(values, "w", 200, 12000)
        case "trHeight":
            return values.get("hRule") != "exact"
        case "top" | "bottom" | "left" | "right" | "start" | "end" | "insideH" | "insideV":
            return _within(values, "sz", 0, 24)
        case "pgSz":
            return _within(values, "w|h", 11000, 17000)
        case "pgMar":
            return _within(values, ".*", 0, 3000)
        case "cols":
            return values.get("num", "1") == "1"
        case "textDirection":
            return values.get("val") in ("lrTb", "btLr")
    return bool(_HARMLESS.fullmatch(name)) or values.get("val") in OFF


def foreign_properties(properties: Element, has_text: bool = True) -> Iterator[str]:
    for element in properties:
        name, values = name_of(element), attributes(element)
        if _GROUPS.fullmatch(name):
            yield from foreign_properties(element, has_text)
        elif not _is_harmless(name, values, has_text):
            yield " ".join([name, *(f'{key}="{text}"' for key, text in values.items())])


class Styles:
    def __init__(self, root: Element) -> None:
        self._defaults = root.findall("{*}docDefaults")
        self._by_id: dict[str, list[Element]] = {}
        self.default_ids = []
        for style in root.findall("{*}style"):
            values = attributes(style)
            self._by_id.setdefault(values.get("styleId", ""), []).append(style)
            if values.get("default", "0") not in OFF:
                self.default_ids.append(values.get("styleId", ""))

    def chain(self, *ids: str) -> list[Element]:
        """These styles, then those that they are based on."""
        found = [style for name in ids for style in self._by_id.get(name, ())]
        for style in found:
            found += [base for base in self._by_id.get(value_at(style, "basedOn"), ()) if base not in found]
        return found

    def foreign(self, used: set[str]) -> Iterator[str]:
        for defaults in self._defaults:
            yield from foreign_properties(defaults)
        for style in self.chain(*sorted(used), *self.default_ids):
            for part in style:
                if _GROUPS.fullmatch(name_of(part)):
                    yield from foreign_properties(part)
                if name_of(part) == "w:tblStylePr" or part.find(".//{*}vertAlign") is not None:
                    yield f"w:style {attributes(style).get('styleId')}"
