"""A typed unit, in Russian or international symbols."""

import re
from collections.abc import Mapping

from normtrace.inputs.numbers import with_carets
from normtrace.inputs.unreadable import Unreadable
from normtrace.model.diagnostics import did_you_mean
from normtrace.model.i18n import tr, use_language
from normtrace.model.letters import latin_by_look, plain
from normtrace.model.printing import format_unit
from normtrace.model.units import (
    DIMENSIONLESS,
    RUSSIAN_SYMBOLS,
    Unit,
    UnknownUnit,
    compose_unit,
    unit_text,
)

_OTHER_SPELLINGS = {
    "day": "сутки суток д дн день дня дней d days",
    "hour": "час часа часов h hours",
    "s": "сек",
    "L": "l",
    "kgf": "кГс кГ Kgf KGF КГС",
    # As analysis programs write them.
    "kN": "KN КН",
    "tf": "tonf Tonf TONF Mton MTon MTON Тс ТС",
    "t": "Т",
    "kip": "Kip KIP kips Kips KIPS",
    "deg": "град",
    "degC": "℃",
    "year": "года лет yr years",
    "week": "неделя недели недель weeks",
}
# A moment is often written with no sign between its force and its arm.
_MOMENTS = {
    spell(force) + spell(arm): f"{force}*{arm}"
    for force in ("N", "kN", "MN", "kgf", "tf")
    for arm in ("mm", "cm", "m")
    for spell in (str, RUSSIAN_SYMBOLS.__getitem__)
}
_AMBIGUOUS = {
    "кгсм": "кгс·м, кгс·см",
    "тсм": "тс·м, тс·см",
    "ton": "t, tf",
    "Ton": "t, tf",
    "ton_force": "tf",
}
_SPELLINGS = {
    **{symbol: symbol for symbol in RUSSIAN_SYMBOLS},
    **{russian: symbol for symbol, russian in RUSSIAN_SYMBOLS.items()},
    **{word: symbol for symbol, words in _OTHER_SPELLINGS.items() for word in words.split()},
    **{word: product for word, product in _MOMENTS.items() if word not in _AMBIGUOUS},
    "тм": "t*m",
    "Тм": "t*m",
    "KNm": "kN*m",
}
_BY_LOOK = {latin_by_look(word): symbol for word, symbol in _SPELLINGS.items()}
_IMPERIAL = ("kip", "lb", "lbf", "ft", "in", "inch", "ksi", "psi", "ksf", "psf")

# Some programs print a moment all in capitals, where M can only be the metre.
_IN_CAPITALS = re.compile(r"^(KN|KIPS?|Kip|TONF|MTON|KGF)[-* ]?(MM|CM|METE|M|FT|Ft|FEET|INCH|IN)$")
_ARMS = {"mete": "m", "feet": "ft"}

# Too loose to read a value by, yet they show that a column holds a load.
_SHORTHANDS = {
    r"\b[Tt]ons?\b|^T(?=[-*·. ]m\b)": "tf",
    r"\b(тс|кгс?)м\b": r"\1*м",
    r"^[Tt]m\b": "tf*m",
    r"^kgm\b": "kgf*m",
    r"^[kK](?=-(ft|in)\b)": "kip",
    r"^daN(?=m?\b)": "kgf",
}
_WEIGHTS = {"kg": "kgf", "t": "tf", "lb": "lbf"}
_ANGLES = ("deg", "rad", "degree", "degrees", "radian", "radians")
_PURE = (*_ANGLES, "percent", "permille")  # pint has constants too, and 2 pi is a formula
_WORD = re.compile(r"[^\W\d]+|°C?|[‰℃]")


def read_unit(text: str, wanted: Unit, symbols: Mapping[str, Unit]) -> Unit:
    """The unit that the text names, which must measure what `wanted` does."""
    shown = format_unit(wanted.text)
    if not text and wanted.text:
        raise Unreadable(tr("the number needs a unit, such as {unit}", unit=shown))
    if text == wanted.text:
        return wanted
    unit = _compose(_international(text), text, wanted, symbols)
    # Angles and percentages have no dimension to tell them apart.
    if unit.dimension == wanted.dimension and (unit.text in _ANGLES) == (wanted.text in _ANGLES):
        # What is declared in K is a difference, and a difference of 20 °C is one of 20 K.
        return unit if wanted.offset else unit._replace(offset=wanted.offset)
    weight = _as_weight(unit.text)
    if weight != unit.text and _compose(weight, text, wanted, symbols).dimension == wanted.dimension:
        with use_language("ru"):
            russian = unit_text(weight)
        raise Unreadable(
            tr(
                "{found} has a mass where a force is meant; write {unit} or {russian} (1 тс = 1000 кгс)",
                found=text,
                unit=weight,
                russian=russian,
            )
        )
    if not wanted.text:
        raise Unreadable(tr("wrong dimension: expected a pure number, not {found}", found=text))
    raise Unreadable(tr("wrong dimension: {found} cannot be converted to {unit}", found=text, unit=shown))


