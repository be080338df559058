"""A note reaches every copy of the rule that it changes."""

import pytest

BASE = "input x\n[f1] k = 2\n[f2] w = k * x\n[f3] y = w + 1"


def values(demo, given=None):
    return {name: answer.value for name, answer in demo.run(given).items()}


def test_a_note_reaches_a_copy_that_another_module_makes(demo):
    demo.module("input x\n[1.1] y = 2 * x", "base", "")
    demo.module("[1.1] use base as s\n  with x = 1\n  giving y as r", "calc", "r")
    demo.module("use calc\nuse base\n[1.1.n1] note up: y = 10 * y", results="r")
    found = demo.run()
    assert found["r"].value == 20
    assert "demo:1.1.n1" in found.steps[-1].cites


def test_a_note_reaches_a_copy_of_a_copy_and_reads_its_names(demo):
    demo.module(BASE, "base", "")
    demo.module("input z\n[f4] use base as s\n  with x = z + 1", "middle", "")
    copies = "".join(f"[f5] use middle as t{z}\n  with z = {z}\n" for z in (1, 9))
    note = "input on: flag\n[f6] extra = 100 * x\n[1.1.n1] note up: y = y + extra\n  when on and x > 5"
    demo.module(f"use base\n{copies}{note}", results="t1.s.y, t9.s.y, y")
    assert values(demo, {"x": 6, "on": True}) == {"t1.s.y": 5, "t9.s.y": 21 + 1000, "y": 13 + 600}
    assert values(demo, {"x": 6, "on": False}) == {"t1.s.y": 5, "t9.s.y": 21, "y": 13}


@pytest.mark.parametrize(("x", "own"), [(1, 3), (6, 19)])
def test_a_shared_rule_is_copied_where_its_note_reads_a_binding(demo, x, own):
    demo.module(BASE, "base", "")
    demo.module("use base\n[f4] use base as s\n  with x = 10\n[f5] r = s.k", "calc", "")
    demo.module("use calc\n[1.1.n1] note up: k = 3\n  when x > 5", results="s.y, r, y")
    assert values(demo, {"x": x}) == {"s.y": 31, "r": 3, "y": own}


def test_a_note_leaves_alone_a_bound_rule_and_a_namesake(demo):
    demo.module(BASE, "base", "").module("[f1] w = 7", "other", "")
    copies = "[f4] use base as s\n  with w = 5\n[f5] use other as o\n"
    demo.module(f"use base\n{copies}[1.1.n1] note up: w = 10 * w", results="s.y, o.w, y")
    assert values(demo, {"x": 1}) == {"s.y": 6, "o.w": 7, "y": 21}


def test_a_note_on_one_copy_stays_there_and_may_follow_a_general_one(demo):
    demo.module(BASE, "base", "")
    copies = "[f4] use base as s\n  with x = 1\n[f5] use base as t\n  with x = 1\n"
    notes = "[1.1.n1] note up: y = 10 * y\n[1.1.n2] note more: s.y = s.y + 1\n  after up"
    demo.module(f"use base\n{copies}{notes}", results="s.y, t.y")
    assert values(demo) == {"s.y": 31, "t.y": 30}


def test_a_note_does_not_reach_the_copy_that_it_is_computed_from(demo):
    demo.module(BASE, "base", "")
    demo.module("use base\n[f4] use base as s\n  with x = 2\n[1.1.n1] note up: y = y * s.y", results="s.y, y")
    assert values(demo, {"x": 1}) == {"s.y": 5, "y": 15}


def test_a_limit_of_what_a_note_reads_is_tested_in_the_copy(demo):
    demo.module(BASE, "base", "")
    note = "[f5] c = 2 * x\n[f5] limit small: x < 5\n  for c\n[1.1.n1] note up: y = c * y"
    demo.module(f"use base\n[f4] use base as s\n  with x = 10\n{note}", results="s.y")
    assert demo.refusal({"x": 1}).subjects == ("s.small",)


def test_a_note_reaches_each_row_of_a_copy_for_each_row(demo):
    demo.module(BASE, "base", "")
    rows = "[f4] list loads (x) =\n  | 1\n  | 10\n[f4] use base as s\n  over loads\n  with x\n"
    demo.module(f"use base\n{rows}[1.1.n1] note up: k = 3\n  when x > 5", results="s.y")
    assert values(demo) == {"s.y.1": 3, "s.y.2": 31}
