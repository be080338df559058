"""A typed number: its digits, its power of ten, and the text after it."""

import re
from collections.abc import Iterable
from fractions import Fraction

from normtrace.inputs.unreadable import Unreadable
from normtrace.model.i18n import tr
from normtrace.model.letters import plain
from normtrace.model.limits import MOST_DIGITS, MOST_EXPONENT, MOST_VALUE_LENGTH

_CLEAN = re.compile(r"(-?[0-9]{1,20})(?:\.([0-9]{1,20}))?(?: ([A-Za-z%].*))?")

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ *
    (?:
        10\ *\^\ *(?P<alone>[-+]?\d+|\([-+]?\d+\))
      | (?=[.,]?\d)
        (?P<whole>
            [1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)
          | (?P<commas>[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?![\d,])|,\d{3}(?=\.\d)))
          | \d*
        )
        (?:(?P<mark>[.,])(?P<decimals>(?:\d{3}\ )+\d{1,3}(?![\d/])|\d+|(?<=\.)))?
        (?:(?:[eEеЕ]|\ *[*·⋅∙•×xх]\ *10\ *\^\ *)(?P<exponent>[-+]?\d+|\([-+]?\d+\)))?
    )
    \ *(?P<rest>(?:(?![xх]\ *\d)[^\W\d_]|[%‰°˚℃]|(?<=\ )1\ ?/).*)?""",
    re.VERBOSE,
)
_FRACTION = re.compile(r"([-+]?[0-9]{1,9}(?:\.[0-9]{1,9})?) ?/ ?([0-9]{1,9}(?:\.[0-9]{1,9})?)")
_RUSSIAN = re.compile("[А-яЁё]")
_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+")
_LOWERED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf|infinity|∞)(\W.*)?", re.IGNORECASE)


def with_carets(text: str) -> str:
    """Every power written with `^`."""
    return _RAISED.sub(lambda power: "^" + power[0].translate(_LOWERED), text).replace("**", "^")


def read_fraction(text: str) -> Fraction | None:
    """`5/48`; None for any other form."""
    if "/" not in text or not (match := _FRACTION.fullmatch(plain(text))):
        return None
    if not Fraction(match[2]):
        raise Unreadable(tr("{text} is not a finite number", text=text))
    return Fraction(match[1]) / Fraction(match[2])


def split_number(text: str, decimal: str | None) -> tuple[int, int, str]:
    """`1,25 m` as (125, -2, "m")."""
    if clean := _CLEAN.fullmatch(text):
        whole, decimals, rest = clean.groups("")
        return int(whole + decimals), -len(decimals), rest
    match = _NUMBER.fullmatch(with_carets(plain(text)))
    if not match:
        raise Unreadable(_why_no_number(text))
    parts = match.groupdict("")
    whole = "1" if parts["alone"] else re.sub("[ ',]", "", parts["whole"])
    decimals = parts["decimals"].replace(" ", "")
    # Those who write Russian units do not group thousands with a comma, unless their file proves it.
    if decimal is None and _RUSSIAN.search(parts["rest"]):
        decimal = ","
    if _is_ambiguous(match) and decimal != ",":
        if decimal is None:
            raise Unreadable(
                tr(
                    "{text} is ambiguous: the comma may mark decimals or thousands; write {small} or {large}",
                    text=f"{whole},{decimals}",
                    small=f"{whole}.{decimals}".rstrip("0").rstrip("."),
                    large=whole + decimals,
                )
            )
        whole, decimals = whole + decimals, ""
    exponent = int((parts["alone"] or parts["exponent"]).strip("()") or 0)
    if len(whole + decimals) > MOST_DIGITS or abs(exponent) > MOST_EXPONENT:
        raise Unreadable(tr("the number is too long or too large"), "too_large")
    return int(parts["sign"] + whole + decimals), exponent - len(decimals), parts["rest"]


def _is_ambiguous(match: re.Match[str]) -> bool:
    """`1,500`; but nobody groups thousands as `0,500`, `1234,500` or `1,500e3`."""
    if match["mark"] != "," or (match["exponent"] and len(match["whole"]) == 1):
        return False
    return len(match["decimals"]) == 3 and 0 < len(match["whole"]) <= 3 and match["whole"][0] != "0"


def _why_no_number(text: str) -> str:
    message = tr("{text} is not a number", text=text)
    if _NOT_FINITE.fullmatch(text):
        return tr("{text} is not a finite number", text=text)
    if re.match(r"[-+]?\d{1,3}\.\d{3}[.,]\d", text):
        return message + tr("; separate thousands with a space, or not at all")
    if re.search(r"\d *[-+*/:^·×xх] *\d", text):
        return message + tr("; give one value, not a range or a formula")
    return message


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The mark that these values of one file prove, if they agree; it decides what `1,500` is.

    A decimal point alone proves nothing: people type their commas into a file that had points.
    """
    marks = set()
    for text in texts:
        match = len(text) <= MOST_VALUE_LENGTH and _NUMBER.fullmatch(with_carets(plain(text)))
        if match and not _is_ambiguous(match):
            marks.add("thousands" if match["commas"] else match["mark"])
    marks.discard(None)
    return "," if marks == {","} else "." if "thousands" in marks and "," not in marks else None
