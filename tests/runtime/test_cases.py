"""Case files as people write them."""

import pytest

import normtrace
from normtrace.runtime.cases import amended, parse_case

RULES = """
    input a': mm default 0
    input M default 0
    input m default 0
    input R_p default 0
    input R_r default 0
    input sigma_b default 0
    input wet: flag default true
    [f1] y = (a' in mm) + 10 * M + 100 * m + 1000 * (R_p + 2 * R_r) + 10000 * sigma_b
      when wet
    [f2] y = -1
      otherwise
"""


@pytest.fixture
def run(demo):
    rules = normtrace.load(demo.module(RULES).root)

    def run(given, *settings):
        case = parse_case(f"calculation: demo.main\ngiven:\n{given}\n", "case.yaml")
        return rules.run(amended(case, settings))["y"].value

    return run


@pytest.mark.parametrize(
    ("given", "y"),
    [
        ("  a′: 2 мм", 2),
        ("  a’: 2 мм", 2),
        ("  а': 2 мм", 2),
        ("  М: 1\n  m: 2", 210),
        ("  σ_b: 1", 10000),
        ("  wet: no", -1),
        ("  M: 010", 100),
        ("  M: 1e5", 1e6),
        ("  M: 1,500\n  m: 0,02", 17),
        ("  M: 1,500\n  m: 1,000.0", 115000),
        ("\tM: 1\n  m:\t2\t# note", 210),
        ("\xa0\xa0M:\xa01\xa0# note", 10),
        ("  M: &same 1\n  m: *same", 110),
        ("  M: 1\n---", 10),
    ],
)
def test_the_same_result(run, given, y):
    assert run(given) == pytest.approx(y)


@pytest.mark.parametrize(
    ("given", "kind", "line", "message"),
    [
        ("  M: 1\n  M: 2", "bad_file", 4, "M is given twice"),
        ("  a': 1 mm\n  a′: 2 mm", "bad_file", 4, "a' is given twice"),
        ("  M: 1\n  М: 2", "invalid_input", 4, "M is given twice"),
        ("  R_р: 1", "unknown_name", 3, "write one of R_p, R_r"),
        ("  м: 1", "unknown_name", 3, "did you mean m?"),
        ("  r_p: 1", "unknown_name", 3, "did you mean R_p?"),
        ("  M:", "invalid_input", 3, "empty"),
        ("  M: 1:30", "invalid_input", 3, "not a number"),
        ("  M: 1,500\n  m: 0.5", "invalid_input", 3, "ambiguous"),
        ("  M: 1,500\nexpect:\n  y: 0,5", "invalid_input", 3, "ambiguous"),
        ("  M: 1\n  m:2\n  R_p: 1", "bad_file", 4, "space after the colon"),
        ("  M: 1\n  m = 2\n  R_p: 1", "bad_file", 4, "name: value"),
        ("  M: 1\ntitle: Wall: first try", "bad_file", 4, "in quotes"),
        ("  M: 1\n m: 2", "bad_file", 4, "indents"),
        ("  M: 1\n---\ngiven: {M: 2}", "bad_file", 5, "second document"),
        ("  M: &loop [*loop]", "bad_file", 3, "*loop"),
        ("  M: 1\x07", "bad_file", 3, "unexpected character"),
    ],
)
def test_refused_with_the_place_and_cause(run, given, kind, line, message):
    with pytest.raises(normtrace.Refusal) as caught:
        run(given)
    (problem,) = caught.value.diagnostics
    assert (caught.value.kind, problem.at.line) == (kind, line)
    assert message in problem.message


def test_a_setting_replaces_the_files_value_however_either_is_spelled(run):
    assert run("  a′: 1 mm\n  М: 1", "a’=2 мм", "M=3") == pytest.approx(32)


def test_the_files_convention_does_not_reach_a_setting(run):
    with pytest.raises(normtrace.Refusal, match="ambiguous"):
        run("  m: 0,5", "M=1,500")
