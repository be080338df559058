"""The verdict, in a single run and in a batch alike."""

import pytest

import normtrace

RULES = """
    input M: kN*m >= 0
    input N: kN default 0 kN
    input E: MPa > 0 default 200000 MPa
      usually between 150000 MPa and 230000 MPa
    input cement_ok: flag default true
    [f1] capacity: kN*m = 10 kN*m * E / 200000 MPa
      possible when M < 50 kN*m else en "Use another norm"
      applies when M > 1 kN*m else en "The load is negligible"
    [f2] check strong: M <= capacity
      en "It is strong"
      if not en "It is weak"
    [f3] check stiff: M <= 100 kN*m and M != 7 kN*m
    [f4] side check cement: cement_ok
    [f5] proviso no_axial_force: N = 0
      en "N is ignored: use another scheme"
"""


def verdicts(demo, given, **keys):
    """That of the run, which must be that of a row with the same values."""
    case = {"calculation": "demo.main", "given": given, **keys}
    rulebook = normtrace.load(demo.root)
    result = rulebook.run(case)
    (row,) = rulebook.run_many(case | {"given": {}}, {n: [v] for n, v in given.items()}).to_dicts()
    assert row["verdict"] == result.verdict
    reasons = result.to_dict().get("incomplete", ())
    return result.verdict, [(found["kind"], found["name"]) for found in reasons]


@pytest.mark.parametrize(
    ("given", "verdict", "reasons"),
    [
        ({"M": "5 kN*m"}, "pass", []),
        ({"M": "0.5 kN*m"}, "pass", []),
        ({"M": "20 kN*m"}, "fail", []),
        ({"M": "5 kN*m", "cement_ok": "false"}, "fail", []),
        ({"M": "60 kN*m"}, "incomplete", [("check_not_made", "strong")]),
        ({"M": "200 kN*m"}, "fail", [("check_not_made", "strong")]),
        ({"M": "5 kN*m", "N": "1 kN"}, "incomplete", [("proviso", "no_axial_force")]),
        ({"M": "20 kN*m", "E": "2000000 MPa"}, "incomplete", [("unusual_value", "E")]),
        ({"M": "0.5 kN*m", "E": "2000000 MPa"}, "pass", []),
    ],
)
def test_verdict(demo, given, verdict, reasons):
    demo.module(RULES, results="strong, stiff, cement")
    assert verdicts(demo, given) == (verdict, reasons)


def test_a_side_check_alone_gives_no_pass(demo):
    demo.module(RULES, results="capacity, cement")
    assert verdicts(demo, {"M": "5 kN*m"}) == ("none", [])


@pytest.mark.parametrize(("moment", "verdict"), [("5 kN*m", "pass"), ("7 kN*m", "incomplete")])
def test_find_passes_only_where_the_whole_run_does(demo, moment, verdict):
    demo.module(RULES, results="strong, stiff")
    assert verdicts(demo, {"M": moment}, find=["strong"])[0] == verdict


def test_a_case_confirms_an_unusual_value(demo):
    demo.module(RULES, results="strong")
    given = {"M": "20 kN*m", "E": "2000000 MPa"}
    assert verdicts(demo, given, confirmed=["E"]) == ("pass", [])
    case = {"calculation": "demo.main", "given": given, "confirmed": ["E"]}
    assert normtrace.load(demo.root).run(case).to_dict()["confirmed"] == ["E"]


@pytest.mark.parametrize(
    ("typed", "slip"),
    [
        ("2000000 MPa", "kgf/cm² typed as MPa"),
        ("200000 kgf/cm^2", "MPa typed as kgf/cm²"),
        ("200 MPa", "GPa typed as MPa"),
        ("90000 MPa", "Check its unit"),
    ],
)
def test_the_likely_slip_is_named(demo, typed, slip):
    (found,) = demo.module(RULES, results="strong").run({"M": "2 kN*m", "E": typed}).to_dict()["incomplete"]
    assert slip in found["message"]
    assert "confirmed: [E]" in found["message"]


def test_a_pin_that_unbalances_an_equation_gives_no_pass(demo):
    demo.module(
        """
        input a
        [f1] x = 2 * a
        [f2] equation balance: x = 2 * a
        [f3] check y: x < 10
        """
    )
    assert verdicts(demo, {"a": "1", "x": "2"}) == ("pass", [])
    assert verdicts(demo, {"a": "6", "x": "2"}) == ("incomplete", [("unbalanced", "balance")])


def test_an_incomplete_run_exits_1_with_its_numbers(ask):
    rules = RULES + "    [f6] y = M / capacity\n"
    found = ask(rules, {"M": "5 kN*m", "N": "1 kN"}, "run")
    assert found.status == 1
    assert all(text in found.out for text in ("0.5", "N is ignored", "INCOMPLETE"))


def test_the_new_words_are_still_names(demo):
    words = ("side", "proviso", "possible", "usually", "trivial", "if")
    rules = "".join(f"[f1] {word} = 1\n" for word in words)
    demo.module(rules + f"[f2] y = {' + '.join(words)} + possible\n  when side > 0\n")
    assert demo.run()["y"].value == 7
