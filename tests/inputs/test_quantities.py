"""Typed values. Every expected value is worked out from the definitions of the units."""

from fractions import Fraction

import pytest

from normtrace.compiler.units import rule_units
from normtrace.inputs.quantities import QuantityReader, Unreadable, decimal_mark
from normtrace.model.i18n import Text
from normtrace.model.rules import Choice, Type
from normtrace.model.units import RUSSIAN_SYMBOLS, compose_unit

KGF = Fraction("9.80665")


def read(text, type_="", decimal=None):
    if isinstance(type_, str):
        type_ = Type(unit=compose_unit(type_, rule_units().get)) if type_ else Type()
    return QuantityReader(rule_units()).read(text, type_, decimal).exact


def cause(text, type_=""):
    with pytest.raises(Unreadable) as caught:
        read(text, type_)
    return caught.value.message


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        ("0.14", ["0,14", ",14", ".14", "+0.140", "14 %", "14%", "1,4e-1", "1,4·10⁻¹", "14*10^(-2)", "140‰"]),
        (
            "8000",
            ["8 000", "8\xa0000", "8\u202f000", "8\u2009000,0", "8'000", "8,000.0", "8000.", "\u200b8000"],
        ),
        ("200000", ["2·10^5", "2e5", "2E+05", "2е5", "2×10⁵", "2 х 10^5", "2*10**5", "2,000E+05"]),
        ("100000", ["10^5", "10⁵", "1e5"]),
        ("-5", ["-5", "−5", "–5", "− 5"]),
        ("10", ["010"]),
        ("0.5", ["0,500"]),
        ("1.5", ["1,5", "1,50", "1,5000", "1.500"]),
        ("1234.5", ["1234,500", "1 234,500"]),
        ("1500000", ["1,500,000", "1 500 000"]),
        ("0.00015", ["0,000 15"]),
    ],
)
def test_numbers(value, spellings):
    assert {text: read(text) for text in spellings} == dict.fromkeys(spellings, Fraction(value))


@pytest.mark.parametrize(
    ("unit", "si", "spellings"),
    [
        ("mm", "0.14", ["140 мм", "140мм", "140mm", "14 см", "14 cм", "0,14 м", "140 мм.", "140\xa0mm"]),
        ("mm^2", "0.00055", ["5,5 см2", "5.5 cm²", "5.5cm2", "550 мм^2", "5,5 кв. см", "550 mm**2"]),
        ("kN*m", "8000", ["8 кН·м", "8 кНм", "8kNm", "8 кН м", "8 кН*м", "8 кН.м", "8 kN-m", "8 000 Нм"]),
        ("kN*m", 2000 * KGF, ["2 тс·м", "2000 кгс × м", "2·10^5 кгс·см"]),
        ("MPa", 300 * KGF * 10**4, ["300 кгс/см²", "300 кгс / см2", "300 kgf*cm^-2", "300 кГ/см2"]),
        ("MPa", 2 * 10**11, ["200 ГПа", "2e5 Н/мм2", "2e5 H/мм2", "200 000 МПа", "2e5 MПa", "2e5 МРа"]),
        ("kN", 5, ["5 Н", "5 N"]),
        ("day", 28 * 86400, ["28 сут", "28 сут.", "28 суток", "28 days", "672 ч", "2 419 200 с"]),
        ("1/day", Fraction(1, 8 * 86400), ["0,125 1/сут", "0.125 сут⁻¹", "0,125 сут-1"]),
        ("degC", "253.15", ["-20 °C", "−20°С", "-20 ℃", "-20 ºC", "253.15 K"]),
        ("K", 20, ["20 K", "20 К", "20 °C"]),
        ("mg/L", "0.3", ["0,3 г/л", "300 мг/л", "300 mg/l", "300 мг/дм3"]),
        ("kg/m/s", 1, ["1 кг/(м·с)"]),
        ("N/m", "0.5", ["0,5 Н/м"]),
        ("1/m", "0.001", ["1 Н/кНм"]),
    ],
)
def test_units(unit, si, spellings):
    assert {text: read(text, unit) for text in spellings} == dict.fromkeys(spellings, Fraction(si))


def test_each_russian_symbol_is_the_unit_that_it_spells():
    for symbol, russian in RUSSIAN_SYMBOLS.items():
        assert read(f"3 {russian}", symbol) == rule_units()[symbol].to_si(Fraction(3))


@pytest.mark.parametrize(
    ("unit", "message", "spellings"),
    [
        ("", "write 1.5 or 1500", ["1,500"]),
        ("MPa", "write 200 or 200000", ["200,000 MPa"]),
        ("", "not a finite number", ["nan", "inf", "-Inf", ".nan", ".inf", "∞"]),
        ("", "not a number", ["1 5", "12 34", "1 2345", "1,5,5", "1_000", "1,", "-", "null", "no", "5²"]),
        ("", "with a space", ["1.234,5", "1.500.000"]),
        ("mm", "one value", ["1:30", "20-30 mm", "1/2 m", "9^9^9 mm", "2·105 mm", "2x20 mm"]),
        ("", "empty", ["", "  "]),
        ("mm", "needs a unit", ["140"]),
        ("kN", "тс", ["20 т", "20 t"]),
        ("kN", "кгс", ["20 кг", "20 kg", "20 т"]),
        ("MPa", "кгс/см²", ["300 кг/см2"]),
        ("kN*m", "тс·м", ["2 тм", "2 т·м", "2 тсм"]),
        ("kN*m", "ambiguous", ["2 кгсм"]),
        ("kN", "ambiguous", ["2 ton_force", "2 ton"]),
        ("MPa", "did you mean МПа?", ["5 мПа", "5 мпа"]),
        ("kN", "unknown unit", ["5 мН", "5 mN", "5 H", "5 кн"]),
        ("mm", "unknown unit", ["5 Мм", "5 Mm", "5 М", "5 м 20 см", "14О мм"]),
        ("", "unknown unit", ["2 pi", "0b10"]),
        ("mm", "wrong dimension", ["5 с", "5 мм2", "5 %"]),
        ("%", "wrong dimension", ["60°"]),
        ("deg", "wrong dimension", ["30 %"]),
    ],
)
def test_refusals_name_their_cause(unit, message, spellings):
    assert [text for text in spellings if message not in cause(text, unit)] == []


