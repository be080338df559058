import pytest

import normtrace

BECAUSE = 'because en "Why" ru "Почему"'


def rule(name, adopted, printed, cite="f1"):
    return f"[{cite}] {name} = {adopted}\n  corrected proved\n    printed {printed}\n    {BECAUSE}\n"


def printed(demo, text, results="y", **given):
    return demo.module(f"input b: mm > 0\n{text}", results=results).run(
        {"b": "4 mm"} | given, as_printed=True
    )


@pytest.mark.parametrize("exact", [False, True])
def test_each_result_stands_beside_the_adopted_one(demo, exact):
    demo.module(
        f"input b: mm > 0\n{rule('y: mm', '2 * b', '3 * b')}[f2] check fits: y <= 1 cm", results="y, fits"
    )
    result = demo.run({"b": "4 mm"}, as_printed=True, exact=exact)
    y = result["y"]
    assert (y.value, y.si, y.adopted, y.adopted_si, y.difference) == pytest.approx((12, 0.012, 8, 0.008, 0.5))
    assert (result["fits"].value, result["fits"].adopted) == (False, True)
    assert (result.verdict, result.to_dict()["adopted_verdict"]) == ("fail", "pass")
    assert demo.run({"b": "4 mm"})["y"].value == 8


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ("b^2", "dimension"),
        ("c", "unknown name c"),
        ("b / (b / b - 1)", "zero"),
        ("y + b", "itself"),
        ("d", "missing"),
    ],
)
def test_a_form_that_cannot_be_evaluated_spoils_only_its_results(demo, form, cause):
    text = f"input d: mm\n{rule('y: mm', 'b', form)}{rule('z: mm', 'b', '2 * b', 'f2')}"
    result = printed(demo, text + "[f3] check one: y > 0\n[f4] check two: z > 0", "y, z, one, two")
    assert (result["y"].value, result["y"].adopted, result["z"].value) == (None, 4, 8)
    assert cause in result["y"].reason
    assert result.verdict == "none"


def test_a_limit_that_fails_as_printed_is_told(demo):
    text = rule("y: mm", "b", "9 * b") + "[f2] limit small: y < 1 cm\n[f3] z: mm = 2 * b"
    result = printed(demo, text, "y, z")
    assert result["y"].value is None and "y < 1 cm" in result["y"].reason
    assert result["z"].value == 8 and "refused" in result["z"].cautions[0]


def test_a_printed_condition_selects_the_branch(demo):
    text = f"[f1] y = 1\n  when b <= 4 mm\n  corrected likely\n    printed when b < 4 mm\n    {BECAUSE}\n"
    y = printed(demo, text + "[f2] y = 2\n  otherwise")["y"]
    assert (y.value, y.adopted) == (2, 1)


def test_a_printed_cell_is_read(demo):
    text = "[t1] table y\n  rows b in mm linear\n  | 2 | 10 |\n  | 6 | 30 (a: 50) |\n"
    y = printed(demo, f"{text}  cells (a) corrected likely {BECAUSE}")["y"]
    assert (y.value, y.adopted) == pytest.approx((30, 20))


def test_print_in_words_is_named_as_not_evaluated(demo, cli):
    (form,) = printed(demo, rule("y: mm", "b", '"the other width"')).to_dict()["printed_forms"]
    assert (form["printed"], form["evaluated"]) == ("the other width", False)
    case = demo.write("cases/one.yaml", "calculation: demo.main\ngiven:\n  b: 4 mm\n")
    text = cli("run", case, "--rules", demo.root, "--as-printed").out
    assert "Printed forms not evaluated\n  - y; formula (1): the other width" in text


def test_the_zone_of_the_rectangle_falls_by_29_percent(cli, tmp_path):
    given = {"h": "600 mm", "h_0": "540 mm", "b": "300 mm", "b_1": "200 mm", "h_1": "480 mm", "a'": "35 mm"}
    given |= {"R_b1": "22 MPa", "R_b2": "11.5 MPa", "R_p": "680 MPa", "R_s": "365 MPa", "R_sc": "365 MPa"}
    given |= {"A_p": "760 mm^2", "A_s": "628 mm^2", "A_s'": "226 mm^2", "xi_R": "0.45", "M": "320 kN*m"}
    x = normtrace.run({"calculation": "composite_strength.rectangle", "given": given}, as_printed=True)["x"]
    # The two forms of (6) differ only in the divisor.
    assert x.difference == pytest.approx((22 * 200 + 11.5 * 100) / (22 * 200 + 11.5 * 300) - 1)
    case = tmp_path / "case.yaml"
    case.write_text("calculation: composite_strength.rectangle\n")
    output = cli("run", case, "--as-printed", *(f"--set={name}={value}" for name, value in given.items()))
    assert "116.6 mm" in output.out and "-29.3 %" in output.out
    assert output.status == 1
