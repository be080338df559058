"""A case that lists several calculations."""

import pickle

import pytest
import yaml
from jsonschema import Draft7Validator

import normtrace
from drawn_beam import GIVEN, GIVEN_LINES

TWO_SECTIONS = """\
calculations:
  - cracking.member
  - title: Support
    calculation: cracking.member
    given:
      M: 150 kN*m
      M_l: 120 kN*m
"""
BEAMS = "title: Frame\n" + GIVEN_LINES + TWO_SECTIONS


@pytest.fixture
def beams(tmp_path):
    path = tmp_path / "beams.yaml"
    path.write_text(BEAMS, "utf-8")
    return path


@pytest.fixture
def several(cli, demo, tmp_path):
    """Runs a command on a case of two calculations that have only `x` in common."""
    demo.module("input x\ninput a\n[f1] check y: x <= a", "first")
    demo.module("input x\ninput b default 2\n[f2] y = x * b", "second")

    def run(text, command="run", *words):
        (tmp_path / "case.yaml").write_text(text)
        return cli(command, tmp_path / "case.yaml", *words, "--rules", demo.root, "--format", "json")

    return run


def test_each_calculation_is_what_it_would_be_alone(cli, beams):
    answer = cli("run", beams, "--format", "json")
    assert (answer.status, answer.json["verdict"]) == (1, "fail")
    for run, own in zip(answer.json["calculations"], ({}, {"M": "150 kN*m", "M_l": "120 kN*m"}), strict=True):
        alone = normtrace.run({"calculation": "cracking.member", "given": GIVEN | own}).to_dict()
        assert {key: run[key] for key in alone} == alone
    summary = cli("run", beams).out.partition("Summary")[2].split("\n")
    assert "pass" in summary[1] and "Support" in summary[2] and "FAIL" in summary[2] and "FAIL" in summary[4]


def test_the_api_gives_each_and_the_worst(beams):
    result = pickle.loads(pickle.dumps(normtrace.run(beams)))
    assert [result.verdict, *(part.verdict for part in result.calculations)] == ["fail", "pass", "fail"]
    assert result.calculations[1]["M"].value == 150
    with pytest.raises(KeyError, match="calculations"):
        result["M"]


@pytest.mark.parametrize("key", ["calculation", "calculations"])
def test_a_shared_name_goes_to_those_that_have_it(several, key):
    answer = several(f"{key}: [demo.first, demo.second]\ngiven: {{x: 3, a: 4, b: 5}}")
    first, second = answer.json["calculations"]
    assert (answer.status, answer.json["verdict"], first["verdict"], second["verdict"]) == (
        0,
        "pass",
        "pass",
        "none",
    )
    assert (second["results"]["y"]["value"], first["not_taken"], second["not_taken"]) == (15, ["b"], ["a"])


@pytest.mark.parametrize(
    ("text", "kind", "said"),
    [
        ("calculations: [demo.first, demo.second]\ngiven: {x: 3, a: 4, c: 5}", "unknown_name", "takes c"),
        ("calculations: [{calculation: demo.second, given: {x: 1, a: 4}}]", "unknown_name", "no name a"),
        ("calculations: [demo.second, demo.first]\ngiven: {x: 3}", "missing_input", "2. demo.first"),
        ("calculations: [demo.second]\nconfirmed: [a]", "unknown_name", "takes a"),
        ("calculations: [demo.third]", "unknown_name", "demo.third"),
        ("calculations: []", "bad_file", "list the calculations"),
        ("calculations: [{title: A}]", "bad_file", "names no calculation"),
        ("calculations: [{calculations: [demo.first]}]", "invalid_input", "single value"),
        ("calculations: [demo.first]\ncalculation: demo.first", "bad_file", "not both"),
    ],
)
def test_a_slip_is_refused(several, text, kind, said):
    error = several(text).json["error"]
    assert error["kind"] == kind
    assert said in error["message"]


def test_a_setting_reaches_every_calculation(several):
    text = "calculations: [demo.first, {calculation: demo.second, given: {x: 1}}]\ngiven: {x: 3, a: 4}"
    first, second = several(text, "run", "--set", "x=5").json["calculations"]
    assert (first["verdict"], second["results"]["y"]["value"]) == ("fail", 10)


def test_other_commands_ask_for_one(several):
    text = "calculations: [demo.first, demo.second]\ngiven: {x: 3, a: 4}"
    assert "--part 1" in several(text, "explain", "y").json["error"]["message"]
    for choice in ("2", "demo.second"):
        assert several(text, "explain", "y", "--part", choice).json["results"]["y"]["value"] == 6
    assert several(text, "explain", "y", "--part", "3").status == 2


@pytest.mark.parametrize(
    ("own", "top", "status"),
    [
        (6, "verdict: pass", 0),
        (6, "", 0),
        (7, "verdict: pass", 1),
        (6, "verdict: fail", 1),
        (6, "refuse: no", 1),
    ],
)
def test_test_knows_each_and_the_whole(several, own, top, status):
    text = f"calculations: [demo.first, {{calculation: demo.second, expect: {{y: {own}}}}}]\n"
    assert several(f"{text}given: {{x: 3, a: 4}}\n{top}", "test").status == status


@pytest.mark.parametrize(("other", "given"), [("demo.first", "{x: 3}"), ("demo.second", "{x: 3, b: 5}")])
def test_the_schema_knows_the_list(cli, demo, several, other, given):
    schema = cli("template", "demo.first", other, "--schema", "--rules", demo.root).json
    Draft7Validator.check_schema(schema)
    text = f"given: {given}\ncalculations: [{other}, {{calculation: demo.first, given: {{a: 4}}}}]"
    assert Draft7Validator(schema).is_valid(yaml.safe_load(text))
    assert not Draft7Validator(schema).is_valid(yaml.safe_load(text.replace("a: 4", "c: 4")))


def test_shared_bars_must_pass_everywhere_and_own_bars_in_one_place(cli, beams, tmp_path):
    found = tmp_path / "found.yaml"
    assert cli("solve", beams, "--for", "bars", "-o", found).status == 0
    assert [part.verdict for part in normtrace.run(found).calculations] == ["pass", "pass"]
    assert cli("solve", beams, "--for", "bars", "--part", "Support", "-o", found).status == 0
    assert found.read_text("utf-8").startswith(BEAMS + "      bars: ")
    assert normtrace.run(found).verdict == "pass"
    assert "--part" in cli("solve", found, "--for", "bars").err
