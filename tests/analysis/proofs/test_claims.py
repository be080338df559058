import math
import threading

import pytest

from normtrace.analysis.proofs.checking import check_module
from normtrace.files.folder import RulesFolder
from normtrace.runtime.library import Library

BEAM = """
input T: kN > 0
input R: MPa > 0
input b: mm > 0
input b_f: mm > 0
input h_f: mm > 0
[mechanics] require wide: b <= b_f
[1.1] in_flange: flag = T <= R * b_f * h_f
[1.1] y: mm =
  | [f1] T / (R * b_f)                        when in_flange
  | [f2] (T - R * (b_f - b) * h_f) / (R * b)  otherwise
[f3] equation balance: T = R * b * y + R * (b_f - b) * h_f
  for y
  when not in_flange
"""
TABLE = """
input x > 0
[1.1] choice kind: soft, hard
input k: kind
[t1] table y
  rows k
  columns x linear
  |      | 1    | 2    | 3    |
  | soft | 0.63 | 0.86 | 0.95 |
  | hard | 0.63 | -    | 0.95 |
"""


def numbers(counterexample):
    return {name: entry.get("si", entry["value"]) for name, entry in counterexample["values"].items()}


def verdict(check, rules, claim):
    (found,) = check(f"{rules}\n[f6] claim it: {claim}")["claims"]
    return found


@pytest.mark.parametrize(
    ("rules", "claim"),
    [
        (BEAM, "y[f2] solves balance"),
        (BEAM, "y[f2] = y[f1]\n  with b_f = b"),
        (BEAM, "y is continuous"),
        (BEAM, "y > h_f\n  when not in_flange"),
        (BEAM, "y increases with T"),
        (BEAM, "y[f2] = T / (R * b)\n  with h_f = 0"),
        (TABLE, "y follows 1 - exp(-x)\n  within 0.005"),
        (TABLE, "y follows 1 - exp(-x)\n  within 1 %"),
        (TABLE, "y increases with x"),
        ("input a > 0\n[f1] y = root of y^2 + a * y = a between 0 and 1", "y^2 = a * (1 - y)"),
        ("input a\n[f1] y = sqrt(a^2 + 4)", "(y - a) * (y + a) = 4"),
        ("input a\n[f1] y = a, at least 1, at most 2", "1 <= y <= 2"),
        ("input a > 0\n[f1] y = a\n[f2] note halved: y = y / 2\n  when y > 4", "y <= a"),
        ("input a > 0\n[f1] y = a^0.3", "y = 1.2311\n  with a = 2\n  within 0.0001"),
        ("input a optional\n[f1] y =\n  | a when a is given\n  | 1 otherwise", "y = 3\n  with a = 3"),
        ("input a\n[f1] z = 2 * a\n[f2] y = z^2", "y <= 1\n  sample z between 0 and 1"),
    ],
)
def test_true_claims_are_proved(check, rules, claim):
    assert verdict(check, rules, claim)["status"] == "proved"


@pytest.mark.parametrize(
    ("rules", "claim"),
    [
        (BEAM, "y[f1] solves balance"),
        (BEAM, "y[f2] = y[f1]"),
        (BEAM.replace("(b_f - b) * h_f) /", "b_f * h_f) /"), "y is continuous"),
        (BEAM, "y decreases with T"),
        (TABLE, "y follows 1 - exp(-x)\n  within 0.003"),
        (TABLE, "y decreases with x"),
        ("input a\n[f1] y = sqrt(a^2)", "y = a"),
        ("input a > 0\n[f1] y = a * 1.000001", "y = a"),
        ("input a > 0\n[f1] y =\n  | 0 when 70 < a < 70.001\n  | a otherwise", "y = a"),
        ("input a > 0\n[f1] y =\n  | 0 when a = 12.5\n  | a otherwise", "y is continuous"),
        ("input a > 0\n[f1] y = a\n[f2] note halved: y = y / 2\n  when a > 4", "y is continuous"),
        ("input a >= 0\ninput R > 0 default 0 when a = 0\n[f1] y = R", "y > 0"),
    ],
)
def test_false_claims_are_refuted(check, rules, claim):
    found = verdict(check, rules, claim)
    assert found["status"] == "refuted"
    assert found["counterexamples"][0]["outcome"]


def test_a_counterexample_is_valid_and_is_one(check):
    found = check(BEAM + "[f2] claim it: y[f1] solves balance")
    (example,) = found["claims"][0]["counterexamples"]
    T, R, b, b_f, h_f = (numbers(example)[name] for name in ("T", "R", "b", "b_f", "h_f"))
    assert 0 < b <= b_f and R * b_f * h_f < T
    assert not math.isclose(T, R * b * T / (R * b_f) + R * (b_f - b) * h_f)
    assert example["values"]["T"]["unit"] == "kN"
    assert (found["exit"], found["claims"][0]["cites"]) == (1, ["demo:f2"])


