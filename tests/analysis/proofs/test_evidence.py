import pytest

import normtrace
from normtrace.analysis.proofs.checking import check_module

BECAUSE = '    because en "Why" ru "Почему"\n'
CLAIM = "[f2] claim square: y / b = b\n"


def corrected(printed, by="square", adopted="b^2"):
    standing = f"  corrected proved by {by}\n    printed {printed}\n{BECAUSE}"
    return f"input b: mm > 0\n[f1] y: mm^2 = {adopted}\n{standing}"


@pytest.mark.parametrize(
    ("rules", "status", "printed", "exit_status"),
    [
        (corrected("2 * b^2"), "confirmed", "refuted", 0),
        (corrected("b * c"), "confirmed", "refuted", 0),
        (corrected("sqrt(-b^4)"), "confirmed", "refuted", 0),
        (corrected("y * 2"), "confirmed", "refuted", 0),
        (corrected("b^3", "dimension"), "confirmed", "refuted", 0),
        (corrected("b * c", "dimension"), "undecided", "undecided", 0),
        (corrected("2 * b^2", "dimension"), "failed", "proved", 1),
        (corrected("b * b"), "failed", "proved", 1),
        (corrected("2 * b^2", adopted="3 * b^2"), "failed", "refuted", 1),
        (corrected('"b cubed"'), "undecided", "undecided", 0),
    ],
)
def test_both_halves(check, rules, status, printed, exit_status):
    found = check(rules + CLAIM)
    (evidence,) = found["evidence"]
    assert (evidence["status"], evidence["printed_form"]["status"], found["exit"]) == (
        status,
        printed,
        exit_status,
    )


def standing(printed):
    return f"  corrected proved by it\n    printed {printed}\n{BECAUSE}"


PRINCIPAL = "input s: MPa\ninput t: MPa > 0\n[f1] y: MPa = 0.5 * s - sqrt(0.25 * s^2 + t^2)\n" + standing("t")
SUM = "input a: mm > 0\ninput b: mm > 0\n[f1] y: mm = a + 3 * b\n" + standing("b")
STEP = "input a: mm > 0\n[f1] y: mm = a otherwise\n[f2] y: mm = 5 mm when a > 5 mm\n"
ROOT = "input a > 0\n[f1] y = root of y^2 - a = 0 between 0 and a + 1\n" + standing("a")
TABLE = f"""input k
[t1] table y
  columns k
  | 1 | 2           |
  | 2 | 4 (a: 40) |
  cells (a) corrected proved by it
{BECAUSE}"""


@pytest.mark.parametrize(
    ("rules", "claim", "missed"),
    [
        (PRINCIPAL, "y = -t with s = 0", "1 * s - sqrt(0.25 * s^2 + t^2)"),
        (PRINCIPAL, "y * (y - s) = t^2", "0.5 * s + sqrt(0.25 * s^2 + t^2)"),
        (PRINCIPAL, "s - 2 * y = sqrt(s^2 + 4 * t^2)", None),
        (SUM, "y > a", "1.1 * (a + 3 * b)"),
        (SUM, "y <= a + 3 * b and y > b", "0.9 * (a + 3 * b)"),
        (SUM, "y = a + 3 * b within 20 %", "1.1 * (a + 3 * b)"),
        (SUM, "y = 4 * a with b = a", None),
        ("input a > 0\n[f1] y = a^2\n" + standing("2 * a"), "y = 1 with a = 1", "a^3"),
        ("input a > 0\n[f1] y = (-a)^2\n" + standing("a"), "y / a = a", None),
        (STEP + standing("when a > 6 mm"), "y is continuous", None),
        (STEP + standing("when a > 3 mm"), "y = a when a < 4 mm", "when a > 1.1 * 5 mm"),
        (ROOT, "y * y = a", None),
        (TABLE, "y follows 2 * k", None),
        (TABLE, "y follows 2 * k within 1", "1.1 * 4 (2)"),
    ],
)
def test_a_claim_is_evidence_only_if_it_notices_every_mutant(check, rules, claim, missed):
    found = check(f"{rules}[f3] claim it: {claim}\n")
    (evidence,) = found["evidence"]
    warnings = [entry["message"] for entry in found["diagnostics"] if entry["kind"] == "evidence"]
    assert found["exit"] == 0
    if missed is None:
        assert (evidence["status"], evidence["missed_mutants"], warnings) == ("confirmed", [], [])
    else:
        assert evidence["status"] == "undecided" and missed in evidence["missed_mutants"]
        assert len(warnings) == 1 and warnings[0].endswith(evidence["missed_mutants"][0])


def test_a_claim_is_no_evidence_for_an_entry_without_a_formula(check):
    found = check(f"input b: mm > 0\n[f1] y: mm^2 = b^2\n{CLAIM}[f3] erratum restored by square\n{BECAUSE}")
    assert (found["evidence"][0]["status"], found["exit"]) == ("undecided", 0)


def test_a_claim_about_an_equation_without_roots_is_not_proved(check):
    found = check("input a > 0\n[f1] y = root of y^2 + a = 0 between 0 and 1\n[f2] claim it: y = 7\n")
    assert found["claims"][0]["status"] == "undecided"


