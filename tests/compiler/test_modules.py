import itertools

import pytest

STATE = """
    use base
    input M: kN*m > 0
    input p default 1
    [f2] sigma: MPa = p * M / W
    [f3] twice: MPa = 2 * sigma
    [f3] limit moderate: sigma <= 100 MPa
"""
BASE = "input b: mm\n[f1] W: cm^3 = b^3"
MAIN = """
    use base
    input M: kN*m
    input long: flag default true
    [f4] use state as s1 with M giving sigma as sigma_1
    [f4] use state as s2 with M = M / 2, p = 3
    [f5] y: MPa =
      | s1.twice + s2.twice  when long
      | s1.twice             otherwise
"""
GIVEN = {"b": "100 mm", "M": "10 kN*m"}


@pytest.fixture
def states(demo):
    return demo.module(BASE, "base", "").module(STATE, "state", "").module(MAIN)


def test_copies_are_traced_apart_and_share_what_is_common(states):
    result = states.run(GIVEN)
    ids = [step.id for step in result.steps]
    assert result["y"].value == pytest.approx(2 * 10 + 2 * 15)
    assert {"W", "sigma_1", "s2.sigma", "s2.M"} <= set(ids)
    assert "s1.W" not in ids


def test_a_pin_of_a_renamed_quantity_acts_inside_its_copy(states):
    assert states.run(GIVEN | {"sigma_1": "1 MPa"})["y"].value == pytest.approx(2 + 30)


def test_an_unbound_input_is_given_by_the_name_of_its_copy(states):
    assert states.run(GIVEN | {"s1.p": 2})["y"].value == pytest.approx(40 + 30)


def test_limits_of_a_copy_apply_only_when_it_is_used(states):
    heavy = {"b": "100 mm", "M": "80 kN*m"}
    assert states.refusal(heavy).subjects == ("s2.moderate",)
    assert states.run(heavy | {"long": False})["y"].value == pytest.approx(160)


def test_a_binding_reaches_rules_of_a_shared_module(states):
    states.module("use base\n[f4] use state as s with b = 2 * b, M = 8 kN*m\n[f5] y = s.W / W")
    assert states.run({"b": "100 mm"})["y"].value == pytest.approx(8)


def test_a_copy_inside_a_shared_module_is_shared(states):
    states.module("use state as s\n  giving sigma", "shared", "")
    states.module("use shared\n[f4] z: MPa = sigma", "user", "")
    states.module("use shared\nuse user as u\n[f5] y: MPa = u.z")
    assert states.run({"sigma": "7 MPa"})["y"].value == pytest.approx(7)


def test_supply_computes_an_input_or_leaves_it_to_the_case(demo):
    demo.module("""
        input square: flag
        input b: mm
        input y: mm^2 > 0
        [mechanics] supply y = b^2
          when square
    """)
    assert demo.run({"square": True, "b": "3 mm"})["y"].value == pytest.approx(9)
    assert demo.refusal({"square": False}).subjects == ("y",)
    assert demo.refusal({"square": True, "b": "0 mm"}).kind == "invalid_input"
    origins = [demo.run({"square": square, "y": "5 mm^2"}).steps[0].origin for square in (True, False)]
    assert origins == ["pinned", "given"]


def test_section_properties_of_a_tee_whole_and_cut(demo):
    demo.module(
        """
        [mechanics] list parts (width: mm, bottom: mm, top: mm, n) =
          | 10 cm, 0,     40 cm, 1
          | 80 cm, 40 cm, 50 cm, 0.5
        [mechanics] list bars (area: mm^2, level: mm, n) =
          | 20 cm^2, 5 cm, 10
        use common.section as s with rectangles = parts, layers = bars, cut = 30 cm
        """,
        results="s.A, s.y, s.I, s.A_above, s.S_below",
    )
    # By parts: 400 cm² at 20 cm, 400 at 45, 200 at 5.
    inertia = 10 * 40**3 / 12 + 400 * 7**2 + 40 * 10**3 / 12 + 400 * 18**2 + 200 * 22**2
    values = [answer.value for answer in demo.run().values()]
    assert values == pytest.approx([1000, 270, inertia, 500, 300 * 15 + 200 * 25])


def test_the_order_of_statements_never_matters(demo):
    statements = [
        "input x",
        "[f1] y = 2 * x when x > 1",
        "[f2] y = x otherwise",
        "[1.1.n1] note z: y = y + 1",
        "[1.1.n2] note a: y = y * 10 after z",
    ]
    for order in list(itertools.permutations(statements))[::7]:
        assert demo.module("\n".join(order)).run({"x": 3})["y"].value == 70
