"""The words and symbols of exported tables, in English, Russian and Ukrainian.

They only raise doubts, name rows and draft a mapping. No value is read on their word.
"""

import re
from typing import Literal

from normtrace.model.letters import latin_by_look

LoadKind = Literal["prestress", "torsion", "shear", "axial", "moment", "force"]


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


# The first that fits decides.
_LOAD_WORDS: dict[LoadKind, re.Pattern[str]] = {
    "prestress": _words(r"^pre-?stress|^self-stress|обжат"),
    "torsion": _words(r"torsion|torque|крут[яин]|кручен"),
    "shear": _words(r"shear|поперечн\w+ (сил|усил|зусил)|^поперечн\w+$|перерез"),
    "axial": _words(
        r"axial|normal force|^tension$|^compression$|^продольн\w+$|"
        r"(продольн|поздовжн|осев|нормальн)\w+ (\w+ )?(сил|усил|зусил)"
    ),
    "moment": _words(r"moment|\bmom\b|bending|sagging|hogging|^b\.m\b|момент|\bмом\b|изгиб|згин"),
    "force": _words(r"force|\bсил[аы]?\b|усили|зусилл"),
}
_EXTREME = _words(r"^(max|min|abs|макс|мин|расч|норм|полн)\w*[. ]+")
_NO_LOAD = _words(r"inertia|инерци|інерці|сопротивлен|статическ")
_QUALIFIER = (
    r"(?:[ _.\-/]?(?:max|min|abs|ed|sd|ser|sls|uls|tot|total|full|long|short|design|dl|top|bot|"
    r"span|sup|mid|pos|neg|sag|hog|[123]|"
    r"[dlu+-]|[ _-][ijn]|k?N[ *]?m?|tf?m|мах|макс|мин|дл|длит|н|норм|расч|полн|изг|оп|пр)){0,3}"
)


def _symbols(pattern: str) -> re.Pattern[str]:
    return re.compile(latin_by_look(f"(?:{pattern}){_QUALIFIER}".upper()))


_LOAD_SYMBOLS: dict[LoadKind, re.Pattern[str]] = {
    "torsion": _symbols("T|M_?(?:k|t|кр)"),
    "shear": _symbols("[QV][_ -]?(?:[xyz]{1,2}|[123]{1,2})?|F[_ -]?[yz]"),
    "axial": _symbols("N[_ -]?[xy]{0,2}|P|F[_ -]?(?:x|xx|yy|11|22)"),
    "moment": _symbols("B?M[_ -]?(?:[xyz]{1,2}|[123]{1,2})?"),
    "force": _symbols("F"),
}

# A bare `Load` is the load case of several programs.
SPREAD_LOAD = _words(r"^udl$|^(line|uniform|distributed|area) load$|^(\w+ая )*нагрузка$")
LONG_TERM = _words(
    r"long[- _]?term|sustained|permanent|lasting|длит|тривал|[_ ](dl|l)$|^[MМNQq][_ ]?(дл|dl)$|[_ ]дл$"
)
# Columns that tell apart the rows of one element, and those that name it.
WITHIN_ELEMENT = _words(
    r"station|\bdist|\bloc|position|section|\bnode|joint|\bjt\b|point|\bpart\b|\bend\b|step|case|comb|\bload|"
    r"^l/?c$|^[xs]$|сеч|перер|узел|узл|вузол|точк|загруж|завант|нагруз|комб|сочет|\bрс[ну]\b|критер|столб|тип"
)
ELEMENT = _words(
    r"stor(e)?y|level|floor|elem|beam|frame|member|column|wall|pier|slab|area|plate|name|label|mark|"
    r"^(id|el|no|#)$|этаж|поверх|[эе]лем|^эл\b|балк|колон|стен|плит|стерж|марка|^кэ$|^№$|номер|имя"
)
# Columns that name a load case. There `Total` is a load like any other.
LOAD_CASE = _words(r"case|comb|\bload|^l/?c$|загруж|завант|нагруз|навантаж|комб|сочет|сполуч|\bрс[ну]\b")
# Such a column names no row, and its blank cell does not mean the one above.
KIND = _words(r"type|step|^тип")
# Headings that only an analysis program writes.
EXPORTED = _words(r"^(frame|story|station|output ?case|case ?type|unique ?name|load case/combo|[VM][23])$")
# What stands in a row of units under a column that has none.
NO_UNIT = _words(r"^(|[-–—1]|text|unitless|yes/no|текст|б/р|шт\.?)$")

# What stands in place of a number that is missing.
NO_NUMBER = _words(r"^(n/?a|nan|null|none|нет|н/д)$")

# These are matched against the first cell of a row, by polars too.
TOTAL = (
    r"(?i)^\s*((итог[ои]?|всего|сумма|разом|всього|усього)\b|"
    r"((sub|grand ?)?totals?|sum|Σ|∑)(\s*[:=]|\s*$| (for|of|by)\b))"
)
SIGNATURE = (
    r"(?i)^\s*((составил|проверил|выполнил|разработал|рассчитал|утвердил|исполнил)[аи]?\b|"
    r"исполнитель|утверждаю|согласовано|инженер|гл\. |гип\b|н\. ?контр|нач\. |подпись|дата\b|примечани|"
    r"склав|перевірив|виконав|розробив|"
    r"(prepared|checked|designed|approved|made|calculated|reviewed)( by\b|:)|"
    r"signature|signed|engineer\b|date\b|notes?\b)"
)
CAPTION = _words(r"^(table\b|таблиц|загружени|комбинаци|load case|page \d|стр\. ?\d|лист \d)|^[-=_*+ ]{3,}$")
UNITS_CHANGE = _words(r"\bunits?\b|единиц|ед\. ?изм|одиниц")


def kind_in_words(text: str) -> LoadKind | None:
    if _NO_LOAD.search(text):
        return None
    return next((kind for kind, words in _LOAD_WORDS.items() if words.search(text)), None)


def kind_of_heading(name: str) -> LoadKind | None:
    """The load that a heading without its unit speaks of, in words or as a symbol such as `M3` or `Qz`."""
    if kind := kind_in_words(name):
        return kind
    # A single small letter is a size or a count.
    if len(name) == 1 and name.islower():
        return None
    symbol = latin_by_look(name.upper()).strip("|")
    if kind := next((kind for kind, symbols in _LOAD_SYMBOLS.items() if symbols.fullmatch(symbol)), None):
        return kind
    # Among other words, as in `max My`, only a moment is sure: N may stand for a number, and V for a volume.
    words = [latin_by_look(word) for word in re.split(r"[\s.]+", _EXTREME.sub("", name))]
    # A bare M after another word is an axis or a grade.
    return "moment" if words[0] == "M" or any(re.fullmatch(r"M[xyzXYZ123]{1,2}", w) for w in words) else None
