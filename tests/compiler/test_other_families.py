"""What norms outside the Soviet family need: their citations, options, units and symbols."""

import pytest

import normtrace
from normtrace.compiler.symbols import with_index
from normtrace.files.folder import RulesFolder
from normtrace.language.formatter import format_text
from normtrace.model.items import describe_item
from normtrace.model.sources import describe_cites
from normtrace.report.book.contents import chapters_of
from normtrace.report.maths import tree
from normtrace.runtime.library import Library

DOCUMENT = """
title: Invented code
short: IC
languages: [en]
items:
  "6.2.2(1)": {nature: compute, summary: ""}
  "7.3.4(2)": {nature: compute, summary: ""}
  "B.1(1)": {nature: compute, summary: ""}
  "f6.2": {nature: compute, summary: ""}
  "f6.2.a": {nature: compute, summary: ""}
  "fB.3a": {nature: compute, summary: ""}
  "t7.1N": {nature: table, summary: "", label: "Table 7.1N (recommended)"}
  "t7.1N.n1": {nature: compute, summary: ""}
  "7": {nature: informative, summary: ""}
"""


@pytest.mark.parametrize(
    ("item", "words"),
    [
        ("f6.2.a", "formula (6.2.a)"),
        ("f6.3N", "formula (6.3N)"),
        ("t7.1N", "table 7.1N"),
        ("7.3.4(2)", "clause 7.3.4(2)"),
        ("3.1.6(1)P.n1", "clause 3.1.6(1)P, note 1"),
        ("fB.3a", "formula (B.3a)"),
        ("B.1(1)", "clause B.1(1)"),
        ("aB", "annex B"),
        ("aB.f3", "annex B, formula (3)"),
        ("tNA.1", "table NA.1"),
        ("f22.5.5.1a", "formula (22.5.5.1a)"),
        ("f11-3", "formula (11-3)"),
        ("fig6.5", "figure 6.5"),
        ("foreword", "foreword"),
    ],
)
def test_a_citation_prints_as_written(item, words):
    assert describe_item(item) == words


def test_items_are_labelled_and_filed_by_their_numbers(demo):
    demo.write("document.yaml", DOCUMENT)
    documents = Library(RulesFolder(demo.root)).documents
    assert chapters_of(documents["demo"]) == {
        "6": ["6.2.2(1)", "f6.2", "f6.2.a"],
        "7": ["7.3.4(2)", "t7.1N", "t7.1N.n1", "7"],
        "aB": ["B.1(1)", "fB.3a"],
    }
    assert describe_cites(["demo:t7.1N.n1"], documents) == "IC, Table 7.1N (recommended), note 1"
    assert describe_cites(["demo:f6.2", "demo:f6.2.a"], documents) == "IC, formula (6.2), formula (6.2.a)"


def test_a_document_in_english_needs_no_russian(demo, cli):
    demo.write("document.yaml", DOCUMENT)
    demo.write("main.norm", 'module demo.main\n  en "A"\n  results y\ninput x\n[fB.3a] y = x\n  en "B"\n')
    output = cli("check", "--rules", demo.root).out
    assert "a label is missing" in output
    assert "errors: 0, warnings: 1" in output
    demo.write("document.yaml", DOCUMENT.replace("[en]", "[de]"))
    assert "languages en and ru" in demo.refusal().message


CLASSES = """\
[1.1] ordered choice class: "C25/30", C30/37, "LC 8"
input concrete: class

[t1] table f_ck: MPa
  rows concrete
  | C25/30           | 2.5E+1 |
  | "C30/37", "LC 8" | 30     |

[f1] y: MPa =
  | f_ck      when concrete is "C25/30"
  | 2 * f_ck  when concrete is one of (C30/37, "LC 8") and concrete >= "C30/37"
"""


def test_options_may_be_quoted_or_hold_a_slash(demo):
    demo.module(CLASSES)
    assert [demo.run({"concrete": c})["y"].value for c in ("C25/30", "C30/37", "LC 8")] == [25, 60, 60]
    assert format_text(CLASSES, "") == CLASSES