def guess_unit(text: str, symbols: Mapping[str, Unit]) -> Unit | None:
    """What an analysis program would mean by the text, where a mass stands for its weight.

    It serves to tell units from words and loads from sizes, never to read a value.
    """
    for shorthand, meant in _SHORTHANDS.items():
        text = re.sub(shorthand, meant, text)
    try:
        symbolic = _as_weight(_international(text))
        # pint would take many a word for a unit.
        return compose_unit(symbolic, lambda s: _from_pint(s) if s in _IMPERIAL else symbols.get(s))
    except (Unreadable, UnknownUnit):
        return None


def _as_weight(text: str) -> str:
    return _WORD.sub(lambda word: _WEIGHTS.get(word[0], word[0]), text)


def _international(typed: str) -> str:
    """`кН·м` as kN*m, in the notation of the rule files."""
    text = with_carets(plain(typed)).removesuffix(".")
    text = _IN_CAPITALS.sub(lambda m: f"{m[1]}*{_ARMS.get(m[2].lower(), m[2].lower())}", text)
    text = re.sub(r"^\(([^()/]*)\)(?= ?/)", r"\1", text)
    text = re.sub(r"[°º˚] ?[CС]\b", "°C", text)
    text = re.sub(r"^(кв|куб)\.? ?(\w+)$", lambda m: f"{m[2]}^{len(m[1])}", text)
    text = re.sub(r" *([*/^]) *", r"\1", re.sub(r"[·⋅∙•×]|\.(?!\d)|(?<=\w)-(?=[^\W\d])", "*", text))
    text = re.sub(r"(?<=[^\W\d])(?=-?\d)", "^", re.sub(" +", "*", text))

    def symbol(match: re.Match[str]) -> str:
        word = match[0]
        if word in _AMBIGUOUS or word == "tons":
            options = _AMBIGUOUS.get(word, _AMBIGUOUS["ton"])
            raise Unreadable(tr("{text} is ambiguous; write one of {options}", text=word, options=options))
        # In Latin text H and c are units of their own, so only a Russian layout excuses them.
        found = _SPELLINGS.get(word) or (word if typed.isascii() else _BY_LOOK.get(latin_by_look(word), word))
        return found.replace("*", "/") if text[: match.start()].endswith("/") else found

    return re.sub(r"/\(([^()/]*)\)", lambda m: "/" + m[1].replace("*", "/"), _WORD.sub(symbol, text))


def _from_pint(symbol: str) -> Unit | None:
    from normtrace.compiler.units import unit_from_pint

    return unit_from_pint(symbol)


def _compose(text: str, typed: str, wanted: Unit, symbols: Mapping[str, Unit]) -> Unit:
    def lookup(symbol: str) -> Unit | None:
        if symbol in symbols:
            return symbols[symbol]
        # mPa and Mm are real units, but here they are slips of the shift key.
        if not symbol.isascii() or (symbol not in _IMPERIAL and symbol.lower() in map(str.lower, _SPELLINGS)):
            return None
        unit = _from_pint(symbol)
        return None if unit and unit.dimension == DIMENSIONLESS and symbol not in _PURE else unit

    try:
        unit = compose_unit(text, lookup)
    except UnknownUnit as unknown:
        symbol = typed if str(unknown) == text else str(unknown)
        slipped = (word for word in _SPELLINGS if len(word) > 1 and word.lower() == symbol.lower())
        hint = did_you_mean(symbol, slipped)
        expected = tr("; expected {things}", things=format_unit(wanted.text) or tr("a pure number"))
        raise Unreadable(tr("unknown unit {name}", name=symbol) + (hint or expected)) from None
    if not 1e-60 < unit.factor < 1e60:
        raise Unreadable(tr("the number is too long or too large"), "too_large")
    return unit
