import math

import pytest

both = pytest.mark.parametrize("exact", [False, True])


def step(result, name):
    return next(step for step in result.steps if step.id == name)


BRANCHES = """
    input x: mm
    input far: mm
    [1.1] y: mm =
      | [f1] 2 * x, at least 3 mm  when x <= 10 mm
      | [f2] far                   otherwise
"""


def test_a_branch_not_taken_needs_no_inputs_and_the_trace_says_why(demo):
    y = step(demo.module(BRANCHES).run({"x": "4 mm"}), "y")
    assert (y.value, y.cites, y.uses) == (8, ["demo:1.1", "demo:f1"], ["x"])
    assert y.branch["because"] == "x = 4 mm <= 10 mm"
    assert "clamps" not in y


def test_a_rejected_branch_and_a_clamp_that_binds_are_traced(demo):
    demo.module(BRANCHES)
    assert step(demo.run({"x": "1 mm"}), "y").clamps[0]["unclamped"] == 2
    far = step(demo.run({"x": "10.0001 mm", "far": "1 m"}), "y")
    assert far.rejected[0]["because"] == "x = 10.0001 mm > 10 mm"
    assert far.uses == ["x", "far"]


def test_gaps_and_overlaps_refuse_unless_the_order_is_declared(demo):
    branches = "\n  | 1 when x > 1\n  | 2 when x > 2"
    demo.module("input x\n[f1] y =" + branches)
    assert [demo.refusal({"x": x}).kind for x in (0, 3)] == ["out_of_scope", "bad_rules"]
    assert demo.module("input x\n[f1] y = first of" + branches).run({"x": 3})["y"].value == 1


@both
@pytest.mark.parametrize("text", ["300 mg/L", "0.3 g/L", "0.3 kg/m^3", "0.0003 t/m^3"])
def test_a_boundary_takes_one_branch_in_any_unit(demo, text, exact):
    demo.module("input c: mg/L\n[f1] y: flag = c <= 300 mg/L and c >= 100 mg/L + 200 mg/L")
    assert demo.run({"c": text}, exact=exact)["y"].value is True


@both
def test_rounding_noise_is_not_a_divisor(demo, exact):
    demo.module("input a\ninput b\ninput c\n[f1] d = a + b - c\n[f2] y = 1 / d")
    assert "division by zero" in demo.refusal({"a": 0.1, "b": 0.2, "c": 0.3}, exact=exact).message


@both
@pytest.mark.parametrize(
    ("formula", "x", "message"),
    [
        ("sqrt(x)^2", -5, "root of a negative number: x is negative (x = -5)"),
        ("x / x", 0, "division by zero: x is zero (x = 0)"),
        ("x^0.25", -1, "root of a negative number"),
        ("x^(-2)", 0, "division by zero"),
        ("ln(x)", 0, "x must be positive"),
        ("exp(x)", 1e5, "not a finite number"),
        ("2^x", 1e30, "not a finite number"),
    ],
)
def test_undefined_arithmetic_is_refused_even_where_algebra_would_hide_it(demo, formula, x, message, exact):
    demo.module(f"input x\n[f1] z = {formula}\n[f2] check y: z < 1")
    refusal = demo.refusal({"x": x}, exact=exact)
    assert (refusal.kind, refusal.subjects) == ("no_solution", ("z",))
    assert message in refusal.message
    assert "formula (1) (demo/main.norm:4)" in refusal.message


def test_exact_runs_keep_fractions(demo):
    demo.module("input x\n[f1] y = x / 3\n[f2] z = sqrt(x)", results="y, z")
    result = demo.run({"x": "0.2"}, exact=True)
    assert result["y"].exact_si == "1/15"
    assert "exact_si" not in result["z"]


def test_empirical_formulas_and_temperatures_keep_their_units(demo):
    demo.module(
        """
        input l: m
        input t: degC
        [f1] y: MPa = (300 + 3600 / (l in m)) kgf/cm^2
        [f2] cold: flag = t < -40 degC
        """,
        results="y, cold, t",
    )
    result = demo.run({"l": "600 cm", "t": "-40 degC"})
    assert result["y"].value == pytest.approx(900 * 0.0980665, rel=1e-14)
    assert (result["cold"].value, result["t"].value, result["t"].si) == (False, -40, 233.15)