@pytest.mark.parametrize(
    ("rule", "given", "expected"),
    [
        ("input x: ‰\n[f1] y: % = x + 1.5E-3 + 1 ‰", "3.5 ‰", 0.6),
        ("input x: year\n[f1] y: day = x + 1 week", "2 года", 737.5),
        ("input x: inch\n[f1] y: mm = x + 1 ft", "2 in", 355.6),
        ("input x: psi\n[f1] y: kip = x * 10 inch^2", "4 ksi", 40),
        (
            "input x: MPa\n[f1] psi = 2\n[f2] y: kN = psi * (sqrt(x in psi)) lbf",
            "2500 psi",
            0.44482216152605,
        ),
    ],
)
def test_units(demo, rule, given, expected):
    assert demo.module(rule).run({"x": given})["y"].value == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize(
    ("rule", "hint"),
    [
        ("[f1] y: in = 0", "did you mean inch?"),
        ("[f1] y: mm = 12 in", "is written inch"),
        ("[f1] y: mm = (12 in) * 2", "is written inch"),
        ("[f1] y = min(1, x in psi)", "brackets of its own"),
        ("[f1] y: psi = 2 * sqrt(3) psi", "a unit follows a number, or a bracket"),
        ("[f1] y: day = 2 years", "did you mean year?"),
        ("[f1] y: day = 2 month", "the units of this kind are s, min, hour, day, week, year"),
        ("[f1] y: mm2 = 0", "did you mean mm^2?"),
        ("[f1] y: Mpa = 0", "did you mean MPa?"),
        ("[f1] y: kN = 2 lb", "did you mean lbf?"),
        ("[f1] y: sin = 0", "the units are mm cm"),
        ("input h: mm\n[f1] y: mm = 2 h", "put ' * '"),
        ("input x: ‰\n[f1] y: flag = x < 3.5", "write the ‰ sign"),
    ],
)
def test_hints_for_units(demo, rule, hint):
    assert hint in demo.module(rule).refusal().message


def test_a_symbol_may_have_arguments():
    t_0 = tree.Scripts(tree.Letters("t", True), tree.Letters("0"))
    arguments = tree.Fenced(tree.Row((tree.Letters("t", True), tree.Mark(","), t_0)))
    assert tree.symbol("φ(t,t_0)") == tree.Row((tree.Letters("φ", True), arguments))
    assert with_index("β_c(t,t_0)", "1") == "β_c,1(t,t_0)"


def test_a_copy_is_indexed_where_its_symbol_meets_the_original(demo):
    demo.module("input q\n[f1] x = 3 * q", "inner", "")
    demo.module("use inner\n[f2] use inner as s\n  with q = 2 * q\n[f3] y = s.x - x")
    quantities = Library(RulesFolder(demo.root)).plan("demo.main").quantities
    assert [quantities[name].symbol for name in ("x", "s.x", "s.q")] == ["x", "x_s", "q"]


def test_former_names_serve_cases_and_copies(demo):
    demo.module("input b_w: mm\n  formerly b, width\n[f1] A: mm^2 = b_w^2\n  formerly F", "part", "")
    demo.module("use part\n[f2] use part as s\n  with b = 2 * b\n[f3] y: mm^2 = A + s.F\ninput formerly")
    assert demo.run({"width": "3 mm"})["y"].value == 45
    assert demo.run({"b": "3 mm", "F": "1 mm^2", "s.F": "2 mm^2"})["y"].value == 3
    assert "given twice" in demo.refusal({"b": "3 mm", "b_w": "3 mm"}).message


@pytest.mark.parametrize("rival", ["input b", "input c\n  formerly b"])
def test_a_former_name_means_one_thing(demo, rival):
    demo.module("input a\n  formerly b", "part", "").module(f"use part\n{rival}\n[f1] y = a")
    assert "b is a former name of" in demo.refusal().message


def test_a_spare_copy_of_a_file_is_told_by_its_name(demo, cli):
    demo.module("[f1] y = 1")
    demo.write("main - Copy.norm", "module demo.main\n")
    output = cli("check", "--rules", demo.root)
    assert output.status == 1
    assert "the file's name, main - Copy.norm, cannot be that of a module" in output.out


def test_a_file_with_a_hidden_ending_is_named(demo, cli):
    demo.write("main.norm.txt", "module demo.main\n  results y\n[f1] y = 1")
    advice = "its name is main.norm.txt; rename it to main.norm"
    assert advice in cli("check", "--rules", demo.root).out
    assert advice in cli("list", "--rules", demo.root).err
    assert advice in demo.refusal().message
    demo.module("use main", "user", "")
    with pytest.raises(normtrace.Refusal, match=advice):
        Library(RulesFolder(demo.root)).plan("demo.user")
