"""Rule folders and cases that were stored with 0.1.0 still compile, and give what they gave."""

import re
from pathlib import Path

import pytest

import normtrace
from normtrace.language.formatter import format_text
from normtrace.language.parser import lark_parser

STORED = Path(__file__).parent / "0.1.0"

# Each use of WORD stands where a keyword might swallow it, most of them at the end of a line.
AS_A_NAME = """
choice kind: WORD, other
input k: kind default WORD
input x default 1
[f1] WORD = 2 * x
[f2] a = WORD
  when k is WORD
[f2] a = 3 * WORD
  otherwise
[f3] b =
  | WORD  when k is one of (other, WORD)
  | 0     otherwise
  at least WORD
  applies when WORD > 0 else en "None"
[f4] use demo.WORD as copy
  with z = WORD
  giving WORD as c
[f5] check holds: 1 < WORD
  when x < WORD and not x > WORD
[f6] y = a + b + (c in mm) + WORD
  en "Sum"
"""
AS_A_MODULE = "input z\n[f1] WORD: mm = (z) mm\n[f2] note WORD: WORD = 5 * WORD\n  when z > 0"


def later_keywords():
    patterns = (re.sub(r"\\.|\[.*?\]", " ", terminal.pattern.value) for terminal in lark_parser().terminals)
    words = {word for pattern in patterns for word in re.findall("[a-z]{2,}", pattern)} | {"empty"}
    return sorted(words - set((STORED / "keywords.txt").read_text("utf-8").split()))


def test_the_stored_folder_passes_its_cases_and_keeps_its_verdicts(cli):
    rules = STORED / "rules"
    assert "3 passed, 0 failed" in cli("test", "--rules", rules).out
    cases = (rules / "own_norm" / "cases" / f"{name}.yaml" for name in ("dry", "wet"))
    assert [normtrace.load(rules).run(case).verdict for case in cases] == ["pass", "fail"]


def test_the_later_keywords_are_found():
    assert {"proviso", "trivial", "replace", "such"} <= set(later_keywords())


@pytest.mark.parametrize("word", later_keywords())
def test_a_later_keyword_is_still_a_name(demo, word):
    text = AS_A_NAME.replace("WORD", word)
    demo.module(AS_A_MODULE.replace("WORD", word), word, word).module(text, results=f"y, {word}")
    assert demo.run()["y"].value == pytest.approx(2 + 2 + 10 + 2)
    assert word in format_text(text, "demo/main.norm")


def test_a_list_may_be_named_empty(demo):
    demo.module("list rows (n)\n[f1] total = sum(n over rows)", "inner", "")
    demo.module("[f1] list empty (n) =\n  | 7\n[f2] use inner as s\n  with rows = empty\n  giving total as y")
    assert demo.run()["y"].value == 7


@pytest.mark.parametrize(
    ("use", "rows"),
    [
        ("use inner", "bars"),
        ("use inner\ninput bars default 1", "bars"),
        ("[f2] use inner as s", "s.bars"),
        ("[f2] use inner as s\n  giving bars as own", "own"),
    ],
)
def test_a_list_keeps_its_former_name(demo, use, rows):
    demo.module("[f1] list layers (n) =\n  | 3\n  | 4\n  formerly bars", "inner", "")
    demo.module("list rows (n)\n[f1] total = sum(n over rows)", "adder", "")
    demo.module(f"{use}\n[f3] use adder as a\n  with rows = {rows}\n[f4] y = a.total + sum(n over {rows})")
    assert demo.run()["y"].value == 14