NOTES = """
    input x
    input a: flag default false
    input b: flag default false
    [f1] y = x
    [1.1.n1] note scaled: y = 0.8 * y when a
    [1.1.n2] note fixed: y = 1 when b
"""


def test_notes_scale_or_override_and_must_be_ordered(demo):
    demo.module(NOTES)
    scaled = step(demo.run({"x": 10, "a": True}), "y")
    assert (scaled.value, scaled.cites) == (8, ["demo:f1", "demo:1.1.n1"])
    assert scaled.notes[0]["because"] == "a = true"
    assert step(demo.run({"b": True}), "y").cites == ["demo:1.1.n2"]
    assert demo.refusal({"x": 1, "a": True, "b": True}).kind == "bad_rules"
    assert demo.module(NOTES + "      after scaled").run({"a": True, "b": True})["y"].value == 1


def test_a_note_may_test_the_value_before_it(demo):
    demo.module("input x\n[f1] y = x\n[1.1.n1] note small: y = 100 when y < 1")
    assert [demo.run({"x": x})["y"].value for x in (0.5, 2)] == [100, 2]
    assert step(demo.run({"x": 0.5}), "y").notes[0]["because"] == "y = 0.5 < 1"


@both
@pytest.mark.parametrize(
    ("rules", "root"),
    [
        ("[f1] y = root of y^2 + y = 1 between 0 and 1", (math.sqrt(5) - 1) / 2),
        ("[f1] y = root of y^3 = 2 between 0 and 5", 2 ** (1 / 3)),
        ("[f1] y = root of 2 * y = 2 between 0 and 1", 1),
        ("[f1] y = root of y + m = 2 between 0 and 5\n[f2] m = 2 * y, at most 1", 1),
        ("[f1] y = root of y + z = 5 between 0 and 9\n[f2] z = root of z^3 = 4 * y - 4 between -9 and 9", 3),
    ],
)
def test_roots(demo, rules, root, exact):
    assert demo.module(rules).run(exact=exact)["y"].value == pytest.approx(root, rel=1e-11)


def test_a_root_rests_on_the_rules_inside_its_equation_in_any_order_of_asking(demo):
    demo.module("""
        [f1] y = root of y + m = 3 between 0 and 5
        [f2] m = 2 * y
          doubtful because en "Faint"
    """)
    assert "doubtful" in demo.run()["y"].rests_on
    assert demo.run(find=["m"])["m"].value == pytest.approx(2)
    assert demo.run({"m": 0.5})["y"].value == pytest.approx(2.5)


@both
@pytest.mark.parametrize(
    ("equation", "message"),
    [("y^2 = -1", "no root"), ("y^2 = 1", "two roots"), ("y^3 = 99", "no root"), ("1 / (y - 0.3) = 0", "")],
)
def test_no_single_root_is_a_refusal(demo, equation, message, exact):
    refusal = demo.module(f"[f1] y = root of {equation} between -2 and 2").refusal(exact=exact)
    assert refusal.kind == "no_solution"
    assert message in refusal.message


CHECKS = """
    input M: kN*m
    input ok: flag default true
    [f1] M_u: kN*m = 10 kN*m
      applies when ok else en "Over-reinforced"
      caution when M > 9 kN*m en "Close"
    [f2] check y: M <= M_u and M_u >= 2 kN*m
"""


@pytest.mark.parametrize(
    ("moment", "verdict", "used"), [(5, "pass", 0.5), (10, "pass", 1), (12, "fail", 1.2)]
)
def test_a_check_has_the_utilisation_of_its_worst_part(demo, moment, verdict, used):
    result = demo.module(CHECKS).run({"M": f"{moment} kN*m"})
    assert (result.verdict, result["y"].utilisation) == (verdict, pytest.approx(used))
    assert [w["message"] for w in result.to_dict()["warnings"]] == ["Close"] * (moment > 9)


def test_no_check_passes_on_a_value_that_was_not_computed(demo):
    result = demo.module(CHECKS).run({"M": "1 kN*m", "ok": False})
    assert (result.verdict, result["y"].value, result["y"].reason) == ("none", None, "Over-reinforced")
    assert "must be computed" in demo.refusal({"y": True}).message


