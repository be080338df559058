import pytest

QUESTIONS = [
    ("derive", "y", "--in-terms-of", "p"),
    ("derive", "y", "--in-terms-of", "p", "--format", "latex"),
    ("derive", "y", "--in-terms-of", "p", "--format", "json"),
    ("explain", "y", "--sensitivity"),
    ("explain", "y", "--sensitivity", "--format", "json"),
    ("solve", "--for", "p", "--until", "y=9"),
    ("solve", "--for", "p", "--until", "y=9", "--format", "json"),
    ("solve", "--for", "p", "--until", "y=-9"),
]


def test_the_tank_wall_cracks_at_its_moment(cli, tank_wall):
    solved = cli("solve", tank_wall, "--for", "M", "--until", "no_cracks", "--format", "json")
    moment = solved.json["results"]["M"]
    # At that moment N lies outside the layers, so the strength is not checked.
    assert (solved.status, solved.json["verdict"], moment["unit"]) == (1, "incomplete", "kN*m")
    assert moment["value"] == pytest.approx(12.39, abs=0.005)
    run = cli("run", tank_wall, "--set", f"M={moment['value']} kN*m", "--format", "json").json
    assert run["results"]["no_cracks"]["utilisation"] == pytest.approx(1)
    assert solved.json["results"] == run["results"] | {"M": moment}
    assert set(solved.json) == {*run, "solved"}
    assert cli("solve", tank_wall, "--for", "M", "--until", "no_cracks").out.startswith("M = 12.39")


def test_a_check_is_derived_as_an_inequality(cli, tank_wall):
    # M + N·r <= M_crc, with r = 41.2 mm and M_crc = 20.63 kN·m
    assert "no_cracks: M <= 12.39" in cli("derive", tank_wall, "no_cracks", "--in-terms-of", "M").out


def test_latex_has_symbols_units_and_conditions(cli, tank_wall):
    latex = cli("derive", tank_wall, "k_mu", "--in-terms-of", "A_s", "--format", "latex").out
    assert latex.startswith(
        r"\[ k_{\text{μ}} = 1.253 \cdot \sqrt{\dfrac{A_{\text{s}} + 200}{A_{\text{s}} + 998}} \]"
    )
    assert r"\text{mm}^{2}" in latex
    assert r"valid range of A\_s" in latex


@pytest.mark.parametrize("words", QUESTIONS, ids=" ".join)
@pytest.mark.parametrize("standing", ["recalled", "doubtful"])
def test_unsure_rules_show_in_every_output(ask, words, standing):
    rules = f'input p >= 0\n[f1] k = 3\n  {standing} because en "Torn page" ru "Лист порван"\n[f2] y = k * p'
    shown = ask(rules, {"p": 2}, *words)
    assert standing in shown.out + shown.err
    assert "Torn page" in shown.out + shown.err


def test_a_doubtful_cell_beside_the_case_is_warned_of(ask):
    rules = "input p\n[t1] table y\n  rows p linear\n  | 1 | 1 |\n  | 2 | 3 |\n  | 4 | 12 (a) |\n"
    rules += '  cells (a) doubtful because en "Torn page" ru "Лист порван"'
    for words in QUESTIONS[:5]:
        assert "Torn page" in ask(rules, {"p": 2}, *words).out


@pytest.mark.parametrize(
    ("words", "kind", "message"),
    [
        (("derive", "M_crc", "--in-terms-of", "hh"), "unknown_name", "did you mean h?"),
        (("derive", "M_crc", "--in-terms-of", "cement"), "invalid_input", "cement is not a number"),
        (("derive", "M_crc", "--in-terms-of", ","), "invalid_input", "expected names"),
        (("derive", "cement", "--in-terms-of", "h"), "invalid_input", "cement is a choice"),
        (("derive", "A_s_req", "--in-terms-of", "h", "--set", "M=15 kN*m"), "out_of_scope", "does not apply"),
        (
            ("explain", "cement_suits_grade", "--sensitivity"),
            "invalid_input",
            "nor a check with a utilisation",
        ),
        (("solve", "--for", "M", "--until", "M_r"), "invalid_input", "NAME=VALUE"),
        (("solve", "--for", "M", "--until", "M_r<=5 kN*m"), "invalid_input", "NAME=VALUE"),
        (("solve", "--for", "M", "--until", "M_r=5 mm"), "invalid_input", "wrong dimension"),
        (("solve", "--for", "M", "--until", "M=5 kN*m"), "invalid_input", "both the unknown and the goal"),
        (
            ("solve", "--for", "h", "--until", "no_cracks", "--between", "1", "2"),
            "invalid_input",
            "needs a unit",
        ),
        (
            ("solve", "--for", "h", "--until", "no_cracks", "--between", "-2 m", "-1 m"),
            "invalid_input",
            "empty",
        ),
        (("solve", "--for", "M", "--until", "no_cracks", "--between", "0", "9 kN*m"), "no_solution", "holds"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(cli, tank_wall, words, kind, message):
    refused = cli(words[0], tank_wall, *words[1:], "--format", "json")
    assert (refused.status, refused.json["error"]["kind"]) == (2, kind)
    assert message in refused.json["error"]["message"]