def test_the_claim_may_be_in_a_module_that_uses_the_rule(check, demo):
    demo.module(corrected("2 * b^2"), "part", "")
    (evidence,) = check("use part\n" + CLAIM)["evidence"]
    assert (evidence["status"], evidence["printed_form"]["status"]) == ("confirmed", "refuted")


def test_a_rulebook_checks_itself_as_the_command_does(demo, cli):
    demo.module(corrected("2 * b^2") + CLAIM)
    rulebook = normtrace.load(demo.root)
    assert rulebook.check() == cli("check", "--rules", demo.root, "--format", "json").json
    assert [entry["status"] for entry in rulebook.check("demo.main").evidence] == ["confirmed"]
    with pytest.raises(normtrace.Refusal, match=r"did you mean demo\.main"):
        rulebook.check("demo.man")


def test_evidence_that_names_no_claim_is_an_error(check, demo):
    demo.module("input b: mm > 0\n[f1] y: mm^2 = b^2\n" + CLAIM.replace("square", "squared"), "stranger")
    found = check(corrected("2 * b^2", "squared") + CLAIM)
    assert found["exit"] == 1
    assert "is named squared; did you mean square?" in found["diagnostics"][0]["message"]


def test_errata_set_proofs_apart_from_readings(demo, cli):
    reading = f'[f3] erratum corrected likely\n  printed "B" adopted "b"\n{BECAUSE}'
    demo.module(corrected("2 * b^2") + CLAIM + reading)
    entries = cli("errata", "--rules", demo.root, "--format", "json").json["errata"]
    assert [(entry["basis"], entry["by"]) for entry in entries] == [
        ("confirmed", "square"),
        ("reading", None),
    ]
    text = cli("errata", "--rules", demo.root).out
    assert "formula (1) · y · corrected, proved" in text and "Resting on a reading of the text: 1" in text


def test_the_register_counts_its_categories_apart(demo, cli):
    words = 'printed "B" adopted "b"'
    entries = {
        "example": f"[f3, ex1] erratum corrected proved {words}",
        "text": f"[f3] erratum corrected proved {words}",
        "trivial": f"[ex1] erratum corrected proved trivial {words}",
        "lost": "[f4] erratum recalled",
        "no_correction": "[ex1] erratum interpreted",
    }
    demo.module(corrected("2 * b^2") + CLAIM + "".join(f"{entry}\n{BECAUSE}" for entry in entries.values()))
    found = cli("errata", "--rules", demo.root, "--format", "json").json
    assert found["categories"] == dict.fromkeys(["value", *entries], 1)
    assert [entry["category"] for entry in found["errata"]][:3] == ["value", "text", "lost"]
    markdown = cli("errata", "--rules", demo.root, "--format", "markdown").out
    assert "| Misprints that change a normative value | 1 | 1 |" in markdown
    assert "| Slips in examples | 1 | 0 |" in markdown


@pytest.mark.parametrize(
    ("rules", "confirmed"),
    [
        (corrected("2 * b^2") + CLAIM, True),
        (corrected("b^3", "dimension"), True),
        (corrected("2 * b^2") + "[f2] claim square: y <= b^2\n", False),
        (corrected("b * c", "dimension"), False),
        (corrected("2 * b^2").replace(" by square", ""), False),
    ],
)
def test_people_read_proved_only_where_check_confirms_it(demo, cli, ask, tmp_path, rules, confirmed):
    ask(rules, {"b": "2 mm"}, "report", "-o", tmp_path / "report.md")
    assert ("corrected, proved" in (tmp_path / "report.md").read_text("utf-8")) <= confirmed
    options = "--rules", demo.root
    assert ("corrected, proved" in cli("errata", *options).out) == confirmed
    assert ("does not confirm it" not in cli("show", "demo:f1", *options).out) == confirmed
    cli("book", "-o", tmp_path / "book", "--proofs", *options)
    assert ("исправлено, доказано" in (tmp_path / "book/ru/errata.html").read_text("utf-8")) == confirmed
    assert cli("errata", "--format", "json", *options).json["errata"][0]["certainty"] == "proved"


@pytest.mark.parametrize(
    ("module", "items"),
    [
        ("composite_strength.rectangle", ["f6"]),
        ("composite_strength.tee_topping", ["f13", "f18"]),
        ("composite_strength.beam_with_panels", ["f42", "f43"]),
        ("composite_strength.box", ["f52"]),
        ("silicate.buckling", ["f15"]),
        ("silicate.cracked_concrete", ["f37"]),
        ("silicate.cracked_state", ["f43"]),
        ("silicate.creep_tables", ["a2.t3"]),
        ("self_stressed.expansion", ["f16"]),
        ("self_stressed.coefficients", ["a3.t1"]),
    ],
)
def test_the_known_misprints_are_refuted(library, module, items):
    findings = check_module(library, module, time_limit=1.5)
    confirmed = [entry for entry in findings.evidence if entry.status == "confirmed" and entry.printed]
    assert {cite.partition(":")[2] for entry in confirmed for cite in entry.departure.cites} >= set(items)
    assert not findings.failed
    outcomes = " ".join(w.outcome.en for entry in confirmed for w in entry.printed.witnesses)
    cells = {"a2.t3": ("0.211", "0.378", "0.444", "0.513"), "a3.t1": ("0.729",)}.get(items[0], ())
    assert [cell for cell in cells if f"is {cell}" not in outcomes] == []