def test_limits_apply_to_partial_runs_and_come_before_arithmetic(demo):
    demo.module("""
        input x
        input z default 1
        [f1] y = sqrt(5 - x)
        [1.1] limit covered: x <= 5
        [mechanics] require possible: z > 0
    """)
    refusal = demo.refusal({"x": 6})
    assert refusal.kind == "out_of_scope"
    assert "x <= 5, but x = 6 > 5" in refusal.message
    assert demo.refusal({"x": 6}, find=["z"]).kind == "out_of_scope"
    assert demo.refusal({"x": 6, "z": 0}).kind == "invalid_input"


def test_an_equation_that_does_not_balance_warns(demo):
    demo.module("input x\n[f1] y = x / 2\n[f2] equation balance: 2 * y = x\n  for y")
    assert demo.run({"x": 4}).to_dict()["warnings"] == []
    pinned = demo.run({"x": 4, "y": 3})
    assert step(pinned, "balance").residual_si == 2
    assert "does not balance" in pinned.to_dict()["warnings"][0]["message"]


def test_declarations_are_listed_where_they_bear(demo):
    demo.module("""
        input x
        input z
        [f1] y = x
        [1.2] manual en "Always"
        [1.2] manual for z en "Only with z"
        [1.2] manual when x > 1 en "Large x"
        [1.2] external when z > 1 en "Cannot be ruled out"
        [1.2] informative en "Never"
    """)
    listed = [notice["message"] for notice in demo.run({"x": 1}).to_dict()["to_confirm"]]
    assert listed == ["Always", "Cannot be ruled out"]


def test_missing_inputs_are_listed_at_once_by_certainty(demo):
    demo.module("""
        input wide: flag
        input h: mm > 0 en "Depth"
        input b: mm
        input b_f: mm
        input idle
        [f1] y: mm^2 =
          | b_f * h  when wide
          | b * h    otherwise
    """)
    refusal = demo.refusal()
    assert (refusal.kind, refusal.subjects) == ("missing_input", ("wide", "h"))
    assert "h: Depth [mm, > 0 mm]" in refusal.message
    assert "b_f" in refusal.message
    assert "idle" not in refusal.message
    assert demo.refusal({"wide": False}).subjects == ("h", "b")


def test_defaults_pins_and_unused_values_are_marked(demo):
    demo.module("input x\ninput a default 2\ninput r default 0 when a = 0\n[f1] z = x\n[f2] y = z * a")
    result = demo.run({"x": 1, "z": 5})
    assert [(s.id, s.origin) for s in result.steps] == [("z", "pinned"), ("a", "default"), ("y", "rule")]
    assert result.to_dict()["unused"] == ["x"]
    assert demo.refusal(find=["r"]).kind == "missing_input"


def test_a_long_chain_needs_no_deep_stack(demo):
    chain = "".join(f"[f1] q{i + 1} = q{i} + 1\n" for i in range(1500))
    assert demo.module(f"input q0\n{chain}[f2] y = q1500").run({"q0": 0})["y"].value == 1500


def test_a_limit_broken_by_defaults_alone_does_not_hide_missing_inputs(demo):
    demo.module("input x\ninput area default 0\n[f1] y = x / area\n[mechanics] require some: area > 0")
    assert demo.refusal().kind == "missing_input"
    assert demo.refusal({"area": 0}).kind == "invalid_input"
    assert demo.refusal({"x": 1}).kind == "invalid_input"


@pytest.mark.parametrize(("x", "line"), [(9, 4), (3, 5)])
def test_a_broken_limit_points_at_the_value_behind_its_failing_part(demo, cli, x, line):
    demo.module("input a\ninput x\ninput z\n[f1] y = 2 * z\n[1.1] limit covered: a < 1 and x < 5 and y < 1")
    case = demo.write("case.yaml", f"calculation: demo.main\ngiven:\n  a: 0\n  x: {x}\n  z: 1\n")
    assert f"case.yaml:{line}:" in cli("run", case, "--rules", demo.root).err