def test_a_limit_keeps_counterexamples_out(check):
    rules = "input a > 0\n[f1] y = a^2\n"
    assert verdict(check, rules, "y <= 9")["status"] == "refuted"
    assert verdict(check, rules + "[f2] limit small: a <= 3", "y <= 9")["status"] == "proved"


def test_every_bad_cell_is_listed(check):
    found = verdict(check, TABLE.replace("0.95", "0.59"), "y follows 1 - exp(-x)\n  within 0.005")
    assert [numbers(example) for example in found["counterexamples"]] == [
        {"x": 3, "k": "soft"},
        {"x": 3, "k": "hard"},
    ]


def test_sampling_is_no_proof_and_is_seeded(check, demo):
    text = "input a > 0\ninput b > 0\n[f1] y = ln(a * b)\n[f1] claim it: y = ln(a) + ln(b)"
    found = check(text)
    assert (found["claims"][0]["status"], found["exit"], found["diagnostics"]) == ("sampled", 0, [])
    again = [check_module(Library(RulesFolder(demo.root)), "demo.main") for _ in range(2)]
    assert again[0] == again[1]
    assert again[0].proved_cites == set()


@pytest.mark.parametrize(
    "claim",
    ["y = 7\n  when a < 0", "y = a\n  with a = y + 1", "y is continuous"],
    ids=["vacuous", "circular", "smooth"],
)
def test_a_claim_about_nothing_is_a_warning(check, claim):
    found = check(f"input a > 0\n[f1] y = a\n[f1] claim it: {claim}")
    assert (found["claims"][0]["status"], found["exit"]) == ("undecided", 0)
    assert [entry["severity"] for entry in found["diagnostics"]] == ["warning"]


def test_a_boundary_that_cannot_be_examined_is_not_passed_over(check):
    rules = "input a > 0\n[f1] y =\n  | a when a < 1\n  | a^2 otherwise\n"
    rules += "[f2] note halved: y = y / 2\n  when y > 4"
    assert verdict(check, rules, "y is continuous")["status"] == "undecided"


def test_the_time_limit_leaves_it_undecided_in_any_thread(demo):
    demo.module(BEAM + "[f2] claim it: y is continuous")
    found = []
    thread = threading.Thread(
        target=lambda: found.append(check_module(Library(RulesFolder(demo.root)), "demo.main", 0))
    )
    thread.start()
    thread.join()
    assert found[0].claims[0].verdict.status == "undecided"
    assert not found[0].failed


def test_swelling_algebra_gives_way_to_sampling(check):
    inputs = "".join(f"input {name} > 0, < 1\n" for name in "abcdefg")
    rules = inputs + "[f1] s = (a + b + c + d + e + f + g)^20\n[f2] y = s * s"
    assert verdict(check, rules, "y = ((a + b + c + d + e + f + g)^10)^4")["status"] == "sampled"


def test_one_module_is_checked_with_its_edits(demo):
    text = (
        demo.module(BEAM + "[f2] claim it: y[f2] solves balance").root.joinpath("demo/main.norm").read_text()
    )
    mutant = {"demo/main.norm": text.replace("(T - R", "(T + R")}
    assert not check_module(Library(RulesFolder(demo.root)), "demo.main").failed
    assert check_module(Library(RulesFolder(demo.root, mutant)), "demo.main").failed


def test_an_edit_to_a_used_module_is_not_hidden_by_the_cache(check, demo):
    demo.module("input a > 0\n[f1] z = 2 * a", "part", "")
    assert check("use part\n[f2] y = z\n[f2] claim it: y = a + a")["exit"] == 0
    demo.module("input a > 0\n[f1] z = 3 * a", "part", "")
    assert check("")["exit"] == 1


def test_text_names_the_claim_its_clause_and_the_numbers(demo, cli):
    demo.module("input a: mm >= 5 mm, <= 5 mm\n[f1] y: mm = 2 * a\n[f2] claim doubled: y = 3 * a")
    output = cli("check", "--rules", demo.root)
    assert "doubled · formula (2) · refuted" in output.out
    assert "with a = 5 mm\n  → y = 10 mm != 3 * a = 15 mm" in output.out
    assert "опровергнуто" in cli("check", "--rules", demo.root, "--lang", "ru").out


def test_coverage_counts_a_proof_but_not_a_sample(demo, cli):
    demo.module(
        """
        input a > 0
        [f1] y = ln(a * z)
        [f2] z = a + 1
        [f1] claim sampled: y = ln(a) + ln(z)
        [f2] claim proved_it: z > 1
        """
    )
    items = cli("coverage", "--rules", demo.root, "--format", "json").json["documents"]["demo"]["items"]
    assert (items["f1"]["status"], items["f2"]["status"]) == ("encoded", "proved")
