import pytest

import normtrace

KIND = "[1.1] choice kind: soft, mid, hard\ninput k: kind\n"


def branches(*conditions, head="input a: mm > 0\n", name="y"):
    return f"{head}[f1] {name} =\n" + "".join(f"  | {n} when {when}\n" for n, when in enumerate(conditions))


def bands(*keys, head="input a: mm > 0\n", axis="a in mm"):
    return f"{head}[t1] table y\n  rows {axis}\n" + "".join(f"  | {key} | 1 |\n" for key in keys)


def notes(first, second, order=""):
    return (
        f"input a > 0\n[f1] y = a\n[1.1.n1] note one: y = 2 * y\n  when {first}\n"
        f"[1.1.n2] note two: y = 3 * y\n  when {second}\n{order}"
    )


@pytest.mark.parametrize(
    ("kind", "rules"),
    [
        ("gap", branches("a < 10 mm", "a > 20 mm")),
        ("gap", branches("a < 12.5 mm", "a > 12.5 mm")),
        ("gap", branches("3 * a < b", "a > b / 3", head="input a > 0\ninput b > 0\n")),
        ("gap", branches("k is soft", "k is hard", head=KIND)),
        ("gap", branches("z < 1", "z > 1.001", head="input a > 0\n[f2] z = sqrt(a) / 40\n")),
        ("gap", bands("<= 300", "> 300.5")),
        ("gap", bands("< 300", "> 300")),
        ("gap", bands("soft", "hard", head=KIND, axis="k")),
        ("overlap", branches("a <= 12.5 mm", "a >= 1.25 cm")),
        ("overlap", branches("k is not hard", "k is not soft", head=KIND)),
        ("overlap", bands("<= 300", ">= 300")),
        ("conflict", notes("a > 1", "a < 2")),
        ("conflict", notes("y > 1", "y < 3")),
    ],
)
def test_a_flaw_comes_with_a_case_that_is_refused(check, demo, kind, rules):
    found = check(rules)
    (flaw,) = found["diagnostics"]
    assert (flaw["kind"], flaw["severity"], found["exit"]) == (kind, "error", 1)
    values = flaw["counterexamples"][0]["values"]
    given = {name: f"{entry['value']} {entry.get('unit', '')}" for name, entry in values.items()}
    with pytest.raises(normtrace.Refusal) as refusal:
        demo.run(given)
    assert refusal.value.kind == ("out_of_scope" if kind == "gap" else "bad_rules")


@pytest.mark.parametrize(
    "rules",
    [
        branches("a < 1 cm", "a >= 10 mm"),
        branches("a < 10 mm", "a > 20 mm") + '  | refuse en "No" ru "Нет" otherwise',
        branches("a < 20 mm", "a >= 10 mm").replace("y =", "y = first of"),
        branches("a > 0"),
        branches("a <= 10 mm") + "[f2] limit small: a <= 1 cm",
        branches("n <= 2", "n >= 3", head="input n: integer\n"),
        branches("k is soft", "k is mid", head=KIND) + "[f2] limit known: k is not hard",
        branches("a > 5 mm", name="z") + "[f2] y =\n  | z when a > 7 mm\n  | 0 otherwise",
        branches("a > 5 mm") + '  applies when a > 5 mm else en "Thin" ru "Тонко"',
        "input a > 0\ninput y\n[f1] supply y = a\n  when a > 3",
        bands("<= 300", "> 300 <= 500"),
        bands("100", "200"),
        bands("<= 300", "> 400", axis="a in mm linear"),
        bands("<= 2", ">= 3", head="input n: integer\n", axis="n"),
        bands("<= 300", "> 400") + "[f2] limit outside: a <= 300 mm or a > 400 mm",
        notes("a > 2", "a <= 2"),
        notes("a > 1", "a < 2", "  after one"),
    ],
)
def test_sound_rules_pass_without_a_word(check, rules):
    found = check(rules)
    assert (found["diagnostics"], found["exit"]) == ([], 0)


def test_a_gap_is_judged_in_each_calculation(check, demo):
    demo.module(branches("a < 10 mm"), "part", "")
    assert check("use part\n[f2] limit small: a < 5 mm")["diagnostics"] == []
    demo.module("use part", "other")
    (flaw,) = check("")["diagnostics"]
    assert (flaw["kind"], flaw["calculation"]) == ("gap", "demo.other")
    assert flaw["file"].endswith("part.norm")


def test_a_gap_without_a_witness_is_only_a_warning(check):
    found = check(branches("ln(a * b) <= ln(a) + ln(b) + 1", head="input a > 0\ninput b > 0\n"))
    assert [(entry["kind"], entry["severity"]) for entry in found["diagnostics"]] == [("gap", "warning")]
    assert found["exit"] == 0


@pytest.mark.parametrize(
    ("rules", "line"),
    [
        (branches("a > 0", "a < -1 mm"), 6),
        (branches("a < 9 mm", "a < 5 mm", "a >= 9 mm").replace("y =", "y = first of"), 6),
        (notes("a > 1", "a < 0"), 7),
        ("input a\n[f1] y = a\n[f2] check forgotten: a < 1", 5),
    ],
)
def test_what_nothing_reaches_is_a_warning(check, rules, line):
    found = check(rules)
    assert [(entry["kind"], entry["line"]) for entry in found["diagnostics"]] == [("unreachable", line)]
    assert found["exit"] == 0


def test_a_missing_translation_is_a_warning(demo, cli):
    demo.module('[f1] y = 1\n  en "One"')
    output = cli("check", "--rules", demo.root)
    assert "main.norm:3:1: warning: a translation is missing: ru" in output.out
    assert output.status == 0


def test_a_compile_error_fails(demo, cli):
    demo.module("[f1] y = z")
    output = cli("check", "--rules", demo.root, "--format", "json")
    assert (output.status, output.json["diagnostics"][0]["kind"]) == (1, "compile")
