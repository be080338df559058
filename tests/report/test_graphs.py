from itertools import combinations
from xml.etree import ElementTree

import pytest

from browser import browser, page  # noqa: F401

RULES = """
input a: mm
  en "A <b> & 'c' \\\\ d"
input wide: flag
[f3] c: mm = 3 * a
[1.1] b: mm =
  | [f1] 2 * a  when wide
  | [f2] c      otherwise
[1.1, f4] y: mm = b + a
[f5] unused: mm = a
"""


@pytest.fixture
def graph(cli, demo):
    demo.module(RULES)
    return lambda *words: cli("graph", *words, "--rules", demo.root)


def edges(data):
    return {(edge["from"], edge["to"]) for edge in data["edges"]}


def test_a_calculation_has_every_branch_grouped_by_clause(graph):
    data = graph("demo.main", "--format", "json").json
    assert edges(data) == {("a", "c"), ("a", "b"), ("wide", "b"), ("c", "b"), ("b", "y"), ("a", "y")}
    clauses = {node["id"]: data["groups"][node["group"]]["clause"] for node in data["nodes"]}
    assert clauses == {"a": None, "wide": None, "c": "demo:f3", "b": "demo:1.1", "y": "demo:1.1"}


def test_a_result_of_a_case_has_only_the_branch_taken_with_its_values(graph, demo):
    case = demo.write("cases/a.yaml", "calculation: demo.main\ngiven: {a: 5 mm, wide: true}")
    data = graph(case, "b", "--format", "json").json
    assert edges(data) == {("a", "b"), ("wide", "b")}
    assert {node["id"]: node["value"] for node in data["nodes"]} == {"a": 5, "wide": True, "b": 10}


def test_the_name_of_the_file_picks_the_format(graph, tmp_path):
    written = {}
    for suffix in ("dot", "mmd", "svg"):
        assert graph("demo.main", "-o", tmp_path / f"g.{suffix}").status == 0
        written[suffix] = (tmp_path / f"g.{suffix}").read_text("utf-8")
    assert '"c" -> "b";' in written["dot"] and 'label="Clause 1.1"' in written["dot"]
    assert written["mmd"].count(" --> ") == 6 and "<b>" not in written["mmd"]
    assert "A <b> & 'c'" in "".join(ElementTree.fromstring(written["svg"]).itertext())


@pytest.mark.parametrize(
    "words", [("demo.mian",), ("demo.main", "q"), ("demo.main", "-o", "g.png"), ("demo.main", "--set", "a=1")]
)
def test_bad_requests_are_refused(graph, words):
    assert graph(*words).status == 2


def test_an_equation_that_leads_back_to_its_root_is_drawn(cli, demo):
    demo.module("[f1] y = root of w = 2 between 0 and 9\n[f2] w = y^3")
    picture = cli("graph", "demo.main", "--rules", demo.root).out
    assert "← w" in picture and "← y" in picture


def test_a_large_graph_has_no_overlapping_cards_and_no_text_outside_them(cli, page, tmp_path):  # noqa: F811
    cli("graph", "silicate.crack_width", "--lang", "ru", "-o", tmp_path / "g.svg")
    page.goto((tmp_path / "g.svg").as_uri())
    boxes = "all => all.map(e => (e.closest('[transform]').getBoundingClientRect()).toJSON())"
    cards = page.eval_on_selector_all(".card", boxes)
    assert len(cards) > 20
    for a, b in combinations(cards, 2):
        assert (
            a["right"] <= b["left"]
            or b["right"] <= a["left"]
            or a["bottom"] <= b["top"]
            or b["bottom"] <= a["top"]
        )
    spilt = "all => all.filter(e => e.getBBox().width > e.querySelector('rect').getBBox().width + 1).length"
    assert page.eval_on_selector_all(".row", spilt) == 0
