import math
import re

import pytest

import normtrace

ROOT_3 = math.sqrt(3)
VALUES = {
    "sin(30 deg)": 0.5,
    "cos(pi / 6)": ROOT_3 / 2,
    "cos(one * 90 deg)": 0,
    "tan(one * 60 deg)": ROOT_3,
    "cot(one * 60 deg)": 1 / ROOT_3,
    "cot(one * 90 deg)": 0,
    "(asin(one / 2) in deg)": 30,
    "(asin(one * 0.1 * 3 / 0.3 + 1e-14) in deg)": 90,
    "(acos(-one / 2) in deg)": 120,
    "(atan(one) in deg)": 45,
    "(acot(-one) in deg)": 135,
    "log10(1000 * one)": 3,
    "ceil(one * 35 mm / 5 mm)": 7,
    "ceil(7 + one * 1e-10)": 7,
    "ceil(7 + one * 1e-7)": 8,
    "ceil(-2.5 * one)": -2,
    "ceil(2e9 * one)": 2e9,
    "floor(one * 0.3 / 0.1 - 1e-12)": 3,
    "floor(-2.5 * one)": -3,
    "round(2.5 * one - 1e-12)": 3,
    "round(-2.5 * one)": -3,
    "round(2.49) + ceil(pi)": 6,
}


@pytest.mark.parametrize("exact", [False, True])
def test_values(demo, exact):
    rules = "".join(f"[f1] y{n} = {formula}\n" for n, formula in enumerate(VALUES))
    demo.module(f"input one\n{rules}", results=", ".join(f"y{n}" for n in range(len(VALUES))))
    found = demo.run({"one": 1}, exact=exact)
    values = {formula: found[f"y{n}"].value for n, formula in enumerate(VALUES)}
    assert values == pytest.approx(VALUES, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("y = tan(x * 45 deg)", "cos(x * 45 deg) is zero"),
        ("y = cot(x * 90 deg)", "sin(x * 90 deg) is zero"),
        ("y = sin(asin(x))", "x must lie between -1 and 1"),
        ("y = log10(x - 2)", "must be positive"),
        ("y: integer = 3.1 * x", "its value is not whole: 6.2"),
        ("y = sin(45)", "a bare number is in radians"),
        ("y = sin((x * 1 deg in deg))", "a bare number is in radians"),
        ("y = sin(x * 1 mm)", "expected a pure number"),
        ("y: mm = ceil(x * 1 mm)", "as in ceil(x / 5 mm) * 5 mm"),
        ("y = round(5 %)", "takes a pure number"),
        ("y = log(x)", "write ln for the natural logarithm, or log10"),
        ("y = arctg(x)", "did you mean atan?"),
        ("y = sinh(x)", "the functions are sqrt"),
        ("y = x(1 + x)", "it is a quantity"),
    ],
)
def test_refusals(demo, rule, message):
    assert message in demo.module(f"input x\n[f1] {rule}").refusal({"x": 2}).message


def test_the_names_of_functions_stay_free(demo):
    demo.module("input sin\ninput round\n[f1] y = sin * round(round) + sin(sin - 2)")
    assert demo.run({"sin": 2, "round": 2.6})["y"].value == 6


CUBIC = "input k\n[f1] g = (y - 1) * (y - 2) * (y - k)\n[f2] y = root of g = 0 between 0 and 5"


@pytest.mark.parametrize("exact", [False, True])
def test_several_roots_are_refused(demo, exact):
    book = normtrace.load(demo.module(CUBIC).root)
    for k in (3, 0.5, 1.5, 0, 5, 1.01, 1.9999, 1, 2, 4.9):
        with pytest.raises(normtrace.Refusal, match="more than one root from 0 to 5"):
            book.run({"calculation": "demo.main", "given": {"k": k}}, exact=exact)


@pytest.mark.parametrize(
    ("equation", "root"),
    [
        ("(y - 1.3)^3 + 5 = 5 between 0 and 5", 1.3),
        ("(y - 3) * ((y - 1.1)^2 + 0.0001) = 0 between 0 and 5", 3),
        ("exp(y) = exp(2) between -50 and 100", 2),
        ("y^3 = 8 between 2 and 2.0000000001", 2),
        ("y * sqrt(abs(y - 4) - 0.01)^0 = 1 between 0 and 5", 1),
    ],
)
def test_a_single_root_is_found_however_flat(demo, equation, root):
    assert demo.module(f"[f1] y = root of {equation}").run()["y"].value == pytest.approx(root, rel=1e-4)


@pytest.mark.parametrize(
    ("function", "slope"),
    [
        ("sin", math.cos(0.6)),
        ("cos", -math.sin(0.6)),
        ("tan", 1 / math.cos(0.6) ** 2),
        ("cot", -1 / math.sin(0.6) ** 2),
        ("asin", 1.25),
        ("acos", -1.25),
        ("atan", 1 / 1.36),
        ("acot", -1 / 1.36),
        ("log10", math.log10(math.e) / 0.6),
        ("ceil", 0),
    ],
)
def test_derivatives(ask, function, slope):
    output = ask(
        f"input x\n[f1] y = {function}(x)", {"x": 0.6}, "explain", "y", "--sensitivity", "--format", "json"
    )
    assert output.json["sensitivity"][0]["derivative"] == pytest.approx(slope, rel=1e-12)


def test_a_closed_form_holds_within_one_step_of_a_rounding(ask):
    rules = "input x: mm\ninput a: deg\n[f1] y: mm = ceil(x / 5 mm) * 5 mm * tan(a)"
    output = ask(rules, {"x": "33 mm", "a": "30 deg"}, "derive", "y", "--in-terms-of", "x,a").out
    assert "35 * tan(0.0174533 * a)" in output
    assert "x > 30" in output
    assert "x <= 35" in output


def test_a_report_keeps_degrees_and_imperial_units(ask, tmp_path):
    rules = "input a: deg\ninput f: psi\ninput b: inch\n[f1] y: kip = f * b^2 * cot(a)"
    ask(rules, {"a": "45 deg", "f": "4000 psi", "b": "12 in"}, "report", "-o", tmp_path / "r.md")
    numbers = re.sub(r"\\(text|left|right|quad|,)|[{}&\s]|\\\\", "", (tmp_path / "r.md").read_text("utf-8"))
    assert r"4000\cdot12^2\cdotcot(45°)=576000lbf=576kip" in numbers


def test_claims(demo, cli):
    demo.module("""
        input x: mm > 0
        input a: deg >= 21 deg, <= 45 deg
        [f1] y: mm = ceil(x / 5 mm) * 5 mm
        [f2] z: mm =
          | y      when x < 10 mm
          | y * 1  otherwise
        [f1] claim covers: y >= x and y < x + 5 mm
        [f1] claim strut: 0 < cot(a) and sin(a) <= 1 and log10(1 + a) > 0
        [f1] claim wrong: y > x + 1 mm
        [f2] claim smooth: z is continuous
    """)
    claims = cli("check", "--rules", demo.root, "--format", "json").json["claims"]
    assert [claim["status"] for claim in claims] == ["proved", "proved", "refuted", "undecided"]
