import pytest

RULES = """
input a: mm
input wide: flag
[1.1] b: mm =
  | [f1] 2 * a  when wide
  | [f2] a      otherwise
[1.1.n1] note small: b = 1 mm
  when a < 1 mm
[f3] c: mm = 3 * a
[f4] limit short: a < 1 m
[1.2] manual
  en "Look at it"
"""


@pytest.fixture
def impact(cli, demo):
    demo.module(RULES, "part", results="")
    demo.module("use part\n[f5] y: mm = b + a\n[f5] z: mm = c", results="y, z")
    demo.module("input a: mm\n[f6] use part as p\n  with a, wide = true\n  giving c as y", "copy")
    cases = {"wide": "a: 5 mm, wide: true", "narrow": "a: 5 mm, wide: false", "pinned": "a: 5 mm, b: 7 mm"}
    for name, given in (cases | {"long": "a: 2 m, wide: false"}).items():
        demo.write(f"cases/{name}.yaml", f"calculation: demo.main\ngiven: {{{given}}}")

    def found(item):
        data = cli("impact", f"demo:{item}", "--rules", demo.root, "--format", "json").json
        return (
            {entry["name"]: entry["direct"] for entry in data["quantities"]},
            {entry["name"]: entry["results"] for entry in data["calculations"]},
            [entry["file"].removeprefix("demo/cases/").removesuffix(".yaml") for entry in data["cases"]],
        )

    return found


def test_a_branch_affects_what_follows_it_and_the_cases_that_take_it(impact):
    assert impact("f1") == ({"b": True, "y": False}, {"demo.main": ["y"]}, ["wide"])


def test_a_rule_affects_its_copies(impact):
    assert impact("f3")[1] == {"demo.copy": ["y"], "demo.main": ["z"]}


def test_the_citation_of_a_copy_affects_what_it_gives(impact):
    assert impact("f6")[1] == {"demo.copy": ["y"]}


def test_a_limit_affects_the_case_that_it_refuses(impact):
    assert impact("f4")[2] == ["long", "narrow", "pinned", "wide"]


def test_a_manual_clause_affects_those_that_remind_of_it(impact):
    quantities, calculations, _ = impact("1.2")
    assert not quantities and "demo.main" in calculations


def test_an_item_that_nothing_cites_affects_nothing(impact):
    assert impact("t1") == ({}, {}, [])


def test_text_output_and_an_unknown_citation(impact, cli, demo):
    assert "Quantities: 2. Calculations: 1. Cases: 1." in cli("impact", "demo:f1", "--rules", demo.root).out
    refused = cli("impact", "demo:f11", "--rules", demo.root)
    assert refused.status == 2 and "did you mean demo:f1" in refused.err
