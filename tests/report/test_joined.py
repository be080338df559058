"""The report of a case that lists several calculations."""

import re

import pypdf
import pytest

from report_forging import edit, reseal

CASE = """\
title: Two ties
author: Engineer
given:
  N: 2,925 kN
  R: 5,5 kN
calculations:
  - demo.tie
  - {title: Heavy tie, calculation: demo.tie, given: {N: 6.6 kN}}
"""
RULES = "input N: kN\ninput R: kN\n[f1] S: kN = 1.1 * N\n[f2] check y: S <= R"


@pytest.fixture
def written(cli, demo, tmp_path):
    demo.module(RULES, "tie")
    (tmp_path / "case.yaml").write_text(CASE)

    def write(suffix):
        path = tmp_path / f"report.{suffix}"
        assert cli("report", tmp_path / "case.yaml", "-o", path, "--rules", demo.root).status == 1
        return path

    return write


@pytest.fixture
def verify(cli, demo):
    return lambda path: cli("verify", path, "--rules", demo.root, "--format", "json").json


def test_the_summary_gives_each_verdict_and_the_worst(written):
    text = written("md").read_text("utf-8")
    summary = text.partition("## Calculation 1")[0]
    assert "Verdict: FAIL. Calculations that fail: 1 of 2." in summary
    # 1.1 · 2.925 / 5.5 and 1.1 · 6.6 / 5.5
    assert re.findall(r"\| ([\d.]+) \| \*\*(\w+)\*\* \|", summary) == [("0.585", "pass"), ("1.32", "FAIL")]
    assert "## Calculation 2. Heavy tie" in text
    assert text.count("| Signature |") == 1


def test_the_first_page_of_a_failure_does_not_end_in_a_pass(written):
    first = pypdf.PdfReader(written("pdf")).pages[0].extract_text()
    assert re.findall(r"Verdict: (\w+)", first) == ["FAIL"]


def test_each_link_stays_within_its_calculation(written):
    page = written("html").read_text("utf-8")
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    second = page.partition("Calculation 2.")[2].partition("</main>")[0]
    links = set(re.findall(r'href="#([^"]+)"', second))
    assert links and links <= set(re.findall(r' id="([^"]+)"', second))


@pytest.mark.parametrize("suffix", ["md", "html", "docx", "pdf"])
def test_it_is_verified_also_after_the_rules_are_reworded(written, verify, demo, suffix):
    path = written(suffix)
    assert (verify(path)["verified"], verify(path)["unconfirmed"]) == (True, [])
    demo.module(RULES + '\n  en "The tie holds"', "tie")
    assert verify(path)["findings"] == []
    demo.module(RULES.replace("1.1", "1.2"), "tie")
    assert any(found["message"].startswith("calculation 2: S") for found in verify(path)["findings"])


@pytest.mark.parametrize("forged", [False, True])
@pytest.mark.parametrize(
    ("old", "new", "which"),
    [
        ("1.32", "0.92", 0),
        ("1.32", "0.92", 1),
        ("**FAIL**", "**pass**", 0),
        ("Verdict: FAIL", "Verdict: pass", 0),
    ],
)
def test_an_edit_is_found_in_the_summary_and_in_a_calculation(written, verify, old, new, which, forged):
    path = written("md")
    edit(path, old, new, which)
    if forged:
        edit(path, '"engine":"', '"engine":"9')
        reseal(path)
    assert {found["kind"] for found in verify(path)["findings"]} == {"edited"}
