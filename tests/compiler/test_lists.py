"""Lists that a case gives, and what is done for each of their rows."""

import json

import pytest
import yaml

import normtrace

LOADS = """
list loads (M: kN*m >= 0 en "Moment" ru "Момент", long: flag)
input M_u: kN*m default 100 kN*m
[f1] R: kN*m =
  | 0.8 * M_u  when long
  | M_u        otherwise
  over loads
[f2] check strength: M <= R
  over loads
[f3] M_max: kN*m = max(M over loads)
[f4] spare: kN*m = min(R - M over loads)
"""
RESULTS = "M_max, spare, strength"
ROWS = [
    {"name": "wind", "M": "90 kN*m", "long": False},
    {"name": "storage", "M": "76000 N*m", "long": True},
    {"M": "10 kN*m", "long": True},
]


def test_each_result_names_its_governing_row(demo):
    found = demo.module(LOADS, results=RESULTS).run({"loads": ROWS})
    assert (found["M_max"].value, found["M_max"].governing) == (90, "wind")
    assert (found["spare"].value, found["spare"].governing) == (pytest.approx(4), "storage")
    assert (found["strength"].utilisation, found["strength"].governing) == (pytest.approx(0.95), "storage")
    assert (found.verdict, found["strength.3"].utilisation) == ("pass", pytest.approx(0.125))


def test_every_row_is_checked_though_an_earlier_one_fails_or_is_needless(demo):
    rules = LOADS.replace("M <= R\n", 'M <= R\n  applies when M > 0 else en "No load"\n')
    rows = [{"M": f"{moment} kN*m", "long": False} for moment in (0, 110, 130, 50)]
    found = demo.module(rules, results="strength").run({"loads": rows})
    assert [answer.value for answer in found.values()] == [False, None, False, False, True]
    assert (found.verdict, found["strength"].governing) == ("fail", "3")
    assert demo.run({"loads": rows}, find="strength").verdict == "fail"
    assert demo.run({"loads": rows[:1]}).verdict == "none"


def test_a_list_that_is_left_out_or_empty_gives_no_pass(demo):
    demo.module(LOADS, results="strength")
    assert "loads.1.M" in demo.refusal().subjects
    assert demo.run({"loads": []}).verdict == "incomplete"
    assert "has no rows" in demo.refusal({"loads": []}, find="M_max").message


def test_a_list_that_is_only_summed_may_be_left_out_but_is_incomplete(demo):
    demo.module("list bars (n: integer, d: mm)\n[f1] y: mm = sum(n * d over bars)")
    outcomes = [demo.run(given) for given in ({}, {"bars": []}, {"bars": [{"n": 2, "d": "1,2 cm"}] * 2})]
    assert [(o["y"].value, o.verdict) for o in outcomes] == [(0, "incomplete"), (0, "none"), (48, "none")]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"loads": [{"M": "5 kN", "long": True}]}, "loads.1.M"),
        ({"loads": [{"M": "-5 kN*m", "long": True}]}, "loads.1.M"),
        ({"loads": [{"Mx": "5 kN*m", "long": True}]}, "did you mean loads.1.M"),
        ({"loads": [ROWS[0], {"long": True}]}, "loads.2.M: Moment"),
        ({"loads": [ROWS[0], ROWS[0]]}, "wind is given twice"),
        ({"loads": [ROWS[0], 5]}, "names its values"),
        ({"loads": "5 kN*m"}, "loads is a list"),
        ({"load": ROWS}, "did you mean loads"),
        ({"loads": ROWS, "M_u": []}, "expected a single value"),
        ({"loads": [{"M": "1 kN*m"}] * 251}, "at most 250 rows"),
    ],
)
def test_a_bad_list(demo, given, message):
    assert message in demo.module(LOADS, results=RESULTS).refusal(given).message


def test_a_copy_for_each_row_has_lists_limits_and_shared_inputs_of_its_own(demo):
    beam = """
    input M: kN*m
    input b: mm
    input h: mm
    [f1] list parts (width: mm, bottom: mm, top: mm, n) =
      | b, 0, h, 1
    [f1] use common.section as section
      with rectangles = parts, layers = empty, cut = h / 2
      giving I, A_above
    [f2] sigma: MPa = M * h / (2 * I)
    [f3] limit deep: h >= 100 mm
    [f4] check strength: sigma <= 10 MPa
    """
    rules = """
    list sections (M: kN*m, h: mm)
    [f5] use beam as s
      over sections
      with M, h
      giving sigma, strength
    [f6] y: mm^2 = sum(s.A_above over sections)
    [f6] worst: MPa = max(sigma over sections)
    """
    demo.module(beam, "beam", "").module(rules, results="y, worst, strength")
    rows = [{"name": "span", "M": "30 kN*m", "h": "400 mm"}, {"name": "end", "M": "18 kN*m", "h": "200 mm"}]
    found = demo.run({"s.b": "200 mm", "sections": rows})
    assert found["y"].value == pytest.approx(200 * 200 + 200 * 100)
    assert (found["worst"].value, found["worst"].governing) == (pytest.approx(6 * 18e6 / 200**3), "end")
    assert (found.verdict, found["strength.1"].value, found["strength"].governing) == ("fail", True, "end")
    rows[1]["h"] = "90 mm"
    assert demo.refusal({"s.b": "200 mm", "sections": rows}).subjects == ("s.deep.2",)


def test_check_warns_of_a_list_that_nothing_can_fill(cli, demo):
    def warnings(binding):
        demo.module(f"[f1] use inner as s{binding}\n[f2] y = s.total")
        return cli("check", "--rules", demo.root).out

    demo.module("list bars (n)\n[f1] total = sum(n over bars)", "inner", "")
    assert "main.norm:3:1: warning: nothing can fill the list bars" in warnings("")
    assert "nothing can fill" not in warnings("\n  with bars = empty")


def test_a_list_goes_through_the_template_a_report_and_a_batch(cli, demo, tmp_path):
    demo.module(LOADS, results=RESULTS)
    template = yaml.safe_load(cli("template", "demo.main", "--rules", demo.root).out)
    assert template["given"] == {"loads": [{"name": None, "M": None, "long": None}]}
    case = {"calculation": "demo.main", "given": {"loads": ROWS}}
    (path := tmp_path / "case.yaml").write_text(json.dumps(case))
    assert "strength  storage" in cli("run", path, "--rules", demo.root).out
    assert cli("run", path, "--set", "loads.3.M=81 kN*m", "--rules", demo.root).status == 1
    assert cli("report", path, "-o", tmp_path / "r.md", "--rules", demo.root).status == 0
    assert cli("verify", tmp_path / "r.md", "--rules", demo.root).status == 0
    table = normtrace.load(demo.root).run_many(case, {"M_u [kN*m]": [94, 95]})
    assert list(table["verdict"]) == ["fail", "pass"]


def test_a_refusal_names_a_summed_list_that_was_left_out(demo):
    demo.module("list bars (A)\n[f1] total = sum(A over bars)\n[f2] y = 1 / total")
    assert "note: The list bars is not given" in demo.refusal().message
    assert "note" not in demo.refusal({"bars": []}).message
    assert "bars: expected a single value, or the rows" in demo.refusal({"bars": {"A": 1}}).message