def test_the_files_decimal_mark_decides_only_what_is_ambiguous():
    assert [read("1,500", "", mark) for mark in ",."] == [Fraction("1.5"), 1500]
    assert {read(text, "", mark) for text in ("1,5", "1.500") for mark in ",."} == {Fraction("1.5")}


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["0,14 м", "1,500 м", "Sp1.5"], ","),
        (["1,200.5 kN", "0.14 m"], "."),
        (["1,500 m", "2,500 m", "Sp1,5"], None),
        (["0.14 m"], None),
        (["0.14 m", "0,2 m"], None),
        (["1,200,000 N", "0,2 m"], None),
    ],
)
def test_what_proves_a_decimal_mark(texts, mark):
    assert decimal_mark(texts) == mark


def choice(**labels):
    texts = tuple(Text("", label) for label in labels.values())
    return Type("choice", choice=Choice("kind", tuple(labels), texts, False, None))


GRADES = choice(
    **dict.fromkeys(["B20", "B30", "Bt2", "Bt2.4", "M400", "Sp1.5", "Sp15"], ""),
    **{"NC-40": "НЦ-40", "V-I": "В-I", "light": "лёгкий", "fine_grained": ""},
)


@pytest.mark.parametrize(
    ("option", "spellings"),
    [
        ("B30", ["В30", "b30", "в 30", "B-30"]),
        ("M400", ["М400", "м 400"]),
        ("Bt2", ["Вt2", "Bt2,0"]),
        ("Bt2.4", ["Вt2,4", "BT 2.4", "Вт2,40"]),
        ("Sp1.5", ["sp 1,5", "Sр1.5"]),
        ("NC-40", ["НЦ-40", "нц 40", "nc40", "НЦ–40", "NС-40"]),
        ("V-I", ["В-I", "B-I", "В-І"]),
        ("light", ["Легкий", "LIGHT"]),
        ("fine_grained", ["fine grained", "Fine-grained"]),
    ],
)
def test_options(option, spellings):
    assert {GRADES.choice.options[int(read(text, GRADES))] for text in spellings} == {option}


@pytest.mark.parametrize("text", ["В2", "B2,0", "B2 0", "B200", "Sp1 5", "Sp1-5", "Bt24", "30", "-B30"])
def test_an_option_never_becomes_another(text):
    assert "is not one of" in cause(text, GRADES)


def test_an_option_that_fits_two_is_refused():
    both = choice(**{"B1": "", "V1": "В1"})
    assert (read("B1", both), read("В1", both)) == (0, 1)
    assert "ambiguous" in cause("ab", choice(AB="", Ab=""))


def test_flags_and_whole_numbers():
    flag = Type("flag")
    assert {read(text, flag) for text in ("true", "TRUE", "yes", "да", "Да", "ИСТИНА", "1")} == {1}
    assert {read(text, flag) for text in ("false", "no", "нет", "ЛОЖЬ", "0")} == {0}
    assert "true or false" in cause("2", flag)
    assert read("4,0", Type("integer")) == 4
    assert "whole number" in cause("4,5", Type("integer"))


def test_a_pure_number_may_be_a_fraction():
    assert [read(text) for text in ("5/48", "−1 / 3", "1/9.6")] == [
        Fraction(5, 48),
        Fraction(-1, 3),
        Fraction(5, 48),
    ]
    assert "finite" in cause("1/0")
    assert "one value" in cause("1/2", "mm")


def test_before_a_russian_unit_a_comma_is_decimal():
    assert read("2,925 тс·м", "kN*m") == 2925 * KGF
    assert "ambiguous" in cause("2,925 tf*m", "kN*m")


def test_the_units_of_analysis_programs():
    kip, foot = Fraction("453.59237") * KGF, Fraction("0.3048")
    forces = {"1 tonf": 1000 * KGF, "1 Mton": 1000 * KGF, "1 KN": 1000, "1 Kgf": KGF, "1 Kip": kip}
    moments = {
        "1 KN-m": 1000,
        "1 KN METE": 1000,
        "1 KIP-FT": kip * foot,
        "1 Tonf-m": 1000 * KGF,
        "1 kip-ft": kip * foot,
        "12 kips·in": kip * foot,
    }
    for unit, expected in (("kN", forces), ("kN*m", moments)):
        assert {text: read(text, unit) for text in expected} == pytest.approx(expected, rel=1e-12)
    assert "тс·м" in cause("1 Т*м", "kN*m")
