"""The least option of a series that passes."""

import pytest

BAR = """
input N: kN
[f1] d: mm = least of 10 mm, 12 mm, 16 mm, 20 mm such that strength
[f2] A: mm^2 = pi * d^2 / 4
[f3] N_u: kN = 400 MPa * A
[f4] check strength: N <= N_u
"""


# The capacities are 31.4, 45.2, 80.4 and 125.7 kN.
@pytest.mark.parametrize(("force", "diameter"), [(31, 10), (32, 12), (80, 16), (125, 20)])
def test_rejected_options_do_not_fail_the_verdict(demo, force, diameter):
    found = demo.module(BAR, results="d, strength").run({"N": f"{force} kN"})
    assert (found["d"].value, found.verdict, list(found)) == (diameter, "pass", ["d", "strength"])


def test_no_option_passes_and_a_pinned_one_is_checked(demo):
    demo.module(BAR, results="d, strength")
    assert "No option of the series passes" in demo.refusal({"N": "126 kN"}).message
    assert demo.run({"N": "80 kN", "d": "12 mm"}).verdict == "fail"


def test_an_option_whose_check_cannot_be_made_is_rejected(demo):
    rules = BAR.replace("* A\n", '* A\n  possible when A > 150 mm^2 else en "Too thin"\n')
    found = demo.module(rules, results="d, strength").run({"N": "1 kN"})
    assert (found["d"].value, found.verdict) == (16, "pass")


def test_an_option_that_makes_its_check_needless_passes(demo):
    rules = BAR + '  applies when d < 12 mm else en "Thick bars need no check"'
    assert demo.module(rules, results="d").run({"N": "500 kN"})["d"].value == 12


def test_the_options_of_an_ordered_choice_supply_an_input(demo):
    rules = """
    ordered choice grade_kind: B15, B20, B25
    input grade: grade_kind
    input sigma: MPa
    [t1] table R: MPa
      columns grade
      | B15 | B20  | B25  |
      | 8.5 | 11.5 | 14.5 |
    [f1] check strength: sigma <= R
    [f2] supply grade = least of grade_kind such that strength
    """
    found = demo.module(rules, results="grade, strength").run({"sigma": "11.5 MPa"})
    assert (found["grade"].value, found.verdict) == ("B20", "pass")


def test_an_input_that_follows_the_option_takes_its_default_in_each_trial(demo):
    demo.module("input c default 2 * y\n[f1] y = least of 1, 2, 3 such that c > 3")
    assert demo.run()["y"].value == 2
    assert "give both or neither" in demo.run({"c": 1})["y"].reason


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("[f1] y = least of 2, 1 such that y > 0", "rising order"),
        ("input x\n[f1] y = least of 1, x such that y > 0", "constants"),
        ("input x\n[f1] y = least of 1, 2 such that x > 0", "does not depend on y"),
        ("[f1] y = least of 1, 2 such that y > z\n[f2] z = least of 1, 2 such that z > y", "another series"),
    ],
)
def test_a_bad_series(demo, rules, message):
    assert message in demo.module(rules).refusal().message


def test_an_empty_list_leaves_the_choice_unmade(demo):
    rules = "list loads (N)\n[f1] y = least of 1, 2 such that holds\n[f2] check holds: N <= y\n  over loads"
    found = demo.module(rules, results="y, holds").run({"loads": []})
    assert (found["y"].value, found.verdict) == (None, "incomplete")
