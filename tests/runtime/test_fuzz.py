"""Any text gives a result or a diagnostic. NORMTRACE_FUZZ=100 makes a hundred times as many tries."""

import os
import re
from contextlib import suppress
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

import normtrace
from normtrace.compiler.units import rule_units
from normtrace.files.folder import RulesFolder
from normtrace.files.resources import BUILT_IN_RULES, GRAMMAR
from normtrace.files.text import read_text
from normtrace.inputs.quantities import QuantityReader, Unreadable
from normtrace.language.parser import blocks, parse_file
from normtrace.model.i18n import Text, use_language
from normtrace.model.rules import Choice, Type
from normtrace.model.units import RUSSIAN_SYMBOLS
from normtrace.runtime.cases import parse_case, read_case
from normtrace.runtime.library import Library
from normtrace.runtime.trace_json import trace_json

EFFORT = int(os.environ.get("NORMTRACE_FUZZ", "1"))

RULES = """\
module demo.main
  results y, fits
[1.1] ordered choice kind: low (ru "низ"), high
input x: mm > 0, <= 2 m
input k: kind default low
input n: integer default 2 when x > 1 mm
[t1] table t
  rows x in mm linear
  columns k
  |      | low | high |
  | 0    | 1   | 2    |
  | >= 9 | 3   | -    |
[mechanics] list parts (w: mm, c) =
  | x, 1
  | 2 * x, n
[f1] s: mm = sum(w * c over parts), at most 1 m
[f2] r = root of r^2 + t = n^3 between 0 and 10
[f3] y: mm =
  | sqrt(s * x) / r  when k is low and not x < 1 mm
  | max(x, (2) mm)  otherwise
  corrected likely printed "x" because en "Why"
[1.1.n1] note twice: y = 2 * y
  when n is given
[f4] check fits: y <= 20 * x
[f5] limit small: exp(ln(t)) < 5
"""
CASE = "title: A\ncalculation: demo.main\ngiven:\n  x: 4,5 мм  # c\n  k: низ\n  n: 2\nfind: [y, fits]\n"


def tries(count):
    return settings(max_examples=count * EFFORT)


def soup(words, size):
    return st.lists(st.sampled_from(words) | st.text(max_size=2), max_size=size).map("".join)


@st.composite
def damaged(draw, texts, words):
    """A sound text with a few of its words replaced, dropped or added to."""
    parts = re.findall(r"\w+|\W", draw(texts))
    for _ in range(draw(st.integers(1, 3))):
        place = draw(st.integers(0, len(parts) - 1))
        word = draw(st.sampled_from([*words, *parts]) | st.text(max_size=2))
        parts[place] = draw(st.sampled_from([word, "", f"{parts[place]} {word}"]))
    return "".join(parts)


RULE_WORDS = [*sorted(set(re.findall(r'"([a-z]+|[^\w\s"])"', GRAMMAR.read_text("utf-8")))), "0", "1e99", "\n"]
YAML_WORDS = [*"[]{}:,-?&*!|>'\"%#\t\n", "&a ", "*a", "\n---\n", "<<: ", "\\ud800", '"\\0"', "nan", "1,500"]
VALUE_WORDS = [*"0159 ,.-+e^*/()·²⁻%°'", "10^", "000", "99", *RUSSIAN_SYMBOLS, *RUSSIAN_SYMBOLS.values()]
STATEMENTS = st.deferred(
    lambda: st.sampled_from(
        [block for path in sorted(BUILT_IN_RULES.glob("*/*.norm")) for _, block in blocks(read_text(path))]
    )
)


@tries(200)
@given(damaged(STATEMENTS, RULE_WORDS) | soup([f"{word} " for word in RULE_WORDS], 12) | st.text())
def test_the_parser_accounts_for_every_statement(text):
    parsed = parse_file(text, "demo/main.norm")
    assert len(parsed.statements) + len(parsed.errors) == len(list(blocks(text)))
    assert all(error.message and 0 < error.at.line <= text.count("\n") + 1 for error in parsed.errors)


def answer_or_refusal(library, case_text):
    """Raises whatever is neither."""
    try:
        case = parse_case(case_text, "case.yaml")
        return trace_json(library.run(case), library.program(case))["verdict"]
    except normtrace.Refusal as refusal:
        return refusal.message


@tries(150)
@given(text=damaged(st.just(RULES), RULE_WORDS), language=st.sampled_from(["en", "ru"]))
def test_damaged_rules_run_or_are_refused(demo, text, language):
    with use_language(language):
        assert answer_or_refusal(Library(RulesFolder(demo.root, {"demo/main.norm": text})), CASE)


def test_a_damaged_case_runs_or_is_refused(demo):
    library = Library(RulesFolder(demo.root, {"demo/main.norm": RULES}))
    assert answer_or_refusal(library, CASE) == "pass"

    @tries(300)
    @given(damaged(st.just(CASE), YAML_WORDS) | soup(YAML_WORDS, 12) | st.text())
    def check(text):
        assert answer_or_refusal(library, text)

    check()


@tries(100)
@given(start=st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", CASE.encode()]), rest=st.binary())
def test_any_bytes_are_a_case_or_are_refused(tmp_path, start, rest):
    (tmp_path / "case.yaml").write_bytes(start + rest)
    with suppress(normtrace.Refusal):
        assert read_case(tmp_path / "case.yaml").calculation.text


TYPES = st.deferred(
    lambda: st.sampled_from(
        [
            *(Type(unit=rule_units()[symbol]) for symbol in ("mm", "kN", "MPa", "degC", "K", "%")),
            *map(Type, ("number", "integer", "flag")),
            Type("choice", choice=Choice("kind", ("B1.5", "1"), (Text(), Text("one", "один")), False, None)),
        ]
    )
)


@tries(500)
@given(st.sampled_from(["", "1", "1,5 "]), soup(VALUE_WORDS, 6), TYPES, st.sampled_from([None, ",", "."]))
def test_any_text_is_a_finite_value_or_is_unreadable(start, text, type_, decimal):
    with suppress(Unreadable):
        reading = QuantityReader(rule_units()).read(start + text, type_, decimal)
        assert abs(reading.numerator / reading.denominator) < float("inf")


@tries(300)
@given(
    number=st.decimals(-(10**9), 10**9, places=6),
    places=st.integers(0, 6),
    marks=st.sampled_from([("", "."), ("", ","), (" ", ","), ("\xa0", ","), ("\u202f", "."), (",", ".")]),
    unit=st.sampled_from([" м", "м", " m", "m"]),
)
def test_a_number_is_never_misread(number, places, marks, unit):
    typed = f"{number:,.{places}f}".translate({ord(","): marks[0], ord("."): marks[1], ord("-"): "−"})
    reader, metres = QuantityReader(rule_units()), Type(unit=rule_units()["m"])
    value = Fraction(f"{number:.{places}f}")
    assert reader.read(typed + unit, metres, marks[1]).exact == value
    if marks[0] == "," and "м" in unit:
        return  # before a Russian unit a comma is decimal
    try:
        assert reader.read(typed + unit, metres).exact == value
    except Unreadable:
        assert re.fullmatch(r"−?[1-9]\d?\d?,\d\d\d", typed)
