import pytest

INPUTS = "input T: degC\ninput T_0: degC\ninput dT: K\ninput alpha: K^-1\n"
GIVEN = {"T": "30 degC", "T_0": "10 degC", "dT": "5 K", "alpha": "0.00001 K^-1"}


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("y: K = T - T_0", 20),
        ("y = alpha * (T - T_0)", 0.0002),
        ("y = alpha * abs(-5 degC - T)", 0.00035),
        ("y: degC = T + dT", 35),
        ("y: degC = dT + T - 2 K", 33),
        ("y: degC = (T + T_0) / 2", 20),
        ("y: degC = 0.75 * T + T_0 * 0.25", 25),
        ("y: degC = max(T_0, 15 degC), at most T", 15),
        ("y: degC = T_0 + sqrt(dT * (T - T_0))", 20),
        ("y = (T in K) + (T in degC)", 333.15),
        ("y: K = T", 303.15),
    ],
)
def test_sound_arithmetic_on_temperatures(demo, rule, expected):
    assert demo.module(f"{INPUTS}[f1] {rule}").run(GIVEN)["y"].value == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("y: degC = T - T_0", "this is a difference of temperatures"),
        ("y = ((T - T_0) in degC)", "this is a difference of temperatures"),
        ("y: flag = T - T_0 <= 15 degC", "a difference is expected"),
        ("y: flag = dT <= T", "a difference is expected"),
        ("y: K = 20 degC", "a difference is expected"),
        ("y = alpha * T", "cannot stand in a product"),
        ("y = T / T_0", "cannot stand in a product"),
        ("y = dT / T", "cannot stand in a product"),
        ("y: K = sqrt(T^2)", "cannot stand in a product"),
        ("y: degC = abs(T)", "cannot stand in a product"),
        ("y: degC = 2 * T", "is no temperature"),
        ("y: degC = -T", "is no temperature"),
        ("y: degC = T + 5 degC", "is no temperature"),
        ("y: degC = T + 5 mm", "expected a quantity in K"),
    ],
)
def test_celsius_nonsense_does_not_compile(demo, rule, message):
    refusal = demo.module(f"{INPUTS}[f1] {rule}").refusal(GIVEN)
    assert refusal.kind == "bad_rules"
    assert message in refusal.message
