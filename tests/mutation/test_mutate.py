"""The mutation script, run as a maintainer would on a small folder."""

import gc
import re
import sys
from importlib import import_module
from pathlib import Path

import pytest

RULES = """
input a: mm > 0
input kind: flag
[f1] y: mm = 2 * a + 1 mm, at most 90 mm  # 7 + 7
  en "Twice a + 1"
  corrected likely
    printed 3 * a - 1 mm
    because en "2 < 3"
[f2] area: mm^2 = a^2
[f3] check short: a <= 50 mm
[t1] table k
  rows kind
  | true  | 1.5 (a: 15) |
  | false | 2.5e-1      |
  cells (a) corrected likely because en "A point is lost"
[f4] thrice: mm = 3 * a
[f4] claim thrice_is_a_sum: thrice = a + 2 * a
  sample a between 1 mm and 9 mm
drawing
  | rectangle(width = 2 * a, bottom = 0, top = a + a)
"""
CASE = "calculation: demo.main\ngiven: {a: 10 mm, kind: true}\nexpect: {y: 21 mm, k: 1.5, short: true}\n"


@pytest.fixture
def mutate(demo, tmp_path, monkeypatch, capsys):
    demo.module(RULES, results="y, area, k, short").write("cases/a.yaml", CASE)
    monkeypatch.syspath_prepend(Path(__file__).parent)
    monkeypatch.setenv("NORMTRACE_CACHE", str(tmp_path / "cache"))

    def run(*words):
        import_module("mutate").main(["--rules", str(demo.root), *words])
        return capsys.readouterr().out

    yield run
    gc.unfreeze()


def test_lists_and_counts_what_is_missed(mutate):
    out = mutate("--strictness", "9")
    assert re.findall(r"^demo/main.norm:(.*)", out, re.M) == [
        "5:36: constant 90 → 99.0",
        "11:24: constant 50 → 55.0",
        "15:13: cell 2.5e-1 → 2.75e-1",
        "11:21: strictness <= → <",
    ]
    rows = [" ".join(line.split()) for line in out.splitlines()]
    # a^3 does not compile, and only the claim guards `thrice`.
    assert "formulas 9 9 1 5 1 2 77.8 % 75.0 %" in rows
    assert "cells 2 2 0 1 0 1 50.0 % 50.0 %" in rows


def test_no_mutant_reaches_the_rules_or_the_cache(mutate, tmp_path):
    def files():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    mutate("--formulas", "0", "--cells", "0")
    before = files()
    mutate()
    assert files() == before


@pytest.mark.skipif(sys.platform == "win32", reason="workers are forked")
def test_the_seed_alone_decides_the_sample(mutate):
    words = "--formulas", "5", "--cells", "0", "--seed"
    first = mutate(*words, "1")
    assert re.search(r"formulas +9 +5 ", first)
    assert mutate(*words, "1", "--jobs", "2") == first
    assert mutate(*words, "2") != first


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("cases/a.yaml", "21 mm", "22 mm", "a.yaml fails with no mutation"),
        ("main.norm", "a + 2 * a", "a + a", "demo.main fails `check` with no mutation"),
        ("main.norm", "a^2", "b^2", "main.norm:10"),
    ],
)
def test_refuses_rules_that_fail_already(mutate, demo, capsys, file, old, new, message):
    demo.write(file, (demo.root / "demo" / file).read_text("utf-8").replace(old, new))
    with pytest.raises(SystemExit) as stop:
        mutate()
    assert stop.value.code == 2
    assert message in capsys.readouterr().err
